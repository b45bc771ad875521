"""Which frames an explorer gets on the web, and what is written for them."""

import ast
import io
import json
import re
from pathlib import Path

import nbformat
import pytest
from PIL import Image

import heatbook as hb
from book import frames, lesson
from heatbook.drawing.explorers import Explorer

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


def slider(stops, start=2):
    return hb.Slider("x", start, 1, stops, step=1)


def test_a_small_explorer_gets_every_combination():
    found = frames.positions({"a": slider(20), "b": slider(15)}, {})
    assert sorted(found) == sorted((f"{a}", f"{b}") for a in range(1, 21) for b in range(1, 16))


def test_a_large_one_gets_each_slider_alone_under_every_choice():
    controls = {"a": slider(20), "menu": hb.Choice("m", ["air", "oil"]), "b": slider(15, start=7)}
    found = frames.positions(controls, {})
    assert len(found) == len(set(found)) == 2 * (20 + 15 - 1)
    assert {("20", "oil", "7"), ("2", "oil", "15")} < set(found)
    assert all(a == "2" or b == "7" for a, _, b in found)


def test_a_kept_value_goes_with_every_position_of_the_other_sliders():
    controls = {"a": slider(20), "b": slider(20)}
    added = set(frames.positions(controls, {"a": "9"})) - set(frames.positions(controls, {}))
    assert added == {("9", f"{b}") for b in range(1, 21) if b != 2}


@pytest.mark.parametrize("kept", [{"a": "99"}, {"z": "2"}])
def test_a_kept_value_that_the_explorer_lacks_is_refused(kept):
    with pytest.raises(ValueError, match="has no control"):
        frames.positions({"a": slider(20)}, kept)


@pytest.mark.parametrize(
    ("stem", "function"), [(stem, name) for stem, kept in lesson.KEPT.items() for name in kept]
)
def test_the_kept_values_are_stops_of_the_lessons_sliders(stem, function):
    cells = nbformat.read(NOTEBOOKS / f"{stem}.ipynb", as_version=4).cells
    (source,) = (
        c.source for c in cells if "hb.explorer" in c.source and f"def {function}(" in c.source
    )
    (definition,) = (n for n in ast.parse(source).body if getattr(n, "name", "") == function)
    controls = {each.arg: ast.unparse(each.value) for each in definition.decorator_list[0].keywords}
    for name, text in lesson.KEPT[stem][function].items():
        assert text in eval(controls[name], {"hb": hb}).options


def published(site, function, **controls):
    explorer = Explorer(function, controls, 120)
    html = frames.publish(explorer, site, "frames/one", {})
    script = (site / "frames/one" / re.search('data-index="(.*?)"', html)[1]).read_text()
    return explorer, html, json.loads(script.partition(" = ")[2].rstrip(";\n"))["frames"]


def test_a_frame_has_the_notebooks_pixels_and_its_caption_or_error(tmp_path):
    def line(ax, x):
        if x == 3:
            raise hb.InputError("Three is <too> many.")
        ax.plot([0, 1], [0, x])
        return f"T_w is {x:g}"

    explorer, html, listed = published(tmp_path, line, x=slider(3))
    for index, text in enumerate("123"):
        stored = Image.open(tmp_path / "frames/one" / listed[f"{index}"][0])
        live = Image.open(io.BytesIO(explorer.frame((text,)).png))
        assert stored.convert("RGB").tobytes() == live.convert("RGB").tobytes()
    assert listed["0"][1] == "T<sub>w</sub> is 1"
    assert "Three is &lt;too&gt; many." in listed["2"][1]
    assert f'<img src="frames/one/{listed["1"][0]}"' in html
    assert "one slider moves at a time" not in html


def test_identical_pictures_are_stored_once(tmp_path):
    def step(ax, x):
        ax.plot([0, 1], [0, x > 2])
        return f"{x:g}"

    *_, listed = published(tmp_path, step, x=slider(5))
    assert [caption for _, caption in listed.values()] == list("12345")
    assert len(list(tmp_path.rglob("*.webp"))) == 2


def test_an_authors_text_stays_text(tmp_path):
    def empty(ax, menu):
        """A "<b>" picture."""

    _, html, _ = published(tmp_path, empty, menu=hb.Choice("<b>", ["<b>", "x"]))
    assert "<b>" not in html
    assert 'alt="A &quot;&lt;b&gt;&quot; picture."' in html
