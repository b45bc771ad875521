"""The calls that pose problems in a notebook's code, which is never run."""

import ast
import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

_PARAMETERS = {
    "Homework": ("name", "student"),
    "problem": ("name",),
    "exercise": ("name",),
    "use_units": ("system",),
}
_MAGICS_THAT_RUN_PYTHON = ("time", "timeit", "capture", "prun", "working")
# These keep the reading of a damaged submission quick.
_LONGEST_CELL, _MOST_MAGICS, _MOST_FAULTY_LINES = 30_000, 30, 20
_ALWAYS_RUN = (ast.Module, ast.Expr, ast.Assign, ast.AnnAssign, ast.NamedExpr, ast.With, ast.Call)
_ALWAYS_EVALUATED = (ast.keyword, ast.Attribute, ast.Tuple, ast.List, ast.Dict)
_IN_A_BLOCK = "it is inside a loop, a condition or a function"
_NOT_PYTHON = "its cell is not valid Python"
_MAGIC = re.compile(r"(?m)(?:^|=)[ \t]{0,40}[%!?,;/]|\?$")
_SETTING_LINE = re.compile(r"[^#]*?\b(Homework|(?<=\.)problem)\s*\((?!.*show\s*=\s*False)")


@dataclass(frozen=True)
class Call:
    """`arguments` holds those typed as plain values. `doubt` says why more cannot be known."""

    function: str  # "Homework", "problem" or "exercise"
    cell: int  # its place among the code cells, from 0
    arguments: Mapping[str, Any]
    doubt: str = ""

    @property
    def name(self) -> str | None:
        name = self.arguments.get("name")
        return name.strip() if isinstance(name, str) else None

    @property
    def states_a_problem(self) -> bool:
        """An answer cell only fetches its problem, with show=False."""
        return self.function == "problem" and bool(self.arguments.get("show", True))


def calls_in(code: Sequence[str], problems: bool = True) -> list[Call]:
    """The calls in these code cells, in order. Without `problems`, far fewer cells are parsed."""
    functions = {"Homework": "Homework", ".Homework": "Homework"}
    return _calls(code, functions | ({".problem": "problem"} if problems else {}))


def exercises_in(code: Sequence[str]) -> list[Call]:
    """The calls that pose an exercise whose name is typed, in order."""
    calls = _calls(code, {"exercise": "exercise", ".exercise": "exercise"})
    return [call for call in calls if call.function == "exercise" and call.name]


def _calls(code: Sequence[str], functions: dict[str, str]) -> list[Call]:
    found = []
    for cell, source in enumerate(code):
        rest = source.replace("Homework.current()", "")  # which nearly every cell has
        if not any(word.lstrip(".") in rest for word in functions):
            continue
        tree, faulty_lines = _parse(source)
        for node, doubt in _nodes(tree, _NOT_PYTHON if faulty_lines else ""):
            match node:
                case ast.alias(name="Homework", asname=str(other_name)):
                    functions[other_name] = "Homework"
                case ast.Call(func=ast.Name(id=word)) if word in functions:
                    found.append(_call(functions[word], cell, node, doubt))
                case ast.Call(func=ast.Attribute(attr=word)) if f".{word}" in functions:
                    # With a title and a statement, it is the decorator that defines a problem.
                    if len(node.args) <= len(_PARAMETERS[word]):
                        found.append(_call(word, cell, node, doubt))
        unread = filter(None, map(_SETTING_LINE.match, faulty_lines))
        found += [Call(line[1], cell, {}, _NOT_PYTHON) for line in unread]
    return found


def sets_homework(code: Sequence[str]) -> bool:
    """Whether these cells open an assignment and state a problem of it."""
    calls = calls_in(code)
    return any(call.function == "Homework" for call in calls) and any(
        call.states_a_problem for call in calls
    )


def names_in(code: Sequence[str]) -> list[str]:
    """The assignments that a notebook's code opens."""
    return [call.name for call in calls_in(code) if call.function == "Homework" and call.name]


def ids_in(code: Sequence[str]) -> list[str]:
    """The student IDs typed in a notebook's code."""
    typed = (call.arguments.get("student") for call in calls_in(code, problems=False))
    return [str(each) for each in typed if type(each) in (str, int)]


def units_in(code: Sequence[str], before: str = "SI") -> object:
    """The system that the last plain call of `use_units` in these cells names, or else `before`."""
    found: object = before
    for source in (each for each in code if "use_units" in each):
        for node, doubt in _nodes(_parse(source)[0], ""):
            match node:
                case ast.Call(func=ast.Name(id="use_units") | ast.Attribute(attr="use_units")):
                    call = _call("use_units", 0, node, doubt)
                    found = found if call.doubt else call.arguments.get("system")
    return found


def _call(function: str, cell: int, node: ast.Call, doubt: str) -> Call:
    passed = dict(zip(_PARAMETERS[function], node.args, strict=False))
    passed |= {each.arg or "**": each.value for each in node.keywords}
    arguments = {}
    for name, value in passed.items():
        match value:
            case ast.Constant(value=int(number)) if number.bit_length() > 400:
                doubt = doubt or f"its {name} is too large"
            case ast.Constant(value=constant):
                arguments[name] = constant
            case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int(size) | float(size))):
                arguments[name] = -min(size, 10**9)
            case _ if name != "student":
                doubt = doubt or f"its {name} is not a plain number or text in quotes"
    return Call(function, cell, arguments, doubt)


def _nodes(tree: ast.AST, doubt: str) -> Iterator[tuple[ast.AST, str]]:
    """Each node in the order of the text, with the reason why it might not be run."""
    waiting = [(tree, doubt)]
    while waiting:
        node, doubt = waiting.pop()
        yield node, doubt
        children = list(ast.iter_child_nodes(node))
        match node:
            case ast.Call(
                func=ast.Attribute(attr="run_line_magic" | "run_cell_magic"),
                args=[ast.Constant(value=magic), *_, ast.Constant(value=str(source))],
            ) if magic in _MAGICS_THAT_RUN_PYTHON and source.count("%") < _MOST_MAGICS:
                inner, faulty_lines = _parse(source)
                children, doubt = [inner], doubt or (_NOT_PYTHON if faulty_lines else "")
        if not isinstance(node, _ALWAYS_RUN + _ALWAYS_EVALUATED):
            doubt = doubt or _IN_A_BLOCK
        waiting += [(child, doubt) for child in reversed(children)]


@lru_cache(maxsize=256)  # a class shares most of its cells
def _parse(source: str) -> tuple[ast.Module, tuple[str, ...]]:
    """The cell's tree, and the lines that had to be left out to get one."""
    if isinstance(tree := _tree_or_faulty_line(source), ast.Module):
        return tree, ()
    # Python refuses student=00417, but it is clear whose notebook that is.
    source = re.sub(r"(\bstudent ?= ?)(0\d+)\b", r'\1"\2"', _without_magics(source))
    lines, faulty_lines = source.split("\n"), list[str]()
    for _ in range(_MOST_FAULTY_LINES):
        if isinstance(tree := _tree_or_faulty_line("\n".join(lines)), ast.Module):
            return tree, tuple(faulty_lines)
        faulty_lines.append(lines.pop(min(tree, len(lines) - 1)) if lines else "")
    return ast.Module([], []), (*faulty_lines, *lines)


def _tree_or_faulty_line(source: str) -> ast.Module | int:
    if len(source) > _LONGEST_CELL:
        return -1
    try:
        with warnings.catch_warnings(action="ignore"):  # such as for the \p in "\pi"
            return ast.parse(source)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        return (getattr(error, "lineno", None) or 1) - 1


def _without_magics(source: str) -> str:
    """The Python that a notebook would run for this cell."""
    from IPython.core.inputtransformer2 import TransformerManager  # slow, and seldom needed

    # IPython reads the whole cell again for each magic.
    if len(source) > _LONGEST_CELL or len(_MAGIC.findall(source)) > _MOST_MAGICS:
        return source
    try:
        with warnings.catch_warnings(action="ignore"):
            return str(TransformerManager().transform_cell(source))  # type: ignore[no-untyped-call]
    except Exception:  # IPython too treats any failure here as a fault of the cell
        return source
