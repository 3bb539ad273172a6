# The rows for characters, eigenmatrices and Krein numbers: see table.g.

CLOSURES_Invariance.subject("spectra", function(I, add)
  local commutative, rowsOf, arrayOf;

  # The order of the characters depends on the numbers of the relations. These are the positions of
  # the characters of a view, in an order that is the same for all views.
  rowsOf := function(v)
    local characters;
    if not IsBound(v.rows) then
      characters := List(CharacterTableOfConfiguration(v.X()).characters, v.listBack);
      v.rows := List(Set(characters), row -> Position(characters, row));
    fi;
    return v.rows;
  end;

  commutative := answer -> function(f, v)
    if not IsCommutative(v.X()) then
      return I.unfit;
    fi;
    return answer(f, v);
  end;

  add("configuration", "CharacterTableOfConfiguration", function(f, v)
    local table;
    table := f(v.X());
    return SortedList(ListN(table.characters, table.multiplicities,
                            {row, m} -> [v.listBack(row), m]));
  end);

  add("configuration", "Multiplicities", {f, v} -> f(v.X()){rowsOf(v)});
  add("configuration", "InnerDistribution", {f, v} -> v.listBack(f(v.X(), v.images{[1 .. 3]})));
  add("configuration", "FirstEigenmatrix",
      commutative({f, v} -> List(f(v.X()){rowsOf(v)}, v.listBack)));
  add("configuration", "SecondEigenmatrix",
      commutative({f, v} -> List(v.listBack(f(v.X())), row -> row{rowsOf(v)})));
  add("configuration", "MacWilliamsTransform",
      commutative({f, v} -> f(v.X(), Permuted([1 .. v.rank], v.p)){rowsOf(v)}));
  add("configuration", "KreinMatrices",
      commutative({f, v} -> List(f(v.X()){rowsOf(v)}, mat -> mat{rowsOf(v)}{rowsOf(v)})));

  add("configuration", "KreinNumber", commutative(function(f, v)
    local X, rows;
    X := v.X();
    rows := rowsOf(v) - 1;
    return List(rows, k -> f(X, rows[1], rows[2], k));
  end));

  add("configuration", "PPolynomialOrderings",
      {f, v} -> Set(f(v.X()), ordering -> List(ordering, v.relationBack)));
  add("configuration", "QPolynomialOrderings",
      {f, v} -> Set(f(v.X()), ordering -> List(ordering, i -> Position(rowsOf(v), i + 1))));

  # An array belongs to the first ordering, and the numbering decides which that is.
  arrayOf := function(matrices, ordering)
    local mat, steps;
    mat := matrices[ordering[2] + 1]{ordering + 1}{ordering + 1};
    steps := [1 .. Length(ordering) - 1];
    return [List(steps, i -> mat[i + 1][i]), List(steps, i -> mat[i][i + 1])];
  end;

  Perform([["IntersectionArray", PPolynomialOrderings, IntersectionMatrices],
           ["KreinArray", QPolynomialOrderings, KreinMatrices]], function(entry)
    add("configuration", entry[1], function(f, v)
      local X, arrays;
      X := v.X();
      arrays := List(entry[2](X), ordering -> arrayOf(entry[3](X), ordering));
      I.require(f(v.X()) = Concatenation(arrays, [fail])[1]);
      return SortedList(arrays);
    end);
  end);
end);
