"""The command that marks homework.

It imports what it needs when it runs, so that `heatbook lab` does not wait for pint.
"""

import argparse
import statistics
import sys
import time
from collections.abc import Callable
from typing import Any

from heatbook.cli.paths import typed_path
from heatbook.errors import InputError


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("grade", help=_grade.__doc__, description=_grade.__doc__)
    parser.set_defaults(run=_grade)
    argument = parser.add_argument
    argument(
        "--problems", metavar="FILE", type=typed_path, help="a Python file of your own problems"
    )
    argument("homework", metavar="HOMEWORK", type=typed_path, help="the notebook that you set")
    argument("submissions", metavar="SUBMISSIONS", type=typed_path, help="a folder or a zip")
    argument("--out", metavar="CSV", type=typed_path, default="grades.csv", help="%(default)s")
    argument("--force", action="store_true", help="replace the results of an earlier run")


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def _grade(args: argparse.Namespace) -> None:
    """mark the notebooks that were handed in, without running them"""
    from heatbook.homework.assignment import read_assignment
    from heatbook.homework.files import handed_in
    from heatbook.homework.gradebook import Gradebook
    from heatbook.homework.grading import grade

    book = Gradebook(args.out)
    book.check(replace=args.force)
    assignment = read_assignment(args.homework, args.problems)
    ours = {path.resolve() for path in (*book.paths, args.homework)}
    names = {path.name for path in (*book.paths, args.homework)}
    with handed_in(args.submissions, lambda p: p.name in names and p.resolve() in ours) as files:
        if not files:
            raise InputError(f"{args.submissions} holds no files to mark.")
        results = grade(assignment, files, _ticker())
    book.write(results)

    for student in results.in_order():
        for note in student.remarks:
            print(f"Note on {student.id}: {note}")
    for name, cause in results.unmarked:
        print(f"NOT MARKED {name}: {cause}")
    if results.skipped:
        first = ", ".join(results.skipped[:3]) + ", ..." * (len(results.skipped) > 3)
        print(f"Skipped {_count(len(results.skipped), 'system file')}: {first}")
    totals = [student.total for student in results.in_order()]
    mean = f", mean {statistics.mean(totals):.1f} of {assignment.max_score}" if totals else ""
    unmarked = _count(len(results.unmarked), "file")
    print(f"Marked {_count(len(totals), 'student')}{mean}; {unmarked} not marked.")
    print(f"Wrote {book.csv}, {book.report} and {book.feedback}/")


def _ticker() -> Callable[[int, int], None]:
    """Say how far a long run has come: each second, and at each hundred files."""
    last = time.monotonic()

    def tick(done: int, total: int) -> None:
        nonlocal last
        if done < total and (done % 100 == 0 or time.monotonic() - last > 1):
            last = time.monotonic()
            end = "\r" if sys.stderr.isatty() else "\n"
            print(f"Read {done} of {total} files", end=end, file=sys.stderr, flush=True)

    return tick
