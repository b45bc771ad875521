"""The answer record that a verdict leaves in the saved notebook. This is a stored format."""

from dataclasses import asdict, dataclass, replace
from typing import Any, Self

from heatbook.errors import InputError

MIME_TYPE = "application/vnd.heatbook.answer+json"
SUMMARY_TYPE = "application/vnd.heatbook.summary+json"
VERSION = 2
DAMAGED = "a saved check is damaged and was not counted"


@dataclass(frozen=True)
class Try:
    """Answers, when they were checked (ms since 1970; 0 if unknown), and if a verdict was shown."""

    at: int
    answers: dict[str, str | None]
    shown: bool = True

    @classmethod
    def from_json(cls, stored: Any) -> Self:
        match stored:
            case {"at": int(at), "answers": dict(answers), "shown": bool(shown)} if _texts(answers):
                return cls(at, answers, shown)
        raise InputError(DAMAGED)


@dataclass(frozen=True)
class Record:
    """What was answered, by whom, to which problem. It holds no verdict and no givens.

    `numbers` is a digest of the givens. It earns nothing: it only lets marking notice that a
    problem's numbers have changed since the student saw them. Without `tries` it is version 1.
    """

    problem: str
    revision: int
    assignment: str | None
    student: str | None
    answers: dict[str, str | None]
    numbers: str | None = None
    tries: list[Try] | None = None
    shuffled: bool = False

    def as_json(self) -> dict[str, Any]:
        stored = {"version": VERSION, **asdict(self)}
        if self.tries is None:
            del stored["tries"], stored["shuffled"]
            stored["version"] = 1
        return stored

    @classmethod
    def from_json(cls, stored: Any) -> Self:
        """The record in a saved output, which may have been damaged or edited."""
        match stored:
            case {"version": int(version)} if version > VERSION:
                raise InputError("a check was saved by a newer heatbook; upgrade to read it")
            case {"version": 2, "tries": list(tries), "shuffled": bool(shuffled)}:
                first = cls.from_json(stored | {"version": 1})
                return replace(first, tries=list(map(Try.from_json, tries)), shuffled=shuffled)
            case {
                "version": 1,
                "problem": str(problem),
                "revision": int(revision),
                "assignment": str() | None as assignment,
                "student": str() | None as student,
                "answers": dict(answers),
            } if _texts(answers):
                numbers = stored.get("numbers")
                numbers = numbers if isinstance(numbers, str) else None
                return cls(problem, revision, assignment, student, answers, numbers)
        raise InputError(DAMAGED)


def _texts(answers: dict[str, Any]) -> bool:
    return all(isinstance(text, str | None) for text in answers.values())
