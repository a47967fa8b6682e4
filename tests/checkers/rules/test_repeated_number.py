from tests.checkers.rules.manuals import asked, findings

RULE = "repeated-number"


def test_a_repeat_names_the_free_number():
    (finding,) = findings(RULE, asked(1, 2, 2, 4))
    assert (finding.severity, finding.at.span.line) == ("warning", 5)
    assert finding.cause == "it may be meant as 3"


def test_numbers_may_start_again():
    assert not findings(RULE, f"Chapter 1\n{asked(1, 2)}Chapter 2\n{asked(1, 2)}")
    assert not findings(RULE, asked(1, 2, 3, 1, 2, 3))
