"""Puts a statement to the formula core."""

from bank.findings import Abstention, Recomputed
from checkers.core import recompute_problem
from tests.checkers.cases import problem


def recomputed(statement, options=(), key=None, **more):
    result = recompute_problem(problem(None, statement, options, key, **more))
    assert isinstance(result, Recomputed), result
    return result


def reason(statement, options=(), key=None, **more):
    result = recompute_problem(problem(None, statement, options, key, **more))
    assert isinstance(result, Abstention), result
    return result.reason
