"""The folder is the course: its lessons, and links that follow them when they are renamed."""

import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from urllib.parse import quote, unquote

from heatbook.stored.answers import code_of, load, objects, source_of
from heatbook.stored.calls import sets_homework

ORIGIN_KEY = "heatbook_lesson"
"""In a notebook's metadata: the name of the file as it came, by which other notebooks link it."""

LAST_LESSON = (
    "This is the last lesson. The map of the course shows where to go for a given problem."
)
NEIGHBOURS = rf"(?:{re.escape(LAST_LESSON)}\n\n)?(?:Previous|Next): \[.*\.ipynb\)"

_SPARE = re.compile(r"^Untitled\d*$|-Copy\d+$| \(earlier \d+\)$")
_LINK = re.compile(
    r"\[(?P<text>[^\[\]\n]*)\]\((?P<file>[^()<>:#\s]+\.ipynb)(?P<heading>#(?:[^()\s]|\(\S*?\))*)?\)"
)
_ROW_OF_A_LESSON = re.compile(r"(?m)^\| \[[^|\n]*\]\(([^)/:]+\.ipynb)\) \|.*\n?")


@dataclass(frozen=True)
class Page:
    """A notebook, with its first heading. `origin` is None for one that is not heatbook's."""

    path: Path
    title: str
    origin: str | None
    is_homework: bool

    @property
    def link(self) -> str:
        text = re.sub(r"[][]", "", self.title)
        return f"[{text}]({quote(self.path.name)})"


def notebooks_in(folder: Path) -> list[Path]:
    found = (path for path in folder.glob("*.ipynb") if not path.name.startswith("."))
    return sorted(found, key=lambda path: path.stem.lower())


def lessons_in(folder: Path) -> list[Page]:
    """In the order of their names, without homework, and without copies that Jupyter has named."""
    pages = (page(path) for path in notebooks_in(folder) if not _SPARE.search(path.stem))
    return [each for each in pages if each and not each.is_homework]


def page(path: Path) -> Page | None:
    return _read(path, path.stat().st_mtime_ns) if path.is_file() else None


@lru_cache(maxsize=512)
def _read(path: Path, _modified: int) -> Page | None:
    if (notebook := load(path)) is None:
        return None
    prose = (each for each in objects(notebook["cells"]) if each.get("cell_type") == "markdown")
    heading = re.search(r"(?m)^# (.+)", "\n".join(map(source_of, prose)))
    origin = next((each.get(ORIGIN_KEY) for each in objects([notebook.get("metadata")])), None)
    return Page(
        path,
        heading[1].strip() if heading else path.stem,
        origin if isinstance(origin, str) else None,
        sets_homework(code_of(notebook)),
    )


def neighbours(lessons: list[Page], n: int) -> str:
    """The lines that end lesson n."""
    links = [f"Previous: {lessons[n - 1].link}"] if n else []
    if n + 1 < len(lessons):
        return " · ".join([*links, f"Next: {lessons[n + 1].link}"])
    return f"{LAST_LESSON}\n\n{links[0]} · Course map: {lessons[0].link}" if links else ""


def with_live_links(markdown: str, notebook: Path) -> str:
    """A cell of this notebook, with its links to notebooks as the folder has them today.

    A link to a lesson that was renamed has the new name. One to a lesson that was dropped is plain
    text, and its row in a table of lessons is left out.
    """
    if ".ipynb" not in markdown:
        return markdown

    def row(found: re.Match[str]) -> str:
        return found[0] if _present_name(found[1], notebook) else ""

    def link(found: re.Match[str]) -> str:
        name = _present_name(found["file"], notebook)
        return f"[{found['text']}]({name}{found['heading'] or ''})" if name else found["text"]

    def ending(_: re.Match[str]) -> str:
        lessons = lessons_in(notebook.parent)
        places = [n for n, each in enumerate(lessons) if each.path == notebook]
        return neighbours(lessons, places[0]) if places else ""

    markdown = re.sub(rf"(?m)^{NEIGHBOURS}$", ending, markdown)
    return _LINK.sub(link, _ROW_OF_A_LESSON.sub(row, markdown))


def _present_name(link: str, notebook: Path) -> str | None:
    target = notebook.parent / unquote(link)
    if target.is_file():
        return link
    renamed = (each for each in lessons_in(target.parent) if each.origin == target.name)
    folder = link[: link.rfind("/") + 1]
    return next((folder + quote(each.path.name) for each in renamed), None)
