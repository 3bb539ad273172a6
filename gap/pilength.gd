#! @Chapter The derived pi-length
#! @ChapterLabel pilength

#! A finite group is <E><M>\pi</M>-solvable</E> if it has a subnormal series whose
#! factors are abelian <M>\pi</M>-groups or <M>\pi'</M>-groups. The least number
#! of the former is its <E>derived <M>\pi</M>-length</E> <Cite Key="Gritsuk"/>. The
#! paper's <C>proiz</C> is <C>ProizPiLength</C> here, and its <C>IsPiSolvable</C>
#! keeps its name; its helpers <C>usl_pi</C> and <C>DFS</C> are not needed.

#! @Section Lengths and series

#! <A>G</A> is any finite group, and <A>pi</A> a prime or a list of primes.

#! @Arguments G, pi
#! @Description
#! The derived <M>\pi</M>-length, or <K>fail</K> if <A>G</A> is not
#! <M>\pi</M>-solvable. <C>DerivedPiLength</C>
#! <Index Key="DerivedPiLength"><C>DerivedPiLength</C></Index>
#! is a synonym.
#! @BeginExampleSession
#! gap> List([2, 3, [3, 2], 5], pi -> ProizPiLength(GL(2, 3), pi));
#! [ 3, 1, 4, 0 ]
#! @EndExampleSession
DeclareGlobalFunction("ProizPiLength");

DeclareSynonym("DerivedPiLength", ProizPiLength);

#! @Arguments G, pi
#! @Description
#! A series from <A>G</A> down to 1 with that many abelian <M>\pi</M>-factors, or
#! <K>fail</K>. It passes in turn to the subgroup that the <M>\pi</M>-elements
#! generate and to the derived subgroup, and omits repeats.
#! @BeginExampleSession
#! gap> List(DerivedPiSeries(SymmetricGroup(4), 2), Size);
#! [ 24, 12, 4, 1 ]
#! @EndExampleSession
DeclareGlobalFunction("DerivedPiSeries");

#! @Arguments G, pi
#! @Description
#! Whether there is such a series.
#! @BeginExampleSession
#! gap> List([5, 7], pi -> IsPiSolvable(AlternatingGroup(5), pi));
#! [ false, true ]
#! @EndExampleSession
DeclareGlobalFunction("IsPiSolvable");

#! @Arguments G, pi
#! @Description
#! The least number of <M>\pi</M>-factors, abelian or not, in a series of
#! <M>\pi</M>-groups and <M>\pi'</M>-groups; <K>fail</K> if <A>G</A> is not
#! <M>\pi</M>-solvable.
#! @BeginExampleSession
#! gap> PiLength(GL(2, 3), 2);
#! 2
#! @EndExampleSession
DeclareGlobalFunction("PiLength");
