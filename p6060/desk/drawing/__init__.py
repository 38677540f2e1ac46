"""The picture of the machine, drawn from shapes at the screen's own resolution."""
