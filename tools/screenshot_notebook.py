"""Run a notebook in real JupyterLab and photograph it from top to bottom.

The notebook itself is not changed. The exit status is 1 if the page shows an error output,
a widget error or a MathJax error; the pictures are written all the same.
"""

import argparse
import re
import shutil
import signal
import sys
import tempfile
from pathlib import Path

import nbformat

from course_index import NOTEBOOKS
from heatbook.publishing.running import METADATA
from lab_driver import Notebook, browser_page
from lab_server import lab_server

OVERLAP = 60  # pixels shared by consecutive pages, so that no line is only ever seen cut in half


def photograph(
    path: Path, out_dir: Path, size: tuple[int, int], dark: bool
) -> tuple[list[Path], list[str]]:
    """Return the pages written and the problems seen."""
    settings = {
        # Draw every cell, not only those on screen, so that the page has its true height.
        "@jupyterlab/notebook-extension:tracker": {"windowingMode": "none", "scrollPastEnd": False},
        "@jupyterlab/apputils-extension:themes": {
            "theme": "JupyterLab Dark" if dark else "JupyterLab Light"
        },
    }
    with tempfile.TemporaryDirectory(prefix="heatbook-screenshot-") as folder:
        copy = nbformat.read(path, as_version=4)
        # A draft that names no kernel would stop at the "Select Kernel" dialog.
        copy.metadata = nbformat.from_dict(METADATA)
        name = path.name
        if path.resolve().is_relative_to(NOTEBOOKS):  # a link shows only if its target is there
            shutil.copytree(NOTEBOOKS, folder, dirs_exist_ok=True)
            name = path.resolve().relative_to(NOTEBOOKS).as_posix()
        nbformat.write(copy, Path(folder, name))
        with lab_server(folder, settings=settings) as server, browser_page(*size) as page:
            notebook = Notebook(page, server, name)
            notebook.close_side_bar()
            notebook.run_all()
            notebook.wait_until_drawn()
            return write_pages(notebook, out_dir, path.stem), notebook.problems()


def write_pages(notebook: Notebook, out_dir: Path, stem: str) -> list[Path]:
    out_dir.mkdir(parents=True, exist_ok=True)
    for stale in out_dir.iterdir():
        if re.fullmatch(rf"{re.escape(stem)}-\d\d\.png", stale.name):
            stale.unlink()
    scroller = notebook.area.locator(".jp-WindowedPanel-outer")
    pages: list[Path] = []
    top = 0
    while True:
        scroller.evaluate("(node, top) => { node.scrollTop = top }", top)
        notebook.wait_until_drawn()
        pages.append(out_dir / f"{stem}-{len(pages) + 1:02d}.png")
        notebook.page.screenshot(path=pages[-1])
        visible, total = scroller.evaluate("node => [node.clientHeight, node.scrollHeight]")
        if top + visible >= total:
            return pages
        top += visible - OVERLAP


def window_size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"(\d+)x(\d+)", text)
    if not match or min(int(match[1]), int(match[2])) < 300:
        raise argparse.ArgumentTypeError("give WIDTHxHEIGHT, each at least 300, such as 1280x720")
    return int(match[1]), int(match[2])


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebook", type=Path)
    parser.add_argument("out_dir", type=Path)
    parser.add_argument(
        "--size", type=window_size, default="1280x1800", help="of each page (default: %(default)s)"
    )
    parser.add_argument("--dark", action="store_true", help="use JupyterLab's dark theme")
    args = parser.parse_args(argv)
    if not args.notebook.is_file():
        parser.error(f"there is no notebook at {args.notebook}")
    pages, problems = photograph(args.notebook, args.out_dir, args.size, args.dark)
    print(*pages, sep="\n")
    for problem in problems:
        print(problem, file=sys.stderr)
    return 1 if problems else 0


if __name__ == "__main__":
    # Unwind on SIGTERM as on Ctrl-C, so that the server and its kernel are not left running.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    sys.exit(main())
