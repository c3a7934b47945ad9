"""The motor's longitudinal section, with the position numbers that the note's key explains."""

from __future__ import annotations

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import dimensions as dim
from notegen.figures.drafting import View
from notegen.figures.geometry import Point, Shape, arc, box, circle, flip_x, flip_y, segments
from notegen.methods.induction_motor.figures import active_parts, shaft
from notegen.methods.induction_motor.figures.layout import Layout, lay_out
from notegen.methods.induction_motor.figures.lettering import stated

_WIDTH, _HEIGHT = 146, 96
_BELOW = 8
"""Positions up to this one stand in a row under the motor, from right to left."""


def draw(s: Solution) -> Figure:
    m = lay_out(s)
    view = View(zoom=min(_WIDTH / (m.tip - m.cowl), _HEIGHT / (m.top + m.h)))
    shaft.steps(view.moved(m.bearing_a, 0), s, m.fan_back - m.bearing_a)
    view.axis((m.cowl, 0), (m.tip, 0))
    for centre, outwards in ((m.bearing_a, -1), (m.bearing_b, 1)):
        _bearing(view.moved(centre, 0), s)
        _shield(view.moved(centre, 0), s, m, outwards)
    parts = {
        1: (m.tip - 0.3 * s["shaft.l_end"], -0.33 * s["shaft.d_end"]),
        2: (m.bearing_b, -(s["bearing.bore"] + s["bearing.outer"]) / 4),
        3: (m.bearing_b - 0.3 * m.joint, -(m.stator + m.frame) / 2),
        **active_parts.stator(view, s, m),
        **active_parts.rotor(view, s, m),
        **_frame(view, m),
        **_fan(view, s, m),
        **_cowl(view, m),
    }
    dim.vertical(view, stated(s, "main.h"), (_foot(m)[1], -m.h), (m.tip, 0), m.tip + view.mm(9))
    _positions(view, m, parts)
    return view.drawing.figure(max_height=130)


def _positions(view: View, m: Layout, parts: dict[int, Point]) -> None:
    right, left = m.tip - view.mm(3), m.bearing_a
    for number, point in parts.items():
        if number <= _BELOW:
            knee = right + (left - right) * (number - 1) / (_BELOW - 1), -m.h - view.mm(9)
        else:
            knee = point[0] + view.mm(-4 if number == 11 else 12), m.top + view.mm(3)
        dim.position(view, number, point, knee)


def _both_halves(view: View, upper: Shape, slope: float, pitch: float) -> None:
    for shape in (upper, flip_y(upper)):
        view.section(shape, slope=slope, pitch=pitch)


def _bearing(view: View, s: Solution) -> None:
    inner, outer, half = s["bearing.bore"] / 2, s["bearing.outer"] / 2, s["bearing.width"] / 2
    ring = 0.3 * (outer - inner)
    for side in (1, -1):
        ball = circle((0, side * (inner + outer) / 2), min(0.6 * (outer - inner), 1.5 * half))[::3]
        view.outline(box(-half, side * inner, half, side * outer))
        view.outline(ball)
        for low, high in ((inner, inner + ring), (outer - ring, outer)):
            view.section(box(-half, side * low, half, side * high), [ball], pitch=0.4)


def _shield(view: View, s: Solution, m: Layout, outwards: int) -> None:
    hole, seat = s["bearing.bore"] / 2 + view.mm(0.8), s["bearing.outer"] / 2
    inside, bevel = m.face - m.wall, 0.1 * m.h
    upper = [
        *((-m.joint, seat), (inside, seat), (inside, hole), (m.face, hole)),
        *((m.face, m.frame - bevel), (m.face - bevel, m.frame), (-m.joint, m.frame), (-m.joint, m.stator)),
        *((inside - bevel / 2, m.stator), (inside, m.stator - bevel / 2), (inside, seat + 1.3 * m.wall)),
        (-m.joint, seat + m.wall),
    ]
    _both_halves(view, upper if outwards > 0 else flip_x(upper), 135, 0.8)


def _foot(m: Layout) -> tuple[float, float]:
    return m.bearing_a + m.joint + 0.25 * m.h, m.bearing_b - m.joint - 0.12 * m.h


def _frame(view: View, m: Layout) -> dict[int, Point]:
    """With what stands behind the cutting plane: a rib, a foot, the eyebolt and the terminal box."""
    left, right = m.bearing_a + m.joint, m.bearing_b - m.joint
    _both_halves(view, box(left, m.stator, right, m.frame), 45, 0.8)
    start, end = _foot(m)
    view.edge((start, -m.frame), (start, -m.h), (end, -m.h), (end, -m.frame))

    near, far, lid = right - 0.9 * m.h, right - 0.1 * m.h, m.top - 0.1 * m.h
    view.outline(box(near, m.frame, far, lid))
    view.outline(box(near - 0.03 * m.h, lid, far + 0.03 * m.h, m.top))
    gland = (near + far) / 2, (m.frame + lid) / 2
    for size in (0.26, 0.15):
        view.outline(circle(gland, size * m.h)[::2])
    rib = m.ribs - view.mm(1.5)
    view.edge((left, m.frame), (left + 0.08 * m.h, rib), (near, rib))
    eye = near - 0.3 * m.h, rib + 0.13 * m.h
    view.outline(circle(eye, 0.22 * m.h)[::2], box(eye[0] - 0.07 * m.h, rib, eye[0] + 0.07 * m.h, rib + 0.06 * m.h))
    view.outline(circle(eye, 0.12 * m.h)[::2])
    return {5: (0.55 * m.core, -(m.stator + m.frame) / 2), 9: (far - 0.12 * m.h, gland[1])}


def _fan(view: View, s: Solution, m: Layout) -> dict[int, Point]:
    seat, rim, disc = 0.42 * s["bearing.bore"], s["vent.d_fan"] / 2, m.fan_back - 0.04 * m.h
    hub, nose = seat + 1.3 * m.wall, m.fan_back - 0.7 * s["vent.b_fan"]
    view.outline(box(nose, -seat, m.fan_back, seat))
    body = [(m.fan_back, seat), (m.fan_back, rim), (disc, rim), (disc, hub), (nose, hub), (nose, seat)]
    _both_halves(view, body, 45, 0.6)
    blade = [(disc, rim), (m.fan_front, rim), (m.fan_front, 0.6 * rim), (nose, hub)]
    view.edge(*blade)
    view.edge(*flip_y(blade))
    return {10: ((disc + m.fan_front) / 2, 0.78 * rim)}


def _cowl(view: View, m: Layout) -> dict[int, Point]:
    """A thin sheet, so a single line, with the openings of its grille. It is flat underneath to clear the floor."""
    mouth, corner, floor = m.bearing_a + m.joint + 0.15 * m.h, 0.16 * m.h, m.h - view.mm(0.8)
    grille = 0.6 * m.h
    for side, radius in ((1, m.ribs), (-1, floor)):
        sheet = [(mouth, radius), *arc((m.cowl + corner, radius - corner), corner, 90, 180), (m.cowl, grille)]
        view.drawing.bold.append(segments([view.paper((x, side * y)) for x, y in sheet]))
    for bar in range(1, 8):
        middle = grille * (bar / 4 - 1)
        view.drawing.bold.append(segments([view.paper((m.cowl, middle + end * grille / 20)) for end in (-1, 1)]))
    return {11: (m.cowl + corner, m.ribs)}
