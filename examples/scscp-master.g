# The numbers of the 2-closed transitive groups of a degree, on many machines.

LoadPackage("scscp", false);
ReadPackage("closures", "examples/sweep.g");

# <workers> lists the [address, port] of each running examples/scscp-worker.g.
TwoClosedBySCSCP := function(degree, workers)
  SCSCPservers := workers;
  return Union(ParListWithSCSCP(PiecesOfDegree(degree, 4 * Length(workers)), "TwoClosedInPiece"));
end;
