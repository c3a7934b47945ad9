"""The induction motor's figures, by the name that a template gives them."""

from collections.abc import Callable

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.methods.induction_motor.figures import curves, section, shaft, slots, temperature

FIGURES: dict[str, Callable[[Solution], Figure]] = {
    "slots": slots.draw,
    "performance": curves.performance,
    "torque_slip": curves.torque_slip,
    "temperature": temperature.draw,
    "section": section.draw,
    "shaft": shaft.draw,
}
