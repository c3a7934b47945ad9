"""The loading schemes of the camshaft and of the tappet."""

from __future__ import annotations

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import dimensions
from notegen.figures.beam import Loading
from notegen.figures.beam.schemes import loading
from notegen.figures.drafting import View
from notegen.figures.geometry import box, flip_x
from notegen.methods.valve_train.figures import pen
from notegen.methods.valve_train.figures.captions import VIEWS, equation, symbol
from notegen.methods.valve_train.sides import SIDES

_SPAN, _TAPPET_AT, _CAPTIONS = 68, 116, -34
_GUIDE, _WALL, _PRESSURE, _HEAD, _NECK = 32, 2.5, 11, 3, 5


def loads(s: Solution) -> Figure:
    view = View()
    _camshaft(s, view.moved(0, 6))
    _tappet(s, view.moved(_TAPPET_AT, 0))
    for letter, x in zip(VIEWS, (_SPAN / 2, _TAPPET_AT), strict=True):
        view.text(letter, (x, _CAPTIONS))
    return view.drawing.figure()


def _camshaft(s: Solution, view: View) -> None:
    span = s["camshaft.span"]
    cam = _SPAN * s["camshaft.l1"] / span
    loading(view, Loading("", []), span, {0: 0, span: _SPAN})
    # The cams of two like valves stand side by side and push together.
    force = equation(s, "camshaft.P") if s["valve.count"] == 1 else f"{s['valve.count']:g}{symbol(s, 'camshaft.P')}"
    dimensions.force(view, force, (cam, 0), 270, 17)
    dimensions.horizontal(view, equation(s, "camshaft.l1"), (0, -6), (cam, 0), -15)
    dimensions.horizontal(view, equation(s, "camshaft.span"), (0, -6), (_SPAN, -6), -23)


def _tappet(s: Solution, view: View) -> None:
    """Not to scale, but the force keeps its place on the face. The origin is the middle of the guide."""
    side = max(SIDES, key=lambda side: s[f"{side.key}.M"]).key
    stem, face, end = 5, 19, _GUIDE / 2
    top, bottom = end + _NECK + _HEAD, -end - 3
    arm = face * min(2 * s[f"{side}.arm"] / s["tappet.d_face"], 1)
    half = [(face, top), (face, top - _HEAD), (stem + 1.5, top - _HEAD), (stem, top - _HEAD - 1.5), (stem, bottom)]
    view.outline([*half, *flip_x(half)])
    view.axis((0, bottom), (0, top))
    for way in (1, -1):
        view.section(box(way * stem, -end, way * (stem + _WALL), end))
        _pressure(view, way, stem + _WALL, end)
    view.text(symbol(s, "tappet.q"), (stem + _WALL + _PRESSURE + 1.5, end - 2.5), "left")

    dimensions.force(view, f"{symbol(s, 'spring.P_max')} + {symbol(s, f'{side}.P_j1')}", (arm, top), 270, 17)
    dimensions.horizontal(view, symbol(s, f"{side}.arm"), (arm, top), (0, top), top + 7)
    dimensions.horizontal(view, symbol(s, "tappet.d"), (-stem, bottom), (stem, bottom), bottom - 7.5)
    wall = -stem - _WALL
    dimensions.vertical(view, equation(s, "tappet.l"), (wall, -end), (wall, end), wall - _PRESSURE - 6)


def _pressure(view: View, way: int, wall: float, end: float) -> None:
    """The force tips the stem to the right at the top and to the left at the bottom; the guide pushes back."""
    view.thin((way * wall, 0), (way * (wall + _PRESSURE), way * end))
    for step in range(2, 7):
        pen.arrow(view, (way * wall, way * end * step / 6), 90 + 90 * way, _PRESSURE * step / 6)
