# Permutation groups on their way to and from the kernel.

# <perms> as the kernel reads them. Others are, for instance, permutations
# with memory.
BindGlobal("CLOSURES_PlainPerms", function(perms)
  if ForAll(perms, IsInternalRep) then
    return perms;
  fi;
  return List(perms, g -> PermList(List([1 .. LargestMovedPoint(g)],
                                        x -> x ^ g)));
end);

BindGlobal("CLOSURES_Generators",
           G -> CLOSURES_PlainPerms(GeneratorsOfGroup(G)));

# The group that a kernel function described.
BindGlobal("CLOSURES_Group", function(description)
  local G;
  G := GroupWithGenerators(description.generators, ());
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
