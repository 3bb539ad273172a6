# Data files. The kernel reads and writes them.

BindGlobal("CLOSURES_FileName", function(caller, file)
  if not IsString(file) or IsEmpty(file) then
    CLOSURES_BadArgument(caller, "file", "the name of a file", file);
  fi;
  return CopyToStringRep(UserHomeExpand(file));
end);

# The square matrices of the given `degrees`, from all their `entries` row by row.
BindGlobal("CLOSURES_CutIntoMatrices", function(flat)
  local mats, entries, used, n, mat, i;
  mats := EmptyPlist(Length(flat.degrees));
  entries := flat.entries;
  used := 0;
  for n in flat.degrees do
    mat := EmptyPlist(n);
    for i in [1 .. n] do
      mat[i] := entries{[used + 1 .. used + n]};
      used := used + n;
    od;
    Add(mats, mat);
  od;
  return mats;
end);

BindGlobal("CLOSURES_MatrixLayouts",
  Immutable(["rows", "sized", "stacked", "table", "lists", "sage", "code", "wl"]));

# The option `format` of a reader, which must be one of <names>, or fail. GAP shows the option of
# a writer also to a reader among its arguments, so the formats of the writers are let pass.
BindGlobal("CLOSURES_LayoutOption", function(caller, names)
  local format;
  format := ValueOption("format");
  if IsString(format) and format in names then
    return CopyToStringRep(format);
  elif IsIdenticalObj(format, fail)
      or IsString(format) and format in ["graph6", "sparse6", "digraph6", "dimacs"] then
    return fail;
  fi;
  CLOSURES_BadArgument(caller, "format",
    Concatenation("one of \"", JoinStringsWithSeparator(names, "\", \""), "\""), format);
end);

# The reply of the kernel's reader <name>, after its warnings are shown.
BindGlobal("CLOSURES_ReadFile", function(caller, name, file, rest...)
  local reply, warning;
  reply := CallFuncList(CLOSURES_Call, Concatenation([caller, name, file], rest));
  for warning in reply.warnings do
    Info(InfoWarning, 1, caller, ": <file> \"", file, "\": ", warning);
  od;
  return reply;
end);

InstallGlobalFunction(ReadRelationMatrices, function(file)
  local caller;
  caller := "ReadRelationMatrices";
  return CLOSURES_CutIntoMatrices(CLOSURES_ReadFile(caller, "readMatrices",
    CLOSURES_FileName(caller, file), CLOSURES_LayoutOption(caller, CLOSURES_MatrixLayouts)));
end);

# Whether the name of <file> has <ending>, before any ".gz".
BindGlobal("CLOSURES_HasEnding", {file, ending} ->
  EndsWith(file, ending) or EndsWith(file, Concatenation(ending, ".gz")));

InstallGlobalFunction(WriteRelationMatrices, function(file, mats)
  local caller, format;
  caller := "WriteRelationMatrices";
  file := CLOSURES_FileName(caller, file);
  format := ValueOption("format");
  if format = fail then
    format := First([[".g7", "code"], [".wl", "wl"], ["", "rows"]],
                    pair -> CLOSURES_HasEnding(file, pair[1]))[2];
  elif not format in ["rows", "code", "wl"] then
    CLOSURES_BadArgument(caller, "format", "\"rows\", \"code\" or \"wl\"",
                         format);
  fi;
  if not CLOSURES_IsList(mats) then
    CLOSURES_BadArgument(caller, "mats", "a list of matrices", mats);
  fi;
  mats := List([1 .. Length(mats)], function(i)
    if IsCoherentConfiguration(mats[i]) then
      return RelationMatrix(mats[i]);
    fi;
    return CLOSURES_NumberMatrix(caller, Concatenation("mats[", String(i), "]"),
                                 mats[i]);
  end);
  CLOSURES_Call(caller, "writeMatrices", file, mats,
                Position(["rows", "code", "wl"], format) - 1);
end);
