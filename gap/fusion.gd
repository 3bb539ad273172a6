#! @Chapter Fusions
#! @ChapterLabel fusions

#! This chapter finds the schemes that arise from a configuration by merging relations. A
#! <E>fusion</E> of a configuration is a partition of its relations into <E>classes</E>, such
#! that the unions of the classes are again the relations of a configuration. Every overgroup of
#! a permutation group gives a fusion of its orbital configuration, but there may be other
#! fusions too, which are not Schurian. Section&nbsp;<Ref Sect="Section_tutorial"/> finds one.

#! @Section Finding and using fusions

#! @Arguments X
#! @Description
#! The list of all fusions of <A>X</A> that are association schemes, by decreasing rank. Each is
#! a list of classes, and each class is a set of relations. The two extremes are included: the
#! fusion that merges nothing, if <A>X</A> is a scheme, and the one that merges all relations
#! off the diagonal.
#! <P/>
#! The argument <A>X</A> is a configuration of rank at most 4096, homogeneous or not, or the
#! result of <Ref Func="ReadCocoIntersectionNumbers"/>. The search takes time exponential in the
#! rank (Section&nbsp;<Ref Sect="Section_fusionsearch"/>). The following options restrict the
#! list.
#! <List>
#! <Mark><C>symmetric</C>, <C>antisymmetric</C></Mark>
#! <Item>Keep the fusions in which all classes off the diagonal are symmetric, or those in which
#! none is.</Item>
#! <Mark><C>primitive</C></Mark><Item>Keep the fusions that give a primitive scheme.</Item>
#! <Mark><C>rank</C></Mark><Item>Keep the fusions of this rank. The value may also be a list of
#! ranks.</Item>
#! <Mark><C>upTo</C></Mark><Item>Keep one fusion from each orbit of the color automorphism
#! group, if the value is <C>"color"</C>, or of the algebraic automorphism group, if it is
#! <C>"algebraic"</C>. The first needs a configuration, and not only its intersection
#! numbers.</Item>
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
#! The configuration whose relations are the unions of the classes of <A>partition</A>, numbered
#! in the given order. The partition may leave relations of <A>X</A> out. Then each of those is
#! a class of its own, and all classes are ordered by their least relations. The result keeps
#! the automorphisms that <A>X</A> knows, so it needs no more memory than <A>X</A>. If the
#! partition is not a fusion, the error names an axiom and two pairs that break it.
#! @BeginExampleSession
#! gap> square := FusedConfiguration(C, [[1, 3]]);
#! <association scheme of degree 4 and rank 3>
#! @EndExampleSession
DeclareGlobalFunction("FusedConfiguration");

#! @Arguments X[, s]
#! @Description
#! If <A>X</A> is a symmetric scheme of rank 3, each relation off the diagonal is a strongly
#! regular graph, and the result is the list <M>[n, k, \lambda, \mu]</M> for the relation
#! <A>s</A>. The graph has <M>n</M> vertices of valency <M>k</M>; two adjacent vertices have
#! <M>\lambda</M> common neighbors, and two non-adjacent ones have <M>\mu</M>. By default
#! <A>s</A> is the first relation of least valency off the diagonal. For any other configuration
#! the result is <K>fail</K>.
#! <P/>
#! For the coherent closure of a graph, the default relation may be the complement of that graph.
#! Pass the graph itself to get its own parameters (Section&nbsp;<Ref Sect="Section_distances"/>).
#! @BeginExampleSession
#! gap> StronglyRegularParameters(square, 1);
#! [ 4, 2, 0, 2 ]
#! @EndExampleSession
DeclareGlobalFunction("StronglyRegularParameters");

#! <ManSection>
#! <Oper Name="DotString" Arg="X, fusions" Label="for fusions"/>
#! <Description>
#! The Hasse diagram of a list of fusions of <A>X</A>, as a string in the DOT language of
#! Graphviz. Each node shows the position of a fusion in the list and its rank, and each arrow
#! leads to a coarser fusion.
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
