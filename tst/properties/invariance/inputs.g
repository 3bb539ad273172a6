# The kinds of input. Each has seeded `inputs`, and makes the `view` number i of one of them. The
# view 0 changes nothing. A view builds its object anew for each call, so that no stored attribute
# answers in place of the function under test.

CLOSURES_Invariance.kinds := rec();

# The entries of a list, numbered from 1 as they first occur.
CLOSURES_Invariance.pattern := function(list)
  local set, numbers, count;
  set := Set(list);
  numbers := [];
  count := 0;
  return List(list, function(entry)
    local at;
    at := PositionSorted(set, entry);
    if not IsBound(numbers[at]) then
      count := count + 1;
      numbers[at] := count;
    fi;
    return numbers[at];
  end);
end;

# A permutation of [1 .. n] for the view <i>.
CLOSURES_Invariance.shuffle := function(rs, n, i)
  if i = 0 then
    return ();
  fi;
  return CLOSURES_Groups.perm(rs, n);
end;

# Other generators of the same group, among them a redundant one.
CLOSURES_Invariance.otherGenerators := function(rs, gens)
  local pair, step;
  gens := Concatenation(gens, [One(gens[1])]);
  for step in [1 .. 3 * Length(gens)] do
    pair := OnTuples([1, 2], CLOSURES_Groups.perm(rs, Length(gens)));
    gens[pair[1]] := gens[pair[1]] * gens[pair[2]];
  od;
  return gens;
end;

# What all views share. The point x of the original is `images[x]`, or x ^ g. The functions with
# `back` in their names lead from the view to the original, and `points` are some of the view.
CLOSURES_Invariance.pointView := function(rs, n, i)
  local v;
  v := rec(n := n, g := CLOSURES_Invariance.shuffle(rs, n, i));
  v.images := OnTuples([1 .. n], v.g);
  v.points := v.images{Set([1, QuoInt(n + 1, 2)])};
  v.back := x -> x ^ (v.g ^ -1);
  v.setBack := set -> Set(set, v.back);
  v.matrixBack := mat -> mat{v.images}{v.images};
  v.matrixOf := mat -> mat{List([1 .. n], v.back)}{List([1 .. n], v.back)};
  v.groupBack := H -> CLOSURES_Invariance.conjugate(H, v.g ^ -1);
  # The partition of the pairs of the original, whatever the numbers of the relations.
  v.partitionBack := X -> CLOSURES_Invariance.pattern(Flat(v.matrixBack(RelationMatrix(X))));
  # The same for the tuples and a superscheme, whose further points keep their names.
  v.partsBack := {S, m} -> CLOSURES_Invariance.pattern(List(Arrangements([1 .. Degree(S)], m),
    tuple -> SuperschemePartOfTuple(S, OnTuples(tuple, v.g))));
  return v;
end;

# A copy of H ^ g that knows only its generators, which must give the order that <H> claims.
CLOSURES_Invariance.conjugate := function(H, g)
  local copy;
  copy := Group(OnTuples(GeneratorsOfGroup(H), g), ());
  CLOSURES_Invariance.require(Size(copy) = Size(H));
  return copy;
end;

# Groups. `x` and `y` are elements, and the same ones in each view.
CLOSURES_Invariance.groupView := function(rs, G, i)
  local v, gens;
  v := CLOSURES_Invariance.pointView(rs, LargestMovedPoint(G), i);
  gens := OnTuples(GeneratorsOfGroup(G), v.g);
  v.original := G;
  v.x := gens[1];
  v.y := Product(gens);
  if i > 0 then
    gens := CLOSURES_Invariance.otherGenerators(rs, gens);
  fi;
  v.group := {} -> Group(gens);
  return v;
end;

# <count> groups from <make> that pass <test>.
CLOSURES_Invariance.some := function(count, make, test)
  local found, G;
  found := [];
  while Length(found) < count do
    G := make();
    if not IsTrivial(G) and test(G) then
      Add(found, G);
    fi;
  od;
  return found;
end;

CLOSURES_Invariance.kinds.group := rec(view := CLOSURES_Invariance.groupView, inputs := rs ->
  Concatenation([Group((1, 2)(3, 4), (3, 4)(5, 6)), Group((1, 2, 3), (1, 2)(4, 5)),
                 CLOSURES_Groups.paley(13), PSL(3, 2), AlternatingGroup(5),
                 Action(AlternatingGroup(5), Combinations([1 .. 5], 2), OnSets),
                 CLOSURES_Groups.gadgets(rs, 2, 2), CLOSURES_Groups.transitive(rs, 12)],
    CLOSURES_Invariance.some(5, {} -> CLOSURES_Groups.random(rs, 16), ReturnTrue)));

CLOSURES_Invariance.kinds.transitive := rec(view := CLOSURES_Invariance.groupView, inputs := rs ->
  Concatenation([Group((1, 2, 3, 4)), DihedralGroup(IsPermGroup, 10)],
                List([4, 5, 6], n -> CLOSURES_Groups.transitive(rs, n))));

# Groups whose elements can be listed.
CLOSURES_Invariance.kinds.listed := rec(view := CLOSURES_Invariance.groupView, inputs := rs ->
  Concatenation([AlternatingGroup(5), SymmetricGroup(4), CLOSURES_Groups.paley(7)],
    CLOSURES_Invariance.some(3, {} -> CLOSURES_Groups.random(rs, 12), G -> Size(G) in [8 .. 100])));

# Groups whose Schur rings and faithful actions can be listed.
CLOSURES_Invariance.kinds.tiny := rec(view := CLOSURES_Invariance.groupView, inputs := rs ->
  Concatenation([QuaternionGroup(IsPermGroup, 8), AlternatingGroup(4),
                 AbelianGroup(IsPermGroup, [4, 4])],
    CLOSURES_Invariance.some(2, {} -> CLOSURES_Groups.onCosets(rs, 12),
                             G -> Size(G) in [4 .. 14])));

# The matrix of a Cayley graph over Z4 x Z4, with 0 on the diagonal, 1 on edges, and 2 elsewhere.
CLOSURES_Invariance.gridGraph := function(steps)
  local cells;
  cells := Tuples([0 .. 3], 2);
  steps := Union(steps, -steps mod 4);
  return List(cells, a -> List(cells,
    b -> 2 * SignInt(Number(a - b, x -> x <> 0)) - Number(steps, step -> step = (a - b) mod 4)));
end;
CLOSURES_Invariance.shrikhande := CLOSURES_Invariance.gridGraph([[1, 0], [0, 1], [1, 1]]);
CLOSURES_Invariance.rook := CLOSURES_Invariance.gridGraph([[1, 0], [2, 0], [0, 1], [0, 2]]);

# The doubly regular tournament on 15 points that doubling Paley's gives. It is not Schurian.
CLOSURES_Invariance.tournament := function()
  local H;
  H := List([0 .. 6], x -> Concatenation([-1], List([0 .. 6], y -> Jacobi((y - x) mod 7, 7))));
  H := Concatenation([[0, 1, 1, 1, 1, 1, 1, 1]], H);
  H := KroneckerProduct([[1, 1], [1, -1]], H) + KroneckerProduct([[0, 1], [-1, 0]], H ^ 0);
  H := DiagonalMat(H[1] + (H ^ 0)[1]) * H * DiagonalMat(H[1] + (H ^ 0)[1]);
  return H{[2 .. 16]}{[2 .. 16]} mod 3;
end;

# Each input is a function that builds a configuration.
CLOSURES_Invariance.configurations := function(rs)
  local shrikhande, orbital, circulant;
  shrikhande := {} -> CoherentConfiguration(CLOSURES_Invariance.shrikhande);
  orbital := G -> {} -> OrbitalConfiguration(CLOSURES_Groups.bare(G));
  circulant := function(n)
    local set;
    set := CLOSURES_Groups.connectionSet(rs, n);
    return {} -> CirculantScheme(n, [set]);
  end;
  return Concatenation(
    [shrikhande, {} -> PointExtension(shrikhande(), 1),
     {} -> CoherentConfiguration(CLOSURES_Invariance.tournament()),
     {} -> JohnsonConfiguration(7, 3), {} -> CyclotomicScheme(GF(31), 10),
     {} -> CayleyConfiguration(SymmetricGroup(3)), orbital(DihedralGroup(IsPermGroup, 40)),
     orbital(AbelianGroup(IsPermGroup, [2, 3])), circulant(12), circulant(Random(rs, [8, 9, 18]))],
    List(CLOSURES_Invariance.some(3, {} -> CLOSURES_Groups.random(rs, 12),
      G -> Maximum(Flat(CLOSURES_Oracles.twoOrbits(G, LargestMovedPoint(G)))) < 24), orbital));
end;

# The relation r of the original is `relation(r)` in the view, and `p` permutes the numbers r + 1
# in that way. The view 1 is a plain matrix, and the others know some automorphisms. `s` is a
# relation and `R` a set of them. `rival` is a configuration that resembles the original.
CLOSURES_Invariance.kinds.configuration := rec(inputs := CLOSURES_Invariance.configurations,
view := function(rs, make, i)
  local mat, v, renumbered;
  mat := RelationMatrix(make());
  v := CLOSURES_Invariance.pointView(rs, Length(mat), i);
  v.original := make;
  v.matrix := mat;
  v.rank := Maximum(Flat(mat)) + 1;
  v.p := CLOSURES_Invariance.shuffle(rs, v.rank, i);
  v.relations := OnTuples([1 .. v.rank], v.p) - 1;
  v.relation := r -> v.relations[r + 1];
  v.relationBack := r -> (r + 1) / v.p - 1;
  v.relationsBack := set -> Set(set, v.relationBack);
  v.listBack := list -> list{v.relations + 1};
  v.s := v.relation(mat[1][2]);
  v.R := Set([mat[2][1], Last(Last(mat)), Last(mat[1])], v.relation);
  v.rival := {} -> CoherentConfiguration(TransposedMat(mat));
  if mat = CLOSURES_Invariance.shrikhande then
    v.rival := {} -> CoherentConfiguration(CLOSURES_Invariance.rook);
  fi;
  renumbered := List(v.matrixOf(mat), row -> v.relations{row + 1});
  v.X := [make, {} -> CoherentConfiguration(renumbered), {} -> FusedConfiguration(make() ^ v.g,
    List([0 .. v.rank - 1], r -> [v.relationBack(r)]))][i + 1];
  return v;
end);

# Each input is a matrix of labels from 0 to 3, and a list of colors.
CLOSURES_Invariance.graphs := function(rs)
  local plain, cycles, latinSquareGraph, ofGroup;
  plain := mat -> [mat, List(mat, row -> 0)];
  cycles := lengths -> CallFuncList(DirectSumMat, List(lengths,
    n -> List([1 .. n], x -> List([1 .. n], y -> Number([1, n - 1], d -> d = (x - y) mod n)))));
  latinSquareGraph := List(CLOSURES_Groups.latinSquareGraph(rs, 5, 9),
                           row -> List(row, label -> Number([2], edge -> edge = label)));
  ofGroup := function(G)
    local mat, labels, colors;
    mat := CLOSURES_Oracles.twoOrbits(G, LargestMovedPoint(G));
    labels := List([0 .. Maximum(Flat(mat))], r -> Random(rs, [0, 0, 0, 1, 2, 3]));
    colors := List(labels, r -> Random(rs, 0, 1));
    return [List(mat, row -> labels{row + 1}), colors{DiagonalOfMat(mat) + 1}];
  end;
  return Concatenation(
    List([CLOSURES_Invariance.shrikhande mod 2, CLOSURES_Invariance.tournament() mod 2,
          cycles([3, 3, 6]), cycles([3, 3]), cycles([7]),
          latinSquareGraph], plain),
    List(CLOSURES_Invariance.some(4, {} -> CLOSURES_Groups.random(rs, 14), ReturnTrue), ofGroup));
end;

# `moved` is the graph with other names for its vertices, and `graph` has other labels and colors
# too, which in the view 2 are strings. `rival` is the original with its arcs reversed, or for the
# Shrikhande graph the rook's graph.
CLOSURES_Invariance.kinds.graph := rec(inputs := CLOSURES_Invariance.graphs,
view := function(rs, input, i)
  local v, names;
  v := CLOSURES_Invariance.pointView(rs, Length(input[1]), i);
  names := OnTuples([1 .. 4], CLOSURES_Invariance.shuffle(rs, 4, i)) - 1;
  if i = 2 then
    names := List(names, String);
  fi;
  v.input := input;
  v.isPlain := input[1] = TransposedMat(input[1]) and IsZero(DiagonalOfMat(input[1]))
               and IsSubset([0, 1], Flat(input[1]));
  v.matrix := v.matrixOf(input[1]);
  v.colors := Permuted(input[2], v.g);
  v.rename := mat -> List(mat, row -> names{row + 1});
  v.otherColors := names{v.colors + 1};
  v.moved := {} -> ColoredGraph(v.matrix, v.colors);
  v.graph := {} -> ColoredGraph(v.rename(v.matrix), v.otherColors);
  v.rival := TransposedMat(input[1]);
  if input[1] = CLOSURES_Invariance.shrikhande mod 2 then
    v.rival := CLOSURES_Invariance.rook mod 2;
  fi;
  return v;
end);

# A near-field `F`, and a list `K` of generators of a multiplicative subgroup.
CLOSURES_Invariance.kinds.nearfield := rec(
inputs := rs -> List([GF(13), GF(16), DicksonNearField(3, 2), ZassenhausNearField(1)],
  F -> [F, List([1, 2], i -> Enumerator(F)[Random(rs, 2, Size(F))] ^ Random(rs, 1, 3))]),
view := function(rs, input, i)
  if i = 0 then
    return rec(F := input[1], K := input[2]);
  fi;
  return rec(F := input[1], K := CLOSURES_Invariance.otherGenerators(rs, input[2]));
end);

# Connection `sets` modulo `n`, multiplied by a unit and listed in another order.
CLOSURES_Invariance.kinds.circulant := rec(
inputs := rs -> List([8, 12, 16, 27, 30, 36],
                     n -> [n, List([1, 2], i -> CLOSURES_Groups.connectionSet(rs, n))]),
view := function(rs, input, i)
  local n, unit;
  n := input[1];
  unit := Random(rs, PrimeResidues(n)) ^ SignInt(i);
  return rec(n := n, images := [0 .. n - 1] * unit mod n + 1,
             sets := Permuted(input[2] * unit mod n, CLOSURES_Invariance.shuffle(rs, 2, i)));
end);
