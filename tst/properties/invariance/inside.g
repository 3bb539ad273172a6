# The rows for the searches inside a group: see table.g.

CLOSURES_Invariance.subject("inside", function(I, add)
  local objects, rival;

  # Pairs of an object and its action.
  objects := v -> [[Set(v.points), OnSets], [v.points, OnTuples], [v.y, OnPoints],
                   [Set([v.points, OnTuples(v.points, v.x)], Set), OnSetsSets]];

  # A group that overlaps that of the view.
  rival := v -> v.group() ^ (v.images[1], v.images[v.n]);

  add("group", "Closures.Stabilizer",
      {f, v} -> List(objects(v), pair -> v.groupBack(f(v.group(), pair[1], pair[2]))));
  add("group", "Closures.Intersection", {f, v} -> v.groupBack(f(v.group(), rival(v))));
  add("group", "Closures.Centralizer",
      {f, v} -> List([v.y, rival(v)], x -> v.groupBack(f(v.group(), x))));
  add("group", "Closures.Normalizer", {f, v} -> List(
    [f(v.group(), Group(v.y)), f(SymmetricGroup(v.n), v.group())], v.groupBack));
  add("group", "Closures.IsConjugate",
      {f, v} -> [f(v.group(), v.y, v.y ^ -1), f(AlternatingGroup(v.n), v.group(), rival(v))]);

  add("group", "Closures.RepresentativeAction", {f, v} -> List(objects(v), function(pair)
    local y, g;
    y := pair[2](pair[1], (v.images[1], v.images[v.n]));
    g := f(v.group(), pair[1], y, pair[2]);
    I.require(g = fail or (g in v.group() and pair[2](pair[1], g) = y));
    return g = fail;
  end));

  # A canonical image follows the names of the points, so these rows take the generators of the view
  # back to the points of the original.
  add("group", "Closures.CanonicalImage", {f, v} -> List(objects(v), pair ->
    f(v.groupBack(v.group()), pair[2](pair[1], v.group().1 / v.g), pair[2])));
  add("group", "Closures.CanonicalPerm", {f, v} -> List(objects(v), function(pair)
    local x, g;
    x := pair[2](pair[1], v.group().1 / v.g);
    g := f(v.groupBack(v.group()), x, pair[2]);
    I.require(g in v.original);
    return pair[2](x, g);
  end));
end);
