# Matrix groups over finite fields: a small faithful action, or else a stabilizer chain.

# A reducible group is turned into a permutation group only on so many vectors. With more, a chain
# of matrices is faster.
BindGlobal("CLOSURES_MostVectors", CLOSURES_Threshold(30000, 0));

# The generators of <G> as `matrices` over its `field`, in a `basis` in which they are block lower
# triangular with irreducible `blocks`. Each block is a range of positions.
BindGlobal("CLOSURES_Triangulated", function(G)
  local field, matrices, basis, blocks, submodule, known;
  field := FieldOfMatrixGroup(G);
  matrices := List(GeneratorsOfGroup(G), g -> ImmutableMatrix(field, g));
  basis := [];
  blocks := [];
  for submodule in MTX.BasesCompositionSeries(GModuleByMats(matrices, field)) do
    if not IsEmpty(submodule) then
      Add(blocks, [Length(basis) + 1 .. Length(submodule)]);
      known := BaseSteinitzVectors(submodule, basis);
      basis := Concatenation(basis, known.factorspace);
    fi;
  od;
  basis := ImmutableMatrix(field, basis);
  return rec(field := field, basis := basis, blocks := blocks,
             matrices := List(matrices, g -> ImmutableMatrix(field, basis * g / basis)));
end);

# The action of the matrices on the orbits of the basis vectors: its `generators`, and the way
# `back` to matrices. It is `fail` if there are more than <most> vectors.
BindGlobal("CLOSURES_ActionOnVectors", function(form, most)
  local one, vectors, positions, images, number, next, i;
  one := One(form.matrices[1]);
  vectors := [];
  positions := NewDictionary(one[1], true, form.field ^ Length(one));
  images := List(form.matrices, _ -> []);
  number := function(vector)
    local at;
    at := LookupDictionary(positions, vector);
    if at = fail then
      at := Length(vectors) + 1;
      vectors[at] := vector;
      AddDictionary(positions, vector, at);
    fi;
    return at;
  end;
  Perform(one, number);
  next := 1;
  while next <= Length(vectors) do
    if Length(vectors) > most then
      return fail;
    fi;
    for i in [1 .. Length(images)] do
      images[i][next] := number(vectors[next] * form.matrices[i]);
    od;
    next := next + 1;
  od;
  return rec(generators := List(images, PermList),
             back := g -> ImmutableMatrix(form.field, vectors{OnTuples([1 .. Length(one)], g)}));
end);

# An empty stabilizer chain for block triangular matrices. A level stands for the entries of one row
# in one block, from the diagonal to the left. So its orbit is no larger than the space of that
# block.
BindGlobal("CLOSURES_TriangularChain", function(form)
  local one, levels, distance, b, row, level;
  one := One(form.matrices[1]);
  levels := [];
  for distance in [0 .. Length(form.blocks) - 1] do
    for b in [distance + 1 .. Length(form.blocks)] do
      for row in form.blocks[b] do
        level := rec(row := row, columns := form.blocks[b - distance], generators := [],
                     transversal := [one]);
        level.inverses := NewDictionary(one[row]{level.columns}, true,
                                        form.field ^ Length(level.columns));
        AddDictionary(level.inverses, one[row]{level.columns}, one);
        Add(levels, level);
      od;
    od;
  od;
  return levels;
end);

# Adds the matrix <g>, which belongs to the level <from>, and tells whether the group grew. The
# chain stays complete, since every Schreier generator goes on to the next level (Knuth).
DeclareGlobalName("CLOSURES_ExtendTriangularChain");
BindGlobal("CLOSURES_ExtendTriangularChain", function(levels, from, g)
  local rest, at, level, inverse, pending;
  rest := g;
  for at in [from .. Length(levels)] do
    level := levels[at];
    inverse := LookupDictionary(level.inverses, rest[level.row]{level.columns});
    if inverse = fail then
      break;
    elif not IsIdenticalObj(inverse, level.transversal[1]) then
      rest := rest * inverse;
    fi;
  od;
  if IsOne(rest) then
    return false;
  fi;
  level := levels[from];
  Add(level.generators, g);
  pending := List(level.transversal, t -> t * g);
  while not IsEmpty(pending) do
    g := Remove(pending);
    inverse := LookupDictionary(level.inverses, g[level.row]{level.columns});
    if inverse = fail then
      Add(level.transversal, g);
      AddDictionary(level.inverses, g[level.row]{level.columns}, g ^ -1);
      Append(pending, List(level.generators, s -> g * s));
    else
      CLOSURES_ExtendTriangularChain(levels, from + 1, g * inverse);
    fi;
  od;
  return true;
end);
