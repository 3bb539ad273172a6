# Expected values, from the definitions, GAP's library and nauty.

CLOSURES_Oracles := rec();

# The 2-orbits of <G> on [1 .. n], numbered from 0 as they first occur.
CLOSURES_Oracles.twoOrbits := function(G, n)
  local mat, rank, x, y, pair;
  mat := List([1 .. n], x -> []);
  rank := 0;
  for x in [1 .. n] do
    for y in [1 .. n] do
      if not IsBound(mat[x][y]) then
        for pair in Orbit(G, [x, y], OnPairs) do
          mat[pair[1]][pair[2]] := rank;
        od;
        rank := rank + 1;
      fi;
    od;
  od;
  return mat;
end;

# Whether <g> carries the matrix <from> to the matrix <to>.
CLOSURES_Oracles.carries := function(g, from, to)
  local images;
  images := OnTuples([1 .. Length(from)], g);
  return IsSubset([1 .. Length(from)], images) and to{images}{images} = from;
end;

# The input for dreadnaut of an undirected graph with the automorphisms of
# <mat>. Each bit of the entries has a layer of tails and a layer of heads.
CLOSURES_Oracles.layeredGraph := function(mat)
  local n, bits, join, lines, cells, layer, x, ends;
  n := Length(mat);
  # With a single bit, the arcs and the edges between layers would mix.
  bits := LogInt(Maximum(2, Maximum(List(mat, Maximum))), 2) + 1;
  join := list -> JoinStringsWithSeparator(List(list - 1, String), ",");
  lines := [];
  cells := [];
  for layer in [0 .. 2 * bits - 1] do
    for x in [1 .. n] do
      ends := PositionsProperty(mat[x], c -> IsOddInt(QuoInt(c, 2 ^ layer)));
      ends := ends + (layer + bits) * n;
      if layer > 0 then
        Add(ends, (layer - 1) * n + x);
      fi;
      Add(lines, join(ends));
    od;
    Append(cells, List(Set(DiagonalOfMat(mat)),
      c -> join(layer * n + Positions(DiagonalOfMat(mat), c))));
  od;
  return Concatenation("n=", String(2 * bits * n), " g ",
    JoinStringsWithSeparator(lines, ";\n"), ";\nf=[",
    JoinStringsWithSeparator(cells, "|"), "]");
end;

# What Traces, of the nauty package, prints for a matrix of non-negative integers.
CLOSURES_Oracles.traces := function(options, mat)
  local input, output;
  input := Concatenation("At ", options, " -m l=0 ", CLOSURES_Oracles.layeredGraph(mat), " x q\n");
  output := "";
  Process(DirectoryCurrent(),
          Filename(DirectoriesSystemPrograms(), "dreadnaut"),
          InputTextString(input), OutputTextString(output, true), []);
  if PositionSublist(output, "grpsize") = fail then
    ErrorNoReturn("dreadnaut gave no answer: ", output);
  fi;
  return output;
end;

# Whether <text>, such as 1.2e17 or 1.2*10^17, is <order> to four digits.
CLOSURES_Oracles.isAbout := function(text, order)
  local parts, logarithm, digits;
  parts := SplitString(ReplacedString(text, "*10^", "e"), "e");
  logarithm := Log10(Float(parts[1])) + Sum(parts{[2 .. Length(parts)]}, Int);
  digits := Maximum(0, LogInt(order, 10) - 10);
  return AbsoluteValue(logarithm - digits - Log10(Float(QuoInt(order, 10 ^ digits)))) < 0.0001;
end;

# The same for the order that Traces prints. It spares GAP a long base.
CLOSURES_Oracles.isAboutNautyOrder := function(order, mat)
  local output;
  output := CLOSURES_Oracles.traces("-a", mat);
  output := output{[PositionSublist(output, "grpsize=") + 8 .. Length(output)]};
  return CLOSURES_Oracles.isAbout(SplitString(output, ";")[1], order);
end;

# The exact order of the automorphism group, from the generators that it prints.
CLOSURES_Oracles.nautyOrder := function(mat)
  local output, lines, n, gens;
  output := CLOSURES_Oracles.traces("+a +p", mat);
  n := Length(mat);
  lines := Filtered(SplitString(output, "\n"), line -> StartsWith(line, "Gen"));
  lines := List(lines, line -> SplitString(SplitString(line, ":")[2], "", " "));
  gens := List(lines, line -> PermList(List(line{[1 .. n]}, Int) + 1));
  return Size(Group(gens, ()));
end;

# Whether <C> is a group of automorphisms of <mat> with the given order, and is
# right about its size and its base.
CLOSURES_Oracles.isAutomorphismGroup := function(C, mat, order)
  local bare;
  bare := Group(GeneratorsOfGroup(C), ());
  return HasSize(C) and Size(C) = order
    and ForAll(GeneratorsOfGroup(C), g -> CLOSURES_Oracles.carries(g, mat, mat))
    and SizeStabChain(StabChain(bare, rec(limit := order))) = order
    and IsTrivial(Stabilizer(bare, BaseOfGroup(C), OnTuples));
end;

# Whether both routes give the 2-closure of <G> that nauty gives.
CLOSURES_Oracles.agreesWithNauty := function(G)
  local mat, order, bare;
  mat := CLOSURES_Oracles.twoOrbits(G, Maximum(1, LargestMovedPoint(G)));
  order := CLOSURES_Oracles.nautyOrder(mat);
  bare := {} -> Group(GeneratorsOfGroup(G), ());
  return ForAll([TwoClosure(bare()), TwoClosure(bare() : method := "search")],
                C -> CLOSURES_Oracles.isAutomorphismGroup(C, mat, order))
    and IsTwoClosed(bare()) = (Size(bare()) = order);
end;

# The same without a stabilizer chain of GAP, which is slow for a long base.
CLOSURES_Oracles.agreesQuicklyWithNauty := function(G)
  local mat, C, searched;
  mat := CLOSURES_Oracles.twoOrbits(G, LargestMovedPoint(G));
  C := TwoClosure(Group(GeneratorsOfGroup(G)));
  searched := TwoClosure(Group(GeneratorsOfGroup(G)) : method := "search");
  return Size(C) = Size(searched) and CLOSURES_Oracles.isAboutNautyOrder(Size(C), mat)
    and ForAll(GeneratorsOfGroup(C), g -> CLOSURES_Oracles.carries(g, mat, mat))
    and IsSubset(C, searched);
end;

# Whether the 2-closure of the transitive group <G> is the library's. The
# comparison runs on copies, so that it uses none of the package's methods.
CLOSURES_Oracles.agreesWithLibrary := function(G)
  local bare, expected;
  bare := H -> Group(GeneratorsOfGroup(H), ());
  expected := TwoClosurePermGroup(bare(G));
  return ForAll([TwoClosure(G), TwoClosure(bare(G))], function(C)
    if IsNaturalSymmetricGroup(expected) then
      return IsNaturalSymmetricGroup(bare(C)) and Size(C) = Size(expected)
        and MovedPoints(C) = MovedPoints(expected);
    fi;
    return Size(C) = Size(expected) and bare(C) = expected;
  end);
end;

# [degree, transitive groups, 2-closed ones, sum of the orders of the closures]
CLOSURES_Oracles.transitiveCounts := function(n)
  local groups;
  groups := AllTransitiveGroups(NrMovedPoints, n);
  return [n, Length(groups), Number(groups, IsTwoClosed),
          Sum(groups, G -> Size(TwoClosure(G)))];
end;

# Whether the structural route and the search give the same closure of <G>.
CLOSURES_Oracles.routesAgree := function(G)
  local bare, structure, search;
  bare := H -> Group(GeneratorsOfGroup(H));
  structure := TwoClosure(bare(G) : method := "structure");
  search := TwoClosure(bare(G) : method := "search");
  return Size(structure) = Size(search) and IsSubgroup(search, structure)
    and IsSubgroup(structure, search);
end;

# The homogeneous fusions of a relation matrix, among all partitions.
CLOSURES_Oracles.fusions := function(mat)
  local diagonal, entries, pairs, isFusion;
  diagonal := Set(DiagonalOfMat(mat));
  entries := Concatenation(mat);
  pairs := List(Set(entries), k -> QuotientRemainder(Position(entries, k) - 1, Length(mat)) + 1);
  isFusion := function(partition)
    local class, paths;
    class := List(Set(entries), k -> PositionProperty(partition, c -> k in c));
    paths := p -> SortedList(TransposedMat([class{mat[p[1]] + 1},
                                            class{mat{[1 .. Length(mat)]}[p[2]] + 1}]));
    return ForAll(partition, c -> ForAll(c, k -> paths(pairs[k + 1]) = paths(pairs[c[1] + 1])
      and class[mat[pairs[k + 1][2]][pairs[k + 1][1]] + 1]
          = class[mat[pairs[c[1] + 1][2]][pairs[c[1] + 1][1]] + 1]));
  end;
  return Filtered(Set(PartitionsSet(Difference(entries, diagonal)), p -> Union(p, [diagonal])),
                  isFusion);
end;

# Whether the structural route agrees with the search on the circulant scheme that
# <make> gives, and the flags are what the definitions say of its group.
CLOSURES_Oracles.circulantAgrees := function(make)
  local C, G, bare, n, kind;
  C := make();
  n := Degree(C);
  G := AutomorphismGroup(C : method := "structure");
  bare := Group(GeneratorsOfGroup(G), ());
  kind := function(flag)
    local classes, quotient, section;
    classes := List([1 .. n / flag.lower], x -> x + [0 .. flag.lower - 1] * n / flag.lower);
    quotient := Action(bare, classes, OnSets);
    classes := 1 + [0 .. flag.degree - 1] * n / flag.upper;
    section := Action(Stabilizer(quotient, classes, OnSets), classes);
    if flag.degree >= 4 and Size(section) = Factorial(flag.degree) then
      return ["symmetric", "supersymmetric"][1 + Number([(1, classes[2])], g -> g in quotient)];
    elif IsPrimeInt(flag.degree) and IsSolvableGroup(section) then
      return "solvable";
    fi;
    return "against Theorem 1.3";
  end;
  return CLOSURES_Oracles.isAutomorphismGroup(G, RelationMatrix(C),
           Size(AutomorphismGroup(make() : method := "search")))
    and ForAll(PrimitiveFlags(C), flag -> flag.kind = kind(flag))
    and IsSolvableGroup(G) = IsSolvableGroup(bare);
end;

# The Schur rings over Z_n for which that fails.
CLOSURES_Oracles.badSchurRings := function(n)
  local thin;
  thin := CirculantScheme(n, [[1]]);
  return Filtered(FusionsOfConfiguration(thin),
                  f -> not CLOSURES_Oracles.circulantAgrees({} -> CirculantScheme(n, f)));
end;

# Whether the scheme of a circulant digraph is its closure, and has nauty's group.
CLOSURES_Oracles.circulantAgreesWithNauty := function(n, set)
  local C, row, mat;
  C := CirculantScheme(n, [set]);
  row := List([0 .. n - 1], x -> Number([x], x -> x in set));
  row[1] := 2;
  mat := List([0 .. n - 1], x -> row{([0 .. n - 1] - x) mod n + 1});
  return Rank(C) = Rank(CoherentClosure(mat))
    and CLOSURES_Oracles.isAboutNautyOrder(Size(AutomorphismGroup(C : method := "structure")), mat)
    and ForAll(GeneratorsOfGroup(AutomorphismGroup(C)), g -> CLOSURES_Oracles.carries(g, mat, mat));
end;
