if not LoadKernelExtension("closures") then
  ErrorNoReturn("closures: the kernel extension is not built; run ",
                "'./configure <gaproot> && make' in the package's folder");
fi;

ReadPackage("closures", "gap/kernel.gd");
ReadPackage("closures", "gap/closure.gd");
ReadPackage("closures", "gap/configuration.gd");
ReadPackage("closures", "gap/refinement.gd");
ReadPackage("closures", "gap/symmetry.gd");
ReadPackage("closures", "gap/graph.gd");
ReadPackage("closures", "gap/files.gd");
ReadPackage("closures", "gap/graphfiles.gd");
ReadPackage("closures", "gap/nearfield.gd");
ReadPackage("closures", "gap/threehalves.gd");
ReadPackage("closures", "gap/kclosure.gd");
ReadPackage("closures", "gap/structure.gd");
ReadPackage("closures", "gap/total.gd");
ReadPackage("closures", "gap/involutions.gd");
ReadPackage("closures", "gap/products.gd");
ReadPackage("closures", "gap/pilength.gd");
ReadPackage("closures", "gap/fusion.gd");
ReadPackage("closures", "gap/coco.gd");
ReadPackage("closures", "gap/circulant.gd");
ReadPackage("closures", "gap/superscheme.gd");
ReadPackage("closures", "gap/extensions.gd");
ReadPackage("closures", "gap/weisfeiler.gd");
ReadPackage("closures", "gap/spectra.gd");
ReadPackage("closures", "gap/krein.gd");
ReadPackage("closures", "gap/schur.gd");
ReadPackage("closures", "gap/relations.gd");
ReadPackage("closures", "gap/constructions.gd");
ReadPackage("closures", "gap/inside.gd");
ReadPackage("closures", "gap/regular.gd");
