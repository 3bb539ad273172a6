# 2-closures, and membership in them.

# The 2-closure of the group that <gens> generate, which moves <points>.
BindGlobal("CLOSURES_TwoClosedGroup", function(description, gens, points)
  local closure;
  # Only a symmetric group has so long an irredundant base.
  if Length(description.base) = Length(points) - 1 then
    closure := SymmetricGroup(points);
    SetSize(closure, description.size);
    SetBaseOfGroup(closure, description.base);
  else
    closure := CLOSURES_Group(description);
    SetMovedPoints(closure, points);
    SetCLOSURES_TwoOrbits(closure,
      rec(generators := gens, points := points, tests := 0));
  fi;
  SetIsTwoClosed(closure, true);
  return closure;
end);

InstallMethod(TwoClosure, "for a permutation group, in the closures kernel",
[IsPermGroup], 1,
function(G)
  local gens, points, size, result;
  gens := CLOSURES_Generators(G);
  points := MovedPoints(gens);
  size := fail;
  if HasSize(G) then
    size := Size(G);
  fi;
  result := CLOSURES_Call("TwoClosure", CLOSURES_TWO_CLOSURE,
                          gens, points, size);
  Info(InfoClosures, 1, "TwoClosure: degree ", Length(points), ", by ",
       result.route);
  if result.provedEqual then
    SetSize(G, result.size);
    SetIsTwoClosed(G, true);
  fi;
  return CLOSURES_TwoClosedGroup(result, gens, points);
end);

InstallMethod(IsTwoClosed, "for a permutation group", [IsPermGroup],
function(G)
  local closure;
  closure := TwoClosure(G);
  if HasIsTwoClosed(G) then
    return IsTwoClosed(G);
  fi;
  return CLOSURES_IsWholeGroup(closure, G);
end);

# A kernel test finds the 2-orbits anew each time. After many tests a chain
# has paid for itself, unless the base is long.
BindGlobal("CLOSURES_PrefersChain", function(closure)
  return HasStabChainMutable(closure)
    or (CLOSURES_TwoOrbits(closure).tests >= 50
        and Length(BaseOfGroup(closure)) <= 30);
end);

BindGlobal("CLOSURES_KeepTwoOrbits", function(caller, perms, closure)
  local orbits;
  orbits := CLOSURES_TwoOrbits(closure);
  orbits.tests := orbits.tests + 1;
  perms := CLOSURES_PlainPerms(perms);
  # The caller's options are not meant for the kernel.
  return IsSubset(orbits.points, MovedPoints(perms))
    and CLOSURES_Call(caller, CLOSURES_IN_TWO_CLOSURE, orbits.generators,
                      orbits.points, perms : method := fail);
end);

InstallMethod(\in, "for a permutation and a 2-closure", IsElmsColls,
[IsPerm, IsPermGroup and HasGeneratorsOfGroup and HasCLOSURES_TwoOrbits],
function(g, closure)
  if CLOSURES_PrefersChain(closure) then
    TryNextMethod();
  fi;
  return CLOSURES_KeepTwoOrbits("in", [g], closure);
end);

InstallMethod(IsSubset, "for a 2-closure and a permutation group",
IsIdenticalObj,
[IsPermGroup and HasCLOSURES_TwoOrbits, IsPermGroup and HasGeneratorsOfGroup],
function(closure, H)
  if CLOSURES_PrefersChain(closure) then
    TryNextMethod();
  fi;
  return CLOSURES_KeepTwoOrbits("IsSubset", GeneratorsOfGroup(H), closure);
end);
