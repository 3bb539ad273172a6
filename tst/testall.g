LoadPackage("closures");
ReadPackage("closures", "tst/tools/run.g");
CLOSURES_RunTests(["tst", "tst/properties"], "tst/manual/examples.tst");
