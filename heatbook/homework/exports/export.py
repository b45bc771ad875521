"""Filling the column, and telling the lecturer what was and was not changed."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from heatbook.errors import InputError
from heatbook.homework.exports import cells
from heatbook.homework.exports.cells import cell, number, written
from heatbook.homework.exports.choice import choose_column
from heatbook.homework.exports.layouts import Column, Layout, recognise
from heatbook.homework.exports.roll import Entry, Person, Roll
from heatbook.tables import Table, read_table, rewrite

# Any other text where a mark would be, such as EX or N/A, is somebody's decision.
_AWAITING = re.compile(r"(?i)-?|(?:needs grading|needs marking|in progress)\s*(?:\((.*)\))?")
_NO_ROOM = {
    "moodle": 'switch on "Feedback comments" in the assignment, and download the worksheet again',
    "blackboard": 'download this column alone, with "Include Comments for this Column"',
}


@dataclass(frozen=True)
class Filled:
    data: bytes
    notes: tuple[str, ...]
    """For the lecturer. They cover the unmatched entries, but not the missing students."""
    missing: tuple[Person, ...]
    """Students who handed nothing in and are not excused."""
    unmatched: tuple[Entry, ...]
    """Entries that fit no row or two, or the same row as another entry."""


def read_export(
    path: str | os.PathLike[str], assignment_name: str, column: str | None = None
) -> "Export":
    """The export at `path`, with the column called `column`, or else after the assignment."""
    table = read_table(path, headed=True)
    if table.sheet is not None:
        raise InputError(
            f"{table.name} is a workbook, and gradebooks import text. Export the gradebook as CSV, "
            'or save this file as "CSV UTF-8".'
        )
    layout = recognise(table)
    return Export(table, layout, choose_column(layout, table.name, assignment_name, column))


class Export:
    def __init__(self, table: Table, layout: Layout, column: Column) -> None:
        self._table, self._layout, self._column = table, layout, column
        self._roll = Roll(layout.people)
        self.system = layout.system
        self.people = layout.people

    def check_system(self, system: str) -> None:
        """Refuse a download that this export cannot be matched with."""
        if system and system != self.system:
            raise InputError(
                f"The submissions were downloaded from {system.title()}, but {self._table.name} "
                f"was exported from {self.system.title()}. Give {system.title()}'s export."
            )
        if system == "brightspace" and not any(person.name for person in self.people):
            raise InputError(
                f"Brightspace's download gives only names, and {self._table.name} has none. "
                "Export it again with Last Name and First Name."
            )

    def row_of(self, entry: Entry) -> Person | None:
        """The submitter's row, if exactly one fits."""
        self.check_system(entry.system)
        found = self._roll.candidates(entry)
        return found[0] if len(found) == 1 else None

    def owners(self, typed_id: str | None) -> tuple[Person, ...]:
        """The students who have this ID, in any case and with or without its leading zeros."""
        return tuple(self._roll.owners(typed_id))

    def fill(self, entries: Iterable[Entry], out_of: float) -> Filled:
        """The export with each entry's score, which is out of `out_of`, and its feedback."""
        found = [(entry, self.row_of(entry)) for entry in entries]
        claims = Counter(person for _, person in found)
        total = Decimal(str(out_of))
        most = number(self._column.maximum) or total
        point = self._decimal_mark()
        changes: dict[int, dict[int, str]] = {}
        notes, unmatched = [], []
        for entry, person in found:
            mark = None if entry.score is None else _scaled(entry.score, total, most)
            if person is None or claims[person] > 1:
                unmatched.append(entry)
                notes.append(self._unmatched(entry, mark))
            elif reason := self._kept(person):
                earned = "" if mark is None else f" The work earned {written(mark)}."
                notes.append(f"{person} is left as before: {reason}.{earned}")
            elif mark is None:
                notes.append(f"{person} is left as before: nothing could be marked.")
            else:
                new = changes[person.row.line] = self._feedback(person, entry.feedback)
                if mark != number(cell(person.row, self._column.index)):
                    new[self._column.index] = written(mark, point)
                notes += self._remarks(person, entry, mark)
        if found and not any(self._roll.candidates(entry) for entry, _ in found):
            notes.insert(
                0, "No submitter is in the export. Is it another course's or assignment's?"
            )
        return Filled(
            rewrite(self._table, changes),
            (*self._summary(len(changes), total), *notes),
            self._missing([entry for entry, _ in found]),
            tuple(unmatched),
        )

    def _missing(self, entries: list[Entry]) -> tuple[Person, ...]:
        possible = set()
        for entry in entries:
            rows = self._roll.candidates(entry)
            if not rows and (entry.system == "brightspace" or _is_anonymous(entry)):
                rows = self._roll.owners(entry.typed_id)  # the entry's note names them
            possible.update(rows)
        return tuple(p for p in self.people if p not in possible and not self._decision(p))

    def _remarks(self, person: Person, entry: Entry, mark: Decimal) -> Iterator[str]:
        old = self._mark(person)
        if old is not None and old != mark:
            yield f"{person} had {written(old)}, replaced by {written(mark)}."
        if entry.system == "blackboard" and entry.key.isdigit() and person.key != entry.key:
            yield (
                f"{person} has the username {entry.key}. The export has lost its leading zeros, "
                "so Blackboard may skip the row. Use an export that Excel has not saved."
            )

    def _summary(self, count: int, total: Decimal) -> list[str]:
        column, table, most = self._column, self._table, number(self._column.maximum)
        notes = [f'Filled "{column.heading}" for {count} of {len(self.people)} students.']
        if most is None:
            notes.append(f"The export gives no maximum, so marks are out of {written(total)}.")
        elif most != total:
            notes.append(
                f"Marks out of {written(total)} were scaled to the column's maximum of "
                f"{written(most)}, to two decimals."
            )
        if column.feedback is None and self.system in _NO_ROOM:
            notes.append(f"The export has no room for feedback. For that, {_NO_ROOM[self.system]}.")
        if any(cells.SIGNATURE in cell(each.row, column.feedback) for each in self.people):
            notes.append(f'Earlier feedback is replaced from the words "{cells.SIGNATURE}" on.')
        if self.system == "moodle" and (table.separator, table.encoding) != (",", "utf-8"):
            notes.append(
                "Moodle expects commas and UTF-8. The file keeps the export's separator "
                f"{table.separator!r} and encoding {table.encoding}, so choose those on uploading."
            )
        return notes

    def _unmatched(self, entry: Entry, mark: Decimal | None) -> str:
        rows = self._roll.candidates(entry)
        if _is_anonymous(entry):
            why = "is anonymous in the download"
        elif not rows:
            why = f"is not in {self._table.name}"
        elif len(rows) > 1:
            why = "could be " + " or ".join(f"{row} on line {row.row.line}" for row in rows)
        else:
            why = f"fits line {rows[0].row.line}, as another submitter does"
        typed = ""
        if entry.system and entry.typed_id:
            owners = " or ".join(map(str, self.owners(entry.typed_id))) or "nobody in the export"
            typed = f" The notebook's ID, {entry.typed_id!r}, belongs to {owners}."
        by_hand = "" if mark is None else f" Enter {written(mark)} by hand."
        return f"{entry} {why}.{typed}{by_hand}"

    def _decision(self, person: Person) -> str:
        """The text that stands in place of a mark, if there is any."""
        text = cell(person.row, self._column.index)
        return text if number(text) is None and not _AWAITING.fullmatch(text) else ""

    def _kept(self, person: Person) -> str:
        if decision := self._decision(person):
            return f"the gradebook says {decision!r}"
        return "the grade is locked" if person in self._layout.locked else ""

    def _mark(self, person: Person) -> Decimal | None:
        text = cell(person.row, self._column.index)
        waiting = _AWAITING.fullmatch(text)
        return number(waiting[1] or "" if waiting else text)

    def _decimal_mark(self) -> str:
        columns = self._layout.columns
        marks = [cell(each.row, column.index) for each in self.people for column in columns]
        # A maximum inside a heading keeps its point when Excel changes the cells' points to commas.
        if self.system in ("canvas", "moodle"):
            marks += [column.maximum for column in columns]
        return cells.decimal_mark(marks) or ("," if self._table.separator == ";" else ".")

    def _feedback(self, person: Person, text: str) -> dict[int, str]:
        at, format_at = self._column.feedback, self._column.feedback_format
        if at is None or not text.strip():
            return {}
        own = cells.own_comment(cell(person.row, at))
        if own and cell(person.row, format_at) == "PLAIN_TEXT":
            own = cells.as_html(own)
        new = {at: own + cells.as_html(f"{cells.SIGNATURE}\n{text}")}
        if format_at is not None and cell(person.row, format_at) != "HTML":
            new[format_at] = "SMART_TEXT"
        return new


def _scaled(score: float, total: Decimal, most: Decimal) -> Decimal:
    exact = Decimal(str(score)) * most / total
    return min(exact.quantize(Decimal("0.01"), ROUND_HALF_UP), most)


def _is_anonymous(entry: Entry) -> bool:
    return entry.system == "canvas" and not entry.key.isdigit()
