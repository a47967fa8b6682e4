import io

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

from bank.errors import InputError
from ingest.files import Kind
from ingest.originals import Originals
from ingest.paged import PagedFile


def saved(tmp_path, image, name, **options):
    image.save(tmp_path / name, **options)
    return PagedFile(tmp_path / name, Kind.IMAGE)


def test_each_frame_of_a_tiff_is_a_page(tmp_path):
    first, *rest = (Image.new("L", (300, 600), shade) for shade in (10, 20, 30))
    file = saved(tmp_path, first, "a.tif", save_all=True, append_images=rest, dpi=(300, 300))
    image, dpi = file.image_to_read(3)
    assert (file.count_pages(), image.getpixel((0, 0)), dpi) == (3, 30, 300)
    sizes = [list(PdfReader(io.BytesIO(pdf)).pages[0].mediabox) for pdf in file.as_pdfs()]
    assert sizes == [[0, 0, 72, 144]] * 3


def test_a_resolution_that_is_only_a_default_gives_way_to_the_width(tmp_path):
    a4_at_200_dpi = Image.new("L", (1654, 2339), 255)
    _, dpi = saved(tmp_path, a4_at_200_dpi, "a.jpg", dpi=(72, 72)).image_to_read(1)
    assert dpi == pytest.approx(200, abs=2)


def test_a_photograph_is_turned_as_its_camera_says(tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6
    image, _ = saved(tmp_path, Image.new("L", (40, 20)), "a.jpg", exif=exif).image_to_read(1)
    assert image.size == (20, 40)


def test_a_tiff_is_turned_once_only(tmp_path):
    file = saved(tmp_path, Image.new("L", (40, 20)), "a.tif", tiffinfo={0x0112: 6})
    assert file.image_to_read(1)[0].size == (20, 40)


def test_the_oblong_pixels_of_a_fax_are_made_square(tmp_path):
    image, dpi = saved(tmp_path, Image.new("1", (80, 50)), "a.tif", dpi=(200, 100)).image_to_read(1)
    assert (image.size, dpi) == ((80, 100), 200)


def test_transparency_is_paper_and_sixteen_bits_are_scaled(tmp_path):
    clear = saved(tmp_path, Image.new("RGBA", (9, 9), (0, 0, 0, 0)), "a.png")
    deep = saved(tmp_path, Image.fromarray(np.full((9, 9), 0x8000, np.uint16)), "b.png")
    assert clear.image_to_read(1)[0].getpixel((0, 0)) == (255, 255, 255)
    assert deep.image_to_read(1)[0].getpixel((0, 0)) == 128


def test_an_image_that_is_cut_short_is_named(tmp_path):
    file = saved(tmp_path, Image.effect_noise((200, 200), 60), "a.png")
    file.path.write_bytes(file.path.read_bytes()[:2000])
    with pytest.raises(InputError, match=r"a\.png: the image is damaged or cut short"):
        file.image_to_read(1)


def test_a_huge_image_is_refused_before_it_is_decoded(tmp_path):
    file = saved(tmp_path, Image.new("1", (13_000, 12_000)), "a.png")
    with pytest.raises(InputError, match="over 150 million pixels"):
        file.image_to_read(1)


def test_reports_open_no_file_outside_what_was_given(tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    outside = saved(tmp_path, Image.new("L", (100, 100)), "a.png", dpi=(100, 100)).path
    assert Originals([]).image(str(outside), 1, 50) is None
    assert Originals([outside]).image(str(outside), 1, 50).size == (50, 50)
    assert Originals([outside]).image(str(outside), 2, 50) is None
    assert list(Originals([]).pdfs("gone.pdf")) == []


@pytest.mark.parametrize(("mode", "big"), [("L", False), ("L", True), ("I;16B", False)])
def test_frames_are_counted_in_each_kind_of_tiff_without_opening_them(
    tmp_path, monkeypatch, mode, big
):
    first, *rest = (Image.new(mode, (4, 4)) for _ in range(3))
    file = saved(tmp_path, first, "a.tif", save_all=True, append_images=rest, big_tiff=big)
    monkeypatch.delattr("PIL.TiffImagePlugin.TiffImageFile.seek")
    assert file.count_pages() == 3
