ReadPackage("closures", "gap/kernel.gi");
ReadPackage("closures", "gap/group.gi");
ReadPackage("closures", "gap/closure.gi");
