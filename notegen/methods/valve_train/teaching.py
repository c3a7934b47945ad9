"""The valve train's headline results, and fresh assignments."""

from __future__ import annotations

import math
from random import Random

from notegen.calc import nearest
from notegen.methods.teaching import Assignment, Teaching

# By the number of cylinders: the bores in mm, the strokes in bores, and the speeds.
_ENGINES = {
    1: (range(50, 89, 2), (0.75, 0.85), range(3200, 4601, 200)),
    2: (range(60, 81, 2), (0.85, 0.95), range(3600, 6001, 200)),
    4: (range(72, 93, 2), (0.9, 1.02), range(4600, 6001, 200)),
    6: (range(82, 93, 2), (0.88, 0.96), range(4600, 5601, 200)),
}


def draw(random: Random) -> Assignment:
    """The power follows from a usual mean pressure, and the timing widens with the speed."""
    cylinders = random.choice((1, 1, 2, 4, 4, 6))
    bores, strokes, speeds = _ENGINES[cylinders]
    bore, speed = random.choice(bores), random.choice(speeds)
    stroke = nearest(2).pick(bore * random.uniform(*strokes))
    litres = cylinders * math.pi * bore**2 * stroke / 4e6
    power = (random.uniform(0.75, 0.9) if cylinders <= 2 else random.uniform(0.85, 1)) * litres * speed / 120
    widening = round((speed - 3200) / 300)
    return {
        "D": bore,
        "S": stroke,
        "n": speed,
        "Ne": nearest(0.5 if power < 20 else 1).pick(power),
        "engine.cylinders": cylinders,
        "intake_open": widening + random.randint(9, 13),
        "intake_close": widening + random.randint(43, 50),
        "exhaust_open": widening + random.randint(42, 48),
        "exhaust_close": widening + random.randint(8, 12),
    }


TEACHING = Teaching(
    headlines=(
        *("engine.v_p", "intake.d_throat", "exhaust.d_throat", "valve.h", "cam.r0", "cam.r2", "intake.r1"),
        *("intake.j1", "cam.j2", "intake.w_mean", "spring.d_wire", "spring.P_max", "spring.tau_max"),
        *("cam.sigma_nose", "camshaft.f", "gear.m_e", "safety.earth.R", "economy.effect"),
    ),
    draw=draw,
    determined=("safety.power", "economy.power", "economy.eta_new", "drive.M", "gear.eps", "mass.*"),
)
