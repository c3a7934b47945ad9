import pytest

from notegen.methods.common.economy import economy
from notegen.methods.common.safety import labour_safety
from tests.support.sheets import settled


def test_safety_needs_only_the_power():
    s = settled(lambda sheet: labour_safety(sheet, power=10))
    assert s["safety.co.emission"] == 0.225  # 15·3 kg/h·0.5 %
    assert s["safety.co.air"] == 1300  # 1.1·1125, rounded up
    assert s.ok


def test_economy_needs_only_the_power():
    s = settled(lambda sheet: economy(sheet, power=10))
    assert s["economy.loss_ratio"] == 0.956  # (40 + 4 + 22 + 17 + 12.6)/100
    assert s["economy.delta_g"] == pytest.approx(326 * (1 - 0.82 / 0.82792), rel=1e-3)
