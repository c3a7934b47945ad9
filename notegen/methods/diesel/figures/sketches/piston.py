"""The piston in section across its pin, the ring belt enlarged, and the pin."""

from __future__ import annotations

from notegen.calc import Solution
from notegen.figures.dimensions import FIRST, NEXT, horizontal, mark_detail, vertical
from notegen.figures.drafting import View
from notegen.figures.drawing import Drawing
from notegen.figures.geometry import Point, arc, box, circle, flip_x, torn_box
from notegen.figures.scale import Scaled

# What the method does not calculate, as shares of the bore and of the pin's diameter.
_RIBS, _RIB_WIDTH, _RIB_HEIGHT = (0.28, 0.1), 0.04, 0.08
_BOSS = 1.3


def draw(solution: Solution) -> Drawing:
    size = Scaled(solution, "piston")
    size = size.fitted((size["H"], 94), (size["D"], 60), (size["l_pin"], 50))
    view = View()
    _body(view, size)
    _dimensions(view, size)
    beside = size["D"] / 2 + 28 + size["l_pin"] / 2
    _ring_belt(view, size, beside)
    _pin(view.moved(beside, -size["H"] + size["d_pin"] / 2 + FIRST), size)
    return view.drawing


def _grooves(size: Scaled) -> list[tuple[float, float]]:
    """The top and bottom of each groove, from the crown down."""
    compression, oil = (round(size.solution[f"piston.{count}"]) for count in ("n_comp", "n_oil"))
    grooves, top = [], -size["h_top"]
    for height in [size["a_comp"]] * compression + [size["a_oil"]] * oil:
        grooves.append((top, top - height))
        top -= height + size["h_land"]
    return grooves


def _cut_face(size: Scaled) -> list[Point]:
    D, outer, inner = size["D"], size["D"] / 2, size["D_in"] / 2
    root, under_crown = outer - size["t_ring"], -size["delta"]
    skirt, fillet = outer - size["s_skirt"], 0.03 * D
    head_end = _grooves(size)[-1][1] - size["h_land"]

    half = [(outer, 0.0)]
    for top, bottom in _grooves(size):
        half += [(outer, top), (root, top), (root, bottom), (outer, bottom)]
    half += [(outer, -size["H"]), (skirt, -size["H"]), (skirt, head_end - 0.08 * D), (inner, head_end)]
    half += arc((inner - fillet, under_crown - fillet), fillet, 0, 90)
    if size.solution.text("piston.crown") == "ribbed":
        width = _RIB_WIDTH * D
        for x in (share * D for share in _RIBS):
            nose = arc((x, under_crown - _RIB_HEIGHT * D + width / 2), width / 2, 0, -180)
            half += [(x + 0.7 * width, under_crown), *nose, (x - 0.7 * width, under_crown)]
    return half + flip_x(half)


def _body(view: View, size: Scaled) -> None:
    pin, outer = (0, -size["H_1"]), size["D"] / 2
    view.section(_cut_face(size))
    view.edge((-outer, -size["H"]), (outer, -size["H"]))
    view.outline(circle(pin, _BOSS * size["d_pin"]))
    view.section(circle(pin, size["d_pin"]), [circle(pin, size["bore_pin"])], slope=135)
    view.axis((0, 0), (0, -size["H"]))
    view.axis((-outer, pin[1]), (outer, pin[1]))


def _dimensions(view: View, size: Scaled) -> None:
    label, outer, inner = size.label, size["D"] / 2, size["D_in"] / 2
    top, pin, bottom = (-outer, 0), (-outer, -size["H_1"]), (-outer, -size["H"])
    under_ribs = -size["delta"] - _RIB_HEIGHT * size["D"] - 6.5
    on_skirt = -size["H"] + 7

    horizontal(view, label("D"), top, (outer, 0), FIRST - 1)
    horizontal(view, label("D_in"), (-inner, under_ribs), (inner, under_ribs))
    horizontal(view, label("s_skirt"), (outer, on_skirt), (outer - size["s_skirt"], on_skirt))
    vertical(view, label("H_1"), top, pin, -outer - FIRST)
    vertical(view, label("H_2"), pin, bottom, -outer - FIRST)
    vertical(view, label("H"), top, bottom, -outer - FIRST - NEXT)
    vertical(view, label("delta"), (0.8 * inner, -size["delta"]), (outer, 0), outer + FIRST)
    vertical(view, label("h_top"), (outer, -size["h_top"]), (outer, 0), outer + FIRST + NEXT)


def _ring_belt(view: View, size: Scaled, x: float) -> None:
    """The last compression groove and the first oil groove."""
    label, outer, inner = size.label, size["D"] / 2, size["D_in"] / 2
    first_oil = round(size.solution["piston.n_comp"])
    compression, oil = _grooves(size)[first_oil - 1 : first_oil + 1]
    top, bottom = compression[0] + 0.7 * size["h_land"], oil[1] - 0.7 * size["h_land"]
    middle = (outer + inner) / 2
    mark_detail(view, "А", (middle, (top + bottom) / 2), top - bottom, -35)

    view.text("А (збільшено)", (x, FIRST - 1))
    detail = view.enlarged(min(36 / (top - bottom), 20 / size["s_wall"]), (outer, top), to=(x + 3, -5))
    shown = torn_box(inner - 0.5, bottom, outer + 0.5, top, detail.mm(0.4))
    detail.within(shown).section(_cut_face(size))
    chain = {"a_comp": compression, "h_land": (compression[1], oil[0]), "a_oil": oil}
    for name, (upper, lower) in chain.items():
        vertical(detail, label(name), (outer, upper), (outer, lower), outer + detail.mm(FIRST + 1))
    horizontal(detail, label("s_wall"), (inner, top), (outer, top), top + detail.mm(4.5))
    root = outer - size["t_ring"]
    horizontal(detail, label("t_ring"), (root, oil[1]), (outer, oil[1]), bottom - detail.mm(7))


def _pin(view: View, size: Scaled) -> None:
    end, outer, bore = size["l_pin"] / 2, size["d_pin"] / 2, size["bore_pin"] / 2
    view.section(box(-end, -outer, end, outer), [box(-end - 1, -bore, end + 1, bore)], slope=135)
    view.axis((-end, 0), (end, 0))
    horizontal(view, size.label("l_pin"), (-end, -outer), (end, -outer), -outer - FIRST)
    vertical(view, size.label("bore_pin"), (-end, -bore), (-end, bore), -end - FIRST + 2)
    vertical(view, size.label("d_pin"), (-end, -outer), (-end, outer), -end - FIRST + 2 - NEXT)
