#@local home, folder, file, expected, collections, before, G, mat, C, involutions, usage, round
gap> START_TEST("memory.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;

# A workspace keeps each kind of object, its attributes and the settings
gap> home := GAPInfo.PackagesLoaded.closures[1];;
gap> folder := DirectoryTemporary();;
gap> file := Filename(folder, "workspace");;
gap> expected := CLOSURES_Processes.output(home, Concatenation("cd ", Filename(folder, "")), """
>   LoadPackage("closures", false);; ReadPackage("closures", "tst/tools/load.g");;
>   fresh := CLOSURES_Calls.good(DirectoryCurrent());;
>   used := CLOSURES_Calls.good(DirectoryCurrent());;
>   expected := List(used, CLOSURES_Calls.answer);;
>   closure := TwoClosure(Group((1, 2)(3, 4), (3, 4)(5, 6)));;
>   scheme := CyclotomicScheme(GF(10009), 2);; Size(AutomorphismGroup(scheme));;
>   SetClosuresThreads(3);; SaveWorkspace("workspace");""");
"true\n"
gap> Print(CLOSURES_Processes.output(home, Concatenation("cd ", Filename(folder, "")), """
>   ClosuresThreads(); (1, 2) in closure; Size(ColorAutomorphismGroup(scheme));
>   List([fresh, used], calls -> List(calls, CLOSURES_Calls.answer) = expected);""", "-L", file));
3
true
100170072
[ true, true ]

# Collections in the middle of large replies
gap> collections := {} -> GasmanStatistics().npartial + GasmanStatistics().nfull;;
gap> G := DihedralGroup(IsPermGroup, 1000);;
gap> mat := CLOSURES_Oracles.twoOrbits(G, 500);;
gap> C := OrbitalConfiguration(G);;
gap> involutions := Set(Filtered(G, g -> Order(g) = 2));;
gap> before := collections();;
gap> repeat
>   Assert(0, RelationMatrix(C) = mat and AllInvolutions(G) = involutions
>             and CoherentConfiguration(mat) = C);
> until collections() >= before + 10;

# No growth over 10^5 calls, in the kernel or in GAP
gap> usage := function()
>   GASMAN("collect");
>   return [CLOSURES_MEMORY_IN_USE(), 1024 * GasmanStatistics().full.livekb];
> end;;
gap> mat := [[0, 1, 2, 1], [1, 0, 1, 2], [2, 1, 0, 1], [1, 2, 1, 0]];;
gap> round := function(_)
>   TwoClosure(Group((1, 2)(3, 4), (3, 4)(5, 6)));
>   RelationMatrix(CoherentClosure(mat));
>   CLOSURES_CALL(CLOSURES_Settings, ["checked", [2, [], [[0, 0], [0, 1]]]]);
> end;;
gap> Perform([1 .. 100], round);
gap> before := usage();;
gap> Perform([1 .. 25000], round);
gap> ForAll(usage() - before, growth -> growth < 50000);
true
gap> STOP_TEST("memory.tst");
