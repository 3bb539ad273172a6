#@local expected, workers, pids, found
gap> START_TEST("sweeps.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> expected := PositionsProperty([1 .. NrTransitiveGroups(10)],
>   i -> Size(TwoClosurePermGroup(TransitiveGroup(10, i))) = Size(TransitiveGroup(10, i)));;

# On forked processes
#@if TestPackageAvailability("io") <> fail
gap> ReadPackage("closures", "examples/fork.g");;
gap> TwoClosedByFork(10, 3) = expected;
true
#@fi

# On two SCSCP workers, which listen on free ports of the loopback address
#@if TestPackageAvailability("scscp") <> fail
gap> ReadPackage("closures", "examples/scscp-master.g");;
gap> ReadPackage("closures", "examples/scscp-worker.g");;
gap> SetInfoLevel(InfoMasterWorker, 0);
gap> workers := List(CLOSURES_Processes.freePorts(2), port -> ["127.0.0.1", port]);;
gap> pids := List(workers,
>   worker -> CLOSURES_Processes.inBackground({} -> CallFuncList(ServeTwoClosed, worker)));;
gap> ForAll(workers, worker -> CLOSURES_Processes.comesUp(worker[2]));
true
gap> found := TwoClosedBySCSCP(10, workers);;
gap> Perform(pids, CLOSURES_Processes.stop);
gap> found = expected;
true
#@fi
gap> STOP_TEST("sweeps.tst");
