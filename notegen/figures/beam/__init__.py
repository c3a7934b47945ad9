"""A shaft as a beam on two supports: its sketch, then loading schemes and diagrams stacked on one x axis."""

from notegen.figures.beam.model import Beam, Couple, Diagram, Force, Length, Loading
from notegen.figures.beam.stack import MAX_HEIGHT, beam_drawing, beam_figure

__all__ = ["MAX_HEIGHT", "Beam", "Couple", "Diagram", "Force", "Length", "Loading", "beam_drawing", "beam_figure"]
