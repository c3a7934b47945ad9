"""The machine drive's headline results, and fresh assignments."""

from __future__ import annotations

from random import Random

from notegen.methods.teaching import Assignment, Teaching

_SIZES = {
    "lathe": (125, 160, 200, 250, 320),
    "turret": (18, 25, 40, 65),
    "vdrill": (18, 25, 35, 50),
    "rdrill": (35, 50, 70),
    "hmill": (200, 250, 320, 400),
    "vmill": (200, 250, 320, 400),
}
# The lower and the upper limits to draw from, falling as the machine grows.
_SPEEDS = ((63, 50, 40, 31.5, 25, 20, 16), (3150, 2500, 2500, 2000, 1600, 1600, 1250))
_FEEDS_PER_TURN = ((0.05, 0.063, 0.08, 0.1), (1.25, 1.6, 2, 2.5, 3.15))
_FEEDS_PER_MINUTE = ((16, 20, 25, 31.5, 40), (630, 800, 1000, 1250, 1600))


def draw(random: Random) -> Assignment:
    machine, drive = random.choice(list(_SIZES)), random.choice(("main", "feed"))
    rank = random.randrange(len(_SIZES[machine]))
    if drive == "main":
        low, high = (random.choice(limits[rank : rank + 3]) for limits in _SPEEDS)
    else:
        low, high = map(random.choice, _FEEDS_PER_MINUTE if machine.endswith("mill") else _FEEDS_PER_TURN)
    size, ratio = _SIZES[machine][rank], random.choice((1.26, 1.41))
    return {"machine": machine, "size": size, "drive": drive, "low": low, "high": high, "phi": ratio}


TEACHING = Teaching(
    headlines=(
        *("series.range", "series.Z", "kin.structure", "cut.V", "cut.power", "cut.N_motor", "motor.type", "feed.Q"),
        *("kin.err_max", "stage1.sum", "stage1.m", "stage2.sum", "stage2.m", "shaft1.d", "shaft2.d"),
        *("beam.M", "beam.S", "bearing.type"),
    ),
    draw=draw,
    determined=("series.Z",),
)
