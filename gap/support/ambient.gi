# The groups that the kernel searches in, on their way to it. All are reliable groups.

# A list of what CLOSURES_GivenGroup gives, and of all that searches have prepared of the group: a
# string that only the kernel reads, or `fail`. It ignores a string of another version.
DeclareAttribute("CLOSURES_Prepared", IsPermGroup, "mutable");

# <G> as the kernel takes it. A symmetric group has `fail` for its generators.
BindGlobal("CLOSURES_Ambient", function(caller, G)
  local prepared, given;
  if CLOSURES_IsKnownSymmetric(G) then
    if LargestMovedPoint(G) > CLOSURES_MaxDegree then
      ErrorNoReturn(caller, ": <G> must move no point beyond 2^28");
    fi;
    return [[MovedPoints(G), fail, fail, fail], fail];
  elif not HasCLOSURES_Prepared(G) then
    given := CLOSURES_GivenGroup(caller, G);
    if HasCLOSURES_Closed(G) and not IsBool(CLOSURES_Closed(G).tree) then
      given[4] := CLOSURES_Closed(G).tree;
    fi;
    SetCLOSURES_Prepared(G, [given, fail]);
  fi;
  prepared := CLOSURES_Prepared(G);
  if IsBool(prepared[1][3]) then
    prepared[1][3] := CLOSURES_KnownSize(G);
  fi;
  return prepared;
end);

# The answer of the kernel function <name> for some <groups> and further <arguments>. The groups
# keep what the kernel has learned of them.
BindGlobal("CLOSURES_CallInside", function(caller, method, name, groups, arguments...)
  local ambients, request, reply, learned, i;
  ambients := [];
  for i in [1 .. Length(groups)] do
    ambients[i] := CLOSURES_Ambient(caller, groups[i]);
  od;
  request := [name, ambients];
  Append(request, arguments);
  reply := CLOSURES_CallRoutedBy(caller, method, Length(ambients[1][1][1]), request);
  for i in [1 .. Length(groups)] do
    learned := reply.learned[i];
    if not IsBool(learned) then
      if not IsBool(learned.packed) then
        ambients[i][2] := learned.packed;
      fi;
      if not IsBool(learned.size) then
        SetSize(groups[i], learned.size);
      fi;
    fi;
  od;
  return reply.answer;
end);
