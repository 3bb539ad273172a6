#! @Chapter Involutions

#! @Section Products of classes

#! @Arguments G, classes
#! @Description
#! Those of <C>ConjugacyClasses(G)</C> that make up the product of a list of
#! classes. An element may stand for its class.
#! @BeginExampleSession
#! gap> t := G.3;; Size(ConjugacyClass(G, t));
#! 396
#! gap> Sum(ClassProductSupport(G, [t, t]), Size);
#! 26896
#! @EndExampleSession
DeclareGlobalFunction("ClassProductSupport");

#! @Arguments G, A, B
#! @Description
#! A small subset <M>A_1</M> of <A>A</A> with <M>A_1 B = A B</M>. The two are
#! conjugacy classes or lists of elements of <A>G</A>, and all products are held in
#! memory. By default the subset is chosen greedily and improved by exchanges;
#! it need not be the least. The option <C>method := "scan"</C> runs through
#! <A>A</A>, a class in increasing order, and keeps each element that brings a new
#! product, as the paper does.
#! @BeginExampleSession
#! gap> A := ConjugacyClass(G, t);;
#! gap> Length(ClassProductCover(G, A, A : method := "scan"));
#! 348
#! gap> Length(ClassProductCover(G, A, A)) < 348;
#! true
#! @EndExampleSession
DeclareGlobalFunction("ClassProductCover");

#! @Arguments G[, n]
#! @Description
#! A shortest list of involutions that generate <A>G</A> and have product 1, or one
#! of length <A>n</A>, or <K>fail</K> if there is none. Lengths are excluded by the
#! inequalities of Ree and Scott, on the orbits and on the composition factors of
#! a permutation module. The other lengths get random attempts and then an
#! exhaustive search, which holds the involutions in memory.
#! @BeginExampleSession
#! gap> Length(GeneratingInvolutionsWithProductOne(MathieuGroup(11)));
#! 6
#! gap> GeneratingInvolutionsWithProductOne(SymmetricGroup(3), 7);
#! fail
#! @EndExampleSession
DeclareGlobalFunction("GeneratingInvolutionsWithProductOne");
