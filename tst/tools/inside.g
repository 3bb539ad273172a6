# Random problems for the searches inside a group, and two oracles for them.

CLOSURES_Inside := rec();

# Each gives a group on at most <n> points, with n >= 8.
CLOSURES_Inside.families := rec(
  product := CLOSURES_Groups.product,
  onCosets := CLOSURES_Groups.onCosets,
  symmetric := {rs, n} -> SymmetricGroup(Random(rs, 2, n)),
  transitive := {rs, n} -> CLOSURES_Groups.transitive(rs, Random(rs, 4, Minimum(n, 15))),
  primitive := function(rs, n)
    n := Random(rs, 5, n);
    return PrimitiveGroup(n, Random(rs, 1, Maximum(1, NrPrimitiveGroups(n) - 2)));
  end,
  regular := function(rs, n)
    local G;
    n := Random(rs, Filtered([4 .. n], order -> not IsPrimeInt(order)));
    G := SmallGroup(n, Random(rs, 1, NrSmallGroups(n)));
    return Action(G, AsList(G), OnRight);
  end,
  wreath := function(rs, n)
    local d;
    d := Random(rs, 2, Minimum(8, QuoInt(n, 2)));
    return WreathProduct(CLOSURES_Groups.transitive(rs, d),
                         CLOSURES_Groups.transitive(rs, Minimum(8, QuoInt(n, d))));
  end,
  grid := function(rs, n)
    local d, e;
    d := Random(rs, 2, RootInt(n));
    e := Minimum(8, QuoInt(n, d));
    return Action(DirectProduct(Random(rs, [SymmetricGroup(d), CLOSURES_Groups.transitive(rs, d)]),
                                Random(rs, [SymmetricGroup(e), CLOSURES_Groups.transitive(rs, e)])),
                  Cartesian([1 .. d], d + [1 .. e]), OnTuples);
  end,
  onPairs := function(rs, n)
    local d;
    d := Random(rs, Filtered([4 .. n], d -> Binomial(d, 2) <= n));
    return Action(Random(rs, [SymmetricGroup(d), CLOSURES_Groups.transitive(rs, d)]),
                  Combinations([1 .. d], 2), OnSets);
  end,
  sylow := {rs, n} -> SylowSubgroup(SymmetricGroup(Random(rs, 6, n)), Random(rs, [2, 2, 3, 5])),
  subdirect := {rs, n} -> CLOSURES_Groups.subdirect(rs,
    List([1, 2], i -> CLOSURES_Groups.transitive(rs, Random(rs, 2, 4))),
    Random(rs, 2, QuoInt(n, 4)), Random(rs, 1, 3)));

CLOSURES_Inside.element := {rs, G} ->
  CLOSURES_Groups.element(rs, Group(Concatenation(GeneratorsOfGroup(G), [()])));

CLOSURES_Inside.subgroup := {rs, G} ->
  Group(List([1 .. Random(rs, 1, 3)], i -> CLOSURES_Inside.element(rs, G)));

# A group of one of the families, or a subgroup of it, on shuffled points among fixed ones. It knows
# only its generators.
CLOSURES_Inside.group := function(rs, n)
  local families, G;
  families := CLOSURES_Inside.families;
  G := families.(Random(rs, Set(RecNames(families))))(rs, n);
  if Random(rs, 1, 3) = 1 then
    G := CLOSURES_Inside.subgroup(rs, G);
  fi;
  return CLOSURES_Groups.shuffled(rs, G);
end;

# The same with a <test> on a copy.
CLOSURES_Inside.groupWith := function(rs, n, test)
  local G;
  repeat
    G := CLOSURES_Inside.group(rs, n);
  until test(CLOSURES_Groups.bare(G));
  return G;
end;

# The points of the problems in <G>. It fixes the last.
CLOSURES_Inside.degree := G -> Maximum(3, LargestMovedPoint(G) + 1);

CLOSURES_Inside.transposition := function(rs, G)
  local pair;
  pair := OnTuples([1, 2], CLOSURES_Groups.perm(rs, CLOSURES_Inside.degree(G)));
  return (pair[1], pair[2]);
end;

# An element of <G>, or a permutation that is nearly one.
CLOSURES_Inside.nearElement := {rs, G} ->
  CLOSURES_Inside.element(rs, G) * CLOSURES_Inside.transposition(rs, G) ^ Random(rs, 0, 1);

# A group that has much in common with <G>.
CLOSURES_Inside.neighbor := {rs, G} -> Random(rs, [
  {} -> CLOSURES_Inside.subgroup(rs, G),
  {} -> CLOSURES_Inside.subgroup(rs, G) ^ CLOSURES_Inside.transposition(rs, G),
  {} -> CLOSURES_Groups.bare(G) ^ CLOSURES_Inside.transposition(rs, G),
  {} -> Group(CLOSURES_Inside.element(rs, G), CLOSURES_Inside.transposition(rs, G)),
  {} -> CLOSURES_Inside.group(rs, Maximum(8, Minimum(12, LargestMovedPoint(G))))])();

# Pairs of an object and its action, one of each kind. A set of lists or permutations has at most
# <most> members. Many are kept by a random element of <G>, so that stabilizers are not trivial.
CLOSURES_Inside.objects := function(rs, G, most)
  local n, g, point, tuple, set, halves, perm, some, invariant, labels, mat;
  n := CLOSURES_Inside.degree(G);
  g := CLOSURES_Inside.element(rs, G);
  point := {} -> Random(rs, 1, n);
  tuple := {} -> List([1 .. Random(rs, 0, 3)], i -> point());
  set := {} -> Random(rs, [Set(tuple()), Filtered([1 .. n], x -> Random(rs, 0, 1) = 1),
                           Union(Filtered(Cycles(g, [1 .. n]), cycle -> Random(rs, 0, 1) = 1))]);
  halves := half -> Set([half, Difference([1 .. n], half)]);
  perm := {} -> CLOSURES_Inside.nearElement(rs, G);
  some := make -> List([1 .. Random(rs, 0, 3)], i -> make());
  invariant := function(make, act)
    local members;
    members := Concatenation(List([1, 2], i -> Orbit(Group(g), make(), act)));
    return Set(members{[1 .. Minimum(most, Length(members))]});
  end;
  mat := CLOSURES_Oracles.twoOrbits(Group(g), n);
  labels := List([0 .. Maximum(Flat(mat))], r -> Random(rs, [0, 0, 0, 1, 2]));
  return [[point(), OnPoints], [tuple(), OnTuples], [[point(), point()], OnPairs], [set(), OnSets],
    [invariant(set, OnSets), OnSetsSets], [invariant(tuple, OnTuples), OnSetsTuples],
    [halves(set()), OnSetsDisjointSets],
    [some(set), OnTuplesSets], [some(tuple), OnTuplesTuples],
    [perm(), OnPoints], [some(perm), OnTuples], [invariant(perm, OnPoints), OnSets],
    [ColoredGraph(List(mat, row -> labels{row + 1}),
                  Reversed(labels){DiagonalOfMat(mat) + 1}), OnPoints],
    [OrbitalConfiguration(Group(g, perm() ^ Random(rs, 0, 1)), n), OnPoints]];
end;

# The oracles give a `stabilizer` and an `intersection`, and tell whether two objects
# `areEquivalent`. They work on copies of the groups that they are given.

CLOSURES_Inside.copyOf := function(x)
  if IsGroup(x) then
    return CLOSURES_Groups.bare(x);
  fi;
  return x;
end;

CLOSURES_Inside.byDefinition := CallFuncList(function()
  local copy, subgroup;
  copy := CLOSURES_Inside.copyOf;
  subgroup := function(G, test)
    local H, g;
    H := Group(());
    for g in copy(G) do
      if not g in H and test(g) then
        H := ClosureGroup(H, g);
      fi;
    od;
    return H;
  end;
  return rec(
    stabilizer := {G, x, act} -> subgroup(G, g -> act(x, g) = x),
    areEquivalent := {G, x, y, act} -> ForAny(copy(G), g -> act(x, g) = y),
    intersection := {G, H} -> subgroup(G, g -> g in H));
end, []);

# GAP's backtrack search. Where it has none for a set, that is tried as a tuple in each order.
CLOSURES_Inside.byLibrary := CallFuncList(function()
  local copy, ordered, transporter, transporters, stabilizer;
  # The library is slow in a symmetric or alternating group until it has recognized it. Without the
  # size, that test of GAP 4.12 may never end, as for S7 on pairs.
  copy := function(G)
    G := CLOSURES_Groups.bare(G);
    if not (Size(G) = 1 or IsNaturalSymmetricGroup(G)) then
      IsNaturalAlternatingGroup(G);
    fi;
    return G;
  end;
  ordered := function(x, act)
    if act = OnSetsSets or act = OnSetsDisjointSets then
      return OnTuplesSets;
    elif act = OnSetsTuples then
      return OnTuplesTuples;
    elif act = OnSets and ForAny(x, IsPerm) then
      return OnTuples;
    fi;
    return fail;
  end;
  transporter := function(G, x, y, act)
    if act <> OnTuplesTuples then
      return RepresentativeAction(G, x, y, act);
    elif List(x, Length) <> List(y, Length) then
      return fail;
    fi;
    return RepresentativeAction(G, Flat(x), Flat(y), OnTuples);
  end;
  transporters := function(G, x, y, act)
    if ordered(x, act) = fail then
      return Difference([transporter(G, x, y, act)], [fail]);
    fi;
    return Difference(List(PermutationsList(y), z -> transporter(G, x, z, ordered(x, act))),
                      [fail]);
  end;
  stabilizer := function(G, x, act)
    G := copy(G);
    if ordered(x, act) = fail then
      return Stabilizer(G, x, act);
    fi;
    return ClosureGroup(Stabilizer(G, x, ordered(x, act)), transporters(G, x, x, act));
  end;
  return rec(
    stabilizer := stabilizer,
    areEquivalent := {G, x, y, act} -> transporters(copy(G), x, y, act) <> [],
    intersection := {G, H} -> Intersection(copy(G), H));
end, []);

# Whether the <answer> of a search is the <expected> group, with its size, a base and its parent.
CLOSURES_Inside.isAnswer := {answer, expected, parent} ->
  HasSize(answer) and HasBaseOfGroup(answer) and IsIdenticalObj(Parent(answer), parent)
  and Size(answer) = Size(expected) and CLOSURES_Groups.bare(answer) = expected
  and IsTrivial(Stabilizer(expected, BaseOfGroup(answer), OnTuples));

# The same group by other generators.
CLOSURES_Inside.regenerated := function(rs, G)
  local g;
  g := CLOSURES_Inside.element(rs, G);
  return Group(Concatenation([CLOSURES_Inside.element(rs, G), g],
                             List(Reversed(GeneratorsOfGroup(G)), h -> h * g)));
end;

# The functions whose answers for an object <x> of <act> the <oracle> rejects, with their arguments.
CLOSURES_Inside.faultsOnObject := function(rs, oracle, G, x, act)
  local faults, copy, known, y, z, areEquivalent, g, image;
  faults := [];
  copy := CLOSURES_Inside.copyOf;
  known := copy(G);
  if not CLOSURES_Inside.isAnswer(Closures.Stabilizer(G, copy(x), act),
                                  oracle.stabilizer(known, x, act), G) then
    Add(faults, ["Stabilizer", G, x, act]);
  fi;
  y := act(x, CLOSURES_Inside.element(rs, G));
  z := act(y, CLOSURES_Inside.transposition(rs, G));
  areEquivalent := oracle.areEquivalent(known, x, z, act);
  g := Closures.RepresentativeAction(G, copy(x), copy(y), act);
  if g = fail or not g in known or act(x, g) <> y then
    Add(faults, ["RepresentativeAction", G, x, y, act]);
  fi;
  g := Closures.RepresentativeAction(G, copy(x), copy(z), act);
  if (g <> fail) <> areEquivalent or (g <> fail and not (g in known and act(x, g) = z))
      or ((IsPerm(x) or IsGroup(x)) and Closures.IsConjugate(G, x, z) <> areEquivalent) then
    Add(faults, ["RepresentativeAction", G, x, z, act]);
  fi;
  if not IsGroup(x) then
    g := Closures.CanonicalPerm(G, x, act);
    image := Closures.CanonicalImage(CLOSURES_Inside.regenerated(rs, G), y, act);
    if not g in known or act(x, g) <> image
        or (Closures.CanonicalImage(G, z, act) = image) <> areEquivalent then
      Add(faults, ["CanonicalImage", G, x, y, z, act]);
    fi;
  fi;
  return faults;
end;

CLOSURES_Inside.faultsOnObjects := {rs, oracle, G, objects} -> Concatenation(List(objects,
  pair -> CLOSURES_Inside.faultsOnObject(rs, oracle, G, pair[1], pair[2])));

# The most cosets that are tried one by one.
CLOSURES_Inside.mostCosets := 1000;

# Whether the cosets <G> <a> and <H> <b> meet, where <both> is the intersection of the groups. It is
# false too if that has a large index in each, since GAP's own intersection then may take hours.
CLOSURES_Inside.areSeenToMeet := function(G, a, H, b, both)
  G := CLOSURES_Groups.bare(G);
  H := CLOSURES_Groups.bare(H);
  if Size(H) < Size(G) then
    return CLOSURES_Inside.areSeenToMeet(H, b, G, a, both);
  fi;
  return Size(G) <= CLOSURES_Inside.mostCosets * Size(both)
    and ForAny(Orbit(G, CanonicalRightCosetElement(both, ()),
                     {x, g} -> CanonicalRightCosetElement(both, x * g)), g -> g * a / b in H);
end;

# The faults of the intersections of <G> with <H>, and of their cosets, and of the centralizer.
CLOSURES_Inside.faultsOnPair := function(rs, oracle, G, H)
  local faults, copy, both, K, a, common, b, coset;
  faults := [];
  copy := CLOSURES_Inside.copyOf;
  both := oracle.intersection(G, copy(H));
  K := CLOSURES_Inside.neighbor(rs, G);
  if not (CLOSURES_Inside.isAnswer(Closures.Intersection(G, H), both, G)
          and CLOSURES_Inside.isAnswer(Closures.Intersection([H, K, G]),
                                       oracle.intersection(both, copy(K)), H)) then
    Add(faults, ["Intersection", G, H, K]);
  fi;
  a := CLOSURES_Inside.nearElement(rs, G);
  common := CLOSURES_Inside.element(rs, H) * CLOSURES_Inside.element(rs, G) * a;
  for b in [common, CLOSURES_Inside.transposition(rs, G) * common] do
    coset := Closures.Intersection(RightCoset(G, a), RightCoset(H, b));
    if (IsRightCoset(coset) and not (CLOSURES_Inside.isAnswer(ActingDomain(coset), both, G)
          and Representative(coset) / a in copy(G) and Representative(coset) / b in copy(H)))
        or (not IsRightCoset(coset)
            and (b = common or CLOSURES_Inside.areSeenToMeet(G, a, H, b, both))) then
      Add(faults, ["Intersection", G, a, H, b]);
    fi;
  od;
  if not CLOSURES_Inside.isAnswer(Closures.Centralizer(G, H),
                                  oracle.stabilizer(G, GeneratorsOfGroup(H), OnTuples), G) then
    Add(faults, ["Centralizer", G, H]);
  fi;
  return faults;
end;

# The faults of all functions in a group whose elements can be listed.
CLOSURES_Inside.faultsByDefinition := function(rs, mostElements)
  local oracle, G, H;
  oracle := CLOSURES_Inside.byDefinition;
  G := CLOSURES_Inside.groupWith(rs, 12, K -> Size(K) <= mostElements);
  H := CLOSURES_Inside.neighbor(rs, G);
  return Concatenation(
    CLOSURES_Inside.faultsOnObjects(rs, oracle, G, CLOSURES_Inside.objects(rs, G, 12)),
    CLOSURES_Inside.faultsOnPair(rs, oracle, G, H),
    CLOSURES_Inside.faultsOnObject(rs, oracle, G, CLOSURES_Groups.bare(H), OnPoints));
end;

# The same in a group on at most <n> points, for <count> kinds of object. GAP's library has no
# search for graphs and configurations.
CLOSURES_Inside.faultsByLibrary := function(rs, n, count)
  local oracle, G, objects;
  oracle := CLOSURES_Inside.byLibrary;
  G := CLOSURES_Inside.group(rs, n);
  objects := Filtered(CLOSURES_Inside.objects(rs, G, 3),
                      pair -> not (IsColoredGraph(pair[1]) or IsCoherentConfiguration(pair[1])));
  objects := Permuted(objects, CLOSURES_Groups.perm(rs, Length(objects))){[1 .. count]};
  return Concatenation(
    CLOSURES_Inside.faultsOnObjects(rs, oracle, G, objects),
    CLOSURES_Inside.faultsOnPair(rs, oracle, G, CLOSURES_Inside.neighbor(rs, G)));
end;

# The same for the normalizer and the conjugates of a subgroup in such a group.
CLOSURES_Inside.faultsOnSubgroup := function(rs, n)
  local G;
  G := CLOSURES_Inside.group(rs, n);
  return CLOSURES_Inside.faultsOnObject(rs, CLOSURES_Inside.byLibrary, G,
                                        CLOSURES_Inside.subgroup(rs, G), OnPoints);
end;

# Whether the normalizer of <H> in the symmetric group of degree <n> is the one of GAP's library.
CLOSURES_Inside.hasLibraryNormalizer := function(H, n)
  local S;
  S := SymmetricGroup(n);
  return CLOSURES_Inside.isAnswer(Closures.Normalizer(S, CLOSURES_Groups.bare(H)),
                                  Normalizer(SymmetricGroup(n), H), S);
end;

# The objects on which the two values of the option `method` disagree in a solvable group.
CLOSURES_Inside.faultsOfMethods := function(rs, n)
  local G, known;
  G := CLOSURES_Inside.groupWith(rs, n, IsSolvableGroup);
  known := CLOSURES_Groups.bare(G);
  return List(Filtered(CLOSURES_Inside.objects(rs, G, 12), function(pair)
    local x, act, y, g, images;
    x := pair[1];
    act := pair[2];
    # The method "structure" takes only colorings of points and pairs.
    if act = OnSetsSets or act = OnSetsTuples then
      x := Set(x, list -> list{[1 .. Minimum(2, Length(list))]});
    elif act = OnSets and ForAny(x, IsPerm) then
      return false;
    fi;
    y := act(x, CLOSURES_Inside.nearElement(rs, G));
    g := Closures.RepresentativeAction(G, x, y, act : method := "structure");
    images := [Closures.CanonicalImage(G, x, act : method := "structure"),
      Closures.CanonicalImage(CLOSURES_Inside.regenerated(rs, G), y, act : method := "structure")];
    return not CLOSURES_Inside.isAnswer(Closures.Stabilizer(G, x, act : method := "structure"),
        CLOSURES_Groups.bare(Closures.Stabilizer(G, x, act : method := "search")), G)
      or (g = fail) <> (Closures.RepresentativeAction(G, x, y, act : method := "search") = fail)
      or (g <> fail and not (g in known and act(x, g) = y))
      or (images[1] = images[2]) <> (g <> fail)
      or Closures.RepresentativeAction(G, x, images[1], act : method := "search") = fail;
  end), pair -> [G, pair]);
end;

# The number of orbits of <G> on the sets of <k> of its points, by Burnside's lemma.
CLOSURES_Inside.nrOrbitsOnSets := function(G, k)
  local nrFixedSets;
  nrFixedSets := function(g)
    local counts, length;
    counts := [1];
    for length in CycleLengths(g, MovedPoints(G)) do
      counts := counts + ShiftedCoeffs(counts, length);
    od;
    return counts[k + 1];
  end;
  return Sum(ConjugacyClasses(G), C -> Size(C) * nrFixedSets(Representative(C))) / Size(G);
end;
