# The theorems of Churikov's thesis as routes to a k-closure, for k >= 2. Each
# route returns the closure, or `fail` if its theorem does not apply.

BindGlobal("CLOSURES_Restricted", {G, points} ->
  Group(List(GeneratorsOfGroup(G), g -> RestrictedPerm(g, points)), ()));

BindGlobal("CLOSURES_DescriptionOfClosure", function(G, k)
  local closure;
  closure := CLOSURES_KClosure(G, k);
  return rec(generators := GeneratorsOfGroup(closure), size := Size(closure),
             base := BaseOfGroup(closure));
end);

# The route that is the kernel function <name>.
BindGlobal("CLOSURES_KernelRoute", name -> function(caller, G, k)
  local description;
  description := CLOSURES_Call(caller, name, CLOSURES_SizedGroup(caller, G), k);
  if description = fail then
    return fail;
  fi;
  return CLOSURES_Group(description);
end);

# A group with a base of k - 1 points is k-closed (Wielandt; Churikov's Lemma 1.1.5).
BindGlobal("CLOSURES_ByBase", CLOSURES_KernelRoute("closedByBase"));

# A direct product is closed factor by factor, on a disjoint union and on a Cartesian product
# (Churikov's Lemmas 1.1.6 and 1.1.7).
BindGlobal("CLOSURES_ByDisjointProduct", CLOSURES_KernelRoute("closureOfDisjointUnion"));
BindGlobal("CLOSURES_ByCartesianProduct", CLOSURES_KernelRoute("closureOfGrid"));

# The closure of a nilpotent group is the direct product of those of its Sylow subgroups (Churikov's
# Theorem 1). An element that fixes a point has only powers that do, so the bases of the factors
# together are a base.
BindGlobal("CLOSURES_BySylowSubgroups", function(_, G, k)
  if not IsNilpotentGroup(G) or IsPGroup(G) then
    return fail;
  fi;
  return CLOSURES_DirectProduct(List(PrimeDivisors(Size(G)),
    p -> CLOSURES_DescriptionOfClosure(SylowSubgroup(G, p), k)));
end);

# A 3/2-transitive group that is not 2-transitive has a small index in its 2-closure, so each coset
# is tested (Churikov's Corollary 2).
BindGlobal("CLOSURES_ByThreeHalves", function(caller, G, k)
  local larger, closure, g;
  if not IsThreeHalvesTransitive(G) then
    return fail;
  fi;
  larger := TwoClosure(G : method := fail);
  if k = 2 or Size(larger) = Size(G) then
    return larger;
  elif Size(larger) = Factorial(NrMovedPoints(G)) then
    return fail;
  fi;
  closure := G;
  for g in RightTransversal(larger, G) do
    if not g in closure and CLOSURES_InKClosure(caller, G, k, [g]) then
      closure := ClosureGroup(closure, g);
    fi;
  od;
  return CLOSURES_DirectProduct([rec(generators := GeneratorsOfGroup(closure),
                                     size := Size(closure), base := BaseOfGroup(larger))]);
end);

InstallGlobalFunction(CLOSURES_ClosureByStructure, function(caller, G, k)
  local route, closure;
  for route in [["the base bound", CLOSURES_ByBase],
                ["3/2-transitivity", CLOSURES_ByThreeHalves],
                ["a product on a disjoint union", CLOSURES_ByDisjointProduct],
                ["Sylow subgroups", CLOSURES_BySylowSubgroups],
                ["a Cartesian product", CLOSURES_ByCartesianProduct]] do
    closure := CLOSURES_Exactly({} -> route[2](caller, G, k));
    if closure <> fail then
      Info(InfoClosures, 1, caller, ": degree ", NrMovedPoints(G), ", by ", route[1]);
      return closure;
    fi;
  od;
  ErrorNoReturn(caller, ": the method \"structure\" does not apply to <G>");
end);

InstallMethod(IsQuasiregular, [IsPermGroup], function(G)
  G := CLOSURES_ReliableGroup(G);
  return CLOSURES_Exactly({} -> ForAll(Orbits(G, MovedPoints(G)),
    orbit -> IsRegular(Action(G, orbit), [1 .. Length(orbit)])));
end);

# In a quasiregular group, who fixes a point fixes its orbit.
InstallMethod(ZelikovskyGroup, [IsPermGroup], function(G)
  G := CLOSURES_ReliableGroup(G);
  if not IsQuasiregular(G) then
    ErrorNoReturn("ZelikovskyGroup: <G> must be quasiregular");
  fi;
  return CLOSURES_Exactly(function()
    local orbits, kernels;
    orbits := List(Orbits(G, MovedPoints(G)), Set);
    kernels := List(orbits, orbit -> Stabilizer(G, orbit[1]));
    return CLOSURES_DirectProduct(List([1 .. Length(orbits)], function(i)
      local start, reached, restricted, factor, x;
      start := orbits[i][1];
      reached := Intersection(Concatenation([orbits[i]], List(
        kernels{Difference([1 .. Length(orbits)], [i])}, K -> Set(Orbit(K, start)))));
      restricted := CLOSURES_Restricted(G, orbits[i]);
      factor := [];
      for x in reached do
        if not x in OrbitPerms(factor, start) then
          Add(factor, RepresentativeAction(restricted, start, x));
        fi;
      od;
      return rec(generators := factor, size := Length(reached), base := [start]);
    end));
  end);
end);

# A quasiregular group is 2-closed exactly if it holds its Zelikovsky group, and its action on the
# orbits of that is 2-closed (Churikov's Theorem 2 and algorithm CYCLOSURE). The thesis omits the
# answer `false` where the Zelikovsky group is not inside the group.
InstallGlobalFunction(CLOSURES_IsClosedQuasiregular, function(G)
  local orbits, inner;
  repeat
    orbits := List(Orbits(G, MovedPoints(G)), Set);
    if Length(orbits) <= 1 then
      return true;
    elif IsNilpotentGroup(G) and not IsPGroup(G) then
      return ForAll(PrimeDivisors(Size(G)),
                    p -> CLOSURES_IsClosedQuasiregular(SylowSubgroup(G, p)));
    fi;
    inner := ZelikovskyGroup(G);
    if not IsSubgroup(G, inner) then
      return false;
    elif not IsTrivial(inner) then
      G := Action(G, List(Orbits(inner, MovedPoints(G)), Set), OnSets);
    elif ForAll(orbits, orbit -> IsCyclic(Action(G, orbit))) then
      G := CLOSURES_Restricted(G, Difference(MovedPoints(G), orbits[1]));
    else
      return IsTwoClosed(G : method := fail);
    fi;
  until false;
end);
