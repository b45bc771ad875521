"""What Sphinx must be taught: the repository's links, and the files that a page loads."""

import json
import posixpath
import re
import shutil
from importlib.resources import files
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.osutil import relative_uri

from book import lesson
from book.pages import BINDER_LINKS

STATIC = Path(__file__).parent / "static"
_UNUSED_MATHJAX = shutil.ignore_patterns("SVG", "localization", "a11y")


def _origin(docname: str) -> str:
    """The file of the repository that a page is made from."""
    if docname == "index":
        return "README.md"
    return f"{docname}.md" if docname.startswith("docs/") else f"notebooks/{docname}.ipynb"


def _add_anchors(app: Sphinx, doctree: nodes.document) -> None:
    """Links name a heading as JupyterLab does in a notebook, and as GitHub does elsewhere."""
    in_notebook = _origin(app.env.docname).endswith(".ipynb")
    for section in doctree.findall(nodes.section):
        title = section[0].astext()
        anchor = (title if in_notebook else re.sub(r"[^\w -]", "", title.lower())).replace(" ", "-")
        if anchor not in doctree.ids:
            section["ids"].append(anchor)
            doctree.ids[anchor] = section


def _relink(app: Sphinx, doctree: nodes.document) -> None:
    """A link to a file leads to its page, or else to Binder, or else becomes plain text."""
    here = app.env.docname
    pages = {_origin(name): name for name in app.env.found_docs}
    binder = json.loads((app.srcdir / BINDER_LINKS).read_bytes())
    for link in list(doctree.findall(nodes.reference)):
        url = urlsplit(link.get("refuri", ""))
        if url.scheme or url.netloc or not url.path:
            continue
        folder = posixpath.dirname(_origin(here))
        target = posixpath.normpath(posixpath.join(folder, unquote(url.path)))
        if target in pages:
            page = relative_uri(f"{here}.html", f"{pages[target]}.html")
            link["refuri"] = url._replace(path=page).geturl() or "#"
        elif target in binder:
            link["refuri"] = binder[target]
        else:
            link.replace_self(link.children)


def _add_explorers(app: Sphinx, page: str, template: str, context: Any, doctree: Any) -> None:
    if doctree and _origin(page).endswith(".ipynb"):
        for path in lesson.STATIC:
            if path.suffix == ".css":
                app.add_css_file(path.name)
        app.add_js_file("explorer.js", loading_method="defer")


def copy_static(static: Path) -> None:
    mathjax = str(files("jupyter_server_mathjax") / "static")
    shutil.copytree(mathjax, static / "mathjax", ignore=_UNUSED_MATHJAX)
    for path in [STATIC / "book.css", STATIC / "maths.js", *lesson.STATIC]:
        shutil.copy(path, static)


def setup(app: Sphinx) -> None:
    app.set_html_assets_policy("always")  # Sphinx cannot see the maths in a page's raw HTML
    app.add_js_file("maths.js", priority=100)
    app.add_css_file("book.css", priority=900)
    app.connect("builder-inited", lambda app: copy_static(app.outdir / "_static"))
    app.connect("doctree-read", _add_anchors)
    app.connect("doctree-read", _relink)
    app.connect("html-page-context", _add_explorers)
