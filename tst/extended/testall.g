LoadPackage("closures");
ReadPackage("closures", "tst/tools/run.g");
CLOSURES_RunTests(["tst/extended"]);
