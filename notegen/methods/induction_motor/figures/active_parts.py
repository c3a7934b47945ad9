"""The cores and windings in the longitudinal section: the upper half is cut through slots, the lower through teeth."""

from __future__ import annotations

from notegen.calc import Solution
from notegen.figures.drafting import View
from notegen.figures.geometry import Point, arc, box, flip_x, flip_y
from notegen.methods.induction_motor.figures.layout import Layout
from notegen.methods.induction_motor.figures.windings import cross_hatch

_GAP = 0.9
"""On paper: to scale the air gap would be thinner than a line."""
_SHEETS = 0.6


def stator(view: View, s: Solution, m: Layout) -> dict[int, Point]:
    """Returns a point on each numbered part, as does `rotor`."""
    bore, depth, overhang = s["main.d_si"] / 2, s["stator.h_s"], s["stator.l_oh"]
    view.section(box(-m.core, bore + depth, m.core, m.stator), slope=90, pitch=_SHEETS)
    view.section(box(-m.core, -m.stator, m.core, -bore), slope=90, pitch=_SHEETS)
    view.edge((-m.core, bore + depth), (-m.core, bore), (m.core, bore), (m.core, bore + depth))

    # Outside the core the coils are bent away from the rotor.
    low, high = bore + 0.15 * depth, bore + depth
    outer = high + min(0.3 * depth, 0.5 * s["stator.h_ys"])
    corner, end = min(0.4 * (outer - low), 0.4 * overhang), m.core + overhang
    head = [
        (m.core, low),
        *arc((end - corner, low + corner), corner, -90, 0),
        *arc((end - corner, outer - corner), corner, 0, 90),
        (m.core + 0.4 * overhang, outer),
        (m.core + 0.15 * overhang, high),
        (m.core, high),
    ]
    for shape in (head + flip_x(head), flip_y(head), flip_x(flip_y(head))):
        cross_hatch(view, shape)
    return {4: (m.core + 0.55 * overhang, -(low + outer) / 2), 6: (-0.05 * m.core, -(high + m.stator) / 2)}


def rotor(view: View, s: Solution, m: Layout) -> dict[int, Point]:
    seat, surface = s["main.d_ri"] / 2, min(s["main.d_r"] / 2, s["main.d_si"] / 2 - view.mm(_GAP))
    bar, inner = s["main.d_r"] / 2 - s["rotor.h_r"], (s["rotor.d_ring"] - s["rotor.h_ring"]) / 2
    outer, end = min(inner + s["rotor.h_ring"], surface), m.core + s["rotor.l_ring"]
    view.section(box(-m.core, seat, m.core, bar), slope=90, pitch=_SHEETS)
    view.section(box(-m.core, -surface, m.core, -seat), slope=90, pitch=_SHEETS)

    ring = [(m.core, inner), (end, inner), (end, outer), (m.core, outer)]
    cage = [(m.core, bar), *ring, (m.core, surface)]
    for shape in (cage + flip_x(cage), flip_y(ring), flip_x(flip_y(ring))):
        view.section(shape, slope=135, pitch=0.7)
    reach, taper = max(m.core + 0.8 * s["stator.l_oh"], end), 0.15 * (outer - inner)
    blade = [(end, inner), (reach, inner + taper), (reach, outer - taper), (end, outer - taper / 3)]
    for shape in (blade, flip_x(blade), flip_y(blade), flip_x(flip_y(blade))):
        view.edge(*shape)
    return {7: (-0.45 * m.core, -(seat + surface) / 2), 8: (-(m.core + end) / 2, -(inner + outer) / 2)}
