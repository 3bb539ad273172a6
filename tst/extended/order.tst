#@local disagreeing
gap> START_TEST("extended/order.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/orders.g");;

# The degrees and numbers of the groups of a library whose order the kernel gets wrong
gap> disagreeing := {group, count, degrees} -> Concatenation(List(degrees,
>   n -> Filtered(List([1 .. count(n)], i -> [n, i]), id -> not CLOSURES_Orders.agree(group(n, id[2])))));;
gap> disagreeing(TransitiveGroup, NrTransitiveGroups, [11 .. 16]);
[  ]

# A hasty chain of a symmetric or alternating group takes minutes at these degrees
gap> Filtered(Concatenation(List([51 .. 1000], n -> List([1 .. NrPrimitiveGroups(n)], i -> [n, i]))),
> function(id)
>   local G;
>   G := PrimitiveGroup(id[1], id[2]);
>   if 2 * Size(G) >= Factorial(id[1]) then
>     return CLOSURES_Orders.byKernel(G) <> Size(G);
>   fi;
>   return not CLOSURES_Orders.agree(G);
> end);
[  ]
gap> STOP_TEST("extended/order.tst");
