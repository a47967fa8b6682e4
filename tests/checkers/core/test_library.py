"""Walks every declaration of the library."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checkers.core import algebra, chain
from checkers.core.declare import ANY
from checkers.core.dimensions import declared_unit, unsound
from checkers.core.library import all_topics
from checkers.units import measure

TOPICS = all_topics()
FORMULAS = list({f: (topic, f) for topic in TOPICS for f in topic.formulas}.values())
RELATIONS = [(topic, formula) for topic, formula in FORMULAS if len(formula.names) > 1]


def example_values(formula):
    inputs, _ = formula.worked
    return inputs | {formula.subject: algebra.evaluate(formula.sides[1], inputs)}


def test_every_example_gives_its_worked_value():
    wrong = [
        (formula.name, got, formula.worked[1])
        for _, formula in FORMULAS
        if not math.isclose(
            got := example_values(formula)[formula.subject], formula.worked[1], rel_tol=2e-4
        )
    ]
    assert wrong == []


def test_every_equation_is_dimensionally_sound():
    faults = [
        (topic.name, formula.name, fault)
        for topic in TOPICS
        for formula in topic.formulas
        if (fault := unsound(formula, topic.variables))
    ]
    assert faults == []


@pytest.mark.parametrize("topic", TOPICS, ids=lambda topic: topic.name)
def test_a_topic_declares_all_that_it_names(topic):
    cases = [case.name for choice in topic.choices for case in choice.cases]
    assert len(cases) == len(set(cases))
    assert topic.cues
    assert topic.reference
    for formula in topic.formulas:
        assert formula.sides[0] == formula.subject
        assert set(formula.names) <= topic.variables.keys()
        assert {case for group in formula.conditions for case in group} <= set(cases)
    for choice in topic.choices:
        assert choice.unstated in (None, ANY, *cases)
        assert {
            n for case in choice.cases for n in case.implied_by.split()
        } <= topic.variables.keys()
    for bound in (*topic.constraints, *(f.valid for f in topic.formulas if f.valid)):
        assert set(algebra.names(algebra.parse(bound))) <= topic.variables.keys()
    assert not topic.variables.keys() & algebra.CONSTANTS.keys()


def test_topics_have_names_of_their_own():
    assert len({topic.name for topic in TOPICS}) == len(TOPICS)


@settings(max_examples=4)
@given(st.randoms(use_true_random=True))
def test_solving_for_any_variable_gives_back_its_value(random):
    lost = []
    for topic, formula in RELATIONS:
        inputs = {name: x * random.uniform(0.99, 1.01) for name, x in formula.worked[0].items()}
        values = inputs | {formula.subject: algebra.evaluate(formula.sides[1], inputs)}
        for name in formula.names:
            nudged = values | {name: values[name] * 1.001}
            if abs(chain.residual(formula, nudged)) < 1e-9:
                continue  # zero, or the loser of a max(): the formula says nothing about it here
            found = chain.solve_for(formula, topic.variables[name], values)
            if not any(math.isclose(root, values[name], rel_tol=1e-5) for root in found):
                lost.append((formula.name, name, values[name], found))
    assert lost == []


@settings(max_examples=8)
@given(st.tuples(*[st.floats(0.01, 100)] * 6))
def test_no_equation_depends_on_the_system_of_units(sizes):
    def rescaled(value, unit):
        dimension = measure(declared_unit(unit)).dimension
        return value * math.prod(size**power for size, power in zip(sizes, dimension, strict=True))

    constants = {name: rescaled(*constant) for name, constant in algebra.UNIT_CONSTANTS.items()}
    for topic, formula in FORMULAS:
        values = {
            n: rescaled(x, topic.variables[n].unit) for n, x in example_values(formula).items()
        }
        assert abs(chain.residual(formula, values | constants)) < 1e-6, formula.name


def test_sympy_equations_agree_with_the_worked_examples():
    for _, formula in FORMULAS:
        inputs, expected = formula.worked
        values = algebra.CONSTANTS | inputs
        right = formula.equation.rhs
        got = right.xreplace({symbol: values[symbol.name] for symbol in right.free_symbols})
        assert float(got) == pytest.approx(expected, rel=2e-4), formula.name
