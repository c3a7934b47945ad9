"""The diesel note's figures, by the name that a template gives them."""

from notegen.methods.diesel.figures.plots import PLOTS
from notegen.methods.diesel.figures.sketches import SKETCHES

FIGURES = PLOTS | SKETCHES
