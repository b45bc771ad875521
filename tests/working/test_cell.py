"""`%%working` runs a cell as Python does, and every line that it prints is true."""

import ast
import math
import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import heatbook as hb
from heatbook import Q
from heatbook.units.formula import parse
from heatbook.working.cell import run


class Cell:
    def __init__(self, source, **names):
        self.names = {name: getattr(hb, name) for name in WANTED}
        self.names |= {"hb": hb, "np": np, "math": math, **names}
        self.pages = []
        self.value = run(source, self.names, self.pages.append)
        self.markdown = "\n\n".join(page._repr_markdown_() for page in self.pages)
        self.cautions = [each for page in self.pages for each in page.cautions]

    @property
    def sides(self):
        """The sides of the last equation, without the signs that only space them."""
        last = [line for line in self.markdown.split("\n") if "$" in line][-1]
        equation = last.split(" &emsp;(")[0].replace(r"\displaystyle", "")
        maths = " ".join(re.findall(r"\$(.*?)\$", equation))
        return [
            " ".join(side.replace("{}", "").replace(r"\,", "").split()) for side in maths.split("=")
        ]


WANTED = {"Q", "correlations", "exp", "ln", "log10", "mean", "pi", "sqrt", "tanh"}


def on_a_calculator(side):
    """What a student gets by typing the printed numbers, and leaving out their units."""
    side = re.sub(r"\\ \\mathrm\{(?:[^{}]|\{[^{}]*\})*\}", "", side)
    side = re.sub(r"(?<![\d}.])10\^\{(-?\d+)\}", r"1{\\times}10^{\1}", side)
    side = side.replace(r"\dfrac", r"\frac")
    return parse(re.sub(r"(?<!\{)\\times", "*", side)).evaluate({})


def test_a_line_is_symbol_formula_numbers_and_result():
    cell = Cell(
        "Re = 4 * mass_flow / (pi * D * mu)  # turbulent",
        mass_flow=Q("720 kg/h"),
        D=Q("20 mm"),
        mu=Q("0.86 mPa s"),
    )
    assert cell.sides == [
        r"\mathrm{Re}",
        r"\frac{4 \dot m}{\pi D \mu}",
        r"\frac{4 \times 0.2\ \mathrm{kg/s}}{\pi \times 0.02\ \mathrm{m} \times "
        r"8.6{\times}10^{-4}\ \mathrm{Pa{\cdot}s}}",
        "14805",
    ]
    assert cell.markdown.endswith("(turbulent)")
    assert float(cell.names["Re"]) == approx(0.8 / (math.pi * 0.02 * 8.6e-4))


NAMES = {"a": 2.5, "b": -0.75, "c": 3.2e-5, "d": 41000.0}
FORMULAS = st.recursive(
    st.sampled_from([*NAMES, "2", "0.5", "1e-4", "pi"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from("+-*/"), inner).map("({0[0]} {0[1]} {0[2]})".format),
        st.tuples(inner, st.sampled_from(["2", "-1", "3"])).map("({0[0]})**{0[1]}".format),
        inner.map("(-{})".format),
        inner.map("abs({})**(-1/3)".format),
        inner.map("sqrt(abs({}))".format),
        inner.map("tanh({})".format),
    ),
    max_leaves=6,
)


@given(FORMULAS)
def test_the_printed_numbers_give_the_result_whatever_the_brackets(formula):
    try:
        cell = Cell(f"y = 3 * a * {formula}", **NAMES)
    except (ZeroDivisionError, OverflowError):
        return
    # A bar cannot tell its own nesting, which the reader of formulas needs.
    numbers = cell.sides[-2].replace(r"\left|", r"\sqrt{(").replace(r"\right|", ")^2}")
    assert on_a_calculator(numbers) == approx(cell.names["y"], rel=1e-9, abs=1e-12)


@pytest.mark.parametrize(
    ("line", "result"),
    [
        ("q = h * A * (T_wall - T_air)", 10 * 0.025 * 40),
        ("q = (h * A * (T_wall - T_air)).to('Btu/hr')", 10 * 0.025 * 40),
        ("T = mean(T_wall, T_air)", 40),
        ("T = T_air + Q('18 Δ°F')", 30),
        ("E = sigma * (T_wall.to('K')**4 - T_air.to('K')**4)", 5.67e-8 * (333.15**4 - 293.15**4)),
        ("dT = Q('20.0137 °C') - T_air", 0.0137),
        ("dT = T_near - T_air", 0.01234),
        ("x = ln(T_near.to('K') / T_air.to('K'))", math.log(293.16234 / 293.15)),
        (
            "h = Q(1.42 * ((T_wall - T_air).m_as('ΔK') / A.m_as('cm2'))**0.25, 'W/m2K')",
            1.42 * 0.4**0.5,
        ),
        ("A *= 2", 0.05),
    ],
)
def test_units_and_temperatures_work_out_on_a_calculator(line, result):
    cell = Cell(
        line,
        h=Q("10 W/m2K"),
        A=Q("250 cm2"),
        T_wall=Q("140 °F"),
        T_air=Q("20 °C"),
        T_near=Q("20.01234 °C"),
        sigma=Q("5.67e-8 W/m2 K4"),
    )
    numbers, in_si = map(on_a_calculator, cell.sides[2:4])
    assert (numbers, in_si) == approx((result, result), rel=5e-3)


def groups_inside(correlation):
    usual = {"Re": 2e4, "Pr": 0.8, "Ra": 1e6, "f": 0.03, "C_sf": 0.013, "Ja": 0.02}
    groups = {}
    for name, parameter in correlation._signature.parameters.items():
        if parameter.default is parameter.empty:
            low, high = correlation.ranges.get(name, (0, math.inf))
            groups[name] = min(max(usual.get(name, 2.0), low), high)
    return groups


@pytest.mark.parametrize("name", hb.correlations.CATALOGUE)
def test_a_correlation_prints_the_formula_that_gives_its_value(name):
    correlation = hb.correlations.CATALOGUE[name]
    switches = {
        n: not p.default
        for n, p in correlation._signature.parameters.items()
        if isinstance(p.default, bool)
    }
    for groups in (groups_inside(correlation), groups_inside(correlation) | switches):
        cell = Cell(f"Nu = fit({', '.join(f'{n}={n}' for n in groups)})", fit=correlation, **groups)
        assert on_a_calculator(cell.sides[-2]) == approx(cell.names["Nu"], rel=5e-3)
        assert "text" not in cell.sides[1], "a name in the formula has no symbol"


def test_a_correlation_outside_its_range_is_cautioned_in_the_working():
    cell = Cell("Nu = correlations.dittus_boelter(Re=2000, Pr=0.7)")
    assert [each for each in cell.cautions if "2000" in each and "dittus_boelter" in each]
    assert not Cell("Nu = correlations.dittus_boelter(Re=2e4, Pr=0.7)").cautions


def test_an_assumption_is_ticked_or_cautioned():
    assert not Cell("Re < 2300  # the flow is laminar", Re=1500).cautions
    broken = Cell("Re < 2300  # the flow is laminar", Re=5000)
    assert re.search(r"5000.*\\ge 2300", broken.markdown)
    assert "the flow is laminar" in broken.cautions[0]


def test_a_condition_shows_the_numbers_that_it_used():
    cell = Cell('dT / T.to("K") < 0.1', dT=Q("10 ΔK"), T=Q("20 °C"))
    assert "293.15" in cell.markdown


def test_a_value_that_is_improved_is_not_said_to_equal_its_old_self():
    assert Cell("x = x - 1", x=3.0).sides[:2] == [r"x_{\mathrm{new}}", "x - 1"]


def test_only_the_branch_that_ran_is_shown():
    source = "if Re < 2300:\n    f = 64 / Re\nelse:\n    f = 0.184 * Re**-0.2"
    laminar, turbulent = Cell(source, Re=1000), Cell(source, Re=1e5)
    assert (laminar.sides[-1], turbulent.sides[-1]) == ("0.064", "0.0184")
    assert "0.184" not in laminar.markdown
    assert "64" not in turbulent.markdown


def test_a_look_up_lists_the_properties_that_the_cell_uses():
    cell = Cell('water = hb.Fluid("water").at("60 °C")\nh = 100 * water.k / Q("1 m")')
    assert "60 °C" in repr(cell.pages[0])
    assert "k = 0.651" in cell.markdown
    assert r"\mu" not in cell.markdown


def test_two_states_keep_their_symbols_apart():
    source = 'bulk = water.at("20 °C")\nwall = water.at("80 °C")\nr = bulk.mu / wall.mu'
    assert Cell(source, water=hb.Fluid("water")).sides[1] == r"\frac{\mu_{m}}{\mu_{w}}"


def test_a_solver_shows_its_result_and_cautions_and_folds_its_working():
    cell = Cell(
        'r = hb.tube_flow("water", diameter="1 cm", length="1 m", velocity="0.25 m/s",\n'
        '    T_in="20 °C", T_wall="40 °C")'
    )
    assert cell.cautions == cell.names["r"].cautions != []
    assert cell.markdown.startswith("<details><summary>")


def test_an_iteration_is_a_table_of_its_passes():
    cell = Cell("x = 1.0\nfor _ in range(3):\n    y = 2 / x\n    x = mean(x, y)")
    rows = [line.strip("| ").split(" | ") for line in cell.markdown.splitlines() if line[:1] == "|"]
    assert rows[2:] == [
        ["1", "1", "2", "1.5"],
        ["2", "1.5", "1.333", "1.417"],
        ["3", "1.417", "1.412", "1.414"],
    ]


def test_a_table_of_many_quantities_has_a_column_for_each_pass():
    body = "".join(f"\n    x_{n} = {n} * x" for n in range(1, 11))
    cell = Cell(f"for x in [1, 2]:{body}")
    rows = [line.strip("| ").split(" | ") for line in cell.markdown.splitlines() if line[:1] == "|"]
    assert rows[0] == ["pass", "1", "2"]
    assert [row[1:] for row in rows[-10:]] == [[str(n), str(2 * n)] for n in range(1, 11)]


def test_a_long_loop_shows_its_first_and_last_passes():
    cell = Cell("n = 0\nwhile True:\n    n += 1\n    if n == 5000:\n        break")
    assert cell.names["n"] == 5000
    assert cell.markdown.count("\n|") < 15
    assert cell.markdown.endswith("| 5000 | 4999 | 5000 |")


AWKWARD = """
import itertools as it
calls = []
def f(x, *rest, **named):
    calls.append(x)  # a comment in a function
    return x + len(rest)
class K: pass
k = K(); k.a = f(1, *[2, 3], **{"z": 1})
first, *others = [f(2), 5, 6][0:3]
table = {"a": f(3), **{"b": 2}}
table["c"] = (w := f(4)) + table["a"] // 2
squares = [x * x for x in range(3)]
text = f"{first:.1f} <b>$5</b>"
a = b = 3 % 2 or f(5)
n: int = 7
huge, endless = 10**400, 2 * np.inf
z = (-8) ** (1 / 3)
v = np.arange(12.0); v += 1; v[::2, ...] = 0
u = v * 2
for i, j in it.product(range(2), repeat=2):
    for m in range(2):
        continue
else:
    done = not False
try:
    1 / 0
except ZeroDivisionError:
    del n
3
"""


def test_any_python_runs_once_and_to_the_same_values():
    plain = {"np": np}
    exec(AWKWARD, plain)
    cell = Cell(AWKWARD)
    assigned = {
        n.id for n in ast.walk(ast.parse(AWKWARD)) if isinstance(n, ast.Name)
    } & plain.keys()
    for name in assigned - {"f", "k", "K", "it", "np"}:
        assert np.all(cell.names[name] == plain[name]), name
    assert "n" not in cell.names
    assert not [name for name in cell.names if "working" in name]
    assert "<b>" not in cell.markdown
    assert "squares" in cell.markdown


def test_a_comment_stays_text():
    markdown = Cell("# <script>$a$ *b*\nx = 1  # <img src=x> $5").markdown
    assert not re.search(r"<script|<img|\$a|\$5|\*b", markdown)


def test_the_lines_above_an_error_are_shown_and_the_error_is_pythons():
    pages = []
    with pytest.raises(NameError):
        run("x = 2 * 3\ny = x * missing", {}, pages.append)
    assert repr(pages[0]) == "x = 6"


def test_what_a_cell_prints_keeps_its_place_and_its_last_value_is_returned(capsys):
    assert run("x = 1\nprint('between')\ny = 2\n[x, y]", {}, print) == [1, 2]
    assert capsys.readouterr().out.split("\n") == ["x = 1", "between", "y = 2", ""]


def test_a_value_taken_from_a_hidden_name_does_not_show_that_name():
    cell = Cell("_found = 2 * 3.5\nf = _found")
    assert "f = 7" in cell.markdown
    assert "found" not in cell.markdown


def test_a_condition_does_not_repeat_the_numbers_that_min_chooses_from():
    cell = Cell("min(a, b) < 4", a=3, b=5)
    assert "5" not in cell.markdown
    assert "= 3" in cell.markdown
