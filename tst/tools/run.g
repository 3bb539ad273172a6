ReadPackage("closures", "tst/tools/load.g");

# Runs the .tst files of one folder, and the manual's examples with those of
# tst/. GAP then exits with the outcome.
CLOSURES_RunTests := function(folder)
  local directory, names, examples;
  directory := DirectoriesPackageLibrary("closures", folder)[1];
  names := Filtered(DirectoryContents(directory), x -> EndsWith(x, ".tst"));
  names := List(names, name -> Filename(directory, name));
  if folder = "tst" then
    examples := DirectoriesPackageLibrary("closures", "tst/manual");
    if IsEmpty(examples) then
      Print("#I  The manual's examples are skipped: run 'make doc'.\n");
    fi;
    Append(names, examples);
  fi;
  TestDirectory(names, rec(exitGAP := true,
    testOptions := rec(compareFunction := "uptowhitespace")));
end;
