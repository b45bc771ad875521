"""What to read beside each lesson, and where the correlations and the examples come from."""

import re
from collections import defaultdict
from collections.abc import Sequence
from string import ascii_lowercase

from heatbook.correlations.sources import SOURCES, Source
from heatbook.course.reference.markup import LessonText, table

BOOKS = ("Lienhard", "Incropera", "Çengel")
# The chapters of those books, by lesson. A companion that is not listed has those of its lesson.
_CHAPTERS = {
    "01": ("1 and 6", "1 and 6", "1 and 6"),
    "01b": ("6", "6", "6"),
    "02": ("6", "6 and 7", "6"),
    "02c": ("6", "7", "7"),
    "03": ("6 and 7", "7", "7"),
    "03b": ("7", "7", "7"),
    "04": ("7", "8", "8"),
    "05": ("7", "8", "8"),
    "06": ("7", "8", "8"),
    "07": ("7", "8", "8"),
    "08": ("7", "8", "8"),
    "08b": ("11", "6 and 7", "14"),
    "08c": ("6 and 7", "6 and 8", "6 and 8"),
    "09": ("2", "3 and 11", "3 and 11"),
    "10": ("3", "11", "11"),
    "11": ("3", "11", "11"),
    "11b": ("3", "11", "11"),
    "12": ("8", "9", "9"),
    "13": ("8 and 10", "1 and 9", "9"),
    "14": ("8", "9", "9"),
    "14b": ("2", "3", "3"),
    "15": ("4 and 5", "3 and 5", "3, 4 and 9"),
    "16": ("8", "10", "10"),
    "17": ("9", "10", "10"),
    "18": ("3", "11", "11"),
}
_READING = """## Further reading

Any one of these three books covers most of the course. The first is free. The table gives the
chapters on the topic of each lesson. Their numbers may differ in another edition.

- J. H. Lienhard IV and J. H. Lienhard V, *A Heat Transfer Textbook*, 6th edition, at
  [ahtt.mit.edu](https://ahtt.mit.edu).
- T. L. Bergman, A. S. Lavine, F. P. Incropera and D. P. DeWitt, *Fundamentals of Heat and Mass
  Transfer*, 8th edition, Wiley. It is usually called Incropera.
- Y. A. Çengel and A. J. Ghajar, *Heat and Mass Transfer: Fundamentals and Applications*, 6th
  edition, McGraw-Hill, 2020."""


def chapters(number: str) -> tuple[str, ...]:
    """Of each of the books, for the lesson with this number; none if it has no reading."""
    return _CHAPTERS.get(number) or _CHAPTERS.get(number.rstrip(ascii_lowercase), ())


def _example_sources(lesson: LessonText) -> list[str]:
    """A list item for each `*Source: ...*` line, under the heading that it follows."""
    items = []
    for section, text in lesson.sections:
        heading = section
        for line in text.splitlines():
            if line.startswith("### ") and "example" in line.lower():
                heading = line.removeprefix("### ")
            elif source := re.search(r"\*Sources?: (.+?)\*(?!\S)", line):
                where = lesson.link(heading or "Introduction", section)
                stop = "" if heading.endswith("?") else "."
                items.append(f"- {where}{stop} Source: {lesson.quoted(source[1])}")
    return list(dict.fromkeys(items))


def cells(lessons: Sequence[LessonText]) -> list[str]:
    reading = ([each.link(each.title), *row] for each in lessons if (row := chapters(each.number)))
    names: dict[Source, list[str]] = defaultdict(list)
    for name, source in SOURCES.items():
        names[source].append(f"`{name}`")
    return [
        "# References\n\nThis page has [further reading](#Further-reading) for each lesson, and "
        "the sources of the [correlations](#The-correlations) and of the "
        "[worked examples](#The-worked-examples).",
        f"{_READING}\n\n{table(['lesson', *BOOKS], reading)}",
        "## The correlations\n\nThe citations are as the `ht` library, textbooks and other "
        "bibliographies list them, and have not been compared with the papers themselves. A "
        "journal is followed by the volume and the first page. The last words of each entry are "
        "the names in `hb.correlations`.\n\n"
        + "\n".join(f"- {source} {', '.join(listed)}" for source, listed in names.items()),
        "## The worked examples\n\nThe examples from textbooks follow volunteers' reworkings in "
        "the FOSSEE Python Textbook Companions, and not the books themselves.",
        *(
            "\n".join([f"### {each.title}\n", *items])
            for each in lessons
            if (items := _example_sources(each))
        ),
    ]
