# One good call of each public function, and what can be made of such a list.

CLOSURES_Calls := rec();

# The names of the functions that the package declares for its users.
CLOSURES_Calls.publicNames := function()
  local folder, lines, kinds;
  folder := DirectoriesPackageLibrary("closures", "gap")[1];
  lines := Concatenation(List(Filtered(DirectoryContents(folder), name -> EndsWith(name, ".gd")),
                              name -> SplitString(StringFile(Filename(folder, name)), "\n")));
  kinds := ["GlobalFunction", "Attribute", "Property", "Operation"];
  lines := Filtered(List(lines, line -> SplitString(line, "\"")), parts -> Length(parts) > 1
                    and parts[1] in List(kinds, kind -> Concatenation("Declare", kind, "(")));
  return Union(Filtered(Set(lines, parts -> parts[2]), name -> not StartsWith(name, "CLOSURES_")),
               List(RecNames(Closures), name -> Concatenation("Closures.", name)));
end;

# The function with such a name.
CLOSURES_Calls.named := function(name)
  if StartsWith(name, "Closures.") then
    return Closures.(SplitString(name, ".")[2]);
  fi;
  return ValueGlobal(name);
end;

# Lists of a name and arguments, on new objects. Files go into <folder>, and each
# is written before it is read.
CLOSURES_Calls.good := function(folder)
  local G, A, X, F, S, mat, graph, file, each;
  G := Group((1, 2, 3, 4, 5), (2, 5)(3, 4));
  A := Group((1, 2)(3, 4), (3, 4)(5, 6));
  mat := [[0, 1, 2, 1], [1, 0, 1, 2], [2, 1, 0, 1], [1, 2, 1, 0]];
  X := CoherentConfiguration(mat);
  graph := {} -> ColoredGraph(mat mod 2);
  F := DicksonNearField(3, 2);
  S := Superscheme(G, 3);
  file := name -> Filename(folder, name);
  FileString(file("a.str"), "{0,1}\n");
  FileString(file("a.rep"), "2\n2\n1\n1\n1\n(1,2)5 dihedral\n");
  each := {names, arguments...} -> List(SplitString(names, " "),
                                        name -> Concatenation([name], arguments));
  return Concatenation(
    each("TwoClosure IsTwoClosed ClosureArity IsQuasiregular ZelikovskyGroup", A),
    each("IsThreeHalvesTransitive TotalClosureNumber TransitiveExtensions AllInvolutions", G),
    each("RegularSubgroupsUpToConjugacy", G),
    each("InvolutionClassRepresentatives IsStronglyRealGroup SchurRingsOfGroup IsSchurGroup", G),
    each("KClosure IsKClosed KOrbitRepresentatives NrKOrbits Superscheme", G, 3),
    each("IsTotallyKClosed NonKClosedAction", G, 2),
    each("OrbitalConfiguration GeneratingInvolutionsWithProductOne", G, 6),
    each("ProizPiLength DerivedPiSeries IsPiSolvable PiLength", G, [2, 5]),
    each("ExtendedCentralizer InvertingInvolutions NrInvertingInvolutions", G, G.1),
    each("InvertingInvolution IsStronglyRealElement", G, G.1),
    each("RelationMatrix Fibers Valencies IntersectionMatrices IsHomogeneousConfiguration", X),
    each("IsSymmetric IsCommutative IsPrimitive IsSchurian ParabolicsOfConfiguration", X),
    each("AutomorphismGroup ColorAutomorphismGroup AlgebraicAutomorphismGroup BaseNumber", X),
    each("CanonicalLabelingOfConfiguration FusionsOfConfiguration Superscheme", X),
    each("IsCirculant RegularCyclicSubgroup PrimitiveFlags CanonicalFormOfConfiguration", X),
    each("DotString StronglyRegularParameters", X, 1),
    each("SatisfiesVertexCondition", X, 4),
    List([1, 3], m -> ["WeisfeilerLemanSuperscheme", mat, m, [1, 1, 2, 2]]),
    each("CharacterTableOfConfiguration Multiplicities FirstEigenmatrix SecondEigenmatrix", X),
    each("KreinMatrices PPolynomialOrderings QPolynomialOrderings IntersectionArray KreinArray", X),
    each("InnerDistribution MacWilliamsTransform", X, [1, 2, 3]),
    each("KreinNumber", X, 1, 1, 2),
    each("AdjacencyMatrices ThinRadicalOfConfiguration ThinResidueOfConfiguration", X),
    each("DirectProductOfConfigurations WreathProductOfConfigurations", X, X),
    each("JohnsonConfiguration HammingConfiguration", 4, 2),
    each("ClassConfiguration CayleyConfiguration", G),
    [["RelationOfPair", X, 2, 3], ["TransposedRelation", X, 1], ["RelationGraph", X, [1]],
     ["ComplexProduct", X, [1], [1, 2]], ["GrassmannConfiguration", 4, 2, 2],
     ["CayleyConfiguration", G, [[G.1]]]],
    each("PointExtension RestrictedConfiguration", X, [1, 3]),
    each("IsomorphismOfConfigurations AlgebraicIsomorphismOfConfigurations", X, X, [0, 1, 2]),
    each("IsDicksonPair NrDicksonNearFields", 3, 2),
    each("AllFiniteNearFields AffineSemilinearGroup PassmanGroup", 9),
    each("IsNearField NearFieldMultiplicativeGroup", F),
    each("NearFieldAffineGroup CyclotomicScheme", F, [-One(F)]),
    each("SuperschemeParts ProjectedSuperscheme InducedSuperscheme AutomorphismGroup", S),
    each("SatisfiesSuperschemeAxioms SuperschemeExtensions", S),
    each("SetClosuresThreads SetClosuresMemoryLimit", 0),
    each("LowerBoundForGeneratingInvolutionsWithProductOne", CharacterTable(G)),
    each("IsStronglyRealElement", CharacterTable(G), 2),
    each("ClosuresThreads ClosuresMemoryLimit"),
    each("Closures.Stabilizer Closures.CanonicalImage", A, [[1, 3], [2, 5]], OnSetsSets),
    each("Closures.Stabilizer Closures.CanonicalImage", Group((1, 2, 3), (2, 3, 4)), X),
    each("Closures.Intersection Closures.Centralizer Closures.Normalizer", G, A),
    [["Closures.RepresentativeAction", G, [1, 2], [3, 2], OnTuples],
     ["Closures.CanonicalPerm", G, [1, 2], OnTuples], ["Closures.IsConjugate", G, A, A ^ G.1],
     ["Closures.Intersection", RightCoset(A, (1, 6)), G], ["Closures.Overload", false]],
    [["IsKEquivalent", G, G, 3], ["ClassProductSupport", G, [G.1, G.2]],
     ["ClassProductCover", G, [G.1], [G.1, G.2]], ["CoherentConfiguration", mat],
     ["CoherentClosure", mat, [1, 1, 2, 2]], ["ExtendsToAlgebraicIsomorphism", mat, mat, 4],
     ["CoherentClosure", [[[1, 2], [2, 3]]], 3], ["IntersectionNumber", X, 1, 1, 2],
     ["QuotientConfiguration", X, [0, 2]], ["FusedConfiguration", X, [[1, 2]]],
     ["DotString", X, [[[1, 2]]]], ["DicksonNearField", 3, 2, 1], ["ZassenhausNearField", 1],
     ["NearFieldElement", F, [1, 2]], ["MatrixOfNearFieldElement", One(F)],
     ["CyclotomicScheme", GF(7), 2], ["CirculantScheme", 8, [[1, 2, 5]]],
     ["ConjugatorOfGenerators", [(1, 2, 3)], [(1, 3, 2)], 1, 1],
     ["SuperschemePartOfTuple", S, [1, 2, 3]], ["CocoInducedGroup", G, "{0,1}"],
     ["WriteRelationMatrices", file("a"), [mat]], ["ReadRelationMatrices", file("a")],
     ["ColoredGraph", mat, [1, 1, 2, 2]], ["ColoredGraph", [[[1, 2], [2, 3]], [[1, 2]]], 3],
     ["AutomorphismGroup", graph()], ["CanonicalLabelingOfColoredGraph", graph()],
     ["IsomorphismOfColoredGraphs", graph(), graph() ^ (1, 2)],
     ["IntersectionArray", graph()], ["StronglyRegularParameters", graph()],
     ["CoherentClosure", graph(), "abab"], ["AutomorphismGroup", CoherentClosure(graph())],
     ["WriteColoredGraphs", file("a.s6"), [graph()]], ["ReadColoredGraphs", file("a.s6")],
     ["WriteCocoGroup", file("a.gen"), G, 5], ["ReadCocoGroup", file("a.gen")],
     ["WriteCocoFusions", file("a.sub"), [[[1, 2]]]], ["ReadCocoFusions", file("a.sub")],
     ["WriteCocoIntersectionNumbers", file("a.nrs"), X],
     ["ReadCocoIntersectionNumbers", file("a.nrs")], ["ReadCocoStructures", file("a.str")],
     ["ReadCocoPresentation", file("a.rep")]]);
end;

CLOSURES_Calls.run := call ->
  CallFuncListWrap(CLOSURES_Calls.named(call[1]), call{[2 .. Length(call)]});

# Arguments that few functions expect. None is the name of a file.
CLOSURES_Calls.odd := function()
  local cyclic;
  cyclic := [];
  cyclic[1] := cyclic;
  return [fail, true, 0, -1, 2 ^ 32, 2 ^ 200, -2 ^ 200, 1 / 2, 1.5, 'x', E(4), Z(5), infinity,
    (), (1, 70000), "", [], [[]], [[[]]], [1,, 2], [, [1]], [[0,, 1], [1, 0, 1], [1, 1, 0]],
    [2 ^ 200], [[2 ^ 200]], [[[1, 2 ^ 200]]], [-1], [[-1]], [[1 / 2]], [fail], [[fail]],
    [true, false], [[0, 1], [1, "x"]], [1, 1], [[1, 1]], [Z(2), Z(2)], cyclic,
    [1 .. 2 ^ 40], [[1 .. 2 ^ 40]],
    rec(), [rec()], rec(graph := 1, colourClasses := 1), IdFunc, Integers, Rationals,
    PositiveIntegers, Enumerator(Integers), Group(()), TrivialGroup(), FreeGroup(2),
    Group([[1, 1], [0, 1]]), AbelianGroup(IsFpGroup, [2, 0]), Semigroup(Transformation([1, 1])),
    DihedralGroup(8), GL(2, 3), [(1, 2, 3), (1, 2)], CirculantScheme(3, [[1]]),
    Superscheme(Group((1, 2, 3)), 2), DicksonNearField(5, 2), ColoredGraph([["a"]])];
end;

# Names that the library or other packages own too. GAP chooses among their methods by the
# first argument, and has its own message where there is none.
CLOSURES_Calls.shared := ["AlgebraicAutomorphismGroup", "AutomorphismGroup",
  "ColorAutomorphismGroup", "CyclotomicScheme", "DotString", "IntersectionMatrices",
  "IntersectionNumber", "IsCommutative", "IsNearField", "IsPrimitive", "IsSchurian",
  "InnerDistribution", "MacWilliamsTransform", "FirstEigenmatrix", "SecondEigenmatrix",
  "Multiplicities", "PPolynomialOrderings", "QPolynomialOrderings", "IntersectionArray",
  "KreinArray", "IsSymmetric", "RelationMatrix", "Valencies", "AdjacencyMatrices",
  "ComplexProduct"];

# The calls with one odd argument, as texts with their errors, that end neither in an
# answer nor in an error that names the function.
CLOSURES_Calls.mishandled := function(call)
  local found, odd, at, i, changed, message;
  found := [];
  odd := CLOSURES_Calls.odd();
  for at in [2 + Number([call[1]], name -> name in CLOSURES_Calls.shared) .. Length(call)] do
    for i in [1 .. Length(odd)] do
      changed := ShallowCopy(call);
      changed[at] := odd[i];
      message := CLOSURES_Processes.errorOf({} -> CLOSURES_Calls.run(changed));
      SetClosuresMemoryLimit(0);
      Closures.Overload(false);
      if ForAny(["internal error", "component object"], x -> PositionSublist(message, x) <> fail)
          or not (message = "" or StartsWith(message, Concatenation("Error, ", call[1], ": "))) then
        Add(found, StringFormatted("{}, argument {}, odd {}: {}", call[1], at - 1, i, message));
      fi;
    od;
  od;
  return found;
end;

# An answer in a form that compares across sessions.
CLOSURES_Calls.answer := function(call)
  local value;
  value := CLOSURES_Calls.run(call);
  if value <> [] and IsGroup(value[1]) then
    return String([Size(value[1]), GeneratorsOfGroup(value[1])]);
  elif value <> [] and (IsRecord(value[1]) or IsMapping(value[1])) then
    return TNAM_OBJ(value[1]);
  fi;
  return String(value);
end;
