"""Prints the tokens of Python's standard library.

Each line is JSON: a path, its text, and "class start end" for each token, in UTF-16 offsets.
The tokens are null for a file in which tokenize finds an error.
"""
import io
import itertools
import json
import keyword
import sysconfig
import tokenize
from pathlib import Path


def utf16_length(text):
    return len(text) if text.isascii() else len(text.encode("utf-16-le", "surrogatepass")) // 2


def pieces(text):
    lines = io.StringIO(text).readlines()
    starts = [0, *itertools.accumulate(map(utf16_length, lines))]

    def offset(row, column):
        return starts[-1] if row > len(lines) else starts[row - 1] + utf16_length(lines[row - 1][:column])

    open_strings = []
    for token in tokenize.generate_tokens(io.StringIO(text).readline):
        kind, start = tokenize.tok_name[token.type], token.start
        # Since 3.12 a stray character such as the euro sign comes as a name.
        if kind == "ERRORTOKEN" or (kind == "NAME" and not token.string.isidentifier()):
            raise SyntaxError(token)
        # Since 3.12 an f-string comes in parts.
        if kind.endswith("STRING_START"):
            open_strings.append(start)
        elif kind.endswith("STRING_END"):
            kind, start = "STRING", open_strings.pop()
        if open_strings or kind in ("NL", "ENDMARKER"):
            continue
        if kind == "NAME" and keyword.iskeyword(token.string):
            kind = "KEYWORD"
        if kind == "INDENT":
            start = token.end
        yield f"{kind.title()} {offset(*start)} {offset(*token.end)}"


def record(path):
    try:
        data = path.read_bytes()
        text = data.decode(tokenize.detect_encoding(io.BytesIO(data).readline)[0])
        return [str(path), text, " ".join(pieces(text))]
    except (SyntaxError, UnicodeError, tokenize.TokenError):
        return [str(path), None, None]


for path in sorted(Path(sysconfig.get_path("stdlib")).rglob("*.py")):
    if "site-packages" not in path.parts:
        print(json.dumps(record(path)))
