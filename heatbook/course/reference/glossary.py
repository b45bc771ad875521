"""The glossary and index: the terms of glossary.toml, found in the text of the lessons."""

import re
import tomllib
import unicodedata
from collections.abc import Sequence
from importlib.resources import files
from itertools import groupby

from heatbook.course.reference.markup import LessonText

TERMS: dict[str, str] = tomllib.loads(
    (files(__package__) / "glossary.toml").read_text(encoding="utf-8")
)
"""Each definition, by a term and its synonyms with semicolons between them."""

_MOST_USES = 4
_NOT_INDEXED = ("Exercises", "Summary")
_BOLD = re.compile(r"\*\*(.+?)\*\*")
# The lessons use these synonyms in other senses too, so they count only where they are defined.
_AMBIGUOUS = ("cavity", "efficiency", "insulated", "pass")


def plain(text: str) -> str:
    """Without accents, capitals, punctuation or plurals, and with a space round each word.

    >>> plain("Rayleigh–Bénard cells")
    ' rayleigh benard cell '
    """
    letters = re.sub(r"[\u0300-\u036f]|['’]s\b", "", unicodedata.normalize("NFD", text.lower()))
    words = (re.sub(r"ies$", "y", word) for word in re.findall(r"\w+", letters))
    return f" {' '.join(word.removesuffix('s') for word in words)} "


class Index:
    """Where the lessons define a term, which they do in bold, and where they use it."""

    def __init__(self, lessons: Sequence[LessonText]) -> None:
        self._sections = []
        for lesson in lessons:
            for heading, text in lesson.sections:
                # The map of the course and the links to other lessons only name their topics.
                prose = re.sub(r"(?m)^.*\| \[.*\.ipynb\).*|\[[^]]*\]\([^)]*\)", "", text)
                # With a full stop, bold words head a step of the working and define nothing.
                bold = {plain(each) for each in _BOLD.findall(prose) if not each.endswith(".")}
                if heading not in _NOT_INDEXED:
                    self._sections.append((lesson, heading, bold, plain(f"{heading} {prose}")))

    def links(self, names: Sequence[str]) -> tuple[list[str], list[str]]:
        """To the sections that define it, and to the few others that use it most: one a lesson."""
        wanted = set(map(plain, names))
        sure = {plain(name) for name in names if name not in _AMBIGUOUS}
        defined: dict[str, str] = {}
        uses: dict[str, tuple[int, str]] = {}
        for lesson, heading, bold, text in self._sections:
            link = lesson.link(f"{lesson.number} {heading or 'Introduction'}", heading)
            count = sum(map(text.count, sure))
            if bold & wanted:
                defined.setdefault(lesson.number, link)
            elif count > uses.get(lesson.number, (0, ""))[0]:
                uses[lesson.number] = count, lesson.link(lesson.number, heading)
        others = sorted(uses.keys() - defined.keys(), key=lambda n: (-uses[n][0], n))
        return list(defined.values()), [uses[n][1] for n in sorted(others[:_MOST_USES])]


def _entries(index: Index) -> dict[str, str]:
    entries = {}
    for key, definition in TERMS.items():
        term, *synonyms = names = key.split("; ")
        defined, used = index.links(names)
        # "Petukhov" finds the Petukhov correlation in the text, but is not another name for it.
        synonyms = [each for each in synonyms if plain(each) not in plain(term)]
        parts = [
            f"**{term}**" + (f" (also {', '.join(synonyms)})." if synonyms else "."),
            definition,
        ]
        if defined:
            parts.append(f"Defined in {'; '.join(defined)}" + "." * ("?](" not in defined[-1]))
        if used:
            parts.append(f"Used in {', '.join(used)}.")
        entries[plain(term)] = " ".join(parts)
        for synonym in synonyms:
            if plain(synonym)[:4] != plain(term)[:4]:  # or it would stand beside the term itself
                entries.setdefault(plain(synonym), f"**{synonym}**: see *{term}*.")
    return entries


def cells(lessons: Sequence[LessonText]) -> list[str]:
    entries = _entries(Index(lessons))
    letters = {
        letter: [entries[key] for key in keys]
        for letter, keys in groupby(sorted(entries), lambda key: key[1].upper())
    }
    return [
        "# Glossary and index\n\nEach term has a short definition and links into the lessons. A "
        "number is a lesson, and its link opens the section that uses the term most. The "
        "[nomenclature](nomenclature.ipynb) has the symbols.\n\n"
        + " · ".join(f"[{letter}](#{letter})" for letter in letters),
        *("\n\n".join([f"## {letter}", *listed]) for letter, listed in letters.items()),
    ]
