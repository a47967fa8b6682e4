"""Writing QTI 1.2, with the question types that Canvas looks for."""

from __future__ import annotations

import hashlib
import xml.etree.ElementTree as ET
from collections.abc import Sequence
from itertools import groupby

from bank.model import Problem
from bank.source import Line
from ingest.formats.archive import zipped
from ingest.formats.numeric import Numeric, shown
from ingest.formats.quiz_items import QuizItem, element, to_item, xml_bytes
from ingest.formats.to_html import lines_to_html

_RESPONSE = "response1"
_FEEDBACK = "general_fb"


def write_qti_package(problems: Sequence[Problem]) -> bytes:
    """A quiz for each section: Canvas would take a section within a quiz for a random draw."""
    name = _identifier(problems)
    namespace = "http://www.imsglobal.org/xsd/imscp_v1p1"
    manifest = ET.Element("manifest", xmlns=namespace, identifier=name)
    element(manifest, "organizations")
    resources = element(manifest, "resources")
    members = {}
    for number, (_, group) in enumerate(groupby(problems, lambda p: p.section), 1):
        ident, file = f"{name}_{number}", f"quiz{number}.xml"
        resource = element(
            resources, "resource", identifier=ident, type="imsqti_xmlv1p2", href=file
        )
        element(resource, "file", href=file)
        members[file] = write_qti(list(group), ident)
    return zipped({"imsmanifest.xml": xml_bytes(manifest), **members})


def write_qti(problems: Sequence[Problem], name: str = "") -> bytes:
    name = name or _identifier(problems)
    root = ET.Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    titles = {problem.section for problem in problems}
    assessment = element(
        root, "assessment", ident=name, title=min(titles) if len(titles) == 1 else ""
    )
    for number, (title, group) in enumerate(groupby(problems, lambda p: p.section), 1):
        section = element(assessment, "section", ident=f"{name}_{number}")
        if len(titles) > 1:
            section.set("title", title)
        for position, problem in enumerate(group, 1):
            ident = f"{name}_{number}_{position}"
            _fill_item(element(section, "item", ident=ident, title=problem.label), problem)
    return xml_bytes(root)


def _identifier(problems: Sequence[Problem]) -> str:
    """Tools overwrite what has the same identifier, so another bank must not share it."""
    text = ascii([(p.section, p.label, [line.text for line in p.statement]) for p in problems])
    return "qb" + hashlib.sha256(text.encode()).hexdigest()[:16]


def _fill_item(node: ET.Element, problem: Problem) -> None:
    item = to_item(problem)
    field = element(node, "itemmetadata/qtimetadata/qtimetadatafield")
    element(field, "fieldlabel", "question_type")
    element(field, "fieldentry", _question_type(item))
    presentation = element(node, "presentation")
    _add_html(presentation, item.statement)
    processing = element(node, "resprocessing")
    outcome = {"varname": "SCORE", "vartype": "Decimal", "minvalue": "0", "maxvalue": "100"}
    element(processing, "outcomes/decvar", **outcome)
    if problem.solution:
        always = element(processing, "respcondition", **{"continue": "Yes"})
        element(always, "conditionvar/other")
        element(always, "displayfeedback", feedbacktype="Response", linkrefid=_FEEDBACK)
        _add_html(
            element(element(node, "itemfeedback", ident=_FEEDBACK), "flow_mat"), problem.solution
        )
    condition = element(processing, "respcondition", **{"continue": "No"})
    test = element(condition, "conditionvar")
    if item.right:
        _add_choices(presentation, test, problem, item)
    else:
        _add_blank(presentation, test, item)
    if problem.answer:
        element(condition, "setvar", "100", varname="SCORE", action="Set")


def _question_type(item: QuizItem) -> str:
    if item.right:
        return "multiple_choice_question" if sum(item.right) == 1 else "multiple_answers_question"
    if item.numeric:
        return "numerical_question"
    return "short_answer_question" if item.short_answer else "essay_question"


def _add_html(parent: ET.Element, lines: Sequence[Line]) -> None:
    element(parent, "material/mattext", lines_to_html(lines), texttype="text/html")


def _add_choices(
    presentation: ET.Element, test: ET.Element, problem: Problem, item: QuizItem
) -> None:
    several = sum(item.right) > 1
    cardinality = "Multiple" if several else "Single"
    response = element(presentation, "response_lid", ident=_RESPONSE, rcardinality=cardinality)
    choices = element(response, "render_choice", shuffle="No")
    test = element(test, "and") if several else test
    for position, (option, right) in enumerate(zip(problem.options, item.right, strict=True), 1):
        ident = f"choice{position}"
        label = element(choices, "response_label", ident=ident, labelrefid=option.letter)
        _add_html(label, [option.printed])
        if right or several:
            element(test, "varequal" if right else "not/varequal", ident, respident=_RESPONSE)


def _add_blank(presentation: ET.Element, test: ET.Element, item: QuizItem) -> None:
    response = element(presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
    blank = element(response, "render_fib", fibtype="Decimal" if item.numeric else "String")
    element(blank, "response_label", ident="answer1")
    if item.numeric:
        _add_bounds(test, item.numeric)
        if item.numeric.unit:
            element(element(presentation, "material", label="unit"), "mattext", item.numeric.unit)
    elif item.short_answer:
        element(test, "varequal", item.short_answer, respident=_RESPONSE)
    else:
        element(test, "other")


def _add_bounds(test: ET.Element, numeric: Numeric) -> None:
    if not numeric.tolerance:
        either = element(test, "or")
        element(either, "varequal", shown(numeric.value), respident=_RESPONSE)
        test = element(either, "and")
    element(test, "vargte", shown(numeric.low), respident=_RESPONSE)
    element(test, "varlte", shown(numeric.high), respident=_RESPONSE)
