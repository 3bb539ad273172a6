# The closures that the package returns. They answer the usual next questions from their tree,
# which tells how the kernel built them, and not from a stabilizer chain.

# A record with the moved `points`, some known `members`, the `uses` for membership so far, whether
# it came as `isTwoClosed`, and the `tree`: a string that only the kernel reads, or `fail` until
# that is needed.
DeclareAttribute("CLOSURES_Closed", IsPermGroup, "mutable");

BindGlobal("CLOSURES_ClosedRecord", {points, members, tree, isTwoClosed} ->
  rec(points := points, members := members, uses := 0, tree := tree, isTwoClosed := isTwoClosed));

# Marks <G>, which knows its size and a base, as a closure.
BindGlobal("CLOSURES_ClosedGroup", function(G, members, tree)
  if not CLOSURES_IsKnownSymmetric(G) then
    SetCLOSURES_Closed(G, CLOSURES_ClosedRecord(MovedPoints(G), members, tree, HasIsTwoClosed(G)));
  fi;
  return G;
end);

BindGlobal("CLOSURES_TwoClosedGroup", function(G, members, tree)
  SetIsTwoClosed(G, true);
  return CLOSURES_ClosedGroup(G, members, tree);
end);

BindGlobal("CLOSURES_IsNewClosure", CLOSURES_IsNewGroup and HasCLOSURES_Closed);
BindGlobal("CLOSURES_IsNewTwoClosure", CLOSURES_IsNewClosure and IsTwoClosed and HasParent);

# The closure in a <reply> of the kernel for a <given> group, which moves the same points. For
# `TwoClosure`, it knows that it is 2-closed and has the symmetric group as its parent.
BindGlobal("CLOSURES_ClosureInReply", function(reply, given, isTwoClosure)
  local points, filter, G;
  points := given[1];
  if CLOSURES_DescribesSymmetric(reply.group, points) then
    G := CLOSURES_Group(reply.group);
    if isTwoClosure then
      SetIsTwoClosed(G, true);
    fi;
    return G;
  fi;
  filter := CLOSURES_IsNewClosure;
  if isTwoClosure then
    filter := CLOSURES_IsNewTwoClosure;
  fi;
  return CLOSURES_NewGroup(reply.group, points, filter, rec(
    CLOSURES_Closed := CLOSURES_ClosedRecord(points, given[2], reply.closureTree, isTwoClosure)));
end);

# Few callers ask for that parent, so it is made on demand. The rank is above that of GAP's getter.
InstallMethod(ParentAttr, "for a 2-closure", [CLOSURES_IsNewTwoClosure], GETTER_FLAGS + 1,
function(G)
  if not IsBound(G!.ParentAttr) then
    G!.ParentAttr := SymmetricGroup(MovedPoints(G));
  fi;
  return G!.ParentAttr;
end);

# Up to this length of a base, a stabilizer chain is cheap.
BindGlobal("CLOSURES_ShortBase", CLOSURES_Threshold(30, 0));

# About the tests of membership that take as long as building such a chain.
BindGlobal("CLOSURES_UsesBeforeChain", CLOSURES_Threshold(50, 1));

# Each kernel call unpacks the tree anew. After many, a chain has paid for itself, unless
# the base is long.
BindGlobal("CLOSURES_PrefersChain", G -> HasStabChainMutable(G) or Size(G) = 1
  or (CLOSURES_Closed(G).uses >= CLOSURES_UsesBeforeChain()
      and Length(BaseOfGroup(G)) <= CLOSURES_ShortBase()));

BindGlobal("CLOSURES_CallOnTree", function(caller, name, G, argument)
  local closed, reply;
  closed := CLOSURES_Closed(G);
  if not CLOSURES_IsCurrent(caller, closed.tree) then
    closed.tree := CLOSURES_Call(caller, "closedTree",
      [closed.points, CLOSURES_Generators(G), Size(G), fail], closed.isTwoClosed);
  fi;
  reply := CLOSURES_Call(caller, name, closed.points, closed.tree, argument);
  if not IsBool(reply.tree) then
    closed.tree := reply.tree;
  fi;
  return reply.answer;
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
  return IsEmpty(perms) or CLOSURES_CallOnTree(caller, "inTree", G, perms);
end);

InstallMethod(\in, "for a permutation and a closure", IsElmsColls,
[IsPerm, IsPermGroup and HasGeneratorsOfGroup and HasCLOSURES_Closed],
function(g, G)
  if CLOSURES_PrefersChain(G) then
    TryNextMethod();
  fi;
  return CLOSURES_HoldsAll("in", G, [g]);
end);

InstallMethod(IsSubset, "for a closure and a permutation group", IsIdenticalObj,
[IsPermGroup and HasCLOSURES_Closed, IsPermGroup and HasGeneratorsOfGroup],
function(G, H)
  if CLOSURES_PrefersChain(G) then
    TryNextMethod();
  fi;
  return CLOSURES_HoldsAll("IsSubset", G, GeneratorsOfGroup(H));
end);

# The largest small integer.
BindGlobal("CLOSURES_LargestSeed", 2 ^ 60 - 1);

# This never turns to a chain, so the element does not depend on what the group was asked before.
InstallMethodWithRandomSource(Random, "for a random source and a closure",
[IsRandomSource, IsPermGroup and HasCLOSURES_Closed], SUM_FLAGS,
function(rs, G)
  if Size(G) = 1 then
    return ();
  fi;
  return CLOSURES_CallOnTree("Random", "randomInTree", G, Random(rs, 0, CLOSURES_LargestSeed));
end);

# A point stabilizer of a 2-closed group is 2-closed too.
InstallOtherMethod(StabilizerOp, "for a closure and a point",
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
  H := SubgroupNC(G, CLOSURES_CallOnTree("Stabilizer", "stabilizerInTree", G, position));
  SetSize(H, Size(G) / Length(OrbitPerms(GeneratorsOfGroup(G), point)));
  SetBaseOfGroup(H, Filtered(BaseOfGroup(G), other -> other <> point));
  SetFilterObj(H, CLOSURES_IsFromKernel);
  if CLOSURES_Closed(G).isTwoClosed then
    SetIsTwoClosed(H, true);
  fi;
  return CLOSURES_ClosedGroup(H, [], fail);
end);
