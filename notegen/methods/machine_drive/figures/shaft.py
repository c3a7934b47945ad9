"""The checked shaft's loading schemes and its diagrams of moments."""

from __future__ import annotations

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import labels
from notegen.figures.beam import Beam, Couple, Diagram, Force, Length, Loading, beam_figure
from notegen.methods.machine_drive.figures.captions import equation, symbol


def shaft(s: Solution) -> Figure:
    x1, x2, span = s["beam.x1"], s["beam.x2"], s["beam.L"]
    first, second, whole = (symbol(s, f"beam.{name}") for name in ("x1", "x2", "L"))
    lengths = [
        Length(0, x1, equation(s, "beam.x1")),
        Length(x1, x2, f"{second} − {first} = {labels.number(x2 - x1)}"),
        Length(x2, span, f"{whole} − {second} = {labels.number(span - x2)}"),
    ]
    return beam_figure(Beam(span, lengths, (x1, x2), sections={x1: "1", x2: "2"}), panels_of(s))


def panels_of(s: Solution) -> list[Loading | Diagram]:
    tangential = [_force(s, "Ft1", s["beam.x1"], -1), _force(s, "Ft2", s["beam.x2"], -1)]
    radial = [_force(s, "Fr1", s["beam.x1"], -1), _force(s, "Fr2", s["beam.x2"])]
    couples = [Couple(s[f"beam.x{i}"], s[key], symbol(s, key)) for i in (1, 2) if (key := f"beam.C{i}") in s]
    return [
        Loading("Горизонтальна\nплощина", [*tangential, *_reactions(s, "h")]),
        _moments(s, "M_г", "M1_h", "M2_h"),
        Loading("Вертикальна\nплощина", [*radial, *_reactions(s, "v")], couples),
        _moments(s, "M_в", "M1_v", "M1_inner", "M2_inner", "M2_v"),
        _moments(s, "M", "M1", "M2"),
        Diagram(f"{symbol(s, 'beam.T')}, Н·м", [(s[f"beam.x{i}"], s["beam.T"]) for i in (1, 2)]),
    ]


def _moments(s: Solution, notation: str, *names: str) -> Diagram:
    """The digit in a moment's name is its wheel."""
    corners = [(s[f"beam.x{name[1]}"], s[f"beam.{name}"]) for name in names if f"beam.{name}" in s]
    return Diagram(f"{labels.symbol(notation)}, Н·м", [(0, 0), *corners, (s["beam.L"], 0)])


def _reactions(s: Solution, plane: str) -> list[Force]:
    return [_force(s, f"RA_{plane}", 0), _force(s, f"RB_{plane}", s["beam.L"])]


def _force(s: Solution, name: str, at: float, sign: int = 1) -> Force:
    return Force(at, sign * s[f"beam.{name}"], symbol(s, f"beam.{name}"))
