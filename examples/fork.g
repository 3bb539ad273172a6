# The numbers of the 2-closed transitive groups of a degree, on the cores of one machine.

LoadPackage("io", false);
ReadPackage("closures", "examples/sweep.g");

TwoClosedByFork := {degree, jobs} -> Union(ParListByFork(PiecesOfDegree(degree, jobs),
  function(piece)
    # The processes already fill the cores.
    SetClosuresThreads(1);
    return TwoClosedInPiece(piece);
  end, rec(NumberJobs := jobs)));
