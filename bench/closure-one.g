# Times one 2-closure. BENCH_TASK is "<case> closures" or "<case> library".

LoadPackage("closures", false);
ReadPackage("closures", "bench/tools.g");

task := SplitString(Bench.setting("BENCH_TASK", ""), " ");
case := First(Bench.workload("closure.g"), case -> case.name = task[1]);
gens := GeneratorsOfGroup(case.make());
methods := rec(closures := TwoClosure, library := TwoClosurePermGroup);
closure := methods.(task[2]);
Bench.report(Bench.time({} -> Size(closure(Group(gens))) = case.order));
QuitGap(0);
