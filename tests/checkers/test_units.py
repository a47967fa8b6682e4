import pytest

from bank import units as spellings
from bank.notation import parse_unit
from bank.units import Unit
from checkers.units import EVERYDAY, PREFIXES, measure, measure_with_pint, measures


@pytest.mark.parametrize("name", EVERYDAY)
def test_the_everyday_units_are_those_of_pint(name):
    for prefix in PREFIXES:
        listed, known = measure(Unit(((prefix + name, 1),))), measure_with_pint(prefix + name)
        assert listed.scale == pytest.approx(known.scale, rel=1e-12)
        assert (listed.dimension, listed.offset) == (known.dimension, known.offset)


def test_every_spelling_has_a_size():
    for factors in {*spellings._spellings().values(), *spellings._words().values()}:
        assert all(size.scale > 0 for size in measures(Unit(factors)))


@pytest.mark.parametrize(
    ("text", "scale", "offset"),
    [("ksi", 6.894757e6, 0), ("kgf/cm²", 98066.5, 0), ("°C", 1, 273.15), ("kJ/kg·°C", 1000, 0)],
)
def test_sizes(text, scale, offset):
    size = measure(parse_unit(text))
    assert (size.scale, size.offset) == pytest.approx((scale, offset))
