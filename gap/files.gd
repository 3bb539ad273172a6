#! @Chapter Files
#! @ChapterLabel files

#! Files are parsed, never evaluated. The readers take zipped files, any end of
#! line, a byte-order mark and UTF-16. An error names the file and the line. A
#! writer replaces a file only once the new one is complete, and zips it if its
#! name ends in <F>.gz</F>.

#! @Section Relation matrices

#! A file holds any number of square matrices, in one of three formats.
#! <List>
#! <Mark><C>"rows"</C></Mark>
#! <Item>A line for each row. Spaces, tabs, commas, semicolons, quotes and square
#! brackets separate the entries. Blank lines, text from <C>#</C> on, and titles
#! above a matrix are skipped.</Item>
#! <Mark><C>"code"</C></Mark>
#! <Item>A line for each matrix, row after row, with relation <M>r</M> as the byte
#! <M>33 + r</M>. The catalogs of Hanaki and Miyamoto and of Ziv-Av come so with
#! <Package>COCO2P</Package>. The relations count from 0 without gaps, to at
#! most 222, and none lies both on and off the diagonal.</Item>
#! <Mark><C>"wl"</C></Mark>
#! <Item>The lines <C>order</C> <M>n</M> and <C>dimension 2</C>, then the entries,
#! as in Reichard's programs.</Item>
#! </List>

#! @Arguments file, mats
#! @Description
#! Writes a list of matrices or configurations. A name that ends in <F>.g7</F> or
#! <F>.wl</F>, before any <F>.gz</F>, gives <C>"code"</C> or <C>"wl"</C>, and any
#! other <C>"rows"</C>. The option <C>format</C> overrides the name.
#! @BeginExampleSession
#! gap> file := Filename(DirectoryTemporary(), "schemes.g7");;
#! gap> WriteRelationMatrices(file, [OrbitalConfiguration(Group((1,2,3))),
#! >                                 [[0, 1], [1, 0]]]);
#! gap> Print(StringFile(file));
#! !"##!""#!
#! !""!
#! @EndExampleSession
DeclareGlobalFunction("WriteRelationMatrices");

#! @Arguments file
#! @Description
#! The list of the matrices in a file, whose content shows the format. They need
#! not be coherent.
#! @BeginExampleSession
#! gap> ReadRelationMatrices(file);
#! [ [ [ 0, 1, 2 ], [ 2, 0, 1 ], [ 1, 2, 0 ] ], [ [ 0, 1 ], [ 1, 0 ] ] ]
#! @EndExampleSession
DeclareGlobalFunction("ReadRelationMatrices");
