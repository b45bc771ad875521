"""The object a student works with: a statement, its givens, a check, hints and a solution."""

from dataclasses import replace
from typing import Any

from heatbook.errors import InputError
from heatbook.exercises import session
from heatbook.exercises.marking import Marker, as_text
from heatbook.exercises.problems import Pick, Posed, Problem
from heatbook.exercises.prose import for_notebook
from heatbook.exercises.record import Record
from heatbook.exercises.shown import Note, Shown
from heatbook.exercises.steps import StepMarker
from heatbook.exercises.verdict import Verdict
from heatbook.stored.answers import NUMBERS_TYPE
from heatbook.units import Q, Quantity

_FRESH = "These numbers change when you run this cell by itself, so answer in another cell."


class Givens:
    """A problem's numbers by name, as quantities; pure numbers are floats."""

    def __init__(self, values: dict[str, Quantity]) -> None:
        self._values = values

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._values:
            names = ", ".join(self._values) or "none"
            raise AttributeError(f"This problem gives no {name}. Its givens are: {names}.")
        value = self._values[name]
        # A copy, since `D /= 2` on a shared quantity would change the problem.
        return value.m_as("") if value.unitless else Q(value.magnitude, value.units)

    def __dir__(self) -> list[str]:
        return list(self._values)

    def __repr__(self) -> str:
        return "\n".join(f"{name} = {value}" for name, value in self._values.items())


class Exercise(Shown):
    """A posed problem that checks answers to itself."""

    def __init__(
        self,
        posed: Posed,
        assignment: str | None = None,
        student: str | None = None,
        is_own: bool = False,
    ) -> None:
        self._posed = posed
        self._is_own = is_own  # it is from a lecturer's file, which `heatbook progress` never runs
        self._marker, self._step_marker = Marker(posed), StepMarker(posed)
        self._assignment, self._student = assignment, student
        self._hints_shown = 0
        self._answered: dict[str, str | None] = {}
        self._last_use = session.request_id()
        self._heading = self._problem.title + "." * (not self._problem.title.endswith("?"))
        self.name = self._problem.name

    @property
    def _problem(self) -> Problem:
        return self._posed.problem

    @property
    def given(self) -> Givens:
        """The problem's numbers, by name."""
        return Givens(self._posed.shown)

    def check(self, /, *unnamed: Any, **answers: Any) -> Verdict:
        """Judge answers, given by part name in any equivalent unit. `...` means unanswered."""
        problem = self._problem
        notes = []
        if len(unnamed) == len(problem.parts) == 1 and not answers:
            answers = dict(zip(problem.parts, unnamed, strict=True))
        elif unnamed or answers.keys() - problem.parts.keys():
            stray = ", ".join(name[:40] for name in answers if name not in problem.parts)
            found = f"This problem has no part called {stray}." if stray else "Name each answer."
            notes.append(f"{found} Write check({', '.join(f'{n}=...' for n in problem.parts)}).")
        texts = {name: as_text(answers.get(name)) for name in problem.parts}
        verdict, self._last_use = self._judge(texts, notes), session.request_id()
        if self._assignment is None and verdict.record and any(texts.values()):
            session.write_journal(verdict.record.as_json())
        return verdict.show()

    def _judge(self, texts: dict[str, str | None], notes: list[str]) -> Verdict:
        record = self._record(texts)
        marks = self._marker.mark(texts, self._last_answers(record))
        if self._is_own:
            right = [name for name, mark in marks.items() if mark.status == "correct"]
            record = replace(record, right=list(texts) if "design" in right else right)
        return Verdict(self._problem.title, marks, texts, notes, record)

    def _last_answers(self, check: Record) -> dict[str, str | None]:
        """For each part, up to this check. A student may check the parts one at a time."""
        self._answered |= {name: text for name, text in check.answers.items() if text}
        return self._answered

    def _record(self, texts: dict[str, str | None]) -> Record:
        name, revision = self._problem.name, self._problem.revision
        return Record(name, revision, self._assignment, self._student, texts, self._posed.digest)

    def step(self, /, *unnamed: Any, **values: Any) -> Verdict:
        """Check values from your own working by name, for no marks. With none, list the names."""
        steps = self._step_marker.steps
        texts = {name: as_text(value) for name, value in values.items() if name in steps}
        notes = []
        if stray := [name[:40] for name in values if name not in steps]:
            notes.append(f"The working has no step called {', '.join(stray)}.")
        if not steps:
            notes = ["This problem has no steps to check. Try a hint."]
        elif stray or unnamed or not texts:
            notes += [
                "These are the steps of the solution, in order:",
                *self._step_marker.listed(),
                f"Check one or more of them, for no marks, as in .step({next(iter(steps))}=...). "
                "The mistake is in the first one that is wrong.",
            ]
        return self._judge_steps(texts, notes).show()

    def _judge_steps(self, texts: dict[str, str | None], notes: list[str]) -> Verdict:
        return Verdict(
            f"{self._problem.title}: steps", self._step_marker.mark_steps(texts), texts, notes
        )

    def hint(self) -> Note:
        """Show the next hint, together with those already seen."""
        hints = self._problem.hints
        self._hints_shown = min(self._hints_shown + 1, len(hints))
        shown = enumerate(map(for_notebook, hints[: self._hints_shown]), 1)
        text = "\n\n".join(f"**Hint {n} of {len(hints)}.** {hint}" for n, hint in shown)
        return Note(text or "This problem has no hints.").show()

    def solution(self) -> Note:
        """Show the worked solution."""
        key, working = self._posed.solved
        letters = [
            f"`{name}` is **{key[name]}**: {part.options[key[name]]}"
            for name, part in self._problem.parts.items()
            if isinstance(part, Pick)
        ]
        blocks = [f"**Solution: {self._problem.title}**", working.markdown(), *letters]
        return Note("\n\n".join(blocks)).show()

    def bundle(self) -> dict[str, Any]:
        lines = [f"**{for_notebook(self._heading)}** {for_notebook(self._posed.statement)}", ""]
        for name, part in self._problem.reworded(for_notebook).parts.items():
            if isinstance(part, Pick):
                advice = f'Give a letter in quotes, such as `"{next(iter(part.options))}"`.'
                lines.append(f"- `{name}`: {part.asks} {advice}")
                lines += [f"    - **{letter}.** {text}" for letter, text in part.options.items()]
            else:
                lines.append(f"- `{name}`: {part.asks}")
        if self._assignment is None and self._student is not None:
            varies = self._problem.versions > 1
            lines += ["", f"*{_FRESH if varies else 'This problem has no numbers to vary.'}*"]
        if self._posed.given:
            lines += ["", f"Names in `.given`: {', '.join(f'`{n}`' for n in self._posed.given)}."]
        bundle = {"text/markdown": "\n".join(lines), "text/plain": repr(self)}
        return bundle | self._numbers() if self._assignment is None and self._student else bundle

    def _show_pictures(self) -> None:
        try:
            if sketch := self._problem.illustration():
                sketch.show()
        except InputError as error:  # the problem can still be answered
            Note(for_notebook(str(error))).show()

    def _numbers(self) -> dict[str, Any]:
        """Which numbers a lesson's exercise has, so that a new kernel can pose the same."""
        numbers = {"problem": self.name, "revision": self._problem.revision, "seed": self._student}
        return {NUMBERS_TYPE: numbers}

    def __repr__(self) -> str:
        return f"{self._heading} {self._posed.statement}"
