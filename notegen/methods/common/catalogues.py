"""Bought parts."""

from pathlib import Path

from notegen.calc import Table

_DATA = Path(__file__).parent / "data"

MOTORS = Table.load(_DATA / "motors.csv")
BALL_BEARINGS = Table.load(_DATA / "bearings_ball.csv", "gost-8338")
