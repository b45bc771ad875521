"""A cell of ordinary Python, run and written out line by line: the engine of `%%working`."""

import ast
import io
import tokenize
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from heatbook.errors import RangeWarning
from heatbook.working.lines import Writer, Written, is_typeset
from heatbook.working.recording import Line, Loop, Names, record
from heatbook.working.steps import as_markdown


@dataclass
class Page:
    """Some lines of working, which a notebook displays as mathematics."""

    pieces: list[Written] = field(default_factory=list)

    @property
    def cautions(self) -> list[str]:
        return [caution for piece in self.pieces for caution in piece.cautions]

    def _repr_markdown_(self) -> str:
        text, after_low = "", False
        for piece in self.pieces:
            is_low = piece.brief and r"\frac" not in piece.markdown
            text += ("<br>\n" if is_low and after_low else "\n\n") + piece.markdown
            text += "".join(f"\n\n> **Caution.** {as_markdown(each)}" for each in piece.cautions)
            after_low = is_low and not piece.cautions
        return text.strip()

    def __repr__(self) -> str:
        lines = [[each.plain, *(f"Caution: {c}" for c in each.cautions)] for each in self.pieces]
        return "\n".join(line for each in lines for line in each if line)


def run(source: str, names: Names, show: Callable[[Page], object], filename: str = "<cell>") -> Any:
    """Run the cell among these names, pass its working to `show`, and return its last value.

    That value is None if the working has shown it. The lines above an error are still shown.

    >>> run("D = 0.02\\nP = 2 * D  # both edges", {}, print)
    D = 0.02
    P = 0.04  (both edges)
    """
    tree = ast.parse(source, filename)
    remarks, paragraphs = _comments(source)
    writer, page, last = Writer(tree, remarks), Page(), None

    def turn_page() -> None:
        if page.pieces:
            show(Page(page.pieces))
        page.pieces = []

    try:
        for statement in tree.body:
            above = [n for n in paragraphs if n < statement.lineno]
            page.pieces += [_paragraph(paragraphs.pop(n)) for n in above]
            if isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Call):
                turn_page()  # it may print, and what it prints belongs below the lines so far
            done: list[Line | Loop] = []
            with _range_warnings() as cautions:
                try:
                    record(statement, names, filename, done)
                finally:
                    for each in done:
                        line = each.statement.lineno
                        inside = [n for n in paragraphs if n < line]
                        page.pieces += [_paragraph(paragraphs.pop(n)) for n in inside]
                        page.pieces += writer.write(each)
                    # A loop repeats a caution with other numbers, and only its last pass counts.
                    if (
                        cautions := cautions[-1:]
                        if isinstance(done and done[0], Loop)
                        else cautions
                    ):
                        page.pieces.append(Written("", "", cautions=list(dict.fromkeys(cautions))))
            for n in [n for n in paragraphs if n <= (statement.end_lineno or 0)]:
                del paragraphs[n]  # in a function, or in a branch that was not taken
            last = None
            if isinstance(statement, ast.Expr) and isinstance(done[0], Line):
                value = done[0].values.get(statement.value)
                last = None if is_typeset(statement.value, value) else value
        page.pieces += map(_paragraph, paragraphs.values())
    finally:
        turn_page()
    return last


def _comments(source: str) -> tuple[dict[int, str], dict[int, str]]:
    """By their lines: the comments that follow code, and the runs of those that stand alone."""
    remarks: dict[int, str] = {}
    paragraphs: dict[int, str] = {}
    for token in tokenize.generate_tokens(io.StringIO(source).readline):
        if token.type == tokenize.COMMENT:
            line, text = token.start[0], token.string.lstrip("# ").rstrip()
            if not token.line.lstrip().startswith("#"):
                remarks[line] = text
            elif text:
                paragraphs[line] = f"{paragraphs.pop(line - 1, '')} {text}".strip()
    return remarks, paragraphs


def _paragraph(text: str) -> Written:
    """A comment on a line of its own. The words before its first colon are a heading."""
    heading, colon, rest = text.partition(":")
    markdown = f"**{as_markdown(heading)}:**{as_markdown(rest)}" if colon else as_markdown(text)
    return Written(markdown, text)


@contextmanager
def _range_warnings() -> Iterator[list[str]]:
    """Collects the warnings about a correlation's range, and lets any other through."""
    cautions: list[str] = []
    with warnings.catch_warnings():
        warnings.simplefilter("always", RangeWarning)
        show = warnings.showwarning

        def collect(message: Any, category: type[Warning], *where: Any) -> None:
            if issubclass(category, RangeWarning):
                cautions.append(str(message))
            else:
                show(message, category, *where)

        warnings.showwarning = collect  # type: ignore[assignment]
        yield cautions
