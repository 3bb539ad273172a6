# The rows for colored graphs and their coherent closures: see table.g.

CLOSURES_Invariance.subject("graphs", function(I, add)
  local arcsOf;

  # The lists of the pairs with the labels 1, 2 and 3.
  arcsOf := mat -> List([1 .. 3], label -> Filtered(Tuples([1 .. Length(mat)], 2),
                                                    pair -> mat[pair[1]][pair[2]] = label));

  add("graph", "ColoredGraph",
      {f, v} -> List([v.matrix, arcsOf(v.matrix)], x -> v.back(f(x, v.colors))));
  add("graph", "AutomorphismGroup",
      {f, v} -> List([v.graph(), CoherentClosure(v.graph())], x -> v.groupBack(f(x))));
  add("graph", "CanonicalLabelingOfColoredGraph", {f, v} -> v.moved() ^ f(v.moved()));

  add("graph", "IsomorphismOfColoredGraphs", function(f, v)
    local g;
    g := f(ColoredGraph(v.input[1], v.input[2]), v.moved());
    I.require(CLOSURES_Oracles.carries(g, v.input[1], v.matrix)
              and Permuted(v.input[2], g) = v.colors);
    return f(ColoredGraph(v.rename(v.rival), v.otherColors{v.images}), v.graph()) = fail;
  end);

  # The numbers of the relations follow the labels, but not the names of the points.
  add("graph", "CoherentClosure", {f, v} -> [
    List([f(v.graph()), f(v.rename(v.matrix), v.otherColors)], v.partitionBack),
    List([f(v.moved()), f(v.matrix, v.colors), f(arcsOf(v.matrix), v.colors)],
         X -> v.matrixBack(RelationMatrix(X)))]);

  add("graph", "ExtendsToAlgebraicIsomorphism", {f, v} ->
    List([v.input[1], v.rival], mat -> f(v.rename(mat), v.rename(v.matrix))));

  add("graph", "IntersectionArray StronglyRegularParameters", function(f, v)
    if not v.isPlain then
      return I.unfit;
    fi;
    return f(ColoredGraph(v.matrix, v.otherColors));
  end);
end);
