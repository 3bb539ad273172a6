#@local file, read, misread, square, cycle, mat, refuse
gap> START_TEST("printed.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> file := Filename(DirectoryTemporary(), "sample");;
gap> read := function(text)
>   FileString(file, text);
>   return ReadRelationMatrices(file);
> end;;
gap> misread := {expected, texts} -> Filtered(texts, text -> read(text) <> expected);;
gap> square := [[0, 1], [1, 0]];;
gap> cycle := [[0, 1, 2], [2, 0, 1], [1, 2, 0]];;

# Rows of digits
gap> read("0110\n1001\n1001\n0110\n");
[ [ [ 0, 1, 1, 0 ], [ 1, 0, 0, 1 ], [ 1, 0, 0, 1 ], [ 0, 1, 1, 0 ] ] ]
gap> read("12\n21\n");
[ [ [ 1, 2 ], [ 2, 1 ] ] ]

# What GAP prints, with its line breaks and ranges
gap> ForAll([1, 2, 25, 26, 81, 120], function(n)
>   mat := RelationMatrix(OrbitalConfiguration(CyclicGroup(IsPermGroup, n), n));
>   return ForAll([[mat], ["M := ", mat, ";\n"], ["return ", [mat], ";"]], function(parts)
>     CallFuncList(PrintTo, Concatenation([file], parts));
>     return ReadRelationMatrices(file) = [mat];
>   end);
> end);
true
gap> PrintTo(file, [[0 .. 2], [6, 4 .. 2], [1, 3 .. 5]]);
gap> ReadRelationMatrices(file);
[ [ [ 0, 1, 2 ], [ 6, 4, 2 ], [ 1, 3, 5 ] ] ]
gap> read("[[1\\\n2]]");
[ [ [ 12 ] ] ]

# Size lines and decimals
gap> misread([cycle], [
>   "3\n0 1 2\n2 0 1\n1 2 0\n",
>   "3\n\n0,1,2\n2,0,1\n1,2,0\n",
>   "3\n# rows\n0 1 2\n2 0 1\n1 2 0\n",
>   "3 3\n0 1 2\n2 0 1\n1 2 0\n",
>   "3,3\n\n0 1 2\n2 0 1\n1 2 0\n",
>   "3\n012\n201\n120\n",
>   "3 3\n012\n201\n120",
>   "012\n\n201\n\n120\n",
>   "(1) A cycle\nvalencies = [1, 2]\n0 1 2\n2 0 1\n1 2 0\n",
>   "0.000 1.000 2.000\n2.000 0.000 1.000\n1.000 2.000 0.000\n"]);
[  ]

# Tables of pandas and R
gap> misread([cycle], [
>   ",0,1,2\n0,0,1,2\n1,2,0,1\n2,1,2,0\n",
>   ",a,b,c\na,0,1,2\nb,2,0,1\nc,1,2,0\n",
>   "id,a,b,c\n1,0,1,2\n2,2,0,1\n3,1,2,0\n",
>   "0,1,2\n0,1,2\n2,0,1\n1,2,0\n",
>   "a,b,c\n0,1,2\n2,0,1\n1,2,0\n",
>   "   0  1  2\n0  0  1  2\n1  2  0  1\n2  1  2  0",
>   "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,2\n\"2\",2,0,1\n\"3\",1,2,0\n",
>   "\"\";\"a, b\";\"c\";\"d\"\n\"a, b\";0;1;2\n\"c\";2;0;1\n\"d\";1;2;0\n",
>   "\"V1\" \"V2\" \"V3\"\n\"1\" 0 1 2\n\"2\" 2 0 1\n\"3\" 1 2 0\n",
>   "     [,1] [,2] [,3]\n[1,] 0 1 2\n[2,] 2 0 1\n[3,] 1 2 0\n"]);
[  ]

# Python, JSON, numpy, Sage, Magma, Matlab and Mathematica
gap> misread([cycle], [
>   "[[0, 1, 2], [2, 0, 1], [1, 2, 0]]",
>   "((0, 1, 2), (2, 0, 1), (1, 2, 0))",
>   "[\n[\n0,\n1,\n2\n],\n[\n2,\n0,\n1\n],\n[\n1,\n2,\n0\n]\n]",
>   "[[0 1 2]\n [2 0 1]\n [1 2 0]]",
>   "[[0. 1. 2.]\n [2. 0. 1.]\n [1. 2. 0.]]",
>   "array([[0, 1, 2],\n [2, 0, 1],\n [1, 2, 0]], shape=(3, 3), dtype=uint8)",
>   "[[np.int64(0), 1, 2], [2, 0, 1], [1, 2, 0]]",
>   "[0 1 2]\n[2 0 1]\n[1 2 0]\n",
>   "matrix(ZZ, [[0, 1, 2], [2, 0, 1], [1, 2, 0]])",
>   "M := Matrix(IntegerRing(), 3, 3, \\[ 0, 1, 2, 2, 0, 1, 1, 2, 0 ]);",
>   "MatrixAlgebra(IntegerRing(), 3) ! [ 0, 1, 2, 2, 0, 1, 1, 2, 0 ]",
>   "[0 1 2;2 0 1;1 2 0]",
>   "% a cycle\nM = [0, 1, ...\n 2; 2, 0, 1\n 1, 2, 0];",
>   "M = [\n0 1 2\n2 0 1\n1 2 0\n];",
>   "M =\n Columns 1 through 2\n0 1\n2 0\n1 2\n Column 3\n2\n1\n0\n",
>   "(* a cycle *)\nm = {{0, 1, 2}, {2, 0,\n 1}, {1, 2, 0}};"]);
[  ]

# Lists of matrices
gap> misread([square, cycle], [
>   "[[[0, 1], [1, 0]], [[0, 1, 2], [2, 0, 1], [1, 2, 0]]]",
>   "A := [[0, 1], [1, 0]];; B := [[0, 1, 2], [2, 0, 1], [1, 2, 0]];",
>   "[array([[0, 1],\n [1, 0]]), array([[0, 1, 2], [2, 0, 1], [1, 2, 0]])]",
>   "[\n       [0 1 2]\n[0 1]  [2 0 1]\n[1 0], [1 2 0]\n]\n",
>   "[\n  [0 1]\n  [1 0],\n\n  [0 1 2]\n  [2 0 1]\n  [1 2 0]\n]\n",
>   "{[0 1;1 0], [0 1 2;2 0 1;1 2 0]}",
>   "2\n01\n10\n3\n012\n201\n120\n",
>   "2 2\n0 1\n1 0\n\n3 3\n0 1 2\n2 0 1\n1 2 0\n"]);
[  ]
gap> read("[\n[0 1]  [2 3]\n[4 5], [6 7]\n]\n");
[ [ [ 0, 1 ], [ 4, 5 ] ], [ [ 2, 3 ], [ 6, 7 ] ] ]

# Matrices of degree 1 are not taken for digits or sizes
gap> List(["10\n\n11\n", "2\n\n0\n\n1\n", "0\n\n2\n\n0 1\n1 0\n", "2 2\n0 1\n"], read)
>    = [[[[10]], [[11]]], [[[2]], [[0]], [[1]]], [[[0]], [[2]], square], [[[2, 2], [0, 1]]]];
true
gap> WriteRelationMatrices(file, [[[3]], cycle]);
gap> SetInfoHandler(InfoWarning, function(class, level, parts) Print(Last(parts), "\n"); end);
gap> ReadRelationMatrices(file) = [[[3]], cycle];
it is read as matrices as this package writes them, but format := "sized" reads it as matrices below their sizes
true
gap> SetInfoHandler(InfoWarning, DefaultInfoHandler);
gap> [ReadRelationMatrices(file : format := "rows"), ReadRelationMatrices(file : format := "sized")]
>    = [[[[3]], cycle], [cycle]];
true

# Ambiguous and damaged files
gap> refuse := function(text)
>   Print(ReplacedString(CLOSURES_Processes.errorOf({} -> read(text)),
>     Concatenation("Error, ReadRelationMatrices: <file> \"", file, "\""), "F"), "\n");
> end;;
gap> refuse("0\n1\n1\n0\n");
F, line 2: a line with one number is neither the size of a matrix below it nor set off by blank lines, as a 1 x 1 matrix must be
gap> refuse("10\n11\n12\n13\n");
F, line 3: the matrix has more rows than its 2 columns; format := "stacked" reads it as matrices in which blank lines mean nothing
gap> Perform(["0 1\n0 5\n1 2\n2 3\n3 4\n4 5", "1 1 0 0\n0 0 1 1\n\n1 0 1 0\n0 1 0 1", ",1,1\n1,0,1\n1,1,0",
>   ",,1,1\n,,1,1\n1,1,,\n1,1,,", "\t1\t1\n1\t0\t1\n1\t1\t0", "4\n++++\n+-+-\n++--\n+--+"], refuse);
F, line 3: the matrix has more rows than its 2 columns; format := "stacked" reads it as matrices in which blank lines mean nothing; ReadColoredGraphs reads it as an edge list on all numbers up to the largest
F, line 2: the matrix that begins in line 1 is cut off after 2 of 4 rows; format := "stacked" reads it as matrices in which blank lines mean nothing
F, line 1: the row has an empty cell
F, line 3: the row has an empty cell
F, line 1: the row has an empty cell
F, line 3: a relation number cannot be negative; ReadColoredGraphs takes signs
gap> refuse("0110\n1001\n");
F, line 2: the matrix that begins in line 1 is cut off after 2 of 4 rows
gap> refuse("4 4\n0 1 2\n2 0 1\n1 2 0\n");
F, line 2: the row has 3 entries, but the one in line 1 has 2
gap> refuse("2 2\n0 1\n1 0\n0 1\n");
F, line 4: the matrix has more rows than its 2 columns; ReadColoredGraphs reads it as an edge list on all numbers up to the largest
gap> refuse("0,1\n0,1\n1,0\n");
F, line 3: the matrix has more rows than its 2 columns; format := "table" reads it as a matrix below a header; ReadColoredGraphs reads it as an edge list on all numbers up to the largest
gap> refuse(",a,b\nb,0,1\na,1,0\n");
F, line 2: the rows and the columns have their labels in different orders
gap> refuse(",a,b\n1,0,1\n2,1,0\n3,1,1\n");
F, line 4: the matrix has more rows than its 2 columns
gap> refuse("V1,V2,V3\n1,0,2\n2,1,0\n");
F, line 3: the matrix that begins in line 2 is cut off after 2 of 3 rows; format := "table" reads it as a matrix below a header
gap> refuse(",p0,p1,p2\np0,1,9,\np1,2,3,\np2,5,3,\n");
F, line 2: 'p0' is not a relation number
gap> refuse("p0,0,1\np1,2,3\np2,5,3\n");
F, line 1: 'p0' is not a relation number
gap> refuse(",a,b\na,0,NA\nb,1,0\n");
F, line 2: 'NA' is not a relation number
gap> refuse("0,,1\n1,,0\n");
F, line 1: the row has an empty cell
gap> refuse("0,0;1,0\n1,0;0,0\n");
F, line 1: '0,0' has a decimal comma, or two delimiters are mixed
gap> refuse("0 1.000\n999 0\n");
F, line 1: the point in '1.000' may mark decimals or thousands, since other entries have no decimals; write the number without it; ReadColoredGraphs reads it as an edge list on all numbers up to the largest
gap> refuse("1.0e+03 *\n0 1.0000\n1.0000 0\n");
F, line 1: the entries are scaled by a common factor; print them as integers
gap> refuse("[[0 1 ... 1]\n [1 0 ... 1]]");
F, line 1: entries are left out at the dots; print the matrix in full
gap> refuse("[[0, 1],\n [1, 0],\n [0, 1],\n [1, 0]]");
F, line 3: the matrix has more rows than its 2 columns
gap> refuse("[[0, 1],\n [1, 0]");
F, line 1: the file is cut off inside a list that begins here
gap> refuse("[[0, 1], 1]");
F, line 1: the list that begins in line 1 is nested unevenly
gap> refuse("[[0, 1], [2, 0]] + 1");
F, line 1: '+' follows the list, but a file is not evaluated
gap> refuse("M := TransposedMat([[0, 1], [2, 0]]);");
F, line 1: 'M := TransposedMat([' begins no matrix
gap> refuse(ListWithIdenticalEntries(10 ^ 6, '['));
F, line 1: brackets may nest at most 32 deep

# Other formats
gap> refuse("1\n2\n\n4\n(0,0,0-1)(0,1,1-1)(1,0,1-1)(1,1,0-1)\n");
F: it is a COCO .nrs file (see ReadCocoIntersectionNumbers), and not a file of relation matrices
gap> refuse("1\n1\n\n1\n(0,0,0-1)\n");
F: it is a COCO .nrs file (see ReadCocoIntersectionNumbers), and not a file of relation matrices
gap> refuse("3\n1\n(0,1,2)\n");
F: it is a COCO .gen file (see ReadCocoGroup), and not a file of relation matrices
gap> refuse("2\n2\n1\n1\n1\n(1,2)5\n");
F: it is a COCO .rep file (see ReadCocoPresentation), and not a file of relation matrices
gap> refuse("\n(1,3)(4,5)\n");
F: it is a COCO .sub file (see ReadCocoFusions), and not a file of relation matrices
gap> refuse("(1,3)(4,5)\n");
F: it is a COCO .sub file (see ReadCocoFusions), and not a file of relation matrices
gap> refuse("(0)5/{0,1}10\n");
F: it is a COCO .str file (see ReadCocoStructures), and not a file of relation matrices
gap> refuse("IheA@GUAo\n");
F, line 1: 'IheA@GUAo' begins no matrix; ReadColoredGraphs reads it as graph6, sparse6 or digraph6
gap> refuse("c a path\np edge 3 2\ne 1 2\ne 2 3\n");
F, line 1: 'c a path' begins no matrix; ReadColoredGraphs reads it as DIMACS
gap> refuse("%%MatrixMarket matrix coordinate integer general\n3 3 2\n1 2 1\n2 3 1\n");
F: it is a Matrix Market file, and not a file of relation matrices

# A million lines with one number take a few bytes each in the kernel
gap> SetClosuresMemoryLimit(CLOSURES_MEMORY_IN_USE() + 16 * 10 ^ 6);
gap> refuse(Concatenation(ListWithIdenticalEntries(10 ^ 6, "7\n")));
F, line 2: a line with one number is neither the size of a matrix below it nor set off by blank lines, as a 1 x 1 matrix must be
gap> SetClosuresMemoryLimit(CLOSURES_MEMORY_IN_USE() + 150 * 10 ^ 6);
gap> Collected(read(Concatenation(ListWithIdenticalEntries(10 ^ 6, "7\n\n"))));
[ [ [ [ 7 ] ], 1000000 ] ]
gap> SetClosuresMemoryLimit(0);
gap> STOP_TEST("printed.tst");
