"""The diesel's headline results, and fresh assignments."""

from __future__ import annotations

from random import Random

from notegen.calc import nearest
from notegen.methods.diesel.handbook import PROTOTYPES
from notegen.methods.teaching import Assignment, Teaching

_CYLINDERS = {"inline": (6, 8), "V": (8, 12, 16), "opposed": (8, 10)}
_PARTS = ("crankshaft", "piston", "rod", "liner", "pump injector")


def draw(random: Random) -> Assignment:
    """A prototype's cylinder, in another number, at a speed and a mean pressure near its own."""
    prototype = random.choice(PROTOTYPES.rows)
    cylinders = random.choice(_CYLINDERS[prototype.text("layout")])
    speed = prototype["n"] - random.choice((0, 50, 100))
    power = prototype["N_e"] * cylinders / prototype["i"] * speed / prototype["n"] * random.uniform(0.85, 1.1)
    return {
        "prototype": prototype.text("prototype"),
        "N_e": nearest(50).pick(power),
        "g_e": nearest(0.002).pick(prototype["g_e"] + random.uniform(-0.002, 0.008)),
        "D": prototype["D"],
        "S": prototype["S"],
        "n": speed,
        "i": cylinders,
        "strokes": prototype["strokes"],
        "layout": prototype.text("layout"),
        "parts": random.choice(_PARTS),
    }


TEACHING = Teaching(
    headlines=(
        *("main.p_e", "main.eta_e", "main.c_m", "flow.G_air", "boost.P_k", "boost.N_k"),
        *("cycle.P_c", "cycle.T_c", "cycle.P_z", "cycle.T_z", "cycle.P_b", "cycle.T_b"),
        *("cycle.p_i", "cycle.eta_i", "cycle.N_e", "cycle.g_e", "dynamics.T_max", "dynamics.M_mean"),
    ),
    draw=draw,
    determined=("loads.*", "injector.c_m", "dynamics.m_*", "liner.h_sec", "liner.angle", "liner.D_m", "liner.arm"),
)
