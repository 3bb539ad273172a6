# The 2-closed groups that the package returns. They answer the usual next questions from their
# shape, which tells how the kernel built them, and not from a stabilizer chain.

# A record with the moved `points`, some known `members`, the `uses` for membership so far, and the
# `shape`: a string that only the kernel reads, or `fail` until that is needed.
DeclareAttribute("CLOSURES_Closed", IsPermGroup, "mutable");

# Marks <G>, which knows its size and a base, as 2-closed.
BindGlobal("CLOSURES_TwoClosedGroup", function(G, members, shape)
  if not CLOSURES_IsKnownSymmetric(G) then
    SetCLOSURES_Closed(G, rec(points := MovedPoints(G), members := members, uses := 0,
                              shape := shape));
  fi;
  SetIsTwoClosed(G, true);
  return G;
end);

# Up to this length of a base, a stabilizer chain is cheap.
BindGlobal("CLOSURES_ShortBase", CLOSURES_Threshold(30, 0));

BindGlobal("CLOSURES_UsesBeforeChain", CLOSURES_Threshold(50, 1));

# Each kernel call unpacks the shape anew. After many, a chain has paid for itself, unless
# the base is long.
BindGlobal("CLOSURES_PrefersChain", G -> HasStabChainMutable(G) or Size(G) = 1
  or (CLOSURES_Closed(G).uses >= CLOSURES_UsesBeforeChain()
      and Length(BaseOfGroup(G)) <= CLOSURES_ShortBase()));

BindGlobal("CLOSURES_CallOnShape", function(caller, name, G, argument)
  local closed;
  closed := CLOSURES_Closed(G);
  if not CLOSURES_IsCurrent(caller, closed.shape) then
    closed.shape := CLOSURES_Call(caller, "shape",
                                  [closed.points, CLOSURES_Generators(G), Size(G)]);
  fi;
  return CLOSURES_Call(caller, name, closed.points, closed.shape, argument);
end);

BindGlobal("CLOSURES_HoldsAll", function(caller, G, perms)
  local closed;
  closed := CLOSURES_Closed(G);
  perms := CLOSURES_PlainPerms(perms);
  if IsIdenticalObj(perms, closed.members) then
    return true;
  fi;
  closed.uses := closed.uses + 1;
  perms := Filtered(perms, g -> not g in closed.members);
  return IsEmpty(perms) or CLOSURES_CallOnShape(caller, "inShape", G, perms);
end);

InstallMethod(\in, "for a permutation and a 2-closure", IsElmsColls,
[IsPerm, IsPermGroup and HasGeneratorsOfGroup and HasCLOSURES_Closed],
function(g, G)
  if CLOSURES_PrefersChain(G) then
    TryNextMethod();
  fi;
  return CLOSURES_HoldsAll("in", G, [g]);
end);

InstallMethod(IsSubset, "for a 2-closure and a permutation group", IsIdenticalObj,
[IsPermGroup and HasCLOSURES_Closed, IsPermGroup and HasGeneratorsOfGroup],
function(G, H)
  if CLOSURES_PrefersChain(G) then
    TryNextMethod();
  fi;
  return CLOSURES_HoldsAll("IsSubset", G, GeneratorsOfGroup(H));
end);

# This never turns to a chain, so the element does not depend on what the group was asked before.
InstallMethodWithRandomSource(Random, "for a random source and a 2-closure",
[IsRandomSource, IsPermGroup and HasCLOSURES_Closed], SUM_FLAGS,
function(rs, G)
  local reply;
  if Size(G) = 1 then
    return ();
  fi;
  reply := CLOSURES_CallOnShape("Random", "randomInShape", G, Random(rs, 0, 2 ^ 60 - 1));
  if not IsBool(reply.shape) then
    CLOSURES_Closed(G).shape := reply.shape;
  fi;
  return reply.element;
end);

# A point stabilizer of a 2-closed group is 2-closed too.
InstallOtherMethod(StabilizerOp, "for a 2-closure and a point",
[IsPermGroup and HasCLOSURES_Closed, IsPosInt, IsList, IsList, IsFunction], SUM_FLAGS,
function(G, point, gens, acts, act)
  local position, H;
  if act <> OnPoints or not IsIdenticalObj(gens, acts) or CLOSURES_PrefersChain(G) then
    TryNextMethod();
  fi;
  position := PositionSet(CLOSURES_Closed(G).points, point);
  if position = fail then
    return G;
  fi;
  H := SubgroupNC(G, CLOSURES_CallOnShape("Stabilizer", "stabilizerInShape", G, position));
  SetSize(H, Size(G) / Length(OrbitPerms(GeneratorsOfGroup(G), point)));
  SetBaseOfGroup(H, Filtered(BaseOfGroup(G), other -> other <> point));
  SetFilterObj(H, CLOSURES_IsFromKernel);
  return CLOSURES_TwoClosedGroup(H, [], fail);
end);
