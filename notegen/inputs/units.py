"""Units that a typed value may carry, and conversion between them."""

from __future__ import annotations

from decimal import Decimal
from functools import lru_cache

from notegen.i18n import _

# Each row is one dimension: the spellings of a unit, and its size in that dimension's base unit.
_DIMENSIONS: tuple[dict[str, str], ...] = (
    {"м m": "1", "дм dm": "0.1", "см cm": "0.01", "мм mm": "0.001", "мкм µm um": "1e-6"},
    {"м³ m³": "1", "дм³ dm³ л l": "0.001", "мм³ mm³": "1e-9"},
    {"Вт W": "1", "кВт kW": "1e3", "МВт MW": "1e6", "к.с.": "735.49875"},
    {"Па Pa": "1", "кПа kPa": "1e3", "МПа MPa Н/мм² N/mm²": "1e6", "ГПа GPa": "1e9", "бар bar": "1e5"},
    {"Н N": "1", "кН kN": "1e3", "МН MN": "1e6"},
    {"Н·м N·m": "1", "кН·м kN·m": "1e3", "Н·мм N·mm": "0.001"},
    {"г g": "0.001", "кг kg": "1", "т t": "1e3"},
    {"кг/(кВт·год) кг/(кВт·ч) kg/(kW·h)": "1", "г/(кВт·год) г/(кВт·ч) g/(kW·h)": "0.001"},
    {"кДж/кг kJ/kg": "1", "МДж/кг MJ/kg": "1e3"},
    {"хв⁻¹ 1/хв /хв об/хв об/мин мин⁻¹ rpm 1/min r/min rev/min min⁻¹": "1"},
    {"рад/с rad/s с⁻¹ 1/с": "1"},
    {"мм/об mm/rev": "1"},
    {"мм/хв mm/min": "1", "м/хв m/min": "1e3"},
    {"м/с m/s": "1"},
    {"В V": "1", "кВ kV": "1e3"},
    {"А A": "1"},
    {"Гц Hz": "1"},
    {"Ом Ohm Ω": "1"},
    {"Тл T": "1"},
    {"мм² mm²": "1e-6", "см² cm²": "1e-4", "м² m²": "1"},
    {"°C °С": "1"},
    {"год h ч": "1"},
    {"° град deg": "1"},
    {"К K": "1"},
)
_PLAIN = str.maketrans("²³¹⁻−", "231--", " .·⋅*×()^\u00a0")
_MILLI_OR_MEGA = ("мВт", "mW", "мН", "mN")


def _spelling(unit: str) -> str:
    """Without case, and without the ways of writing a product or a power."""
    return unit.translate(_PLAIN).casefold()


_UNITS = [
    (spelling, dimension, Decimal(size))
    for dimension, units in enumerate(_DIMENSIONS)
    for spellings, size in units.items()
    for spelling in spellings.split()
]


def convert(number: float, unit: str, to: str) -> float:
    """`number` in the unit `to`, without binary noise. Raises ValueError if the units do not convert."""
    if unit == to:
        return number
    if unit[0] in "мm" and _spelling(unit) in map(_spelling, _MILLI_OR_MEGA):
        raise ValueError(_("{unit} may mean milli or mega; write mega with a capital М", unit=unit))
    if _spelling(unit) == _spelling(to):
        return number
    for dimension, size in _meanings(to):
        for typed_dimension, typed_size in _meanings(unit):
            if typed_dimension == dimension:
                return float(Decimal(repr(number)) * typed_size / size)
    raise ValueError(_("{unit} does not convert to {to}", unit=unit, to=to or _("a plain number")))


@lru_cache(maxsize=256)
def _meanings(unit: str) -> list[tuple[int, Decimal]]:
    """More than one where only the case tells units apart, as with T and t."""
    return [(dimension, size) for spelling, dimension, size in _UNITS if _spelling(spelling) == _spelling(unit)]
