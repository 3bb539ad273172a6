#@local folder, file, mats, read, clean, failure, wide, text, path, shell
gap> START_TEST("files.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> folder := DirectoryTemporary();;
gap> file := Filename(folder, "sample");;
gap> read := function(text)
>   FileString(file, text);
>   return ReadRelationMatrices(file);
> end;;
gap> failure := text -> ReplacedString(
>   CLOSURES_Processes.errorOf({} -> read(text)), file, "F");;

# Round trips, up to relation 195
gap> mats := [[[0]], [[2, 0], [1, 3]],
>             RelationMatrix(OrbitalConfiguration(Group(()), 14))];;
gap> ForAll(["a.txt", "a.g7", "a.wl", "a.gz", "a.g7.gz", "a b;$(c).wl.gz"], function(name)
>   WriteRelationMatrices(Filename(folder, name), mats);
>   return ReadRelationMatrices(Filename(folder, name)) = mats;
> end);
true
gap> WriteRelationMatrices(file, mats{[1, 2]} : format := "wl");
gap> StringFile(file);
"order 1\ndimension 2\n0\norder 2\ndimension 2\n2 0\n1 3\n"
gap> WriteRelationMatrices(file, []);
gap> ReadRelationMatrices(file);
[  ]

# Forms that people save
gap> clean := [[[0, 1], [1, 0]], [[0, 1, 2], [2, 0, 1], [1, 2, 0]]];;
gap> text := "0 1\n1 0\n\n0 1 2\n2 0 1\n1 2 0\n";;
gap> wide := {text, swap} -> Concatenation(List(text, c -> Permuted([c, '\000'], swap)));;
gap> Filtered([text, ReplacedString(text, "\n", "\r\n"), ReplacedString(text, "\n", "\r"),
>   ReplacedString(text, " ", "\t"), ReplacedString(text, " ", ", "),
>   ReplacedString(text, "\n", "\n\n"), ReplacedString(text, "\n\n", "\n# No. 2\n"),
>   ReplacedString(text, "\n\n", "\n"), Chomp(text), ReplacedString(text, "2", "2.0e+00"), Concatenation("\357\273\277", text),
>   Concatenation("\377\376", wide(text, ())), Concatenation("\376\377", wide(text, (1, 2))),
>   wide(text, ()), Concatenation("Schemes of order 2 and 3\n", text),
>   Concatenation("2\n", text), Concatenation("Sch\351mas!\n", text),
>   "[ [ 0, 1 ],\n  [ 1, 0 ] ],\n[ [ 0, 1, 2 ],\n[ 2, 0, 1 ],\n[ 1, 2, 0 ] ]\n",
>   "\357\273\277My schemes\r\n\r\n!\"\"!\r\n# second\r\n!\"##!\"\"#!",
>   "Title\norder 2\r\ndimension 2\r\n0,1,1,0\norder 3\ndimension 2\n0 1 2 2 0\n1 1 2 0"],
>   text -> read(text) <> clean);
[  ]

# Damaged files
gap> Perform(["0 1 2\n2 0\n1 2 0\n", "0 1 2\n2 0 1\n", "0 1\n1 x\n", "0 1\n1 0.5\n",
>   "0 1 2\n2 0 1\n\n0 1 2\n2 0 1\n1 2 0\n", "0 1\n1 99999999999\n", "Print(1);\n",
>   "!\"\"!\n!\"##!\n", "!\"##!\"\"#!\n!\"##\n", "order 2\ndimension 2\n0 1 1\n",
>   "order 2\ndimension 3\n0\n", "\037\213\010\000\000", "", "NA 1 2\n"], function(text)
>   Print(failure(text), "\n");
> end);
Error, ReadRelationMatrices: <file> "F", line 2: the row has 2 entries, but the one in line 1 has 3
Error, ReadRelationMatrices: <file> "F", line 2: the matrix that begins in line 1 is cut off after 2 of 3 rows; ReadColoredGraphs reads it as an edge list on all numbers up to the largest
Error, ReadRelationMatrices: <file> "F", line 2: 'x' is not a relation number
Error, ReadRelationMatrices: <file> "F", line 2: '0.5' is not a relation number
Error, ReadRelationMatrices: <file> "F", line 2: the matrix that begins in line 1 is cut off after 2 of 3 rows
Error, ReadRelationMatrices: <file> "F", line 2: '99999999999' is not a relation number
Error, ReadRelationMatrices: <file> "F", line 1: 'Print(1)' begins no matrix
Error, ReadRelationMatrices: <file> "F", line 2: the line is ragged or cut off: it has 5 characters
Error, ReadRelationMatrices: <file> "F", line 2: the line is damaged or cut off: in the one-line code no relation lies both on and off the diagonal
Error, ReadRelationMatrices: <file> "F", line 3: the matrix that begins in line 1 is cut off after 3 of 4 entries
Error, ReadRelationMatrices: <file> "F", line 2: 'dimension 2' must follow the order
Error, ReadRelationMatrices: <file> "F", line 1: the zipped data is cut off or damaged (unexpected end of file)
Error, ReadRelationMatrices: <file> "F", line 1: the file is empty
Error, ReadRelationMatrices: <file> "F", line 1: 'NA' is not a relation number
gap> ReplacedString(CLOSURES_Processes.errorOf(
>   {} -> ReadRelationMatrices(Filename(folder, "none"))), Filename(folder, ""), "");
"Error, ReadRelationMatrices: <file> \"none\": No such file or directory (os error 2)"

# A failed write leaves the old file whole
gap> FileString(file, text);;
gap> WriteRelationMatrices(file, [[[0]], [[0, 1], [1]]]);
Error, WriteRelationMatrices: <mats[2]> must be square, but row 2 is not a list of 2 entries
gap> WriteRelationMatrices(file, [[[0]], [[0, 300], [300, 0]]] : format := "code");
Error, WriteRelationMatrices: <mats>[2] cannot be written: the one-line code holds only the relations 0 to 222
gap> CLOSURES_Processes.dropOptions();
gap> PositionSublist(CLOSURES_Processes.output(GAPInfo.PackagesLoaded.closures[1],
>   "trap '' XFSZ; ulimit -f 8", Concatenation("LoadPackage(\"closures\", false);;",
>   "WriteRelationMatrices(\"", file, "\", [IdentityMat(300)]);")), "too large") <> fail;
true
gap> [StringFile(file) = text, Filtered(DirectoryContents(folder), x -> StartsWith(x, ".c"))];
[ true, [  ] ]

# Symbolic links stay links, and a missing folder is named
gap> path := name -> Filename(folder, name);;
gap> shell := command -> Process(folder, Filename(DirectoriesSystemPrograms(), "sh"),
>   InputTextNone(), OutputTextNone(), ["-c", command]);;
gap> shell("mkdir d && ln -s d/next link && ln -s new d/next && ln -s loop loop && ln -s no/a lost");
0
gap> WriteRelationMatrices(path("link"), [[[7]]]);
gap> [shell("test -L link && test -L d/next"), StringFile(path("d/new"))];
[ 0, "7\n" ]
gap> WriteCocoGroup(path("link"), Group((1, 2)));
gap> [shell("test -L link && test -L d/next"), StringFile(path("d/new"))];
[ 0, "2\n1\n(0,1)\n" ]
gap> Perform(["no/a", "lost", "sample/a", "no/", "loop", "d"], function(name)
>   Print(ReplacedString(CLOSURES_Processes.errorOf(
>     {} -> WriteRelationMatrices(path(name), [])), path(""), ""), "\n");
> end);
Error, WriteRelationMatrices: <file> "no/a": the folder "no" does not exist
Error, WriteRelationMatrices: <file> "lost": the folder "no" does not exist
Error, WriteRelationMatrices: <file> "sample/a": the folder "sample" does not exist
Error, WriteRelationMatrices: <file> "no/": the folder "no/" does not exist
Error, WriteRelationMatrices: <file> "loop": its symbolic links form a loop
Error, WriteRelationMatrices: <file> "d": it is not a regular file that may be written
gap> shell("test -L lost && test -L loop && rm link lost loop");
0
gap> STOP_TEST("files.tst");
