import pytest

from tests.checkers.rules.manuals import document, findings, verdicts

RULE = "duplicate-question"
HOIST = "A hoist lifts a {} kg crate through 5 m in 4 s. Find the work done against gravity."


def book(*questions):
    return "".join(f"Q{n}. {text}\n" for n, text in enumerate(questions, 1))


def hoist(mass=2, answer="98.1 J"):
    return f"{HOIST.format(mass)}\nAns: {answer}"


def test_another_answer_across_books():
    books = document(book(hoist()), "old.md"), document(book(hoist(answer="89.1 J")), "new.md")
    (finding,) = findings(RULE, *books)
    assert (finding.source, finding.severity, finding.at.span.line) == ("new.md", "warning", 2)
    assert "1 in old.md" in finding.message


@pytest.mark.parametrize(
    ("second", "severity"),
    [
        (hoist(mass=3), "warning"),
        (hoist(mass=3, answer="147.2 J"), "note"),
        (hoist(), "note"),
        (hoist(answer="98 J"), "note"),
        (hoist(answer="0.0981 kJ"), "note"),
        (
            hoist(answer="89.1 J").replace("5 m", r"$5\,\text{m}$").replace("Find", "Determine"),
            "warning",
        ),
        (hoist().replace("hoist", "winch"), "note"),
    ],
    ids=["stale key", "variant", "copy", "rounded", "other unit", "typeset", "reworded"],
)
def test_a_second_copy(second, severity):
    assert verdicts(RULE, book(hoist(), second)) == [("2", severity)]


@pytest.mark.parametrize(("key", "severity"), [("B", "note"), ("A", "warning")])
def test_shuffled_options_are_compared_by_their_text(key, severity):
    first = f"{HOIST.format(2)}\n(A) 98.1 J (B) 10 J (C) 40 J\nAns: A"
    second = f"{HOIST.format(2)}\n(A) 10 J (B) 98.1 J (C) 40 J\nAns: {key}"
    assert verdicts(RULE, book(first, second)) == [("2", severity)]


def test_a_figure_may_be_the_difference():
    text = "Find the reaction at the left support of the beam shown.\nAns: {} kN"
    assert verdicts(RULE, book(text.format(4), text.format(9))) == [("2", "note")]


def test_clean():
    template = [hoist(mass, f"{mass * 49.05:g} J") for mass in range(1, 9)]
    other_ask = hoist(answer="24.5 W").replace("work done", "power used")
    stem = "Which one of these statements about gears holds true?\n(A) {} (B) none (C) all\nAns: A"
    assert not findings(RULE, book(*template))
    assert not findings(RULE, book(hoist(), other_ask))
    assert not findings(RULE, book(stem.format("they mesh"), stem.format("they slip")))
