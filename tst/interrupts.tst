#@local folder, expected, calls, seen, wrong, left, count, i, name, long, G, thin
gap> START_TEST("interrupts.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;

# Ctrl-C in the first, second, ... kernel call of each public function. The same call on
# the same objects then gives the answer of an undisturbed run
#@if TestPackageAvailability("io") <> fail
gap> LoadPackage("io", false);;
gap> folder := DirectoryTemporary();;
gap> expected := List(CLOSURES_Calls.good(folder), CLOSURES_Calls.answer);;
gap> seen := [];; wrong := [];; left := [1 .. Length(expected)];;
gap> for count in [1 .. 6] do
>   for i in ShallowCopy(left) do
>     calls := CLOSURES_Calls.good(folder);
>     name := CLOSURES_Processes.interruptKernelCall({} -> CLOSURES_Calls.run(calls[i]), count);
>     if name = fail then
>       RemoveSet(left, i);
>     elif name = "lost" or CLOSURES_Calls.answer(calls[i]) <> expected[i] then
>       Add(wrong, [calls[i][1], name]);
>     fi;
>     AddSet(seen, name);
>   od;
> od;
gap> [wrong, Length(seen) > 45];
[ [  ], true ]

# Ctrl-C in the middle of calls that would take minutes or years
gap> G := CLOSURES_Groups.paley(1000033);;
gap> thin := G -> OrbitalConfiguration(Action(G, AsSet(G), OnRight));;
gap> long := [[G -> TwoClosure(G : method := "search"), G],
>   [FusionsOfConfiguration, thin(ElementaryAbelianGroup(64))],
>   [SuperschemeExtensions, Superscheme(CyclicGroup(IsPermGroup, 40), 3)]];;
gap> PositionsProperty(long,
>   call -> not CLOSURES_Processes.isInterruptible({} -> call[1](call[2])));
[  ]
gap> [HasTwoClosure(G), HasSuperschemeExtensions(long[3][2]), Size(TwoClosure(G))];
[ false, false, 500032500528 ]
#@fi
gap> STOP_TEST("interrupts.tst");
