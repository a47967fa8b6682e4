"""What the words around an equation say about how to take it."""

from __future__ import annotations

from bank.notation import Side
from bank.notation.tree import Number

# "20% of 500 = 100": the expression begins or ends in words.
_OPERATORS_IN_WORDS = frozenset(
    "of by times from per plus minus twice half thrice double over less more than into root "
    "square cube squared cubed x".split()
)
_CONDITIONS = frozenset(
    "at when whenever for if try trying let put putting set setting suppose until between "
    "from to after before".split()
)
_CONNECTIVES = frozenset("or so hence thus therefore ie giving then".split())
_CLOSING_WORDS = frozenset("and which but ans answer".split())
_CHOICES = frozenset(
    "say take taking taken use using adopt adopting adopted select selecting selected choose "
    "choosing chosen standard provide providing assume assuming assumed nearest next rounded "
    "round rounding preferred approx approximately about nearly roughly".split()
)


def starts_in_words(side: Side) -> bool:
    return bool(side.lead) and side.lead.split()[-1] in _OPERATORS_IN_WORDS


def ends_in_words(side: Side) -> bool:
    word = side.tail.partition(" ")[0]
    is_one = isinstance(side.expr, Number) and side.expr.value == 1
    is_odds = is_one and word in ("in", "to", "out")  # 1 in 500
    return is_odds or word in _OPERATORS_IN_WORDS - {"from", "by", "over"}


def is_qualified(side: Side) -> bool:
    """Whether words after a value say what it counts or how it is measured."""
    return bool(side.tail) and side.tail.split()[0] not in _CONNECTIVES | _CLOSING_WORDS


def is_conditional(head: Side) -> bool:
    return not _CONDITIONS.isdisjoint(head.lead.split()[-1:])


def is_an_instant(head: Side) -> bool:
    """In a question, "if" and "for" introduce its data; "at" and "when" do not."""
    return head.lead.split()[-1:] in (["at"], ["when"], ["from"], ["to"])


def is_bare(head: Side) -> bool:
    """Whether no more than a connective stands before an equation."""
    return set(head.lead.split()) <= _CONNECTIVES


def is_chosen(*sides: Side) -> bool:
    """Whether the value is a designer's choice, which need not equal what was computed."""
    words = {word for side in sides for word in f"{side.lead} {side.tail}".split()}
    return not _CHOICES.isdisjoint(words) or any(side.relation == "say" for side in sides)
