"""The students of an export, and which of them a submission belongs to."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from heatbook.homework.identity import identity
from heatbook.tables import Row


@dataclass(frozen=True)
class Entry:
    """One submitter's result."""

    system: str
    """One of "canvas", "moodle", "blackboard" and "brightspace", or "" for a plain folder."""
    key: str
    """The system's own identifier, from the name of the downloaded file."""
    name: str
    typed_id: str | None
    score: float | None
    """None if nothing could be marked."""
    feedback: str = ""

    def __str__(self) -> str:
        return label(self.name, self.key or self.typed_id or "")


@dataclass(frozen=True)
class Person:
    """A student's row."""

    row: Row
    key: str
    name: str
    ids: tuple[str, ...]
    """What the student might type as an ID: student number, username or email address."""
    late: bool = False

    def __str__(self) -> str:
        return label(self.name, self.ids[0] if self.ids else self.key)


def label(name: str, key: str) -> str:
    """A student, on one line of a terminal."""
    text = f"{name} ({key})" if name and key and name != key else name or key
    return "".join(c if c.isprintable() else " " for c in text)


class Roll:
    def __init__(self, people: tuple[Person, ...]) -> None:
        def index(keys: Callable[[Person], Iterable[str]]) -> dict[str, list[Person]]:
            found = defaultdict(list)
            for person in people:
                for key in set(keys(person)) - {""}:
                    found[key].append(person)
            return dict(found)

        self._keys = index(lambda person: [_plain(person.key)])
        # One username with leading zeros shows that Excel has not dropped the others'.
        self._kept_zeros = any(_loose(key) != key for key in self._keys)
        self._names = index(lambda person: [_name(person.name)])
        self._ids = index(lambda person: map(_plain, person.ids))
        self._loose_ids = index(lambda person: (_loose(each.split("@")[0]) for each in person.ids))

    def owners(self, typed_id: str | None) -> list[Person]:
        typed = typed_id or ""
        return self._ids.get(_plain(typed)) or self._loose_ids.get(_loose(typed), [])

    def candidates(self, entry: Entry) -> list[Person]:
        """The rows that could be the submitter's. A typed ID counts only in a plain folder."""
        if not entry.system:
            return self.owners(entry.typed_id)
        if entry.system == "brightspace":  # the numbers in its download are not in its gradebook
            return self._names.get(_name(entry.name), [])
        return self._keys.get((_plain if self._kept_zeros else _loose)(entry.key), [])


def _plain(text: str) -> str:
    return identity(unicodedata.normalize("NFKC", text).strip())


def _loose(text: str) -> str:
    """An ID as Excel leaves it, without the leading zeros of a number."""
    return re.sub(r"^0+(?=\d+$)", "", _plain(text))


def _name(text: str) -> str:
    """A name in any order, without the accents and punctuation that a file's name may lose."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return " ".join(sorted(re.findall(r"[^\W_]+", re.sub("[\u0300-\u036f'’]", "", letters))))
