# 2-closures.

# The closure of <G>, which learns whether it is closed if that is seen or if it <mustDecide>.
BindGlobal("CLOSURES_TwoClosure", function(caller, G, mustDecide)
  local group, reply;
  group := CLOSURES_GivenGroup(caller, G);
  reply := CLOSURES_CallRouted("TwoClosure", Length(group[1]), "closureOnPairs", group, mustDecide);
  if IsBool(reply) then
    return CLOSURES_ClosureByStructure("TwoClosure", CLOSURES_ReliableGroup(G), 2);
  elif reply.isClosed <> fail then
    SetIsTwoClosed(G, reply.isClosed);
  fi;
  CLOSURES_Learn(G, reply);
  return CLOSURES_ClosureInReply(reply, group, true);
end);

# Programs written for the library's method must not notice this one. So a trivial group is
# its own closure, and the parent is the symmetric group.
BindGlobal("CLOSURES_AsLibraryClosure", function(G, closure)
  if Size(closure) = 1 and CLOSURES_HasPlainElements(G) then
    SetBaseOfGroup(G, []);
    return G;
  elif not (HasParent(closure) or CLOSURES_IsKnownSymmetric(closure)) then
    SetParent(closure, SymmetricGroup(MovedPoints(closure)));
  fi;
  return closure;
end);

# For the same reason a foreign option is no error.
InstallMethod(TwoClosure, "for a permutation group, in the closures kernel",
[IsPermGroup], 1,
function(G)
  local method;
  method := ValueOption("method");
  if CLOSURES_IsMethodOption(method) then
    return CLOSURES_AsLibraryClosure(G, CLOSURES_TwoClosure("TwoClosure", G, false));
  fi;
  Info(InfoWarning, 1, "TwoClosure: <method> is ignored, since it is neither \"search\" ",
       "nor \"structure\" but ", CLOSURES_Describe(method));
  return TwoClosure(G : method := fail);
end);

InstallMethod(IsTwoClosed, "for a permutation group", [IsPermGroup],
function(G)
  if CLOSURES_Method("IsTwoClosed") = "structure" and IsQuasiregular(G) then
    return CLOSURES_Exactly({} -> CLOSURES_IsClosedQuasiregular(CLOSURES_ReliableGroup(G)));
  elif not HasTwoClosure(G) or CLOSURES_KnownSize(G) = fail then
    SetTwoClosure(G, CLOSURES_AsLibraryClosure(G, CLOSURES_TwoClosure("IsTwoClosed", G, true)));
  fi;
  if HasIsTwoClosed(G) then
    return IsTwoClosed(G);
  fi;
  return CLOSURES_IsWholeGroup("IsTwoClosed", TwoClosure(G), G);
end);
