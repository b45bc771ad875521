"""What each student gets back. It holds no file's name and nothing of another student."""

import hashlib
import io
import re
import zipfile
from pathlib import Path

from heatbook.homework.grading import Results, Student
from heatbook.homework.identity import identity

_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)")
_START = re.compile(r".+?, (?P<who>.+): (\d+ of \d+\r?\n\r?\nProblem 1, |not marked\r?\n)")
_ZIP_COMMENT = b"Feedback from heatbook"


def feedback(student: Student) -> str:
    # A submitter goes by the system's name for them, since the typed ID may be a classmate's.
    assignment = student.assignment
    mark = f"{student.total} of {assignment.max_score}" if student.works else "not marked"
    lines = [f"{assignment.name}, {student.label}: {mark}"]
    for n, score in enumerate(student.scores):
        problem = assignment.problems[n]
        earned = f"{score.earned} of {assignment.worth(problem)}"
        lines += ["", f"Problem {n + 1}, {problem.title}: {earned}"]
        lines += [f"  {line}" for line in score.lines or ["No answer was saved."]]
        if any(effort.tries > 1 for effort in score.efforts):
            lines.append(f"  Tries: {', '.join(f'{e.tries} at {e.part}' for e in score.efforts)}")
    told = list(dict.fromkeys(note.told for note in student.notes if note.told))
    if told or not student.works:
        lines += ["", "Notes", *(f"  {note}" for note in told or ["no notebook was handed in"])]
    return "\n".join(lines) + "\n"


def feedback_name(student: str) -> str:
    """A file name that is safe everywhere, and different for different students.

    >>> feedback_name("S1234"), feedback_name("../boss")
    ('s1234.txt', 'boss~a90c9e0b56.txt')
    """
    whole = identity(student)
    plain = re.sub(r"[^a-z0-9_-]+", "-", whole).strip("-")[:60]
    if plain != whole or _WINDOWS_DEVICE.fullmatch(plain):
        plain = f"{plain or 'id'}~{hashlib.sha256(whole.encode()).hexdigest()[:10]}"
    return f"{plain}.txt"


def feedback_zip(results: Results) -> bytes:
    """The feedback under the names by which Canvas or Moodle hands it out."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.comment = _ZIP_COMMENT
        for student in results.rows:
            if student.submitter and student.submitter.reply:
                archive.writestr(student.submitter.reply, feedback(student))
    return buffer.getvalue()


def is_feedback(path: Path) -> bool:
    """Whether heatbook wrote this file or zip. A lecturer's copy of a file has another name."""
    if path.is_symlink() or not path.is_file():
        return False
    try:
        if path.suffix == ".zip":
            with zipfile.ZipFile(path) as archive:
                return archive.comment == _ZIP_COMMENT
        with path.open("rb") as file:
            start = _START.match(file.read(4000).decode(errors="replace"))
    except (OSError, zipfile.BadZipFile):
        return False
    return start is not None and feedback_name(start["who"]) == path.name
