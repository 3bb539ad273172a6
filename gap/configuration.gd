#! @Chapter Coherent configurations
#! @ChapterLabel configurations

#! A <E>coherent configuration</E> partitions the ordered pairs of its points
#! into <E>relations</E> such that
#! <List>
#! <Mark>diagonal</Mark>
#! <Item>the diagonal is a union of relations;</Item>
#! <Mark>transposition</Mark>
#! <Item>the transpose of a relation is a relation;</Item>
#! <Mark>regularity</Mark>
#! <Item>for <M>(x, y)</M> in relation <M>k</M>, the number <M>p_{ij}^k</M> of
#! points <M>z</M> with <M>(x, z)</M> in <M>i</M> and <M>(z, y)</M> in <M>j</M>
#! depends only on <M>i</M>, <M>j</M> and <M>k</M>.</Item>
#! </List>
#! Points count from 1 and relations from 0. So in a list with an entry for
#! each relation, that of relation <M>i</M> is at position <M>i + 1</M>.

#! @Section Making configurations

#! @Arguments obj
#! @Description
#! The category of coherent configurations. Two are equal if their relation
#! matrices are, numbering included, and <C>&lt;</C> orders them.
#! <C>X ^ g</C> has at <M>(x^g, y^g)</M> the relation that <C>X</C> has at
#! <M>(x, y)</M>. <C>Display</C> shows the matrix, and what <C>Print</C> shows
#! reads back.
#! @BeginExampleSession
#! gap> C := CoherentConfiguration([[0, 1, 2], [2, 0, 1], [1, 2, 0]]);
#! <association scheme of degree 3 and rank 3>
#! gap> IsCoherentConfiguration(C);
#! true
#! gap> [C ^ (1,2,3) = C, C ^ (1,2) = C];
#! [ true, false ]
#! gap> Display(C ^ (1,2));
#! 0 2 1
#! 1 0 2
#! 2 1 0
#! @EndExampleSession
DeclareCategory("IsCoherentConfiguration", IsObject);

#! @Arguments mat
#! @Description
#! The configuration whose relation at <M>(x, y)</M> is <C>mat[x][y]</C>. The
#! entries must be the numbers from 0 to the largest, without gaps. If an axiom
#! fails, the error names it and two pairs that break it.
#! @BeginExampleSession
#! gap> CoherentConfiguration([[0, 2], [3, 1]]);
#! <coherent configuration of degree 2 and rank 4>
#! @EndExampleSession
DeclareGlobalFunction("CoherentConfiguration");

#! @Arguments G[, n]
#! @Description
#! The configuration of the 2-orbits of the permutation group <A>G</A> on
#! <C>[1 .. n]</C>, by default up to the largest moved point. The relations are
#! numbered as they first occur, row by row. It stores one row for each orbit.
#! @BeginExampleSession
#! gap> OrbitalConfiguration(PrimitiveGroup(100, 1));
#! <association scheme of degree 100 and rank 3>
#! gap> Display(OrbitalConfiguration(Group((1,2)), 3));
#! 0 1 2
#! 1 0 2
#! 3 3 4
#! @EndExampleSession
DeclareGlobalFunction("OrbitalConfiguration");

#! @Section Parameters

#! <ManSection>
#! <Oper Name="Degree" Arg="X"/>
#! <Oper Name="Rank" Arg="X"/>
#! <Description>
#! The number of points and the number of relations.
#! @BeginExampleSession
#! gap> C := OrbitalConfiguration(DihedralGroup(IsPermGroup, 12));;
#! gap> [Degree(C), Rank(C)];
#! [ 6, 4 ]
#! @EndExampleSession
#! </Description>
#! </ManSection>

#! @Arguments X
#! @Description
#! The relation of each pair, as a new mutable matrix.
#! @BeginExampleSession
#! gap> RelationMatrix(C)[1];
#! [ 0, 1, 2, 3, 2, 1 ]
#! @EndExampleSession
DeclareOperation("RelationMatrix", [IsCoherentConfiguration]);

#! @Arguments X
#! @Description
#! The sets of points whose diagonals are relations, ordered by least point.
#! @BeginExampleSession
#! gap> Fibers(OrbitalConfiguration(Group((1,3)), 4));
#! [ [ 1, 3 ], [ 2 ], [ 4 ] ]
#! @EndExampleSession
DeclareAttribute("Fibers", IsCoherentConfiguration);

#! @Arguments X
#! @Description
#! For each relation, the number of its pairs that start at one point.
#! @BeginExampleSession
#! gap> Valencies(C);
#! [ 1, 2, 2, 1 ]
#! @EndExampleSession
DeclareAttribute("Valencies", IsCoherentConfiguration);

#! @Arguments X, i, j, k
#! @Description
#! The number <M>p_{ij}^k</M>.
#! @BeginExampleSession
#! gap> IntersectionNumber(C, 1, 1, 0);
#! 2
#! @EndExampleSession
DeclareOperation("IntersectionNumber",
                 [IsCoherentConfiguration, IsObject, IsObject, IsObject]);

#! @Arguments X
#! @Description
#! The list whose entry <C>[i + 1][j + 1][k + 1]</C> is <M>p_{ij}^k</M>.
#! @BeginExampleSession
#! gap> IntersectionMatrices(C)[2];
#! [ [ 0, 1, 0, 0 ], [ 2, 0, 1, 0 ], [ 0, 1, 0, 2 ], [ 0, 0, 1, 0 ] ]
#! @EndExampleSession
DeclareAttribute("IntersectionMatrices", IsCoherentConfiguration);

#! @Arguments X
#! @Description
#! Whether there is one fiber, which makes <A>X</A> an <E>association
#! scheme</E>.
#! @BeginExampleSession
#! gap> IsHomogeneousConfiguration(C);
#! true
#! @EndExampleSession
DeclareProperty("IsHomogeneousConfiguration", IsCoherentConfiguration);

#! @Arguments X
#! @Description
#! Whether each relation is its own transpose.
#! @BeginExampleSession
#! gap> IsSymmetric(C);
#! true
#! @EndExampleSession
DeclareProperty("IsSymmetric", IsCoherentConfiguration);

#! @Arguments X
#! @Description
#! Whether <M>p_{ij}^k = p_{ji}^k</M> throughout.
#! @BeginExampleSession
#! gap> IsCommutative(OrbitalConfiguration(Group((1,2,3)(4,5,6),
#! >                                             (1,4)(2,6)(3,5))));
#! false
#! @EndExampleSession
DeclareProperty("IsCommutative", IsCoherentConfiguration);

#! @Arguments X[, s]
#! @Description
#! The distribution diagram of relation <A>s</A> in the DOT language of
#! Graphviz. By default <A>s</A> is the first relation of least valency off the
#! diagonal. For a point <M>x</M> at which <A>s</A> starts, node <M>i</M> stands
#! for the neighbors of <M>x</M> in relation <M>i</M> and shows their number.
#! An arrow from <M>i</M> to <M>j</M> shows how many <A>s</A>-neighbors a point
#! of node <M>i</M> has in node <M>j</M>.
#! @BeginExampleSession
#! gap> Print(DotString(OrbitalConfiguration(SymmetricGroup(4))));
#! digraph {
#!   rankdir = LR;
#!   0 [label = "0: 1"];
#!   0 -> 1 [label = 3];
#!   1 [label = "1: 3"];
#!   1 -> 0 [label = 1];
#!   1 -> 1 [label = 2];
#! }
#! @EndExampleSession
DeclareOperation("DotString", [IsCoherentConfiguration]);

#! @Section Parabolics, quotients and restrictions

#! @Arguments X
#! @Description
#! The <E>parabolics</E> are the equivalences on all points that are unions of
#! relations. Each is given as a set of relations, the smaller sets first.
#! @BeginExampleSession
#! gap> ParabolicsOfConfiguration(C);
#! [ [ 0 ], [ 0, 2 ], [ 0, 3 ], [ 0, 1, 2, 3 ] ]
#! @EndExampleSession
DeclareAttribute("ParabolicsOfConfiguration", IsCoherentConfiguration);

#! @Arguments X
#! @Description
#! Whether <A>X</A> is homogeneous and has only the two trivial parabolics.
#! @BeginExampleSession
#! gap> IsPrimitive(C);
#! false
#! @EndExampleSession
DeclareProperty("IsPrimitive", IsCoherentConfiguration);

#! @Arguments X, parabolic
#! @Description
#! The configuration on the classes of <A>parabolic</A>, ordered by least point.
#! Its relations are numbered as they first occur.
#! @BeginExampleSession
#! gap> QuotientConfiguration(C, [0, 3]);
#! <association scheme of degree 3 and rank 2>
#! @EndExampleSession
DeclareGlobalFunction("QuotientConfiguration");

#! @Arguments X, points
#! @Description
#! The configuration on a list of distinct points, which are renamed to their
#! positions. The relations that remain keep their order. This works for a union
#! of fibers or a class of a parabolic; for other points it is an error unless
#! the result is coherent.
#! @BeginExampleSession
#! gap> RestrictedConfiguration(C, [1, 3, 5]);
#! <association scheme of degree 3 and rank 2>
#! @EndExampleSession
DeclareGlobalFunction("RestrictedConfiguration");

# The `valencies`, the `transposed` relations and the diagonal relations of the
# `sources`.
DeclareAttribute("CLOSURES_Relations", IsCoherentConfiguration);
