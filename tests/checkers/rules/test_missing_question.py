from tests.checkers.rules.manuals import asked, findings, solved, verdicts

RULE = "missing-question"


def test_a_solution_to_no_question():
    assert verdicts(RULE, asked(1, 2, 3, 4) + solved(1, 2, 3, 4, 5)) == [("5", "warning")]


def test_a_key_to_no_question():
    assert verdicts(RULE, asked(1, 2, 3) + "Answers\n1. (a) 2. (b) 3. (c) 4. (d)") == [
        ("4", "warning")
    ]


def test_clean():
    assert not findings(RULE, asked(1, 2, 3) + solved(1, 2, 3))
    assert not findings(RULE, solved(1, 2, 3))


def test_a_terse_question_that_is_not_told_from_its_solution():
    text = "".join(f"{n}. Find the weight of {n} kg.\nW = {n} × 10 = {n}0 N\n" for n in range(1, 5))
    assert verdicts(RULE, text + "5. Show by any means why 5 × 10 = 50.") == []
