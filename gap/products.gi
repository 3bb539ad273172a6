# Products of conjugacy classes.

# A class is long if it has more elements than this for each class of the group. Testing each class
# for a place in the product is then faster than listing.
BindGlobal("CLOSURES_LongClassFactor", CLOSURES_Threshold(100, 0));

# A class is not listed if its permutations have more images than this, which take 400 MB. The
# least value still lists the smallest classes.
BindGlobal("CLOSURES_MostListedImages", CLOSURES_Threshold(10 ^ 8, 100));

# A class is sought in a product with 30 times the expected number of random elements, but at most
# 2000. A hit proves that it is there, and a miss is followed by an exact method.
BindGlobal("CLOSURES_ProductTries", {order, size} -> Minimum(2000, QuoInt(30 * order, size)));

# The permutation images of the entries of <list>, which must lie in <G>.
BindGlobal("CLOSURES_ImagesOfElements", function(caller, name, G, list)
  if CLOSURES_IsList(list) then
    list := List(list, CLOSURES_PlainElement);
  fi;
  if not (CLOSURES_IsList(list)
          and ForAll(list, x -> IsElmsColls(FamilyObj(x), FamilyObj(G)) and x in G)) then
    ErrorNoReturn(caller, ": <", name, "> must hold only classes or elements of <G>");
  fi;
  return CLOSURES_PlainPerms(List(list, CLOSURES_PermutationImage(G).there));
end);

# The classes of the finite group <G> in its permutation image, with a function that gives the
# `position` of an element's class, and one that tells whether it `isAmong` some positions.
BindGlobal("CLOSURES_Classes", function(caller, G)
  local image, classes, shapes, isConjugate;
  image := CLOSURES_PermutationImage(G);
  classes := rec(caller := caller, group := image.group, sizes := List(ConjugacyClasses(G), Size),
    representatives := List(ConjugacyClasses(G),
                            c -> CLOSURES_PlainElement(image.there(Representative(c)))));
  shapes := List(classes.representatives, CycleStructurePerm);
  isConjugate := {x, i} -> fail <> CLOSURES_Call(caller, "conjugator",
    CLOSURES_KeptChain(caller, image.group), x, classes.representatives[i]);
  classes.position := function(x)
    local alike;
    alike := Positions(shapes, CycleStructurePerm(x));
    return First(alike, i -> i = Last(alike) or isConjugate(x, i));
  end;
  classes.isAmong := function(x, positions)
    local alike, wanted;
    alike := Positions(shapes, CycleStructurePerm(x));
    wanted := Intersection(alike, positions);
    return Length(wanted) = Length(alike) or ForAny(wanted, i -> isConjugate(x, i));
  end;
  return classes;
end);

# The next two functions give the positions of the classes in the product of those at <i> and <j>.
# This one lists the class at <i>, up to conjugacy under the centralizer of the other factor.
BindGlobal("CLOSURES_ProductByListing", function(classes, i, j)
  local x, y;
  x := classes.representatives[i];
  y := classes.representatives[j];
  return Set(OrbitsDomain(Centralizer(classes.group, y), Orbit(classes.group, x)),
             orbit -> classes.position(orbit[1] * y));
end);

# If z = t u with involutions t and u, then t inverts z, and it matters only up to conjugacy in the
# centralizer of z. So no class is listed.
BindGlobal("CLOSURES_ProductOfInvolutions", {classes, i, j} ->
  PositionsProperty(classes.representatives, function(z)
    if z = () then
      return i = j;
    fi;
    return ForAny(CLOSURES_Call(classes.caller, "invertingClasses",
                                CLOSURES_KeptChain(classes.caller, classes.group), z),
                  t -> classes.isAmong(t, [i]) and classes.isAmong(t * z, [j]));
  end));

# The positions of the classes that random elements do not show to be in the product of those at
# <support> with the one at <j>. The identity is left out, and the first failure ends the attempts.
BindGlobal("CLOSURES_UnseenClasses", function(classes, support, j)
  local next, inverse, tries, unseen, z;
  next := CLOSURES_RandomElements(classes.caller, classes.group);
  inverse := classes.representatives[j] ^ -1;
  tries := CLOSURES_ProductTries(Sum(classes.sizes), Sum(classes.sizes{support}));
  unseen := PositionsProperty(classes.representatives, z -> z <> ());
  SortBy(unseen, k -> classes.sizes[k]);
  while not IsEmpty(unseen) do
    z := classes.representatives[Last(unseen)];
    if not ForAny([1 .. tries], try -> classes.isAmong(z * inverse ^ next(), support)) then
      break;
    fi;
    Remove(unseen);
  od;
  return unseen;
end);

# The positions of the classes in the product of those at <support> with the one at <j>.
BindGlobal("CLOSURES_ProductOfClasses", function(G, classes, support, j)
  local all, product, isInvolution, smaller, isUnlisted, isLong, i, table, places;
  all := [1 .. Length(classes.sizes)];
  isInvolution := i -> Order(classes.representatives[i]) = 2;
  smaller := i -> Minimum(classes.sizes{[i, j]});
  isUnlisted := i -> smaller(i) * NrMovedPoints(classes.group) > CLOSURES_MostListedImages();
  isLong := i -> smaller(i) > CLOSURES_LongClassFactor() * Length(all) or isUnlisted(i);
  product := [];
  if not HasIrr(G)
      and ForAny(support, i -> isLong(i) and not (isInvolution(i) and isInvolution(j))) then
    product := Difference(all, CLOSURES_UnseenClasses(classes, support, j));
    if not classes.isAmong(classes.representatives[j] ^ -1, support) then
      RemoveSet(product, classes.position(()));
      RemoveSet(all, classes.position(()));
    fi;
  fi;
  for i in support do
    if product = all then
      break;
    elif not HasIrr(G) and isLong(i) and isInvolution(i) and isInvolution(j) then
      UniteSet(product, CLOSURES_ProductOfInvolutions(classes, i, j));
    elif HasIrr(G) or isUnlisted(i) then
      table := CharacterTable(G);
      places := IdentificationOfConjugacyClasses(table);
      return Set(places{CLOSURES_TableProduct(CLOSURES_IrreducibleValues(table),
        List(support, i -> Position(places, i)), [Position(places, j)], [1 .. Length(places)])});
    elif classes.sizes[i] = smaller(i) then
      UniteSet(product, CLOSURES_ProductByListing(classes, i, j));
    else
      UniteSet(product, CLOSURES_ProductByListing(classes, j, i));
    fi;
  od;
  return product;
end);

InstallGlobalFunction(ClassProductSupport, function(G, factors)
  local caller, positions;
  caller := "ClassProductSupport";
  if IsOrdinaryTable(G) then
    positions := CLOSURES_Numbers(factors, 1, Length(CLOSURES_IrreducibleValues(G)));
    if positions = fail then
      CLOSURES_BadArgument(caller, "classes", Concatenation("a list of class positions from 1 to ",
                           String(NrConjugacyClasses(G))), factors);
    fi;
    return CLOSURES_SupportInTable(G, positions);
  fi;
  G := CLOSURES_RequireGroupOrTable(caller, G);
  CLOSURES_GiveChain(caller, G);
  return CLOSURES_Exactly(function()
    local elementOf, classes, support, j;
    elementOf := function(x)
      if IsConjugacyClassGroupRep(x) and CLOSURES_ReliableGroup(ActingDomain(x)) = G then
        return Representative(x);
      fi;
      return x;
    end;
    if CLOSURES_IsList(factors) and not IsConjugacyClassGroupRep(factors) then
      factors := List(factors, elementOf);
    else
      CLOSURES_BadArgument(caller, "classes", "a list of conjugacy classes", factors);
    fi;
    factors := CLOSURES_ImagesOfElements(caller, "classes", G, factors);
    classes := CLOSURES_Classes(caller, G);
    support := [classes.position(())];
    for j in List(factors, classes.position) do
      support := CLOSURES_ProductOfClasses(G, classes, support, j);
    od;
    return ConjugacyClasses(G){support};
  end);
end);

# The subgroups for a cover come from so many random `samples`. The kernel has work for `most`.
BindGlobal("CLOSURES_CoverSubgroups", Immutable(rec(samples := 48, most := 8)));

# Generators of some cyclic and dihedral subgroups of <P>, if <P> normalizes both <sets>. Those of
# large order come first, since they shrink the problem most.
BindGlobal("CLOSURES_CoverSymmetries", function(caller, P, sets)
  local next, elements, orders;
  if not ForAll(List(sets, Set),
                set -> ForAll(CLOSURES_Generators(P), g -> ForAll(set, x -> x ^ g in set))) then
    return [];
  fi;
  next := CLOSURES_RandomElements(caller, P);
  elements := List([1 .. CLOSURES_CoverSubgroups.samples], i -> next());
  orders := Reversed(Difference(List(elements, Order), [1]));
  return List(orders{[1 .. Minimum(CLOSURES_CoverSubgroups.most, Length(orders))]}, function(order)
    local x;
    x := First(elements, x -> Order(x) = order);
    return Filtered([x, CLOSURES_InvertingInvolution(caller, P, x)], IsPerm);
  end);
end);

InstallGlobalFunction(ClassProductCover, function(G, A, B)
  local caller, method;
  caller := "ClassProductCover";
  G := CLOSURES_RequireFiniteGroup(caller, G);
  method := ValueOption("method");
  if not method in [fail, "scan", "greedy"] then
    CLOSURES_BadArgument(caller, "method", "\"scan\" or \"greedy\"", method);
  fi;
  return CLOSURES_Exactly(function()
    local isInside, elements, P, points, symmetries;
    isInside := set -> IsDomain(set) and IsIdenticalObj(FamilyObj(set), FamilyObj(G))
                       and IsFinite(set);
    if isInside(A) and isInside(B) then
      CLOSURES_Claim(caller, 8 * Size(A) * Size(B));
    fi;
    elements := function(name, set)
      if isInside(set) then
        if IsGroup(set) then
          set := CLOSURES_ReliableGroup(set);
        fi;
        CLOSURES_Claim(caller, 100 * Size(set));
        set := AsSSortedList(set);
      fi;
      return [set, CLOSURES_ImagesOfElements(caller, name, G, set)];
    end;
    A := elements("A", A);
    B := elements("B", B);
    P := CLOSURES_PermutationImage(G).group;
    points := Union(MovedPoints(P), [1]);
    symmetries := fail;
    if method <> "scan" then
      symmetries := CLOSURES_CoverSymmetries(caller, P, [A[2], B[2]]);
    fi;
    return Set(A[1]{1 + CLOSURES_Call(caller, "productCover", points, A[2], Set(B[2]),
      List(BaseOfGroup(P), x -> Position(points, x)), symmetries)});
  end);
end);
