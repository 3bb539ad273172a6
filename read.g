ReadPackage("closures", "gap/kernel.gi");
ReadPackage("closures", "gap/group.gi");
ReadPackage("closures", "gap/closure.gi");
ReadPackage("closures", "gap/configuration.gi");
ReadPackage("closures", "gap/refinement.gi");
ReadPackage("closures", "gap/symmetry.gi");
ReadPackage("closures", "gap/files.gi");
