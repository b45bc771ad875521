"""Long problems on one tube inside another."""

from typing import Any

from heatbook.course.common import (
    DITTUS_BOELTER_COOLING,
    DITTUS_BOELTER_HEATING,
    LOG_MEAN,
    H,
    look_up,
)
from heatbook.course.review_3_heat_exchangers import steps
from heatbook.course.review_3_heat_exchangers.steps import FOULING, MEANINGS
from heatbook.exercises import Answers, Mistake, Number, Temperature, Vary, Working, problem


@problem(
    "milk-cooler-in-a-dairy",
    "A milk cooler in a dairy",
    r"A dairy must cool $\dot m_h$ = <mass_flow_hot> of milk from $T_{h,\mathrm{in}}$ = <T_hot_in> "
    r"to $T_{h,\mathrm{out}}$ = <T_hot_out> in a counter-flow double pipe. The milk flows in a "
    "stainless steel tube with $D_i$ = <D_i>, $D_o$ = <D_o> and $k_w$ = <k_wall>. Water enters the "
    r"annulus at $T_{c,\mathrm{in}}$ = <T_cold_in> and $\dot m_c$ = <mass_flow_cold>, and its "
    "coefficient on the tube is $h_o$ = <h_o>.\n\n"
    r"The milk has $c_p$ = <cp_hot>, $\mu$ = <mu> and $k$ = <k>, and the water has $c_p$ = "
    "<cp_cold>. Use the Dittus-Boelter correlation for the milk. The tube is clean. Neglect the "
    "bends and any heat exchange with the room.\n\n"
    "The last part is about a proposal to simplify the piping: the water would enter at the same "
    "end as the milk, with the same flow rates and inlet temperatures, and the tube would be made "
    "longer to compensate.",
    sketch="milk-cooler-in-a-dairy",
    given={
        "mass_flow_hot": Vary("0.4 kg/s", 0.34, 0.42, 0.02),
        "T_hot_in": Vary("72 °C", 72, 76, 2),
        "T_hot_out": Vary("18 °C", 17, 19, 1),
        "D_i": "21 mm",
        "D_o": "25 mm",
        "k_wall": "15 W/m K",
        "T_cold_in": Vary("10 °C", 10, 12, 1),
        "mass_flow_cold": Vary("0.7 kg/s", 0.65, 0.8, 0.05),
        "h_o": Vary("5500 W/m2K", 5000, 6500, 500),
        "cp_hot": "3930 J/kg K",
        "mu": "1.1e-3 Pa s",
        "k": "0.56 W/m K",
        "cp_cold": "4180 J/kg K",
    },
    parts={
        "T_cold_out": Temperature("the outlet temperature of the water", against="T_cold_in"),
        "h_i": Number("the coefficient on the milk side", H),
        "U_o": Number("the overall coefficient, based on the outside area of the tube", H),
        "length": Number("the length of tube that is needed", "m"),
        "T_limit": Temperature(
            "the lowest temperature that the milk could reach with the proposal, however long "
            "the tube is",
            against="T_cold_in",
        ),
    },
    mistakes={
        "heated": Mistake(
            "This uses the exponent 0.4 of Pr. The milk is being cooled, so the exponent is 0.3.",
            Nu=DITTUS_BOELTER_HEATING,
        ),
        "laminar": Mistake(
            "This Nu is for laminar flow, but Re shows that the milk is turbulent.", Nu=[3.66, 4.36]
        ),
        "no-wall": steps.NO_WALL,
        "no-ratio": steps.NO_DIAMETER_RATIO,
        "arithmetic": steps.ARITHMETIC_MEAN,
        "inside-area": Mistake(
            "This finds the length with the inside diameter, but U is based on the outside area.",
            length=r"<area>/(\pi * <D_i>)",
        ),
        "halfway": Mistake(
            "This is halfway between the two inlet temperatures. That is the limit only if the "
            "two heat capacity rates are equal.",
            T_limit="(<T_hot_in> + <T_cold_in>)/2",
        ),
        "same-water-outlet": Mistake(
            "This is the outlet temperature of the water in counter-flow. In parallel flow the "
            "heat rate is smaller, so the water leaves at another temperature.",
            T_limit="<T_cold_out>",
        ),
    },
    hints=[
        "The milk's two temperatures give $q$. The energy balance of the water then gives the "
        "fourth temperature.",
        r"Add three resistances, each for unit outside area. Then $q = U_o \pi D_o L\,"
        r"\Delta T_\mathrm{lm}$.",
        "In a very long parallel-flow exchanger, both streams leave at the same temperature.",
    ],
    meanings=MEANINGS | {"T_limit": "the common outlet temperature in parallel flow"},
)
def milk_cooler_in_a_dairy(g: Any, w: Working) -> Answers:
    w.step("The energy balances")
    w.find("C_hot", "<mass_flow_hot> * <cp_hot>", "W/K")
    w.find("C_cold", "<mass_flow_cold> * <cp_cold>", "W/K")
    w.find("q", "<C_hot> * (<T_hot_in> - <T_hot_out>)", "kW")
    T_cold_out = w.find("T_cold_out", r"<T_cold_in> + \frac{<q>}{<C_cold>}", "°C")
    w.step("The milk side", "The flow is turbulent. The milk is cooled, so Pr has the power 0.3.")
    w.find("Re", r"\frac{4 * <mass_flow_hot>}{\pi * <D_i> * <mu>}")
    w.find("Pr", r"\frac{<mu> * <cp_hot>}{<k>}")
    w.find("Nu", DITTUS_BOELTER_COOLING)
    h_i = w.find("h_i", r"\frac{<Nu> * <k>}{<D_i>}", H)
    w.step("The overall coefficient", "Each resistance is for unit outside area.")
    U_o = steps.overall_coefficient(w)
    w.step("The length")
    steps.counter_flow_log_mean(w)
    w.find("area", r"\frac{<q>}{<U_o> * <lmtd>}", "m²")
    length = w.find("length", r"\frac{<area>}{\pi * <D_o>}", "m")
    w.step(
        "The proposal",
        "In parallel flow the two streams approach one temperature. At that temperature, the heat "
        "that the milk has lost equals the heat that the water has gained.",
    )
    mixed = r"\frac{<C_hot> * <T_hot_in> + <C_cold> * <T_cold_in>}{<C_hot> + <C_cold>}"
    T_limit = w.find("T_limit", mixed, "°C")
    w.say(
        "This is far above the temperature that the milk must reach, so no length can make the "
        "proposal work. The counter-flow design is reasonable: $U_o$ is typical of water-like "
        "liquids, and such a long tube is built as several straight sections joined by bends."
    )
    return {"T_cold_out": T_cold_out, "h_i": h_i, "U_o": U_o, "length": length, "T_limit": T_limit}


def _coefficient_in_test(w: Working, test: str) -> float:
    q, T_cold, T_hot = f"<q_{test}>", f"<T_cold_{test}>", f"<T_hot_{test}>"
    w.find(f"q_{test}", f"<mass_flow_{test}> * <cp> * ({T_cold} - <T_cold_in>)", "kW")
    w.find(f"T_hot_{test}", rf"<T_hot_in> - \frac{{{q}}}{{<mass_flow_hot> * <cp>}}", "°C")
    w.find(f"dT_1_{test}", f"<T_hot_in> - {T_cold}", "ΔK")
    w.find(f"dT_2_{test}", f"{T_hot} - <T_cold_in>", "ΔK")
    w.find(f"lmtd_{test}", LOG_MEAN.replace(">", f"_{test}>"), "ΔK")
    return w.find(f"U_{test}", rf"\frac{{{q}}}{{<area> * <lmtd_{test}>}}", H)


_IN_A_TEST = {
    "mass_flow": "the flow rate of the cold water",
    "q": "the heat rate",
    "T_cold": "the outlet temperature of the cold water",
    "T_hot": "the outlet temperature of the hot water",
    "dT_1": "the temperature difference at the hot end",
    "dT_2": "the temperature difference at the cold end",
    "lmtd": "the log-mean temperature difference",
    "U": "the overall coefficient",
    "h": "the coefficient inside the tube",
}


@problem(
    "two-tests-of-a-double-pipe",
    "Two tests of a water heater",
    "An old counter-flow double pipe has a thin-walled inner tube with $D$ = <diameter> and $L$ = "
    r"<length>. Hot water enters the annulus at $T_{h,\mathrm{in}}$ = <T_hot_in> and $\dot m_h$ = "
    r"<mass_flow_hot>. Cold water enters the tube at $T_{c,\mathrm{in}}$ = <T_cold_in>. The "
    "heater no longer performs well, so it is tested at two flow rates of the cold water.\n\n"
    r"In test A, $\dot m_c$ = <mass_flow_A> and $T_{c,\mathrm{out}}$ = <T_cold_A>. In test B, "
    r"$\dot m_c$ = <mass_flow_B> and $T_{c,\mathrm{out}}$ = <T_cold_B>."
    "\n\n"
    "The flow in the tube is turbulent. Assume that its coefficient is proportional to "
    r"$\dot m_c^{0.8}$, and that all the other resistances are the same in both tests. The "
    "coefficient in the annulus is $h_o$ = <h_o>. Neglect the resistance of the metal and the heat "
    "lost to the room. Take $c_p$ of both streams from the tables at <T_mean>.",
    sketch="two-tests-of-a-double-pipe",
    given={
        "diameter": "16 mm",
        "length": "10 m",
        "T_hot_in": "70 °C",
        "mass_flow_hot": Vary("0.5 kg/s", 0.48, 0.54, 0.02),
        "T_cold_in": "15 °C",
        "mass_flow_A": "0.12 kg/s",
        "T_cold_A": Vary("53.4 °C", 53, 53.8, 0.2),
        "mass_flow_B": "0.36 kg/s",
        "T_cold_B": Vary("36.6 °C", 36.2, 36.8, 0.2),
        "h_o": Vary("6000 W/m2K", 5500, 7000, 500),
        "T_mean": "45 °C",
    },
    parts={
        "U_A": Number("the overall coefficient in test A", H, within=0.015),
        "U_B": Number("the overall coefficient in test B", H, within=0.015),
        "h_A": Number("the coefficient inside the tube in test A", H, within=0.04),
        "U_limit": Number(
            "the overall coefficient that the heater would approach at a very high flow rate of "
            "cold water, without cleaning",
            H,
        ),
        "fouling": Number("the total fouling resistance", FOULING, within=0.04),
        "U_clean": Number("the overall coefficient at the flow rates of test B, after cleaning", H),
    },
    mistakes={
        "arithmetic": Mistake(
            "This uses the arithmetic mean of the end differences in test A. They are too "
            "different for that, so use the log mean.",
            lmtd_A="(<dT_1_A> + <dT_2_A>)/2",
        ),
        "constant-hot-stream": Mistake(
            "This keeps the hot water at its inlet temperature. It cools as it gives up heat.",
            T_hot_A="<T_hot_in>",
            T_hot_B="<T_hot_in>",
        ),
        "proportional": Mistake(
            "This makes the coefficient in the tube proportional to the flow rate. The power is "
            "0.8.",
            r="<mass_flow_B>/<mass_flow_A>",
        ),
        "square-root": Mistake(
            "This uses the power 0.5 of the flow rate, as for a laminar boundary layer. The power "
            "is 0.8.",
            r="(<mass_flow_B>/<mass_flow_A>)^{0.5}",
        ),
        "all-deposit": Mistake(
            "This is the whole resistance that does not depend on the cold flow. The convection "
            "resistance in the annulus is a part of it.",
            fouling="1/<U_limit>",
        ),
        "slow-flow": Mistake(
            "This uses the coefficient in the tube from test A. It is higher in test B.",
            U_clean="1/(1/<h_A> + 1/<h_o>)",
        ),
    },
    hints=[
        "In each test, an energy balance gives the outlet of the hot water, and the log mean "
        "gives $U$.",
        r"Write $1/U = 1/h_i + R''$ for both tests, with the same $R''$. Subtract one equation "
        "from the other, and keep four figures.",
        "At a very high flow rate, $1/h_i$ approaches zero.",
    ],
    meanings={
        f"{name}_{test}": f"{words} in test {test}"
        for name, words in _IN_A_TEST.items()
        for test in "AB"
    }
    | {
        "h_o": "the coefficient in the annulus",
        "T_mean": "the temperature for the properties",
        "r": "the ratio r of the two coefficients inside the tube",
        "U_limit": "the overall coefficient at a very high flow rate",
        "U_clean": "the overall coefficient after cleaning",
    },
)
def two_tests_of_a_double_pipe(g: Any, w: Working) -> Answers:
    w.step("Test A")
    look_up(w, "water", g.T_mean, "cp")
    w.find("area", r"\pi * <diameter> * <length>", "m²")
    found = {"U_A": _coefficient_in_test(w, "A")}
    w.step("Test B")
    found["U_B"] = _coefficient_in_test(w, "B")
    w.step(
        "The coefficient inside the tube",
        "Only this resistance differs between the tests. With $h_B = r h_A$, "
        "$1/U_A - 1/U_B = (1 - 1/r)/h_A$.",
    )
    w.find("r", r"\left(\frac{<mass_flow_B>}{<mass_flow_A>}\right)^{0.8}")
    found["h_A"] = w.find("h_A", r"\frac{1 - 1/<r>}{1/<U_A> - 1/<U_B>}", H)
    w.step("The limit", "At a very high flow rate, only the other resistances remain.")
    found["U_limit"] = w.find("U_limit", r"\frac{1}{1/<U_A> - 1/<h_A>}", H)
    w.step("The deposits", "The other resistances are those of the annulus and the deposits.")
    found["fouling"] = w.find("fouling", r"\frac{1}{<U_limit>} - \frac{1}{<h_o>}", FOULING)
    w.step("After cleaning")
    found["U_clean"] = w.find("U_clean", r"\frac{1}{1/<U_B> - <fouling>}", H)
    w.say(
        "Cleaning gives a higher $U$ than any larger pump could. The fouling resistance is "
        "reasonable for untreated water. This way of separating the resistances is called the "
        "Wilson method, and in practice it uses more than two tests."
    )
    return found
