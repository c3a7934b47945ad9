"""A shaft's loading schemes and its diagrams of moments."""

from __future__ import annotations

from itertools import pairwise

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import labels
from notegen.figures.beam import Beam, Couple, Diagram, Force, Length, Loading, beam_figure
from notegen.methods.reducer.figures.captions import equation, symbol
from notegen.methods.reducer.reactions import has_thrust
from notegen.methods.reducer.train import Gear, Shaft, shafts_of, stage_count


def shaft_figure(solution: Solution, number: int) -> Figure:
    shaft = shafts_of(solution)[number - 1]
    return beam_figure(beam_of(solution, shaft), panels_of(solution, shaft))


def beam_of(s: Solution, shaft: Shaft) -> Beam:
    span, gears = s["layout.span"], [_place(s, gear) for gear in shaft.gears]
    cuts = [0, *(gear.stage for gear in shaft.gears), stage_count(s) + 1]
    lengths = [
        Length(*ends, _sum_of_lengths(s, range(first + 1, last + 1)))
        for ends, (first, last) in zip(pairwise([0, *gears, span]), pairwise(cuts), strict=True)
    ]
    checked, couplings = list(gears), []
    if shaft.end:
        near, coupling = _overhang(s, shaft)
        lengths.append(Length(min(near, coupling), max(near, coupling), equation(s, f"{shaft.key}.l_c")))
        checked.append(near)
        couplings.append(coupling)
    return Beam(span, lengths, gears, couplings, {x: str(number) for number, x in enumerate(checked, start=1)})


def panels_of(s: Solution, shaft: Shaft) -> list[Loading | Diagram]:
    ends = [_place(s, gear) for gear in shaft.gears] + ([_overhang(s, shaft)[1]] if shaft.end else [])
    torque = f"kin.T{shaft.number}"
    return [
        *_tangential(s, shaft),
        *_radial(s, shaft),
        *(_from_coupling(s, shaft) if shaft.end and s[f"{shaft.key}.F_c"] else ()),
        Diagram(_title(s.quantity(torque).symbol), [(x, s[torque]) for x in sorted(ends)]),
    ]


def _tangential(s: Solution, shaft: Shaft) -> tuple[Loading, Diagram]:
    forces = [_force(s, f"{shaft.key}.Ft{gear.stage}", _place(s, gear), -1) for gear in shaft.gears]
    moments = [(_place(s, gear), s[f"fatigue.{gear.key}.M_t"]) for gear in shaft.gears]
    return (
        Loading("Площина $t$", [*forces, *_reactions(s, shaft, "t")]),
        Diagram(_title("M_t"), [(0, 0), *moments, (s["layout.span"], 0)]),
    )


def _radial(s: Solution, shaft: Shaft) -> tuple[Loading, Diagram]:
    forces, couples, moments = _reactions(s, shaft, "r"), [], []
    for gear in shaft.gears:
        x, couple = _place(s, gear), f"{shaft.key}.Cm{gear.stage}"
        forces.append(_force(s, f"{shaft.key}.Fr{gear.stage}", x, -1 if gear.is_pinion else 1))
        if has_thrust(s, gear):
            couples.append(Couple(x, s[couple], symbol(s, couple)))
        moments += [(x, s[f"fatigue.{gear.key}.M_{side}"]) for side in ("left", "right")]
    return Loading("Площина $r$", forces, couples), Diagram(_title("M_r"), [(0, 0), *moments, (s["layout.span"], 0)])


def _from_coupling(s: Solution, shaft: Shaft) -> tuple[Loading, Diagram]:
    """The force has no fixed direction; upwards it gives a positive moment."""
    (near, coupling), span, moment = _overhang(s, shaft), s["layout.span"], f"{shaft.key}.M_c"
    forces = [_force(s, f"{shaft.key}.F_c", coupling)]
    for support, x in (("A", 0), ("B", span)):
        forces.append(_force(s, f"{shaft.key}.Rc_{support}", x, -1 if x == near else 1))
    corners = sorted([(coupling, 0), (near, s[moment]), (span - near, 0)])
    return Loading("Від муфти", forces), Diagram(_title(s.quantity(moment).symbol), corners)


def _reactions(s: Solution, shaft: Shaft, plane: str) -> list[Force]:
    return [_force(s, f"{shaft.key}.R{plane}_A", 0), _force(s, f"{shaft.key}.R{plane}_B", s["layout.span"])]


def _force(s: Solution, key: str, at: float, sign: int = 1) -> Force:
    return Force(at, sign * s[key], symbol(s, key))


def _sum_of_lengths(s: Solution, numbers: range) -> str:
    keys = [f"layout.l{number}" for number in numbers]
    return f"{' + '.join(symbol(s, key) for key in keys)} = {labels.number(sum(s[key] for key in keys))}"


def _place(s: Solution, gear: Gear) -> float:
    return s[f"shaft{gear.shaft}.x{gear.stage}"]


def _overhang(s: Solution, shaft: Shaft) -> tuple[float, float]:
    """The places of the support beside the coupling, and of the coupling."""
    reach, span = s[f"{shaft.key}.l_c"], s["layout.span"]
    return (0, -reach) if shaft.end == "input" else (span, span + reach)


def _title(notation: str) -> str:
    return f"{labels.symbol(notation)}, Н·м"
