"""One least-squares adjustment for every survey network, and the fronts that build one."""
