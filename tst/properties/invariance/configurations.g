# The rows for the parameters and the relations of a configuration: see table.g.

CLOSURES_Invariance.subject("configurations", function(I, add)
  local numbersIn;

  add("configuration", Concatenation("Degree Rank IsHomogeneousConfiguration IsSymmetric ",
                                     "IsCommutative IsPrimitive"), {f, v} -> f(v.X()));
  add("configuration", "RelationMatrix",
      {f, v} -> List(v.matrixBack(f(v.X())), row -> List(row, v.relationBack)));
  add("configuration", "CoherentConfiguration",
      {f, v} -> v.partitionBack(f(RelationMatrix(v.X()))));
  add("group", "OrbitalConfiguration", {f, v} -> v.partitionBack(f(v.group(), v.n)));
  add("configuration", "Fibers", {f, v} -> Set(f(v.X()), v.setBack));
  add("configuration", "Valencies", {f, v} -> v.listBack(f(v.X())));
  add("configuration", "AdjacencyMatrices", {f, v} -> List(v.listBack(f(v.X())), v.matrixBack));
  add("configuration", "IntersectionMatrices",
      {f, v} -> List(v.listBack(f(v.X())), mat -> List(v.listBack(mat), v.listBack)));

  add("configuration", "IntersectionNumber", function(f, v)
    local X;
    X := v.X();
    return ListX(v.relations, v.relations, {j, k} -> f(X, v.s, j, k));
  end);

  add("configuration", "RelationOfPair", function(f, v)
    local X;
    X := v.X();
    return ListX(v.points, v.images, {a, b} -> v.relationBack(f(X, a, b)));
  end);

  add("configuration", "TransposedRelation", function(f, v)
    local X;
    X := v.X();
    return List(v.relations, r -> v.relationBack(f(X, r)));
  end);

  add("configuration", "RelationGraph", {f, v} -> v.back(f(v.X(), v.R)));
  add("configuration", "ComplexProduct", {f, v} -> List([[v.R, [v.s]], [[v.s], v.R]],
    sets -> v.relationsBack(f(v.X(), sets[1], sets[2]))));
  add("configuration", "ThinRadicalOfConfiguration ThinResidueOfConfiguration",
      {f, v} -> v.relationsBack(f(v.X())));
  add("configuration", "ParabolicsOfConfiguration",
      {f, v} -> SortedList(List(f(v.X()), v.relationsBack)));

  # The classes of the thin residue are numbered by their least points in the view.
  add("configuration", "QuotientConfiguration", function(f, v)
    local parabolic, classes, order;
    parabolic := ThinResidueOfConfiguration(v.X());
    classes := Set(RelationMatrix(v.X()), row -> PositionsProperty(row, r -> r in parabolic));
    order := List(Set(classes, v.setBack), class -> Position(classes, OnSets(class, v.g)));
    return I.pattern(Flat(RelationMatrix(f(v.X(), parabolic)){order}{order}));
  end);

  add("configuration", "RestrictedConfiguration", {f, v} -> I.pattern(Flat(RelationMatrix(
    f(v.X(), v.images{Positions(DiagonalOfMat(v.matrix), v.matrix[1][1])})))));
  add("configuration", "PointExtension", {f, v} -> v.partitionBack(f(v.X(), v.points)));
  add("configuration", "BaseNumber", {f, v} -> f(v.X()));

  # A line of a diagram is a node `i [label = "i: size"]` or an arrow `i -> j [label = number]`.
  numbersIn := line -> List(SplitString(line, "", Filtered(line, c -> not IsDigitChar(c))), Int);
  add("configuration", "DotString", {f, v} -> Set(
    Filtered(SplitString(f(v.X(), v.s), "\n"), line -> '[' in line),
    line -> ['>' in line, List(numbersIn(line){[1, 2]}, v.relationBack), numbersIn(line)[3]]));

  add("configuration", "StronglyRegularParameters", function(f, v)
    if v.rank <> 3 or not IsHomogeneousConfiguration(v.X()) then
      return f(v.X());
    fi;
    return [f(v.X()), f(v.X(), v.s)];
  end);
end);
