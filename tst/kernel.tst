#@local G, gens, held, order, home, copy
gap> START_TEST("kernel.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;

# Bad settings
gap> SetClosuresThreads(-1);
Error, SetClosuresThreads: <n> must be an integer from 0 to 1024 (not the integer -1)
gap> SetClosuresMemoryLimit("1g");
Error, SetClosuresMemoryLimit: <bytes> must be a non-negative small integer (not the string "1g")

# The same generators on any number of threads
gap> G := Action(AlternatingGroup(60), Combinations([1 .. 60], 2), OnSets);;
gap> gens := List([1, 2, 7, 0], function(threads)
>   SetClosuresThreads(threads);
>   return GeneratorsOfGroup(TwoClosure(CLOSURES_Groups.bare(G)));
> end);;
gap> Length(Set(gens));
1

# Beyond the memory limit there is an error, and nothing is stored or lost
gap> G := CLOSURES_Groups.paley(10009);;
gap> Size(TwoClosure(CLOSURES_Groups.bare(G) : method := "search"));
50085036
gap> held := CLOSURES_MEMORY_IN_USE();;
gap> SetClosuresMemoryLimit(1000);
gap> TwoClosure(G);
Error, TwoClosure: the input does not fit in memory
gap> SetClosuresMemoryLimit(10 ^ 6);
gap> TwoClosure(G);
Error, TwoClosure: this computation needs more than the memory limit of 1000000 bytes
gap> SetClosuresMemoryLimit(0);
gap> [HasTwoClosure(G), CLOSURES_MEMORY_IN_USE() - held < 1000];
[ false, true ]
gap> Size(TwoClosure(G));
50085036

# A forked child can use threads after its parent did
#@if TestPackageAvailability("io") <> fail
gap> LoadPackage("io", false);;
gap> SetClosuresThreads(2);
gap> order := p -> Size(TwoClosure(CLOSURES_Groups.paley(p) : method := "search"));;
gap> order(10009);
50085036
gap> ParListByFork([10009, 10037], order, rec(NumberJobs := 2));
[ 50085036, 50365666 ]
gap> SetClosuresThreads(0);
#@fi

# Memory that the system refuses is an error too
gap> home := GAPInfo.PackagesLoaded.closures[1];;
gap> Print(CLOSURES_Processes.output(home, "ulimit -v 1500000", Concatenation(
>   "LoadPackage(\"closures\", false);;\n",
>   "TwoClosure(Group(PermList([1 .. 10 ^ 7] mod 10 ^ 7 + 1)));\n",
>   "Size(TwoClosure(Group((1, 2, 3))));")));
Error, TwoClosure: the system has not enough memory for this computation
3

# Loading without the kernel says how to build it
gap> copy := DirectoryTemporary();;
gap> FileString(Filename(copy, "PackageInfo.g"),
>               StringFile(Filename(Directory(home), "PackageInfo.g")));;
gap> FileString(Filename(copy, "README.md"), "");;
gap> PositionSublist(CLOSURES_Processes.output(Filename(copy, ""), "",
>   "LoadPackage(\"closures\");"), "'./configure <gaproot> && make'") <> fail;
true
gap> STOP_TEST("kernel.tst");
