import shutil

import pytest

from bank.errors import QbauditError
from ingest.options import PageSelection, choose_engine


def test_a_list_of_pages():
    pages = PageSelection.parse("2-4, 7,10-")
    assert [n for n in range(1, 13) if n in pages] == [2, 3, 4, 7, 10, 11, 12]


@pytest.mark.parametrize("text", ["", "0", "5-2", "-3", "1,,2", "two", "1-2-3"])
def test_anything_else_is_refused_with_an_example(text):
    with pytest.raises(QbauditError, match="such as 1-4"):
        PageSelection.parse(text)


def test_tesseract_is_asked_for_by_name_when_it_is_missing(monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert choose_engine(None, "eng") == "rapidocr"
    with pytest.raises(QbauditError, match="need Tesseract"):
        choose_engine(None, "deu")


def test_rapidocr_is_not_passed_off_as_reading_another_language():
    with pytest.raises(QbauditError, match="only Tesseract"):
        choose_engine("rapidocr", "deu")


@pytest.mark.skipif(not shutil.which("tesseract"), reason="Tesseract is not installed")
def test_a_language_that_is_not_installed_is_named():
    with pytest.raises(QbauditError, match="no data for the language 'xyz'"):
        choose_engine("tesseract", "eng+xyz")
