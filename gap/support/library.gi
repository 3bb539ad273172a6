# Exact answers from GAP's own algorithms for groups.
#
# Code that may reach those algorithms runs inside CLOSURES_Exactly, on a group from
# CLOSURES_ReliableGroup.

# The value of the option `random` at which GAP proves a stabilizer chain.
BindGlobal("CLOSURES_Certain", 1000);

# What GAP throws on `quit;` in a break loop. That must still end the files being read.
BindGlobal("CLOSURES_QuitInBreakLoop", 3);

# Calls <func> with proved chains as GAP's default. The user's default comes back after
# an error too.
BindGlobal("CLOSURES_WithProvedChains", function(func)
  local usual, outcome;
  usual := DefaultStabChainOptions.random;
  if usual = CLOSURES_Certain then
    return func();
  fi;
  DefaultStabChainOptions.random := CLOSURES_Certain;
  outcome := CALL_WITH_CATCH(func, []);
  DefaultStabChainOptions.random := usual;
  if not outcome[1] then
    if outcome[2] = CLOSURES_QuitInBreakLoop then
      SetUserHasQuit(1);
    fi;
    JUMP_TO_CATCH(outcome[2]);
  fi;
  return outcome[2];
end);

# Calls <func>, which may build stabilizer chains and draw on GAP's random sources. The
# chains are proved, and the sources are put back.
BindGlobal("CLOSURES_Exactly", function(func)
  local sources, states, result, i;
  sources := [GlobalMersenneTwister, GlobalRandomSource];
  states := List(sources, State);
  result := CLOSURES_WithProvedChains(func);
  for i in [1, 2] do
    Reset(sources[i], states[i]);
  od;
  return result;
end);

# <x> without memory, and in GAP's own representation if it is a permutation. The kernel
# reads no other, and much of GAP's library fails on them.
BindGlobal("CLOSURES_PlainElement", function(x)
  if IsObjWithMemory(x) then
    x := StripMemory(x);
  fi;
  if IsPerm(x) and not IsInternalRep(x) then
    return PermList(List([1 .. LargestMovedPoint(x)], point -> point ^ x));
  fi;
  return x;
end);

BindGlobal("CLOSURES_PlainPerms", function(perms)
  if IsPlistRep(perms) and ForAll(perms, IsInternalRep) then
    return perms;
  fi;
  return List([1 .. Length(perms)], i -> CLOSURES_PlainElement(perms[i]));
end);

BindGlobal("CLOSURES_HasPlainElements", function(G)
  local g;
  if HasGeneratorsOfGroup(G) then
    for g in GeneratorsOfGroup(G) do
      if not IsInternalRep(g) and (IsPerm(g) or IsObjWithMemory(g)) then
        return false;
      fi;
    od;
  fi;
  return true;
end);

# Whether <G> or a parent allows an unproved chain. GAP notes that with each chain it builds.
# Then the stored size of <G> may be wrong, and its subgroups get unproved chains too.
BindGlobal("CLOSURES_AllowsUnprovedChain", function(G)
  while not (HasStabChainOptions(G) and IsBound(StabChainOptions(G).random)
             and StabChainOptions(G).random < CLOSURES_Certain) do
    if not HasParent(G) or IsIdenticalObj(Parent(G), G) then
      return false;
    fi;
    G := Parent(G);
  od;
  return true;
end);

# An equal group with plain generators, no parent and no chain.
DeclareAttribute("CLOSURES_FreshCopy", IsGroup);

InstallMethod(CLOSURES_FreshCopy, [IsGroup], function(G)
  local copy;
  copy := GroupWithGenerators(List(GeneratorsOfGroup(G), CLOSURES_PlainElement),
                              CLOSURES_PlainElement(One(G)));
  if HasSize(G) and not CLOSURES_AllowsUnprovedChain(G) then
    SetSize(copy, Size(G));
  fi;
  return copy;
end);

# <G> if GAP computes exactly in it, and otherwise an equal group in which it does.
BindGlobal("CLOSURES_ReliableGroup", function(G)
  while CLOSURES_AllowsUnprovedChain(G) or not CLOSURES_HasPlainElements(G) do
    G := CLOSURES_FreshCopy(G);
  od;
  return G;
end);
