import pytest

from bank.decoding import decode
from bank.errors import InputError


@pytest.mark.parametrize(
    "text",
    [
        "Heat 2 m³ of oil to 40 °C ± 2°, or 104 ºF: 3 × 4 ÷ 2 = 6 µm²·s.",
        "A Ø20 bar, 1½ in or ¾ in long — “as drawn” – costs £5, €6 or 50¢…",
        "E = 10¹¹ Pa, f = 2 × 10¹² Hz, 10¹³ atoms, 998 kg/m³at rest",
        "8WD³n/Gd, a±b, 5 m³/s, 3 Å, 2‰, § 4, Teflon™",
        "Ångström, Bézier, Kármán, Müller, Ørsted and Šimek wrote the paper.",
        "Un cœur à 20 °C, d'où « l'élève » déduit la 2ème côte. Ça coûte combien ?",
        "Die Größe „Höhe“ ändert sich um 3 %. Fläche = 2 m²",
        "¿Cuál es el área del cañón? ¡Él lo sabe! Nº 3, 1ª parte",
        "A pressão é 3 bar e as tensões não mudam.",
        "Qual è la velocità più alta? Così però no.",
        "Hur lång är bågen? Søen på øen. Hvað er það?",
    ],
)
def test_western_text_is_read(text):
    assert decode(text.encode("cp1252"), "a.txt").text == text


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp932", "問1"),
        ("cp932", "答 12 N"),
        ("cp932", "σ = 40 MPa"),
        ("cp932", "① 12 N"),
        ("gbk", "力 12 N"),
        ("gbk", "the “key” is 3"),
        ("cp950", "答案 12"),
        ("cp949", "답 12"),
        ("cp1250", "Oblicz siłę."),
        ("cp1250", "Určete hmotnost tělesa."),
        ("cp1250", "Mekkora az erő?"),
        ("cp1251", "F = 12 Н"),
        ("cp1251", "m = 3 кг"),
        ("cp1251", "б) 4"),
        ("cp1253", "σ = 40 MPa"),
        ("cp1253", "L = 2πr"),
        ("cp1253", "R = 3 kΩ"),
        ("cp1253", "a gap of 8 μm"),
        ("cp1253", "Find the angle θ of the ramp."),
        ("cp1253", "Q = m c ΔT"),
        ("cp1254", "Hızı bulun."),
        ("mac_roman", "at 30° to the floor"),
        ("mac_roman", "Take π = 3.14"),
        ("mac_roman", "a resistor of 10 Ω."),
        ("mac_roman", "Die Höhe"),
        ("mac_roman", "the rod’s end"),
        ("cp437", "an area of 40 mm²"),
        ("cp437", "5 ± 1"),
        ("cp437", "a gap of 8 µm"),
        ("cp850", "3 × 4"),
        ("cp850", "a tank of 2 m³"),
        ("cp850", "T = 12 N·m"),
    ],
)
def test_another_code_page_is_refused_with_the_line_and_a_way_on(encoding, text):
    with pytest.raises(InputError, match=r"line 2 is neither .* read .*save the file as UTF-8"):
        decode(f"Q1.\r\n{text}\r\n".encode(encoding), "a.txt")
