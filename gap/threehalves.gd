#! @Chapter Near-fields

#! @Section 3/2-transitive groups

#! @Arguments G
#! @Description
#! Whether the permutation group <A>G</A> is transitive on its moved points, and
#! the orbits of a point stabilizer on the other points all have one length,
#! greater than 1. So a regular group is not 3/2-transitive.
#! @BeginExampleSession
#! gap> IsThreeHalvesTransitive(DihedralGroup(IsPermGroup, 18));
#! true
#! gap> IsThreeHalvesTransitive(DihedralGroup(IsPermGroup, 16));
#! false
#! @EndExampleSession
DeclareProperty("IsThreeHalvesTransitive", IsPermGroup);

#! @Arguments q
#! @Description
#! The group <M>A\Gamma L(1, q)</M> of the maps
#! <M>y \mapsto y^\sigma a + c</M>, on the points of a Dickson near-field of
#! order <A>q</A>.
#! @BeginExampleSession
#! gap> IsSubgroup(AffineSemilinearGroup(9), NearFieldAffineGroup(F, M));
#! true
#! @EndExampleSession
DeclareGlobalFunction("AffineSemilinearGroup");

#! @Arguments q
#! @Description
#! For an odd prime power <A>q</A>, the translations of <C>GF(q)^2</C> extended
#! by the monomial matrices of determinant <M>\pm 1</M>. The point of
#! <M>(x, y)</M> is <M>a + (b - 1) q</M>, where <M>a</M> and <M>b</M> are the
#! points of <M>x</M> and <M>y</M> in the field.
#! @BeginExampleSession
#! gap> Valencies(OrbitalConfiguration(PassmanGroup(7)));
#! [ 1, 12, 12, 12, 12 ]
#! @EndExampleSession
DeclareGlobalFunction("PassmanGroup");

#! @Arguments gens, imgs, a, b
#! @Description
#! A permutation <C>x</C> with <C>a^x = b</C> and <C>gens[i]^x = imgs[i]</C> for
#! all <C>i</C>, or <K>fail</K>. The permutations <A>gens</A> must move only the
#! orbit of the point <A>a</A>, on which <C>x</C> is unique. This is the algorithm
#! IMBED of <Cite Key="Churikov"/>, in linear time.
#! @BeginExampleSession
#! gap> ConjugatorOfGenerators([(1,2,3), (1,2)], [(1,3,2), (2,3)], 1, 3);
#! (1,3)
#! gap> ConjugatorOfGenerators([(1,2,3), (1,2)], [(1,3,2), (2,3)], 1, 1);
#! fail
#! @EndExampleSession
DeclareGlobalFunction("ConjugatorOfGenerators");
