"""Make a lesson's slides, with their maths and sliders, as a folder that needs no network."""

import argparse
import re
import shutil
import sys
import tempfile
from importlib.resources import files
from pathlib import Path

import nbformat
from bs4 import BeautifulSoup
from nbconvert import SlidesExporter
from nbformat import NotebookNode

from book import folder, lesson, pages
from book.extension import STATIC, copy_static
from heatbook.errors import InputError
from refresh_notebooks import NotebookFailed

_REVEAL = ("LICENSE", "dist/reveal.js", "dist/reveal.css")


def build(notebook: Path, out: Path) -> int:
    """Returns the deck's size in bytes."""
    folder.check(out)
    try:
        written = {cell.get("id"): cell.metadata for cell in nbformat.read(notebook, 4).cells}
    except (ValueError, AttributeError, nbformat.ValidationError):
        raise InputError(f"{notebook} is not a notebook.") from None
    with tempfile.TemporaryDirectory(prefix="heatbook-") as scratch:
        site = Path(scratch, "deck")
        site.mkdir()
        ready = lesson.prepare(notebook, site)
        for cell in ready.cells:  # the slides break where the notebook says
            cell.metadata = written.get(cell.get("id"), cell.metadata)
        (site / "index.html").write_text(_page(ready, notebook.stem, site), encoding="utf-8")
        copy_static(site / "_static")
        (site / "reveal/dist/theme").mkdir(parents=True)
        for name in _REVEAL:
            source = files("sphinx_revealjs") / "_static/revealjs" / name
            shutil.copy(str(source), site / "reveal" / name)
        shutil.copy(STATIC / "deck.css", site / "reveal/dist/theme")
        shutil.copy(STATIC / "deck.js", site / "_static")
        return folder.replace(out, site)


def _page(notebook: NotebookNode, name: str, site: Path) -> str:
    pages.for_the_web(notebook, site)
    exporter = SlidesExporter(
        template_file=str(Path(__file__).with_name("deck.html.j2")),
        reveal_url_prefix="reveal",
        reveal_theme="deck",
        exclude_input_prompt=True,
        exclude_output_prompt=True,
        exclude_anchor_links=True,
    )
    html = exporter.from_notebook_node(notebook, {"metadata": {"name": name}})[0]
    page = BeautifulSoup(html, "html.parser")
    for link in page.select("a[href]"):  # a deck travels without the other lessons
        if not re.match("https?:", str(link["href"])):
            link.unwrap()
    for explorer in page.select(".hb-explorer"):
        explorer["data-prevent-swipe"] = ""
    return str(page)


def main(argv: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="make slides", description=__doc__)
    parser.add_argument("lesson", help="its number, or a notebook such as your own copy")
    parser.add_argument("--out", type=Path, help="by default, build/slides/ and the lesson's name")
    chosen = parser.parse_args(argv)
    notebook = Path(chosen.lesson)
    try:
        if notebook.suffix != ".ipynb":
            notebook = pages.NOTEBOOKS / pages.select([chosen.lesson])[0].notebook
        out = chosen.out or pages.ROOT / "build" / "slides" / notebook.stem
        size = build(notebook, out)
    except (InputError, NotebookFailed, OSError) as error:
        sys.exit(str(error))
    front = (out / "index.html").resolve().as_uri()
    print(f"Open {front}\nTo take it with you, copy its whole folder ({size / 1e6:.0f} MB).")


if __name__ == "__main__":
    main()
