"""The formula sheet: each lesson's summary, and then the catalogue of correlations."""

import re
from collections.abc import Sequence

from heatbook.correlations import CATALOGUE, Correlation
from heatbook.correlations.sources import SOURCES
from heatbook.course.reference.markup import LessonText

TOPICS = {
    "tubes": "In a tube",
    "external": "External flow",
    "shells": "The shell side of an exchanger",
    "free": "Natural convection",
    "films": "Film condensation",
    "enclosures": "Enclosures",
    "concentric": "A thin core in a wide shell",
    "boiling": "Pool boiling",
}
_GROUPS = {
    TOPICS["films"]: r"Here $\mathrm{Ra}_f = g\rho_l(\rho_l - \rho_v)\,h'_{fg} L^3/(\mu_l k_l\,"
    r"\Delta T)$, where $L$ is the height or the diameter. The film Reynolds number, Re_film in "
    r"the ranges, is $\mathrm{Re}_f = 4\dot m/(\mu_l W)$ at the bottom of a wall of width $W$.",
    TOPICS["enclosures"]: r"Nu and Ra are based on the gap $\delta$. The aspect in the ranges is "
    r"the aspect ratio $H/\delta$.",
    TOPICS["boiling"]: r"In film boiling, $\mathrm{Ra}_v = g\rho_v(\rho_l - \rho_v)\,h'_{fg} L^3/"
    r"(\mu_v k_v\,\Delta T)$ and $\mathrm{Nu} = hL/k_v$. ΔTmin is the superheat at the "
    "Leidenfrost point, and Lc is the capillary length.",
}


def by_topic() -> dict[str, list[Correlation]]:
    """Every correlation of the package. One in a module with no topic is an error."""
    found: dict[str, list[Correlation]] = {topic: [] for topic in TOPICS.values()}
    for each in CATALOGUE.values():
        package, _, module = each.__module__.rpartition(".")
        if package == "heatbook.correlations":
            found[TOPICS[module]].append(each)
    return found


def summary(lesson: LessonText) -> list[str]:
    """The paragraphs of its summary that hold mathematics, if that has a table of formulas.

    The prose is kept since it defines the symbols of the table.
    """
    text = dict(lesson.sections).get("Summary", "")
    blocks = [block.strip() for block in re.split(r"\n\s*\n", text) if "$" in block]
    return list(map(lesson.quoted, blocks)) if any(b.startswith("|") for b in blocks) else []


def _entry(correlation: Correlation) -> str:
    """A paragraph, since the longer formulas are too wide for a column of a printed table."""
    use = correlation.use[0].upper() + correlation.use[1:]
    lines = [
        f"**{SOURCES[correlation.name].dated}**, `{correlation.name}`. {use}.",
        rf"$\displaystyle {correlation.latex}$",
        *correlation.band_text,
        f"Range: {correlation.range_text}. Properties at the {correlation.reference}.",
    ]
    return "<br>&emsp;".join(lines)


def cells(lessons: Sequence[LessonText]) -> list[str]:
    summaries = (
        "\n\n".join([f"### {each.link(each.title)}", *blocks])
        for each in lessons
        if (blocks := summary(each))
    )
    catalogue = (
        "\n\n".join(filter(None, [f"### {topic}", _GROUPS.get(topic), *map(_entry, listed)]))
        for topic, listed in by_topic().items()
    )
    return [
        "# Formula sheet\n\nThe [first part](#The-formulas-of-each-lesson) collects the summaries "
        "of the lessons. The [second part](#All-the-correlations) lists every correlation of the "
        "course. Before you use a formula, check that your case is inside its range. The "
        "[nomenclature](nomenclature.ipynb) explains the symbols, and the "
        "[property tables](property-tables.ipynb) have the data.",
        "## The formulas of each lesson",
        *summaries,
        "## All the correlations\n\nEach has a name in `hb.correlations`. The "
        "[references](references.ipynb) say where it was published.",
        *catalogue,
    ]
