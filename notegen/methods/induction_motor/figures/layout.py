"""Where the motor's parts lie, in its own millimetres from the middle of the core; the driving end is to the right.

Walls and clearances that the method does not calculate are usual shares of the shaft height.
"""

from __future__ import annotations

from dataclasses import dataclass

from notegen.calc import Solution


@dataclass(frozen=True)
class Layout:
    h: float
    core: float
    """Half of its length."""
    stator: float
    frame: float
    ribs: float
    """These three are outer radii."""
    bearing_a: float
    bearing_b: float
    wall: float
    joint: float
    """From a bearing's middle inwards to the end of the frame."""
    face: float
    """From a bearing's middle outwards to the face of its shield."""
    fan_back: float
    fan_front: float
    cowl: float
    tip: float
    top: float


def lay_out(s: Solution) -> Layout:
    h, stator, joint = s["main.h"], s["main.d_se"] / 2, s["bearing.width"] / 2
    frame = stator + max(0.65 * (h - s["vent.h_clear"] - stator), 0.05 * h)
    face = joint + 0.09 * h
    fan_back = -s["shaft.l_a"] - face - 0.06 * h
    fan_front = fan_back - s["vent.b_fan"] - 0.04 * h
    return Layout(
        h=h,
        core=s["main.l"] / 2,
        stator=stator,
        frame=frame,
        ribs=frame + s["heat.h_rib"],
        bearing_a=-s["shaft.l_a"],
        bearing_b=s["shaft.l_b"],
        wall=0.07 * h,
        joint=joint,
        face=face,
        fan_back=fan_back,
        fan_front=fan_front,
        cowl=fan_front - 0.1 * h,
        tip=s["shaft.l_b"] + s["shaft.l_c"] - s["shaft.z"] + s["shaft.l_end"],
        top=frame + max(0.5 * h, 1.5 * s["heat.h_rib"]),
    )
