"""Slide metadata, so that `jupyter nbconvert --to slides` gives a deck that can be lectured from.

A heading starts a slide, and cells follow it until their estimated height fills the screen. The
code of a cell that draws is left out of the deck, and folded in JupyterLab.
Code whose output says it all is folded in the deck and on the site.
"""

import ast
import base64
import copy
import math
import re
import struct

from nbformat import NotebookNode

from heatbook.drawing.illustration import HEIGHT, OF_A_PROBLEM
from heatbook.drawing.magic import as_python

SLIDE_HEIGHT = 620  # pixels, of reveal.js's 700
_SCRAP = 170  # pixels: a heading and a sentence
# JupyterLab and GitHub drop a style from Markdown, and nbconvert keeps it. So the deck alone shows
# a picture without its code, fits 100 columns, and scrolls a slide taller than the screen.
DECK_STYLE = (
    "<style>.reveal :is(.celltag_picture .jp-Cell-inputWrapper, .jp-InputPrompt, .jp-OutputPrompt) "
    "{display: none} .reveal .jp-Cell {--jp-code-font-size: 15px; --jp-content-font-size1: 19px} "
    ".reveal .jp-Cell table {width: 100%; font-size: 16px} "
    ".reveal section:not(.stack) {max-height: 700px; overflow-y: auto}</style>"
)


def mark_folds(notebook: NotebookNode) -> None:
    """Tag each cell that shows its working, or that only compares results, as "folded"."""
    for cell in notebook.cells:
        _set_tag(cell, "folded", cell.cell_type == "code" and _output_says_it_all(cell.source))


def _output_says_it_all(source: str) -> bool:
    if as_python(source) != source:
        return True
    found = statements(source)
    return bool(found) and all(map(_is_comparison, found))


def _is_comparison(statement: ast.stmt) -> bool:
    match statement:
        case ast.Expr(ast.Call(ast.Attribute(ast.Name("hb"), "compare"))):
            return True
    return False


def statements(source: str) -> list[ast.stmt]:
    """Those of a cell that are not imports."""
    try:
        body = ast.parse(source).body
    except SyntaxError:  # a magic
        return []
    return [each for each in body if not isinstance(each, ast.Import | ast.ImportFrom)]


def _set_tag(cell: NotebookNode, tag: str, wanted: bool) -> None:
    tags = [each for each in cell.metadata.pop("tags", []) if each != tag]
    if tags := [*tags, tag] if wanted else tags:
        cell.metadata.tags = tags


def mark_slides(notebook: NotebookNode) -> None:
    last = notebook.cells[-1]
    last.source = re.sub(r"\s*<style>.*</style>$", "", last.source) + f"\n\n{DECK_STYLE}"
    mark_breaks(notebook)


def mark_breaks(notebook: NotebookNode) -> None:
    used, after_heading = 0.0, False
    for cell in notebook.cells:
        _set_tag(cell, "picture", draws(cell))
        cell.metadata.pop("jupyter", None)
        if draws(cell):
            cell.metadata.jupyter = {"source_hidden": True}  # JupyterLab shows its first line
        size = height(cell)
        if cell.cell_type == "code" and re.search(r"\.check\([^()]*\.\.\.", cell.source):
            kind, size = "skip", 0
        elif cell.cell_type == "markdown" and cell.source.startswith("#"):
            kind = "-" if after_heading and used < 200 and used + size <= SLIDE_HEIGHT else "slide"
        else:
            kind = "subslide" if used + size > SLIDE_HEIGHT and used > 100 else "-"
        after_heading = cell.cell_type == "markdown" and cell.source.startswith("#")
        used = used + size if kind in ("-", "skip") else size
        cell.metadata.slideshow = {"slide_type": kind}


def chosen_breaks(notebook: NotebookNode) -> set[str]:
    """The ids of the cells whose Slide Type is not the one that `mark_breaks` would give."""
    marked = copy.deepcopy(notebook)
    mark_breaks(marked)
    pairs = zip(notebook.cells, marked.cells, strict=True)
    return {cell.id for cell, usual in pairs if slide_type(cell) != slide_type(usual)}


def slide_type(cell: NotebookNode) -> str:
    return cell.metadata.get("slideshow", {}).get("slide_type", "-")


def join_scraps(notebook: NotebookNode, chosen: set[str]) -> None:
    """A slide of a sentence or two joins the rest of its section, unless the break was `chosen`."""
    deck: list[list[NotebookNode]] = []
    for cell in notebook.cells:
        if not deck or slide_type(cell) in ("slide", "subslide"):
            deck.append([])
        if slide_type(cell) not in ("skip", "notes"):
            deck[-1].append(cell)
    deck = list(filter(None, deck))
    for n, cells in enumerate(deck):
        if sum(map(height, cells)) < _SCRAP:
            # What opens a section belongs with the next slide, and a remark with the one before.
            for first, *_ in deck[n : n + 2]:
                if slide_type(first) == "subslide" and first.id not in chosen:
                    first.metadata.slideshow.slide_type = "-"
                    break


def height(cell: NotebookNode) -> float:
    """Roughly, in pixels."""
    if cell.cell_type != "code":
        return markdown_height(cell.source)
    total, is_folded = 0.0, "folded" in cell.metadata.get("tags", [])
    if not draws(cell):
        total = 30 if is_folded else 30 + 20 * len(cell.source.splitlines())
    for output in cell.outputs:
        data = output.get("data", {})
        if "image/png" in data:
            total += 20 + struct.unpack(">I", base64.b64decode(data["image/png"][:32])[20:24])[0]
        elif _is_explorer(data) or data.get("text/html", "").startswith("<img"):
            total += 450
        elif is_folded and "text/markdown" in data:
            total += sum(map(_step_height, data["text/markdown"].split("\n\n")))
        elif "text/markdown" in data:
            total += markdown_height(data["text/markdown"])
        elif "sr-only" not in data.get("text/html", ""):
            total += 10 + 20 * len(output.get("text", data.get("text/plain", "")).splitlines())
    return total


def markdown_height(text: str) -> float:
    total = 0.0
    closed = re.sub(r"(?s)<details><summary>(.*?)</summary>.*?</details>", r"\1", text)
    for block in closed.replace(DECK_STYLE, "").strip().split("\n\n"):
        if block.startswith("#"):
            total += 65
        elif block.startswith('<div class="hb-sketch">'):
            total += HEIGHT
        elif block.startswith("$$"):
            total += (85 if "frac" in block else 55) * (1 + block.count("\\\\"))
        elif block.startswith("|"):
            total += sum(14 + 24 * _lines(row) for row in block.splitlines()) - 14
        else:
            total += 18 + sum(27 * _lines(line) for line in block.splitlines())
    return total


def _step_height(step: str) -> float:
    """A step of working is a paragraph whose fractions are at full size."""
    step = re.sub(r"</?span[^>]*>", "", step)
    if step.startswith("$\\displaystyle") and "\\frac" in step:
        return 18 + 62 * _lines(step.replace(" ", ""))
    return markdown_height(step)


def _lines(text: str) -> int:
    shown = re.sub(r"\]\([^)]*\)|\\[a-zA-Z]+|\\.|[${}_^*]", "", text)
    return sum(math.ceil(len(line) / 95) for line in shown.split("<br>"))


def draws(cell: NotebookNode) -> bool:
    """The cell that poses a problem does not, even if the problem has a sketch."""
    outputs = cell.get("outputs", [])
    shown = [
        each.get("data", {}) for each in outputs if OF_A_PROBLEM not in each.get("metadata", {})
    ]
    return any("image/png" in data or _is_explorer(data) for data in shown)


def _is_explorer(data: dict[str, str]) -> bool:
    """As a static page has it."""
    return data.get("text/html", "").startswith('<div class="hb-explorer')
