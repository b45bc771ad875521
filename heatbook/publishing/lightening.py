"""Spare a browser the work that the theme would give it as a page opens."""

import json
from pathlib import Path

from bs4 import BeautifulSoup

from heatbook.publishing import bundling, icons

# The theme puts these in every page: Sphinx's search, 1.5 MB of icons of which a few are used, and
# Bootstrap, whose one menu book.js opens.
_UNUSED = (
    "bootstrap.js",
    "searchtools.js",
    "language_data.js",
    "searchindex.js",
    "sphinx_highlight.js",
    "fontawesome.js",
)
# The theme does this only once the page is drawn, which makes the browser style it all again.
_CHOOSE_COLOURS = """{
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  dataset.theme = ["light", "dark"].includes(dataset.mode) ? dataset.mode : system;
}"""
# A font that comes late makes the browser lay the page out again. From a folder, it refuses this.
_PRELOAD = """if (location.protocol !== "file:") for (const href of %s) {
  const font = { rel: "preload", as: "font", crossOrigin: "", href };
  document.head.append(Object.assign(document.createElement("link"), font));
}"""
_MATHS = ("katex/fonts/KaTeX_Main-Regular.woff2", "katex/fonts/KaTeX_Math-Italic.woff2")
# Names and signs in code need no colour, and book.css itself keeps a step of working whole.
_NEEDLESS_SPANS = (
    ".highlight pre > :is(.n, .o, .p, .w), .cell_output span[style*=inline-block]:has(> .math)"
)
_BLOCK_EM = 8  # the usual height of a paragraph, a formula or a cell


def lighten(page: BeautifulSoup, path: Path, site: Path) -> None:
    """`page` is to be written at `path`."""
    _remove_unused(page)
    icons.draw(page)
    bundling.bundle(page, path, site)
    pictures = page.select("article img[height]:not([src^='data:'])")
    for picture in pictures[1:]:  # the first is usually in view
        picture["loading"] = "lazy"
    # book.css has a section laid out only when it is near, so until then it needs an estimate.
    for section in page.select("article > section > section"):
        blocks = section.select("section > :not(section, span)")
        section["style"] = f"contain-intrinsic-height: auto {_BLOCK_EM * len(blocks)}em"

    wanted = _MATHS if page.select_one(".math") else ()
    fonts = [bundling.address(site / "_static" / each, path) for each in wanted]
    page.select("head > script")[0].insert_after(
        page.new_tag("script", string=f"{_CHOOSE_COLOURS}\n{_PRELOAD % json.dumps(fonts)}"),
        page.new_tag("link", rel="icon", href="data:,"),  # or the browser asks the server for one
        # The page is drawn once, when it has all been read.
        page.new_tag("link", rel="expect", href="#hb-end", blocking="render"),
    )
    page.select("body")[0].append(page.new_tag("span", id="hb-end", hidden=""))


def _remove_unused(page: BeautifulSoup) -> None:
    for script in page.select("script[src]"):
        if str(script["src"]).partition("?")[0].endswith(_UNUSED):
            script.decompose()
    # These expect scripts that are not yet bundled, and set options that the site does not use.
    for tag in page.select("link[as=script], head > script:-soup-contains(DOCUMENTATION_OPTIONS)"):
        tag.decompose()
    for plain in page.select(_NEEDLESS_SPANS):
        plain.unwrap()


def stop_measuring(theme: Path) -> None:
    """The theme measures each output to make it a Tab stop, which lays out the whole page.

    Outputs wrap here, and a browser makes a Tab stop of anything else that scrolls.
    """
    measure = b"e.tabIndex=e.scrollWidth>e.clientWidth||e.scrollHeight>e.clientHeight?0:-1"
    theme.write_bytes(theme.read_bytes().replace(measure, b""))
