"""Lay out what Sphinx reads: the README as the front page, the lessons beside it, and docs/."""

import base64
import hashlib
import json
import re
import shutil
import struct
from html import escape
from importlib import import_module
from itertools import groupby
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from heatbook.errors import InputError
from heatbook.exercises.record import MIME_TYPE
from heatbook.lessons import Lesson, course
from links import broken_links

ROOT = Path(__file__).resolve().parents[2]
NOTEBOOKS = ROOT / "notebooks"
README = ROOT / "README.md"
BINDER_LINKS = "binder.json"

_NOTICE = (
    "On this page the sliders work, but the code has already run. "
    "To run a cell or check an answer, {}."
)


def select(names: list[str]) -> list[Lesson]:
    """The lessons named by number, name or path, in the course's order; with no names, all."""
    known = {key: each for each in course() for key in (each.name, each.name.partition("-")[0])}
    for name in names:
        if Path(name).stem not in known:
            numbers = ", ".join(key for key in known if "-" not in key)
            raise InputError(f'There is no lesson "{name}". The lessons are {numbers}.')
    wanted = {known[Path(name).stem] for name in names}
    return [each for each in course() if each in wanted or not names]


def notebook_paths() -> list[str]:
    """Of the lessons and the homework, within the repository."""
    found = [*NOTEBOOKS.glob("*.ipynb"), *NOTEBOOKS.glob("homework/*.ipynb")]
    return [path.relative_to(ROOT).as_posix() for path in found]


def check_links(lessons: list[Lesson]) -> None:
    """A link to a file that has no page becomes plain text, which must not hide a broken one."""
    paths = [README, *ROOT.glob("docs/*.md"), *(NOTEBOOKS / each.notebook for each in lessons)]
    if broken := [f"{path.name}: {link}" for path in paths for link in broken_links(path, ROOT)]:
        raise InputError("\n".join(["These links are broken:", *broken]))


def write(
    lessons: dict[Lesson, NotebookNode], binder: dict[str, str], source: Path, site: Path
) -> None:
    """`binder` gives each notebook's address there by its path, or is empty."""
    shutil.copytree(ROOT / "docs", source / "docs", ignore=shutil.ignore_patterns(".*"))
    (source / BINDER_LINKS).write_text(json.dumps(binder), encoding="utf-8")
    (source / "index.md").write_text(_front(list(lessons)), encoding="utf-8")
    for each, notebook in lessons.items():
        adapt(notebook, binder.get(f"notebooks/{each.notebook}"), site)
        nbformat.write(notebook, source / each.notebook)


def for_the_web(notebook: NotebookNode, site: Path) -> None:
    """Fold the drawing code and write the pictures into the site."""
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = re.sub(r"<style>.*</style>", "", cell.source)  # the slides' own
        elif cell.cell_type == "code":
            if "picture" in cell.metadata.get("tags", []):
                cell.metadata.tags.append("hide-input")
            cell.outputs = [_shown(each, site) for each in cell.outputs if not _repeats_alt(each)]


def adapt(notebook: NotebookNode, binder: str | None, site: Path) -> None:
    """Make it a page of the book, with a notice under its title."""
    for_the_web(notebook, site)
    where = "open this lesson in JupyterLab, as the [front page](../README.md) explains"
    if binder:
        where = f"[open this lesson on Binder](<{binder}>)"
    first = next(cell for cell in notebook.cells if cell.cell_type == "markdown")
    first.source = _under_title(first.source, _NOTICE.format(where))


def _under_title(text: str, notice: str) -> str:
    box = f'\n\n<div class="hb-notice" role="note">\n\n{notice}\n\n</div>\n'
    return re.sub(r"(?m)^# .*", lambda title: title[0] + box, text, count=1)


def _repeats_alt(output: NotebookNode) -> bool:
    """JupyterLab shows no alternative text, so a hidden line follows each picture there."""
    html = output.get("data", {}).get("text/html", "")
    return bool(re.fullmatch(r'<span class="sr-only"[^>]*>[^<]*</span>', html))


def _shown(output: NotebookNode, site: Path) -> NotebookNode:
    """A picture becomes HTML, since myst-nb would drop its alternative text."""
    if "data" not in output:
        return output
    if "image/png" not in output.data:
        output.data = {kind: text for kind, text in output.data.items() if kind != MIME_TYPE}
        return output
    png = base64.b64decode(output.data["image/png"])
    path = f"pictures/{hashlib.sha256(png).hexdigest()[:16]}.png"
    (site / "pictures").mkdir(exist_ok=True)
    (site / path).write_bytes(png)
    width, height = struct.unpack(">II", png[16:24])
    alt = output.metadata.get("image/png", {}).get("alt") or output.data.get("text/plain", "")
    html = f'<img src="{path}" width="{width}" height="{height}" alt="{escape(alt)}">'
    return nbformat.v4.new_output("display_data", {"text/html": html})


def _front(lessons: list[Lesson]) -> str:
    readme = README.read_text(encoding="utf-8")
    notice = (
        "This is the web edition. Its lessons and their sliders need nothing installed: "
        f"[start reading](notebooks/{lessons[0].notebook})."
    )
    parts = [(part, [each.name for each in group]) for part, group in groupby(lessons, _part)]
    # The manual keeps the order of the README's table, which is the last mention of each page.
    docs = [f"docs/{path.name}" for path in sorted(ROOT.glob("docs/*.md"))]
    docs.sort(key=lambda name: readme.rfind(f"({name})") % len(readme))
    trees = [_toctree(caption, names) for caption, names in [*parts, ("Manual", docs)]]
    return "\n\n".join([_under_title(readme, notice), *trees])


def _part(lesson: Lesson) -> str:
    return getattr(import_module(f"heatbook.course.{lesson.folder}"), "PART", "")


def _toctree(caption: str, names: list[str]) -> str:
    options = [":hidden:", f":caption: {json.dumps(caption)}"] if caption else [":hidden:"]
    return "\n".join(["```{toctree}", *options, "", *names, "```"])
