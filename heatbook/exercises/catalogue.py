"""Finding problems, in the bank and in a lecturer's own file."""

import json
import os
import runpy
import secrets
import traceback
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any

from heatbook.errors import InputError
from heatbook.exercises import session
from heatbook.exercises.checker import Exercise
from heatbook.exercises.problems import Problem
from heatbook.lessons import Lesson, course, reviews
from heatbook.units.cases import choose

Catalogue = Mapping[str, dict[int, Problem]]
"""Problems by name and then by revision. Old revisions stay, to mark work already handed in."""

REFUSED = Path(__file__).parents[1] / "course" / "refused.json"
"""The mistakes that each revision was issued with, so that listing another changes no mark."""

_LAST_POSED: dict[tuple[str, int], Exercise] = {}


def _collect(namespace: Mapping[str, Any]) -> Catalogue:
    found: dict[str, dict[int, Problem]] = {}
    for each in namespace.values():
        if isinstance(each, Problem):
            revisions = found.setdefault(each.name, {})
            if revisions.setdefault(each.revision, each) is not each:
                raise InputError(f'Revision {each.revision} of "{each.name}" is defined twice.')
    return found


@cache
def _refused() -> dict[str, dict[str, int]]:
    return dict(json.loads(REFUSED.read_text(encoding="utf-8")))


@cache
def _as_issued(lesson: Lesson) -> Catalogue:
    return {
        name: {
            n: replace(p, refused=_refused().get(f"{name}/{n}"), convert=p.convert or "text")
            for n, p in revisions.items()
        }
        for name, revisions in _collect(lesson.defines("problems")).items()
    }


@cache
def _bank() -> dict[str, Catalogue]:
    return {lesson.name: _as_issued(lesson) for lesson in course() + reviews()}


@cache
def _in_bank(name: str) -> dict[int, Problem] | None:
    """Only the problem's own lesson is loaded."""
    folders = (each for each in course() + reviews() if each.mentions(f'"{name}"'))
    return next((found[name] for found in map(_as_issued, folders) if name in found), None)


class Known(Catalogue):
    """The bank, and a lecturer's `own` problems, which win if a name is in both."""

    def __init__(self, own: Catalogue) -> None:
        self._own = own

    def __getitem__(self, name: str) -> dict[int, Problem]:
        if found := self._own.get(name) or _in_bank(name):
            return found
        raise KeyError(name)

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys(chain(*_bank().values(), self._own)))

    def __len__(self) -> int:
        return sum(1 for _ in self)


def revision_of(revisions: Mapping[int, Problem], revision: int | None = None) -> Problem:
    """The earliest unless another is named, so that an upgrade never changes a notebook."""
    earliest = revisions[min(revisions)]
    if revision is None:
        return earliest
    if revision not in revisions:
        raise InputError(
            f'"{earliest.name}" has no revision {revision!r} here. It was set with another '
            "version of heatbook or of its file of problems."
        )
    return revisions[revision]


def newest(revisions: Mapping[int, Problem]) -> Problem:
    return revisions[max(revisions)]


def topics() -> dict[str, list[Problem]]:
    """Each lesson's problems in the order of the course, and then each part's long problems."""
    return {topic: list(map(newest, found.values())) for topic, found in _bank().items()}


def lessons() -> dict[str, list[Problem]]:
    return {each.name: list(map(newest, _as_issued(each).values())) for each in course()}


def problems() -> dict[str, Problem]:
    return {problem.name: problem for listed in topics().values() for problem in listed}


def catalogue(own: str | os.PathLike[str] | None = None) -> Catalogue:
    """The bank, and the problems of the file `own`."""
    return Known({} if own is None else own_problems(Path(own)))


def own_problems(path: Path) -> Catalogue:
    """Run a lecturer's Python file and collect the problems that it defines."""
    if path.suffix != ".py":
        raise InputError(f"{path} is not a Python file. Problems are written in a .py file.")
    if not path.is_file():
        raise InputError(
            f"The file of problems, {path}, is not here. It belongs in the notebook's folder."
        )
    try:
        found = _collect(runpy.run_path(str(path)))
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [f", line {frame.lineno}" for frame in frames if frame.filename == str(path)]
        where = f"{path}{lines[-1] if lines else ''}"
        raise InputError(f"{where}: {type(error).__name__}: {error}") from error
    if not found:
        raise InputError(f"{path} defines no problem. Decorate a function with @problem(...).")
    return {
        name: {n: _with_image_in(path.parent, problem) for n, problem in revisions.items()}
        for name, revisions in found.items()
    }


def _with_image_in(folder: Path, problem: Problem) -> Problem:
    """The name of an image file has a suffix, which that of a sketch of the course has not."""
    if isinstance(problem.sketch, str) and Path(problem.sketch).suffix:
        return replace(problem, sketch=(folder / problem.sketch).absolute())
    return problem


def exercise(
    name: str,
    *,
    problems: str | os.PathLike[str] | None = None,
    revision: int | None = None,
    fresh: bool = False,
    show: bool = True,
) -> Exercise:
    """Show a problem and return it, ready for `check`, `step`, `hint` and `solution`.

    It comes from the bank, or from your own file of `problems` in the notebook's folder.
    `fresh` gives it new numbers each time, except that Run All and a restart leave those that are
    on the screen. With `show=False` it is returned as it was last shown.
    """
    own = {} if problems is None else own_problems(Path(problems))
    known = Known(own)
    problem = revision_of(known[choose("The exercise", name, known)], revision)
    is_own, key = problem.name in own, (problem.name, problem.revision)
    last = _LAST_POSED.get(key)
    if last and last._is_own != is_own:
        last = None
    if last and not show and not fresh:
        last._last_use = session.request_id()
        return last
    on_screen = last._student if last else session.numbers_shown(*key)
    seed: str | None
    if fresh:
        is_left = not last or session.is_running_through(last._last_use)
        seed = on_screen if on_screen and is_left else _new_seed(problem, last)
    else:
        seed = None if show else on_screen
    posed = problem.drawn(None, seed) if seed else problem.posed()
    _LAST_POSED[key] = posing = Exercise(posed, None, seed, is_own)
    if seed != on_screen:
        session.write_journal(posing._numbers())
    return posing.show() if show else posing


def _new_seed(problem: Problem, last: Exercise | None) -> str:
    seen = {problem.posed().digest, last and last._posed.digest}
    while True:
        seed = secrets.token_hex(4)
        if problem.versions <= 2 or problem.drawn(None, seed).digest not in seen:
            return seed
