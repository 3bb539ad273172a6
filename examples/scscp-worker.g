# A worker for examples/scscp-master.g. Start one for each core of each machine.
# SCSCP has no authentication, so listen only on an address that you trust.

LoadPackage("scscp", false);
ReadPackage("closures", "examples/sweep.g");

ServeTwoClosed := function(address, port)
  SetClosuresThreads(1);
  InstallSCSCPprocedure("TwoClosedInPiece", TwoClosedInPiece);
  RunSCSCPserver(address, port);
end;
