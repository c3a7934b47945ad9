"""The piston."""

from __future__ import annotations

from dataclasses import dataclass

from notegen.calc import Raise, Sheet, Switch
from notegen.methods.diesel.handbook import family_of, prototype_of
from notegen.methods.diesel.parts.sizes import Sizes

_MATERIALS = {"steel": "сталь 20Х3МВФ", "iron": "чавун СЧ32-52", "aluminium": "алюмінієвий сплав АК4"}
_CROWN_STRESS = {
    "ribbed": {"steel": 150, "iron": 100, "aluminium": 50},
    "plain": {"steel": 45, "iron": 30, "aluminium": 15},
}


@dataclass(frozen=True)
class _Proportion:
    usual: float
    least: float
    most: float


@dataclass(frozen=True)
class _Kind:
    crown: _Proportion
    top_land: _Proportion
    compression_rings: _Proportion
    oil_rings: _Proportion
    skirt: _Proportion


_KINDS = {
    "heavy": _Kind(
        crown=_Proportion(0.14, 0.08, 0.2),
        top_land=_Proportion(1.5, 1, 3),
        compression_rings=_Proportion(5, 5, 7),
        oil_rings=_Proportion(2, 1, 4),
        skirt=_Proportion(0.85, 0.8, 1.2),
    ),
    "light": _Kind(
        crown=_Proportion(0.12, 0.04, 0.14),
        top_land=_Proportion(1.2, 0.6, 2),
        compression_rings=_Proportion(4, 4, 6),
        oil_rings=_Proportion(2, 1, 3),
        skirt=_Proportion(0.7, 0.65, 0.9),
    ),
}


def piston(sheet: Sheet) -> None:
    s = sheet.section("piston")
    prototype = prototype_of(s)

    kind = s.option("kind", prototype.text("piston_class"), "тип поршня", {"heavy": "важкий", "light": "легкий"})
    s.option("material", prototype.text("piston_material"), "матеріал днища", _MATERIALS)
    s.option("crown", "ribbed", "виконання днища", {"ribbed": "з ребрами", "plain": "без ребер"})
    _sizes(s, _KINDS[kind])
    _crown(s, _KINDS[kind])
    _side_pressure(s, _KINDS[kind])


def _sizes(s: Sheet, kind: _Kind) -> None:
    size, k = Sizes(s), family_of(s)
    crown, land, skirt = kind.crown, kind.top_land, kind.skirt
    compression, oil = kind.compression_rings, kind.oil_rings

    size("delta", f"{crown.usual}*D", "товщина днища", "δ", (crown.least, crown.most, "D"))
    size(
        "h_top",
        f"{land.usual}*delta",
        "відстань від верхнього торця до першого кільця",
        "h_1",
        (land.least, land.most, "delta"),
    )
    size("s_wall", "0.05*D", "товщина стінки головки", "s", (0.05, 0.08, "D"), step=0.0005)
    size("s_skirt", "0.5*s_wall", "товщина стінки спідниці", "s_1", (0.33, 0.5, "s_wall"), step=0.0001)
    size("d_pin", f"{k['k_piston_pin']}*D", "діаметр поршневого пальця", "d_п", (0.35, 0.5, "D"))
    size("bore_pin", f"{k['k_pin_bore']}*d_pin", "діаметр отвору в пальці", "d_0", (0.4, 0.7, "d_pin"))
    size("l_pin", "0.8*D", "довжина пальця", "l_п", (0.8, 0.9, "D"))
    size("t_ring", "0.035*D", "радіальна товщина кільця", "t", (0.03, 0.04, "D"))
    size.same_as("a_comp", "t_ring", "висота компресійного кільця", "a_к", (0.5, 1, "t_ring"))
    size.same_as("a_oil", "t_ring", "висота оливознімного кільця", "a_м", (0.5, 1, "t_ring"))
    size("h_land", "1.1*a_comp", "висота перемички між канавками", "h_3", (1, 1.3, "a_comp"))
    size.count(
        "n_comp", compression.usual, "кількість компресійних кілець", "n_к", (compression.least, compression.most)
    )
    size.count("n_oil", oil.usual, "кількість оливознімних кілець", "n_м", (oil.least, oil.most))
    size("H_2", f"{skirt.usual}*D", "відстань від нижнього торця до осі пальця", "H_2", (skirt.least, skirt.most, "D"))

    s.require("bore_pin < d_pin", "a bore must be smaller than its pin")
    s.require("d_pin < D", "the pin must be thinner than the piston")
    s.require("2*s_wall < D", "the walls must leave room inside the piston")


def _crown(s: Sheet, kind: _Kind) -> None:
    """The crown as a round plate clamped at its rim."""
    allowable = _CROWN_STRESS[s.text("crown")][s.text("material")]

    s.step("D_in", "D - 2*s_wall", "внутрішній діаметр головки поршня", "м", "D_1")
    s.step("sigma", "0.68*P_z*(D_in/(2*delta))**2", "умовне напруження згину днища", "МПа", "σ_у")
    s.choice("sigma_allow", allowable, "допустиме напруження днища", "МПа", "[σ_у]")
    thicker = Raise("delta", by=0.001, up_to=f"{kind.crown.most}*D")
    s.check("crown_stress", "sigma <= sigma_allow", "міцності днища", remedies=[thicker, Switch("material", "steel")])


def _side_pressure(s: Sheet, kind: _Kind) -> None:
    highly_rated = s["p_e"] >= 0.25 * s["strokes"]
    length = "h_top + n_comp*a_comp + n_oil*a_oil + h_land*(n_comp + n_oil - 1) + d_pin/2"

    s.step("H_1", length, "умовна опорна довжина поршня", "м")
    s.step("H", "H_1 + H_2", "висота поршня", "м")
    s.step("q", "loads.N_max*F_p/(D*H_1)", "питомий тиск поршня на стінку циліндра", "МПа", "q_max")
    s.choice("q_allow", 0.9 if highly_rated else 0.6, "допустимий тиск на стінку", "МПа", "[q]")
    s.check(
        "side_pressure",
        "q <= q_allow",
        "зносостійкості бічної поверхні поршня",
        remedies=[
            Raise("h_top", by=0.002, up_to=f"{kind.top_land.most}*delta"),
            Raise("n_comp", by=1, up_to=kind.compression_rings.most),
            Raise("n_oil", by=1, up_to=kind.oil_rings.most),
        ],
    )
