#@local file, read, failure, G, C, numbers, r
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
gap> failure(ReadCocoFusions, "(1,2\n");
Error, ReadCocoFusions: <file> "F", line 1: expected ',' or ')', but the line ends
gap> failure(ReadCocoStructures, ListWithIdenticalEntries(10 ^ 5, '{'));
Error, ReadCocoStructures: <file> "F", line 1: brackets may nest at most 64 deep
gap> failure(ReadCocoPresentation, "1\n0\n0\n1\n(((1)999)999)999\n");
Error, ReadCocoPresentation: <file> "F", line 5: the file expands to more than 1000000 items
gap> failure(ReadCocoIntersectionNumbers, "1\n2\n\n4\n(0,0,0-1)(0,1,1-1)(1,0,1-1)(1,1,0-2)\n");
Error, ReadCocoIntersectionNumbers: <file> "F", line 6: the file is incomplete or wrong: the numbers p(1, j; 1) must add up to 2
gap> STOP_TEST("coco.tst");
