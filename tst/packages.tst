#@local home, outcome, alone, others, isFine
gap> START_TEST("packages.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;

# What a new GAP prints for loading some packages and calling every public function
gap> home := GAPInfo.PackagesLoaded.closures[1];;
gap> outcome := {names, options...} -> CallFuncList(CLOSURES_Processes.output, Concatenation(
>   [home, "", Concatenation("ForAll(", String(names), ", name -> LoadPackage(name, false));", """
>   Perform(["processes", "calls"],
>           name -> ReadPackage("closures", Concatenation("tst/tools/", name, ".g")));
>   calls := CLOSURES_Calls.good(DirectoryTemporary());;
>   HexSHA256(String(List(calls, CLOSURES_Calls.answer)));""")], options));;
gap> alone := outcome(["closures"]);;
gap> List(SplitString(alone, "\n"), Length);
[ 4, 66 ]

# The same without the group libraries, and before and after those of its kin that are installed.
# COCO2P has syntax warnings of its own
gap> outcome(["closures"], "--bare") = alone;
true
gap> others := Filtered(["grape", "sonata", "digraphs", "coco2p", "associationschemes"],
>                       name -> TestPackageAvailability(name) <> fail);;
gap> isFine := text -> EndsWith(text, alone) and not '#' in text
>                      and PositionSublist(text, home) = fail;;
gap> Filtered(Concatenation(List(others, name -> [["closures", name], [name, "closures"]])),
>             names -> not isFine(outcome(names)));
[  ]
gap> STOP_TEST("packages.tst");
