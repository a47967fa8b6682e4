import os

import pytest

from bank.errors import InputError
from ingest.files import Kind, find_inputs, kind_of


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("a.PDF", b"%PDF-1.7", Kind.PDF),
        ("mailed.pdf", b"header left by a mail program\n%PDF-1.4", Kind.PDF),
        ("download", b"%PDF-1.4", Kind.PDF),
        ("scan.pdf", b"\xff\xd8\xff\xe0", Kind.IMAGE),
        ("notes.md", b"A file starts with %PDF-1.4", Kind.TEXT),
        ("notes", b"1. Find x.", Kind.TEXT),
    ],
)
def test_content_decides_the_kind_before_the_name(tmp_path, name, content, kind):
    (tmp_path / name).write_bytes(content)
    assert kind_of(tmp_path / name) is kind


def test_a_named_pipe_is_refused_instead_of_waited_on(tmp_path):
    os.mkfifo(tmp_path / "pipe.md")
    with pytest.raises(InputError, match="not a regular file"):
        kind_of(tmp_path / "pipe.md")


def test_a_folder_gives_its_documents_and_banks_once_each_in_natural_order(tmp_path):
    names = "ch10.md ch2.PDF README.md cover.svg .git/x.md ~$ch2.txt bank/notes.md more/ch1.tif"
    for name in names.split():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    (tmp_path / "more/loop").symlink_to(tmp_path)
    found = find_inputs([tmp_path, tmp_path / "ch10.md"], lambda path: path.name == "bank")
    assert [str(path.relative_to(tmp_path)) for path in found] == [
        "bank",
        "ch2.PDF",
        "ch10.md",
        "more/ch1.tif",
    ]


def test_a_folder_with_nothing_to_read_says_so(tmp_path):
    (error,) = find_inputs([tmp_path], lambda _: False)
    assert str(error) == f"{tmp_path}: the folder holds no document and no bank"
