"""An explorer without a kernel: which frames it gets, their files, and the HTML that shows them.

`static/explorer.js` is the browser's end.
"""

import contextlib
import hashlib
import io
import itertools
import json
import math
from collections.abc import Mapping
from html import escape
from pathlib import Path

from PIL import Image

from heatbook.drawing import screen
from heatbook.drawing.controls import Choice, Control, as_html
from heatbook.drawing.explorers import Explorer
from heatbook.drawing.screen import Position

SCREEN = Path(screen.__file__).with_suffix(".js")
SMALL = 300  # positions, up to which every combination is drawn
_LARGEST_EXACT = 40_000  # bytes; a larger picture is a smooth field, where a slight loss is unseen

Controls = Mapping[str, Control]
Kept = Mapping[str, str]  # by slider, a text at which it can stay while another slider moves


def positions(controls: Controls, kept: Kept) -> list[Position]:
    """Every combination if that is small, or else each slider alone under every choice of menu."""
    for name, text in kept.items():
        if name not in controls or text not in controls[name].options:
            raise ValueError(f'The explorer has no control {name} that stops at "{text}".')
    if _count(controls) <= SMALL:
        return list(itertools.product(*(control.options for control in controls.values())))

    found: list[Position] = []
    for moving, stays in itertools.product(controls, ({}, kept)):
        ranges = (
            control.options
            if name == moving or isinstance(control, Choice)
            else [stays.get(name, control.start)]
            for name, control in controls.items()
        )
        found += itertools.product(*ranges)
    return list(dict.fromkeys(found))


def _count(controls: Controls) -> int:
    return math.prod(len(control.options) for control in controls.values())


def publish(explorer: Explorer, site: Path, folder: str, kept: Kept) -> str:
    """Draw the frames into `folder` of the site, and give the HTML for a page at its root."""
    controls, directory = explorer._offered, site / folder
    directory.mkdir(parents=True, exist_ok=True)
    _write_screen(directory)

    frames, files = {}, {}
    for at in positions(controls, kept):
        with contextlib.redirect_stdout(io.StringIO()):
            frame = explorer.frame(at)
        if (digest := hashlib.sha256(frame.png).digest()) not in files:
            files[digest] = _store(directory, _webp(frame.png), ".webp")
        frames[at] = files[digest], frame.caption

    stops = [{text: str(n) for n, text in enumerate(c.options)} for c in controls.values()]
    listed = {
        "labels": [list(control.options) for control in controls.values()],
        "frames": {",".join(map(dict.__getitem__, stops, at)): frames[at] for at in frames},
    }
    # A script and not JSON, since a page opened from a disk may not fetch.
    script = f"document.currentScript.gives = {json.dumps(listed, separators=(',', ':'))};\n"
    index = _store(directory, script.encode(), ".js")

    first, caption = frames[tuple(control.start for control in controls.values())]
    with Image.open(directory / first) as image:
        width, height = image.size
    note = "" if len(frames) == _count(controls) else _note(controls, kept)
    return (
        f'<div class="hb-explorer tex2jax_ignore mathjax_ignore" data-folder="{escape(folder)}/" '
        f'data-index="{index}" style="--hb-shape: {width} / {height}">'
        f'<div class="hb-controls">{"".join(map(_control, controls.values()))}</div>{note}'
        f'<div class="hb-screen"><img src="{escape(folder)}/{first}" loading="lazy" '
        f'alt="{escape(explorer.still.alt)}">'
        f'<div class="hb-bar"><div class="widget-html-content">{caption}</div></div></div>'
        '<noscript><p class="hb-note">The controls need JavaScript.</p></noscript></div>'
    )


def _write_screen(directory: Path) -> None:
    """The notebook's own script, as a plain one: a page opened from a disk may not import."""
    source = SCREEN.read_text(encoding="utf-8")
    source = source.replace("export class", "class").replace("export default", "void")
    script = (
        f'document.currentScript.gives = (() => {{\n"use strict";\n{source}return Screen;\n}})();\n'
    )
    (directory / SCREEN.name).write_text(script, encoding="utf-8")


def _webp(png: bytes) -> bytes:
    """About half the size of a PNG. More effort than this costs more than drawing the frame."""
    image, file = Image.open(io.BytesIO(png)).convert("RGB"), io.BytesIO()
    image.save(file, "webp", lossless=True, method=1, quality=0)
    exact = file.getvalue()
    if len(exact) <= _LARGEST_EXACT:
        return exact
    image.save(file := io.BytesIO(), "webp", quality=88, method=2)
    return min(exact, file.getvalue(), key=len)


def _store(directory: Path, content: bytes, suffix: str) -> str:
    """Named by its content, a file is stored once, and a browser's cache is never stale."""
    name = hashlib.sha256(content).hexdigest()[:16] + suffix
    (directory / name).write_bytes(content)
    return name


def _control(control: Control) -> str:
    # Disabled until the script runs, and never restored by Back, or it would belie the picture.
    common = 'disabled autocomplete="off"'
    start = list(control.options).index(control.start)
    if isinstance(control, Choice):
        options = (
            f'<option value="{n}">{escape(t)}</option>' for n, t in enumerate(control.options)
        )
        field = f"<select {common}>{''.join(options)}</select>"
    else:
        field = (
            f'<input type="range" min="0" max="{len(control.options) - 1}" value="{start}" '
            f'aria-valuetext="{escape(control.start)}" {common}{" data-play" * control.play}>'
            f'<span class="hb-value" aria-hidden="true">{escape(control.start)}</span>'
        )
    name = f'<span class="hb-name">{as_html(control.label)}</span>'
    return f'<label class="hb-control" data-start="{start}">{name}{field}</label>'


def _note(controls: Controls, kept: Kept) -> str:
    text = "On this page one slider moves at a time, and the others go back to the worked example."
    if kept:
        stays = " and ".join(f"{controls[name].label} = {at}" for name, at in kept.items())
        text += f" The exception is {stays}, which stays if you set it first."
    return f'<p class="hb-note">{as_html(text)}</p>'
