"""The gearbox's structure, ray diagram and tooth numbers."""

from __future__ import annotations

import math
from functools import lru_cache
from itertools import pairwise

from notegen.calc import Range, Reading, Scope, Sheet
from notegen.calc.rounding import DIGITS, MOST_DIGITS
from notegen.errors import InputError, Mistake
from notegen.i18n import _, translatable
from notegen.inputs.domains import Notation
from notegen.methods.machine_drive.drive import Drive, drive_of, first_pinned, numeral
from notegen.methods.machine_drive.gearbox import structure as search
from notegen.methods.machine_drive.gearbox import teeth
from notegen.methods.machine_drive.gearbox.rays import Gearbox, Loading

_MAIN_INTERVALS = {1.26: (6, 3), 1.41: (4, 2), 1.58: (3, 1)}
_FEED_INTERVALS = {1.26: (7, 4), 1.41: (4, 3), 1.58: (3, 2)}
"""By φ: the most intervals by which one pair may reduce the speed, and raise it."""

_SUMS = Range(36, 200, whole=True)
_FEWEST_POSSIBLE = 7
"""With fewer teeth, no module gives a wheel a wall round its bore."""
_STRUCTURE = Notation(
    lambda text: search.spell(search.read_structure(text)),
    translatable("2 to 6 groups of 2 or 3 pairs, such as 3(1)x2(3)x2(6)"),
)
_DROPS = Notation(
    lambda text: ",".join(map(str, search.read_drops(text))), translatable("a digit for each stage, such as 2,2,5,6")
)


def gearbox_of(s: Scope) -> Gearbox:
    return _gearbox(s.text("kin.structure"), s.text("kin.drops"), s["series.places"])


@lru_cache(maxsize=64)
def _gearbox(formula: str, falls: str, places: float) -> Gearbox:
    groups, drops = search.read_structure(formula), search.read_drops(falls)
    return Gearbox(groups + (search.CONSTANT_PAIR,) * (len(drops) - len(groups)), drops, 10 ** (places / 40))


def loading_of(s: Scope) -> Loading:
    return Loading(gearbox_of(s), int(s["power.j_design"]), drive_of(s) is Drive.MAIN)


def ratio_limits(s: Scope) -> teeth.Limits:
    return (0.25, 2) if drive_of(s) is Drive.MAIN else (0.2, 2.8)


def structure(sheet: Sheet) -> None:
    s, drive = sheet.section("kin"), drive_of(sheet)
    down, rise = (_MAIN_INTERVALS if drive is Drive.MAIN else _FEED_INTERVALS)[s["phi"]]
    s.found("down", down, "найбільше число інтервалів зниження", uses=["phi"])
    s.found("rise", rise, "найбільше число інтервалів підвищення", uses=["phi"])
    groups = _groups(s, down + rise)
    s.found("overlap", math.prod(group.pairs for group in groups) - s["Z"], "перекриття", uses=["structure"])

    aim = {Drive.MAIN: "1000", Drive.PER_TURN: "0.63*n_spindle", Drive.PER_MINUTE: "710"}[drive]
    s.step("n_aim", aim, "бажана частота обертання вала I", "хв⁻¹", "n′_Ⅰ")
    total = math.floor(s.step("E", "lg(n_aim/n_out)/lg(f)", "потрібне число інтервалів зниження").number + 0.5)
    falls = search.drops(groups, total, down, rise)
    s.option("drops", ",".join(map(str, falls)), "зниження нижніх променів", _DROPS, uses=("structure", "E"))
    if not len(groups) <= len(search.read_drops(s.text("drops"))):
        raise InputError(
            [
                Mistake(
                    "kin.drops",
                    _(
                        "the structure {structure} needs {count} drops or more",
                        structure=s.text("structure"),
                        count=len(groups),
                    ),
                )
            ]
        )
    box = gearbox_of(s)
    s.found("stages", len(box.groups), "число передач у ланцюзі коробки", symbol="K", uses=["drops"])
    s.step("n_in", f"n_out*f**{box.base(1)}", "частота обертання вала I за графіком", "хв⁻¹", "n_Ⅰ")


def _groups(s: Sheet, widest_span: int) -> tuple[search.Group, ...]:
    count = int(s["Z"])
    if (best := search.best_structure(count, widest_span)) is None:
        raise InputError(
            [Mistake("series.Z", _("no gearbox of up to 6 groups gives {count} steps at this phi", count=count))]
        )
    groups = search.read_structure(
        s.option("structure", search.spell(best), "структурна формула", _STRUCTURE, uses=["Z"])
    )
    if search.steps_given(groups) != set(range(1, count + 1)):
        problem = _(
            "{structure} does not give exactly the steps 1 to {count}; {best} does",
            structure=search.spell(groups),
            count=count,
            best=search.spell(best),
        )
        raise InputError([Mistake("kin.structure", problem)])
    return groups


def tooth_numbers(sheet: Sheet) -> None:
    box, limits = gearbox_of(sheet), ratio_limits(sheet)
    speeds = [sheet["n_out"] * sheet[f"step{j}.std"] / sheet["step1.std"] for j in box.steps]
    pins = {stage: sheet.pinned(f"stage{stage}.sum", _SUMS) for stage in box.stages}
    pinned = {stage: int(total) for stage, total in pins.items() if isinstance(total, float)}
    sums = teeth.tooth_sums(box, speeds, limits, sheet["series.tol"] - 0.5, pinned)
    for stage, total in zip(box.stages, sums, strict=True):
        rule = Reading(total, inputs=("kin.structure", "kin.drops"))
        name = f"сума зубців між валами {numeral(stage)} і {numeral(stage + 1)}"
        sheet.section(f"stage{stage}").choice("sum", rule, name, symbol="Σz", allowed=_SUMS)
    stages = [teeth.pairs_with_sum(box.ratios(stage), total) for stage, total in zip(box.stages, sums, strict=True)]
    _wheels(sheet, stages)
    _admissibility(sheet, stages, limits)

    slowest, fastest = teeth.needed_input_speeds(box, sums, speeds)
    best, name = 2 / (1 / slowest + 1 / fastest), "потрібна частота обертання вала I"
    uses = [f"stage{stage}.sum" for stage in box.stages]
    digits = MOST_DIGITS if best >= 1 else DIGITS
    sheet.section("kin").found("n_best", best, name, "хв⁻¹", "n_Ⅰ0", uses=uses, digits=digits)


def _wheels(sheet: Sheet, stages: list[list[teeth.Pair]]) -> None:
    """Wheels are numbered through the drive. In a feed drive, the input pair has the first two numbers."""
    number = 1 if drive_of(sheet) is Drive.MAIN else 3
    for stage, pairs in enumerate(stages, start=1):
        s = sheet.section(f"stage{stage}")
        if (fewest := min(map(min, pairs))) < _FEWEST_POSSIBLE:
            culprit = first_pinned(s, f"stage{stage}.sum", "kin.drops", "kin.structure")
            problem = _(
                "stage {stage} would have a wheel of {fewest} teeth, which leaves no room for its shaft",
                stage=stage,
                fewest=fewest,
            )
            raise InputError([Mistake(culprit, problem)])
        for i, pair in enumerate(pairs, start=1):
            s.step(f"u{i}", f"f**{gearbox_of(s).climb(stage, i)}", "номінальне передавальне відношення", symbol="u")
            s.found(f"z{i}", pair.driver, "число зубців ведучого колеса", symbol=f"z_{number}", uses=("sum", f"u{i}"))
            s.step(f"w{i}", f"sum - z{i}", "число зубців веденого колеса", symbol=f"z_{number + 1}")
            number += 2


def _admissibility(sheet: Sheet, stages: list[list[teeth.Pair]], limits: teeth.Limits) -> None:
    s, uses = sheet.section("kin"), [f"stage{stage}.sum" for stage in range(1, len(stages) + 1)]
    pairs = [pair for stage in stages for pair in stage]
    s.found("z_min", min(map(min, pairs)), "найменше число зубців", uses=uses)
    s.found("sum_max", max(map(sum, pairs)), "найбільша сума зубців", symbol="Σz_max", uses=uses)
    s.found("u_min", min(pair.ratio for pair in pairs), "найменше передавальне відношення", uses=uses)
    s.found("u_max", max(pair.ratio for pair in pairs), "найбільше передавальне відношення", uses=uses)
    condition = f"z_min >= {teeth.FEWEST_TEETH} and sum_max <= {teeth.LARGEST_SUM}"
    condition += f" and u_min >= {limits[0]} and u_max <= {limits[1]}"
    if gaps := [fast.driver - slow.driver for stage in stages if len(stage) == 3 for slow, fast in pairwise(stage)]:
        s.found("dz", min(gaps), "найменша різниця чисел зубців сусідніх коліс", symbol="Δz", uses=uses)
        condition += f" and dz >= {teeth.BLOCK_CLEARANCE}"
    sheet.check("teeth", condition, "допустимих чисел зубців")
