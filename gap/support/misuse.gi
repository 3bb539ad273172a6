# Errors for a first argument of the wrong kind, in place of "no method found".
# The library's general operations, such as AutomorphismGroup, keep GAP's message.

BindGlobal("CLOSURES_InstallRefusals", function(argument, wanted, operations)
  Perform(operations, function(operation)
    InstallOtherMethod(operation, "for anything else", [IsObject], -SUM_FLAGS,
      obj -> CLOSURES_BadArgument(NameFunction(operation), argument, wanted, obj));
  end);
end);

Perform([TwoClosure, IsTwoClosed, ClosureArity, IsQuasiregular, ZelikovskyGroup,
         IsThreeHalvesTransitive], function(operation)
  InstallOtherMethod(operation, "for anything else", [IsObject], -SUM_FLAGS, function(obj)
    CLOSURES_RequirePermGroup(NameFunction(operation), "G", obj);
    TryNextMethod();
  end);
end);

# GAP tests the properties that an attribute asks of its argument only for the first declaration of
# the name. This does the same for the later ones, and tells whether <obj> now meets one more.
BindGlobal("CLOSURES_MeetsLaterDeclaration", function(operation, obj)
  return ForAny(GET_OPER_FLAGS(operation), function(declaration)
    local filters, kinds;
    if Length(declaration) <> 1 or IS_SUBSET_FLAGS(FlagsObj(obj), declaration[1]) then
      return false;
    fi;
    filters := FILTERS{TRUES_FLAGS(declaration[1])};
    kinds := Filtered(filters, filter -> IsCategory(filter) or IsRepresentation(filter));
    return not IsEmpty(kinds) and ForAll(kinds, kind -> kind(obj))
      and ForAll(Filtered(filters, IsProperty), property -> property(obj))
      and IS_SUBSET_FLAGS(FlagsObj(obj), declaration[1]);
  end);
end);

# Two other packages declare these names for objects of their own. Beside one of them, it
# would be untrue that a configuration is required.
Perform([RelationMatrix, Valencies, IntersectionMatrices, IsSchurian, ColorAutomorphismGroup,
         AlgebraicAutomorphismGroup, FirstEigenmatrix, SecondEigenmatrix, Multiplicities,
         PPolynomialOrderings, QPolynomialOrderings, IntersectionArray, KreinArray,
         AdjacencyMatrices], function(operation)
  InstallOtherMethod(operation, "for anything else", [IsObject], -SUM_FLAGS, function(obj)
    if ForAny(["coco2p", "associationschemes"], IsPackageLoaded) then
      if CLOSURES_MeetsLaterDeclaration(operation, obj) then
        return operation(obj);
      fi;
      TryNextMethod();
    fi;
    if operation = IntersectionArray then
      CLOSURES_BadArgument("IntersectionArray", "X",
                           "a coherent configuration or a colored graph", obj);
    fi;
    CLOSURES_BadArgument(NameFunction(operation), "X", "a coherent configuration", obj);
  end);
end);

CLOSURES_InstallRefusals("G", "a finite group",
  [TotalClosureNumber, IsSchurGroup, InvolutionClassRepresentatives]);

CLOSURES_InstallRefusals("G", "a finite group or an ordinary character table",
  [IsStronglyRealGroup]);

CLOSURES_InstallRefusals("X", "a coherent configuration",
  [Fibers, IsHomogeneousConfiguration, ParabolicsOfConfiguration, BaseNumber,
   CanonicalFormOfConfiguration, CanonicalLabelingOfConfiguration, IsCirculant,
   RegularCyclicSubgroup, PrimitiveFlags, ThinRadicalOfConfiguration, ThinResidueOfConfiguration]);

CLOSURES_InstallRefusals("X", "a configuration or its intersection numbers",
  [CharacterTableOfConfiguration, KreinMatrices]);

CLOSURES_InstallRefusals("A", "a colored graph", [CanonicalLabelingOfColoredGraph]);

CLOSURES_InstallRefusals("F", "a near-field", [NearFieldMultiplicativeGroup]);

CLOSURES_InstallRefusals("S", "a superscheme",
  [SuperschemeParts, ProjectedSuperscheme, InducedSuperscheme, SatisfiesSuperschemeAxioms,
   SuperschemeExtensions]);
