"""A drive with a one- or two-stage cylindrical reducer: motor, gears, shafts, joints, bearings and housing."""

from notegen.methods.method import Method
from notegen.methods.reducer import (
    assignment,
    bearings,
    fatigue,
    gears,
    housing,
    kinematics,
    lubrication,
    reactions,
    search,
    shafts,
    wheels,
)

_DRIVE = (assignment.output_speed, kinematics.kinematics)
_REDUCER = (
    gears.stages,
    shafts.shafts,
    wheels.gear_bodies,
    housing.housing,
    housing.layout,
    reactions.reactions,
    bearings.bearings,
    housing.clearances,
    fatigue.fatigue,
    lubrication.oil,
    search.remedies,
)

METHOD = Method(
    name="reducer",
    givens=assignment.GIVENS,
    cross_check=assignment.cross_check,
    stages=(_DRIVE, _REDUCER),
    samples=(3, 1, 4, 21),
    power="P_out",
)
