"""The one-page class report, as HTML that needs nothing else."""

import statistics
from collections import Counter
from collections.abc import Sequence
from html import escape

from heatbook.homework.grading import Results

_MISTAKES_SHOWN = 8
_STYLE = """
body { font: 15px/1.35 system-ui, sans-serif; max-width: 56em; margin: 1.5em auto; padding: 0 1em }
h1 { font-size: 1.5em; margin-bottom: 0.2em } h2 { font-size: 1.15em; margin: 1.1em 0 0.3em }
table { border-collapse: collapse; width: 100% } th { text-align: left }
td, th { padding: 0.25em 0.8em 0.25em 0; border-top: 1px solid #ddd; vertical-align: middle }
svg { display: block } td:first-child { width: 220px }
 details { margin-top: 0.6em } li { overflow-wrap: anywhere }
@media print { body { font-size: 10pt; margin: 0 } }
"""


def class_report(results: Results) -> str:
    assignment, students = results.assignment, results.in_order()
    totals = [student.total for student in students]
    title = escape(f"{assignment.name}: class report")
    headline = "No notebook could be marked."
    if totals:
        headline = (
            f"Students marked: {len(totals)}. Mean {statistics.mean(totals):.1f} and median "
            f"{statistics.median(totals):g}, out of {assignment.max_score}."
        )
    noted = [f"{each.label}: {note}" for each in results.rows for note in each.remarks]
    traced = [
        f"{each.label}: {each.total} from {each.files}; tries {each.tries}" for each in students
    ]
    unmarked = [f"{name}: {cause}" for name, cause in results.unmarked]
    return (
        f'<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<title>{title}</title>\n'
        f"<style>{_STYLE}</style>\n<h1>{title}</h1>\n<p>{headline}</p>\n"
        f"<h2>The most common mistakes</h2>\n{_mistakes(results)}\n"
        f"<h2>The problems</h2>\n{_problems(results)}\n"
        f"<h2>The tries that each part took</h2>\n{_tries(results)}\n"
        # Folded away, since these name students and the page is for projecting.
        + "".join(_folded(*each) for each in results.absences().items())
        + _folded("Files that were not marked", unmarked)
        + _folded("Notes on students", noted)
        + _folded("Each student's mark, file and tries", traced)
        + _folded("System files that were skipped", results.skipped)
        + "</html>\n"
    )


def _mistakes(results: Results) -> str:
    counts = Counter(
        (n, mistake)
        for student in results.in_order()
        for n, score in enumerate(student.scores)
        for _, mistake in score.mistakes
    ).most_common(_MISTAKES_SHOWN)
    if not counts:
        return "<p>No saved answer has a known cause.</p>"
    rows = [
        [
            _bar(count / counts[0][1], str(count), "#D55E00"),
            f"<b>{escape(_label(results, n))}</b><br>{escape(mistake)}",
        ]
        for (n, mistake), count in counts
    ]
    return _table(["students", "mistake in any try, even if it was put right"], rows)


def _problems(results: Results) -> str:
    rows, students = [], results.in_order()
    for n, problem in enumerate(results.assignment.problems):
        scores = [student.scores[n] for student in students]
        worth = results.assignment.worth(problem)
        share = sum(score.earned for score in scores) / (worth * len(students) or 1)
        full = sum(score.earned == worth for score in scores)
        blank = sum(not score.attempted for score in scores)
        bar = _bar(share, f"{share:.0%}", "#0072B2")
        rows.append([bar, escape(_label(results, n)), str(full), str(blank)])
    return _table(["marks earned", "problem", "all right", "no answer"], rows)


def _tries(results: Results) -> str:
    rows = []
    for n, problem in enumerate(results.assignment.problems):
        efforts = [each for student in results.in_order() for each in student.scores[n].efforts]
        for part in ["design"] if problem.judge else problem.parts:
            if not (made := [each for each in efforts if each.part == part]):
                continue
            first = sum(each.right and each.tries == 1 for each in made)
            later = sum(each.right for each in made) - first
            tries = [each.tries for each in made]
            rows.append(
                [
                    _bar(first / len(made), str(first), "#009E73"),
                    escape(f"{n + 1}. {problem.name}: {part}"),
                    str(later),
                    str(len(made) - first - later),
                    f"{statistics.median(tries):g}",
                    str(max(tries)),
                ]
            )
    if not rows:
        return "<p>No part was answered.</p>"
    head = ["right at the first try", "part", "right later", "not right", "median tries", "most"]
    return _table(head, rows)


def _label(results: Results, n: int) -> str:
    problem = results.assignment.problems[n]
    return f"{n + 1}. {problem.title} ({problem.name})"


def _bar(share: float, label: str, color: str) -> str:
    width = 170 * share
    return (
        f'<svg width="220" height="20" role="img" aria-label="{label}">'
        f'<rect width="{width:.0f}" height="20" fill="{color}"/>'
        f'<text x="{width + 6:.0f}" y="15">{label}</text></svg>'
    )


def _table(head: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = ["".join(f"<th>{cell}</th>" for cell in head)]
    lines += ["".join(f"<td>{cell}</td>" for cell in row) for row in rows]
    return "<table>\n" + "".join(f"<tr>{line}</tr>\n" for line in lines) + "</table>"


def _folded(title: str, items: Sequence[str]) -> str:
    if not items:
        return ""
    listed = "".join(f"<li>{escape(item)}</li>\n" for item in items)
    return f"<details><summary>{title}: {len(items)}</summary><ul>\n{listed}</ul></details>\n"
