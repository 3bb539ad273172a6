#@local file, shell, read, written, cause, refusal, graphs, matrices, edge, path, all, readAs, hexagon
gap> START_TEST("graphfiles.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/graphs.g");;
gap> file := CLOSURES_Graphs.file;; shell := CLOSURES_Graphs.shell;;
gap> read := CLOSURES_Graphs.ofText;;
gap> written := function(name, graphs)
>   WriteColoredGraphs(file(name), graphs);
>   return StringFile(file(name));
> end;;

# The examples of nauty's formats.txt
gap> edge := {x, y} -> [[x + 1, y + 1], [y + 1, x + 1]];;
gap> read("DQc\n:Fa@x^\n&DI?AO?\nD??\n") = [
>   ColoredGraph([Union(edge(0, 2), edge(0, 4), edge(1, 3), edge(3, 4))], 5),
>   ColoredGraph([Union(edge(0, 1), edge(0, 2), edge(1, 2), edge(5, 6))], 7),
>   ColoredGraph([[[0, 2], [0, 4], [3, 1], [3, 4]] + 1], 5), ColoredGraph([], 5)];
true

# The graphs are those that nauty lists as matrices, and are written as nauty writes them
gap> matrices := name -> List(SplitString(ReplacedString(shell(Concatenation(
>   "nauty listg -A -l0 ", name, " | sed 's/^Graph.*/:/'")), "\n:\n", ":"), "", ":"),
>   text -> List(SplitString(text, "", "\n"), row -> List(SplitString(row, "", " "), Int)));;
gap> shell("""for n in 1 2 3 4 5 6; do nauty geng -q $n; done > a.g6
>   for n in 8 16 17 62 63 64; do nauty genrang -q -g -S1 -P1/9 $n 20; done >> a.g6
>   nauty copyg -q -s a.g6 a.s6
>   for n in 2 4 8 16 33; do nauty genrang -q -s -S2 -l1 -P1/5 $n 40; done > loops.s6
>   for n in 1 3 9 63; do nauty genrang -q -z -S3 -l1 -P1/2 $n 9; done > a.d6""");
""
gap> Filtered(["a.g6", "a.s6", "loops.s6", "a.d6"], function(name)
>   graphs := ReadColoredGraphs(file(name));
>   return graphs <> List(matrices(name), ColoredGraph)
>     or written(Concatenation("copy-", name), graphs) <> StringFile(file(name));
> end);
[  ]

# Headers, zipped files, incremental sparse6, and DIMACS as nauty reads it
gap> graphs := ReadColoredGraphs(file("a.g6"));;
gap> Filtered(["-h -g", "-h -s", "-h -z", "-i"], options ->
>   graphs <> CLOSURES_Graphs.ofScript(Concatenation("nauty copyg -q ", options, " a.g6")));
[  ]
gap> WriteColoredGraphs(file("b.s6.gz"), graphs);
gap> shell("gzip -dc b.s6.gz | cmp - a.s6; gzip < a.g6 > b.gz");
""
gap> ReadColoredGraphs(file("b.gz")) = graphs;
true
gap> ForAll(graphs{[100, 120 .. 320]}, function(A)
>   WriteColoredGraphs(file("a.dimacs"), [A]);
>   return CLOSURES_Graphs.ofScript("nauty dimacs2g a.dimacs 2> /dev/null") = [A];
> end);
true

# Every format gives back what it takes, also an empty list
gap> all := ["b.g6", "b.s6", "b.d6", "b.dimacs", "b.wl", "b.txt"];;
gap> Filtered(all, name -> ForAny([graphs, []], list -> read(written(name, list)) <> list));
[  ]
gap> path := [[0, 1, 0], [1, 0, 1], [0, 1, 0]];;
gap> graphs := [ColoredGraph(path + IdentityMat(3), [4, 0, 2 ^ 32 - 1]), ColoredGraph([[0]], [1])];;
gap> read(written("b.col", graphs)) = graphs;
true
gap> graphs := [ColoredGraph([[0, 1, 2], [2, 0, 1], [1, 2, 0]])];;
gap> ForAll(["b.g7", "b.wl", "b.txt"], name -> read(written(name, graphs)) = graphs);
true
gap> FileString(file("none.g6"), "");; ReadColoredGraphs(file("none.g6"));
[  ]

# One path, as people save it
gap> Filtered(["Bg", "\357\273\277Bg\r\n", "A path on 3 vertices\n\n Bg # its code\n", "\"Bg\",\n",
>   ">A geng\nBg\n>Z 1 graphs generated\n", ">>sparse6<<\n:Bd\n", "Graphs\n0 1 0\n1 0 1\n0 1 0\n",
>   "[[0,1,0],[1,0,1],[0,1,0]]", "c a path\np edge 3 2\ne 1 2\n\ne\t3\t2\r\nc end",
>   "p col 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", "P EDGE 3 2\ne 1 2\ne 2 1\ne 2 3\nn 1 0\n"],
>   text -> read(text) <> [ColoredGraph(path)]);
[  ]
gap> read("p sp 2 2\na 1 2 7\na 2 2 3\n") = [ColoredGraph([[0, 7], [0, 3]])];
true
gap> read(":A_\n") = [ColoredGraph([[0, 3], [3, 0]])];
true

# Edge lists
gap> readAs := function(text, options)
>   local found;
>   PushOptions(options); found := read(text); PopOptions();
>   return found;
> end;;
gap> hexagon := ColoredGraph([Union(List([0 .. 5], x -> edge(x, (x + 1) mod 6)))], 6);;
gap> read("0 1\n0 5\n1 2\n2 3\n3 4\n4 5") = [hexagon];
true
gap> Filtered(["1,2\n2,3\n3,2\n", "source,target\n0,1\n1,2\n", "ann bob\nbob cy\n", "0 1 {}\n1 2 {}\n",
>   ",source,target\n0,a,b\n1,b,c\n", "# Nodes: 3 Edges: 3\n1\t4\n4\t9\n9\t4\n", "p tw 3 2\n1 2\n2 3\n",
>   "c-----\np edge 3 2\nd 2 L2\nv 0 0\nx SEED 1\ne 1 2\ne 2 3\n", "3 2 1\n0 1\n1 2\n", "n=3 g 1;2. x"],
>   text -> read(text) <> [ColoredGraph(path)]);
[  ]
gap> [readAs("a b\nb c\n", rec(directed := true)), read("# Directed graph\n0 1\n1 2\n0 1\n")]
>    = ListWithIdenticalEntries(2, [ColoredGraph([[[1, 2], [2, 3]]], 3)]);
true
gap> List(["edges", "names"], name -> Degree(readAs("1 2\n2 5\n5 1\n", rec(format := name))[1]));
[ 5, 3 ]
gap> readAs("3 2\n0 1\n1 2\n", rec(format := "counted")) = [ColoredGraph(path)];
true

# Labels with signs, decimals and words
gap> read("4\n++++\n+-+-\n++--\n+--+")
>    = [ColoredGraph([[1, 1, 1, 1], [1, -1, 1, -1], [1, 1, -1, -1], [1, -1, -1, 1]])];
true
gap> read("[[[0, -1], [-1, 0]], [[3]], [[-2]]]") = List([[[0, -1], [-1, 0]], [[3]], [[-2]]], ColoredGraph);
true
gap> read("0 1 -0.5\n1 2 {'weight': 2.50}\n")
>    = [ColoredGraph([[0, -1 / 2, 0], [-1 / 2, 0, 5 / 2], [0, 5 / 2, 0]])];
true
gap> read("from;to;kind\n1;2;red\n2;3;1\n") = [ColoredGraph([[0, "red", 0], ["red", 0, 1], [0, 1, 0]])];
true

# Colors in the formats of saucy and dreadnaut, in GML and in GraphML
gap> Filtered(["3 2 2\n1\n0 1\n1 2\n", "n=3 $=1 g 2;3. f=[1|2:3] x", "n=3 f=0 g 1:0 2.",
>   """graph [ node [ id 7 ] node [ id 1 color 1 ] node [ id 2 color 1 label "c" ]
>      edge [ source 7 target 1 ] edge [ source 2 target 1 ] ]""",
>   """<graphml><key id="k" for="node" attr.name="color"><default>1</default></key><graph>
>      <node id="a"><data key="k">0</data></node><node id="b"/><node id="c"/>
>      <edge source="a" target="b"/><edge source="c" target="b"/></graph></graphml>"""],
>   text -> read(text) <> [ColoredGraph(path, [0, 1, 1])]);
[  ]
gap> Filtered(["a.g6", "loops.s6", "a.d6"], name -> ReadColoredGraphs(file(name))
>      <> CLOSURES_Graphs.ofScript(Concatenation("nauty listg -d ", name)));
[  ]

# A writer's option does not disturb a reader among its arguments
gap> CallFuncList(function()
>   WriteColoredGraphs(file("converted"), read("Bg\n") : format := "rows");
> end, []);
gap> StringFile(file("converted"));
"0 1 0\n1 0 1\n0 1 0\n"

# What is read with a doubt gives a warning
gap> SetInfoHandler(InfoWarning, function(class, level, parts) Print(Last(parts), "\n"); end);
gap> List(["?\nBg\n", "p edge 3 4\ne 1 2\ne 2 3\n", "u v\n0 1\n1 2\n2 1\n"], read)
>    = ListWithIdenticalEntries(3, [ColoredGraph(path)]);
the graph in line 1 is left out, since it has no vertices
line 1 announces 4 edges and 2 follow, so each is taken to count twice
'u v' in line 1 is taken for a title
true
gap> read("0 1\n1 2\n") = [ColoredGraph([[0, 1], [1, 2]])];
it is read as matrices as this package writes them, but format := "edges" reads it as an edge list on all numbers up to the largest
true
gap> read("graph [ node [ id 1 size 2 ] ]");;
the graph that ends in line 1 is read without the attributes 'size'
gap> SetInfoHandler(InfoWarning, DefaultInfoHandler);

# Errors name the line
gap> cause := function(text)
>   Print(ReplacedString(CLOSURES_Processes.errorOf({} -> read(text)),
>     Concatenation("Error, ReadColoredGraphs: <file> \"", file("text"), "\""), ""), "\n");
> end;;
gap> Perform(["", "D??\nD?\n", "D??\n\nD???\n", "D?@\n", "D??\nD?7\n", "D ??\nD??\n", "Bw 3\nCF",
>   ":~~~~~~~~\n", ":~?\n", ":~?@?_\n", ":Fa@x~~\n", ";a\n", "p edge 3 3\ne 1 2\n",
>   "p edge 3 1\ne 1 4\n", "p edge 3 1\ne 1\n", "p edge 3\n", "c\ne 1 2\n", "p edge 3 0\nx 1\n",
>   "p edge 3 0\nn 1 2\nn 1 3\n", "p edge 3 2\ne 1 2 5\ne 2 1\n", "0 1\n1\n"], cause);
, line 1: the file is empty
, line 2: the line is cut off: it has 2 characters, and graph6 needs 3 for 5 vertices
, line 3: the line is too long: it has 4 characters, and graph6 needs 3 for 5 vertices
, line 1: the line is damaged: graph6 pads its last character with zeros
, line 2: the character '7' does not occur in graph6, sparse6 or digraph6
, line 1: the character ' ' does not occur in graph6, sparse6 or digraph6
, line 1: the character ' ' does not occur in graph6, sparse6 or digraph6
, line 1: a graph must have from 1 to 2^28 vertices (not 68719476735)
, line 1: the line is cut off in its number of vertices
, line 1: the line is cut off in the middle of an edge
, line 1: the line is damaged: an edge leaves its 7 vertices
, line 1: incremental sparse6 needs a graph before it
, line 2: the graph is cut off: line 1 announces 3 edges, but 1 follow
, line 2: '4' is not a vertex from 1 to 3
, line 2: the line must read 'e <vertex> <vertex>'
, line 1: the line must read 'p edge <vertices> <edges>'
, line 2: as "rows", 'e' is not a relation number; as "dimacs", the line 'p edge <vertices> <edges>' must come first
, line 2: 'x 1' is not a line of DIMACS
, line 3: line 2 gives this vertex another color
, line 3: line 2 gives this edge another label
, line 2: the row has 1 entries, but the one in line 1 has 2
gap> Perform(["1 2\n2 5\n5 1\n", "0,1\n1,2\n", "0 1\n1 2\n2 3\n\n0 2\n", "0 1\n1 2\n2 3\n3\n",
>   "who whom\nann bob\n", "0 1 1\n1 2 1\n2 3 1\n3 4 0\n", "0;1;1\n1;2;1\n2;3;1\n3;4;2,5\n", "n=3 g 1;2", "n=3 g 1;2. _",
>   "graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "<graphml><graph><hyperedge/>"], cause);
: it is ambiguous: format := "edges" reads it as an edge list on all numbers up to the largest, and format := "names" reads it as an edge list on the vertices that it names
: it is ambiguous: format := "rows" reads it as matrices with a line for each row, and format := "edges" reads it as an edge list on all numbers up to the largest
, line 5: a blank line among the edges may part two graphs; format := "stacked" reads it as matrices in which blank lines mean nothing; format := "edges" reads it as an edge list on all numbers up to the largest; format := "names" reads it as an edge list on the vertices that it names
, line 4: the line has 1 cells, but an edge has 2 here
, line 1: 'who whom' may be an edge, a header or a title; format := "names" reads it as an edge list on the vertices that it names
, line 4: as "rows", the matrix has more rows than its 3 columns; as "edges", an edge cannot have the label 0, which is that of the non-edges
, line 4: as "rows", the matrix has more rows than its 3 columns; as "edges", the label '2,5' is neither a number nor a word
, line 1: the file is cut off
, line 1: the command '_' is not read
, line 1: there is no node '2'
, line 1: the element 'hyperedge' is not read in this place

# A format that would lose something is refused, and the old file stays
gap> refusal := function(name, arguments...)
>   local old, A;
>   old := written(name, [ColoredGraph(path)]);
>   A := CallFuncList(ColoredGraph, arguments);
>   Print(CLOSURES_Processes.errorOf({} -> written(name, [ColoredGraph(path), A])), "\n");
>   Assert(0, StringFile(file(name)) = old);
> end;;
gap> refusal("c.g6", [[1]]);
Error, WriteColoredGraphs: <graphs>[2] cannot be written as "graph6": it has loops, which "sparse6" holds
gap> refusal("c.dimacs", [[0, 1], [0, 0]]);
Error, WriteColoredGraphs: <graphs>[2] cannot be written as "dimacs": it is directed, which needs "digraph6" or a matrix format
gap> refusal("c.s6", 2 * path);
Error, WriteColoredGraphs: <graphs>[2] cannot be written as "sparse6": it has labels other than 0 and 1, which need a matrix format such as "rows"
gap> refusal("c.txt", path, [1, 1, 1]);
Error, WriteColoredGraphs: <graphs>[2] cannot be written as "rows": it has vertex colors, which only "dimacs" holds
gap> refusal("c.txt", -path);
Error, WriteColoredGraphs: <graphs>[2] cannot be written: a file holds only labels and colors that are integers from 0 to 2^32 - 1
gap> STOP_TEST("graphfiles.tst");
