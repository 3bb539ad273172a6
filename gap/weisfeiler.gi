# The Weisfeiler-Leman algorithm on tuples, and the t-vertex condition.

# The automorphism group of <X> on all its points, as the kernel takes it.
BindGlobal("CLOSURES_SizedAutomorphisms",
           X -> [[1 .. X!.degree], CLOSURES_Automorphisms(X), Size(AutomorphismGroup(X))]);

BindGlobal("CLOSURES_ColorRefinement", function(caller, A)
  local cells;
  cells := CLOSURES_Call(caller, "equitableCells", CLOSURES_Form(caller, A));
  return CLOSURES_Superscheme(Group(()), 1, rec(sized := [[1 .. Degree(A)], [], 1]), cells);
end);

InstallGlobalFunction(WeisfeilerLemanSuperscheme, function(x, m, rest...)
  local caller, sized, S;
  caller := "WeisfeilerLemanSuperscheme";
  CLOSURES_RequireTupleLength(caller, m);
  if IsCoherentConfiguration(x) and (m = 1 or not IsEmpty(rest)) then
    x := RelationMatrix(x);
  fi;
  if m = 1 then
    return CLOSURES_ColorRefinement(caller,
      CLOSURES_ColoredGraphOfInput(caller, CLOSURES_InputWithColors(caller, x, rest)));
  elif not IsCoherentConfiguration(x) then
    x := CLOSURES_CoherentClosureFor(caller, x, rest : certify := true);
  fi;
  sized := CLOSURES_SizedAutomorphisms(x);
  CLOSURES_Claim(caller, 40 * QuoInt(x!.degree ^ m, sized[3]));
  S := Objectify(CLOSURES_SuperschemeType,
    rec(group := AutomorphismGroup(x), arity := m, orbits := rec(sized := sized),
        parts := CLOSURES_Call(caller, "stableParts", CLOSURES_Rows(x), sized, m)));
  if m <= x!.degree then
    SetAutomorphismGroup(S, S!.group);
    SetSatisfiesSuperschemeAxioms(S, true);
  fi;
  return S;
end);

InstallGlobalFunction(SatisfiesVertexCondition, function(X, t)
  local caller;
  caller := "SatisfiesVertexCondition";
  CLOSURES_RequireConfiguration(caller, "X", X);
  if not IsPosInt(t) then
    CLOSURES_BadArgument(caller, "t", "a positive integer", t);
  fi;
  # The condition for 3 vertices is coherence itself.
  return t <= 3 or IsSchurian(X) or CLOSURES_Call(caller, "vertexCondition", CLOSURES_Rows(X),
    CLOSURES_SizedAutomorphisms(X), Minimum(t, X!.degree));
end);
