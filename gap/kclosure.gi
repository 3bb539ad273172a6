# k-closures and orbits on tuples.

# Tuples longer than the degree tell nothing new.
BindGlobal("CLOSURES_Arity", {G, k} -> Minimum(k, NrMovedPoints(G) + 1));

BindGlobal("CLOSURES_OneClosure", G -> CLOSURES_DirectProduct(
  List(Orbits(G, MovedPoints(G)), function(orbit)
    orbit := Set(orbit);
    return rec(generators := GeneratorsOfGroup(SymmetricGroup(orbit)),
               size := Factorial(Length(orbit)), base := orbit{[2 .. Length(orbit)]});
  end)));

# The closure by the default route.
InstallGlobalFunction(CLOSURES_KClosure, {G, k} -> KClosure(G, k : method := fail));

BindGlobal("CLOSURES_KClosureFor", function(caller, G, k)
  local method, group, reply;
  G := CLOSURES_RequirePermGroup(caller, "G", G);
  CLOSURES_RequireArity(caller, k);
  method := CLOSURES_Method(caller);
  k := CLOSURES_Arity(G, k);
  if k = 1 then
    return CLOSURES_OneClosure(G);
  elif k = 2 and method = "automatic" then
    return TwoClosure(G);
  elif method = "structure" then
    return CLOSURES_ClosureByStructure(caller, G, k);
  elif method = "automatic" and HasIsTwoClosed(G) and IsTwoClosed(G) and HasTwoClosure(G) then
    return TwoClosure(G);
  fi;
  group := CLOSURES_GivenGroup(caller, G);
  reply := CLOSURES_CallRouted(caller, NrMovedPoints(G), "closureOnTuples", group, k);
  CLOSURES_Learn(G, reply);
  return CLOSURES_ClosureInReply(reply, group, false);
end);

InstallGlobalFunction(KClosure, {G, k} -> CLOSURES_KClosureFor("KClosure", G, k));

InstallGlobalFunction(IsKClosed, function(G, k)
  if IsIdenticalObj(k, 2) and IsPermGroup(G) and not HasIsTwoClosed(G) then
    return IsTwoClosed(G);
  fi;
  return CLOSURES_IsWholeGroup("IsKClosed", CLOSURES_KClosureFor("IsKClosed", G, k), G);
end);

# Nearly all groups are closed on tuples of this length, and a longer one costs more.
BindGlobal("CLOSURES_UsualArities", CLOSURES_Threshold(7, 1));

# A k-closed group is closed for every larger k. Beyond the usual small values, the default
# method doubles k and then bisects. The alternating group of degree n is (n - 2)-transitive, and
# has a base of n - 2 points.
InstallMethod(ClosureArity, [IsPermGroup], function(G)
  local isClosed, low, high, middle;
  G := CLOSURES_ReliableGroup(G);
  if ValueOption("method") = fail and NrMovedPoints(G) > 2
      and IsTransitive(G, MovedPoints(G))
      and 2 * CLOSURES_Size("ClosureArity", G) = Factorial(NrMovedPoints(G)) then
    return NrMovedPoints(G) - 1;
  fi;
  isClosed := k -> CLOSURES_IsWholeGroup("ClosureArity",
                                         CLOSURES_KClosureFor("ClosureArity", G, k), G);
  low := 0;
  high := 1;
  while not isClosed(high) do
    low := high;
    if low < CLOSURES_UsualArities() or ValueOption("method") <> fail then
      high := low + 1;
    else
      high := 2 * low;
    fi;
  od;
  while high - low > 1 do
    middle := QuoInt(low + high, 2);
    if isClosed(middle) then
      high := middle;
    else
      low := middle;
    fi;
  od;
  return high;
end);

# Whether <perms>, which move only points of <G>, lie in its <k>-closure.
BindGlobal("CLOSURES_InKClosure", {caller, G, k, perms} -> CLOSURES_Call(caller,
  "inKClosure", CLOSURES_SizedGroup(caller, G), CLOSURES_Arity(G, k), perms));

InstallGlobalFunction(IsKEquivalent, function(G, H, k)
  local caller, orbits;
  caller := "IsKEquivalent";
  G := CLOSURES_RequirePermGroup(caller, "G", G);
  H := CLOSURES_RequirePermGroup(caller, "H", H);
  CLOSURES_RequireArity(caller, k);
  orbits := K -> Set(Orbits(K, MovedPoints(K)), Set);
  return orbits(G) = orbits(H) and (k = 1 or IsTrivial(G)
    or (CLOSURES_InKClosure(caller, G, k, CLOSURES_Generators(H))
        and CLOSURES_InKClosure(caller, H, k, CLOSURES_Generators(G))));
end);

# The stated limit on the length of the tuples whose orbits are counted or listed.
BindGlobal("CLOSURES_MaxCountedLength", 1000);

BindGlobal("CLOSURES_CountKOrbits", function(caller, G, k)
  G := CLOSURES_RequirePermGroup(caller, "G", G);
  if not (IsInt(k) and k in [1 .. CLOSURES_MaxCountedLength]) then
    CLOSURES_BadArgument(caller, "k",
                         StringFormatted("an integer from 1 to {}", CLOSURES_MaxCountedLength), k);
  fi;
  return CLOSURES_IntegerOfDigits(
    CLOSURES_Call(caller, "nrKOrbits", CLOSURES_SizedGroup(caller, G), k));
end);

InstallGlobalFunction(NrKOrbits, {G, k} -> CLOSURES_CountKOrbits("NrKOrbits", G, k));

InstallGlobalFunction(KOrbitRepresentatives, function(G, k)
  local caller, claim;
  caller := "KOrbitRepresentatives";
  # A tuple takes 12 bytes for each entry, in the kernel and in GAP together, and its headers.
  claim := count -> CLOSURES_Claim(caller, count * (12 * k + 200));
  # A lower bound refuses the hopeless cases before they are counted.
  if IsPermGroup(G) and IsInt(k) and k in [1 .. CLOSURES_MaxCountedLength] then
    claim(QuoInt(NrMovedPoints(G) ^ k, CLOSURES_Size(caller, G)));
  fi;
  claim(CLOSURES_CountKOrbits(caller, G, k));
  return CLOSURES_Call(caller, "kOrbitRepresentatives", CLOSURES_SizedGroup(caller, G), k);
end);
