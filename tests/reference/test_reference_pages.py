"""The back of the book is complete, and quotes the lessons faithfully."""

import re

import pytest

from heatbook import correlations
from heatbook.correlations.definition import CATALOGUE
from heatbook.correlations.sources import SOURCES
from heatbook.course.reference import formula_sheet, glossary, references
from heatbook.course.reference.markup import LessonText
from heatbook.publishing import contents, pages
from heatbook.publishing.running import read
from write_reference import NOTEBOOKS, REFERENCE, lessons, stale

LESSON = LessonText(
    "07-tubes.ipynb",
    """# 07 · Tubes

## Is it hot? (A test)

The **Péclet numbers** are large.

### Worked example: a pipe

*Source: a book, as in [lesson 02](02-plates.ipynb).*

## The number $x^*$

A **wake** forms.

## Summary

| result | formula | holds for |
|:--|:--|:--|
| rate | $q = hA$ | [any tube](#Top) |

Here $A$ is the area.

Go on to the next lesson.""",
)


def test_the_notebooks_are_current():
    assert [path.name for path in stale()] == [], "run tools/write_reference.py"


def test_every_correlation_has_a_source_and_is_on_the_sheet():
    listed = [each.name for topic in formula_sheet.by_topic().values() for each in topic]
    assert sorted(listed) == sorted(SOURCES)


def test_every_correlation_has_an_author_and_a_year():
    for name in CATALOGUE:
        if hasattr(correlations, name):  # and not one that another test has defined
            assert re.fullmatch(r"\w.+ \((19|20)\d\d\)", SOURCES[name].dated), name


def test_a_correlation_shows_its_source():
    assert "Gnielinski (1976)" in correlations.gnielinski._repr_markdown_()


def test_the_sheet_takes_a_summarys_table_and_the_words_that_define_its_symbols():
    table, symbols = formula_sheet.summary(LESSON)
    assert table.endswith("| rate | $q = hA$ | [any tube](../07-tubes.ipynb#Top) |")
    assert symbols == "Here $A$ is the area."


def test_every_lesson_of_theory_has_formulas_and_further_reading():
    _start, *theory, _review = lessons()
    assert [each.notebook for each in theory if not formula_sheet.summary(each)] == []
    assert [each.notebook for each in theory if not references.chapters(each.number)] == []


def test_an_example_is_listed_with_its_source():
    assert references.cells([LESSON])[-1].splitlines()[-1] == (
        "- [Worked example: a pipe](../07-tubes.ipynb#Is-it-hot?-%28A-test%29). "
        "Source: a book, as in [lesson 02](../02-plates.ipynb)."
    )


@pytest.mark.parametrize(
    ("term", "defined", "used"),
    [
        (
            "Peclet number",
            ["[07 Is it hot? (A test)](../07-tubes.ipynb#Is-it-hot?-%28A-test%29)"],
            [],
        ),
        ("pipe", [], ["[07](../07-tubes.ipynb#Is-it-hot?-%28A-test%29)"]),
        ("wake", ["[07 The number $x^*$](../07-tubes.ipynb)"], []),
        ("pip", [], []),
        ("plates", [], []),
    ],
)
def test_the_index_tells_a_definition_from_a_use(term, defined, used):
    assert glossary.Index([LESSON]).links([term]) == (defined, used)


def test_the_index_is_not_misled_by_a_step_of_working_or_an_everyday_word():
    text = "# 07 · Tubes\n\n**Energy balance.** The second pass changes little."
    index = glossary.Index([LessonText("07-tubes.ipynb", text)])
    assert index.links(["energy balance"]) == ([], ["[07](../07-tubes.ipynb)"])
    assert index.links(["tube pass", "pass"]) == ([], [])


def test_the_site_carries_the_reference_pages(tmp_path):
    found = contents.find(NOTEBOOKS, ["04"])
    source = tmp_path / "source"
    pages.write(found, {path: read(path) for path in found.lessons}, {}, source, tmp_path)
    names = sorted(path.name for path in REFERENCE.glob("*.ipynb"))
    assert sorted(path.name for path in (source / "reference").iterdir()) == names
    assert "\nreference/property-tables.ipynb\n" in (source / "index.md").read_text("utf-8")
