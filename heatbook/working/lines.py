"""A calculation that has run, as Markdown: its values, equations, conditions and tables."""

import ast
import inspect
import operator
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import product
from typing import Any

import numpy as np

from heatbook.errors import InputError
from heatbook.fluids.fluid import State
from heatbook.fluids.phase import UNITS
from heatbook.fluids.saturation import Saturation
from heatbook.units.notation import in_symbols, symbol
from heatbook.units.system import system_in_use
from heatbook.working.checks import doubts_about
from heatbook.working.expressions import CannotTypeset, Expression, Values, is_typed
from heatbook.working.recording import Line, Loop, Pass
from heatbook.working.steps import as_markdown
from heatbook.working.values import FIGURES, as_held, as_read, as_words, in_si, is_number

_RELATIONS: dict[type, tuple[Callable[[Any, Any], Any], str, str]] = {  # each with its opposite
    ast.Lt: (operator.lt, r"\lt", r"\ge"),
    ast.LtE: (operator.le, r"\le", r"\gt"),
    ast.Gt: (operator.gt, r"\gt", r"\le"),
    ast.GtE: (operator.ge, r"\ge", r"\lt"),
    ast.Eq: (operator.eq, "=", r"\ne"),
    ast.NotEq: (operator.ne, r"\ne", "="),
}
_USUAL_PROPERTIES = ("rho", "cp", "mu", "k", "Pr")
_WHOLE = "display:inline-block;margin:2px 0"
_MOST_COLUMNS = 10
_GAP = ", &emsp;"


@dataclass
class Written:
    """A piece of the working, for a notebook and as plain text. A `brief` one needs no space."""

    markdown: str
    plain: str
    brief: bool = False
    cautions: list[str] = field(default_factory=list)


def _inline(latex: str) -> str:
    """As Markdown. A sum or a product that does not fit on a line moves to the next one whole.

    JupyterLab would break it anywhere, so that a line could end on a false result, as "Nu = 0.3".
    """
    can_mislead = re.search(r"\\times| [-+] ", latex)
    return f'<span style="{_WHOLE}">${latex}$</span>' if can_mislead else f"${latex}$"


def _maths(*pieces: str) -> str:
    """Each side of an equation apart, so that a narrow screen breaks the line before an =."""
    joined = [pieces[0], *(f"{{}}= {each}" for each in pieces[1:])]
    return " ".join(_inline(rf"\displaystyle {each}") for each in joined)


def _name(name: str) -> str:
    return in_symbols("<x>", {"x": symbol(name)})


def _forms(value: Any, typed: bool) -> list[str]:
    """A typed value and then its SI, or a result in SI and then in the unit that it holds.

    In US units, a value that is not held in them is then converted.
    """
    held, si, read = as_held(value), in_si(value), as_read(value)
    converted = [read.latex()] if read.unit != held.unit else []
    if np.ndim(held.magnitude):
        return [held.latex(10 if typed else FIGURES), *converted]
    forms = [held.latex(10), si.latex(6)] if typed else [si.latex(), held.latex()]
    alike = held.numbers(10) == si.numbers(10)  # as in W/(m²·°C)
    return [*(forms[:1] if alike else forms), *converted]


def _pairs(target: ast.expr, node: ast.expr | None) -> Iterator[tuple[str, ast.expr | None]]:
    """Each name that is assigned, with its own expression if it has one."""
    if isinstance(target, ast.Name):
        yield target.id, node
    elif isinstance(target, ast.Tuple | ast.List):
        parts = node.elts if isinstance(node, ast.Tuple) else []
        starred = any(isinstance(each, ast.Starred) for each in [*target.elts, *parts])
        paired = len(parts) == len(target.elts) and not starred
        for n, each in enumerate(target.elts):
            yield from _pairs(each, parts[n] if paired else None)


class Writer:
    """Writes the lines of one cell. `tree` tells which of a fluid's properties the cell uses."""

    def __init__(self, tree: ast.Module, remarks: dict[int, str]) -> None:
        self._remarks = remarks
        nodes = list(ast.walk(tree))
        assigned = [
            pair
            for each in nodes
            if isinstance(each, ast.Assign)
            for pair in _pairs(each.targets[0], each.value)
        ]
        self._alone = {part for _, part in assigned}
        self._reads = {
            each: (each.value.id, each.attr)
            for each in nodes
            if isinstance(each, ast.Attribute)
            and isinstance(each.value, ast.Name)
            and each.attr in UNITS
        }
        fluids = {owner for owner, _ in self._reads.values()}
        fluids |= {
            name
            for name, part in assigned
            if isinstance(part, ast.Call) and getattr(part.func, "attr", "") == "at"
        }
        free = UNITS.keys() - {each.id for each in nodes if isinstance(each, ast.Name)}
        self._unambiguous = set(product(fluids, free)) if len(fluids) == 1 else set()

    def write(self, done: Line | Loop) -> list[Written]:
        if isinstance(done, Loop):
            return self._loop(done)
        try:
            return self._line(done)
        except Exception:  # a cell may hold any object, and showing it must not stop the cell
            texts = [f"{name} = {as_words(value)}" for name, value in done.assigned.items()]
            return [Written(as_markdown(text), text, brief=True) for text in texts]

    def _line(self, done: Line) -> list[Written]:
        statement, values = done.statement, Values(done.values)
        values.unambiguous = self._unambiguous
        end = statement.test if isinstance(statement, ast.If) else statement
        lines = range(statement.lineno, (end.end_lineno or 0) + 1)
        remark = " ".join(self._remarks[n] for n in lines if n in self._remarks)
        if isinstance(statement, ast.If):
            return _branch(statement, values, remark)
        if isinstance(statement, ast.Expr):
            pieces = _expression(statement.value, values, remark)
        else:
            pieces = self._assignment(done, values, remark)
        for piece in pieces[-1:]:  # of any solver that was called on this line
            results = (value for node, value in values.items() if isinstance(node, ast.Call))
            piece.cautions += [each for r in results for each in getattr(r, "cautions", ())]
        return pieces

    def _assignment(self, line: Line, values: Values, remark: str) -> list[Written]:
        statement = line.statement
        assert isinstance(statement, ast.Assign | ast.AugAssign | ast.AnnAssign)
        node = statement.value
        target = statement.targets[0] if isinstance(statement, ast.Assign) else statement.target
        if isinstance(statement, ast.AugAssign) and isinstance(target, ast.Name):
            node = ast.BinOp(target, statement.op, statement.value)
            values[node] = line.assigned[target.id]
        pieces = [
            piece
            for name, part in _pairs(target, node)
            if not name.startswith("_")
            and (piece := self._named(name, line.assigned[name], part, values))
        ]
        if pieces and all(each.brief for each in pieces):
            row = _GAP.join(each.markdown for each in pieces)
            pieces = [Written(row, ", ".join(each.plain for each in pieces), brief=True)]
        for name, part in _pairs(target, node):
            if pieces and part and is_typed(part, values):
                pieces[-1].cautions += doubts_about(name, line.assigned[name])
        return _remarked(pieces, remark)

    def _named(
        self, name: str, value: Any, node: ast.expr | None, values: Values
    ) -> Written | None:
        if is_number(value):
            return _equation(name, value, node, values)
        if isinstance(value, State):
            return self._properties(name, value)
        if isinstance(value, Saturation):
            heading = f"Properties of {value.description}."
            return Written(as_markdown(heading), heading, brief=True)
        if hasattr(value, "cautions"):
            title, *results = [each.strip() for each in repr(value).splitlines()]
            found = "; ".join(each for each in results[: len(results) - len(value.cautions)])
            summary = f"<summary>{as_markdown(f'{title}: {found}')}</summary>"
            folded = f"<details>{summary}\n\n{value._repr_markdown_()}\n\n</details>"
            return Written(folded, f"{name}: {found}")
        if inspect.isroutine(value) or hasattr(value, "_ipython_display_"):
            return None
        text = f"{name} = {as_words(value)}"
        if isinstance(value, str):  # a conclusion, such as regime = "laminar"
            text = f"{name.replace('_', ' ')}: {as_words(value)[1:-1]}"
        return Written(as_markdown(text), text, brief=True)

    def _properties(self, name: str, state: State) -> Written:
        """Those that the cell puts into formulas, since a line of its own shows any other."""
        read = {node: each for node, (owner, each) in self._reads.items() if owner == name}
        used = [read[node] for node in read.keys() - self._alone] if read else _USUAL_PROPERTIES
        pieces = []
        for each in (each for each in UNITS if each in used):
            try:
                label = each if (name, each) in self._unambiguous else f"{each}_{name}"
                pieces.append(_equation(label, getattr(state, each), None, Values()))
            except InputError:  # a constant fluid has only what was stated
                continue
        heading = f"Properties of {state.description}:"
        return Written(
            " ".join([as_markdown(heading), _GAP.join(each.markdown for each in pieces)]),
            " ".join([heading, ", ".join(each.plain for each in pieces)]).strip(),
            brief=True,
        )

    def _loop(self, loop: Loop) -> list[Written]:
        passes = [*loop.first, *loop.last]
        first = [piece for line in loop.lines for piece in self.write(line)]
        if len(passes) == 1:
            return first
        opening = [Written("*First pass:*", "First pass:")] if first else []
        remark = self._remarks.get(loop.statement.lineno, "")
        return [*_remarked(opening, remark), *first, *_table(passes)]


def _remarked(pieces: list[Written], remark: str) -> list[Written]:
    if pieces and remark:
        pieces[-1].markdown += f" &emsp;({as_markdown(remark)})"
        pieces[-1].plain += f"  ({remark})"
    return pieces


def _is_look_up(node: ast.expr) -> bool:
    """Whether this is a value such as water.mu, whose own symbol would add nothing."""
    if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "to":
        return isinstance(node.func, ast.Attribute) and _is_look_up(node.func.value)
    if isinstance(node, ast.Name):
        return node.id.startswith("_")  # a name that is not shown
    if not isinstance(node, ast.Attribute):
        return False
    # For fluid.at(T).mu the symbol is μ(T), which says where it was looked up.
    return not (isinstance(node.value, ast.Call) and getattr(node.value.func, "attr", "") == "at")


def _equation(name: str | None, value: Any, node: ast.expr | None, values: Values) -> Written:
    """Symbol = formula = numbers = result, without any side that would repeat another."""
    typed = node is not None and is_typed(node, values)
    improved = name and node and any(getattr(each, "id", None) == name for each in ast.walk(node))
    sides, note = [_name(f"{name}_new" if improved else name)] if name else [], ""
    try:
        if node and not typed:
            written = Expression(node, values)
            if not written.is_one_value:
                sides += [written.symbols, *filter(None, [written.numbers])]
            elif not (name and _is_look_up(node)):
                sides.append(written.symbols)
            note = "; ".join(written.notes)
    except CannotTypeset:
        pass
    if sides[1:] and re.sub(r"\\frac\{(.*)\}\{(.*)\}", r"(\1/\2)", sides[1]) == sides[0]:
        del sides[0]  # the name of a ratio is its own formula, as with L/D
    brief = len(set(sides)) <= 1
    converted = isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "to"
    if not (typed or converted) and as_held(value).unit.rstrip("²³") in ("mm", "cm"):
        value = value.to_base_units()  # the unit came from a diameter, and was not asked for
    sides = list(dict.fromkeys([*sides, *_forms(value, typed)]))
    markdown = _inline(" = ".join(sides)) if brief else _maths(*sides)
    plain = f"{name or ast.unparse(node or ast.Constant(''))} = {as_read(value).text()}"
    return Written(markdown + (f" &emsp;({note})" if note else ""), plain, brief)


def _side(node: ast.expr, values: Values) -> str:
    """One side of a comparison: a limit as typed, or a formula with its value."""
    value = node.value if isinstance(node, ast.Constant) else values.get(node)
    if not is_number(value):
        raise CannotTypeset
    if is_typed(node, values):
        return as_held(value).latex(10)
    written = Expression(node, values)
    # For min(T_in, T_wall) or abs(dT), the numbers would only repeat the result.
    is_plain = written.is_one_value or re.fullmatch(r"(min|max|abs)\([\w, ]+\)", ast.unparse(node))
    numbers = [] if is_plain or not written.numbers else [written.numbers]
    us = [as_read(value).latex()] if system_in_use() == "US" else []
    return " = ".join(dict.fromkeys([written.symbols, *numbers, in_si(value).latex(), *us]))


def _condition(node: ast.expr, values: Values) -> str:
    """What was found to be so: Re = 1500 < 2300, or else Re = 5000 ≥ 2300."""
    if isinstance(node, ast.BoolOp):
        return " and ".join(_condition(each, values) for each in node.values if each in values)
    if not isinstance(node, ast.Compare) or np.ndim(values[node]):
        raise CannotTypeset
    sides = [node.left, *node.comparators]
    found = [each.value if isinstance(each, ast.Constant) else values.get(each) for each in sides]
    parts = [_side(node.left, values)]
    for n, relation in enumerate(node.ops):
        if type(relation) not in _RELATIONS:
            raise CannotTypeset
        right = _side(sides[n + 1], values)
        test, sign, opposite = _RELATIONS[type(relation)]
        holds = test(found[n], found[n + 1])
        parts.append(f"{{}}{sign if holds else opposite} {right}")
        if not holds:  # Python went no further along the chain
            break
    return " ".join(_inline(rf"\displaystyle {each}") for each in parts)


def _branch(statement: ast.If, values: Values, remark: str) -> list[Written]:
    taken = values[statement]
    leaves_loop = isinstance(statement.body[0], ast.Break | ast.Continue)
    if leaves_loop or not (taken or statement.orelse):
        return []
    try:
        found = Written(f"Here {_condition(statement.test, values)}.", "", brief=True)
    except CannotTypeset:
        return []
    found.plain = f"{ast.unparse(statement.test)}: {taken}"
    return _remarked([found], remark if taken else "")


def is_typeset(node: ast.expr, value: Any) -> bool:
    """Whether a line that is only an expression is shown here, and not left to the notebook."""
    condition = isinstance(node, ast.Compare | ast.BoolOp) and isinstance(value, bool | np.bool_)
    return condition or is_number(value)


def _expression(node: ast.expr, values: Values, remark: str) -> list[Written]:
    value = values.get(node)
    if not is_typeset(node, value):
        return []
    if is_number(value):
        return _remarked([_equation(None, value, node, values)], remark)
    source = ast.unparse(node)
    try:
        found = _condition(node, values)
    except CannotTypeset:
        found = as_markdown(source)
    written = Written(f"{'✓' if value else '✗'} {found}", f"{source}: {bool(value)}", brief=True)
    if remark and not value:
        written.cautions.append(f"This working assumes that {remark}, which is not true here.")
    return _remarked([written], remark if value else "")


def _table(passes: list[Pass]) -> list[Written]:
    """A row for each pass: what it began with, and then what it found.

    A table that would be too wide for the page has a column for each pass instead.
    """
    columns = [("before", name) for name in passes[0].before]
    columns += [("after", name) for name in passes[-1].after]
    head, cells = [("pass", "pass")], [[str(each.number) for each in passes]]
    for when, name in columns:
        found = [getattr(each, when).get(name) for each in passes]
        if name.startswith("_") or not all(is_number(v) and not np.ndim(v) for v in found):
            continue
        measures = [as_read(value) for value in found]
        if len({each.unit for each in measures}) > 1:
            measures = [in_si(value) for value in found]
        alike = len({each.unit for each in measures}) == 1
        new = "new " if when == "after" and name in passes[0].before else ""
        units = f" ({measures[0].unit})" if alike and measures[0].unit else ""
        head.append((f"{new}${_name(name)}${as_markdown(units)}", f"{new}{name}{units}"))
        cells.append([each.numbers(FIGURES) if alike else each.text() for each in measures])
    if len(head) == 1:
        return []
    rows = [list(row) for row in zip(*cells, strict=True)]
    for n in range(1, len(passes)):
        if passes[n].number > passes[n - 1].number + 1:
            rows.insert(n, ["…"] * len(head))
    markdown, plain = ([list(labels), *rows] for labels in zip(*head, strict=True))
    if len(head) > max(_MOST_COLUMNS, len(markdown)):
        markdown = [list(column) for column in zip(*markdown, strict=True)]
    markdown.insert(1, ["--:"] * len(markdown[0]))
    return [
        Written(
            "\n".join(f"| {' | '.join(row)} |" for row in markdown),
            "\n".join("  ".join(row) for row in plain),
        )
    ]
