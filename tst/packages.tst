#@local home, outcome, alone, notes, isFine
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
# COCO2P and AssociationSchemes have warnings of their own
gap> outcome(["closures"], "--bare") = alone;
true
gap> notes := text -> Filtered(SplitString(text, "\n"), line -> '#' in line);;
gap> isFine := function(name)
>   local own;
>   own := notes(CLOSURES_Processes.output(home, "",
>                                          StringFormatted("LoadPackage(\"{}\", false);", name)));
>   return ForAll([outcome(["closures", name]), outcome([name, "closures"])], text ->
>     EndsWith(text, alone) and notes(text) = own and PositionSublist(text, home) = fail);
> end;;
#@if TestPackageAvailability("grape") <> fail
gap> isFine("grape");
true
#@fi
#@if TestPackageAvailability("sonata") <> fail
gap> isFine("sonata");
true
#@fi
#@if TestPackageAvailability("digraphs") <> fail
gap> isFine("digraphs");
true
#@fi
#@if TestPackageAvailability("coco2p") <> fail
gap> isFine("coco2p");
true
#@fi
#@if TestPackageAvailability("associationschemes") <> fail
gap> isFine("associationschemes");
true
#@fi

# A package that loads later may declare a shared name for objects with a property yet untested
gap> List([Group((1, 2), (3, 4)), Group((1, 2), (2, 3)), 1], obj ->
>   CLOSURES_MeetsLaterDeclaration(NewAttribute("Later", IsGroup and IsCommutative), obj));
[ true, false, false ]
gap> STOP_TEST("packages.tst");
