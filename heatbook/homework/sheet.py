"""A homework on paper: one HTML file that fetches nothing, with a page for each student."""

from collections.abc import Sequence
from html import escape
from pathlib import Path

from heatbook.errors import InputError
from heatbook.exercises.problems import Pick, Posed
from heatbook.homework.assignment import Assignment
from heatbook.homework.identity import identity
from heatbook.homework.key import marks, required_id
from heatbook.homework.typeset import as_html
from heatbook.tables import read_table

_STYLE = """
@page { margin: 18mm }
html { font: 11pt/1.4 Cambria, "STIX Two Text", Georgia, serif; color: #000; background: #fff }
body { margin: 0 }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math",
  "DejaVu Math TeX Gyre", math }
code { font: inherit }
.whole { white-space: nowrap }
article + article { break-before: page }
header { display: flex; gap: 2em; justify-content: space-between; align-items: baseline;
  border-bottom: 1.5pt solid; overflow-wrap: anywhere }
h1 { font-size: 15pt; margin: 0 }
h2 { font-size: 11.5pt; margin: 1.2em 0 0; display: flex; gap: 1em; justify-content: space-between }
h2 small { font-size: 10pt; font-weight: normal; white-space: nowrap }
section { break-inside: avoid }
p, ol, ul, table { margin: 0.35em 0 }
table { border-collapse: collapse }
th, td { padding: 0.1em 0.8em; border-bottom: 0.5pt solid #888 }
.parts { list-style: lower-roman }
.parts > li { margin: 0.25em 0 }
.parts > li::marker { content: "(" counter(list-item, lower-roman) ") " }
.options { list-style: none; padding-left: 2.2em; text-indent: -1.4em }
.options * { text-indent: 0 }
.options > li { text-indent: inherit }
@media screen { article { max-width: 174mm; margin: 2em auto 5em; padding: 0 1em } }
"""


def sheet(assignment: Assignment, students: Sequence[str]) -> str:
    """The page of each student, or with no students one page of the sample numbers."""
    pages = [_page(assignment, student) for student in students] or [_page(assignment, None)]
    return (
        '<!DOCTYPE html>\n<html lang="en-GB">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(assignment.name)}</title>\n<style>{_STYLE}</style>\n</head>\n"
        f"<body>\n{''.join(pages)}</body>\n</html>\n"
    )


def distinct(students: Sequence[str]) -> list[str]:
    """Each student once, as first spelt."""
    first: dict[str, str] = {}
    for student in map(required_id, students):
        first.setdefault(identity(student), student)
    return list(first.values())


def listed_in(path: Path) -> list[str]:
    """The IDs in a text file or a table of one column."""
    rows = [[cell for cell in row.cells if cell.strip()] for row in read_table(path).rows]
    if max(map(len, rows), default=0) != 1:
        raise InputError(f"{path} should have one ID on each line, and nothing else.")
    return [row[0] for row in rows if row]


def _page(assignment: Assignment, student: str | None) -> str:
    whose = f"ID <b><bdi>{escape(student)}</bdi></b>" if student else "Sample numbers"
    lines = [
        f"<article>\n<header><h1>Homework: {escape(assignment.name)}</h1>",
        f"<span>{whose} · {marks(assignment.max_score)}</span></header>",
    ]
    for n, problem in enumerate(assignment.problems, 1):
        posed = assignment.pose(problem, student) if student else problem.posed()
        # Each problem names its student, since a long homework runs on to a second page.
        aside = f"<bdi>{escape(student)}</bdi> · " if student else ""
        try:
            lines += [
                f"<section>\n<h2><span>{n}. {as_html(problem.title, inline=True)}</span>",
                f"<small>{aside}{marks(assignment.worth(problem))}</small></h2>",
                as_html(posed.statement),
                f"{_parts(posed)}\n</section>",
            ]
        except InputError as error:
            raise InputError(f'In problem "{problem.name}": {error}') from None
    return "\n".join([*lines, "</article>\n"])


def _parts(posed: Posed) -> str:
    items = []
    for part in posed.problem.parts.values():
        text = as_html(part.asks, inline=True)
        if isinstance(part, Pick):
            options = "".join(
                f"<li><b>{escape(letter)}.</b>&ensp;{as_html(option, inline=True)}</li>"
                for letter, option in part.options.items()
            )
            text += f'<ul class="options">{options}</ul>'
        items.append(f"<li>{text}</li>")
    return f'<ol class="parts">{"".join(items)}</ol>'
