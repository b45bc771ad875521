"""A problem solved again with something changed: a slip, a sound choice, or a student's values."""

import math
import warnings
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from heatbook.exercises.problems import Posed
from heatbook.fluids.phase import UNITS
from heatbook.units.formula import Formula, number, parse
from heatbook.working.steps import Instead, Working

Outcome = dict[str, float]
"""The value of every step and part, by name. It is empty if the working breaks down."""

# The fraction by which the tables in textbooks differ from one another, for air and water.
_TABLES = dict.fromkeys([*UNITS, "diffusivity", "sigma"], 0.05) | {
    "rho": 0.02,
    "cp": 0.02,
    "latent_heat": 0.01,
    "beta": 0.1,
}
# Some books list a conductivity of air that is lower than CoolProp's by this factor.
_OTHER_TABLE = {"k": 0.974, "alpha": 0.974, "Pr": 1.027}


@dataclass(frozen=True)
class Answer:
    """A typed number in SI. It is judged by its distance from `datum`, and has a last figure.

    `figure` is half of that, taking three as given, and `typed_figure` half of the last one typed.
    """

    value: float
    figure: float
    typed_figure: float
    datum: float = 0.0
    zero: float = 0.0  # what using 273 for 273.15 takes off it
    chart: float = 0.0  # the fraction by which a reading of a chart or a table can move it

    def miss(self, target: float) -> float:
        return min(abs(self.value - target), abs(self.value + self.zero - target))

    def agrees(self, target: float, fraction: float = 0.01) -> bool:
        """Whether rounding on the way, and of the last figure, could make this of `target`."""
        return self.miss(target) <= fraction * abs(target - self.datum) + self.figure

    def is_near(self, target: float) -> bool:
        """Within a factor of two."""
        return 0.5 < (target - self.datum) / (self.value - self.datum or 1) < 2

    def fit(self, target: float) -> float:
        """The density of this answer, in relative error, among those who were led to `target`.

        Most keep every figure on the way, and the rest round each step or read a table.
        """
        scale = abs(target - self.datum) or self.figure or 1.0
        error, typed = self.miss(target) / scale, 0.6 * self.figure / scale
        spreads = (
            (0.6, math.hypot(typed, 2e-4)),
            (0.33, math.hypot(typed, 2.5e-3)),
            (0.07, math.hypot(typed, 0.01)),
            *[(0.5, math.hypot(typed, self.chart / 3))] * bool(self.chart),
        )
        return sum(
            share * math.exp(-0.5 * min(error / s, 40) ** 2) / (2.5 * s) for share, s in spreads
        )


def outcome(posed: Posed, instead: Instead) -> Outcome:
    return _solved(posed, instead)[0]


def routes(posed: Posed, instead: Instead) -> list[Outcome]:
    """The outcome by the solution's own choices, and then by each other that it allows."""
    first, *others = routes_from(posed, instead)
    return [first, *(each for each in others if each and each != first)]


def routes_from(posed: Posed, instead: Instead) -> list[Outcome]:
    """As `routes`, with one outcome for every choice, in the order in which they are allowed."""
    first, choices = _solved(posed, instead)
    return [first, *(outcome(posed, _on_top_of(choice, instead)) for choice in choices)]


def other_table(posed: Posed) -> Instead:
    """The looked-up properties of a gas as the other common kind of table gives them."""
    steps, properties = posed.solved[1].steps, looked_up(posed.solved[1])
    stems = {key: steps[key].name.split("_")[0] for key in properties}
    if not any(stem == "Pr" and 0.6 < steps[key].value < 0.8 for key, stem in stems.items()):
        return {}  # tables of liquids agree too well for this to matter
    return {
        key: f"{_OTHER_TABLE[stem]} * <{steps[key].name}>"
        for key, stem in stems.items()
        if stem in _OTHER_TABLE
    }


def mistaken_routes(posed: Posed, slip: Instead, table: Instead | None = None) -> list[Outcome]:
    """The `routes` of a slip, without those whose choice passes by the step that is wrong.

    `table` is the part of the slip's changes that is no mistake.
    """
    first, *others = routes(posed, slip)
    sound = _sound_answers(posed, tuple((table or {}).items())) if others else []
    return [first, *(each for each in others if _answers(posed, each) not in sound)]


def _answers(posed: Posed, found: Outcome) -> list[float | None]:
    return [found.get(name) for name in posed.problem.parts]


@lru_cache(maxsize=4)
def _sound_answers(posed: Posed, table: tuple[tuple[str, Any], ...]) -> list[list[float | None]]:
    return [_answers(posed, each) for each in routes(posed, dict(table))]


def attempt(posed: Posed, instead: Instead) -> tuple[dict[str, Any], Working]:
    """The answers and the working, which are both empty if the working breaks down."""
    try:
        with warnings.catch_warnings(action="ignore"):  # a slip may leave a correlation's range
            return posed.solve(None, instead)
    except Exception:  # such as the log of a negative number, which gives a student no answer
        return {}, Working()


def _solved(posed: Posed, instead: Instead) -> tuple[Outcome, list[Instead]]:
    answers, w = attempt(posed, instead)
    values = {name: step.value for name, step in w.steps.items()} | answers
    finite = {n: v for n, v in values.items() if isinstance(v, float | int) and math.isfinite(v)}
    return finite, w.allowed


def _on_top_of(choice: Instead, instead: Instead) -> Instead:
    """A slip such as Nu="2 * <Nu>" doubles the chosen Nu, and not the solution's."""
    both: dict[str, Any] = {**choice, **instead}
    for key in choice.keys() & instead.keys():
        if isinstance(slip := instead[key], str) and f"<{key}>" in slip:
            chosen = parse(value) if isinstance(value := choice[key], str) else value
            chosen = chosen if isinstance(chosen, Formula) else number(chosen)
            both[key] = substituted(parse(slip), key, chosen)
    return both


def substituted(formula: Formula, name: str, other: Formula) -> Formula:
    if formula.kind == "name" and formula.value == name:
        return other
    parts = tuple(substituted(part, name, other) for part in formula.parts)
    return Formula(formula.kind, parts, formula.value)


def is_open(posed: Posed) -> bool:
    """Whether the student chooses a method or a table of properties."""
    w = posed.solved[1]
    return bool(w.allowed or looked_up(w))


def looked_up(w: Working) -> dict[str, float]:
    """The properties that a student must look up, each with the fraction by which tables differ."""
    return {
        key: spread
        for key, step in w.steps.items()
        for name, spread in _TABLES.items()
        if step.shown and not step.formula and f"{step.name}_".startswith(f"{name}_")
        if not step.name.endswith("_ratio")
    }
