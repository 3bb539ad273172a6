gap> START_TEST("modes.tst");

# The kernel's hashes and thresholds, and the thresholds of the GAP code, follow the mode
gap> CLOSURES_Call("modes.tst", "testMode") = CLOSURES_TestMode();
true
gap> (CLOSURES_Threshold(9, 1)() = 1) = (CLOSURES_Call("modes.tst", "testMode") = "thresholds");
true
gap> STOP_TEST("modes.tst");
