#@local file, read, failure, G, C, numbers, r, range, blocks, source, points, sets, meets
gap> START_TEST("coco.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> file := Filename(DirectoryTemporary(), "sample");;
gap> read := function(reader, text)
>   FileString(file, text);
>   return reader(file);
> end;;
gap> failure := function(reader, text)
>   Print(ReplacedString(CLOSURES_Processes.errorOf({} -> read(reader, text)), file, "F"), "\n");
> end;;

# Groups
gap> G := Group(Concatenation(GeneratorsOfGroup(PSL(2, 101)), [()]));;
gap> WriteCocoGroup(file, G, 103);
gap> [GeneratorsOfGroup(ReadCocoGroup(file)) = GeneratorsOfGroup(G),
>     Degree(OrbitalConfiguration(ReadCocoGroup(file))),
>     Maximum(List(SplitString(StringFile(file), "\n"), Length)) < 80];
[ true, 103, true ]
gap> read(ReadCocoGroup, "\357\273\277 4 \r\n\r\n2\r\n( 0, 1,* \r\n\r\n 2)\r\n\r\n(0,1) (2,3)");
Group([ (1,2,3), (1,2)(3,4) ])
gap> read(ReadCocoGroup, "2\n1\n(0,1)\n\032\032 \n\n");
Group([ (1,2) ])
gap> GeneratorsOfGroup(read(ReadCocoGroup, "2\n2\n(0,1)\n\n"));
[ (1,2), () ]
gap> GeneratorsOfGroup(read(ReadCocoGroup, "3\n3\n\n(0,1)\n\n\n"));
[ (), (1,2), () ]
gap> GeneratorsOfGroup(read(ReadCocoGroup, "5\n2\n1,2,3,4,0;\n0, 2,*\n1,3,4;\nThe group S5\n"));
[ (1,2,3,4,5), (2,3) ]
gap> failure(ReadCocoGroup, "3\n1\n(0,1)\nand also\n(1,2)\n");
Error, ReadCocoGroup: <file> "F", line 5: there are more generators than the 1 declared
gap> read(ReadCocoGroup, "12\n1\n(0,1*\n1)\n");
Group([ (1,12) ])

# COCO needs a generator also for the trivial group
gap> Set([TrivialGroup(IsPermGroup), Group([], ()), Group(()), SymmetricGroup(1)], function(G)
>   WriteCocoGroup(file, G, 3);
>   return StringFile(file);
> end);
[ "3\n1\n(0)\n" ]
gap> IsTrivial(read(ReadCocoGroup, "3\n0\n"));
true

# Intersection numbers and fusions, with several fibers
gap> C := OrbitalConfiguration(Group((1, 2, 3)(4, 5, 6)));;
gap> WriteCocoIntersectionNumbers(file, C);
gap> numbers := ReadCocoIntersectionNumbers(file);;
gap> [numbers.blockRanks, Length(numbers.numbers),
>     ForAll(numbers.numbers, e -> IntersectionNumber(C, e[1], e[2], e[3]) = e[4])];
[ [ 3, 3, 3, 3 ], 72, true ]
gap> WriteCocoFusions(file, FusionsOfConfiguration(numbers));
gap> List(ReadCocoFusions(file), f -> FusedConfiguration(C, f))
>    = List(FusionsOfConfiguration(C), f -> FusedConfiguration(C, f));
true
gap> WriteCocoIntersectionNumbers(file, CoherentClosure([[[1, 2]]], 3));
Error, WriteCocoIntersectionNumbers: the relations of <X> must be ordered by their fibers, with each diagonal first in its block

# Structures: points, pentagons, pairs of pairs and directed triangles
gap> G := CocoInducedGroup(SymmetricGroup(5), read(ReadCocoStructures,
>           "(0)5/C(0,1,2,3,4)[1,4]12/*\n\"{{0,1},{2,3}}10\"15/C(0,1,2)\n"));;
gap> OrbitLengths(G, [1 .. 52]);
[ 5, 12, 15, 20 ]
gap> CocoInducedGroup(SymmetricGroup(5), "{0,1}9");
Error, CocoInducedGroup: the orbit of structure 1 has more than 9 points
gap> CocoInducedGroup(SymmetricGroup(5), "{0,5}");
Error, CocoInducedGroup: structure 1 has a point beyond the 5 points of <G>

# Orbits that are known to be too long are not listed
gap> range := n -> JoinStringsWithSeparator(List([0 .. n - 1], String), ",");;
gap> blocks := DirectProduct(ListWithIdenticalEntries(12, SymmetricGroup(10)));;
gap> ForAll([[SymmetricGroup(30), Concatenation("(", range(10), ")")],
>   [SymmetricGroup(30), Concatenation("C(", range(10), ")")],
>   [Group(GeneratorsOfGroup(AlternatingGroup(300))), Concatenation("{", range(290), "}")],
>   [SymmetricGroup(30), "{{0,1},{2,3},{4,5},{6,7},{8,9},{10,11},{12,13}}"],
>   [PSL(7, 3), Concatenation("{", JoinStringsWithSeparator(List([1 .. 30] * 33, String)), "}")],
>   [blocks, "{0,10,20,30,40,50,60,70,80,90,100,110}"]],
>   call -> EndsWith(CLOSURES_Processes.errorOf({} -> CallFuncList(CocoInducedGroup, call)),
>                    "points, which is all that the memory limit allows"));
true

# No orbit is refused that just meets its bound
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> points := {} -> List([1 .. Random(source, 1, 4)], i -> Random(source, 1, 8));;
gap> sets := list -> rec(set := List(list, x -> rec(set := x)));;
gap> meets := {G, s, length} -> CLOSURES_Degree(CocoInducedGroup(G,
>   [rec(structure := s, bound := length)])) = length;;
gap> ForAll([SymmetricGroup(8), PGL(2, 7), WreathProduct(Group((1, 2)), SymmetricGroup(4)),
>   Group((1, 2, 3), (1, 2), (5, 6, 7, 8), (5, 6)), Group((1, 2, 3)(6, 7, 8))],
>   G -> ForAll([1 .. 25], function(_)
>     local all;
>     all := Set([1 .. 3], i -> Set(points()));
>     return meets(G, sets(all), OrbitLength(G, all, OnSetsSets))
>       and meets(G, rec(tuple := sets(all).set), OrbitLength(G, all, OnTuplesSets))
>       and meets(G, rec(set := List(all{[1]}, x -> rec(tuple := x))),
>                 OrbitLength(G, all[1], OnTuples));
>   end));
true

# Presentations
gap> r := read(ReadCocoPresentation, "2 generators\n1\n1\n1,2,-2\n2\n(2)3\n((1,2))5  A5\n");;
gap> [Size(r.group), Size(r.subgroup)];
[ 60, 2 ]

# Damaged files
gap> failure(ReadCocoGroup, "3\n2\n(0,1)\n");
Error, ReadCocoGroup: <file> "F", line 4: expected a generator, but the file is cut off
gap> failure(ReadCocoGroup, "3\n1\n(0,*\n3)\n");
Error, ReadCocoGroup: <file> "F", line 4: expected a point from 0 to 2, but found '3)'
gap> failure(ReadCocoGroup, "3\n1\n(0,1)(1,2)\n");
Error, ReadCocoGroup: <file> "F", line 3: 1 occurs twice
gap> failure(ReadCocoGroup, "3\n1\n1,0;\n");
Error, ReadCocoGroup: <file> "F", line 3: there are 2 images for 3 points
gap> failure(ReadCocoGroup, "3\n1\n1,1,0;\n");
Error, ReadCocoGroup: <file> "F", line 3: 1 occurs twice
gap> failure(ReadCocoGroup, "3\n1\n1,2,0\n");
Error, ReadCocoGroup: <file> "F", line 3: expected ',' or ';', but the line ends
gap> failure(ReadCocoGroup, "3\n1\n(0,1)\n(1,2)\n");
Error, ReadCocoGroup: <file> "F", line 4: there are more generators than the 1 declared
gap> failure(ReadCocoGroup, "3\n\n2\n\n(0,1)\n\n");
Error, ReadCocoGroup: <file> "F", line 7: expected a generator, but the file is cut off
gap> failure(ReadCocoGroup, "3\n2\n\n\n(0,1)\n");
Error, ReadCocoGroup: <file> "F", line 6: there are 1 of 2 generators, and too many empty lines to stand for the others
gap> failure(ReadCocoFusions, "(1,2\n");
Error, ReadCocoFusions: <file> "F", line 1: expected ',' or ')', but the line ends
gap> failure(ReadCocoStructures, ListWithIdenticalEntries(10 ^ 5, '{'));
Error, ReadCocoStructures: <file> "F", line 1: brackets may nest at most 64 deep
gap> failure(ReadCocoPresentation, "1\n0\n0\n1\n(((1)999)999)999\n");
Error, ReadCocoPresentation: <file> "F", line 5: the file expands to more than 1000000 items
gap> failure(ReadCocoIntersectionNumbers, "1\n2\n\n4\n(0,0,0-1)(0,1,1-1)(1,0,1-1)(1,1,0-2)\n");
Error, ReadCocoIntersectionNumbers: <file> "F", line 6: the file is incomplete or wrong: the numbers p(1, j; 1) must add up to 2
gap> STOP_TEST("coco.tst");
