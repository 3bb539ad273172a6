# Schur rings, as the fusions of the regular scheme of a group.

# The regular `scheme` of <G>, the `elements` that its relations stand for, and the `automorphisms`
# of <G> as permutations of the relations.
BindGlobal("CLOSURES_RegularScheme", function(caller, G)
  G := CLOSURES_RequireFiniteGroup(caller, G);
  return CLOSURES_Exactly(function()
    local action, X;
    if Size(G) > CLOSURES_MaxAlgebraRank then
      ErrorNoReturn(caller, ": <G> must have order at most ", CLOSURES_MaxAlgebraRank, " (not ",
                    Size(G), ")");
    fi;
    action := CLOSURES_RegularAction(G);
    X := OrbitalConfiguration(Group(action.right, ()), Size(G));
    return rec(scheme := X, elements := List(action.elements, x -> x / action.elements[1]),
      automorphisms := CLOSURES_Call(caller, "onRelations", CLOSURES_Rows(X),
        GeneratorsOfGroup(ColorAutomorphismGroup(X : method := fail))));
  end);
end);

InstallGlobalFunction(SchurRingsOfGroup, function(G)
  local caller, regular;
  caller := "SchurRingsOfGroup";
  regular := CLOSURES_RegularScheme(caller, G);
  return List(CLOSURES_Fusions(caller, regular.scheme, {_...} -> regular.automorphisms),
              fusion -> List(fusion, class -> Set(regular.elements{class + 1})));
end);

InstallMethod(IsSchurGroup, [IsGroup], function(G)
  local regular;
  regular := CLOSURES_RegularScheme("IsSchurGroup", G);
  return CLOSURES_Call("IsSchurGroup", "areFusionsSchurian", CLOSURES_Rows(regular.scheme),
                       regular.automorphisms);
end);
