# Times one coherent closure. BENCH_TASK is "<case> exact" or
# "<case> uncertified".

LoadPackage("closures", false);
ReadPackage("closures", "bench/tools.g");

task := SplitString(Bench.setting("BENCH_TASK", ""), " ");
case := First(Bench.workload("configuration.g"), case -> case.name = task[1]);
mat := case.make();
Bench.report(Bench.time(
  {} -> Rank(CoherentClosure(mat : certify := task[2] = "exact")) = case.rank));
QuitGap(0);
