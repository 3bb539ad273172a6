#! @Chapter Search inside a group

#! @Section Regular subgroups

#! A graph or a configuration is a Cayley object over a group <M>R</M> if and only if its
#! automorphism group has a regular subgroup that is isomorphic to <M>R</M>. Two such subgroups are
#! conjugate if and only if an isomorphism of the groups takes one Cayley presentation to the other.

#! @Arguments G
#! @Description
#! A list with one group from each conjugacy class of those subgroups of the permutation group
#! <A>G</A> that are regular on the moved points of <A>G</A>. Groups that are not solvable are
#! included, and each group knows its <C>Size</C>. The list is empty if <A>G</A> is not transitive
#! on its moved points. For a graph, check that its group moves every vertex.
#! <P/>
#! The subgroups are grown along their chief series, one composition factor at a time, and every
#! class of semiregular subgroups on the way is listed (Section <Ref Sect="Section_regular"/>). So
#! the time depends on the number of those classes more than on the order of <A>G</A>. They are many
#! if the degree is divisible by a high power of a small prime. The 238 classes for the 6-cube take
#! about two seconds, but the 7-cube or <M>AGL(5, 2)</M> take far longer, and the holomorph of
#! <M>C_4^3</M>, of degree 64, has more than a million classes. No bound on the time is known.
#! <P/>
#! For a symmetric or alternating group the answer comes from the package
#! <Package>SmallGrp</Package>, if that is loaded and has the order. Such a group is refused if its
#! degree is a multiple of 256 beyond 256, since there are more than a million groups of each such
#! order. Any <A>G</A> must move at most <M>10^6</M> points.
#! @BeginExampleSession
#! gap> cube := WreathProductProductAction(SymmetricGroup(2), SymmetricGroup(3));;
#! gap> regular := RegularSubgroupsUpToConjugacy(cube);;
#! gap> Collected(List(regular, R -> [IsAbelian(R), Exponent(R)]));
#! [ [ [ true, 2 ], 1 ], [ [ true, 4 ], 1 ], [ [ false, 4 ], 2 ] ]
#! gap> petersen := Action(SymmetricGroup(5), Combinations([1 .. 5], 2), OnSets);;
#! gap> RegularSubgroupsUpToConjugacy(petersen);
#! [  ]
#! @EndExampleSession
DeclareGlobalFunction("RegularSubgroupsUpToConjugacy");
