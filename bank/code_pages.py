"""Whether text that was decoded as Windows-1252 was really saved in another code page.

A file does not say which code page it is in, and almost any bytes decode. But another code page's
characters land where Western text would not have them, so each one is judged by its neighbours.
A statistical detector will not do: it misjudges English whose only other characters are °, × or ².
"""

from __future__ import annotations

import re

_UPPER, _LOWER = "À-ÖØ-ÞŠŒŽŸ", "ß-öø-ÿšœž"
_ACCENTED = f"[{_UPPER}{_LOWER}]"
_LETTER = f"[A-Za-z{_UPPER}{_LOWER}]"
_VOWEL = "[aeiouyAEIOUYáéíóú]"

# Each is tried at a character that is not ASCII.
_OUT_OF_PLACE = (
    # Bytes that stand for nothing, or for signs that hardly anyone types
    r"[\ufffd¤¦¨¯¸ˆ˜Ÿ]|ƒ[^\s(']|‚(?![^‘’\n]{1,80}[‘’])",
    # Cyrillic, Greek and double-byte text: runs of accented letters, or words of nothing else
    r"([¡-ÿ])(?!\1{3})(?!.?.?[«»°²³·¼½¾×])[¡-ÿ]{3}",
    rf"(?<!{_LETTER})(?<!:){_ACCENTED}{{2,}}(?!{_LETTER})",
    rf"(?<![\w'’:-])(?![àÀèÈéÉáÁíÍóåÅøØ]){_ACCENTED}(?!{_LETTER}|['’])",
    r"(?<![^\s(])[àáÀÁå]\)",  # the letters of Cyrillic and Greek options
    r"(?!¹[¹²³])[‡†‰‹›™¶§¬¢£¥©®¹ª][À-ÿ¡-ª¬-º¼-¿ŠŒŽšœž]|[¡¿][ß-ÿ](?![a-z])|¡[À-Þ](?![A-Za-z ])",
    # Greek letters in a formula: beside an operator, or straight after a number
    rf"(?<!{_LETTER})(?![àøØ]){_ACCENTED}(?:[A-Za-z]?\d?|max|min) ?[=*×^_]",
    rf"(?:(?<=[=*×^])|(?<=[=*×^/] ))(?![øØÅ]){_ACCENTED}[A-Za-z]?(?!{_LETTER})",
    rf"(?<=\d)(?![èéØÅ]|ø\d){_ACCENTED}",
    rf"(?<=\d )(?:ø[CF]?(?! ?\d)|[æìÍ][A-Za-z]?|ñ)(?!{_LETTER})",
    rf"(?<!{_LETTER})(?:[ìùÙ]{_LETTER}|[ÄÆ][A-Zpvxt](?!{_LETTER}))",
    # Letters of the Central European, Mac and DOS code pages: signs and capitals within a word
    rf"(?<=[a-z{_LOWER}])(?![Ø])[{_UPPER}]",
    rf"(?<={_LETTER})(?:[¹¼¾¿¡¢£¥§‡†‰‹›¬„”™º][a-z{_LOWER}]|(?<!m)³[aeoóuyê¹]|ƒ)",
    r"(?<!\S)†[a-z]{3}|(?<=[a-z]{3})(?:—n\b|(?<=[aiy])³)",
    rf"(?<!\S)[¹³¼¾][a-z{_LOWER}]{{3}}|(?<=[a-z]{{3}})[¹¿¡]|(?<=\d)¡|(?<=\d )¡(?![^!\n]*!)",
    rf"[ìù](?!{_VOWEL}){_LETTER}|ø[íáì]|(?<=p)ø[ei]|ã[b-df-hj-np-rt-z]|õ(?!e)|ñ(?!{_VOWEL})",
    rf"(?<!{_VOWEL})[šžŠŽ](?!{_VOWEL})|(?<=\b[ms])ü\b|(?<=\b[cmk]m)ü\b",
    # Chinese: a sign beside a capital, with no Latin word about it
    rf"(?<!{_LETTER})[À-ÖÙ-ÿ][¡-©¬-¯¶¸¿]",
    r"¡[ª®¯°±]|‡[@-Z‘-•]",  # its quotation marks; circled numbers in Japanese
    # The Mac's Ω, π, ≈, ≤ and ≥, and the dot that DOS puts in N·m
    r"(?<=\d[kM])½|(?<=\d [kM])½|(?<=[ =(*/])¹(?: ?[=*/]|[a-z]\b)|(?<=\d)¹[a-z]\b",
    r"(?<=[\w)] )[Å²³](?= \d)|(?<=\d N)[úá]m|(?<=\d kN)[úá]m",
)
_NOT_WESTERN = re.compile(rf"(?=[^\0-\x7f])(?:{'|'.join(_OUT_OF_PLACE)})")

# What is in place in some texts only, and the sign that this text is not one of them.
_ENGLISH = r"(?s).*?\b(?:[Tt]he|[Ww]hat|[Ff]ind|with)\b"
_OUT_OF_CONTEXT = tuple(
    (re.compile(character), re.compile(context))
    for character, context in (
        ("[ðþýÐÞÝ]", r"(?s)(?!.*\b(?:og|við|það|hvað)\b)"),  # only Icelandic and Faroese have these
        (rf"\b(?:[a-z]{_LETTER}{{0,20}})?[šž]", ""),  # in Western text only names have these
        (r"(?<![\w'’-])[èÈéáÁíÍó](?![\w'’])", _ENGLISH),  # words elsewhere, but Greek in English
        (r"(?<=\d )½(?! ?[^\W\d])", r"(?is)(?!.*[¼¾]).*?resist"),  # the Mac's ohm again
    )
)


def sign_of_another_code_page(text: str) -> int | None:
    """The position of a character that Western text would not have there."""
    found = _NOT_WESTERN.search(text)
    for character, context in _OUT_OF_CONTEXT:
        if not found and (suspect := character.search(text)) and context.match(text):
            found = suspect
    return found.start() if found else None
