#! @Chapter Colored graphs
#! @ChapterLabel graphs

#! This chapter finds automorphism groups, isomorphisms and canonical forms of graphs. It works
#! on the graph itself and needs no coherent closure, so it suits large sparse graphs too.
#! <P/>
#! A <E>colored graph</E> has a <E>color</E> for each of its vertices <M>1, \dots, n</M> and a
#! <E>label</E> for each ordered pair of vertices. So it may be directed and have loops. A plain
#! graph has the label 1 on its arcs and 0 elsewhere. An isomorphism must keep each color and
#! each label; it never exchanges two of them.
#! <P/>
#! The pairs with the most frequent label take no memory, and each other pair takes 12 bytes.
#! A <Ref Func="RelationGraph"/> with many arcs lists them only when a function needs that.

#! @Section Making colored graphs

#! @Arguments x[, n_or_colors]
#! @Description
#! The colored graph given by <A>x</A>, which may be anything that <Ref Func="CoherentClosure"/>
#! takes. The second argument and the option <C>labels</C> also have the same meaning as there.
#! The table shows which label a pair of vertices gets.
#! <Table Align="ll">
#! <Row><Item>Input</Item><Item>The label of a pair</Item></Row><HorLine/>
#! <Row><Item>A matrix</Item><Item>Its entry</Item></Row>
#! <Row><Item>A matrix of <K>true</K> and <K>false</K></Item><Item>1 or 0</Item></Row>
#! <Row><Item>A graph or digraph</Item><Item>The number of its arcs</Item></Row>
#! <Row><Item>A list of relations</Item><Item>The position of its relation, or 0</Item></Row>
#! <Row><Item>A colored graph</Item><Item>Its label there</Item></Row>
#! </Table>
#! A pair that lies in several of the relations has the list of their positions as its label.
#! These rules make a plain graph the same colored graph in each of the forms. Labels of
#! different kinds, such as <C>1</C>, <C>1.</C> and <C>Z(2)</C>, count as different. Give a
#! large sparse graph as <C>ColoredGraph([arcs], n)</C>, where <C>arcs</C> lists each edge in
#! both directions.
#! <P/>
#! Colors may be any objects that &GAP; can sort. If none are given, every vertex has the color
#! 0, except that a colored graph keeps the colors that it has. The <C>colourClasses</C> of a
#! <Package>GRAPE</Package> record give the colors 1, 2 and so on.
#! @BeginExampleSession
#! gap> path := ColoredGraph([[0, 1, 0], [0, 0, 1], [0, 0, 0]]);
#! <colored graph of degree 3>
#! gap> path = ColoredGraph([[[1, 2], [2, 3]]], 3);
#! true
#! gap> Display(ColoredGraph([[[1, 2], [2, 3]], [[3, 3]]],
#! >                         ["red", "red", "blue"]));
#! 0 1 0
#! 0 0 1
#! 0 0 2
#! colors: red red blue
#! @EndExampleSession
DeclareGlobalFunction("ColoredGraph");

#! @Arguments obj
#! @Description
#! The category of colored graphs. <C>Degree</C> gives the number of vertices. Two colored
#! graphs are equal if all their labels and colors are equal, and <C>&lt;</C> orders them in a
#! way that is not specified. For a permutation <C>g</C>, the graph <C>A ^ g</C> has at
#! <M>(x^g, y^g)</M> the label that <C>A</C> has at <M>(x, y)</M>, and at <M>x^g</M> the color
#! that <C>A</C> has at <M>x</M>. <C>Display</C> shows the matrix of the labels, and the output
#! of <C>Print</C> can be read back into &GAP;.
#! @BeginExampleSession
#! gap> Degree(path);
#! 3
#! gap> Print(path ^ (1,3), "\n");
#! ColoredGraph( [ [ [ 2, 1 ], [ 3, 2 ] ] ], 3 )
#! @EndExampleSession
DeclareCategory("IsColoredGraph", IsObject);

#! @Section Automorphisms and isomorphisms of colored graphs

#! <ManSection>
#! <Attr Name="AutomorphismGroup" Arg="A" Label="for a colored graph"/>
#! <Description>
#! The group of the permutations <C>g</C> of the vertices with <C>A ^ g = A</C>. It knows its
#! <C>Size</C> and a base, and is 2-closed. A graph that comes from a configuration or from
#! <Package>GRAPE</Package> keeps the automorphisms that came with it, also under <C>^</C>. If they
#! have few orbits on pairs and the graph has few others, the time hardly depends on its arcs.
#! @BeginExampleSession
#! gap> square := [[1, 2], [2, 3], [3, 4], [4, 1]];;
#! gap> square := Union(square, List(square, Reversed));;
#! gap> List([4, "abab", "aabb"],
#! >    colors -> Size(AutomorphismGroup(ColoredGraph([square], colors))));
#! [ 8, 4, 2 ]
#! @EndExampleSession
#! </Description>
#! </ManSection>

#! @Arguments A, B
#! @Description
#! A permutation <M>g</M> with <C><A>A</A> ^ g = <A>B</A></C>, or <K>fail</K> if there is none.
#! @BeginExampleSession
#! gap> labeled := {a, b} ->
#! >      ColoredGraph([[0, a, 0], [a, 0, b], [0, b, 0]]);;
#! gap> IsomorphismOfColoredGraphs(labeled(1, 5), labeled(5, 1));
#! (1,3)
#! gap> IsomorphismOfColoredGraphs(labeled(1, 5), labeled(2, 4));
#! fail
#! @EndExampleSession
DeclareGlobalFunction("IsomorphismOfColoredGraphs");

#! @Arguments A
#! @Description
#! A permutation <C>g</C> such that <C>A ^ g</C> is the same however the vertices of <A>A</A>
#! were numbered. That graph is the <E>canonical form</E> of <A>A</A>. Two colored graphs are
#! isomorphic if and only if their canonical forms are equal. The forms differ from those of
#! nauty, and may change between releases.
#! @BeginExampleSession
#! gap> form := A -> A ^ CanonicalLabelingOfColoredGraph(A);;
#! gap> form(labeled(1, 5)) = form(labeled(5, 1));
#! true
#! @EndExampleSession
DeclareAttribute("CanonicalLabelingOfColoredGraph", IsColoredGraph);

DeclareGlobalName("CLOSURES_ClosureOfColoredGraph");
