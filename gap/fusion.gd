#! @Chapter Fusions
#! @ChapterLabel fusions

#! A <E>fusion</E> of a configuration is a partition of its relations whose
#! classes are the relations of a configuration.

#! @Section Finding and using fusions

#! @Arguments X
#! @Description
#! All homogeneous fusions, by decreasing rank, with both extremes. <A>X</A> is a
#! configuration of rank at most 4096, homogeneous or not, or the result of
#! <Ref Func="ReadCocoIntersectionNumbers"/>. The search is exponential in the rank.
#! These options restrict the list.
#! <List>
#! <Mark><C>symmetric</C>, <C>antisymmetric</C></Mark>
#! <Item>All classes off the diagonal are symmetric, or none is.</Item>
#! <Mark><C>primitive</C></Mark><Item>The fusion is primitive.</Item>
#! <Mark><C>rank</C></Mark><Item>It has this rank, or one in this list.</Item>
#! <Mark><C>upTo</C></Mark><Item>One fusion for each orbit of the <C>"color"</C> or the
#! <C>"algebraic"</C> automorphism group.</Item>
#! </List>
#! @BeginExampleSession
#! gap> C := OrbitalConfiguration(Group((1,2,3,4)));;
#! gap> FusionsOfConfiguration(C);
#! [ [ [ 0 ], [ 1 ], [ 2 ], [ 3 ] ], [ [ 0 ], [ 1, 3 ], [ 2 ] ],
#!   [ [ 0 ], [ 1, 2, 3 ] ] ]
#! gap> FusionsOfConfiguration(C : symmetric, rank := 3);
#! [ [ [ 0 ], [ 1, 3 ], [ 2 ] ] ]
#! @EndExampleSession
DeclareGlobalFunction("FusionsOfConfiguration");

#! @Arguments X, partition
#! @Description
#! The configuration whose relations are the classes, in the given order. If
#! relations are left out, each is a class of its own, and the classes are ordered
#! by their least relations. The result keeps the known automorphisms, so it needs
#! no more room than <A>X</A>. For a partition that is no fusion, the error names an
#! axiom and two pairs.
#! @BeginExampleSession
#! gap> square := FusedConfiguration(C, [[1, 3]]);
#! <association scheme of degree 4 and rank 3>
#! @EndExampleSession
DeclareGlobalFunction("FusedConfiguration");

#! @Arguments X[, s]
#! @Description
#! For a symmetric scheme of rank 3, the parameters <M>[n, k, \lambda, \mu]</M> of
#! relation <A>s</A>, by default the first of least valency off the diagonal. For other
#! configurations, <K>fail</K>.
#! @BeginExampleSession
#! gap> StronglyRegularParameters(square, 1);
#! [ 4, 2, 0, 2 ]
#! @EndExampleSession
DeclareGlobalFunction("StronglyRegularParameters");

#! <ManSection>
#! <Oper Name="DotString" Arg="X, fusions" Label="for fusions"/>
#! <Description>
#! The Hasse diagram of a list of fusions. A node shows the position of a fusion
#! and its rank, and an arrow leads to a coarser one.
#! @BeginExampleSession
#! gap> Print(DotString(C, FusionsOfConfiguration(C : symmetric)));
#! digraph {
#!   1 [label = "1: rank 3"];
#!   1 -> 2;
#!   2 [label = "2: rank 2"];
#! }
#! @EndExampleSession
#! </Description>
#! </ManSection>
