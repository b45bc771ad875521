"""Checking the IDs that were typed: against each other, a gradebook's export and a roster."""

from collections import defaultdict
from collections.abc import Sequence

from heatbook.homework.exports import Entry, Export
from heatbook.homework.grading import Results, Student
from heatbook.homework.identity import identity
from heatbook.homework.roster import Roster, spelling
from heatbook.homework.saved import printable
from heatbook.homework.work import Note

_MOST_NAMED = 5
_NOT_YOURS = "the ID in the notebook is not the one on record for you"


def entry(results: Results, student: Student, feedback: str = "") -> Entry:
    """A row as an export takes it."""
    score, who = student.total if student.works else None, student.submitter
    if who is None:
        return Entry("", "", "", student.typed, score, feedback)
    return Entry(results.system, who.key, who.name, student.typed or None, score, feedback)


def check_ids(results: Results, export: Export | None, roster: Roster | None) -> list[str]:
    """Flag each row whose ID is shared or unknown. Returns what concerns the whole class."""
    _check_shared(results, export)
    if roster:
        _check_roster(results, roster)
    return _check_export(results, export) if export else []


def _users(rows: Sequence[Student]) -> dict[str, list[Student]]:
    users = defaultdict(list)
    for student in rows:
        for typed in {identity(work.id) for work in student.works}:
            users[typed].append(student)
    return users


def _is_theirs(results: Results, student: Student, typed: str, export: Export | None) -> bool:
    who = student.submitter
    if results.system == "blackboard" and who and identity(who.key) == identity(typed):
        return True
    return export is not None and export.row_of(entry(results, student)) in export.owners(typed)


def _check_shared(results: Results, export: Export | None) -> None:
    users = _users(results.rows)
    for student in results.rows:
        # Beside a submitter's own notebook, a classmate's earns nothing.
        others = [
            work
            for work in student.works
            if (len(users[identity(work.id)]) > 1 or (export and export.owners(work.id)))
            and not _is_theirs(results, student, work.id, export)
        ]
        for work in others if len(others) < len(student.works) else ():
            student.works.remove(work)
            why = f'"{work.id}" is a classmate\'s ID'
            text = f"{work.file}: not counted (worth {work.total}), as {why}"
            student.flags.append(Note(text, "a file under another student's ID was not counted"))
        if len(typed := {identity(work.id): work.id for work in student.works}) > 1:
            student.flags.append(Note(f"its files have different IDs: {', '.join(typed.values())}"))

    for typed_id, sharing in users.items():
        for student in sharing if len(sharing) > 1 else ():
            named = [each.label for each in sharing[: _MOST_NAMED + 1] if each is not student]
            more = len(sharing) - 1 - len(named)
            who = ", ".join(named) + f" and {more} more" * (more > 0)
            student.flags.append(Note(f'the ID "{typed_id}" is shared with {who}'))
            if typed_id == identity(student.typed):
                student.doubted = not _is_theirs(results, student, typed_id, export)


def _check_export(results: Results, export: Export) -> list[str]:
    for student in results.rows:
        if student.submitter and (row := export.row_of(entry(results, student))):
            student.late |= row.late
            student.on_record = printable(next(iter(row.ids), ""))
    marked = results.in_order()
    if marked and not any(export.owners(each.typed) for each in marked):
        return ["The export holds none of the IDs that were typed, so they were not checked."]
    for student in marked:
        row = export.row_of(entry(results, student))
        for typed in dict.fromkeys(work.id for work in student.works):
            owners = export.owners(typed)
            if _is_theirs(results, student, typed, export) or (owners and row is None):
                continue
            whose = f"belongs to {owners[0]}" if owners else "is unknown to the export"
            told = _NOT_YOURS if row and (owners or row.ids) else ""
            student.doubted |= bool(told) and typed == student.typed
            student.flags.append(Note(f'the ID "{typed}" in {_file(student, typed)} {whose}', told))
    return []


def _check_roster(results: Results, roster: Roster) -> None:
    listed = roster.students({work.id for each in results.rows for work in each.works})
    seen = set()
    for student in results.rows:
        if results.system == "blackboard" and student.submitter:
            seen.add(spelling(student.submitter.key))
        for typed in dict.fromkeys(work.id for work in student.works):
            seen.add(spelling(typed))
            if spelling(typed) not in listed:
                text = f'the ID "{typed}" in {_file(student, typed)} is unknown to the roster'
                student.flags.append(Note(text, _NOT_YOURS))
    results.missing = [row for typed, row in listed.items() if typed not in seen]


def _file(student: Student, typed: str) -> str:
    return next(work.file for work in student.works if work.id == typed)
