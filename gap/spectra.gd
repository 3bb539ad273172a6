#! @Chapter Eigenvalues and characters
#! @ChapterLabel spectra

#! This chapter computes the spectra of the relations of a configuration. Their adjacency
#! matrices span the <E>adjacency algebra</E>. The functions find its irreducible characters,
#! and for a commutative scheme also the eigenmatrices and the Krein numbers, with the
#! conventions of Bannai and Ito. All values are exact rationals or cyclotomic numbers.
#! <P/>
#! All of this depends only on the intersection numbers. So wherever no points are needed,
#! <A>X</A> may also be a record from <Ref Func="ReadCocoIntersectionNumbers"/>. The rank must
#! be at most 4096, and the time grows as the cube of the rank.
#! Section&nbsp;<Ref Sect="Section_characters"/> gives the method and its limits. If a value
#! lies in no cyclotomic field, the call ends in an error that says so.
#! <P/>
#! The numbers in a record must obey the laws of an adjacency algebra, but need not come from a
#! configuration. So the functions can test whether parameters are feasible: a multiplicity that
#! is no integer, or a negative Krein number, shows that no scheme has them.

#! @Section Characters

#! @Arguments X
#! @Description
#! A record with two components. <C>characters</C> is the list of the irreducible characters of
#! the adjacency algebra of <A>X</A>. Each is a row, whose entry <M>r + 1</M> is its value on
#! the adjacency matrix of the relation <M>r</M>. <C>multiplicities</C> tells how often each
#! character occurs in the action of the algebra on the points. The configuration need not be
#! commutative, and may have several fibers.
#! <P/>
#! The first row is the <E>principal character</E>, whose value on each relation inside a fiber
#! is the valency. The others follow by increasing degree. Two characters of the same degree are
#! ordered by the first relation on which they differ: the value with the greater real part
#! comes first, and for equal real parts the one with the greater imaginary part.
#! <P/>
#! <C>Display</C> shows the multiplicities in the column <C>m</C>, and abbreviates irrational
#! values as in the character table of a group.
#! @BeginExampleSession
#! gap> pentagon := OrbitalConfiguration(
#! >      DihedralGroup(IsPermGroup, 10));;
#! gap> Display(CharacterTableOfConfiguration(pentagon));
#!     m   0  1  2
#! X.1 1   1  2  2
#! X.2 2   1  A *A
#! X.3 2   1 *A  A
#!
#! A = E(5)+E(5)^4
#!   = (-1+Sqrt(5))/2 = b5
#! gap> star := CoherentClosure([[[1, 2], [1, 3], [1, 4]]], 4);;
#! gap> CharacterTableOfConfiguration(star).characters;
#! [ [ 1, 1, 2, 0, 0 ], [ 0, 1, -1, 0, 0 ] ]
#! @EndExampleSession
DeclareAttribute("CharacterTableOfConfiguration", IsCoherentConfiguration);

#! @Arguments X
#! @Description
#! The multiplicities of the irreducible characters of <A>X</A>, in the order of the character
#! table. For a commutative scheme they are the dimensions of the common eigenspaces of the
#! adjacency matrices.
#! @BeginExampleSession
#! gap> Multiplicities(pentagon);
#! [ 1, 2, 2 ]
#! @EndExampleSession
#! The next record has the numbers <M>[i, j, k, p_{ij}^k]</M> of a strongly regular graph with the
#! parameters <M>(22, 7, 0, 3)</M>. Its multiplicities show that there is no such graph.
#! @BeginExampleSession
#! gap> Multiplicities(rec(transposed := [0, 1, 2], numbers := [
#! >      [0,0,0,1], [0,1,1,1], [0,2,2,1], [1,0,1,1], [2,0,2,1],
#! >      [1,1,0,7], [1,1,2,3], [1,2,1,6], [2,1,1,6], [1,2,2,4],
#! >      [2,1,2,4], [2,2,0,14], [2,2,1,8], [2,2,2,9]]));
#! [ 1, 77/5, 28/5 ]
#! @EndExampleSession
DeclareAttribute("Multiplicities", IsCoherentConfiguration);

#! @Section Eigenmatrices

#! Except for <C>InnerDistribution</C>, the functions of this section need a commutative scheme.

#! @Arguments X
#! @Description
#! The matrix <M>P</M> whose rows are the irreducible characters of <A>X</A>, in the order of
#! the character table. Its first row holds the valencies, and its column <M>r + 1</M> holds the
#! eigenvalues of the relation <M>r</M>.
#! @BeginExampleSession
#! gap> petersen := OrbitalConfiguration(Action(SymmetricGroup(5),
#! >      Combinations([1 .. 5], 2), OnSets));;
#! gap> FirstEigenmatrix(petersen);
#! [ [ 1, 6, 3 ], [ 1, 1, -2 ], [ 1, -2, 1 ] ]
#! @EndExampleSession
DeclareAttribute("FirstEigenmatrix", IsCoherentConfiguration);

#! @Arguments X
#! @Description
#! The matrix <M>Q</M> with <M>PQ = nI</M>, where <M>P</M> is the first eigenmatrix and <M>n</M>
#! is the degree of <A>X</A>. Its row <M>r + 1</M> belongs to the relation <M>r</M>, and its
#! columns belong to the rows of <M>P</M>.
#! @BeginExampleSession
#! gap> SecondEigenmatrix(petersen);
#! [ [ 1, 4, 5 ], [ 1, 2/3, -5/3 ], [ 1, -8/3, 5/3 ] ]
#! @EndExampleSession
DeclareAttribute("SecondEigenmatrix", IsCoherentConfiguration);

#! @Arguments X, points
#! @Description
#! The list that gives, for each relation of <A>X</A>, the number of its pairs with both ends
#! among the <A>points</A>, divided by the number of those points.
#! @BeginExampleSession
#! gap> InnerDistribution(petersen, [1, 2, 3, 4]);
#! [ 1, 3, 0 ]
#! @EndExampleSession
DeclareOperation("InnerDistribution", [IsCoherentConfiguration, IsObject]);

#! @Arguments X, a
#! @Description
#! The vector <M>aQ</M>, where <M>Q</M> is the second eigenmatrix of <A>X</A>, and <A>a</A> has
#! an entry for each relation. If <A>a</A> is the inner distribution of a set of points, then no
#! entry of the result is negative. These are the inequalities of Delsarte.
#! @BeginExampleSession
#! gap> MacWilliamsTransform(petersen, [1, 3, 0]);
#! [ 4, 6, 0 ]
#! @EndExampleSession
DeclareOperation("MacWilliamsTransform", [IsCoherentConfiguration, IsObject]);
