"""Run a lesson, and turn what needs a kernel into what a static page can show."""

import shutil
from pathlib import Path

import nbformat
from IPython import get_ipython
from IPython.display import display
from nbformat import NotebookNode

from book import exercises, frames
from heatbook.drawing.explorers import Explorer
from refresh_notebooks import clean, execute

_HERE = Path(__file__).resolve().parent
STATIC = [
    frames.SCREEN.with_suffix(".css"),
    _HERE / "static" / "explorer.css",
    _HERE / "static" / "explorer.js",
]

# Predictions that move two sliders of an explorer too large for every combination. By lesson and
# function, this is where the prediction puts the first, and it stays there while the second moves.
KEPT: dict[str, dict[str, frames.Kept]] = {
    "01-convection-and-dimensionless-groups": {"forced_or_free": {"size": "0.01 m"}},
    "08-turbulent-tube-flow": {"moody": {"rough": "0.01"}, "spread": {"Re": "10⁶"}},
    "11-effectiveness-ntu": {"chart": {"Cr": "1"}, "along": {"L": "400 m"}},
    "15-cooling-and-fins": {"cooling_plate": {"Bi": "0.1"}},
}


def prepare(notebook: Path, site: Path) -> NotebookNode:
    """The executed lesson, for a page at the root of `site`, where its frames are written.

    A cell that fails raises `refresh_notebooks.NotebookFailed`.
    """
    lesson = nbformat.read(notebook, as_version=4)
    shutil.rmtree(site / "frames" / notebook.stem, ignore_errors=True)
    setup = (
        f"__import__('sys').path.append({str(_HERE.parent)!r})\n"
        "__import__('book.lesson').lesson.publish_explorers"
        f"({str(site.resolve())!r}, {notebook.stem!r})"
    )
    lesson.cells.insert(0, nbformat.v4.new_code_cell(setup))
    execute(lesson, notebook.parent)
    lesson.cells = exercises.on_paper(lesson.cells[1:])
    clean(lesson)
    return lesson


def publish_explorers(site: str, stem: str) -> None:
    """In the lesson's kernel: an explorer draws its frames as it is shown, before later cells."""

    def show(explorer: Explorer) -> None:
        kept = KEPT.get(stem, {}).get(explorer.function.__name__, {})
        html = frames.publish(explorer, Path(site), f"frames/{stem}", kept)
        display({"text/html": html}, raw=True)

    get_ipython().display_formatter.ipython_display_formatter.for_type(Explorer, show)
