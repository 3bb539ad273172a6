#@local folder, path, changed, answers, C, mats, G, numbers, presentation, pentagon
gap> START_TEST("released.tst");
gap> folder := release -> DirectoriesPackageLibrary("closures", Concatenation("tst/released/", release));;

# A program for a release gets the answers that it got there
gap> changed := function(release)
>   local expected, found;
>   expected := SplitString(StringFile(Filename(folder(release), "answers.txt")), "\n");
>   found := List(ReadAsFunction(Filename(folder(release), "calls.g"))(),
>                 call -> Concatenation(call[1], ": ", String(call[2]())));
>   return Union(Difference(found, expected), Difference(expected, found));
> end;;
gap> List(["0.1.0", "0.2.0"], changed);
[ [  ], [  ] ]

# Graphs that 0.2.0 wrote
gap> path := name -> Filename(folder("0.2.0"), name);;
gap> pentagon := List([1 .. 5], x -> [x, x mod 5 + 1]);;
gap> pentagon := ColoredGraph([Union(pentagon, List(pentagon, Reversed))], 70);;
gap> List(["plain.g6", "plain.g6.gz", "plain.s6", "plain.d6", "plain.dimacs"],
>         name -> ReadColoredGraphs(path(name)) = [pentagon, ColoredGraph([], 1)]);
[ true, true, true, true, true ]
gap> SetInfoHandler(InfoWarning, function(_...) Print("(another reading is named)\n"); end);
gap> List(["loop.s6", "arc.d6", "colors.dimacs", "labels.txt", "none.g6"],
>         name -> ReadColoredGraphs(path(name)))
>    = [[ColoredGraph([[1, 1], [1, 0]])], [ColoredGraph([[1, 1], [0, 0]])],
>       [ColoredGraph([[0, 1], [1, 0]], [0, 7])], [ColoredGraph([[3, 10], [2, 0]])], []];
(another reading is named)
true

# Relation matrices that 0.1.0 wrote
gap> path := name -> Filename(folder("0.1.0"), name);;
gap> C := OrbitalConfiguration(Group((1, 2, 3), (1, 2)(4, 5)));;
gap> mats := [RelationMatrix(C), [[0]], [[0, 1], [1, 0]]];;
gap> List(["schemes.txt", "schemes.txt.gz", "schemes.g7", "schemes.g7.gz", "schemes.wl"],
>         name -> ReadRelationMatrices(path(name)) = mats);
[ true, true, true, true, true ]
gap> ReadRelationMatrices(path("labels.txt"));
[ [ [ 4294967295, 10 ], [ 110, 1001 ] ] ]
gap> ReadRelationMatrices(path("singles.txt"));
[ [ [ 2 ] ], [ [ 10 ] ], [ [ 11 ] ], [ [ 1 ] ], [ [ 0 ] ], [ [ 110 ] ] ]
gap> ReadRelationMatrices(path("single-first.txt"));
(another reading is named)
[ [ [ 2 ] ], [ [ 0, 1 ], [ 1, 0 ] ] ]
gap> ReadRelationMatrices(path("none.txt"));
[  ]
gap> SetInfoHandler(InfoWarning, DefaultInfoHandler);

# COCO's files that 0.1.0 wrote
gap> GeneratorsOfGroup(ReadCocoGroup(path("product.gen")));
[ (1,2,3), (1,2)(4,5) ]
gap> Degree(OrbitalConfiguration(ReadCocoGroup(path("product.gen"))));
6
gap> GeneratorsOfGroup(ReadCocoGroup(path("long.gen"))) = [PermList([1 .. 60] mod 60 + 1)];
true
gap> G := ReadCocoGroup(path("trivial.gen"));;
gap> [IsTrivial(G), Degree(OrbitalConfiguration(G))];
[ true, 3 ]
gap> numbers := ReadCocoIntersectionNumbers(path("product.nrs")).numbers;;
gap> Set(numbers) = Set(Filtered(List(Tuples([0 .. Rank(C) - 1], 3), ijk ->
>      Concatenation(ijk, [IntersectionNumber(C, ijk[1], ijk[2], ijk[3])])), n -> n[4] > 0));
true
gap> ReadCocoFusions(path("square.sub"));
[ [  ], [ [ 1, 3 ] ], [ [ 1, 2, 3 ] ] ]

# The readers and writers keep their arguments and options
gap> path := name -> Filename(DirectoryTemporary(), name);;
gap> answers := List(["rows", "code", "wl"], function(format)
>   local file;
>   file := path("a");
>   WriteRelationMatrices(file, [C] : format := format); return ReadRelationMatrices(file); end);;
gap> Set(answers) = [[mats[1]]];
true
gap> G := path("a");; WriteCocoGroup(G, Group((1, 2)), 3); ReadCocoGroup(G);
Group([ (1,2) ])
gap> WriteCocoIntersectionNumbers(G, C); ReadCocoIntersectionNumbers(G).numbers = numbers;
true
gap> WriteCocoFusions(G, [[[1, 2]]]); ReadCocoFusions(G);
[ [ [ 1, 2 ] ] ]
gap> FileString(G, "{0,1}10");; ReadCocoStructures(G);
[ rec( bound := 10, structure := rec( set := [ 1, 2 ] ) ) ]
gap> FileString(G, "2\n2\n1\n1\n1\n(1,2)5 dihedral\n");; presentation := ReadCocoPresentation(G);;
gap> Index(presentation.group, presentation.subgroup);
5
gap> STOP_TEST("released.tst");
