# Errors for a first argument of the wrong kind, in place of "no method found".
# Names that the library or another package also declares keep GAP's message.

BindGlobal("CLOSURES_InstallRefusals", function(argument, wanted, operations)
  Perform(operations, function(operation)
    InstallOtherMethod(operation, "for anything else", [IsObject], -SUM_FLAGS,
      obj -> CLOSURES_BadArgument(NameFunction(operation), argument, wanted, obj));
  end);
end);

CLOSURES_InstallRefusals("G", "a permutation group",
  [IsTwoClosed, ClosureArity, IsQuasiregular, ZelikovskyGroup, IsThreeHalvesTransitive]);

CLOSURES_InstallRefusals("G", "a finite group",
  [TotalClosureNumber, InvolutionClassRepresentatives]);

CLOSURES_InstallRefusals("G", "a finite group or an ordinary character table",
  [IsStronglyRealGroup]);

CLOSURES_InstallRefusals("X", "a coherent configuration",
  [Fibers, IsHomogeneousConfiguration, ParabolicsOfConfiguration, BaseNumber,
   CanonicalLabelingOfConfiguration, IsCirculant, RegularCyclicSubgroup, PrimitiveFlags]);

CLOSURES_InstallRefusals("F", "a near-field", [NearFieldMultiplicativeGroup]);

CLOSURES_InstallRefusals("S", "a superscheme",
  [SuperschemeParts, ProjectedSuperscheme, InducedSuperscheme, SatisfiesSuperschemeAxioms,
   SuperschemeExtensions]);
