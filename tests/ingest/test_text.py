import pytest

from bank.errors import InputError
from ingest.text import read_text

TEXT = "Q1. Heat 2 m³ to 40 °C.\n\n$$\nx = 2 × 3\n$$\n"


def read(tmp_path, content):
    path = tmp_path / "book.md"
    path.write_bytes(content)
    return read_text(path, "book.md")


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_files_as_people_save_them(tmp_path, encoding, newline):
    lines = read(tmp_path, TEXT.replace("\n", newline).encode(encoding)).lines
    assert [(line.span.line, line.text) for line in lines] == list(enumerate(TEXT.splitlines(), 1))


def test_only_a_line_feed_ends_a_line(tmp_path):
    assert len(read(tmp_path, "a\fb\u2028c\nd".encode()).lines) == 2


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (bytes(range(256)) * 4, "binary"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0", "binary"),
        ("2 × 3 × 4 × 5\n6 ×".encode()[:-1], "line 2 .* cut short"),
        ("abc\nd".encode("utf-16")[:-1], "line 2 .* cut short"),
        ("Q1\nЗадача".encode("cp1251"), "line 2 is neither UTF-8 nor Windows-1252"),
        ("x = 2 × 3".encode("gbk"), "save the file as UTF-8"),
        ("Heat it to 40°C".encode("cp437"), "save the file as UTF-8"),
    ],
)
def test_unusable_files_are_named_with_the_cause(tmp_path, content, cause):
    with pytest.raises(InputError, match=rf"book\.md: .*{cause}"):
        read(tmp_path, content)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_text(tmp_path / "gone.md", "gone.md")


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_file_read_in_pieces(tmp_path, monkeypatch, encoding, newline):
    monkeypatch.setattr("ingest.text.PIECE_BYTES", 20)
    text = "Plain words come first.\n" * 5 + TEXT * 5
    lines = read(tmp_path, text.replace("\n", newline).encode(encoding)).lines
    assert [(line.span.line, line.text) for line in lines] == list(enumerate(text.splitlines(), 1))


def test_damage_in_a_later_piece_is_named_by_its_line_in_the_file(tmp_path, monkeypatch):
    monkeypatch.setattr("ingest.text.PIECE_BYTES", 20)
    with pytest.raises(InputError, match="line 31 is not valid UTF-8"):
        read(tmp_path, ("2 × 3 × 4 × 5\n" * 30 + "6 ×").encode()[:-1])
