"""The reducer's headline results, and fresh assignments."""

from __future__ import annotations

from random import Random

from notegen.methods.teaching import Assignment, Teaching

_POWERS = (2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 9, 10, 11, 12, 14)
_TWO_STAGES = (
    ("helical", "helical"),
    ("helical", "spur"),
    ("helical", "herringbone"),
    ("herringbone", "spur"),
    ("spur", "spur"),
)
_ONE_STAGE = (("helical", "none"), ("herringbone", "none"), ("spur", "none"))
_LOAD_KEYS = ("k_peak", "t_peak", "t1", "k2", "t2", "k3", "t3")
_LOADS = (
    (1.4, 0.003, 0.5, 0.6, 0.5, 0, 0),
    (1.3, 0.002, 0.3, 0.7, 0.4, 0.4, 0.3),
    (1.6, 0.001, 0.6, 0.5, 0.4, 0, 0),
    (1.2, 0.002, 0.4, 0.8, 0.3, 0.5, 0.3),
    (1.5, 0.003, 0.25, 0.7, 0.5, 0.3, 0.25),
)


def draw(random: Random) -> Assignment:
    first, second = random.choice((*_TWO_STAGES, *_ONE_STAGE))
    return {
        "P_out": random.choice(_POWERS),
        "n_out": random.randrange(160, 401, 20) if second == "none" else random.randrange(40, 126, 5),
        "L_h": random.choice((10000, 12000, 15000, 16000, 18000, 20000, 25000)),
        "shifts": random.randint(1, 3),
        "kind1": first,
        "kind2": second,
        **dict(zip(_LOAD_KEYS, random.choice(_LOADS), strict=True)),
    }


TEACHING = Teaching(
    headlines=(
        *("kin.P_req", "kin.motor", "kin.u_total", "kin.T1", "kin.T2", "kin.T3"),
        *("stage1.a_w", "stage1.m", "stage1.z1", "stage1.z2", "stage1.sigma_H"),
        *("stage2.a_w", "stage2.m", "stage2.z1", "stage2.z2", "stage2.sigma_H"),
        *("shaft1.d_end", "bearing1.name", "bearing2.name", "bearing3.name"),
    ),
    draw=draw,
    determined=("bearing?.C", "bearing?.C0", "shaft?.sigma_b", "shaft?.F_c", "layout.l?"),
)
