"""The list at the end of a homework. It saves the tries that it counts, so marking agrees."""

from collections.abc import Collection, Sequence
from typing import Any

from heatbook.exercises.marking import Marker, Status
from heatbook.exercises.problems import Problem
from heatbook.exercises.record import SUMMARY_TYPE, VERSION, Record
from heatbook.exercises.verdict import Banner, mark_line
from heatbook.homework.assignment import Assignment
from heatbook.homework.identity import pose
from heatbook.homework.scoring import Score
from heatbook.homework.tries import standing, tries_in

_HAND_IN = (
    "To keep this notebook or hand it in, choose File ▸ Save Notebook and then File ▸ Download."
)


class Summary(Banner):
    """`unsure` names the problems that may have checks in the notebook which these records lack."""

    def __init__(
        self, assignment: Assignment, student: str, records: list[Record], unsure: Collection[str]
    ) -> None:
        self._records = records
        tell = _answers if assignment.feedback == "after" else _marks
        got, out_of, what, lines = tell(assignment, student, records)
        total = f"{got} of {out_of} {what}"
        if unsure:
            total = "choose Run ▸ Run All Cells to see the total"
            lines.append(f"Not run since Python started: {', '.join(unsure)}.")
        status: Status = "correct" if 0 < got == out_of and not unsure else "unanswered"
        lines += ["If anything is missing here, choose Run ▸ Run All Cells.", _HAND_IN]
        super().__init__(status, f"{assignment.name}, {student}: {total}", "\n".join(lines))

    def bundle(self) -> dict[str, Any]:
        stored = {"version": VERSION, "records": [each.as_json() for each in self._records]}
        return super().bundle() | {SUMMARY_TYPE: stored}


def _marks(
    assignment: Assignment, student: str, records: Sequence[Record]
) -> tuple[int, int, str, list[str]]:
    scores, lines = assignment.scores(student, records), []
    for problem, score in zip(assignment.problems, scores, strict=True):
        worth = assignment.worth(problem)
        checked = any(each.problem == problem.name for each in records)
        words = _words(problem, score, worth) if checked else "not checked yet"
        lines.append(f"{'✓' if score.earned == worth else '○'} {problem.name}: {words}")
    lines.append("Your best answer to each part counts, even if you have changed it since.")
    return sum(each.earned for each in scores), assignment.max_score, "marks so far", lines


def _words(problem: Problem, score: Score, worth: int) -> str:
    if not score.attempted:
        return "not answered"
    answered = {each.part for each in score.efforts}
    blank = [name for name in problem.parts if name not in answered]
    if problem.judge and "design" in answered:
        blank = []
    unanswered = f", {' and '.join(blank)} not answered" if blank else ""
    noun = "right" if worth == len(problem.parts) else "marks"
    return f"{score.earned} of {worth} {noun}{unanswered}"


def _answers(
    assignment: Assignment, student: str, records: Sequence[Record]
) -> tuple[int, int, str, list[str]]:
    """What will be marked, with nothing that tells whether it is right."""
    lines, recorded = [], 0
    for problem in assignment.problems:
        ours = [each for each in records if each.problem == problem.name and each.tries]
        last = max(ours, key=lambda each: max(t.at for t in each.tries or ()), default=None)
        answers = standing(tries_in([last], last.answers)) if last else {}
        marks = Marker(pose(problem, assignment.name, student)).acknowledge(answers)
        recorded += sum(name in answers and mark.status != "wrong" for name, mark in marks.items())
        lines.append(f"{problem.name}:")
        lines += [mark_line(name, answers.get(name), mark) for name, mark in marks.items()]
    lines.append("These are your last answers, which are the ones that will be marked.")
    parts = sum(len(problem.parts) for problem in assignment.problems)
    return recorded, parts, "answers recorded", lines
