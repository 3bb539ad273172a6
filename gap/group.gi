# Permutation groups on their way to and from the kernel.

# <perms> as the kernel reads them. Others are, for instance, permutations
# with memory.
BindGlobal("CLOSURES_PlainPerms", function(perms)
  if IsPlistRep(perms) and ForAll(perms, IsInternalRep) then
    return perms;
  fi;
  return List([1 .. Length(perms)], i -> PermList(
    List([1 .. LargestMovedPoint(perms[i])], x -> x ^ perms[i])));
end);

BindGlobal("CLOSURES_Generators",
           G -> CLOSURES_PlainPerms(GeneratorsOfGroup(G)));

BindGlobal("CLOSURES_MovedPoints", function(caller, gens)
  if LargestMovedPoint(gens) > CLOSURES_MaxDegree then
    ErrorNoReturn(caller, ": <G> must move no point beyond 2^28");
  fi;
  return MovedPoints(gens);
end);

BindGlobal("CLOSURES_KnownSize", function(G)
  if HasSize(G) then
    return Size(G);
  fi;
  return fail;
end);

# The group that a kernel function described.
BindGlobal("CLOSURES_Group", function(description)
  local points, G;
  points := MovedPoints(description.generators);
  # Only a symmetric group has so long an irredundant base.
  if Length(description.base) = Length(points) - 1 then
    G := SymmetricGroup(points);
  else
    G := GroupWithGenerators(description.generators, ());
    SetMovedPoints(G, points);
  fi;
  SetSize(G, description.size);
  SetBaseOfGroup(G, description.base);
  return G;
end);

# Calls <func>, which may draw on GAP's random sources, and puts them back.
BindGlobal("CLOSURES_KeepingRandomState", function(func)
  local sources, states, result, i;
  sources := [GlobalMersenneTwister, GlobalRandomSource];
  states := List(sources, State);
  result := func();
  for i in [1, 2] do
    Reset(sources[i], states[i]);
  od;
  return result;
end);

# Whether the subgroup <H> is all of <G>, which knows its size and a base.
BindGlobal("CLOSURES_IsWholeGroup", function(G, H)
  local isEven;
  isEven := K -> ForAll(GeneratorsOfGroup(K), g -> SignPerm(g) = 1);
  if HasSize(H) then
    return Size(H) = Size(G);
  elif isEven(H) and not isEven(G) then
    return false;
  fi;
  return CLOSURES_KeepingRandomState(function()
    if HasIsNaturalSymmetricGroup(G) and IsNaturalSymmetricGroup(G) then
      return MovedPoints(H) = MovedPoints(G) and IsNaturalSymmetricGroup(H);
    fi;
    # `random` is given because the user's default may allow a wrong chain.
    return Size(G) = SizeStabChain(StabChain(H,
      rec(knownBase := BaseOfGroup(G), limit := Size(G), random := 1000)));
  end);
end);

BindGlobal("CLOSURES_RequirePermGroup", function(caller, name, G)
  if not IsPermGroup(G) then
    CLOSURES_BadArgument(caller, name, "a permutation group", G);
  fi;
end);
