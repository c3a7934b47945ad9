"""Units that a typed value may carry, and conversion between them."""

from __future__ import annotations

from decimal import Decimal

# Each row is one dimension: the spellings of a unit, and its size in that dimension's base unit.
_DIMENSIONS: tuple[dict[str, str], ...] = (
    {"м m": "1", "дм dm": "0.1", "см cm": "0.01", "мм mm": "0.001"},
    {"м³ м3 m3": "1", "дм³ дм3 dm3 л l": "0.001", "мм³ мм3 mm3": "1e-9"},
    {"Вт W": "1", "кВт kW": "1e3", "МВт MW": "1e6"},
    {"Па Pa": "1", "кПа kPa": "1e3", "МПа MPa": "1e6", "бар bar": "1e5"},
    {"Н N": "1", "кН kN": "1e3", "МН MN": "1e6"},
    {"Н·м Н*м Нм N·m N*m Nm": "1", "кН·м кН*м кНм kN·m kNm": "1e3", "Н·мм N·mm": "0.001"},
    {"г g": "0.001", "кг kg": "1"},
    {"кг/(кВт·год) kg/kWh": "1", "г/(кВт·год) g/kWh": "0.001"},
    {"кДж/кг kJ/kg": "1", "МДж/кг MJ/kg": "1e3"},
    {"хв⁻¹ 1/хв об/хв rpm 1/min": "1"},
    {"рад/с rad/s с⁻¹ 1/с": "1"},
    {"мм/об mm/rev": "1"},
    {"мм/хв mm/min": "1", "м/хв m/min": "1e3"},
    {"м/с m/s": "1"},
    {"В V": "1", "кВ kV": "1e3"},
    {"А A": "1"},
    {"Гц Hz": "1"},
    {"Ом Ohm Ω": "1"},
    {"Тл T": "1"},
    {"мм² мм2 mm2": "1e-6", "см² см2 cm2": "1e-4", "м² м2 m2": "1"},
    {"°C °С": "1"},
    {"год h": "1"},
    {"° град deg": "1"},
    {"К K": "1"},
)
_UNITS = {
    spelling: (dimension, Decimal(size))
    for dimension, units in enumerate(_DIMENSIONS)
    for spellings, size in units.items()
    for spelling in spellings.split()
}


def convert(number: float, unit: str, to: str) -> float:
    """`number` in the unit `to`, without binary noise. Raises ValueError if the units do not convert."""
    if unit == to:
        return number
    if unit not in _UNITS or to not in _UNITS or _UNITS[unit][0] != _UNITS[to][0]:
        raise ValueError(f"{unit} does not convert to {to or 'a plain number'}")
    return float(Decimal(repr(number)) * _UNITS[unit][1] / _UNITS[to][1])
