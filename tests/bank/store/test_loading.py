import json
from dataclasses import fields, replace
from importlib.resources import files
from pathlib import Path

import jsonschema
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from bank.errors import InputError
from bank.model import Binding, Option, Problem
from bank.source import Line
from bank.store import is_bank, update_bank
from bank.store.fields import FIELD_ORDER
from tests.bank.store.samples import book, edit, lines, load_bank, problem, scanned_book

SCHEMA = json.loads(files("bank.store").joinpath("bank.schema.json").read_text())
BY_HAND = """\
problems:
  - statement: A 2 kg mass falls 5 m. Find the energy.
    answer: 98.10 J
  - label: 5.10
    statement: |
      Is it safe?

      (a) at rest
      (b) in use
    options: [Yes, No]
    answer: b
    binding: {topic: column buckling, cases: [fixed-pinned], inputs: {d: 20 mm, n: 2}, find: P}
"""


def written(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "mine.yaml"
    path.write_bytes(text.encode(encoding))
    return path


def test_everything_in_the_model_round_trips(tmp_path):
    update_bank(tmp_path, [scanned_book()])
    assert load_bank(tmp_path) == (scanned_book(),)


def test_the_sample_fills_every_field_of_a_problem():
    first = scanned_book().problems[0]
    assert [f.name for f in fields(Problem) if getattr(first, f.name) == f.default] == []


def test_a_bank_stored_by_the_first_version_still_loads():
    (document,) = load_bank(Path(__file__).with_name("schema_1"))
    assert document == scanned_book()


@given(
    st.lists(st.text(max_size=12), max_size=4), st.text(max_size=8), st.text("a1.'# :", min_size=1)
)
def test_any_text_round_trips(tmp_path_factory, rows, option, label):
    bank = tmp_path_factory.mktemp("bank")
    own = replace(problem(f"Q{label}"), solution=lines(*rows), options=(Option("A", Line(option)),))
    update_bank(bank, [book(own)])
    assert load_bank(bank) == (book(own),)
    assert update_bank(bank, [book(own)]).unchanged == 1


def test_a_source_whose_name_is_not_unicode(tmp_path):
    document = book(problem("1"), source="caf\udce9.md")
    update_bank(tmp_path, [document])
    assert update_bank(tmp_path, [document]).unchanged == 1
    assert load_bank(tmp_path) == (document,)


def test_lines_know_where_they_are_stored(tmp_path):
    update_bank(tmp_path, [scanned_book()])
    first = load_bank(tmp_path)[0].problems[0]
    rows = (tmp_path / "scan.yaml").read_text(encoding="utf-8").split("\n")
    printed = (*first.statement, *first.solution, first.options[1].printed, first.answer.printed)
    for line in (*printed, *first.shared.statement):
        assert line.span.stored.file == str(tmp_path / "scan.yaml")
        assert line.text.strip() in rows[line.span.stored.line - 1]
    assert "5.10" in rows[first.span.stored.line - 1]


def test_an_edited_number_is_certain_and_the_others_keep_their_readings(tmp_path):
    update_bank(tmp_path, [scanned_book()])
    edit(tmp_path / "scan.yaml", "12 × 4 = 48", "12 × 4.0 = 48")
    line = load_bank(tmp_path)[0].problems[0].solution[0]
    assert [line.text[r.start : r.end] for r in line.readings] == ["12", "48"]
    assert (line.doubt, line.span.page) == (None, 3)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_bank_written_by_hand(tmp_path, encoding, newline):
    path = written(tmp_path, BY_HAND.replace("\n", newline), encoding)
    assert is_bank(tmp_path)
    assert is_bank(path)
    (document,) = load_bank(tmp_path)
    first, second = document.problems
    assert (document.source, first.label, first.answer.low) == (str(path), "1", "98.10")
    assert (second.label, second.key, second.options[1].printed.text) == ("5.10", "B", "No")
    assert [(line.span.line, line.part) for line in second.statement] == [
        (6, None),
        (8, "a"),
        (9, "b"),
    ]
    assert second.binding == Binding(
        topic="column buckling",
        cases=("fixed-pinned",),
        inputs=(("d", "20 mm"), ("n", "2")),
        find="P",
    )


def test_a_folder_of_documents_is_not_a_bank(tmp_path):
    written(tmp_path, BY_HAND)
    (tmp_path / "chapter.pdf").touch()
    assert not is_bank(tmp_path)
    with pytest.raises(InputError, match=r"holds chapter\.pdf"):
        update_bank(tmp_path, [book(problem("1"))])


def test_the_published_schema_fits_what_is_written_and_read(tmp_path):
    update_bank(tmp_path, [scanned_book()])
    for text in (BY_HAND, *(path.read_text(encoding="utf-8") for path in tmp_path.glob("*.yaml"))):
        jsonschema.validate(yaml.safe_load(text), SCHEMA)
    assert tuple(SCHEMA["$defs"]["problem"]["properties"]) == FIELD_ORDER
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"problems": [{"anser": "B"}]}, SCHEMA)


BOMB = "".join(f"  - &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("schema: 2\nsomething_new: 1\n", "line 1: schema 2 is newer than schema 1"),
        ("problems:\n  - anser: B\n", 'line 2: unknown field "anser"; did you mean "answer"'),
        ("problems:\n  - question: Why?\n", 'did you mean "statement"'),
        ("problems:\n  - label: 1\n    label: 2\n", 'line 3: "label" is given twice'),
        ("problems:\n  - statement: Note: this\n", "line 2: not valid YAML.*in quotes"),
        ('problems:\n  - answer: "\\pi"\n', "line 2: not valid YAML.*single quotes"),
        ("problems:\n  - answer: 'open\n  - label: 2\n", "line 2: not valid YAML"),
        ("problems:\n  - statement: [1, 2]\n", 'line 2: "statement" must be text'),
        ("problems:\n  - page: two\n", 'line 2: "page" must be a whole number'),
        ("problems:\n  - options: {A: 1, a: 2}\n", 'line 2: "a" is not a new option letter'),
        ("problems:\n  - dismissed:\n    - rule: units\n", 'line 3: a dismissal needs a "reason"'),
        ("problems:\n  - common_data: x\n", 'line 2: "common_data" needs "common_to"'),
        ("problems: none\n", 'line 1: "problems" must be a list'),
        ("problems:\n<<<<<<< HEAD\n", "line 2: an unresolved merge conflict"),
        ("problems:\n  - answer: !!python/name:os.system x\n", "line 2: the YAML tag"),
        ("problems:\n  - answer: \x07\n", "line 2: not valid YAML"),
        ("problems: &p [*p]\n", "names no anchor"),
        ("problems: []\n---\nproblems: []\n", "line 2: a second"),
        ("ingested: ../../secret\nproblems:\n", 'line 1: "ingested" was changed'),
        ("ingested: 0123456789ab\nproblems:\n", "line 1: .*is missing; restore it"),
        ("# nothing\n", "the file is empty"),
        pytest.param("problems: " + "[" * 50_000, "nest", id="deep"),
        pytest.param("problems: " + "[" * 20 + "]" * 20, "nested more than 16 deep", id="nesting"),
        pytest.param(f"problems:\n  - &a0 x\n{BOMB}", "aliases repeat more than", id="aliases"),
    ],
)
def test_a_bad_edit_is_named_with_its_line(tmp_path, text, message):
    with pytest.raises(InputError, match=rf"mine\.yaml: .*{message}"):
        load_bank(written(tmp_path, text))


def test_a_few_aliases_are_allowed(tmp_path):
    text = "problems:\n  - options: &usual [1, 2]\n  - options: *usual\n"
    assert len(load_bank(written(tmp_path, text))[0].problems[1].options) == 2


def test_damaged_detail_is_refused(tmp_path):
    update_bank(tmp_path, [scanned_book()])
    edit(next(tmp_path.glob(".ingested/*.jsonl")), "0.97", "0.79")
    with pytest.raises(InputError, match="damaged"):
        load_bank(tmp_path)


def test_a_link_out_of_the_bank_is_refused(tmp_path):
    update_bank(tmp_path / "bank", [])
    (tmp_path / "bank" / "other.yaml").symlink_to(written(tmp_path, BY_HAND))
    with pytest.raises(InputError, match="leads out of the bank"):
        load_bank(tmp_path / "bank")
