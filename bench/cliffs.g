# Inputs that are slow unless their structure is seen: see bench/README.md.

LoadPackage("closures", false);
ReadPackage("closures", "bench/tools.g");
ReadPackage("closures", "tst/tools/expressions.g");

timeCase := function(case)
  local data, timing;
  data := case.make();
  timing := Bench.median(function()
    local input;
    input := case.fresh(data);
    return Bench.once({} -> case.task(input));
  end, 21);
  Bench.check(case.name, timing);
  Bench.row([case.name, Bench.cell(timing)]);
end;

Bench.header(["cliff", "closures"]);
Perform(Filtered(Bench.workload("cliffs.g"), case -> Bench.isSelected(case.name)), timeCase);
QuitGap(Bench.failures = 0);
