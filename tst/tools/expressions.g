# Groups as random expressions: small groups, combined by products, actions and subgroups.
#
# An expression is a record with a `name`, a `degree` and `gens`. Each builder takes a random
# source and a degree <n>, and gives an expression on at most <n> points, or `fail`.

CLOSURES_Expressions := rec(leaves := rec(), nodes := rec());

CLOSURES_Expressions.of := function(gens, degree, format, arguments...)
  return rec(gens := Filtered(DuplicateFreeList(gens), g -> g <> ()),
             degree := degree,
             name := CallFuncList(StringFormatted, Concatenation([format], arguments)));
end;

# An integer from <low> to <high> whose logarithm is about uniform.
CLOSURES_Expressions.logUniform := {rs, low, high} -> Minimum(high, Int(
  Float(low) * (Float(high + 1) / low) ^ (Random(rs, 0, 999) / 1000.)));

# <count> nearly uniform elements of the group of <gens>, by product replacement.
CLOSURES_Expressions.elements := function(rs, gens, count)
  local slots, products, step;
  slots := Concatenation(gens, gens, [(), ()]);
  products := [()];
  step := function(_)
    local i, j;
    i := Random(rs, 1, Length(slots));
    j := (i + Random(rs, 0, Length(slots) - 2)) mod Length(slots) + 1;
    slots[i] := slots[i] * slots[j];
    products[1] := products[1] * slots[i];
    return products[1];
  end;
  Perform([1 .. 40 + 6 * Length(slots)], step);
  return List([1 .. count], _ -> List([1 .. 4], step)[4]);
end;

CLOSURES_Expressions.leaves.transitive := function(rs, n)
  local i;
  if n > 40 then
    return fail;
  fi;
  n := Minimum(n, 23);
  i := Random(rs, 1, NrTransitiveGroups(n));
  return CLOSURES_Expressions.of(GeneratorsOfGroup(TransitiveGroup(n, i)), n, "T({},{})", n, i);
end;

# The library's alternating and symmetric groups come last, and are wanted only now and then.
CLOSURES_Expressions.leaves.primitive := function(rs, n)
  local i;
  if n > 1000 or (NrPrimitiveGroups(n) <= 2 and Random(rs, 1, 3) > 1) then
    return fail;
  fi;
  i := Random(rs, 1, NrPrimitiveGroups(n));
  return CLOSURES_Expressions.of(GeneratorsOfGroup(PrimitiveGroup(n, i)), n, "P({},{})", n, i);
end;

# The translations of GF(p)^d with one or two random matrices.
CLOSURES_Expressions.leaves.affine := function(rs, n)
  local d, p, vectors, places, matrix, perm;
  d := Random(rs, 1, LogInt(n, 2));
  p := PrevPrimeInt(RootInt(n, d) + 1);
  if 3 * p ^ d < n then
    return fail;
  fi;
  vectors := Tuples([0 .. p - 1], d);
  places := List([1 .. d], i -> p ^ (d - i));
  matrix := function(_)
    local m;
    repeat
      m := List([1 .. d], i -> List([1 .. d], j -> Random(rs, 0, p - 1)));
    until DeterminantMat(m) mod p <> 0;
    return m;
  end;
  perm := map -> PermList(List(vectors, v -> (map(v) mod p) * places + 1));
  return CLOSURES_Expressions.of(Concatenation(List(IdentityMat(d), e -> perm(v -> v + e)),
    List(List([1 .. Random(rs, 1, 2)], matrix), m -> perm(v -> v * m) ^ Random(rs, 1, 4))),
    p ^ d, "affine({}^{})", p, d);
end;

# A cycle with a multiplier, or a Sylow subgroup of a symmetric group.
CLOSURES_Expressions.leaves.solvable := function(rs, n)
  local p, unit;
  p := Random(rs, [2, 2, 3, 5]);
  if p <= n and n <= 1024 and Random(rs, 1, 2) = 1 then
    n := p ^ LogInt(n, p);
    return CLOSURES_Expressions.of(GeneratorsOfGroup(SylowSubgroup(SymmetricGroup(n), p)), n,
                                   "Sylow(S{})", n);
  fi;
  unit := Random(rs, [1, n - 1, Random(rs, PrimeResidues(n))]);
  return CLOSURES_Expressions.of([PermList([1 .. n] mod n + 1),
    PermList([0 .. n - 1] * unit mod n + 1)], n, "C{}:{}", n, unit);
end;

# The permutation that does on consecutive ranges what <perms> do on those of <parts>.
CLOSURES_Expressions.beside := function(parts, perms)
  local images, i;
  images := [];
  for i in [1 .. Length(parts)] do
    Append(images, ListPerm(perms[i], parts[i].degree) + Length(images));
  od;
  return PermList(images);
end;

CLOSURES_Expressions.nodes.direct := function(rs, n)
  local A, B;
  A := CLOSURES_Expressions.random(rs, Random(rs, 2, n - 2));
  B := CLOSURES_Expressions.random(rs, n - A.degree);
  return CLOSURES_Expressions.of(Concatenation(
    List(A.gens, a -> CLOSURES_Expressions.beside([A, B], [a, ()])),
    List(B.gens, b -> CLOSURES_Expressions.beside([A, B], [(), b]))),
    A.degree + B.degree, "({} x {})", A.name, B.name);
end;

# A few random elements of the direct product of copies of one group, or of two.
CLOSURES_Expressions.nodes.subdirect := function(rs, n)
  local count, kinds, parts, rank, elements;
  count := CLOSURES_Expressions.logUniform(rs, 2, Minimum(100, QuoInt(n, 2)));
  kinds := List([1 .. Random(rs, 1, 2)], _ -> CLOSURES_Expressions.random(rs, QuoInt(n, count)));
  parts := List([1 .. count], _ -> Random(rs, kinds));
  rank := Random(rs, 2, 4);
  elements := List(parts, part -> CLOSURES_Expressions.elements(rs, part.gens, rank));
  return CLOSURES_Expressions.of(
    List(TransposedMat(elements), perms -> CLOSURES_Expressions.beside(parts, perms)),
    Sum(parts, part -> part.degree), "subdirect({} of {}; {})", count,
    JoinStringsWithSeparator(List(kinds, kind -> kind.name)), rank);
end;

# The permutation of a grid that moves the rows of <A> by <a> and the columns of <B> by <b>.
CLOSURES_Expressions.onGrid := function(A, a, B, b)
  local rows;
  rows := ListPerm(a, A.degree);
  return PermList(Concatenation(List(ListPerm(b, B.degree), y -> rows + (y - 1) * A.degree)));
end;

CLOSURES_Expressions.nodes.grid := function(rs, n)
  local A, B;
  A := CLOSURES_Expressions.random(rs, CLOSURES_Expressions.logUniform(rs, 2, QuoInt(n, 2)));
  B := CLOSURES_Expressions.random(rs, QuoInt(n, A.degree));
  return CLOSURES_Expressions.of(Concatenation(
    List(A.gens, a -> CLOSURES_Expressions.onGrid(A, a, B, ())),
    List(B.gens, b -> CLOSURES_Expressions.onGrid(A, (), B, b))),
    A.degree * B.degree, "({} by {})", A.name, B.name);
end;

CLOSURES_Expressions.wreath := function(A, B)
  local roots;
  roots := List(OrbitsPerms(B.gens, [1 .. B.degree]), Minimum);
  if Length(roots) * Length(A.gens) > 200 then
    return fail;
  fi;
  return CLOSURES_Expressions.of(Concatenation(
    ListX(roots, A.gens, {y, a} -> PermList(Concatenation([1 .. (y - 1) * A.degree],
                                            ListPerm(a, A.degree) + (y - 1) * A.degree))),
    List(B.gens, b -> CLOSURES_Expressions.onGrid(A, (), B, b))),
    A.degree * B.degree, "({} wr {})", A.name, B.name);
end;

CLOSURES_Expressions.nodes.wreath := function(rs, n)
  local A;
  A := CLOSURES_Expressions.random(rs, CLOSURES_Expressions.logUniform(rs, 2, QuoInt(n, 2)));
  return CLOSURES_Expressions.wreath(A, CLOSURES_Expressions.random(rs, QuoInt(n, A.degree)));
end;

# The action of <A> on the sorted list <domain>.
CLOSURES_Expressions.acting := {A, domain, action, name} -> CLOSURES_Expressions.of(
  List(A.gens, g -> Sortex(List(domain, x -> action(x, g)))), Length(domain),
  "{} on {}", A.name, name);

CLOSURES_Expressions.nodes.power := function(rs, n)
  local B, A, W;
  B := CLOSURES_Expressions.random(rs, CLOSURES_Expressions.logUniform(rs, 2, LogInt(n, 2)));
  A := CLOSURES_Expressions.random(rs, RootInt(n, B.degree));
  W := CLOSURES_Expressions.wreath(A, B);
  if W = fail then
    return fail;
  fi;
  return CLOSURES_Expressions.acting(W,
    Cartesian(List([1 .. B.degree], y -> (y - 1) * A.degree + [1 .. A.degree])), OnSets, "words");
end;

CLOSURES_Expressions.nodes.subsets := function(rs, n)
  local k, A, sets, i;
  k := Random(rs, [2, 2, 2, 3, 3, 4]);
  A := CLOSURES_Expressions.random(rs, First([k .. n + k], m -> Binomial(m + 1, k) > n));
  if A.degree <= k then
    return fail;
  fi;
  sets := List([1 .. A.degree], x -> [x]);
  for i in [2 .. k] do
    sets := ListX(sets, s -> [Last(s) + 1 .. A.degree], {s, x} -> Concatenation(s, [x]));
  od;
  return CLOSURES_Expressions.acting(A, sets, OnSets, Concatenation(String(k), "-sets"));
end;

CLOSURES_Expressions.nodes.tuples := function(rs, n)
  local k, A;
  k := Random(rs, [2, 2, 3]);
  if RootInt(n, k) <= k then
    return fail;
  fi;
  A := CLOSURES_Expressions.random(rs, RootInt(n, k));
  if A.degree < k then
    return fail;
  fi;
  return CLOSURES_Expressions.acting(A, Filtered(Tuples([1 .. A.degree], k), IsDuplicateFree),
                                     OnTuples, Concatenation(String(k), "-tuples"));
end;

# A group of small degree on the cosets of a random subgroup, each named by its least element.
CLOSURES_Expressions.nodes.cosets := function(rs, n)
  local A, size, gens, g, chain, least, action;
  A := CLOSURES_Expressions.random(rs, Random(rs, 4, Minimum(n, 24)));
  size := Size(Group(A.gens, ()));
  gens := [];
  for g in CLOSURES_Expressions.elements(rs, A.gens, 8) do
    if size > n * Size(Group(gens, ())) then
      Add(gens, g ^ Random(rs, DivisorsInt(Order(g))));
    fi;
  od;
  chain := MinimalStabChain(Group(gens, ()));
  if not size / SizeStabChain(chain) in [Maximum(2, QuoInt(n, 10)) .. n] then
    return fail;
  fi;
  least := g -> MinimalElementCosetStabChain(chain, g);
  action := {x, g} -> least(x * g);
  return CLOSURES_Expressions.acting(A, Set(Orbit(Group(A.gens), least(()), action)), action,
                                     "cosets");
end;

CLOSURES_Expressions.nodes.subgroup := function(rs, n)
  local A, gens;
  A := CLOSURES_Expressions.random(rs, n);
  gens := CLOSURES_Expressions.elements(rs, A.gens, Random(rs, 2, 4));
  return CLOSURES_Expressions.of(List(gens, g -> g ^ Random(rs, [1, 1, 1, 2, 3])), A.degree,
                                 "sub({}; {})", A.name, Length(gens));
end;

# A nontrivial expression on at most <n> points, at least 2. The larger <n>, the rarer a leaf.
CLOSURES_Expressions.random := function(rs, n)
  local kinds, found;
  repeat
    kinds := CLOSURES_Expressions.nodes;
    if n < 4 or Random(rs, 1, LogInt(n, 2) ^ 2) <= 14 then
      kinds := CLOSURES_Expressions.leaves;
    fi;
    found := kinds.(Random(rs, Set(RecNames(kinds))))(rs, n);
  until found <> fail and not IsEmpty(found.gens);
  return found;
end;

# The expression of a <seed>, with a `group` on from <low> to <high> shuffled points.
CLOSURES_Expressions.draw := function(seed, low, high)
  local rs, found;
  rs := RandomSource(IsMersenneTwister, seed);
  repeat
    found := CLOSURES_Expressions.random(rs, CLOSURES_Expressions.logUniform(rs, low, high));
  until NrMovedPoints(found.gens) >= low;
  found.group := CLOSURES_Groups.shuffled(rs, Group(found.gens));
  return found;
end;
