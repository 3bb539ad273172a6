#! @Chapter Relations and constructions
#! @ChapterLabel constructions

#! This chapter works with single relations of a configuration, and builds the standard
#! examples: the Johnson, Hamming and Grassmann schemes, schemes on the elements of a group, and
#! direct and wreath products.

#! @Section Relations

#! Points count from 1 and relations from 0. The configuration <A>X</A> may have several fibers.

#! @Arguments X, a, b
#! @Description
#! The relation that holds the pair of the points <A>a</A> and <A>b</A>. The relation matrix is
#! not built, and after the first call the time hardly depends on the degree.
#! @BeginExampleSession
#! gap> hexagon := OrbitalConfiguration(DihedralGroup(IsPermGroup, 12));;
#! gap> List([1 .. 6], b -> RelationOfPair(hexagon, 2, b));
#! [ 1, 0, 1, 2, 3, 2 ]
#! @EndExampleSession
DeclareGlobalFunction("RelationOfPair");

#! @Arguments X, r
#! @Description
#! The relation that holds the pairs of the relation <A>r</A>, reversed.
#! @BeginExampleSession
#! gap> TransposedRelation(OrbitalConfiguration(Group((1, 2, 3))), 1);
#! 2
#! @EndExampleSession
DeclareGlobalFunction("TransposedRelation");

#! @Arguments X
#! @Description
#! The list of the adjacency matrices of the relations of <A>X</A>. The <E>adjacency matrix</E>
#! of a relation has the entry 1 at each of its pairs, and 0 elsewhere. That of the relation
#! <M>r</M> is at the position <M>r + 1</M>.
#! @BeginExampleSession
#! gap> AdjacencyMatrices(OrbitalConfiguration(Group((1, 2))));
#! [ [ [ 1, 0 ], [ 0, 1 ] ], [ [ 0, 1 ], [ 1, 0 ] ] ]
#! @EndExampleSession
DeclareAttribute("AdjacencyMatrices", IsCoherentConfiguration);

#! @Arguments X, relations
#! @Description
#! The <Ref Func="ColoredGraph"/> in which the pairs of the listed <A>relations</A> have the label
#! 1, and all other pairs the label 0. It keeps the known automorphisms of <A>X</A>, and is stored
#! by them if that is shorter. <C>AutomorphismGroup</C>, <C>^</C> and <C>=</C> can work on that; a
#! canonical labeling needs the list of all arcs.
#! @BeginExampleSession
#! gap> Size(AutomorphismGroup(RelationGraph(hexagon, [2])));
#! 72
#! @EndExampleSession
DeclareGlobalFunction("RelationGraph");

#! @Arguments X, R, S
#! @Description
#! The <E>complex product</E> of the lists of relations <A>R</A> and <A>S</A>. It is the set of
#! the relations that hold a pair <M>(a, c)</M> for which some <M>(a, b)</M> lies in a relation
#! of <A>R</A>, and <M>(b, c)</M> in a relation of <A>S</A>.
#! @BeginExampleSession
#! gap> ComplexProduct(hexagon, [1], [1, 3]);
#! [ 0, 2 ]
#! @EndExampleSession
DeclareOperation("ComplexProduct", [IsCoherentConfiguration, IsObject, IsObject]);

#! @Arguments X
#! @Description
#! The set of the thin relations of <A>X</A>. A relation is <E>thin</E> if both it and its
#! transpose have the valency 1.
#! @BeginExampleSession
#! gap> ThinRadicalOfConfiguration(hexagon);
#! [ 0, 3 ]
#! @EndExampleSession
DeclareAttribute("ThinRadicalOfConfiguration", IsCoherentConfiguration);

#! @Arguments X
#! @Description
#! The least parabolic that holds the complex product of each relation with its transpose, as a set
#! of relations. It is the least one whose <Ref Func="QuotientConfiguration"/> has only thin
#! relations.
#! @BeginExampleSession
#! gap> ThinResidueOfConfiguration(hexagon);
#! [ 0, 2 ]
#! @EndExampleSession
DeclareAttribute("ThinResidueOfConfiguration", IsCoherentConfiguration);
