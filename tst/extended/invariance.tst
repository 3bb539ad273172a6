gap> START_TEST("invariance.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/properties/invariance/table.g");;

# The table of tst/properties/invariance.tst with other seeds
gap> Perform(RecNames(CLOSURES_Invariance.rows), function(subject)
>   CLOSURES_Invariance.check(subject, [3 .. 20]);
> end);
gap> STOP_TEST("invariance.tst");
