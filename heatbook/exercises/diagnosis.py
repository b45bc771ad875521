"""Why a wrong number is wrong.

Every slip gives a number, so with a few hundred slips some lie near any answer. A cause is named
only when it is several times likelier than an unexplained answer falling there by chance.
"""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property
from itertools import combinations
from typing import NamedTuple

from heatbook.exercises.outcomes import (
    Answer,
    Outcome,
    attempt,
    is_open,
    mistaken_routes,
    other_table,
    outcome,
    routes,
)
from heatbook.exercises.problems import Posed
from heatbook.exercises.rivals import concerns, is_absurd, is_coincidence, is_same_slip, twins
from heatbook.exercises.slips import Slip, common_slips
from heatbook.exercises.wording import listing, worded
from heatbook.units.system import system_in_use
from heatbook.working.steps import ZERO_CELSIUS, ZERO_FAHRENHEIT, Instead

_LISTED = 10  # the weight of a slip that the author thought worth listing
# The fit that a cause must beat, for each unit of weight of the slips that lie near the answer.
_DOUBT = 2.3
_BEYOND_DOUBT = 2000
_PAIRED = 1.5  # the least weight of slips that are also tried two at a time
_COMMONER = 1.4  # the least weight of slips that are also tried with each sound choice
# Where the student chooses the table, no fit is exact. One so many times poorer is still offered.
_LOOSE = 1.7
_OTHER_TABLE = 0.5  # the share of its weight that a listed slip has with another book's table
_MOST_NAMED = 3
_SLIGHT, _SIDE_EFFECT = 0.08, 3
_FACTORS = {
    -1: ("wrong-sign", "The size is right but the sign is not. Check which way the heat flows.", 1),
    1e3: (
        "units",
        "This is out by a factor of 1000. Look for mm used as m, or kJ as J, or kW as W.",
        1.2,
    ),
    1e6: ("units", "This is out by a factor of a million. Check the powers of ten.", 1),
    100: ("units", "This is out by a factor of 100. Look for cm used as m, or a percentage.", 0.5),
    10: ("units", "This is out by a factor of 10. Check the powers of ten.", 0.5),
    60: ("units", "This is out by a factor of 60. Look for minutes used as seconds.", 1),
    3600: ("units", "This is out by a factor of 3600. Look for hours used as seconds.", 1),
    2: (
        "factor",
        "This is out by a factor of 2. Look for a radius and a diameter, or a half.",
        0.5,
    ),
    4: ("factor", "This is out by a factor of 4. Look at the area πD²/4 or πr².", 0.3),
    math.pi: ("factor", "This is out by a factor of π. Check the area or the perimeter.", 0.5),
}
_US_FACTORS = _FACTORS | {
    12: ("units", "This is out by a factor of 12. Look for inches used as feet.", 1.2),
    144: ("units", "This is out by a factor of 144. Look for in² used as ft².", 1),
    32.174: ("units", "This is out by a factor of 32.2. One lbf is 32.2 lbm·ft/s².", 1),
}

Tries = list[tuple[Slip, Outcome]]


class Cause(NamedTuple):
    name: str
    sentence: str
    doubtful: bool = False


class Diagnosis:
    """Explains the answers of one check. They are named as the problem's parts or steps are."""

    def __init__(self, posed: Posed, answers: Mapping[str, Answer], wrong: list[str]) -> None:
        self._posed, self._answers, self._wrong = posed, answers, wrong
        self._steps = posed.solved[1].steps
        self._right = self._outcome({})
        self._blamed: list[Slip] = []
        self._common = cache(self._common_outcomes)
        self._follows = cache(self._followed)
        self._downstream = cache(self._moved_by)
        self._carried = cache(self._own_inputs)

    def cause(self, name: str) -> Cause | None:
        """The cause of a wrong answer, if one is likely. Ask in the order of the answers."""
        if follows := self.follows(name):
            return follows
        if not (slips := self._slips(name, self._follows(name)[0])):
            return self.follows(name, loosely=True)
        said = [self._sentence(slip) for slip in slips]
        if not (slips[0].instead or slips[0].listed):  # it only describes the number
            return Cause(slips[0].name, said[0])
        self._blamed += [replace(slip, weight=_LISTED) for slip in slips if not slip.listed]
        each = " ".join(f"({n}) {one}" for n, one in enumerate(said[:_MOST_NAMED], 1))
        if slips[0].doubtful:
            opening = "Possible causes of" if said[1:] else "A possible cause of"
            sentence = f"{opening} a value near yours: {each if said[1:] else said[0]}"
        elif said[1:]:
            sentence = f"More than one mistake gives this number. {each}"
        else:
            sentence = f"Likely cause: {said[0]}"
        more = " Other mistakes can give it too." if said[_MOST_NAMED:] else ""
        return Cause(slips[0].name, sentence + more, slips[0].doubtful)

    def follows(self, name: str, loosely: bool = False) -> Cause | None:
        """The cause of a wrong answer that is right for the student's other wrong ones.

        `loosely` allows for their own table or chart too, when nothing else explains the answer.
        """
        answer, (followed, sentence) = self._answers[name], self._follows(name)
        is_near = answer.agrees(followed, answer.chart) and (
            2 * answer.miss(followed) < answer.miss(self._right[name])
        )
        if sentence and (answer.agrees(followed) or (loosely and is_near)):
            return Cause("follows", worded(self._posed, sentence))
        return None

    def letter_follows(self, name: str, letter: str) -> Cause | None:
        """The same for a wrong letter, such as a decision that rests on a wrong number."""

        def leads_to_it(sources: list[str]) -> bool:
            own = {self._posed.step_for(each): self._answers[each].value for each in sources}
            return bool(attempt(self._posed, own)[0].get(name) == letter)

        if not leads_to_it(self._wrong):
            return None
        sources = [each for each in self._wrong if leads_to_it([each])] or self._wrong
        return Cause("follows", worded(self._posed, _follows_from(sources)))

    def _sentence(self, slip: Slip) -> str:
        return slip.sentence if slip.listed else worded(self._posed, slip.sentence)

    def _slips(self, name: str, followed: float) -> list[Slip]:
        """The likeliest slip, and then any other that explains the answers as well."""
        answer, right, carried = self._answers[name], self._right[name], self._carried(name)
        tries = list(self._listed_outcomes(name, carried))
        # Most wrong answers end here, which spares a class's marking the search below.
        whole = [(slip, found) for slip, found in tries if self._explains(found)]
        certain = self._likeliest(name, whole, _BEYOND_DOUBT)
        if certain and certain[0].listed:
            asked = self._answers.keys()
            alike = [twin for twin, same in twins(self._posed, certain[0].name) if asked <= same]
            return _distinct([*certain, *alike])
        if answer.miss(right) <= answer.typed_figure:
            return [Slip("rounding", "This is rounded too far. Give at least three figures.")]

        tries += self._with_other_table
        tries += self._common(tuple(carried.items()))
        # A slip that adds nothing to the student's own earlier values explains nothing.
        tries = [(s, to) for s, to in tries if name in to and not math.isclose(to[name], followed)]
        tries += self._as_a_whole(name, followed)
        if likeliest := self._likeliest(name, tries, doubt := self._doubt(name, tries)):
            return likeliest
        if answer.miss(right) <= self._rounding(name) + answer.figure:
            sentence = "This is close. Rounding on the way can do this, so keep four figures."
            return [Slip("rounding", sentence)]
        if is_open(self._posed):  # the student's own choices would match a pair by chance
            listed = [(slip, found) for slip, found in tries if slip.listed]
            loose = [*listed, *self._with_choices(tries, carried)]
            found = self._likeliest(name, loose, doubt / _LOOSE)
            return [replace(slip, doubtful=True) for slip in found]
        if any(answer.agrees(found[name], 0) for slip, found in tries if slip.weight >= 1):
            return []  # one slip is likelier than two, even one that is too doubtful to name
        return self._likeliest(name, list(self._pairs(name, tries, carried)), doubt)

    def _outcome(self, instead: Instead) -> Outcome:
        return outcome(self._posed, instead)

    def _changes(self, outcome: Outcome, name: str) -> bool:
        return name in outcome and not math.isclose(outcome[name], self._right[name], rel_tol=1e-7)

    def _explains(self, outcome: Outcome) -> bool:
        """Whether every wrong answer is as this outcome has it."""
        return all(n in outcome and self._answers[n].agrees(outcome[n]) for n in self._wrong)

    def _listed_outcomes(
        self, name: str, carried: dict[str, float]
    ) -> Iterator[tuple[Slip, Outcome]]:
        """Each listed mistake, made in each of its ways and with each sound choice."""
        for slip in [*self._blamed, *self._listed]:
            for each in (found := mistaken_routes(self._posed, slip.instead)):
                yield replace(slip, weight=slip.weight / math.sqrt(len(found))), each
            # It may have been made on top of the student's other values, unless they undo it.
            if carried and slip.instead.keys().isdisjoint(carried):
                partly = replace(slip, weight=slip.weight / max(len(slip.instead), 1))
                on_top = self._outcome({**carried, **slip.instead})
                if on_top.get(name) != self._follows(name)[0]:
                    yield partly, on_top

    @cached_property
    def _with_other_table(self) -> Tries:
        tries: Tries = []
        table = other_table(self._posed)
        for slip in self._listed if table else ():
            found = mistaken_routes(self._posed, {**table, **slip.instead}, table)
            shared = replace(slip, weight=_OTHER_TABLE * slip.weight / math.sqrt(len(found)))
            tries += [(shared, each) for each in found]
        return tries

    @cached_property
    def _listed(self) -> list[Slip]:
        problem = self._posed.problem
        return [
            Slip(
                name, problem.mistakes[name], way, weight, True, concerns=concerns(self._posed, way)
            )
            for name in problem.slips
            for ways in [problem.ways(name)]
            for weight in [_LISTED / math.sqrt(len(ways))]
            for way in ways
        ]

    def _common_outcomes(self, carried: tuple[tuple[str, float], ...]) -> Tries:
        slips = common_slips(self._posed, self._steps)
        return [(slip, self._outcome(dict(slip.instead) | dict(carried))) for slip in slips]

    def _with_choices(
        self, tries: Tries, carried: dict[str, float]
    ) -> Iterator[tuple[Slip, Outcome]]:
        """The commoner slips, each made with every sound choice."""
        for slip, _ in tries:
            if slip.instead and not slip.listed and slip.weight >= _COMMONER:
                found = mistaken_routes(self._posed, {**slip.instead, **carried})
                shared = replace(slip, weight=slip.weight / math.sqrt(len(found)))
                yield from ((shared, each) for each in found)

    def _own_inputs(self, name: str) -> dict[str, float]:
        """The student's own values that go into this answer and are not the key's, by step."""
        own = {
            self._posed.step_for(other): answer.value
            for other, answer in self._answers.items()
            if other in self._wrong or not answer.agrees(self._right[other], 0.002)
        }
        own.pop(self._posed.step_for(name), None)
        return {k: v for k, v in own.items() if self._changes(self._outcome({k: v}), name)}

    def _followed(self, name: str) -> tuple[float, str]:
        """What this answer comes to from the student's other values, and which wrong ones count.

        An answer need not go into this one to fix it: a mean h is twice the local one, though the
        working finds both from Re. So each value in turn is bent until the first answer is the
        student's, and two that then agree on this one show such a link.
        """
        answer, carried = self._answers[name], self._carried(name)
        found = (
            [each[name] for each in routes(self._posed, carried) if name in each] if carried else []
        )
        followed = min(found, key=answer.miss, default=self._right[name])
        if found and (sources := [n for n in self._wrong if self._posed.step_for(n) in carried]):
            if not answer.agrees(followed):
                followed = found[0]
            return followed, _follows_from(sources)
        for first in self._wrong[: self._wrong.index(name)] if name in self._wrong else []:
            if self._posed.step_for(name) in self._carried(first):
                continue  # it is asked for first, but follows from this one
            if not self._givens_behind(first) <= self._givens_behind(name):
                continue  # no formula for this one can hold the other
            bent = (self._bend(step, first) for step in self._steps)
            counts = Counter(float(f"{o[name]:.6g}") for o in bent if self._changes(o, name))
            if linked := [value for value, count in counts.items() if count > 1]:
                sentence = f"This agrees with your value of <{first}>, so correct that first."
                return min(linked, key=answer.miss), sentence
        return found[0] if found else followed, ""

    def _givens_behind(self, name: str) -> set[str]:
        """The givens and stated values on which an answer depends."""
        return {key for key, moved in self._sensitivities.items() if self._changes(moved, name)}

    @cached_property
    def _sensitivities(self) -> dict[str, Outcome]:
        stated = (n for n, step in self._steps.items() if step.shown and not step.formula)
        keys = [key for key in (*self._posed.si, *stated) if key in self._right]
        return {key: self._outcome({key: self._right[key] * 1.001}) for key in keys}

    def _bend(self, key: str, name: str) -> Outcome:
        """The outcome with this one step changed until that answer is the student's."""
        step, answer = self._steps[key], self._answers[name]
        before, t = 0.0, 0.01
        with suppress(ArithmeticError, KeyError, TypeError, ValueError):
            last = math.log((self._right[name] - answer.datum) / (answer.value - answer.datum))
            for _ in range(12):
                value = step.value + 20 * t if step.kind == "°C" else step.value * math.exp(t)
                outcome = self._outcome({key: value})
                miss = math.log((outcome[name] - answer.datum) / (answer.value - answer.datum))
                if abs(miss) < 1e-9:
                    return outcome
                before, t, last = t, t + miss * (t - before) / (last - miss), miss
        return {}

    def _as_a_whole(self, name: str, right: float) -> Iterator[tuple[Slip, Outcome]]:
        """Slips that need no working: a factor, a zero of temperature, another step's number."""
        answer, units = self._answers[name], self._steps[self._posed.step_for(name)].kind
        in_us = system_in_use() == "US"
        for factor, (slip, sentence, weight) in (_US_FACTORS if in_us else _FACTORS).items():
            for each in {factor, 1 / factor}:
                value = answer.datum + (right - answer.datum) * each
                if answer.datum:
                    sentence = sentence.replace(
                        "This is", "Its difference from the given temperature is"
                    )
                yield Slip(slip, sentence, weight=weight), {name: value}
        if units in ("°C", "K", "ΔK"):
            sentence = "This is out by 273. Check where you need K and where °C."
            for offset in (ZERO_CELSIUS, -ZERO_CELSIUS):
                yield Slip("273", sentence, weight=_LISTED), {name: right + offset}
            sentence = "This is out by 460. Check where you need °R and where °F."
            for offset in (ZERO_FAHRENHEIT, -ZERO_FAHRENHEIT) if in_us else ():
                yield Slip("273", sentence, weight=_LISTED), {name: right + offset}
            for given in self._posed.si if units == "°C" else ():
                if self._steps[given].kind == "°C":
                    sentence = (
                        f"This is the difference from <{given}>, and not the temperature itself."
                    )
                    gap = abs(right - self._steps[given].value)
                    for zero in (ZERO_CELSIUS, ZERO_FAHRENHEIT) if in_us else (ZERO_CELSIUS,):
                        yield Slip("difference-alone", sentence), {name: zero + gap}
        elif right:
            sentence = "This is the reciprocal of what is asked for."
            yield Slip("ratio-upside-down", sentence), {name: 1 / right}
        for key, step in self._steps.items():
            if key in self._right and key != self._posed.step_for(name):
                sentence = f"This equals the value of <{key}>, which is not what is asked for."
                shift = ZERO_CELSIUS * ((units == "°C") - (step.kind == "°C"))
                weight = 2 if step.formula else 0.5
                yield Slip("another-step", sentence, weight=weight), {name: step.value + shift}

    def _pairs(
        self, name: str, tries: Tries, carried: dict[str, float]
    ) -> Iterator[tuple[Slip, Outcome]]:
        common: dict[str, Slip] = {}  # one for each number that they lead to
        for slip, found in sorted(tries, key=lambda pair: -pair[0].weight):
            if slip.weight >= _PAIRED and slip.instead and self._changes(found, name):
                common.setdefault(f"{found[name]:.6g}", slip)
        for one, other in combinations(list(common.values())[:20], 2):
            if one.instead.keys().isdisjoint(other.instead):
                both = {**one.instead, **other.instead}
                sentence = f"Two mistakes together. {self._sentence(one)} {self._sentence(other)}"
                weight = min(one.weight * other.weight / 40, 0.6)
                slip = Slip(f"{one.name}+{other.name}", sentence, both, weight)
                yield slip, self._outcome(carried | both)

    def _rounding(self, name: str) -> float:
        """How far this answer can move if every step is rounded to three figures."""
        total = 0.0
        for key, step in self._steps.items():
            if step.formula and key in self._right and step.number:
                half = 0.005 * 10 ** math.floor(math.log10(abs(step.number)))
                moved = self._outcome({key: step.value + half})
                total += abs(moved.get(name, self._right[name]) - self._right[name])
        return total

    def _doubt(self, name: str, tries: Tries) -> float:
        """The score that a cause must beat. The more slips lie near, the higher it is."""
        answer = self._answers[name]
        near = (slip for slip, to in tries if self._changes(to, name) and answer.is_near(to[name]))
        return _DOUBT * (10 + sum(slip.weight for slip in near))

    def _likeliest(self, name: str, tries: Tries, doubt: float) -> list[Slip]:
        answer = self._answers[name]
        fitting = [
            (slip, found, fit * self._support(name, found))
            for slip, found in tries
            if self._changes(found, name) and (fit := answer.fit(found[name])) > 0.1
            if not self._contradicts_earlier(name, found) and not self._is_side_effect(name, found)
            if not is_coincidence(self._posed, slip, found)
        ]
        fitting.sort(key=lambda each: -each[0].weight * each[2])
        if sum(slip.weight * evidence for slip, _, evidence in fitting[:3]) <= doubt:
            return []
        (best, likeliest, most), *others = fitting
        named = [best]
        for slip, found, evidence in others:
            tied = evidence > most / 2 and math.isclose(found[name], likeliest[name], rel_tol=1e-3)
            likely = slip.weight * evidence > best.weight * most / 2.5
            common = slip.listed or slip.weight >= 1
            if (likely or (tied and common)) and not is_absurd(self._posed, slip, found):
                named.append(slip)
        # An author's words for a mistake are better than generated ones.
        named.sort(key=lambda slip: not slip.listed)
        return _distinct([slip for slip in named if slip.instead or slip.listed] or [best])

    def _contradicts_earlier(self, name: str, outcome: Outcome) -> bool:
        """Whether this outcome rests on a value that the student plainly did not get."""
        return any(
            not answer.agrees(outcome[other], 0.05 + 2 * answer.chart)
            for other, answer in self._answers.items()
            if other in outcome and name in self._downstream(other)
        )

    def _is_side_effect(self, name: str, outcome: Outcome) -> bool:
        """Whether a slip moves no answer far, and one that was not given many times further.

        A wrong Nu shifts the mean temperature, and so Re, but so does another table.
        """

        def shift(key: str, datum: float = 0.0) -> float:
            return abs(outcome[key] - self._right[key]) / (abs(self._right[key] - datum) or 1.0)

        known = outcome.keys() & self._right.keys()
        seen = max(shift(key, each.datum) for key, each in self._answers.items() if key in known)
        unseen = known & self._posed.problem.parts.keys() - self._answers.keys()
        return seen < _SLIGHT and any(shift(key) > _SIDE_EFFECT * seen for key in unseen)

    def _moved_by(self, name: str) -> set[str]:
        """The other answers that this one goes into."""
        moved = self._outcome({self._posed.step_for(name): self._right[name] * 1.001})
        return {other for other in self._answers if other != name and self._changes(moved, other)}

    def _support(self, name: str, outcome: Outcome) -> float:
        """How much better a slip explains the other answers than they are explained without it."""
        support = 1.0
        for other, answer in self._answers.items():
            if other != name and self._changes(outcome, other) and outcome[other] != answer.value:
                followed = self._follows(other)[0]
                without = max(answer.fit(self._right[other]), answer.fit(followed))
                ratio = (answer.fit(outcome[other]) + 3) / (without + 3)
                # An answer that only carries the student's rounding on is no evidence against it.
                carries = other in self._downstream(name) and answer.agrees(outcome[other])
                support *= min(max(ratio, 1 if carries else 0.03), 100)
        return support


def _follows_from(sources: list[str]) -> str:
    values = listing(f"<{each}>" for each in sources)
    return f"This follows from your error in {values}, so correct that first."


def _distinct(slips: list[Slip]) -> list[Slip]:
    """Without those that only say again what an earlier one says."""
    kept: list[Slip] = []
    for slip in slips:
        if not any(is_same_slip(slip, each) for each in kept):
            kept.append(slip)
    return kept
