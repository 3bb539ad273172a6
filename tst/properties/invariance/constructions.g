# The rows for products, and for schemes on groups and near-fields: see table.g.

CLOSURES_Invariance.subject("constructions", function(I, add)
  local partition, elementsOf, factor;

  # The partition of the pairs that <X> gives, with its points taken in the order of <images>.
  partition := {X, images} -> I.pattern(Flat(RelationMatrix(X){images}{images}));

  # The points of a scheme on the group of a view, in the order of the elements of the original.
  elementsOf := function(v)
    local elements;
    elements := AsSet(v.group());
    return List(AsSet(v.original), x -> PositionSorted(elements, x ^ v.g));
  end;

  add("tiny", "ClassConfiguration CayleyConfiguration",
      {f, v} -> partition(f(v.group()), elementsOf(v)));
  add("tiny", "CayleyConfiguration",
      {f, v} -> partition(f(v.group(), [[v.x, v.y, v.y ^ -1]]), elementsOf(v)));

  # The other factor has two points, each a fiber.
  factor := {} -> CoherentConfiguration([[0, 1], [2, 3]]);
  Perform([["DirectProductOfConfigurations", IdFunc], ["WreathProductOfConfigurations", Reversed]],
  function(entry)
    add("configuration", entry[1], function(f, v)
      local product;
      product := factors -> CallFuncList(f, entry[2](factors));
      return [partition(product([v.X(), factor()]), ListX(v.images, [-1, 0], {x, y} -> 2 * x + y)),
              partition(product([factor(), v.X()]), Concatenation(v.images, v.images + v.n))];
    end);
  end);

  add("circulant", "CirculantScheme", {f, v} -> partition(f(v.n, v.sets), v.images));
  add("nearfield", "NearFieldAffineGroup", {f, v} -> I.conjugate(f(v.F, v.K), ()));
  add("nearfield", "CyclotomicScheme", {f, v} -> f(v.F, v.K));
end);
