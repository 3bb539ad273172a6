# 2-closures.

BindGlobal("CLOSURES_TwoClosure", function(G)
  local gens, points, result;
  gens := CLOSURES_Generators(G);
  points := CLOSURES_MovedPoints("TwoClosure", gens);
  result := CLOSURES_CallRouted("TwoClosure", Length(points), "twoClosure",
                                points, gens, CLOSURES_KnownSize(G));
  if result = fail then
    return CLOSURES_ClosureByStructure("TwoClosure", CLOSURES_ReliableGroup(G), 2);
  elif result.provedEqual then
    SetSize(CLOSURES_ReliableGroup(G), result.group.size);
    SetIsTwoClosed(G, true);
  elif result.givenSize <> fail then
    SetSize(CLOSURES_ReliableGroup(G), result.givenSize);
  fi;
  return CLOSURES_TwoClosedGroup(CLOSURES_Group(result.group), gens, result.shape);
end);

# Programs written for the library's method must not notice this one. So a trivial group is
# its own closure, the parent is the symmetric group, and a foreign option is no error.
InstallMethod(TwoClosure, "for a permutation group, in the closures kernel",
[IsPermGroup], 1,
function(G)
  local method, closure;
  method := ValueOption("method");
  if not CLOSURES_IsMethodOption(method) then
    Info(InfoWarning, 1, "TwoClosure: <method> is ignored, since it is neither \"search\" ",
         "nor \"structure\" but ", CLOSURES_Describe(method));
    method := fail;
  fi;
  closure := CLOSURES_TwoClosure(G : method := method);
  if Size(closure) = 1 and CLOSURES_HasPlainElements(G) then
    SetBaseOfGroup(G, []);
    return G;
  elif not (CLOSURES_IsKnownSymmetric(closure) or HasParent(closure)) then
    SetParent(closure, SymmetricGroup(MovedPoints(closure)));
  fi;
  return closure;
end);

InstallMethod(IsTwoClosed, "for a permutation group", [IsPermGroup],
function(G)
  local closure;
  if CLOSURES_Method("IsTwoClosed") = "structure" and IsQuasiregular(G) then
    return CLOSURES_Exactly({} -> CLOSURES_IsClosedQuasiregular(CLOSURES_ReliableGroup(G)));
  fi;
  closure := TwoClosure(G);
  if HasIsTwoClosed(G) then
    return IsTwoClosed(G);
  elif CLOSURES_KnownSize(G) = fail and Length(BaseOfGroup(closure)) > CLOSURES_ShortBase()
      and not CLOSURES_IsKnownSymmetric(closure)
      and CLOSURES_Call("IsTwoClosed", "isSeenProper", MovedPoints(closure),
                        CLOSURES_Generators(G), GeneratorsOfGroup(closure)) then
    # With a long base, the size may cost far more than the closure did.
    return false;
  fi;
  return CLOSURES_IsWholeGroup("IsTwoClosed", closure, G);
end);
