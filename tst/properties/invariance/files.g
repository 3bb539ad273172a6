# The rows for files: see table.g. A writer and its reader share a row.

CLOSURES_Invariance.subject("files", function(I, add)
  local folder, file, pairOf;

  folder := DirectoryTemporary();
  file := name -> Filename(folder, name);

  add("configuration", "WriteRelationMatrices ReadRelationMatrices", {_, v} ->
    List(["a.txt", "a.g7", "a.wl"], function(name)
      WriteRelationMatrices(file(name), [v.X()]);
      return List(v.matrixBack(ReadRelationMatrices(file(name))[1]),
                  row -> List(row, v.relationBack));
    end));

  add("graph", "WriteColoredGraphs ReadColoredGraphs", function(_, v)
    local names;
    names := ["a.txt"];
    if v.isPlain then
      Append(names, ["a.g6", "a.s6", "a.d6", "a.dimacs"]);
    fi;
    return List(names, function(name)
      WriteColoredGraphs(file(name), [ColoredGraph(v.matrix)]);
      return List(ReadColoredGraphs(file(name)), v.back);
    end);
  end);

  add("group", "WriteCocoGroup ReadCocoGroup", function(_, v)
    WriteCocoGroup(file("a.gen"), v.group(), v.n);
    return v.groupBack(ReadCocoGroup(file("a.gen")));
  end);

  add("configuration", "WriteCocoFusions ReadCocoFusions", function(_, v)
    local class;
    class := Difference(v.R, List(DiagonalOfMat(v.matrix), v.relation));
    WriteCocoFusions(file("a.sub"), [[class]]);
    return List(ReadCocoFusions(file("a.sub")), fusion -> Set(fusion, v.relationsBack));
  end);

  # COCO needs the diagonal to be the relation 0.
  add("configuration", "WriteCocoIntersectionNumbers ReadCocoIntersectionNumbers", function(_, v)
    local order, read;
    if not IsHomogeneousConfiguration(v.X()) then
      return I.unfit;
    fi;
    order := [0 .. v.rank - 1];
    order := Concatenation([v.relation(v.matrix[1][1])],
                           Difference(order, [v.relation(v.matrix[1][1])]));
    WriteCocoIntersectionNumbers(file("a.nrs"), FusedConfiguration(v.X(), List(order, r -> [r])));
    read := ReadCocoIntersectionNumbers(file("a.nrs"));
    order := List(order, v.relationBack);
    return [Set([1 .. v.rank], i -> order{[i, read.transposed[i] + 1]}),
            Set(read.numbers, entry -> [order{entry{[1 .. 3]} + 1}, entry[4]])];
  end);

  # The text of a .str file with the set of two points of a view.
  pairOf := v -> Concatenation("{", JoinStringsWithSeparator(v.points - 1, ","), "}\n");

  add("transitive", "ReadCocoStructures", function(f, v)
    FileString(file("a.str"), pairOf(v));
    return List(f(file("a.str")), entry -> v.setBack(entry.structure.set));
  end);

  # The induced points are numbered as the generators reach them.
  add("transitive", "CocoInducedGroup", function(f, v)
    local H;
    H := f(v.group(), pairOf(v));
    return [Size(H), NrMovedPoints(H), CanonicalFormOfConfiguration(OrbitalConfiguration(H))];
  end);

  # A dihedral group, whose two generators are exchanged where the view moves the point 1.
  add("transitive", "ReadCocoPresentation", function(f, v)
    local pair, read;
    pair := Permuted([1, 2], (1, 2) ^ SignInt(v.images[1] - 1));
    FileString(file("a.rep"),
               StringFormatted("2\n2\n1\n{1}\n1\n({1},{2}){3}\n", pair[1], pair[2], v.n));
    read := f(file("a.rep"));
    I.require(GeneratorsOfGroup(read.subgroup) = [read.group.(pair[1])]);
    return Index(read.group, read.subgroup);
  end);
end);
