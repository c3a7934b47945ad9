"""The motor's headline results, and fresh assignments."""

from __future__ import annotations

from random import Random

from notegen.methods.teaching import Assignment, Teaching

_POWERS = (0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30)


def draw(random: Random) -> Assignment:
    """Standard ratings. Small motors are not wound for the higher voltages, nor large ones insulated to class B."""
    power = random.choice(_POWERS)
    return {
        "P": power,
        "U_ph": random.choice((220, 230) if power < 4 else (220, 230, 380, 400)),
        "n_s": random.choice((750, 1000, 1500, 3000)),
        "f": 50,
        "insulation": random.choice("BF" if power < 11 else "FH"),
    }


TEACHING = Teaching(
    headlines=(
        *("main.h", "main.d_se", "main.d_si", "main.l", "stator.Q_s", "rotor.Q_r", "stator.w", "stator.d_w"),
        *("stator.B_gap", "magnet.I_mu", "perf.I_N", "perf.eta", "perf.cos_phi", "perf.s_N", "perf.M_N"),
        *("start.k_st", "start.k_I", "start.k_max", "heat.theta_w", "mass.m_total"),
    ),
    draw=draw,
    determined=(
        *("stator.b_ts", "stator.h_s", "stator.b_s[12]", "stator.S_*", "stator.d_ins", "stator.l_*"),
        *("rotor.b_tr", "rotor.S_bar", "rotor.l_ring", "rotor.d_ring", "param.*", "perf.*"),
        *("heat.k_Alm", "heat.alpha_*", "rotor.S_ring", "shaft.l_[ac]", "shaft.z"),
    ),
)
