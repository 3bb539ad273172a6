# Groups for timing 2-closures, each with the order of its 2-closure.
#
# `make` returns a group that knows only its generators, on points shuffled by a
# fixed seed. `tier` is "peer" if other programs finish it in seconds.
local cases, add, shuffled, linear, semilinear, dickson, onSets, wreathPower,
      binaryCode, parityChecks, f;

shuffled := function(gens)
  local n, points, relabel;
  n := LargestMovedPoint(gens);
  points := [1 .. n];
  Shuffle(points);
  relabel := PermList(points);
  return Group(List(gens, g -> g ^ relabel));
end;

cases := [];
add := function(name, tier, order, generators)
  Add(cases, rec(name := name, tier := tier, order := order,
    make := function()
      Reset(GlobalMersenneTwister, 1);
      Reset(GlobalRandomSource, 1);
      return shuffled(generators());
    end));
end;

# GF(p)^d : <mats>
linear := function(p, mats)
  local d, vectors, place, perm;
  d := Length(mats[1]);
  vectors := Tuples([0 .. p - 1], d);
  place := List([1 .. d], i -> p ^ (d - i));
  perm := map -> PermList(List(vectors, v -> (map(v) mod p) * place + 1));
  return Concatenation(List(mats, m -> perm(v -> v * m)),
                       List(IdentityMat(d), e -> perm(v -> v + e)));
end;

# GF(q)+ : <x -> x^e * Z(q)^i : [e, i] in maps>, for q <= 2^16
semilinear := function(q, maps)
  local points, perm;
  points := Concatenation([0 * Z(q)], List([0 .. q - 2], i -> Z(q) ^ i));
  perm := map -> PermList(List(points, function(x)
    x := map(x);
    if IsZero(x) then
      return 1;
    fi;
    return LogFFE(x, Z(q)) + 2;
  end));
  return Concatenation(List(maps, m -> perm(x -> x ^ m[1] * Z(q) ^ m[2])),
                       [perm(x -> x + Z(q) ^ 0)]);
end;

# The subgroup of odd index m in the Dickson near-field of the pair (q, 2).
dickson := {q, m} -> semilinear(q ^ 2, [[1, 2 * m], [q, m]]);

onSets := function(G, k)
  return GeneratorsOfGroup(
    Action(G, Combinations(MovedPoints(G), k), OnSets));
end;

wreathPower := function(G, k)
  return GeneratorsOfGroup(Iterated(ListWithIdenticalEntries(k, G),
                                    WreathProduct));
end;

# The even-weight code of length m, flipping m pairs of points.
binaryCode := m -> List([1 .. m - 1],
  i -> (2 * i - 1, 2 * i)(2 * i + 1, 2 * i + 2));

# A subgroup of index 2 in the cycle space of the prism over an m-gon, with
# one orbit of 4 points per vertex (the Cai-Fuerer-Immerman gadgets).
parityChecks := function(m)
  local next, cycles, flips;
  next := i -> i mod m + 1;
  # A cycle is a list of [vertex, the edge at that vertex which it avoids].
  cycles := List([1 .. m], i -> [[i, 1], [next(i), 2],
                                 [m + i, 1], [m + next(i), 2]]);
  Add(cycles, List([1 .. m], i -> [i, 3]));
  flips := List(cycles, c -> Product(c, s ->
    [(1, 2)(3, 4), (1, 3)(2, 4), (1, 4)(2, 3)][s[2]]
      ^ MappingPermListList([1 .. 4], 4 * s[1] - [3, 2, 1, 0])));
  return List([1 .. m], i -> flips[i] * flips[i + 1]);
end;

f := Factorial;

# Near-fields and other 3/2-transitive groups
add("dickson-29^2", "peer", 29 ^ 2 * 240, {} -> dickson(29, 7));
add("zassenhaus-59^2", "peer", 59 ^ 2 * 120,
    {} -> linear(59, [[[4, -1], [-1, -29]], [[-29, 21], [-5, 28]]]));
add("dickson-13^4", "large", 13 ^ 4 * 9520 * 4, {} -> dickson(169, 3));
add("passman-47^2", "peer", 47 ^ 2 * 184,
    {} -> linear(47, [[[5, 0], [0, 19]], [[0, -1], [1, 0]]]));
add("cyclotomic-2^12", "peer", 2 ^ 12 * 1365 * 6,
    {} -> semilinear(2 ^ 12, [[1, 3]]));
add("cyclotomic-2^16", "large", 2 ^ 16 * 21845 * 8,
    {} -> semilinear(2 ^ 16, [[1, 3]]));
Perform([[1009, "peer"], [10009, "large"], [100049, "large"],
         [1000033, "large"], [10000121, "large"]],
function(c)
  local p;
  p := c[1];
  add(Concatenation("paley-", String(p)), c[2], p * (p - 1) / 2,
      {} -> Reversed(GeneratorsOfGroup(CLOSURES_Groups.paley(p))));
end);

# Primitive groups with a much larger closure, or of high rank
add("m24-on-pairs", "peer", f(24), {} -> onSets(MathieuGroup(24), 2));
add("m24-on-triples", "peer", 244823040, {} -> onSets(MathieuGroup(24), 3));
add("a60-on-pairs", "peer", f(60), {} -> onSets(AlternatingGroup(60), 2));
add("a200-on-pairs", "large", f(200), {} -> onSets(AlternatingGroup(200), 2));
add("psl2-61-on-pairs", "peer", 113460, {} -> onSets(PSL(2, 61), 2));
add("hamming-5^5", "peer", f(5) ^ 6, {} -> GeneratorsOfGroup(
    WreathProductProductAction(AlternatingGroup(5), AlternatingGroup(5))));

# Imprimitive groups: long bases, regular actions, circulants
add("sylow2-s512", "peer", 2 ^ 511, {} -> wreathPower(Group((1, 2)), 9));
add("a5-wreath-power-4", "peer", 120 ^ 156,
    {} -> wreathPower(AlternatingGroup(5), 4));
add("circulant-31^2", "peer", 31 ^ 32, {} -> linear(31 ^ 2, [[[32]]]));
add("circulant-101^2", "large", 101 ^ 102, {} -> linear(101 ^ 2, [[[102]]]));
add("regular-a7", "peer", 2520, {} -> GeneratorsOfGroup(
    Action(AlternatingGroup(7), AsSet(AlternatingGroup(7)), OnRight)));

# Intransitive groups
add("even-weight-300", "peer", 2 ^ 300, {} -> binaryCode(300));
add("cfi-prism-100", "peer", 2 ^ 101, {} -> parityChecks(100));

return cases;
