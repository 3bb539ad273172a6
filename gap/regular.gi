# The regular subgroups of a permutation group, up to conjugacy.

# Up to this order GAP's library lists the simple groups.
BindGlobal("CLOSURES_MostRegularDegree", 10 ^ 6);

# Each larger multiple of this is the order of more than a million groups.
BindGlobal("CLOSURES_CrowdedOrder", 256);

# The order of the smallest nonabelian simple group.
BindGlobal("CLOSURES_LeastSimpleOrder", 60);

# A nonabelian simple group as the kernel takes it: the images of two generators in the regular
# action, and defining relators without inverses. The first generator is an involution, and the
# second has the least possible order, so that the relators are short.
BindGlobal("CLOSURES_PresentedSimpleGroup", function(T)
  local elements, orders, x, y, relators, positive;
  elements := AsSet(T);
  orders := List(elements, Order);
  x := elements[Position(orders, 2)];
  y := First(Permuted(elements, SortingPerm(orders)), y -> Size(Group(x, y)) = Size(T));
  relators := List(RelatorsOfFpGroup(Range(IsomorphismFpGroupByGenerators(T, [x, y]))),
                   LetterRepAssocWord);
  positive := function(letter)
    if letter > 0 then
      return [letter];
    fi;
    return ListWithIdenticalEntries(Order([x, y][-letter]) - 1, -letter);
  end;
  return [List([x, y], g -> List(elements, element -> PositionSorted(elements, element * g))),
          List(relators, relator -> Concatenation(List(relator, positive)))];
end);

# The nonabelian simple groups that may be composition factors of a group of this <order>.
BindGlobal("CLOSURES_PossibleSimpleFactors", function(order)
  local orders;
  # By the theorems of Burnside and of Feit and Thompson.
  orders := Filtered(DivisorsInt(order), d -> d >= CLOSURES_LeastSimpleOrder and d mod 4 = 0
                                              and Length(PrimeDivisors(d)) > 2);
  if IsEmpty(orders) then
    return [];
  fi;
  return List(AllSmallNonabelianSimpleGroups(orders),
              T -> CLOSURES_PresentedSimpleGroup(Image(IsomorphismPermGroup(T))));
end);

# Whether the package SmallGrp is loaded and has the groups of this <order>.
BindGlobal("CLOSURES_HasSmallGroups", order ->
  IsPackageLoaded("smallgrp") and ValueGlobal("SmallGroupsAvailable")(order));

# The descriptions of the regular subgroups of the symmetric group on <points>, or of the
# alternating group, from the library of small groups. Isomorphic regular groups are conjugate in
# the symmetric group. Their class splits in the alternating group if their normalizer, the
# holomorph, has no odd permutation.
BindGlobal("CLOSURES_RegularSubgroupsOfGiant", function(caller, points, isAlternating)
  local found, isEven, add, symmetric, elements, generators, normalizer, i, R;
  found := [];
  isEven := perms -> ForAll(perms, g -> SignPerm(g) = 1);
  add := function(perms)
    Add(found, rec(generators := perms, size := Length(points), base := [points[1]]));
  end;
  symmetric := SymmetricGroup(points);
  for i in [1 .. ValueGlobal("NrSmallGroups")(Length(points))] do
    R := SmallGroup(Length(points), i);
    elements := AsSet(R);
    generators := List(Difference(GeneratorsOfGroup(R), [One(R)]), g ->
      MappingPermListList(points, points{List(elements, x -> PositionSorted(elements, x * g))}));
    if not isAlternating then
      add(generators);
    elif isEven(generators) then
      add(generators);
      normalizer := CLOSURES_Normalizer(caller, "automatic", symmetric, Group(generators));
      if isEven(GeneratorsOfGroup(normalizer)) then
        add(OnTuples(generators, (points[1], points[2])));
      fi;
    fi;
  od;
  return found;
end);

InstallGlobalFunction(RegularSubgroupsUpToConjugacy, function(G)
  local caller, parent, points, n, found;
  caller := "RegularSubgroupsUpToConjugacy";
  parent := CLOSURES_RequirePermGroup(caller, "G", G);
  points := CLOSURES_MovedPoints(caller, CLOSURES_Generators(parent));
  n := Length(points);
  if n > CLOSURES_MostRegularDegree then
    ErrorNoReturn(caller, ": <G> must move at most 10^6 points");
  elif n = 0 then
    return [CLOSURES_Subgroup(parent, rec(generators := [], size := 1, base := []))];
  elif Length(OrbitPerms(CLOSURES_Generators(parent), points[1])) < n then
    return [];
  fi;
  found := CLOSURES_Exactly(function()
    local size;
    size := CLOSURES_Size(caller, parent);
    # The first test spares most groups a huge factorial.
    if Log2Int(size) >= n - 3 and 2 * size >= Factorial(n) then
      if n mod CLOSURES_CrowdedOrder = 0 and n > CLOSURES_CrowdedOrder then
        ErrorNoReturn(caller, ": <G> must not be symmetric or alternating of degree ", n,
                      ", since there are more than a million groups of that order");
      elif CLOSURES_HasSmallGroups(n) then
        return CLOSURES_RegularSubgroupsOfGiant(caller, points, size < Factorial(n));
      fi;
    fi;
    return CLOSURES_Call(caller, "regularSubgroups", CLOSURES_GivenGroup(caller, parent),
                         CLOSURES_PossibleSimpleFactors(n));
  end);
  return List(found, description -> CLOSURES_Subgroup(parent, description));
end);
