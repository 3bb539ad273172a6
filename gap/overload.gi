# The methods by which GAP's own operations use the searches of gap/inside.gi.
#
# They always serve calls with a group, a graph or a configuration that the package made. For other
# permutation groups they are installed by the first Closures.Overload(true), so that plain GAP
# never passes through them. They ignore the option `method`, which may be meant for their caller.

BindGlobal("CLOSURES_Overload", rec(isOn := false, isInstalled := false));

# A group whose size has at most so many bits has a base so short that a chain is cheap.
BindGlobal("CLOSURES_CheapChainBits", CLOSURES_Threshold(200, 0));

# GAP has formulas for the symmetric and alternating groups.
BindGlobal("CLOSURES_IsKnownGiant", G -> CLOSURES_IsKnownSymmetric(G)
  or (HasIsNaturalAlternatingGroup(G) and IsNaturalAlternatingGroup(G)));

# Elements with memory must keep it, a user who allows unproved chains has asked for them, and for a
# trivial group GAP needs no search.
BindGlobal("CLOSURES_MayReplace", G -> IsIdenticalObj(CLOSURES_ReliableGroup(G), G)
  and 0 < LargestMovedPoint(G) and LargestMovedPoint(G) <= CLOSURES_MaxDegree);

BindGlobal("CLOSURES_IsOurs",
           x -> CLOSURES_IsFromKernel(x) or IsColoredGraph(x) or IsCoherentConfiguration(x));

# Whether the methods may take a call in <G> with some further <objects>.
BindGlobal("CLOSURES_Serves", {G, objects} ->
  (CLOSURES_Overload.isOn or CLOSURES_IsFromKernel(G) or ForAny(objects, CLOSURES_IsOurs))
  and CLOSURES_MayReplace(G)
  and ForAll(objects, x -> not IsPermGroup(x) or CLOSURES_MayReplace(x)));

# Whether GAP has a stabilizer chain of <G>, gets one cheaply, or needs none. Then it answers for
# points and tuples much faster than a search.
BindGlobal("CLOSURES_HasCheapChain", G -> HasStabChainMutable(G) or CLOSURES_IsKnownGiant(G)
  or NrMovedPoints(G) <= CLOSURES_LibraryChainsUpTo());

# Whether GAP has a formula for <x> in <G> that takes only a few microseconds.
BindGlobal("CLOSURES_HasFormula", {G, x} -> CLOSURES_IsKnownGiant(G)
  and (IsCyclotomicCollection(x) or IsInt(x)
       or (IsPerm(x) and NrMovedPoints(G) <= CLOSURES_LibraryChainsUpTo())));

# The operands of a call for some <objects> of the function <act>, or `fail` if it is left to GAP.
BindGlobal("CLOSURES_TakenOperands", function(caller, G, objects, act)
  local x, isTuple, action, operands;
  x := objects[1];
  isTuple := IsInt(x) or (IsList(x) and (IsEmpty(x) or (IsCyclotomicCollection(x)
    and (Length(x) = 1 or not IsIdenticalObj(act, OnSets)))));
  if isTuple and CLOSURES_HasCheapChain(G) then
    return fail;
  fi;
  action := CLOSURES_Action(act);
  if IsBool(action) or not CLOSURES_Serves(G, objects) then
    return fail;
  elif isTuple and Log2Int(CLOSURES_Size(caller, G)) <= CLOSURES_CheapChainBits() then
    CLOSURES_GiveChain(caller, G);
    return fail;
  fi;
  operands := CLOSURES_Operands(objects, action);
  if IsBool(operands) or not CLOSURES_ActsOn(G, operands) then
    return fail;
  fi;
  return operands;
end);

# <G> in place of an equal subgroup <H>, since it may know much more.
BindGlobal("CLOSURES_WholeOrSubgroup", function(G, H)
  if HasSize(G) and Size(G) = Size(H) then
    return G;
  fi;
  return H;
end);

BindGlobal("CLOSURES_TryStabilizer", function(caller, G, x, act)
  local operands;
  if CLOSURES_HasFormula(G, x) then
    TryNextMethod();
  fi;
  operands := CLOSURES_TakenOperands(caller, G, [x], act);
  if IsBool(operands) then
    TryNextMethod();
  elif operands.kind = "entries"
      and ForAll(GeneratorsOfGroup(G), g -> act(operands.objects[1], g) = operands.objects[1]) then
    return G;
  fi;
  return CLOSURES_WholeOrSubgroup(G, CLOSURES_Stabilizer(caller, "automatic", G, operands));
end);

BindGlobal("CLOSURES_StabilizerMethod", function(G, x, gens, acts, act)
  if not IsIdenticalObj(gens, acts)
      or (HasStabChainMutable(G) and (IsInt(x) or IsIdenticalObj(act, OnTuplesTuples))) then
    TryNextMethod();
  fi;
  return CLOSURES_TryStabilizer("Stabilizer", G, x, act);
end);

# Whether a glance shows that no permutation takes the operand <x> to <y>.
BindGlobal("CLOSURES_DifferPlainly", function(x, y)
  if IsPerm(x) and IsPerm(y) then
    return CycleStructurePerm(x) <> CycleStructurePerm(y);
  elif IsList(x) and IsList(y) then
    return Length(x) <> Length(y);
  fi;
  return IsPermGroup(x) and IsPermGroup(y) and HasSize(x) and HasSize(y) and Size(x) <> Size(y);
end);

BindGlobal("CLOSURES_TransporterMethod", function(G, x, y, act)
  local operands;
  if (IsInt(x) and HasStabChainMutable(G)) or CLOSURES_HasFormula(G, x) then
    TryNextMethod();
  fi;
  operands := CLOSURES_TakenOperands("RepresentativeAction", G, [x, y], act);
  if IsBool(operands) then
    TryNextMethod();
  elif CLOSURES_DifferPlainly(operands.objects[1], operands.objects[2]) then
    return fail;
  fi;
  return CLOSURES_Transporter("RepresentativeAction", "automatic", G, operands);
end);

# This spares the chains that RepresentativeAction builds to test whether the groups are equal.
BindGlobal("CLOSURES_IsConjugateMethod", function(G, H, K)
  local outcome;
  if IsIdenticalObj(H, K) then
    return true;
  fi;
  outcome := CLOSURES_TransporterMethod(G, H, K, OnPoints);
  if IsIdenticalObj(outcome, TRY_NEXT_METHOD) then
    TryNextMethod();
  fi;
  return outcome <> fail;
end);

BindGlobal("CLOSURES_CentralizerMethod", function(G, H)
  if not CLOSURES_Serves(G, [H]) then
    TryNextMethod();
  fi;
  return CLOSURES_WholeOrSubgroup(G,
    CLOSURES_Centralizer("Centralizer", "automatic", G, CLOSURES_Generators(H)));
end);

# Whether a chain that <G> already has shows <H> to be a subgroup.
BindGlobal("CLOSURES_IsSeenSubgroup",
           {G, H} -> HasStabChainMutable(G) and ForAll(GeneratorsOfGroup(H), h -> h in G));

BindGlobal("CLOSURES_IntersectionMethod", function(G, H)
  if IsIdenticalObj(G, H) or (CLOSURES_IsKnownGiant(G) and CLOSURES_HasCheapChain(H))
      or (CLOSURES_IsKnownGiant(H) and CLOSURES_HasCheapChain(G))
      or Length(Intersection2(MovedPoints(G), MovedPoints(H))) <= 1
      or not CLOSURES_Serves(G, [H]) then
    TryNextMethod();
  elif CLOSURES_IsSeenSubgroup(G, H) then
    return H;
  elif CLOSURES_IsSeenSubgroup(H, G) then
    return G;
  fi;
  return CLOSURES_WholeOrSubgroup(H, CLOSURES_WholeOrSubgroup(G,
    CLOSURES_GroupIntersection("Intersection", "automatic", [G, H])));
end);

BindGlobal("CLOSURES_CosetsMethod", function(first, second)
  if IsIdenticalObj(ActingDomain(first), ActingDomain(second))
      or not CLOSURES_Serves(ActingDomain(first), [ActingDomain(second)]) then
    TryNextMethod();
  fi;
  return CLOSURES_Intersection("Intersection", "automatic", [first, second]);
end);

# Above the searches of GAP's library, and below its shortcuts and those of gap/support/closed.gi.
BindGlobal("CLOSURES_OverloadRank", SUM_FLAGS / 2);

# Installs a <method> for arguments in some <filters>.
BindGlobal("CLOSURES_InstallSearch", function(operation, filters, method)
  InstallOtherMethod(operation, "by a search of the closures kernel", filters,
                     CLOSURES_OverloadRank, method);
end);

# Installs the methods for a <group> and an <object> in these filters.
BindGlobal("CLOSURES_InstallOnObjects", function(group, object)
  CLOSURES_InstallSearch(StabilizerOp, [group, object, IsList, IsList, IsFunction],
                         CLOSURES_StabilizerMethod);
  CLOSURES_InstallSearch(StabilizerOp, [group, IsObject, object, IsList, IsList, IsFunction],
    {G, _, x, gens, acts, act} -> CLOSURES_StabilizerMethod(G, x, gens, acts, act));
  CLOSURES_InstallSearch(RepresentativeActionOp, [group, object, IsObject, IsFunction],
                         CLOSURES_TransporterMethod);
end);

# The same for an element of a group.
BindGlobal("CLOSURES_InstallOnElements", function(group)
  CLOSURES_InstallSearch(CentralizerOp, [group, IsPerm],
                         {G, x} -> CLOSURES_TryStabilizer("Centralizer", G, x, OnPoints));
end);

# The same for a second group.
BindGlobal("CLOSURES_InstallOnGroups", function(group, second)
  CLOSURES_InstallSearch(NormalizerOp, [group, second],
                         {G, H} -> CLOSURES_TryStabilizer("Normalizer", G, H, OnPoints));
  CLOSURES_InstallSearch(CentralizerOp, [group, second], CLOSURES_CentralizerMethod);
  CLOSURES_InstallSearch(Intersection2, [group, second], CLOSURES_IntersectionMethod);
  CLOSURES_InstallSearch(IsConjugate, [group, second, IsPermGroup], CLOSURES_IsConjugateMethod);
end);

CallFuncList(function(ours, coset)
  CLOSURES_InstallOnObjects(ours, IsObject);
  CLOSURES_InstallOnElements(ours);
  CLOSURES_InstallOnGroups(ours, IsPermGroup);
  CLOSURES_InstallOnGroups(IsPermGroup, ours);
  Perform([ours, IsColoredGraph, IsCoherentConfiguration], function(object)
    CLOSURES_InstallOnObjects(IsPermGroup, object);
  end);
  CLOSURES_InstallSearch(RepresentativeActionOp, [IsPermGroup, IsPermGroup, ours, IsFunction],
                         CLOSURES_TransporterMethod);
  CLOSURES_InstallSearch(IsConjugate, [IsPermGroup, IsPermGroup, ours], CLOSURES_IsConjugateMethod);
  # The type of a coset does not show where its group came from.
  CLOSURES_InstallSearch(Intersection2, [coset, coset], CLOSURES_CosetsMethod);
end, [IsPermGroup and CLOSURES_IsFromKernel, IsRightCoset and IsPermCollection]);

BindGlobal("CLOSURES_SetOverload", function(isOn)
  if isOn and not CLOSURES_Overload.isInstalled then
    CLOSURES_InstallOnObjects(IsPermGroup, IsObject);
    CLOSURES_InstallOnElements(IsPermGroup);
    CLOSURES_InstallOnGroups(IsPermGroup, IsPermGroup);
    CLOSURES_Overload.isInstalled := true;
  fi;
  CLOSURES_Overload.isOn := isOn;
end);
