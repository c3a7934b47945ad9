"""A three-phase squirrel-cage motor of 0.55 to 30 kW, enclosed and fan-cooled, for continuous duty."""

from notegen.methods.induction_motor import assignment, performance, search
from notegen.methods.method import Method

METHOD = Method(
    name="induction-motor",
    givens=assignment.GIVENS,
    cross_check=assignment.cross_check,
    stages=((search.design, performance.load_curves),),
    samples=(5,),
    power="given.P",
)
