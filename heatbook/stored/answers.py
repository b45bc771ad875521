"""Where answers are stored, as plain JSON that may be damaged. See docs/answer-record.md.

Jupyter's server reads them too, so this module loads no units and no problems.
"""

import glob
import json
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from heatbook.lessons import example_answers

Json = dict[str, Any]

MIME_TYPE = "application/vnd.heatbook.answer+json"
SUMMARY_TYPE = "application/vnd.heatbook.summary+json"
UPDATE_TYPE = "application/vnd.heatbook.summary-update+json"
NUMBERS_TYPE = "application/vnd.heatbook.numbers+json"
METADATA_KEY, METADATA_VERSION = "heatbook", 1


def load(path: Path) -> Json | None:
    """The notebook in this file, or None if there is none that can be read."""
    try:
        notebook = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return None
    return notebook if isinstance(notebook, dict) and "cells" in notebook else None


def objects(value: Any) -> list[Json]:
    return [each for each in value if isinstance(each, dict)] if isinstance(value, list) else []


def source_of(cell: Json) -> str:
    source = cell.get("source")
    pieces = source if isinstance(source, list) else [source]
    return "".join(piece for piece in pieces if isinstance(piece, str))


def code_of(notebook: Json) -> list[str]:
    cells = objects(notebook.get("cells"))
    return [source_of(cell) for cell in cells if cell.get("cell_type") == "code"]


def metadata_of(notebook: Json) -> Json:
    """heatbook's own part of the notebook's metadata."""
    match notebook:
        case {"metadata": {"heatbook": dict(ours)}}:
            return ours
    return {}


def bundles_in(notebook: Json) -> Iterator[Json]:
    """The data of each output, by mime type."""
    for cell in objects(notebook.get("cells")):
        yield from objects([output.get("data") for output in objects(cell.get("outputs"))])


def records_shown(bundle: Json) -> Iterator[Any]:
    if MIME_TYPE in bundle:
        yield bundle[MIME_TYPE]
    match bundle.get(SUMMARY_TYPE):
        case {"records": list(records)}:
            yield from records


def records_in(notebook: Json) -> Iterator[Any]:
    """Every record: those that saving has carried in the metadata, and those in outputs."""
    yield from objects(metadata_of(notebook).get("records"))
    for bundle in bundles_in(notebook):
        yield from records_shown(bundle)


def is_example(record: Json) -> bool:
    """Whether this is a check that a lesson comes with, and so not the student's."""
    unowned = record.get("assignment") is None and record.get("student") is None
    return unowned and (record.get("problem"), record.get("answers")) in example_answers()


def copy_name(path: Path, number: int | str) -> str:
    return f"{path.stem} (earlier {number}){path.suffix}"


def copies_of(path: Path) -> list[Path]:
    """The earlier versions that saving has kept beside this notebook."""
    return sorted(path.parent.glob(copy_name(Path(glob.escape(path.name)), "*")))


def journal_of(connection_file: str) -> Path:
    """A kernel keeps its connection file through a restart, in a folder that is its user's."""
    return Path(connection_file).with_suffix(".checks")


def read_journal(path: Path | None) -> list[Json]:
    entries = []
    with suppress(OSError):
        for line in path.read_bytes().splitlines() if path else ():
            with suppress(ValueError):  # a line that is still being written
                entries.append(json.loads(line))
    return objects(entries)
