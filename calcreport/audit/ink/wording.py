"""Text as it is compared: with none of what depends on how it was laid out."""

import re
import unicodedata

_UNSEEN = re.compile("[\\s_^\u00ad\u200b-\u200f\u2060\ufeff]")
_NUMBER = re.compile(r"−?[0-9]+(?:,[0-9]+)?")
_MEASURE = re.compile(r"\W*[0-9]+,[0-9·^−]+\W*")
_WORD = re.compile(r"[^\s_^]+")
_LONG_WORD = 9  # a name of this length may be broken anywhere, to fit its column


def squeezed(text: str) -> str:
    return unicodedata.normalize("NFD", _UNSEEN.sub("", text))


def keeps_numbers_whole(shown: str, text: str) -> bool:
    """`shown` has the characters of `text`, with a space at every gap. No number may be parted, nor two joined."""
    if _NUMBER.findall(shown) == _NUMBER.findall(text):
        return True
    pattern, after_digit = "", False
    for whole in text.split():
        is_name = len(whole) >= _LONG_WORD and not _MEASURE.fullmatch(whole)
        for word in map(squeezed, _WORD.findall(whole)):
            pieces = list(word) if is_name else re.findall(f"{_NUMBER.pattern}|.", word)
            gap = " +" if after_digit and word[:1].isdigit() and not is_name else " *"
            pattern += gap + " *".join(map(re.escape, pieces))
            after_digit = word[-1:].isdigit()
    return re.fullmatch(pattern, " ".join(map(squeezed, _WORD.findall(shown)))) is not None
