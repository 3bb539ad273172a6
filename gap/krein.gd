#! @Chapter Eigenvalues and characters

#! @Section Krein numbers

#! The adjacency algebra of a commutative scheme has a basis of primitive idempotents
#! <M>E_0, E_1, \dots</M>, which are the projections onto the common eigenspaces. They count
#! from 0, so that <M>E_i</M> belongs to the row <M>i + 1</M> of the first eigenmatrix. The
#! algebra is also closed under the entrywise product of matrices, and the <E>Krein numbers</E>
#! describe that product in this basis. They are computed from the eigenmatrices in &GAP;'s own
#! arithmetic, which is slow if the values have a large conductor.

#! @Arguments X, i, j, k
#! @Description
#! The Krein number <M>q_{ij}^k</M> of the commutative scheme <A>X</A>. It is the coefficient of
#! <M>E_k</M> in the entrywise product of <M>E_i</M> and <M>E_j</M>, multiplied by the degree of
#! <A>X</A>.
#! @BeginExampleSession
#! gap> KreinNumber(petersen, 1, 1, 2);
#! 20/9
#! @EndExampleSession
DeclareGlobalFunction("KreinNumber");

#! @Arguments X
#! @Description
#! All Krein numbers of the commutative scheme <A>X</A>, as a list of matrices whose entry
#! <C>[i + 1][j + 1][k + 1]</C> is <M>q_{ij}^k</M>.
#! @BeginExampleSession
#! gap> KreinMatrices(petersen)[2];
#! [ [ 0, 1, 0 ], [ 4, 2/9, 20/9 ], [ 0, 25/9, 16/9 ] ]
#! @EndExampleSession
DeclareAttribute("KreinMatrices", IsCoherentConfiguration);

#! @Section Polynomial schemes

#! A scheme is <E>P-polynomial</E> if its relations are the distance relations of a connected
#! graph, which is then called <E>distance-regular</E>. It is <E>Q-polynomial</E> if its
#! idempotents can be ordered so that the <M>i</M>-th is a polynomial of degree <M>i</M> in the
#! first, under the entrywise product. Places in an ordering count from 0. Only symmetric
#! schemes count as polynomial here, so any other configuration has no ordering of either kind.

#! @Arguments X
#! @Description
#! The sorted list of those orderings of the relations of <A>X</A> in which the relation at the
#! place <M>i</M> holds the pairs at distance <M>i</M> in a distance-regular graph. The edges of
#! that graph are the relation at the place 1.
#! @BeginExampleSession
#! gap> PPolynomialOrderings(petersen);
#! [ [ 0, 1, 2 ], [ 0, 2, 1 ] ]
#! @EndExampleSession
DeclareAttribute("PPolynomialOrderings", IsCoherentConfiguration);

#! @Arguments X
#! @Description
#! The intersection array <M>[[b_0, \dots, b_{d-1}], [c_1, \dots, c_d]]</M> for the first
#! P-polynomial ordering of <A>X</A>, or <K>fail</K> if there is none. Here <M>d</M> is the
#! diameter of the graph. A vertex at distance <M>i</M> from a given one has <M>b_i</M>
#! neighbors at distance <M>i + 1</M> and <M>c_i</M> neighbors at distance <M>i - 1</M>.
#! <P/>
#! The graph is the relation <C>PPolynomialOrderings(X)[1][2]</C>, the one with the least number
#! whose distances give the scheme. In the example it is the complement of the Petersen graph. So
#! for the coherent closure of a graph, the array may be that of another graph. Pass the graph
#! itself to get its own array (Section&nbsp;<Ref Sect="Section_distances"/>).
#! @BeginExampleSession
#! gap> IntersectionArray(petersen);
#! [ [ 6, 2 ], [ 1, 4 ] ]
#! @EndExampleSession
DeclareAttribute("IntersectionArray", IsCoherentConfiguration);

#! @Arguments X
#! @Description
#! The sorted list of those orderings of the idempotents of <A>X</A> in which the idempotent at
#! the place <M>i</M> is a polynomial of degree <M>i</M> in the one at the place 1, under the
#! entrywise product.
#! @BeginExampleSession
#! gap> QPolynomialOrderings(petersen);
#! [ [ 0, 1, 2 ], [ 0, 2, 1 ] ]
#! @EndExampleSession
DeclareAttribute("QPolynomialOrderings", IsCoherentConfiguration);

#! @Arguments X
#! @Description
#! The Krein array for the first Q-polynomial ordering of <A>X</A>, or <K>fail</K> if there is
#! none. It has the form of the intersection array, with the Krein numbers <M>q_{1,i+1}^i</M>
#! for <M>b_i</M> and <M>q_{1,i-1}^i</M> for <M>c_i</M>, where the idempotents are numbered by
#! that ordering.
#! @BeginExampleSession
#! gap> KreinArray(petersen);
#! [ [ 4, 25/9 ], [ 1, 20/9 ] ]
#! @EndExampleSession
DeclareAttribute("KreinArray", IsCoherentConfiguration);
