import pytest

from tests.checkers.rules.manuals import asked, findings

RULE = "numbering-gap"


def test_a_skipped_number():
    (finding,) = findings(RULE, asked("4.7", "4.8", "4.9", "4.11", "4.12"))
    assert (finding.problem, finding.severity) == ("4.11", "note")
    assert "4.10" in finding.message


@pytest.mark.parametrize(
    "numbers",
    [
        (1, 2, 3, 4, 5),
        (1, 3, 5, 7, 9),
        (1, 2, 3, 4, 40),
        ("1.1", "1.2", "1.3", "2.1", "2.2"),
        (1, 2, 2, 4, 5, 6),
    ],
    ids=["straight", "odd", "extract", "chapters", "repeat"],
)
def test_clean(numbers):
    assert not findings(RULE, asked(*numbers))
