"""Which answers a saved notebook carries, and how they are stored in its metadata."""

import json
import re
import unicodedata
from collections.abc import Iterable
from typing import Any

from heatbook.lessons import example_answers
from heatbook.stored.answers import (
    Json,
    bundles_in,
    code_of,
    is_example,
    objects,
    records_shown,
)
from heatbook.stored.calls import calls_in

_TYPED_CHECK = re.compile(r"\.check\((?!(\s*\w+\s*=\s*\.\.\.\s*,?)*\s*\))")


def single_tries(records: Iterable[Any]) -> dict[str, Json]:
    """A record for each different try, under a key that is the same wherever it was stored."""
    found: dict[str, Json] = {}
    for record in objects(list(records)):
        if not isinstance(record.get("answers"), dict) or is_example(record):
            continue
        if "tries" in record:
            tries = [each for each in objects(record["tries"]) if _is_answered(each)]
            singles = [record | {"answers": each["answers"], "tries": [each]} for each in tries]
        else:
            singles = [record] if _is_answered(record) else []
        for single in singles:
            found.setdefault(_key(single, without=("weight",)), {}).update(single)
    return found


def joined(singles: Iterable[Json]) -> list[Json]:
    """The same tries in as few records as the format allows."""
    records: dict[str, Json] = {}
    for single in singles:
        key = _key(single, without=("answers", "tries") if "tries" in single else ())
        if key in records and "tries" in single:
            records[key]["tries"] += single["tries"]
        else:
            records[key] = json.loads(json.dumps(single))
    return list(records.values())


def belonging_to(notebook: Json, singles: dict[str, Json]) -> dict[str, Json]:
    """The tries that this notebook may carry.

    A blank notebook carries none, so a lecturer's trial answers stay out of what they hand out.
    """
    if has_no_id(notebook) or _is_unanswered_lesson(notebook, singles.values()):
        return {}
    opened = _opened(notebook)

    def belongs(record: Json) -> bool:
        if record.get("assignment") is None:
            return True
        who = record["assignment"], _identity(record.get("student"))
        # While the ID cannot be read, as in a cell that is half typed, nothing is left behind.
        return bool(who[1]) and (not opened or who in opened)

    return {key: record for key, record in singles.items() if belongs(record)}


def has_no_id(notebook: Json) -> bool:
    """Whether it is a homework whose ID is left empty."""
    opened = _opened(notebook)
    return bool(opened) and not any(student for _, student in opened)


def _opened(notebook: Json) -> list[tuple[str, str]]:
    return [
        (call.name, _identity(call.arguments["student"]))
        for call in calls_in(code_of(notebook))
        if call.function == "Homework" and call.name and "student" in call.arguments
    ]


def _is_unanswered_lesson(notebook: Json, singles: Iterable[Json]) -> bool:
    """Whether each check that was answered has its three dots back, and no verdict is shown."""
    examples = [f'"{text}"' for _, answers in example_answers() for text in answers.values()]
    code = [re.sub(r"(?m)^\s*#.*", "", cell) for cell in code_of(notebook)]
    checks = [cell for cell in code if ".check(" in cell]
    for example in examples:
        code = [re.sub(f"(?m)^.*{re.escape(example)}.*", "", cell) for cell in code]
    shown = (record for bundle in bundles_in(notebook) for record in records_shown(bundle))
    return (
        not any(map(_TYPED_CHECK.search, code))
        and not single_tries(shown)
        and all(
            record.get("assignment") is None
            and any(f'"{record.get("problem")}"' in cell for cell in checks)
            for record in singles
        )
    )


def _identity(student: Any) -> str:
    text = "" if student is None or student is ... else str(student)
    text = "".join(c for c in text if unicodedata.category(c) != "Cf")
    return unicodedata.normalize("NFKC", text).strip().casefold()


def _is_answered(attempt: Json) -> bool:
    return isinstance(attempt.get("answers"), dict) and any(attempt["answers"].values())


def _key(record: Json, without: tuple[str, ...]) -> str:
    fields = {name: value for name, value in record.items() if name not in without}
    return json.dumps(fields | {"student": _identity(record.get("student"))}, sort_keys=True)
