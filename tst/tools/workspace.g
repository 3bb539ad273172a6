# What the workspace holds from which etc/test starts a GAP for each test file.
if LoadPackage("closures", false) <> true then
  ErrorNoReturn("closures: the package does not load; run 'make'");
fi;
ReadPackage("closures", "tst/tools/run.g");
