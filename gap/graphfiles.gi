# Files of colored graphs. The kernel reads and writes them.

# The formats, each with the endings of the names that ask for it. The last fits every name.
BindGlobal("CLOSURES_GraphFormats", Immutable([
  ["graph6", [".g6"]], ["sparse6", [".s6"]], ["digraph6", [".d6"]],
  ["dimacs", [".dimacs", ".dim", ".col", ".clq"]],
  ["code", [".g7"]], ["wl", [".wl"]], ["rows", [""]]]));

BindGlobal("CLOSURES_GraphFormatOfName", file -> First(CLOSURES_GraphFormats,
  format -> ForAny(format[2], ending -> CLOSURES_HasEnding(file, ending)))[1]);

BindGlobal("CLOSURES_GraphLayouts", Immutable(Concatenation(
  ["graph6", "dimacs", "edges", "names", "counted", "saucy", "dreadnaut", "graphml", "gml"],
  CLOSURES_MatrixLayouts)));

# The graph <A>, with the labels and colors that <legend> gives for its numbers and its vertices.
BindGlobal("CLOSURES_GraphWithLegend", function(caller, A, legend)
  local value, labels, set, parts;
  value := function(label)
    if IsBound(label.text) then
      return label.text;
    fi;
    return Rat(label.number);
  end;
  if not IsEmpty(legend.labels) then
    labels := List(legend.labels, value);
    set := Immutable(Set(labels));
    parts := CLOSURES_GraphParts(A!.degree, CLOSURES_Call(caller, "renumberedGraph", A!.form,
      CLOSURES_Numbers(List(labels, label -> PositionSorted(set, label) - 1), 0, Length(set))));
    parts.labels := set;
    A := CLOSURES_ColoredGraph(parts);
  fi;
  if not IsEmpty(legend.colors) then
    A := ColoredGraph(A, List(legend.colors, value));
  fi;
  return A;
end);

InstallGlobalFunction(ReadColoredGraphs, function(file)
  local caller, mayBeEmpty, reply, graphs, legend;
  caller := "ReadColoredGraphs";
  file := CLOSURES_FileName(caller, file);
  # The tools of nauty leave an empty file where they find no graph.
  mayBeEmpty := CLOSURES_GraphFormatOfName(file) in ["graph6", "sparse6", "digraph6"];
  reply := CLOSURES_ReadFile(caller, "readGraphs", file, mayBeEmpty,
    CLOSURES_LayoutOption(caller, CLOSURES_GraphLayouts), CLOSURES_Flag(caller, "directed", fail));
  graphs := ListN(reply.degrees, reply.forms,
                  {degree, form} -> CLOSURES_ColoredGraph(CLOSURES_GraphParts(degree, form)));
  for legend in reply.legends do
    graphs[legend.position] := CLOSURES_GraphWithLegend(caller, graphs[legend.position], legend);
  od;
  return graphs;
end);

InstallGlobalFunction(WriteColoredGraphs, function(file, graphs)
  local caller, format, names, forms;
  caller := "WriteColoredGraphs";
  file := CLOSURES_FileName(caller, file);
  format := ValueOption("format");
  names := List(CLOSURES_GraphFormats, entry -> entry[1]);
  if IsIdenticalObj(format, fail) then
    format := CLOSURES_GraphFormatOfName(file);
  elif not (IsString(format) and format in names) then
    CLOSURES_BadArgument(caller, "format",
      Concatenation("one of \"", JoinStringsWithSeparator(names, "\", \""), "\""), format);
  fi;
  if not CLOSURES_IsList(graphs) then
    CLOSURES_BadArgument(caller, "graphs", "a list of colored graphs", graphs);
  fi;
  forms := List([1 .. Length(graphs)], function(i)
    if not IsColoredGraph(graphs[i]) then
      ErrorNoReturn(caller, ": <graphs>[", i, "] must be a colored graph (not ",
                    CLOSURES_Describe(graphs[i]), ")");
    elif graphs[i]!.labels <> fail or graphs[i]!.colors <> fail then
      ErrorNoReturn(caller, ": <graphs>[", i, "] cannot be written: a file holds only labels and ",
                    "colors that are integers from 0 to 2^32 - 1");
    fi;
    return CLOSURES_Form(caller, graphs[i]);
  end);
  CLOSURES_Call(caller, "writeGraphs", file, forms, CopyToStringRep(format));
end);
