"""One-page PDFs written out operator by operator, 400 by 300 points."""

import io

import pdfplumber
import pypdfium2

from ingest.layout import page_to_lines
from ingest.textlayer import read_layer


def stream(data, entries=""):
    data = data.encode("latin-1") if isinstance(data, str) else data
    return b"<<%s/Length %d>>\nstream\n%s\nendstream" % (entries.encode(), len(data), data)


def make_pdf(content, *, fonts="", page="", image=None, extra=()):
    """/T is Times, /S Symbol and /I the image; ``extra`` objects are numbered from 6."""
    standard = "".join(
        f"/{key}<</Type/Font/Subtype/Type1/BaseFont/{name}>>"
        for key, name in (("T", "Times-Roman"), ("S", "Symbol"))
    )
    picture = b"null"
    if image is not None:
        entries = "/Subtype/Image/ColorSpace/DeviceGray/BitsPerComponent 8"
        picture = stream(image.tobytes(), f"{entries}/Width {image.width}/Height {image.height}")
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count 1/Kids[3 0 R]>>",
        f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 400 300]/Contents 4 0 R{page}"
        f"/Resources<</Font<<{standard}{fonts}>>/XObject<</I 5 0 R>>>>>>".encode(),
        stream(content),
        picture,
        *extra,
    ]
    data, table = b"%PDF-1.4\n", b"xref\n0 %d\n0000000000 65535 f \n" % (len(objects) + 1)
    for number, body in enumerate(objects, start=1):
        table += b"%010d 00000 n \n" % len(data)
        data += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    trailer = b"trailer<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF"
    return data + table + trailer % (len(objects) + 1, len(data))


def show(string, x, y, font="T", size=10):
    return f"BT /{font} {size} Tf {x} {y} Td ({string}) Tj ET\n"


def render(data, scale=3):
    return pypdfium2.PdfDocument(data)[0].render(scale=scale, grayscale=True).to_pil()


def layer_of(data):
    with pdfplumber.open(io.BytesIO(data)) as pdf:
        return read_layer(pdf.pages[0])


def texts(data):
    return [line.text for line in page_to_lines(layer_of(data).content)]
