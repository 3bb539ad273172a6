# Groups and checks for the tests and benchmarks of regular subgroups.

CLOSURES_Regular := rec();

CLOSURES_Regular.count := G -> Length(RegularSubgroupsUpToConjugacy(G));

CLOSURES_Regular.holomorph := function(R)
  local elements, on;
  elements := AsSet(R);
  on := {H, action} -> List(GeneratorsOfGroup(H), g -> Permutation(g, elements, action));
  return Group(Concatenation(on(R, OnRight), on(AutomorphismGroup(R), OnPoints)));
end;

# Skew braces are the classes of regular subgroups of holomorphs. Guarnieri and Vendramin count them
# in "Skew braces and the Yang-Baxter equation".
CLOSURES_Regular.skewBraces := order ->
  Sum(AllSmallGroups(order), R -> CLOSURES_Regular.count(CLOSURES_Regular.holomorph(R)));

CLOSURES_Regular.hamming := {length, letters} ->
  WreathProductProductAction(SymmetricGroup(letters), SymmetricGroup(length));

CLOSURES_Regular.johnson := {letters, size} ->
  Action(SymmetricGroup(letters), Combinations([1 .. letters], size), OnSets);

CLOSURES_Regular.primitive := {degree, size} ->
  OnePrimitiveGroup(NrMovedPoints, degree, Size, size);

# The number of classes by the general method, which a symmetric group otherwise skips.
CLOSURES_Regular.countByAscent := G ->
  Length(CLOSURES_Call("test", "regularSubgroups", CLOSURES_SizedGroup("test", G),
                       CLOSURES_PossibleSimpleFactors(NrMovedPoints(G))));

# Whether the answer has exactly one group from each regular class among all classes of subgroups.
CLOSURES_Regular.agrees := function(G)
  local points, found, classes;
  points := MovedPoints(G);
  found := RegularSubgroupsUpToConjugacy(G);
  if ForAny(found, R -> not HasSize(R) or Size(R) <> Length(points)) then
    return false;
  fi;
  found := List(found, R -> Group(GeneratorsOfGroup(R)));
  classes := Filtered(ConjugacyClassesSubgroups(G), c -> IsRegular(Representative(c), points));
  return Length(found) = Length(classes)
         and ForAll(classes, class -> Number(found, R -> R in class) = 1);
end;

# Whether the wreath product of two symmetric groups has one class for each group of the right order
# with a subgroup of the <size> of a block, up to isomorphism.
CLOSURES_Regular.agreesOnWreath := function(size, blocks)
  local pairs;
  pairs := function(R)
    local subgroups;
    subgroups := Filtered(ConjugacyClassesSubgroups(R), c -> Size(Representative(c)) = size);
    subgroups := List(Concatenation(List(subgroups, AsList)), AsSet);
    return Length(Orbits(AutomorphismGroup(R), subgroups, {set, map} -> Set(set, x -> x ^ map)));
  end;
  return CLOSURES_Regular.count(WreathProduct(SymmetricGroup(size), SymmetricGroup(blocks)))
         = Sum(AllSmallGroups(size * blocks), pairs);
end;
