# A table which says, for each public function, how its answer must follow when the points, the
# relations or the labels of its input are renumbered, or its generators are changed.
#
# A view is an input under one such change, with the maps back to the original: see inputs.g. A
# row has a function `answer` of the public function `f` and a view `v`. It calls `f` on the view,
# and translates the result back to the original. All views of one input must give equal answers.
# Where `f` may choose among several results, the row checks the choice and answers with what all
# choices have in common.

CLOSURES_Invariance := rec(rows := rec(), checked := []);

# What a row answers for an input that its function does not take.
CLOSURES_Invariance.unfit := "unfit";

CLOSURES_Invariance.exemptions := [
  [Concatenation("SetClosuresThreads ClosuresThreads SetClosuresMemoryLimit ClosuresMemoryLimit ",
                 "Closures.Overload"),
   "they are settings"],
  [Concatenation("JohnsonConfiguration HammingConfiguration GrassmannConfiguration IsDicksonPair ",
                 "NrDicksonNearFields DicksonNearField ZassenhausNearField AllFiniteNearFields ",
                 "AffineSemilinearGroup PassmanGroup"),
   "they take only integers"],
  ["IsNearField NearFieldElement MatrixOfNearFieldElement NearFieldMultiplicativeGroup",
   "they take a near-field, which exists in only one numbering"],
  ["KnownGroupOfAlgebraicAutomorphisms", "it is declared for COCO2P, and has no method here"]];

CLOSURES_Invariance.exempt := {} ->
  Union(List(CLOSURES_Invariance.exemptions, entry -> SplitString(entry[1], " ")));

CLOSURES_Invariance.tested := {} -> SetX(RecNames(CLOSURES_Invariance.rows),
  subject -> CLOSURES_Invariance.rows.(subject), {subject, row} -> row.name);

# The declared names, their synonyms, and the operations of GAP's library that the manual lists.
CLOSURES_Invariance.publicNames := function()
  local openings, names, folder, file, line;
  openings := ["DeclareSynonym(", "<Attr Name=", "<Prop Name=", "<Oper Name=", "<Func Name=",
               "<Meth Name="];
  names := CLOSURES_Calls.publicNames();
  for folder in List(["gap", "doc"], name -> DirectoriesPackageLibrary("closures", name)[1]) do
    for file in Filtered(DirectoryContents(folder),
                         name -> EndsWith(name, ".gd") or EndsWith(name, ".autodoc")) do
      for line in SplitString(StringFile(Filename(folder, file)), "\n") do
        line := SplitString(line, "\"");
        if Length(line) > 1 and ForAny(openings, opening -> EndsWith(line[1], opening)) then
          AddSet(names, line[2]);
        fi;
      od;
    od;
  od;
  return Filtered(names, name -> not StartsWith(name, "CLOSURES_"));
end;

# Calls <fill> with this record, and with a function that adds a row to <subject> for each of some
# names, which spaces separate.
CLOSURES_Invariance.subject := function(subject, fill)
  local rows;
  rows := [];
  fill(CLOSURES_Invariance, function(kind, names, answer)
    Append(rows, List(SplitString(names, " "),
                      name -> rec(kind := kind, name := name, answer := answer)));
  end);
  CLOSURES_Invariance.rows.(subject) := rows;
end;

CLOSURES_Invariance.require := function(holds)
  if not holds then
    ErrorNoReturn("the result is not valid");
  fi;
end;

# For each input of a <kind>, a list of views. The first leaves the input as it is.
CLOSURES_Invariance.views := MemoizePosIntFunction(seed -> rec());
CLOSURES_Invariance.viewsOf := function(kind, seed)
  local known, maker, rs;
  known := CLOSURES_Invariance.views(seed);
  if not IsBound(known.(kind)) then
    maker := CLOSURES_Invariance.kinds.(kind);
    rs := RandomSource(IsMersenneTwister, seed);
    known.(kind) := List(maker.inputs(rs), input -> List([0 .. 2], i -> maker.view(rs, input, i)));
  fi;
  return known.(kind);
end;

# A record for each fault of some <rows>. `viewsOf(kind, seed)[input]` shows its input.
CLOSURES_Invariance.failures := function(rows, seed)
  local failures, note, row, views, seen, input, answers;
  failures := [];
  note := function(row, input, fault)
    Add(failures, rec(name := row.name, kind := row.kind, seed := seed, input := input,
                      fault := fault));
  end;
  for row in rows do
    views := CLOSURES_Invariance.viewsOf(row.kind, seed);
    seen := [];
    for input in [1 .. Length(views)] do
      answers := List(views[input],
                      v -> CALL_WITH_CATCH(row.answer, [CLOSURES_Calls.named(row.name), v]));
      CLOSURES_Processes.dropOptions();
      if not ForAll(answers, answer -> answer[1]) then
        note(row, input, "an error");
      elif ForAny(answers{[2 .. Length(answers)]}, answer -> answer <> answers[1]) then
        note(row, input, "the answers differ");
      elif not IsIdenticalObj(answers[1][2], CLOSURES_Invariance.unfit) then
        Add(seen, answers[1][2]);
      fi;
    od;
    if ForAll(seen, answer -> answer = seen[1]) then
      note(row, fail, "no two inputs have different answers");
    fi;
  od;
  return failures;
end;

# Prints the faults of the rows of <subject>, for each of the <seeds>.
CLOSURES_Invariance.check := function(subject, seeds)
  local seed, failure;
  AddSet(CLOSURES_Invariance.checked, subject);
  for seed in seeds do
    for failure in CLOSURES_Invariance.failures(CLOSURES_Invariance.rows.(subject), seed) do
      Print(failure.name, ", seed ", seed, ", ", failure.kind, " ", failure.input, ": ",
            failure.fault, "\n");
    od;
  od;
end;

# inputs.g comes first, since the rows use what it defines.
CallFuncList(function(folder)
  local name;
  Read(Filename(folder, "inputs.g"));
  for name in Difference(DirectoryContents(folder), ["inputs.g", "table.g"]) do
    if EndsWith(name, ".g") then
      Read(Filename(folder, name));
    fi;
  od;
end, DirectoriesPackageLibrary("closures", "tst/properties/invariance"));
