#! @Chapter Files
#! @ChapterLabel files

#! This chapter exchanges relation matrices, graphs and groups with other programs, among them
#! nauty and COCO. The following holds for all its functions.
#! <P/>
#! A file that is read is only parsed, and never evaluated as &GAP; code. The readers accept
#! files compressed by gzip, any convention for the end of a line, a byte-order mark, and
#! UTF-16. An error names the file and the line.
#! <P/>
#! A writer replaces an existing file only once the new one is complete, and compresses it if
#! its name ends in <F>.gz</F>. If the name is a symbolic link, it writes to the target of the
#! link, even if that does not exist yet. The folder must exist.

#! @Section How the layout of a file is found
#! @SectionLabel layouts

#! <Ref Func="ReadRelationMatrices"/> and <Ref Func="ReadColoredGraphs"/> go by the content of a
#! file, not by its name. Each <E>layout</E> that they know is a grammar that must account for
#! every line. A file is read if all layouts that accept it give the same result. Otherwise the
#! error names the readings, and the option <C>format</C> picks one by the name of its layout.
#! <P/>
#! There is one exception. What this package writes must read back, so a file that is spaced
#! exactly as in the format <C>"rows"</C> below is always read in that format. If another layout
#! gives another result, a warning names it. This concerns a size that stands above a blank line,
#! and edge lists with as many lines as columns. Warnings are printed at level 1 of
#! <C>InfoWarning</C>.
#! <P/>
#! Comments run from <C>#</C> to the end of a line, or fill a line that begins with <C>%</C>. A
#! <E>title</E> is a line that has a word, is not mostly numbers, and holds no nested list. Titles
#! may stand above the data, but not below it.

#! @Section Relation matrices

#! A file holds any number of square matrices, in one of three formats.
#! <List>
#! <Mark><C>"rows"</C></Mark>
#! <Item>There is a line for each row, and a blank line between two matrices.
#! Section&nbsp;<Ref Sect="Section_printed"/> lists the variants that can be read too.</Item>
#! <Mark><C>"code"</C></Mark>
#! <Item>There is a line for each matrix. It holds the entries row after row, with the relation
#! <M>r</M> written as the byte <M>33 + r</M>. <Package>COCO2P</Package> ships the catalogs of
#! Hanaki and Miyamoto and of Ziv-Av in this format. The relations must count from 0 without
#! gaps, up to at most 222, and none may lie both on and off the diagonal.</Item>
#! <Mark><C>"wl"</C></Mark>
#! <Item>The lines <C>order</C> <M>n</M> and <C>dimension 2</C> are followed by the entries.
#! Reichard's programs use this format.</Item>
#! </List>

#! @Arguments file, mats
#! @Description
#! Writes the list <A>mats</A> of matrices or configurations to the file with the name
#! <A>file</A>. The ending of the name, before any <F>.gz</F>, chooses the format: <F>.g7</F>
#! gives <C>"code"</C>, <F>.wl</F> gives <C>"wl"</C>, and any other ending gives <C>"rows"</C>.
#! The option <C>format</C> overrides that choice.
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
#! The list of the matrices in <A>file</A>. The option <C>format</C> may name its layout:
#! one of the three formats above, or one from Section&nbsp;<Ref Sect="Section_printed"/>.
#! The matrices need not be coherent; pass them to <Ref Func="CoherentConfiguration"/>
#! or <Ref Func="CoherentClosure"/> to get configurations.
#! @BeginExampleSession
#! gap> ReadRelationMatrices(file);
#! [ [ [ 0, 1, 2 ], [ 2, 0, 1 ], [ 1, 2, 0 ] ], [ [ 0, 1 ], [ 1, 0 ] ] ]
#! @EndExampleSession
DeclareGlobalFunction("ReadRelationMatrices");

#! @Section Matrices from other programs
#! @SectionLabel printed

#! <Ref Func="ReadRelationMatrices"/> also reads matrices as other programs print them. A file may
#! hold several, in one layout. An entry must be a whole number below <M>2^{32}</M>, but may be
#! written as <C>2.</C>, <C>2.000</C> or <C>2e+00</C>.
#! <Table Align="lll">
#! <Row><Item>Layout</Item><Item>Form</Item><Item>Details</Item></Row><HorLine/>
#! <Row><Item><C>"rows"</C></Item><Item>Rows</Item>
#! <Item>Spaces, tabs, commas or semicolons between entries</Item></Row>
#! <Row><Item></Item><Item>Rows of digits</Item>
#! <Item><C>0110</C>, a digit for each entry</Item></Row>
#! <Row><Item></Item><Item>Sage, Magma</Item><Item>Rows <C>[0 1]</C></Item></Row>
#! <Row><Item></Item><Item>Matlab</Item><Item>Blocks of columns</Item></Row>
#! <Row><Item><C>"sized"</C></Item><Item>Size line</Item>
#! <Item><C>5</C> or <C>5 5</C> above such rows</Item></Row>
#! <Row><Item><C>"stacked"</C></Item><Item>Rows</Item>
#! <Item>Blank lines mean nothing; only by the option</Item></Row>
#! <Row><Item><C>"table"</C></Item><Item>pandas, R</Item>
#! <Item>A header row and a column of labels</Item></Row>
#! <Row><Item></Item><Item>pandas</Item><Item>The header <C>0,1,2,...</C> and no labels</Item></Row>
#! <Row><Item><C>"lists"</C></Item><Item>&GAP;, Python, JSON</Item>
#! <Item>Nested lists, tuples and ranges</Item></Row>
#! <Row><Item></Item><Item>numpy</Item><Item><C>[[0 1] [1 0]]</C>, or <C>array(...)</C></Item></Row>
#! <Row><Item></Item><Item>Sage, Magma</Item><Item><C>Matrix(...)</C></Item></Row>
#! <Row><Item></Item><Item>Matlab</Item><Item><C>[0 1; 1 0]</C></Item></Row>
#! <Row><Item></Item><Item>Mathematica</Item><Item><C>{{0, 1}, {1, 0}}</C></Item></Row>
#! <Row><Item><C>"sage"</C></Item><Item>Sage, Magma</Item>
#! <Item>A printed list of matrices</Item></Row>
#! </Table>
#! The rows of a matrix must be evenly spaced, and a wider gap, a title, a comment or a size line
#! must part it from a next one of the same degree.
#! Nested lists may have line breaks anywhere, and may follow <C>M :=</C>, <C>M =</C> or
#! <C>return</C>. A list of matrices gives all its members, also where Sage prints them side by
#! side. The labels of the rows and columns of a table are dropped.
#! @BeginExampleSession
#! gap> FileString(file, "3\n011\n101\n110\n");;
#! gap> ReadRelationMatrices(file);
#! [ [ [ 0, 1, 1 ], [ 1, 0, 1 ], [ 1, 1, 0 ] ] ]
#! gap> FileString(file, ",a,b\na,0,1\nb,1,0\n");;
#! gap> ReadRelationMatrices(file);
#! [ [ [ 0, 1 ], [ 1, 0 ] ] ]
#! @EndExampleSession

#! A number <M>n &gt; 1</M> between blank lines is a size line if an <M>n \times n</M> matrix
#! follows and the file opens with a size line. Otherwise it is a <M>1 \times 1</M> matrix. But
#! <C>5</C>, one blank line, and five rows with single spaces is how
#! <Ref Func="WriteRelationMatrices"/> writes two matrices. Such a file gives two and a warning,
#! unless the option <C>format</C> is <C>"rows"</C> for two or <C>"sized"</C> for one.
#! @BeginExampleSession
#! gap> FileString(file, "2\n\n0 1\n1 0\n");;
#! gap> ReadRelationMatrices(file : format := "sized");
#! [ [ [ 0, 1 ], [ 1, 0 ] ] ]
#! @EndExampleSession

#! The following are errors, because they can be read in two ways or have lost entries:
#! <List>
#! <Item>adjacent lines with one number each that are not a square of digits;</Item>
#! <Item><C>1.000</C> beside an entry from 100 to 999 without decimals, where the point may
#! mark thousands;</Item>
#! <Item>decimal commas, empty cells, a common scale factor, and dots for entries that are
#! left out;</Item>
#! <Item>the header <C>0,1</C> without a column of labels, which may be an edge, and labels whose
#! order differs between the rows and the columns;</Item>
#! <Item>an expression that would have to be evaluated, such as a transposed list.</Item>
#! </List>
#! If the file is one of COCO's, holds graphs, is in the Matrix Market format or is binary, the
#! error says so. Matrices with negative entries are read by <Ref Func="ReadColoredGraphs"/>.
