Perform(["primgrp", "smallgrp", "transgrp"], name -> LoadPackage(name, false));
ReadPackage("closures", "tst/tools/groups.g");
ReadPackage("closures", "tst/tools/circulants.g");
ReadPackage("closures", "tst/tools/kclosure.g");
ReadPackage("closures", "tst/tools/oracles.g");
ReadPackage("closures", "tst/tools/processes.g");
ReadPackage("closures", "tst/tools/calls.g");

# The size of a sweep: <usual> in a plain run, and <small> in the test modes, which repeat it.
CLOSURES_SweepSize := function(usual, small)
  if CLOSURES_TestMode() = "" then
    return usual;
  fi;
  return small;
end;
