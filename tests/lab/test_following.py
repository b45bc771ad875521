"""Links follow a folder whose lessons were dropped, renamed and added."""

import copy
import json
import re
import shutil
from urllib.parse import unquote

import pytest

from heatbook.lab import following
from heatbook.lab.copying import default_folder, originals
from heatbook.stored.answers import load, source_of
from heatbook.stored.course_folder import lessons_in

TUBES = "04 tubes (week 3).ipynb"


@pytest.fixture
def course(tmp_path):
    return shutil.copytree(originals(), tmp_path / "course", ignore=shutil.ignore_patterns(".*"))


def opened(path):
    following.on_opening(path, notebook := load(path))
    return notebook


def change(course):
    (course / "05-uniform-heat-flux.ipynb").unlink()
    (course / "19-review.ipynb").unlink()
    (course / "00-start-here.ipynb").rename(course / "0.ipynb")
    (course / "04-tube-energy-balance.ipynb").rename(course / TUBES)
    for name, text in [("04x", "# Mine"), ("04x-Copy1", "# Mine"), ("Untitled", "")]:
        cells = [{"cell_type": "markdown", "source": text}]
        (course / f"{name}.ipynb").write_text(json.dumps({"cells": cells}))


@pytest.mark.parametrize(
    ("code", "is_a_lesson"),
    [
        ('# Later you will write hb.Homework("week 3")', True),
        ('hw = hb.Homework("week 3", student="")\nhw.problem("tube-length")', False),
        ('hw = hb.Homework ("week 3", student="")\nhw.problem("tube-length")', False),
    ],
)
def test_homework_is_told_from_a_lesson_by_its_calls(tmp_path, code, is_a_lesson):
    cells = [{"cell_type": "code", "source": code}]
    (tmp_path / "mine.ipynb").write_text(json.dumps({"cells": cells}))
    assert bool(lessons_in(tmp_path)) == is_a_lesson


def test_the_course_as_it_comes_opens_unchanged(course):
    for path in course.rglob("*.ipynb"):
        assert opened(path) == load(path), path.name


def test_no_link_is_dead_and_the_files_do_not_change(course, monkeypatch):
    change(course)
    paths = [each for each in course.rglob("*.ipynb") if "nbformat" in load(each)]
    shown = {path: opened(path) for path in paths}
    for path, notebook in shown.items():
        following.on_saving(saved := copy.deepcopy(notebook))
        assert list(map(source_of, saved["cells"])) == list(map(source_of, load(path)["cells"]))
        assert "heatbook_links" not in json.dumps(saved)

    def ending(name):
        return source_of(shown[course / name]["cells"][-1])

    assert "Next: [Mine](04x.ipynb)" in ending(TUBES)
    assert "Previous: [Mine](04x.ipynb)" in ending("06-uniform-wall-temperature.ipynb")
    assert "(04%20tubes%20%28week%203%29.ipynb)" in ending("03b-drag.ipynb")
    assert "This is the last lesson" in ending("18-measuring-h.ipynb")
    targets = {
        path.parent / unquote(link)
        for path, notebook in shown.items()
        for cell in notebook["cells"]
        for link in re.findall(r"\]\(([^()]*?\.ipynb)", source_of(cell))
    }
    assert len(targets) > 30 and [each for each in targets if not each.is_file()] == []
    monkeypatch.chdir(course)
    assert default_folder() == course


def test_an_edit_of_a_cell_whose_link_was_changed_is_kept(course):
    change(course)
    notebook = opened(course / TUBES)
    notebook["cells"][-1]["source"] += "\n\nMy note."
    following.on_saving(notebook)
    assert notebook["cells"][-1]["source"].endswith("My note.")
