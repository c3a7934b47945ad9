"""The stepped main drive or feed drive of a lathe, a drill or a mill."""

from notegen.methods.machine_drive import (
    assignment,
    bearings,
    checked_shaft,
    cutting,
    gears,
    input_link,
    kinematics,
    power,
    services,
    steps,
    traction,
)
from notegen.methods.method import Method

_KINEMATICS = (
    assignment.defaults,
    steps.series,
    cutting.cutting,
    steps.design_step,
    gears.common_choices,
    traction.traction,
    kinematics.structure,
    kinematics.tooth_numbers,
)
_STRENGTH = (
    power.torques,
    input_link.input_link,
    steps.real_steps,
    gears.gears,
    checked_shaft.checked_shaft,
    bearings.bearings,
    services.clutch,
    services.lubrication,
)

METHOD = Method(
    name="machine-drive",
    givens=assignment.GIVENS,
    specialise=assignment.specialise,
    cross_check=assignment.cross_check,
    doubts=assignment.doubts,
    stages=(_KINEMATICS, _STRENGTH),
    samples=(7, 6, 78, 100, 97, 99, 48),
    power="cut.N_motor",
)
