"""Splits TPTP text into statements.

It shares no code with pride's parser, whose faults scrambling could otherwise hide.
"""

import codecs
import re
import string
from pathlib import Path

QUOTED = r"'[^'\\]*(?:\\.[^'\\]*)*'" + r'|"[^"\\]*(?:\\.[^"\\]*)*"'
_COMMENT = re.compile(rf"({QUOTED})|%[^\r\n]*|/\*.*?\*/", re.DOTALL)
_LANDMARK = re.compile(rf"""{QUOTED}|(?P<end>\)\s*\.)|(?P<stray>['"])""", re.ASCII)


class NotTptp(Exception):
    pass


def bytes_as_text(path: Path) -> str:
    """One character for each byte of UTF-8, so that any bytes come through unchanged."""
    content = path.read_bytes()
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        content = content.decode("utf-16", errors="replace").encode()
    return content.removeprefix(codecs.BOM_UTF8).decode("latin-1")


def statements_of(text: str) -> list[str]:
    """Without their comments."""
    text = _COMMENT.sub(lambda found: found[1] or " ", text)
    statements, end = [], 0
    for found in _LANDMARK.finditer(text):
        if found["stray"]:
            raise NotTptp
        if found["end"]:
            statements.append(text[end:found.end()].lstrip(string.whitespace))
            end = found.end()
    if text[end:].strip(string.whitespace):
        raise NotTptp
    return statements
