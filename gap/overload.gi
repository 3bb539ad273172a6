# The methods by which GAP's own operations use the searches of gap/inside.gi.
#
# They always serve the groups, graphs and configurations that the package made. They ignore the
# option `method`, which may be meant for the function that calls them.

BindGlobal("CLOSURES_Overload", rec(isOn := false));

BindGlobal("CLOSURES_SetOverload", function(isOn)
  CLOSURES_Overload.isOn := isOn;
end);
