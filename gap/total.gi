# Totally k-closed groups.

# The largest number of abelian invariants for one prime.
BindGlobal("CLOSURES_AbelianRank", G -> MaximumList(
  List(Collected(List(AbelianInvariants(G), SmallestRootInt)), pair -> pair[2]), 0));

# The answer by a theorem, or `fail`.
BindGlobal("CLOSURES_TotallyClosedByTheorem", function(G, k)
  if IsAbelian(G) then
    return CLOSURES_AbelianRank(G) < k;
  elif k = 2 and IsSolvableGroup(G) then
    # The p-groups with one subgroup of order p are cyclic or quaternion.
    return IsNilpotentGroup(G) and ForAll(PrimeDivisors(Size(G)), function(p)
      local P;
      P := SylowSubgroup(G, p);
      return IsCyclic(P) or (p = 2 and IsQuaternionGroup(P));
    end);
  fi;
  return fail;
end);

# The action of section 4.2 of Churikov's thesis: one cycle for each independent generator. Let p be
# the prime with the most generators; these all move one extra cycle too.
BindGlobal("CLOSURES_AbelianWitness", function(caller, G)
  local gens, orders, counts, shared, cycles, images, extra, i;
  gens := IndependentGeneratorsOfAbelianGroup(G);
  orders := List(gens, Order);
  counts := List(orders, q -> Number(orders, r -> GcdInt(q, r) > 1));
  shared := PositionsProperty(orders, q -> GcdInt(q, orders[PositionMaximum(counts)]) > 1);
  SortBy(shared, i -> orders[i]);
  Add(orders, orders[shared[1]]);
  if Sum(orders) > CLOSURES_MaxDegree then
    ErrorNoReturn(caller, ": the action would have more than 2^28 points");
  fi;
  CLOSURES_Claim(caller, 8 * Sum(orders) * Length(orders));
  cycles := List([1 .. Length(orders)],
    i -> CycleFromList([1 .. orders[i]] + Sum(orders{[1 .. i - 1]})));
  extra := Remove(cycles);
  images := ShallowCopy(cycles);
  for i in shared do
    images[i] := cycles[i] / extra;
  od;
  images[shared[1]] := cycles[shared[1]] * extra;
  return GroupHomomorphismByImagesNC(G, Group(images), gens, images);
end);

# The images of the generators of <P> in an action that GAP finds at little cost, if that is smaller
# than the given one and not <k>-closed either.
BindGlobal("CLOSURES_SmallerUnclosed", function(P, k)
  local map, images, Q;
  map := SmallerDegreePermutationRepresentation(P : cheap);
  images := List(GeneratorsOfGroup(P), g -> ImagesRepresentative(map, g));
  Q := Group(images);
  SetSize(Q, Size(P));
  if NrMovedPoints(Q) < NrMovedPoints(P) and not IsKClosed(Q, k : method := fail) then
    return images;
  fi;
  return GeneratorsOfGroup(P);
end);

# The images of the generators of <P> in a faithful action that is not <k>-closed, or `fail`.
BindGlobal("CLOSURES_UnclosedImages", function(caller, P, k, needsWitness)
  local gens, search, shift, isTabled, images;
  gens := GeneratorsOfGroup(P);
  search := classes -> CLOSURES_Call(caller, "unclosedAction", CLOSURES_SizedGroup(caller, P),
                                     classes, k);
  if k = 1 then
    shift := MappingPermListList(MovedPoints(P), MovedPoints(P) + LargestMovedPoint(P));
    return List(gens, g -> g * g ^ shift);
  elif k > Length(Factors(Size(P))) then
    # No chain of subgroups, and so no irredundant base, is longer.
    return fail;
  fi;
  # The given action is the quickest to test, but the table gives a smaller witness.
  isTabled := Size(P) <= CLOSURES_LargestTabled();
  if not (isTabled and needsWitness) and not IsKClosed(P, k : method := fail) then
    if needsWitness then
      return CLOSURES_SmallerUnclosed(P, k);
    fi;
    return gens;
  elif isTabled then
    return search(CLOSURES_TabledClasses(caller, P));
  fi;
  images := search(CLOSURES_ClassesFromAbove(caller, P, k, 1));
  if images <> fail then
    return images;
  fi;
  Info(InfoClosures, 1, caller, ": k = ", k, ", by the subgroups below the maximal ones");
  return search(CLOSURES_ClassesFromAbove(caller, P, k, infinity));
end);

# The witness, `fail`, or just `true` if there is one and not <needsWitness>.
BindGlobal("CLOSURES_NonKClosedAction", function(caller, G, k, needsWitness)
  local method;
  G := CLOSURES_RequireFiniteGroup(caller, G);
  CLOSURES_RequireArity(caller, k);
  method := CLOSURES_Method(caller);
  return CLOSURES_Exactly(function()
    local answer, image, images;
    answer := fail;
    if method <> "search" or IsTrivial(G) then
      answer := CLOSURES_TotallyClosedByTheorem(G, k);
    fi;
    if answer = true then
      return fail;
    elif answer = false and not needsWitness then
      return true;
    elif answer = fail and method = "structure" then
      ErrorNoReturn(caller, ": the method \"structure\" needs an abelian group, ",
                    "or k = 2 and a solvable one");
    elif answer = false and IsAbelian(G) then
      return CLOSURES_AbelianWitness(caller, G);
    fi;
    image := CLOSURES_PermutationImage(G);
    images := CLOSURES_UnclosedImages(caller, image.group, k, needsWitness);
    if images = fail then
      return fail;
    elif not needsWitness then
      return true;
    fi;
    return GroupHomomorphismByImagesNC(G, Group(images), GeneratorsOfGroup(G), images);
  end);
end);

InstallGlobalFunction(NonKClosedAction,
                      {G, k} -> CLOSURES_NonKClosedAction("NonKClosedAction", G, k, true));

InstallGlobalFunction(IsTotallyKClosed,
  {G, k} -> CLOSURES_NonKClosedAction("IsTotallyKClosed", G, k, false) = fail);

InstallMethod(TotalClosureNumber, [IsGroup], function(G)
  local k;
  k := 1;
  while CLOSURES_NonKClosedAction("TotalClosureNumber", G, k, false) <> fail do
    k := k + 1;
  od;
  return k;
end);
