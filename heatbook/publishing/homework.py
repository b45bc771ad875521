"""A homework notebook as a page, on which a student answers and downloads the notebook."""

import copy
import json
import re
from collections import Counter
from html import escape
from pathlib import Path

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

from heatbook.classroom.assignment import Assignment, read_assignment
from heatbook.classroom.identity import student_id
from heatbook.errors import InputError
from heatbook.exercises.problems import Problem
from heatbook.publishing import hand_in
from heatbook.publishing.forms import sketch_block
from heatbook.publishing.own_problems import source_for_a_page
from heatbook.publishing.running import clean, read
from heatbook.stored.answers import code_of, load
from heatbook.stored.calls import calls_in, ids_in, sets_homework

# The directions that `heatbook assign` writes for JupyterLab. A lecturer's own lines stay.
_IN_A_NOTEBOOK = re.compile(
    r"(?m)^.*(?: ▸ |Replace each `\.\.\.`|\.hint\(\)|one `\.ipynb` file).*\n?"
)
_COUNTS = {
    "now": "Check as often as you like: your best answer to each part counts, and your lecturer "
    "sees your tries.",
    "after": "A check records your answer and points out a wrong unit, but you learn whether it is "
    "right only after marking. **Your last answer to each part counts.**",
}
_START = """\
1. Type your student ID below. Your numbers depend on it.
2. Work each problem on paper, give each answer with its unit, and choose **Check**. {counts}
3. At the end of the page, choose **Download my notebook**, and hand in that file. \
**This page sends nothing to your lecturer.** Your answers stay in this browser.

<div class="hb-homework" data-homework="{settings}" data-blank="{blank}" data-file="{file}">\
<form class="hb-who"><label for="hb-student">Student ID</label><div class="hb-box">\
<input id="hb-student" type="text" autocomplete="off" autocapitalize="off" spellcheck="false">\
<span class="hb-buttons"><button type="submit">Show my problems</button>\
<button type="button" class="hb-load">Load a notebook</button>\
<input type="file" accept=".ipynb" hidden></span></div></form>\
<div class="hb-reply tex2jax_ignore mathjax_ignore" role="status"></div></div>"""
_PROBLEM = """\
<div class="hb-set hb-served" data-name="{name}"><p><b>{title}</b> (type your ID above to see it)\
</p>{sketch}</div>"""
_END = """\
<div class="hb-hand-in"><div class="hb-reply hb-summary tex2jax_ignore mathjax_ignore"></div>\
<div class="hb-buttons"><button type="submit">Download my notebook</button></div>\
<div class="hb-reply hb-downloaded tex2jax_ignore mathjax_ignore" role="status"></div></div>

Hand in the `.ipynb` file that you download. You can also continue it in JupyterLab, and bring it \
back here with **Load a notebook**."""


def _code(path: Path) -> list[str]:
    return code_of(load(path) or {})


def is_homework(path: Path) -> bool:
    return sets_homework(_code(path))


def with_homework(lessons: list[Path], beside: list[Path]) -> tuple[list[Path], list[Path]]:
    """The notebooks that get a page, and the homework that is left out as somebody's work."""
    found = [*lessons, *filter(is_homework, beside)]
    left_out = list(filter(_has_an_id, found))
    if not (kept := [path for path in found if path not in left_out]):
        raise InputError(f'{left_out[0].name} has an ID typed in it. Publish it with student="".')
    for stem, count in Counter(path.stem for path in kept).items():
        if count > 1:
            raise InputError(f"Two notebooks are both called {stem}. Rename one.")
    return kept, left_out


def _has_an_id(path: Path) -> bool:
    return is_homework(path) and any(map(student_id, ids_in(_code(path))))


def page(path: Path) -> NotebookNode:
    """The notebook is not run. Its text stays, and each statement becomes a place for a form."""
    notebook = read(path)
    opening = next(call for call in calls_in(_code(path)) if call.function == "Homework")
    named = opening.arguments.get("problems")
    own = path.parent / str(named) if named else None
    assignment = read_assignment(path, own)
    clean(notebook)
    start = _START.format(
        counts=_COUNTS[assignment.feedback],
        settings=escape(json.dumps(_settings(assignment, own))),
        blank=escape(json.dumps(_blank(notebook))),
        file=escape(path.name),
    )
    unplaced = {problem.name: _place_for(problem) for problem in assignment.problems}
    cells = []
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = _IN_A_NOTEBOOK.sub("", cell.source)
            cells.append(cell)
        for call in calls_in([cell.source]) if cell.cell_type == "code" else ():
            if call.function == "Homework" and start:
                cells.append(new_markdown_cell(start))
                start = ""
            elif call.states_a_problem and call.name in unplaced:
                cells.append(new_markdown_cell(unplaced.pop(call.name)))
    notebook.cells = [*cells, *map(new_markdown_cell, [*unplaced.values(), _END])]
    notebook.metadata["homework"] = assignment.name
    return notebook


def _place_for(problem: Problem) -> str:
    title, sketch = escape(problem.title), sketch_block(problem)
    return _PROBLEM.format(name=problem.name, title=title, sketch=sketch)


def _settings(assignment: Assignment, own: Path | None) -> dict[str, object]:
    return {
        "name": assignment.name,
        "shuffle": assignment.shuffle,
        "feedback": assignment.feedback,
        "units": assignment.units,
        "source": own and source_for_a_page(own, assignment.problems),
        "problems": [
            {"name": p.name, "revision": p.revision, "weight": assignment.weights.get(p.name, 1)}
            for p in assignment.problems
        ],
    }


def _blank(notebook: NotebookNode) -> NotebookNode:
    """Without the answers and outputs of a lecturer's trial."""
    blank = copy.deepcopy(notebook)
    hand_in.blank_checks(blank)
    for cell in hand_in.code_cells(blank):
        cell |= {"outputs": [], "execution_count": None}
    return blank
