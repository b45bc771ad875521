"""An assignment: setting it, reading back what its notebook sets, and what answers to it earn."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from heatbook.errors import InputError
from heatbook.exercises.catalogue import Catalogue, catalogue, newest, own_problems, revision_of
from heatbook.exercises.problems import Posed, Problem
from heatbook.exercises.record import Record
from heatbook.homework.blank import blank_notebook
from heatbook.homework.files import read_file
from heatbook.homework.identity import pose, shuffled_letters
from heatbook.homework.saved import read_notebook
from heatbook.homework.scoring import Score, score
from heatbook.homework.trial import try_out
from heatbook.lab.copying import write_new
from heatbook.units.cases import choose

FEEDBACK = ("now", "after")
_NAME = re.compile(r"[^\W_][\w .-]{0,59}(?<![ .])")
# The code is searched as text, so a lecturer may edit, add and delete cells freely.
_QUOTED = r"""(?P<quote>["'])(?P<text>[^\\\n]{0,200}?)(?P=quote)"""
_HOMEWORK = re.compile(rf"\bHomework\(\s*(?:name\s*=\s*)?{_QUOTED}")
_STUDENT = re.compile(
    rf"""\bHomework\([^,()]{{0,200}},\s*(?:student\s*=\s*)?(?:{_QUOTED}|(?P<digits>\d{{1,30}}))\s*[,)]"""
)
_PROBLEM = re.compile(
    r"\.problem\((?![^()]{0,300}\bshow\s*=\s*False)"  # an answer cell sets nothing
    rf"\s*{_QUOTED}(?P<rest>[^()]{{0,300}})"
)
_OPTION = r"\bHomework\([^()]{0,400}\b"
_OWN_FILE = re.compile(rf"{_OPTION}problems\s*=\s*{_QUOTED}")
_FEEDBACK = re.compile(rf"{_OPTION}feedback\s*=\s*{_QUOTED}")
_SHUFFLE = re.compile(rf"{_OPTION}shuffle\s*=\s*True")
_HEADING = re.compile(r"(?im)^\s*#.*?(\d+(?:[.,]\d+)?)\s*(?:marks?|points?|pts?)\b")
_MOST_WEIGHT = 100


@dataclass(frozen=True)
class Assignment:
    """The problems as they were set, and every revision that a student might have answered."""

    name: str
    problems: list[Problem]
    known: Catalogue
    weights: Mapping[str, int] = field(default_factory=dict)
    shuffle: bool = False
    feedback: str = "now"
    warnings: Sequence[str] = ()

    @property
    def max_score(self) -> int:
        return sum(map(self.worth, self.problems))

    def worth(self, problem: Problem) -> int:
        return len(problem.parts) * self.weights.get(problem.name, 1)

    def pose(self, problem: Problem, student: str) -> Posed:
        """The problem as this student's notebook shows it."""
        return pose(problem, self.name, student, self.shuffle)

    def scores(self, student: str, records: Sequence[Record]) -> list[Score]:
        """What one student's records earn at each problem, with its weight."""
        return [self._score(problem, student, records) for problem in self.problems]

    def _score(self, problem: Problem, student: str, records: Sequence[Record]) -> Score:
        def as_posed(revision: Problem, shuffled: bool) -> Posed:
            return pose(revision, self.name, student, shuffled)

        records = [record for record in records if record.problem == problem.name]
        # Another revision with other parts could earn more than the problem is worth.
        revisions = self.known[problem.name]
        alike = {n: each for n, each in revisions.items() if len(each.parts) == len(problem.parts)}
        try:
            found = score(alike, records, as_posed, self.feedback == "after")
        except Exception as error:  # a fault in a lecturer's own problem must not stop the class
            return Score(notes=(f"marking failed ({type(error).__name__}: {error})",))
        notes = found.notes
        as_listed = any(each.tries and not each.shuffled for each in records)
        if as_listed and self.shuffle and shuffled_letters(problem):
            notes += ("its notebook lacks shuffle=True, so the options were in the usual order",)
        return replace(found, earned=found.earned * self.weights.get(problem.name, 1), notes=notes)


def read_weight(name: str, given: object) -> int:
    """A problem's weight, from a number or from text."""
    text = str(given).strip()
    if not (re.fullmatch(r"[0-9]{1,3}", text) and 1 <= int(text) <= _MOST_WEIGHT):
        raise InputError(
            f'The weight of {name} is a whole number from 1 to {_MOST_WEIGHT}, not "{text:.40}". '
            "It is the marks for each part."
        )
    return int(text)


def assign(
    path: Path, names: Sequence[str], own: Path | None = None, feedback: str = "now"
) -> Assignment:
    """Write the notebook `path`, unless it exists. Its stem is the assignment's name.

    A problem's name may end in its weight, as in "tube-length:3".
    """
    if not _NAME.fullmatch(path.stem):
        raise InputError(
            f'"{path.stem}" cannot name a homework. Use up to 60 letters, digits, hyphens and '
            "spaces, as in hw1."
        )
    written = own_problems(own) if own else {}
    known = catalogue() | written
    asked = [name.partition(":") for name in names]
    try:
        names = [choose("A problem", name, known) for name, _, _ in asked]
    except InputError as error:
        raise InputError(f"{error} `heatbook problems` lists them.") from None
    if repeated := [name for name in names if names.count(name) > 1]:
        raise InputError(f'"{repeated[0]}" is named twice. Each problem can be set once.')
    weights = {
        name: read_weight(name, weight)
        for name, (_, colon, weight) in zip(names, asked, strict=True)
        if colon
    }
    problems = [newest(known[name]) for name in names]
    feedback = choose("The feedback", feedback, FEEDBACK)
    assignment = Assignment(path.stem, problems, known, weights, True, feedback)
    mine = [problem for problem in assignment.problems if problem.name in written]
    for problem in mine:
        try_out(problem)
    if own and mine and not _NAME.fullmatch(own.name):
        raise InputError(f"Rename {own} with letters, digits and hyphens only.")
    if not write_new(path, blank_notebook(assignment, own.name if own and mine else None)):
        raise InputError(f"{path} exists and was left alone. Choose another name, or move it.")
    return assignment


def read_assignment(path: Path, own: Path | None = None) -> Assignment:
    """What the lecturer's notebook sets.

    A file of problems is run only if the caller names it, in case `path` is a student's notebook.
    """
    if not path.exists():
        raise InputError(f"{path} is not there. Name the notebook that `heatbook assign` wrote.")
    try:
        saved = read_notebook(read_file(path))
    except InputError as error:
        raise InputError(f"{path} is not a homework: {error}.") from None
    name = _HOMEWORK.search(saved.code)
    if not name or not _PROBLEM.search(saved.code):
        raise InputError(
            f"{path} sets no homework. Name the notebook that `heatbook assign` wrote."
        )
    if (file := _OWN_FILE.search(saved.code)) and own is None:
        raise InputError(f"{path} uses your own problems. Add --problems {file['text']}")
    known = catalogue(own)
    problems, weights = problems_in(saved.code, known, str(path))
    typed = _FEEDBACK.search(saved.code)
    feedback = choose(f"The feedback of {path}", typed["text"] if typed else "now", FEEDBACK)
    shuffle = bool(_SHUFFLE.search(saved.code))
    found = Assignment(name["text"].strip(), problems, known, weights, shuffle, feedback)
    return replace(found, warnings=list(_false_headings(found, saved.outline)))


def problems_in(code: str, known: Catalogue, where: str) -> tuple[list[Problem], dict[str, int]]:
    """The problems that a notebook's code sets, and the weights that it gives."""
    problems, weights = {}, {}
    for match in _PROBLEM.finditer(code):
        name = choose(f"A problem of {where}", match["text"], known)
        revision = re.search(r"\brevision\s*=\s*(\d{1,9})", match["rest"])
        problems[name] = revision_of(known[name], int(revision[1]) if revision else None)
        if weight := re.search(r"\bweight\s*=([^,]*)", match["rest"]):
            weights[name] = read_weight(f"{name} in {where}", weight[1])
    return list(problems.values()), weights


def _false_headings(assignment: Assignment, outline: str) -> Iterator[str]:
    """A sentence for each heading that promises other marks than its problem earns."""
    problems, start = {problem.name: problem for problem in assignment.problems}, 0
    for match in _PROBLEM.finditer(outline):
        said, start = _HEADING.findall(outline[start : match.start()]), match.end()
        if said and (problem := problems.get(match["text"])):
            worth = assignment.worth(problem)
            if float(said[-1].replace(",", ".")) != worth:
                yield (
                    f"The heading above {problem.name} says {said[-1]} marks, but it is marked out "
                    f"of {worth}. A heading sets nothing: weight=N in its hw.problem(...) gives "
                    "each of its parts N marks."
                )


def names_in(code: str) -> list[str]:
    """The assignments that a notebook's code opens."""
    return [match["text"].strip() for match in _HOMEWORK.finditer(code)]


def ids_in(code: str) -> list[str]:
    """The student IDs typed in a notebook's code."""
    return [match["digits"] or match["text"] for match in _STUDENT.finditer(code)]
