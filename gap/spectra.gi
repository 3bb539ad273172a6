# Characters and eigenmatrices.
#
# The spectrum of a configuration is a record with its `characters`, their `multiplicities`, the
# `transposed` relations, whether it `isCommutative`, and the `residues` of the values and the
# `multiplicityResidues` modulo a `prime`.

# The inverses of <numbers>, a list that the Galois group permutes. The product of the distinct ones
# with one conductor is rational. GAP's own inverse has a factor for every unit of the conductor.
BindGlobal("CLOSURES_InversesOfConjugates", numbers -> List(numbers, function(x)
  local others;
  if IsRat(x) then
    return 1 / x;
  fi;
  others := Product(Set(Filtered(numbers, y -> y <> x and Conductor(y) = Conductor(x))));
  return others / (x * others);
end));

BindGlobal("CLOSURES_SpectrumOfReply", function(caller, reply, transposed)
  local numbers, values, characters, multiplicities;
  numbers := List(reply.numbers, function(number)
    local traces;
    traces := number[1] - number[2];
    return CycList(traces{number[3] + 1}) / Length(number[3]);
  end);
  if not ForAll(numbers, IsIntegralCyclotomic) then
    ErrorNoReturn(caller, ": internal error: a value of a character is no algebraic integer");
  fi;
  values := List(reply.values, value -> GaloisCyc(numbers[value[1] + 1], value[2]));
  characters := List(reply.rows, row -> values{row + 1});
  multiplicities := reply.multiplicityResidues;
  if not reply.areMultiplicitiesExact then
    # By the orthogonality relations.
    multiplicities := ListN(reply.degrees, CLOSURES_InversesOfConjugates(
      List(characters, chi -> chi * ListN(chi{transposed + 1}, reply.sizes, \/))), \*);
  fi;
  return MakeImmutable(rec(characters := characters, multiplicities := multiplicities,
    residues := List(reply.rows, row -> reply.residues{row + 1}), prime := reply.prime,
    multiplicityResidues := reply.multiplicityResidues, isCommutative := reply.isCommutative,
    transposed := ShallowCopy(transposed)));
end);

# The spectrum of a configuration, which keeps it, or of a record with intersection numbers.
BindGlobal("CLOSURES_Spectrum", function(caller, X, mustCommute)
  local input, transposed, spectrum;
  if IsCoherentConfiguration(X) and IsBound(X!.spectrum) then
    spectrum := X!.spectrum;
  else
    if IsCoherentConfiguration(X) and X!.rank <= CLOSURES_MaxAlgebraRank then
      input := CLOSURES_Rows(X);
      transposed := CLOSURES_Relations(X).transposed;
    else
      input := CLOSURES_Tensor(caller, X);
      transposed := input.transposed;
      input := [transposed, input.numbers];
    fi;
    spectrum := CLOSURES_Call(caller, "characters", input, GetCyclotomicsLimit(), mustCommute);
    if spectrum <> fail then
      spectrum := CLOSURES_SpectrumOfReply(caller, spectrum, transposed);
      if not IsRecord(X) then
        X!.spectrum := spectrum;
      fi;
    fi;
  fi;
  if mustCommute and (spectrum = fail or not spectrum.isCommutative) then
    ErrorNoReturn(caller, ": <X> must be a commutative scheme; for other configurations, use ",
                  "CharacterTableOfConfiguration");
  fi;
  return spectrum;
end);

# Installs <func>, which takes the name of the attribute and its argument, for configurations and
# for records with intersection numbers.
BindGlobal("CLOSURES_InstallSpectral", function(attribute, func)
  InstallMethod(attribute, [IsCoherentConfiguration], X -> func(NameFunction(attribute), X));
  InstallOtherMethod(attribute, "for intersection numbers", [IsRecord], function(X)
    if not IsBound(X.numbers) then
      TryNextMethod();
    fi;
    return func(NameFunction(attribute), X);
  end);
end);

# The conjugate of a value is that on the transposed relation.
BindGlobal("CLOSURES_DualValues", {P, multiplicities, transposed} -> List([1 .. Length(P)],
  r -> ListN(P, multiplicities, {row, m} -> m / P[1][r] * row[transposed[r] + 1])));

CLOSURES_InstallSpectral(CharacterTableOfConfiguration, function(caller, X)
  local spectrum;
  spectrum := CLOSURES_Spectrum(caller, X, false);
  return rec(characters := spectrum.characters, multiplicities := spectrum.multiplicities);
end);

CLOSURES_InstallSpectral(Multiplicities,
                         {caller, X} -> CLOSURES_Spectrum(caller, X, false).multiplicities);

CLOSURES_InstallSpectral(FirstEigenmatrix,
                         {caller, X} -> CLOSURES_Spectrum(caller, X, true).characters);

BindGlobal("CLOSURES_SecondEigenmatrix", function(caller, X)
  local spectrum;
  spectrum := CLOSURES_Spectrum(caller, X, true);
  return CLOSURES_DualValues(spectrum.characters, spectrum.multiplicities, spectrum.transposed);
end);

CLOSURES_InstallSpectral(SecondEigenmatrix, CLOSURES_SecondEigenmatrix);

InstallMethod(InnerDistribution, [IsCoherentConfiguration, IsObject], function(X, points)
  local caller;
  caller := "InnerDistribution";
  points := CLOSURES_RequireDistinctPoints(caller, X, points);
  return CLOSURES_Call(caller, "pairCounts", CLOSURES_Rows(X), points) / Length(points);
end);

Perform([IsCoherentConfiguration, IsRecord], function(filter)
  InstallOtherMethod(MacWilliamsTransform, [filter, IsObject], function(X, a)
    local caller, Q;
    caller := "MacWilliamsTransform";
    Q := CLOSURES_SecondEigenmatrix(caller, X);
    if not (CLOSURES_IsList(a) and Length(a) = Length(Q) and ForAll(a, IsCyc)) then
      CLOSURES_BadArgument(caller, "a", StringFormatted("a list of {} numbers", Length(Q)), a);
    fi;
    return a * Q;
  end);
end);

# Other records are displayed as before.
InstallMethod(Display, "for the character table of a configuration", [IsRecord], 1, function(table)
  local names, cells, widths, first, last, row;
  if Set(RecNames(table)) <> ["characters", "multiplicities"] or not IsMatrix(table.characters)
      or not IsCyclotomicCollColl(table.characters) or not IsDenseList(table.multiplicities)
      or not IsRectangularTable(table.characters)
      or Length(table.multiplicities) <> Length(table.characters) then
    TryNextMethod();
  fi;
  names := CharacterTableDisplayStringEntryDataDefault(table);
  cells := [Concatenation(["", "m"], List([0 .. NrCols(table.characters) - 1], String))];
  for row in [1 .. NrRows(table.characters)] do
    Add(cells, Concatenation(
      [Concatenation("X.", String(row)), String(table.multiplicities[row])],
      List(table.characters[row], x -> CharacterTableDisplayStringEntryDefault(x, names))));
  od;
  widths := List(TransposedMat(cells), column -> Maximum(List(column, Length)) + 1);
  # The first two columns, of names and multiplicities, are repeated on each screenful.
  widths{[1, 3]} := widths{[1, 3]} + [-1, 2];
  first := 3;
  while first <= Length(widths) do
    last := first;
    while last < Length(widths)
        and Sum(widths{Union([1, 2], [first .. last + 1])}) <= SizeScreen()[1] - 2 do
      last := last + 1;
    od;
    if first > 3 then
      Print("\n");
    fi;
    for row in cells do
      Print(Concatenation(List(Union([1, 2], [first .. last]), i -> String(row[i], widths[i]))),
            "\n");
    od;
    first := last + 1;
  od;
  Print(CharacterTableDisplayLegendDefault(names));
end);
