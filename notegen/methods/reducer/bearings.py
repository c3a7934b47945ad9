"""Rolling bearings: for each shaft, the lightest that lasts. Both supports get the same."""

from __future__ import annotations

from notegen.calc import Row, Scope, Sheet
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.methods.reducer.handbook import AXIAL_LOAD_FACTORS, BEARINGS
from notegen.methods.reducer.train import Shaft, shafts_of

_TYPES = {"ball": "кульковий радіальний", "tapered": "роликовий конічний"}
_TYPE_OF = {row.text("name"): kind for kind, table in BEARINGS.items() for row in table}
_NAMES = {name: name for name in _TYPE_OF}
_FIXED_SHAFT = (("ball", 1), ("ball", 2), ("ball", 3), ("tapered", 2), ("tapered", 3))
_FLOATING_SHAFT = (("ball", 1), ("ball", 2), ("ball", 3), ("ball", 4))


def bearings(sheet: Sheet) -> None:
    common = sheet.section("bearings")
    common.choice("K_b", 1.4, "коефіцієнт безпеки", symbol="K_б", allowed=(1, 2))
    common.choice("K_T", 1, "температурний коефіцієнт", allowed=(1, 1.4))
    for shaft in shafts_of(sheet):
        aliases = {key: f"{shaft.key}.{key}" for key in ("d_b", "R_A", "R_B", "Fz")}
        _select(sheet.section(f"bearing{shaft.number}", **aliases), shaft)


def floats(s: Scope, shaft: Shaft) -> bool:
    """A herringbone pair centres itself, so its outer shaft must be free to move along its axis."""
    stage = {"input": 1, "output": 2}.get(shaft.end)
    return stage is not None and s.text(f"kind{stage}") == "herringbone"


def _select(s: Sheet, shaft: Shaft) -> None:
    def with_bearing(s: Sheet, default: str) -> None:
        s.option("name", default, f"підшипник вала {shaft.numeral}", _NAMES, uses=("d_b", "R_A", "R_B", "Fz"))
        row = _catalogue_data(s)
        if s.text("type") == "ball":
            _ball_loads(s)
        else:
            _tapered_loads(s, row)
        _life(s, shaft)

    s.borrow("n", f"kin.n{shaft.number}", name="частота обертання вала")
    order = _FLOATING_SHAFT if floats(s, shaft) else _FIXED_SHAFT
    names = [row.text("name") for kind, series in order for row in BEARINGS[kind].where(series=series, d_mm=s["d_b"])]
    with_bearing(s, next((name for name in names if s.trial(with_bearing, name).ok), names[-1]))


def _catalogue_data(s: Sheet) -> Row:
    name, seat = s.quantity("name"), s.quantity("d_b")
    kind = _TYPE_OF[s.text("name")]
    row = BEARINGS[kind].row(name=name)
    if row["d_mm"] != seat.number:
        problem = _(
            "{name} has a bore of {bore:g} мм, but {seat}; pin {key} to that bore too",
            name=name.value,
            bore=row["d_mm"],
            seat=seat,
            key=seat.key,
        )
        raise InputError([Mistake(name.key, problem)])
    s.found("type", kind, "тип підшипника", uses=["name"], labels=_TYPES)
    s.found("series", row.text("series_name"), "серія", uses=["name"])
    s.found("D_out", row.read("D_mm"), "зовнішній діаметр", "мм", "D")
    s.found("width", row.read("B_mm" if kind == "ball" else "T_mm"), "ширина", "мм", "B")
    s.choice("C", row.read("C_kN"), "динамічна вантажопідйомність", "кН", allowed=(1, 1000))
    s.choice("C0", row.read("C0_kN"), "статична вантажопідйомність", "кН", "C_0", allowed=(1, 1000))
    return row


def _ball_loads(s: Sheet) -> None:
    """To be safe, the support with the larger reaction is taken to carry the whole thrust."""
    _support(s, "A" if s["R_A"] >= s["R_B"] else "B", thrust="abs(Fz)")
    relative = s.step("Fa_C0", "Fa/(1000*C0)", "відносне осьове навантаження", symbol="k_0")
    s.found("e", AXIAL_LOAD_FACTORS.interpolate("e", Fa_C0=relative), "параметр осьового навантаження")
    _equivalent_load(s, 0.56, AXIAL_LOAD_FACTORS.interpolate("Y", Fa_C0=relative).value)


def _tapered_loads(s: Sheet, row: Row) -> None:
    def at_support(s: Sheet, support: str) -> None:
        _support(s, support, thrust=f"Fa_{support}")
        _equivalent_load(s, 0.4, row["Y"])

    s.found("e", row.read("e"), "параметр осьового навантаження")
    for support in "AB":
        s.step(f"S_{support}", f"0.83*e*R_{support}", f"осьова складова реакції опори {support}", "Н")
    s.step("Fa_A", "max(S_A, S_B - Fz)", "осьове навантаження опори A", "Н", "F_aA")
    s.step("Fa_B", "max(S_B, S_A + Fz)", "осьове навантаження опори B", "Н", "F_aB")
    at_support(s, max("AB", key=lambda support: s.trial(at_support, support)["P"]))


def _support(s: Sheet, support: str, thrust: str) -> None:
    s.found("support", support, "розрахункова опора", uses=("R_A", "R_B"))
    s.borrow("Fr", f"R_{support}", "F_r", "радіальне навантаження")
    s.step("Fa", thrust, "осьове навантаження", "Н", "F_a")


def _equivalent_load(s: Sheet, radial_factor: float, axial_factor: float) -> None:
    s.step("Fa_Fr", "Fa/Fr", "відношення осьового навантаження до радіального", symbol="k_a")
    x, y = (1, 0) if s["Fa_Fr"] <= s["e"] else (radial_factor, axial_factor)
    s.found("X", x, "коефіцієнт радіального навантаження", uses=("Fa_Fr", "e"))
    s.found("Y", y, "коефіцієнт осьового навантаження", uses=("Fa_Fr", "e"))
    s.step("P", "(X*Fr + Y*Fa)*K_b*K_T", "еквівалентне навантаження", "Н", "P_е")


def _life(s: Sheet, shaft: Shaft) -> None:
    whose, exponent = f"підшипників вала {shaft.numeral}", "3" if s.text("type") == "ball" else "(10/3)"
    s.step("L", f"(1000*C/P)**{exponent}", "довговічність", "млн обертів", "L_10")
    s.step("L_h", "1e6*L/(60*n)", "довговічність у годинах", "год")
    s.check("life", "L_h >= given.L_h", f"довговічності {whose}")
    s.check("load", "P <= 500*C", f"допустимого навантаження {whose}")
    if floats(s, shaft):
        s.check("floating", "type is ball", f"вільного осьового зміщення вала {shaft.numeral}")
