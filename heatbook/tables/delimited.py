"""Text tables: finds the encoding and the separator, and leaves the parsing to `csv`."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator

from heatbook.errors import InputError
from heatbook.tables.table import Row, Table, collect

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# The earlier wins a tie, since a comma is the likeliest to be part of a cell.
_SEPARATORS = "\t;|,"
_ENDING = re.compile(r"\r\n|\n|\r")
_FIGURE = re.compile(r"\s*[-+−]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?(?:\s*[^\d\s;|,][^\t;|,]*)?\s*")


def parse_delimited(data: bytes, name: str, headed: bool) -> Table:
    text, encoding, bom = _decode(data, name)
    declared = re.match(r'(?i)"?sep=([\t;|,])"?(?:\r\n|\n|\r)', text)
    if declared:
        body, separator = text[declared.end() :], declared[1]
    else:
        body, separator = text, _heading_separator(text) if headed else _separator(text)
    return Table(
        name,
        collect(_rows(body, separator, name, first=2 if declared else 1), name),
        encoding=encoding,
        bom=bom,
        separator=separator,
        text=text,
    )


def _decode(data: bytes, name: str) -> tuple[str, str, bytes]:
    bom = next((mark for mark in _MARKS if data.startswith(mark)), b"")
    data = data.removeprefix(bom)
    even, odd = data[:1000:2].count(0), data[1:1000:2].count(0)
    if bom:
        encodings = [_MARKS[bom]]
    elif abs(odd - even) > len(data[:1000]) / 4:  # in UTF-16, every other byte of a digit is zero
        encodings = ["utf-16-le" if odd > even else "utf-16-be"]
    else:
        encodings = ["utf-8", "cp1252"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            before = data[: error.start].decode(encoding, "replace")
            continue
        control = re.search(r"[\x00-\x08\x0e-\x1f]", text)
        if not control and not text.startswith("%PDF"):
            return text, encoding, bom
        before = text[: control.start() if control else 0]
    raise InputError(
        f"{name}, line {len(_ENDING.findall(before)) + 1}: this is not text in UTF-8, UTF-16 or "
        "Windows-1252. The file is damaged or of another kind. Save the table as CSV or xlsx."
    )


def _heading_separator(text: str) -> str:
    """The one that splits the first line most, whatever dates and prose the rows hold."""
    unquoted = re.sub(r'"[^"]*"', "", text[:100_000].lstrip("\r\n"))
    return max(_SEPARATORS, key=_ENDING.split(unquoted, 1)[0].count)


def _separator(text: str) -> str:
    """The one that most lines vote for. `csv.Sniffer` is misled by titles and decimal commas."""
    lines = [line[:5000] for line in _ENDING.split(text, 1000)[:1000] if line.strip()]
    with_figures: Counter[str] = Counter()
    without: Counter[str] = Counter()
    for line in lines:
        splits = {each: next(csv.reader([line], delimiter=each)) for each in _SEPARATORS}
        figures = {
            each: sum(bool(_FIGURE.fullmatch(cell)) for cell in cells)
            for each, cells in splits.items()
            if len(cells) > 1
        }
        if any(figures.values()):
            with_figures[max(figures, key=figures.__getitem__)] += 1
        elif figures:
            without[max(figures, key=lambda each: len(splits[each]))] += 1
    votes = with_figures or without
    if not votes:
        return ","
    best = max(_SEPARATORS, key=lambda each: (votes[each], without[each]))
    with_commas = [line for line in lines if "," in line]
    if best == "," and all(re.fullmatch(r"\s*-?[\d.]+,\d+\s*", line) for line in with_commas):
        # Under a heading with no comma, these are one column of decimal commas.
        return ";" if "," not in lines[0] else ","
    return best


def _rows(text: str, separator: str, name: str, first: int) -> Iterator[Row]:
    # Strict, because an unclosed quote would otherwise swallow the rest of the file.
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True)
    line = first
    try:
        for cells in reader:
            yield Row(line, tuple(cells))
            line = first + reader.line_num
    except csv.Error as error:
        trouble = "a quotation mark is not closed, or has text after it. Mend the line"
        if "limit" in str(error):
            trouble = (
                f"a cell passes the limit of {csv.field_size_limit():,} characters. "
                "Look for a quotation mark that is not closed"
            )
        raise InputError(f"{name}, line {line}: {trouble}.") from None
