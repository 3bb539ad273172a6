# The rows for automorphisms, isomorphisms and fusions of configurations: see table.g.

CLOSURES_Invariance.subject("symmetries", function(I, add)
  local mostFusedRank, fusionBack, fusionsOf;

  add("configuration", "IsSchurian IsCirculant CanonicalFormOfConfiguration", {f, v} -> f(v.X()));
  add("configuration", "AutomorphismGroup ColorAutomorphismGroup", {f, v} -> v.groupBack(f(v.X())));
  add("configuration", "AlgebraicAutomorphismGroup", {f, v} -> I.conjugate(f(v.X()), v.p ^ -1));
  add("configuration", "SatisfiesVertexCondition", {f, v} -> f(v.X(), 4));

  # The labeling may depend on the numbers of the relations, so only the points change.
  add("configuration", "CanonicalLabelingOfConfiguration", function(f, v)
    local X;
    X := FusedConfiguration(v.X(), List(v.relations, r -> [r]));
    return X ^ f(X);
  end);

  add("configuration", "IsomorphismOfConfigurations", function(f, v)
    local mat, g;
    mat := List(v.matrix, row -> List(row, v.relation));
    I.require(CLOSURES_Oracles.carries(f(v.original(), v.X(), v.p), mat, RelationMatrix(v.X())));
    g := f(v.original(), v.X());
    I.require(I.pattern(Flat(v.matrix)) = I.pattern(Flat(RelationMatrix(v.X() ^ (g ^ -1)))));
    return [f(v.rival(), v.X()) = fail, f(v.rival(), v.X(), v.relations) = fail];
  end);

  add("configuration", "AlgebraicIsomorphismOfConfigurations", function(f, v)
    local images;
    images := OnTuples([1 .. v.rank], f(v.original(), v.X()));
    I.require(List(IntersectionMatrices(v.X()){images}, mat -> mat{images}{images})
              = IntersectionMatrices(v.original()));
    return [f(v.rival(), v.X(), v.relations) = fail, f(v.original(), v.X(), [, v.s]) = fail];
  end);

  add("configuration", "RegularCyclicSubgroup", function(f, v)
    local C;
    C := f(v.X());
    I.require(C = fail or (IsCyclic(C) and IsRegular(C, [1 .. v.n]) and ForAll(GeneratorsOfGroup(C),
      g -> CLOSURES_Oracles.carries(v.back(g), v.matrix, v.matrix))));
    return C = fail;
  end);

  add("configuration", "PrimitiveFlags", function(f, v)
    if not IsCirculant(v.X()) then
      return I.unfit;
    fi;
    return Set(f(v.X()));
  end);

  # Beyond this rank, a configuration with many fibers may have thousands of fusions.
  mostFusedRank := 18;
  fusionBack := {v, fusion} -> Set(fusion, v.relationsBack);

  add("configuration", "FusionsOfConfiguration", function(f, v)
    if v.rank > mostFusedRank then
      return I.unfit;
    fi;
    return [List([f(v.X()), f(v.X() : symmetric), f(v.X() : primitive), f(v.X() : rank := [3, 4])],
                 list -> SortedList(List(list, fusion -> fusionBack(v, fusion)))),
            List(["color", "algebraic"], upTo -> List(f(v.X() : upTo := upTo), Length))];
  end);

  # Some fusions of the original, as fusions of the view.
  fusionsOf := function(v)
    local fusions;
    fusions := FusionsOfConfiguration(v.original());
    return List(fusions{[1 .. Minimum(6, Length(fusions))]},
                fusion -> List(fusion, class -> Set(class, v.relation)));
  end;

  add("configuration", "FusedConfiguration", function(f, v)
    if v.rank > mostFusedRank then
      return I.unfit;
    fi;
    return List(fusionsOf(v), fusion -> v.matrixBack(RelationMatrix(f(v.X(), fusion))));
  end);

  add("configuration", "DotString", function(f, v)
    if v.rank > mostFusedRank then
      return I.unfit;
    fi;
    return f(v.X(), fusionsOf(v));
  end);

  add("tiny", "IsSchurGroup", {f, v} -> f(v.group()));

  # Each ring stands for its orbit under the automorphism group.
  add("tiny", "SchurRingsOfGroup", function(f, v)
    local elements, action;
    elements := AsSet(v.original);
    action := Action(AutomorphismGroup(v.original), elements);
    return SortedList(List(f(v.group()), ring -> Minimum(Orbit(action,
      Set(ring, set -> Set(set, x -> Position(elements, v.back(x)))), OnSetsSets))));
  end);
end);
