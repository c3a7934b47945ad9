"""The machine-drive method's tables and standard series."""

from __future__ import annotations

from pathlib import Path

from notegen.calc import Series, Table
from notegen.methods.common import catalogues

_DATA = Path(__file__).parent / "data"

MACHINES = Table.load(_DATA / "machines.csv")
CUTTING_SPEED = Table.load(_DATA / "cutting_speed.csv", "kosilova")
CUTTING_FORCE = Table.load(_DATA / "cutting_force.csv", "kosilova")
MOTORS = catalogues.MOTORS.where(series="АИР", n_sync_rpm=1500)
BELTS = Table.load(_DATA / "belts.csv", "reshetov")
GEAR_STEELS = Table.load(_DATA / "gear_steels.csv", "tarzimanov")
TOOTH_FORM = Table.load(_DATA / "form_factor.csv", "tarzimanov")
DYNAMIC_FACTOR = Table.load(_DATA / "dynamic_factor.csv", "tarzimanov")
FACE_FACTOR = Table.load(_DATA / "face_factor.csv", "tarzimanov")
SHAFT_STRESS = Table.load(_DATA / "shaft_stress.csv")

R40 = Series.of(
    "1 1.06 1.12 1.18 1.25 1.32 1.4 1.5 1.6 1.7 1.8 1.9 2 2.12 2.24 2.36 2.5 2.65 2.8 3 "
    "3.15 3.35 3.55 3.75 4 4.25 4.5 4.75 5 5.3 5.6 6 6.3 6.7 7.1 7.5 8 8.5 9 9.5"
)
MODULES = Series.of("1.5 2 2.5 3 3.5 4 4.5 5 5.5 6 7 8 9 10 12")
MODULES_FROM_2 = Series(MODULES.values[1:])
DIAMETERS = Series((15, 17, *range(20, 161, 5)))
WORM_RATIOS = Series.of("10 12.5 16 20 25 32 40 50 63 80")
SCREWS = Series.of("32 36 40 44 48 52 60")
BELT_LENGTHS = Series.of("630 710 800 900 1000 1120 1250 1400 1600 1800 2000 2240 2500 2800 3150 3550 4000")
DISC_CLUTCHES = Series.of("16 25 40 63 100 160 250 400 630 1000 1600")
BALL_CLUTCHES = Series.of("4 6.3 10 16 25 40 63 100 160 250 400")
