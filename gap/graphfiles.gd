#! @Chapter Files

#! @Section Files of graphs

#! Any number of colored graphs can be written to a file, in one of these formats.
#! <Table Align="lll">
#! <Row><Item>Format</Item><Item>Endings</Item><Item>Graphs that can be written</Item></Row>
#! <HorLine/>
#! <Row><Item><C>"graph6"</C></Item><Item><F>.g6</F></Item>
#! <Item>Undirected, without loops</Item></Row>
#! <Row><Item><C>"sparse6"</C></Item><Item><F>.s6</F></Item><Item>Undirected</Item></Row>
#! <Row><Item><C>"digraph6"</C></Item><Item><F>.d6</F></Item><Item>Directed or not</Item></Row>
#! <Row><Item><C>"dimacs"</C></Item>
#! <Item><F>.dimacs</F>, <F>.dim</F>, <F>.col</F>, <F>.clq</F></Item>
#! <Item>Undirected, with vertex colors</Item></Row>
#! <Row><Item><C>"code"</C>, <C>"wl"</C></Item><Item><F>.g7</F>, <F>.wl</F></Item>
#! <Item>As for <Ref Func="WriteRelationMatrices"/></Item></Row>
#! <Row><Item><C>"rows"</C></Item><Item>Any other</Item><Item>With any labels</Item></Row>
#! </Table>
#! A graph can be written in the first four formats only if all its labels are 0 or 1. In every
#! format, labels and colors must be integers from 0 to <M>2^{32} - 1</M>.

#! @Arguments file, graphs
#! @Description
#! Writes the list <A>graphs</A> of colored graphs to <A>file</A>. The ending of the name,
#! before any <F>.gz</F>, chooses the format, and the option <C>format</C> overrides that
#! choice. If the format cannot hold all of a graph, such as its colors or the directions of its
#! arcs, the call ends in an error and nothing is written. Most other programs read only one
#! graph from a DIMACS file.
#! @BeginExampleSession
#! gap> file := Filename(DirectoryTemporary(), "graphs.g6");;
#! gap> edge := ColoredGraph([[0, 1], [1, 0]]);;
#! gap> WriteColoredGraphs(file, [edge, ColoredGraph([], 5)]);
#! gap> Print(StringFile(file));
#! A_
#! D??
#! gap> WriteColoredGraphs(file, [ColoredGraph(edge, [0, 7])]
#! >                       : format := "dimacs");
#! gap> Print(StringFile(file));
#! p edge 2 1
#! n 2 7
#! e 1 2
#! @EndExampleSession
DeclareGlobalFunction("WriteColoredGraphs");

#! @Arguments file
#! @Description
#! The list of the colored graphs in <A>file</A>. Its layout is found as in
#! Section&nbsp;<Ref Sect="Section_layouts"/>, or is named by the option <C>format</C>. The option
#! <C>directed</C> says whether the edges of an edge list, DIMACS, saucy or dreadnaut are arcs. They
#! are undirected unless it or the file says otherwise. An edge that is listed again is the same
#! edge, except where stated, and no edge may have the label 0.
#! <List>
#! <Mark><C>"graph6"</C>: graph6, sparse6, digraph6</Mark>
#! <Item>They may be mixed, with or without headers. In sparse6 the label of an edge is the
#! number of times that it is listed, and incremental lines are read too. An empty file with
#! one of the three endings holds no graphs. Since sparse6 gives no number of edges, a line
#! that is cut off right after an edge goes unnoticed. The line <C>?</C>, the graph without
#! vertices, is left out with a warning, since a colored graph has at least one vertex.</Item>
#! <Mark><C>"dimacs"</C>: DIMACS, PACE</Mark>
#! <Item><C>p edge n m</C> begins a graph with <M>n</M> vertices and <M>m</M> edges. Then
#! <C>e x y</C> or <C>x y</C> is an edge, <C>a x y</C> an arc, <C>n x c</C> gives a vertex its
#! color, and <C>c</C> begins a comment. A third number on an edge or arc is its label, which must
#! be positive. The lines <C>d</C>, <C>v</C> and <C>x</C> tell how the graph was made, and are
#! skipped. The number <M>m</M> must count the lines or the edges. If it is twice their number,
#! there is a warning, since half of the file may be lost.</Item>
#! <Mark><C>"edges"</C>, <C>"names"</C>, <C>"counted"</C>: edge lists</Mark>
#! <Item>Each line has the two ends of an edge and perhaps a label, with spaces, tabs, commas or
#! semicolons between them. A label is a word or a number, or one attribute as networkx writes it;
#! a decimal becomes a rational. A header with <C>source</C> and <C>target</C>, or <C>from</C> and
#! <C>to</C>, names the columns. Any other title gives a warning. SNAP's comments
#! <C># Directed graph</C> and <C># Nodes:</C>, KONECT's <C>% asym</C> and Gephi's column
#! <C>Type</C> are heeded.
#! <P/>
#! With <C>"edges"</C> the vertices are all numbers up to the largest, from 0 if that occurs and
#! otherwise from 1. With <C>"names"</C> they are the numbers that occur, in increasing order, or
#! the words, in the order of the file. So a list that skips a number needs the option. With
#! <C>"counted"</C> the first line holds the numbers of vertices and edges.</Item>
#! <Mark><C>"saucy"</C>, <C>"dreadnaut"</C></Mark>
#! <Item>The cells of the partition give the colors 0, 1 and so on. Of dreadnaut's commands,
#! <C>n</C>, <C>d</C>, <C>g</C>, <C>f</C> and the dollar sign are followed. Those that only compute
#! or print, such as <C>x</C>, are skipped, and any other is an error.</Item>
#! <Mark><C>"graphml"</C>, <C>"gml"</C></Mark>
#! <Item>The vertices are the nodes, in the order of the file. The attribute <C>color</C> of a node
#! is its color. The one attribute <C>weight</C>, <C>value</C>, <C>label</C> or <C>color</C> of an
#! edge is its label. A warning names the attributes that are left out. Parallel edges, and nested
#! graphs and hyperedges in GraphML, are errors.</Item>
#! <Mark>Matrices</Mark>
#! <Item>Each matrix in a layout of <Ref Func="ReadRelationMatrices"/> gives the labels of a graph.
#! Here entries may be negative, and in rows such as <C>+-0+</C> the signs stand for 1 and
#! <M>-1</M>.</Item>
#! </List>
#! A title that may be a damaged graph, or more than two lines of titles, give a warning.
#! While a graph with a negative label is read, it takes the memory of its whole matrix.
#! @BeginExampleSession
#! gap> ReadColoredGraphs(file) = [ColoredGraph(edge, [0, 7])];
#! true
#! gap> FileString(file, ">>graph6<<IheA@GUAo\nD??\n");;
#! gap> List(ReadColoredGraphs(file), A -> Size(AutomorphismGroup(A)));
#! [ 120, 120 ]
#! gap> FileString(file, "source,target\nann,bob\nbob,cy\n");;
#! gap> Display(ReadColoredGraphs(file : directed)[1]);
#! 0 1 0
#! 0 0 1
#! 0 0 0
#! @EndExampleSession
DeclareGlobalFunction("ReadColoredGraphs");
