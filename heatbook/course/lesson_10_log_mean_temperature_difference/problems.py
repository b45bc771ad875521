"""Problems on the log-mean temperature difference."""

from dataclasses import replace
from typing import Any

from heatbook.course import method_questions as ask
from heatbook.course.common import (
    DITTUS_BOELTER_COOLING,
    LOG_MEAN,
    PRANDTL,
    RE_FROM_MASS_FLOW,
    H,
    look_up,
)
from heatbook.course.lesson_10_log_mean_temperature_difference.water_film import (
    PROPERTIES,
    water_film,
)
from heatbook.exercises import Answers, Mistake, Number, Pick, Temperature, Vary, Working, problem

_HOT_DUTY = "<mass_flow_hot> * <cp_hot> * (<T_hot_in> - <T_hot_out>)"
_AREA = r"\frac{<q>}{<U> * <lmtd>}"
_ARITHMETIC = Mistake(
    "This uses the arithmetic mean of the temperature differences at the two ends. They are "
    "too different for that, so use the log mean.",
    lmtd="(<dT_1> + <dT_2>)/2",
)


_ENDS = {
    "dT_1": "the temperature difference ΔT₁ at the end where the hot stream enters",
    "dT_2": "the temperature difference ΔT₂ at the end where the hot stream leaves",
}
_INLETS = Mistake(
    "This uses the difference between the two inlet temperatures for the whole area. Use the "
    "log mean of the differences at the two ends.",
    lmtd="<T_hot_in> - <T_cold_in>",
)
_OWN_CHANGES = Mistake(
    "This takes the log mean of the temperature changes of the two streams. Use the "
    "differences between the hot and the cold stream at the two ends.",
    dT_1="<T_hot_in> - <T_hot_out>",
    dT_2="<T_cold_out> - <T_cold_in>",
)
_PARALLEL = Mistake(
    "This pairs inlet with inlet, as in parallel flow. In counter-flow, the inlet of each "
    "stream is at the same end as the outlet of the other.",
    dT_1="<T_hot_in> - <T_cold_in>",
    dT_2="<T_hot_out> - <T_cold_out>",
)


def _counter_flow_ends(w: Working) -> None:
    w.find("dT_1", "<T_hot_in> - <T_cold_out>", "ΔK")
    w.find("dT_2", "<T_hot_out> - <T_cold_in>", "ΔK")


@problem(
    "lmtd-oil-cooler",
    "The area of an oil cooler",
    "A counter-flow exchanger cools <mass_flow_hot> of oil ($c_p$ = <cp_hot>) from <T_hot_in> to "
    "<T_hot_out>. The cooling water enters at <T_cold_in> and leaves at <T_cold_out>, and "
    "$U$ = <U>.",
    given={
        "mass_flow_hot": Vary("0.5 kg/s", 0.3, 0.8, 0.1),
        "cp_hot": "2.1 kJ/kg K",
        "T_hot_in": Vary("120 °C", 115, 135, 5),
        "T_hot_out": Vary("45 °C", 44, 48, 1),
        "T_cold_in": Vary("20 °C", 18, 24, 2),
        "T_cold_out": Vary("40 °C", 34, 40, 2),
        "U": Vary("280 W/m2K", 240, 340, 20),
    },
    parts={
        "lmtd": Number("the log-mean temperature difference", "ΔK"),
        "area": Number("the area needed", "m²"),
    },
    mistakes={
        "parallel": _PARALLEL,
        "inlets": _INLETS,
        "own-changes": _OWN_CHANGES,
        "arithmetic": _ARITHMETIC,
        "log10": Mistake(
            "This uses the logarithm to base 10. The log mean uses the natural logarithm.",
            lmtd=r"\frac{<dT_1> - <dT_2>}{\log_{10}(<dT_1>/<dT_2>)}",
        ),
    },
    hints=[
        "Sketch both temperatures along the exchanger, and mark the difference between them at "
        "each end.",
        r"The energy balance on the oil gives $q$, and then $A = q/(U\,\Delta T_\mathrm{lm})$.",
    ],
    meanings=_ENDS,
)
def oil_cooler(g: Any, w: Working) -> Answers:
    w.step(
        "The log mean",
        "In counter-flow, the inlet of each stream is at the same end as the outlet of the other.",
    )
    _counter_flow_ends(w)
    lmtd = w.find("lmtd", LOG_MEAN, "ΔK")
    w.step("The heat rate and the area")
    w.find("q", _HOT_DUTY, "kW")
    return {"lmtd": lmtd, "area": w.find("area", _AREA, "m²")}


@problem(
    "lmtd-parallel-sizing",
    "Sizing for parallel flow",
    "A parallel-flow double-pipe heat exchanger must cool <mass_flow_hot> of oil ($c_p$ = "
    "<cp_hot>) from <T_hot_in> to <T_hot_out>. Water ($c_p$ = <cp_cold>) enters at "
    "<T_cold_in> and <mass_flow_cold>, and $U$ = <U>.",
    given={
        "mass_flow_hot": Vary("0.5 kg/s", 0.4, 0.5, 0.05),
        "cp_hot": "2.2 kJ/kg K",
        "T_hot_in": Vary("150 °C", 140, 155, 5),
        "T_hot_out": Vary("60 °C", 56, 62, 2),
        "cp_cold": "4.18 kJ/kg K",
        "T_cold_in": Vary("20 °C", 18, 22, 2),
        "mass_flow_cold": Vary("1 kg/s", 1, 1.1, 0.05),
        "U": Vary("350 W/m2K", 300, 400, 25),
    },
    parts={
        "T_cold_out": Temperature("the water's outlet temperature", against="T_cold_in"),
        "area": Number("the area needed", "m²"),
    },
    mistakes={
        "counter": Mistake(
            "This pairs the ends as for counter-flow. In parallel flow both inlets are at one "
            "end, and both outlets are at the other.",
            dT_1="<T_hot_in> - <T_cold_out>",
            dT_2="<T_hot_out> - <T_cold_in>",
        ),
        "inlets": _INLETS,
        "arithmetic": _ARITHMETIC,
    },
    hints=[
        "The energy balance on the oil gives $q$. The energy balance on the water then gives its "
        "outlet temperature.",
        "One temperature difference is between the two inlets, and the other is between the two "
        "outlets.",
    ],
    meanings=_ENDS,
)
def parallel_sizing(g: Any, w: Working) -> Answers:
    w.step("The energy balances")
    w.find("q", _HOT_DUTY, "kW")
    T_out = w.find("T_cold_out", r"<T_cold_in> + \frac{<q>}{<mass_flow_cold> * <cp_cold>}", "°C")
    w.step("The log mean", "The water leaves cooler than the oil, so parallel flow is possible.")
    w.find("dT_1", "<T_hot_in> - <T_cold_in>", "ΔK")
    w.find("dT_2", "<T_hot_out> - <T_cold_out>", "ΔK")
    w.find("lmtd", LOG_MEAN, "ΔK")
    w.step("The area")
    return {"T_cold_out": T_out, "area": w.find("area", _AREA, "m²")}


@problem(
    "lmtd-busiest-end",
    "Where the heat flux is largest",
    "In a counter-flow exchanger the hot stream has twice the heat capacity rate "
    r"$\dot m c_p$ of the cold one, and $U$ is the same everywhere.",
    parts={
        "choice": Pick(
            "where is the heat flux through the wall largest?",
            {
                "a": "Where the hot stream enters.",
                "b": "In the middle.",
                "c": "Where the cold stream enters.",
                "d": "Nowhere: in counter-flow it is uniform.",
            },
        )
    },
    mistakes={
        "a": "The hot stream is hottest there, but the cold stream is also hottest there. Which "
        "temperature falls faster as you move away from that end?",
        "b": "The temperature difference between the streams varies exponentially, so it has no "
        "maximum between the ends.",
        "d": "That needs equal heat capacity rates, so that both temperatures change at the same "
        "rate.",
    },
    hints=[
        "With a uniform $U$, the heat flux is largest where the temperature difference between "
        "the streams is largest.",
        "Try numbers: if the hot stream goes from 100 °C to 80 °C, how much does the temperature "
        "of the cold stream rise?",
    ],
)
def busiest_end(g: Any, w: Working) -> Answers:
    w.say(
        r"The heat flux is $U\,(T_h - T_c)$. Going away from the hot inlet both temperatures "
        "fall, and the cold one falls twice as fast because its heat capacity rate is half as "
        "large. So the temperature difference increases all the way to the cold inlet."
    )
    return {"choice": "c"}


busiest_end_2 = busiest_end.relettered("acbd", revision=2)


@problem(
    "lmtd-equal-flows",
    "Testing a heat recovery unit",
    "Waste water warms an equal flow rate of fresh water in a counter-flow exchanger of area "
    "<area>. Each stream flows at <mass_flow_hot>, with $c_p$ = <cp_hot>. The waste water "
    "enters at <T_hot_in> and leaves at <T_hot_out>, and the fresh water enters at "
    "<T_cold_in>.",
    given={
        "area": Vary("2.5 m2", 2, 3, 0.25),
        "mass_flow_hot": Vary("0.25 kg/s", 0.2, 0.3, 0.05),
        "cp_hot": "4.18 kJ/kg K",
        "T_hot_in": Vary("60 °C", 56, 70, 2),
        "T_hot_out": Vary("26 °C", 25, 29, 1),
        "T_cold_in": Vary("12 °C", 10, 14, 1),
    },
    parts={
        "T_cold_out": Temperature("the fresh water's outlet temperature", against="T_cold_in"),
        "U": Number("the overall coefficient", H),
    },
    mistakes={
        "meet": Mistake(
            "This assumes that both streams leave at the same temperature. In counter-flow, the "
            "cold stream can leave hotter than the hot stream leaves. Find its outlet "
            "temperature from the energy balance.",
            T_cold_out="<T_hot_out>",
            dT_1="<T_hot_out> - <T_cold_in>",
        ),
        "inlets": Mistake(
            "This uses the difference between the two inlets, but they are at opposite ends.",
            dT_1="<T_hot_in> - <T_cold_in>",
        ),
        "change": Mistake(
            "This uses the temperature change of one stream. The rate equation needs the "
            "difference between the two streams.",
            dT_1="<T_hot_in> - <T_hot_out>",
        ),
    },
    hints=[
        "The heat capacity rates are equal, so the temperature of one stream rises by as much as "
        "that of the other falls.",
        "If the log mean gives 0/0, find the temperature difference halfway along the exchanger.",
    ],
    meanings=_ENDS,
)
def equal_flows(g: Any, w: Working) -> Answers:
    w.step(
        "The energy balances",
        "With equal heat capacity rates, the temperature rise of one stream equals the "
        "temperature fall of the other.",
    )
    w.find("q", _HOT_DUTY, "kW")
    T_out = w.find("T_cold_out", "<T_cold_in> + (<T_hot_in> - <T_hot_out>)", "°C")
    w.step(
        "The mean difference",
        "The temperature difference is the same at both ends, so the log mean equals that value.",
    )
    _counter_flow_ends(w)
    w.step("The rate equation")
    return {"T_cold_out": T_out, "U": w.find("U", r"\frac{<q>}{<area> * <dT_1>}", H)}


@problem(
    "lmtd-which-arrangements",
    "Which flow arrangements are possible?",
    "A hot stream is to be cooled from 100 °C to 50 °C while it heats a cold one from 20 °C to "
    "70 °C. You may use parallel flow, counter-flow, one shell with two tube passes, or two such "
    "shells in series, with as much area as you like.",
    sketch="four-flow-arrangements",
    parts={
        "choice": Pick(
            "which of the four can reach these temperatures?",
            {
                "a": "Counter-flow, and none of the others.",
                "b": "All of them except parallel flow.",
                "c": "Counter-flow, and the two shells.",
                "d": "All of them, given enough area.",
            },
        )
    },
    mistakes={
        "a": "Shells in series come closer to counter-flow. Find P and R, and look at the chart "
        "for two shells.",
        "b": "One shell allows only a small temperature cross (a cold outlet above the hot "
        "outlet). Compare P with the maximum for one shell.",
        "d": "The cold stream must leave 20 K hotter than the hot one leaves. Is that possible "
        "in parallel flow, where the two outlets are at the same end?",
    },
    hints=[
        "Compare the two outlets first. Then find $P$ and $R$.",
        "One shell cannot reach $P = 2/(R + 1 + S)$. For two shells, use the lesson's chart.",
    ],
)
def which_arrangements(g: Any, w: Working) -> Answers:
    w.say(
        "The cold stream leaves hotter than the hot stream leaves, which is impossible in "
        "parallel flow. In counter-flow the difference is 30 K at both ends, so that works. With "
        r"$R = 1$ one shell only approaches $P = 2/(2 + \sqrt 2) = 0.586$, and these temperatures "
        "need $P = 50/80 = 0.625$. On the chart for two shells, the curve for $R = 1$ passes "
        "that $P$ at $F = 0.87$."
    )
    return {"choice": "c"}


@problem(
    "lmtd-oil-flow-error",
    "Find the errors",
    "Water ($c_p$ = 4180 J/(kg·K)) flows at <mass_flow_cold> and is heated from <T_cold_in> "
    "to <T_cold_out> by oil ($c_p$ = 1.9 kJ/(kg·K)), which cools from <T_hot_in> to "
    "<T_hot_out>. A student finds the oil flow rate like this:\n"
    "\n"
    r"1. With the water flow rate in kg/s, the heat rate in watts is $q = \dot m_c \times "
    "4180 \\times (T_{c,\\mathrm{out}} - T_{c,\\mathrm{in}})$.\n"
    "2. The oil gives up the same $q$, although its temperature changes by a different "
    "amount.\n"
    r"3. So the oil flow rate in kg/s is $\dot m_h = q/[1.9 \times (T_{h,\mathrm{in}} - "
    "T_{h,\\mathrm{out}})]$.\n"
    "4. Dividing that by 60 gives the oil flow rate in kg/min.\n",
    convert="nothing",
    given={
        "mass_flow_cold": Vary("54 kg/min", 42, 78, 6),
        "T_cold_in": Vary("25 °C", 15, 30, 5),
        "T_cold_out": Vary("70 °C", 65, 75, 5),
        "T_hot_in": Vary("120 °C", 110, 120, 5),
        "T_hot_out": Vary("90 °C", 90, 95, 5),
    },
    parts={
        "lines": Pick(
            "which two lines are wrong?",
            {
                "a": "Lines 1 and 3",
                "b": "Lines 2 and 3",
                "c": "Lines 2 and 4",
                "d": "Lines 3 and 4",
            },
        ),
        "mass_flow": Number("the correct flow rate of the oil", "kg/s"),
    },
    mistakes={
        "a": "Line 1 is correct: kg/s times J/(kg·K) times K is watts.",
        "b": "Line 2 is correct: what one stream loses, the other gains. Check the units of line "
        "4.",
        "c": "Line 2 is correct: what one stream loses, the other gains. Check the units of line "
        "3.",
        "kilojoules": Mistake(
            "This is 1000 times too large: watts were divided by a specific heat in kJ.", cp_hot=1.9
        ),
        "minutes": Mistake(
            "This still has the wrong conversion of line 4. More oil passes in a minute than in "
            "a second, so multiply by 60.",
            mass_flow_hot="<mass_flow_hot>/3600",
        ),
        "both": Mistake(
            "This is the student's result, with both errors in it.",
            cp_hot=1.9,
            mass_flow_hot="<mass_flow_hot>/3600",
        ),
    },
    hints=[
        "Write the unit beside every number, and see whether the units cancel as claimed.",
        "Oil has about half the specific heat of water. Should its flow be a few times the "
        "water's, or a few thousand times?",
    ],
)
def oil_flow_error(g: Any, w: Working) -> Answers:
    w.say(
        "Line 3 divides watts by a specific heat in kilojoules, "
        "which makes the flow 1000 times too large. Line 4 should multiply by 60."
    )
    w.state(cp_cold=(4180, "J/(kg·K)"), cp_hot=(1900, "J/(kg·K)"))
    w.find("q", "<mass_flow_cold> * <cp_cold> * (<T_cold_out> - <T_cold_in>)", "kW")
    flow = w.find("mass_flow_hot", r"\frac{<q>}{<cp_hot> * (<T_hot_in> - <T_hot_out>)}", "kg/s")
    w.state(mass_flow_hot=(flow, "kg/min"))
    return {"lines": "d", "mass_flow": flow}


@problem(
    "lmtd-condenser",
    "A steam condenser",
    "Steam condenses at a rate of <mass_flow_hot> at <T_hot>, in a shell with two tube "
    "passes. Its latent heat is <latent_heat>. The cooling water ($c_p$ = <cp_cold>) enters "
    "the tubes at <T_cold_in> and leaves at <T_cold_out>, and $U$ = <U>.",
    sketch="condenser-with-two-passes",
    given={
        "T_hot": "45 °C",
        "mass_flow_hot": Vary("0.8 kg/s", 0.5, 1.2, 0.1),
        "latent_heat": "2394 kJ/kg",
        "cp_cold": "4.18 kJ/kg K",
        "T_cold_in": Vary("20 °C", 16, 22, 2),
        "T_cold_out": Vary("37 °C", 36, 39, 1),
        "U": Vary("2400 W/m2K", 2000, 3000, 200),
    },
    parts={
        "mass_flow": Number("the flow rate of the cooling water", "kg/s"),
        "area": Number("the area needed", "m²"),
    },
    mistakes={
        "arithmetic": _ARITHMETIC,
        "inlet": Mistake(
            "This uses the temperature difference at the water inlet, which is the largest "
            "difference. Use the log mean.",
            lmtd="<dT_2>",
        ),
        "span": Mistake(
            "This assumes that the water leaves at the steam temperature. Use the given outlet "
            "temperature.",
            mass_flow_cold=r"\frac{<q>}{<cp_cold> * (<T_hot> - <T_cold_in>)}",
        ),
        "outlet": Mistake(
            "This uses the temperature difference at the water outlet, which is the smallest "
            "difference. Use the log mean.",
            lmtd="<dT_1>",
        ),
        "passes": Mistake(
            "This divides the area between the two passes. The question asks for the whole area, "
            "which does not depend on the number of passes.",
            area="<area>/2",
        ),
    },
    hints=[
        r"The steam gives $q = \dot m_h h_{fg}$ and stays at one temperature.",
        "What is $F$ when one stream does not change its temperature?",
    ],
    meanings={
        "dT_1": "the temperature difference ΔT₁ at the water outlet",
        "dT_2": "the temperature difference ΔT₂ at the water inlet",
        "T_hot": "the steam temperature",
    },
)
def condenser(g: Any, w: Working) -> Answers:
    w.step("The energy balances")
    w.find("q", "<mass_flow_hot> * <latent_heat>", "kW")
    flow = w.find("mass_flow_cold", r"\frac{<q>}{<cp_cold> * (<T_cold_out> - <T_cold_in>)}", "kg/s")
    w.step("The log mean", "The steam is at one temperature, so $F = 1$ for any number of passes.")
    w.find("dT_1", "<T_hot> - <T_cold_out>", "ΔK")
    w.find("dT_2", "<T_hot> - <T_cold_in>", "ΔK")
    w.find("lmtd", LOG_MEAN, "ΔK")
    w.step("The area")
    return {"mass_flow": flow, "area": w.find("area", _AREA, "m²")}


@problem(
    "lmtd-shell-length",
    "The length of a shell",
    "An exchanger with one shell and two tube passes cools <mass_flow_hot> of glycol ($c_p$ "
    "= <cp_hot>) from <T_hot_in> to <T_hot_out>. Water ($c_p$ = <cp_cold>) enters the tubes "
    "at <T_cold_in> and <mass_flow_cold>. Each pass has <N> thin-walled tubes of diameter "
    "<diameter>, and $U$ = <U>.",
    sketch="glycol-cooler-with-two-passes",
    given={
        "mass_flow_hot": "2 kg/s",
        "cp_hot": "2.6 kJ/kg K",
        "T_hot_in": Vary("100 °C", 96, 102, 2),
        "T_hot_out": Vary("52 °C", 52, 54, 1),
        "cp_cold": "4.18 kJ/kg K",
        "T_cold_in": Vary("20 °C", 18, 20, 1),
        "mass_flow_cold": Vary("2 kg/s", 1.9, 2.1, 0.1),
        "N": Vary("24", 20, 30, 2),
        "diameter": "19 mm",
        "U": Vary("600 W/m2K", 500, 700, 50),
    },
    parts={
        "T_cold_out": Temperature("the water's outlet temperature", against="T_cold_in"),
        "F": Number("the correction factor", ""),
        "length": Number("the length of one pass", "m", within=0.03),
    },
    mistakes={
        "no-F": Mistake(
            "This is the length for pure counter-flow. Divide the area by F.", area=_AREA
        ),
        "times-F": Mistake(
            "The area was multiplied by F. A smaller mean temperature difference needs more "
            "area, so divide by F.",
            area=_AREA + " * <F>",
        ),
        "one-pass": Mistake(
            "This counts the tubes of one pass only. Both passes provide area.",
            length="2 * <length>",
        ),
        "one-tube": Mistake(
            "This is the total length of all the tubes. Divide it by the number of tubes in both "
            "passes.",
            length="2 * <N> * <length>",
        ),
    },
    hints=[
        "Find $q$ from the glycol and the outlet temperature of the water from $q$. Then you "
        "have all four temperatures for $P$, $R$ and the counter-flow log mean.",
        r"$A = q/(U F\,\Delta T_\mathrm{lm})$, and $N$ tubes in each of two passes have "
        r"$A = 2N\pi DL$.",
    ],
    meanings=_ENDS
    | {
        "N": "the number N of tubes in each pass",
        "P": "the temperature ratio P",
        "R": "the temperature ratio R",
        "S": "the square root S of R² + 1",
        "F": "the correction factor F",
        "length": "the length of one pass",
    },
)
def shell_length(g: Any, w: Working) -> Answers:
    w.step("The energy balances")
    w.find("q", _HOT_DUTY, "kW")
    T_out = w.find("T_cold_out", r"<T_cold_in> + \frac{<q>}{<mass_flow_cold> * <cp_cold>}", "°C")
    w.step("The log mean for counter-flow")
    _counter_flow_ends(w)
    w.find("lmtd", LOG_MEAN, "ΔK")
    w.step("The correction factor")
    w.find("P", r"\frac{<T_cold_out> - <T_cold_in>}{<T_hot_in> - <T_cold_in>}")
    w.find("R", r"\frac{<T_hot_in> - <T_hot_out>}{<T_cold_out> - <T_cold_in>}")
    w.find("S", r"\sqrt{<R>^2 + 1}")
    F = w.find(
        "F",
        r"\frac{<S>}{<R> - 1} * \ln\frac{1 - <P>}{1 - <P> * <R>} \bigg/"
        r" \ln\frac{2 - <P> * (<R> + 1 - <S>)}{2 - <P> * (<R> + 1 + <S>)}",
        chart=0.03,
    )
    w.step("The area and the length")
    w.find("area", r"\frac{<q>}{<U> * <F> * <lmtd>}", "m²")
    length = w.find("length", r"\frac{<area>}{2 * <N> * \pi * <diameter>}", "m")
    return {"T_cold_out": T_out, "F": F, "length": length}


@problem(
    "lmtd-water-heater-tube",
    "Sizing a water heater",
    "Water at <mass_flow> is to be heated from <T_cold_in> to <T_cold_out> in a smooth, "
    "clean, thin-walled tube of diameter <diameter>. A hot stream flows in the opposite "
    "direction outside it, cooling from <T_hot_in> to <T_hot_out>, with $h_o$ = <h_outside>. "
    "Choose a correlation for the water, and take its properties from `hb.Fluid` or any "
    "table.",
    sketch="water-tube-in-a-hot-stream",
    given={
        "mass_flow": Vary("0.3 kg/s", 0.26, 0.36, 0.02),
        "T_cold_in": Vary("20 °C", 16, 22, 2),
        "T_cold_out": Vary("60 °C", 58, 62, 2),
        "diameter": "20 mm",
        "T_hot_in": Vary("72 °C", 70, 74, 2),
        "T_hot_out": Vary("62 °C", 60, 64, 2),
        "h_outside": Vary("3000 W/m2K", 2600, 3400, 200),
    },
    parts={
        "lmtd": Number("the log-mean temperature difference", "ΔK"),
        "h_inside": Number("the convection coefficient on the water side", H, within=0.05),
        "length": Number("the length of tube", "m", within=0.03),
    },
    mistakes={
        "laminar": Mistake(
            "This Nu is for laminar flow. Calculate Re before you choose a correlation.",
            Nu=[3.66, 4.36],
        ),
        "inlets": _INLETS,
        "arithmetic": _ARITHMETIC,
        "cooled": Mistake(
            "This uses the Dittus-Boelter exponent for cooling, 0.3. This water is heated, so "
            "the exponent is 0.4.",
            Nu=DITTUS_BOELTER_COOLING,
        ),
        "one-film": Mistake(
            "This takes U to be the coefficient on the water side. The outside convection "
            "resistance is in series with it.",
            U="<h_inside>",
        ),
        "outside-only": Mistake(
            "This takes U to be the outside coefficient. The convection resistance on the water "
            "side is in series with it.",
            U="<h_outside>",
        ),
        "added": Mistake(
            "The two coefficients were added. For resistances in series, add their reciprocals.",
            U="<h_inside> + <h_outside>",
        ),
    },
    hints=[
        "Look up the properties of the water at the mean of its inlet and outlet temperatures. "
        "Find Re before you choose a correlation.",
        r"A thin, clean wall has $1/U = 1/h_i + 1/h_o$, and $q = U\,\pi DL\,\Delta T_\mathrm{lm}$.",
    ],
    meanings=_ENDS,
)
def water_heater_tube(g: Any, w: Working) -> Answers:
    w.step("The heat rate and the log mean", "The properties are at the mean bulk temperature.")
    T_mean = w.find("T_mean", "(<T_cold_in> + <T_cold_out>)/2", "°C")
    look_up(w, "water", T_mean, *PROPERTIES)
    w.find("q", "<mass_flow> * <cp> * (<T_cold_out> - <T_cold_in>)", "kW")
    _counter_flow_ends(w)
    lmtd = w.find("lmtd", LOG_MEAN, "ΔK")
    w.step(
        "The coefficient on the water side",
        "Re shows that the flow is turbulent, and the tube is long enough for fully developed "
        "flow. We use Gnielinski's correlation. Any other that is valid at this Re and Pr is "
        "also accepted.",
    )
    # The water's film has about 0.4 of the resistance, which is near enough for a viscosity ratio.
    h = water_film(w, T_mean, T_wall=T_mean + 0.4 * lmtd)
    w.step("The length")
    w.find("U", r"\frac{1}{1/<h_inside> + 1/<h_outside>}", H)
    length = w.find("length", r"\frac{<q>}{<U> * \pi * <diameter> * <lmtd>}", "m")
    return {"lmtd": lmtd, "h_inside": h, "length": length}


water_heater_tube_2 = ask.with_questions(
    replace(
        water_heater_tube,
        revision=2,
        mistakes={
            **water_heater_tube.mistakes,
            "cooled": Mistake(
                water_heater_tube.mistakes["cooled"],
                Re=RE_FROM_MASS_FLOW,
                Pr=PRANDTL,
                Nu=DITTUS_BOELTER_COOLING,
            ),
        },
    ),
    method=(ask.HEATED_IN_A_TUBE, "c"),
    properties=(ask.MEAN_PROPERTIES, "i"),
)
