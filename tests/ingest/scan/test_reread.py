from dataclasses import replace

import pytest

from bank.source import Box
from ingest.scan import reread_numbers
from tests.ingest.scan.pages import WORKING, needs_tesseract, printed, read_lines, scanned


@pytest.fixture(params=[pytest.param(True, marks=needs_tesseract), False], ids=["two", "one"])
def readers(request, monkeypatch):
    if not request.param:
        monkeypatch.setenv("PATH", "")


@pytest.fixture(scope="module")
def page():
    image = scanned(printed(WORKING), skew=92)
    return image, read_lines(image)


def seconds(lines):
    return [reading.second for line in lines for reading in line.readings]


@pytest.mark.usefixtures("readers")
def test_numbers_that_were_read_right_are_confirmed(page):
    image, lines = page
    wanted = [reading for line in lines for reading in line.readings]
    again = reread_numbers(image, 300, lines, wanted)
    assert seconds(again) == ["33", "11100", "4", "11100", "33", "2", "12.98"]
    assert [line.text for line in again] == [line.text for line in lines]


@pytest.mark.usefixtures("readers")
@pytest.mark.parametrize("misread", ["12.93", "12,98", "72.98"])
def test_a_misread_is_exposed_and_only_what_is_wanted_is_read(page, misread):
    image, (_, line) = page
    line = replace(line, text=line.text.replace("12.98", misread))
    again = reread_numbers(image, 300, [line], [line.readings[-1]])
    assert seconds(again) == [None, None, None, None, "12.98"]


def test_an_exponent_that_was_taken_for_a_digit_is_exposed(page):
    image, (_, line) = page
    base, exponent = line.readings[2:4]
    flat = replace(base, start=0, end=3, box=base.box.union(exponent.box))
    line = replace(line, text="332", readings=(flat,))
    assert seconds(reread_numbers(image, 300, [line], [flat])) == ["33²"]


def test_a_number_with_no_ink_is_not_confirmed(page):
    image, (line, _) = page
    ghost = replace(line.readings[0], box=Box(1, 1, 8, 8))
    assert seconds(reread_numbers(image, 300, [replace(line, readings=(ghost,))], [ghost])) == [""]
