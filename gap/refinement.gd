#! @Chapter Coherent configurations

#! @Section The coherent closure

#! The <E>coherent closure</E> of some binary relations, such as the edges of a graph, is the
#! coarsest configuration in which each of them is a union of relations. It has the same
#! automorphisms as the given relations.

#! @Arguments x[, n_or_colors]
#! @Description
#! The coherent closure of <A>x</A>, computed by the algorithm of Weisfeiler and Leman. The
#! input <A>x</A> is one of the following.
#! <List>
#! <Item>a square matrix of labels, which may be any objects that &GAP; can sort. The pairs with
#! one label form one of the given relations;</Item>
#! <Item>a list of relations, which may overlap. Each is a list of pairs of points, or one of
#! &GAP;'s binary relations on points. The second argument may then be the degree, which by
#! default is the largest point that occurs;</Item>
#! <Item>a graph of <Package>GRAPE</Package>, or a record with such a
#! <C>graph</C> and its <C>colourClasses</C>;</Item>
#! <Item>a digraph of <Package>Digraphs</Package>, in which the multiplicity of an edge
#! matters;</Item>
#! <Item>a colored graph (Chapter&nbsp;<Ref Chap="Chapter_graphs"/>), which counts as the matrix
#! of its labels together with the colors of its vertices.</Item>
#! </List>
#! Graphs may be directed and have loops. If the second argument is a list, it gives a color to
#! each point, and points of different colors end up in different fibers. A square array of
#! pairs of points could be either a matrix of labels or a list of relations. Give the degree to
#! have it read as relations, or the option <C>labels</C> to have it read as a matrix.
#! <P/>
#! The numbering of the relations does not depend on the names of the points. For a matrix it
#! follows the order of the labels, so the relation matrix of a configuration keeps its numbers.
#! For other inputs the diagonal relations come first. Beyond that the order has no meaning, and
#! may change between releases. The labels themselves are not kept, so
#! graphs that are not isomorphic can have isomorphic closures.
#! Section&nbsp;<Ref Sect="Section_comparing"/> shows how to compare graphs.
#! <P/>
#! An input is <E>sparse</E> if at least two thirds of its pairs have the same label. The
#! closure of a sparse input remembers the other pairs, and its automorphism group is later
#! computed from those, unless the option <C>method</C> is given. The pairs are not remembered
#! if they number more than <M>2^{20}</M> and also more than the entries that the input itself
#! stores.
#! <P/>
#! The result is exact, because a final check proves that it is coherent. That check takes time
#! cubic in the degree if there are few automorphisms, and the option <C>certify := false</C>
#! skips it. The result may then be too coarse, with the small probability given in
#! Section&nbsp;<Ref Sect="Section_weisfeiler"/>, and anything computed from it may then be
#! wrong.
#! @BeginExampleSession
#! gap> hexagon := List([1 .. 6], i -> [i, i mod 6 + 1]);;
#! gap> CoherentClosure([Union(hexagon, List(hexagon, Reversed))]);
#! <association scheme of degree 6 and rank 4>
#! gap> CoherentClosure([hexagon],
#! >                    ["red", "blue", "red", "blue", "red", "blue"]);
#! <coherent configuration of degree 6 and rank 12>
#! gap> CoherentClosure([[0, 1, 0], [0, 0, 1], [0, 0, 0]]);
#! <coherent configuration of degree 3 and rank 9>
#! @EndExampleSession
DeclareGlobalFunction("CoherentClosure");

#! @Arguments x, y[, n]
#! @Description
#! An <E>algebraic isomorphism</E> between two configurations is a bijection of their relations
#! that keeps the intersection numbers. This function decides whether the matching of the
#! relations of <A>x</A> with those of <A>y</A> extends to an algebraic isomorphism between
#! their coherent closures, as in Lemma 1.5.1 of <Cite Key="Churikov"/>. If it does, the
#! extension takes each relation of <C>CoherentClosure(x)</C> to the relation of
#! <C>CoherentClosure(y)</C> with the same number.
#! <P/>
#! The inputs may be two lists of relations on <A>n</A> points, which are matched by position,
#! or two matrices, whose entries are matched by label, or two graphs. Inputs of different kinds
#! are an error. So are two matrices with labels of different kinds, such as integers in one and
#! booleans in the other.
#! @BeginExampleSession
#! gap> triangles := [[1, 2], [2, 3], [3, 1], [4, 5], [5, 6], [6, 4]];;
#! gap> ExtendsToAlgebraicIsomorphism([hexagon], [triangles]);
#! false
#! gap> ExtendsToAlgebraicIsomorphism([hexagon], [List(hexagon, Reversed)]);
#! true
#! @EndExampleSession
DeclareGlobalFunction("ExtendsToAlgebraicIsomorphism");

#! @Arguments X, points
#! @Description
#! The coarsest configuration that refines <A>X</A> and in which each of the <A>points</A> is a
#! fiber by itself. It is the analogue of a pointwise stabilizer. The argument <A>points</A> is
#! a list of points or a single point.
#! @BeginExampleSession
#! gap> Fibers(PointExtension(C, [1]));
#! [ [ 1 ], [ 2, 6 ], [ 3, 5 ], [ 4 ] ]
#! @EndExampleSession
DeclareGlobalFunction("PointExtension");

#! @Arguments X
#! @Description
#! The least number of points for which the <Ref Func="PointExtension"/> of <A>X</A> is
#! discrete, which means that each of its relations is a single pair. The search takes time
#! exponential in the answer.
#! @BeginExampleSession
#! gap> BaseNumber(C);
#! 2
#! @EndExampleSession
DeclareAttribute("BaseNumber", IsCoherentConfiguration);
