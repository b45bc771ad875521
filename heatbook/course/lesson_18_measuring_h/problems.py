"""Problems on measuring a coefficient, and on how far to trust it."""

from dataclasses import replace
from typing import Any

from heatbook.correlations import churchill_bernstein, hilpert
from heatbook.course import method_questions as ask
from heatbook.course.common import DITTUS_BOELTER_HEATING, LOG_MEAN, STEFAN_BOLTZMANN, H
from heatbook.exercises import Answers, Mistake, Number, Pick, Vary, Working, problem

_LOG_OF_EXCESS = r"\ln\left(\frac{<T_1> - <T_ambient>}{<T_2> - <T_ambient>}\right)"
_NO_EXCESS = r"\ln(<T_1>/<T_2>)"
_COOLING = {
    "T_1": "the initial temperature T₁",
    "T_2": "the final temperature T₂",
    "ratio": "the logarithm of the ratio of the temperature differences",
    "rho": "the density of the metal",
    "c": "the specific heat of the metal",
}
_RISE = {
    "dT": "the temperature rise ΔT",
    "s_T": "the uncertainty of one thermometer",
    "s_rise": "the uncertainty of the temperature rise",
}
_DOUBLED = Mistake(
    "This adds the uncertainties of the two thermometers directly. For independent errors, add "
    "the squares and take the square root.",
    s_rise="2 * <s_T>",
)
_KELVIN = Mistake(
    "This uses the absolute temperatures in the logarithm. The quantity that decays "
    "exponentially is the difference from the air temperature.",
    ratio=r"\ln((<T_1> + 273.15)/(<T_2> + 273.15))",
)
_INITIAL_DIFFERENCE = Mistake(
    "This uses the initial temperature difference for the whole time. The difference decays "
    "exponentially, so use the logarithm.",
    ratio="(<T_1> - <T_2>)/(<T_1> - <T_ambient>)",
)


@problem(
    "a-hundred-readings",
    "A hundred readings",
    "A heat exchanger on a test rig is at steady state. The hot stream seems to lose 6% more "
    "heat than the cold stream gains. A hundred readings, one after another, all show "
    "between 5.8% and 6.2%.",
    parts={
        "choice": Pick(
            "what should you do next?",
            {
                "a": "Run it without heating, and compare the thermometers.",
                "b": "Take a thousand readings, and average them.",
                "c": "Report the mean heat rate as accurate to 0.2%.",
                "d": "Use the hot stream's heat rate, since it is larger.",
            },
        )
    },
    mistakes={
        "b": "Averaging reduces random scatter, and there is very little of that. The 6% is in "
        "every reading.",
        "c": "0.2% is only the random scatter. The two measurements of the same heat rate differ "
        "by thirty times as much.",
        "d": "You do not yet know which is correct. A heat loss or a faulty meter could be on "
        "either side.",
    },
    hints=[
        "Is this error random, or the same each time?",
        "Look for a test in which you know what the instruments ought to read.",
    ],
)
def a_hundred_readings(g: Any, w: Working) -> Answers:
    w.say(
        "The difference is the same every time, so it is a systematic error: a thermometer "
        "offset, a faulty flow meter or a heat loss. With water at room temperature on both "
        "sides, all four thermometers should agree, so any offset is easy to see. Next, check "
        "the flow meters with a bucket and a clock."
    )
    return {"choice": "a"}


@problem(
    "one-trial-to-ua",
    "From six readings to UA",
    "In a counter-flow heat exchanger, hot water at <volume_flow_hot> cools from <T_hot_in> "
    "to <T_hot_out>. Cold water at <volume_flow_cold> warms from <T_cold_in> to "
    r"<T_cold_out>. Take $\rho$ = <rho> and $c_p$ = <cp> for both.",
    given={
        "volume_flow_hot": Vary("420 L/h", 420, 435, 5),
        "T_hot_in": Vary("62 °C", 62, 62.6, 0.2),
        "T_hot_out": "44 °C",
        "volume_flow_cold": Vary("240 L/h", 232, 240, 2),
        "T_cold_in": "14 °C",
        "T_cold_out": "43 °C",
        "rho": "1000 kg/m3",
        "cp": "4180 J/kg K",
    },
    parts={
        "q": Number("the mean of the heat rates of the two streams", "W", within=0.01),
        "UA": Number("the overall conductance, from that mean", "W/K", within=0.01),
    },
    mistakes={
        "hot-duty": Mistake(
            "This uses only the heat rate of the hot stream. Take the mean of both.", q="<q_hot>"
        ),
        "cold-duty": Mistake(
            "This uses only the heat rate of the cold stream. Take the mean of both.", q="<q_cold>"
        ),
        "parallel": Mistake(
            "These temperature differences are for parallel flow. In counter-flow, the inlet of "
            "each stream is at the same end as the outlet of the other.",
            dT_1="<T_hot_in> - <T_cold_in>",
            dT_2="<T_hot_out> - <T_cold_out>",
        ),
        "inlets": Mistake(
            "This divides by the difference between the two inlet temperatures. Use the log-mean "
            "temperature difference.",
            lmtd="<T_hot_in> - <T_cold_in>",
        ),
    },
    hints=[
        r"Each heat rate is $\rho\dot Vc_p$ times the temperature change of that stream. 1 L/h is "
        "1/3600 kg/s here.",
        r"$UA = q/\Delta T_\mathrm{lm}$, and the hot inlet is at the same end as the cold outlet.",
    ],
    meanings={
        "dT_1": "the temperature difference ΔT₁ at the end where the hot stream enters",
        "dT_2": "the temperature difference ΔT₂ at the end where the hot stream leaves",
    },
)
def one_trial_to_ua(g: Any, w: Working) -> Answers:
    w.step("The two heat rates")
    w.find("q_hot", "<rho> * <volume_flow_hot> * <cp> * (<T_hot_in> - <T_hot_out>)", "W")
    w.find("q_cold", "<rho> * <volume_flow_cold> * <cp> * (<T_cold_out> - <T_cold_in>)", "W")
    q = w.find("q", "(<q_hot> + <q_cold>)/2", "W")
    w.step("The conductance")
    w.find("dT_1", "<T_hot_in> - <T_cold_out>", "ΔK")
    w.find("dT_2", "<T_hot_out> - <T_cold_in>", "ΔK")
    w.find("lmtd", LOG_MEAN, "ΔK")
    return {"q": q, "UA": w.find("UA", "<q>/<lmtd>", "W/K")}


@problem(
    "uncertain-duty",
    "The uncertainty of a heat rate",
    "Water ($c_p$ = <cp>) flows at <mass_flow>, with an uncertainty of <s_flow>. It warms by "
    "<dT>, as found from two thermometers that each have an uncertainty of <s_T>. The three "
    "errors are independent.",
    given={
        "cp": "4180 J/kg K",
        "mass_flow": Vary("0.2 kg/s", 0.18, 0.24, 0.02),
        "s_flow": "0.006 kg/s",
        "dT": Vary("6 ΔK", 5, 7, 0.5),
        "s_T": Vary("0.2 ΔK", 0.15, 0.2, 0.05),
    },
    parts={"s_q": Number("the uncertainty of the heat rate", "W")},
    mistakes={
        "one-thermometer": Mistake(
            "This includes only one thermometer. A temperature difference has the errors of two.",
            s_rise="<s_T>",
        ),
        "added": Mistake(
            "This adds the relative uncertainties of the flow rate and the temperature rise "
            "directly. For independent errors, add the squares and take the square root.",
            fraction="<s_flow>/<mass_flow> + <s_rise>/<dT>",
        ),
        "doubled": _DOUBLED,
        "worst-case": Mistake(
            "This adds all three errors directly, which gives the worst case. For independent "
            "errors, add the squares and take the square root.",
            fraction="<s_flow>/<mass_flow> + 2 * <s_T>/<dT>",
        ),
        "one-added": Mistake(
            "This includes only one thermometer, and adds the relative uncertainties directly. "
            "Include both thermometers, add the squares and take the square root.",
            fraction="<s_flow>/<mass_flow> + <s_T>/<dT>",
        ),
        "flow-only": Mistake(
            "This includes only the uncertainty of the flow rate. The thermometers also "
            "contribute.",
            s_rise=0,
        ),
        "thermometers-only": Mistake(
            "This includes only the uncertainty of the thermometers. The flow rate also "
            "contributes.",
            s_flow=0,
        ),
    },
    hints=[
        "First find the uncertainty of the temperature rise, which is a difference of two "
        "readings.",
        "For a product, add the squares of the relative uncertainties, and take the square root.",
    ],
    meanings=_RISE
    | {
        "s_flow": "the uncertainty of the flow rate",
        "fraction": "the relative uncertainty of the heat rate",
        "s_q": "the uncertainty of the heat rate",
    },
)
def uncertain_duty(g: Any, w: Working) -> Answers:
    w.step("The temperature rise, which is a difference")
    w.find("s_rise", r"\sqrt{2} * <s_T>", "ΔK")
    w.step("The heat rate, which is a product")
    w.find("q", "<mass_flow> * <cp> * <dT>", "W")
    w.find("fraction", r"\sqrt{(<s_flow>/<mass_flow>)^2 + (<s_rise>/<dT>)^2}")
    return {"s_q": w.find("s_q", "<fraction> * <q>", "W")}


@problem(
    "heated-rod-on-test",
    "Where the power goes",
    "A rod of diameter <diameter> and length <length> is heated by <q> of electric power, "
    "and reaches a steady temperature of <T_wall>. The air and the room are at <T_ambient>. "
    "Its emissivity is <emissivity>, and its ends lose <q_ends> to their supports.",
    sketch="heated-rod-between-supports",
    given={
        "diameter": "20 mm",
        "length": "0.3 m",
        "q": Vary("24 W", 22, 28, 1),
        "T_wall": Vary("80 °C", 76, 84, 2),
        "T_ambient": "20 °C",
        "emissivity": Vary("0.8", 0.7, 0.9, 0.1),
        "q_ends": "2 W",
    },
    parts={"h": Number("the coefficient for convection from its curved surface", H)},
    mistakes={
        "all-power": Mistake(
            "This counts all the power as convection. Subtract the radiation and the loss from "
            "the ends.",
            q_convection="<q>",
        ),
        "no-radiation": Mistake("The radiation was not subtracted from the power.", q_radiation=0),
        "no-ends": Mistake("The loss from the ends was not subtracted from the power.", q_ends=0),
        "celsius": Mistake(
            "This uses temperatures in °C in the fourth powers. Radiation needs absolute "
            "temperatures, in kelvin.",
            q_radiation="<emissivity> * <sigma> * <area> * (<T_wall>^4 - <T_ambient>^4)",
        ),
        "no-surroundings": Mistake(
            "This leaves out the radiation that the rod receives from the room. Subtract the "
            "fourth power of the room's temperature.",
            q_radiation="<emissivity> * <sigma> * <area> * (<T_wall> + 273.15)^4",
        ),
    },
    hints=[
        "The power leaves by three paths, and only one of them is convection.",
        r"The radiation is $\varepsilon_r\sigma A\,(T_w^4 - T_\infty^4)$, with the temperatures "
        "in kelvin.",
    ],
    meanings={
        "q": "the electric power",
        "q_ends": "the heat loss from the ends",
        "q_radiation": "the heat rate by radiation",
        "q_convection": "the heat rate by convection",
    },
)
def heated_rod_on_test(g: Any, w: Working) -> Answers:
    w.step("The radiation")
    w.find("area", r"\pi * <diameter> * <length>", "m²")
    w.let("sigma", STEFAN_BOLTZMANN, "W/(m²·K⁴)")
    powers = "((<T_wall> + 273.15)^4 - (<T_ambient> + 273.15)^4)"
    w.find("q_radiation", f"<emissivity> * <sigma> * <area> * {powers}", "W")
    w.step("The convection")
    w.find("q_convection", "<q> - <q_radiation> - <q_ends>", "W")
    return {"h": w.find("h", r"\frac{<q_convection>}{<area> * (<T_wall> - <T_ambient>)}", H)}


@problem(
    "cooling-curve-slope-error",
    "Find the error",
    r"A polished aluminium sphere of diameter <diameter> ($\rho_s$ = <rho>, $c_s$ = <c>) "
    "cools from <T_1> to <T_2> in <t>, in a stream of air at <T_ambient>. A student finds "
    "$h$ like this:\n"
    "\n"
    "1. Aluminium conducts so well that the temperature of the sphere is uniform (lumped "
    "capacitance).\n"
    "2. Its volume divided by its surface area is $D/6$.\n"
    "3. The time constant follows from $t/\\tau = \\ln(T_1/T_2)$, in °C.\n"
    "4. The coefficient is $h = \\rho_s c_s\\,(V/A)/\\tau$.\n",
    given={
        "diameter": Vary("30 mm", 24, 36, 2),
        "rho": "2700 kg/m3",
        "c": "900 J/kg K",
        "T_1": Vary("85 °C", 75, 90, 5),
        "T_2": "45 °C",
        "t": Vary("240 s", 200, 300, 20),
        "T_ambient": Vary("22 °C", 18, 24, 2),
    },
    parts={
        "line": Pick(
            "which line is wrong?", {"a": "Line 1", "b": "Line 2", "c": "Line 3", "d": "Line 4"}
        ),
        "h": Number("the correct coefficient", H),
    },
    mistakes={
        "a": "Line 1 is correct: the Biot number is near 0.001.",
        "b": "Line 2 is correct: divide πD³/6 by πD².",
        "d": "Line 4 is the definition of the time constant, rearranged.",
        "celsius": Mistake(
            "This is the student's answer. The sphere cools towards the air temperature, not "
            "towards 0 °C.",
            ratio=_NO_EXCESS,
        ),
        "kelvin": _KELVIN,
        "initial-difference": _INITIAL_DIFFERENCE,
    },
    hints=["Which given value has the student not used?", r"What decays as $e^{-t/\tau}$?"],
    meanings=_COOLING,
)
def cooling_curve_slope_error(g: Any, w: Working) -> Answers:
    w.step(
        "The error",
        "Line 3 is wrong. The difference from the air temperature decays exponentially, so "
        "the logarithm must contain that difference.",
    )
    w.find("ratio", _LOG_OF_EXCESS)
    w.find("tau", "<t>/<ratio>", "s")
    w.step("The other lines are correct")
    return {"line": "c", "h": w.find("h", r"\frac{<rho> * <c> * <diameter>}{6 * <tau>}", H)}


@problem(
    "wilson-line-after-a-year",
    "A year later",
    "You make a Wilson plot for a condenser, $1/(UA)$ against the water flow rate to the "
    "power −0.8. A year later a thin, smooth layer of scale covers the inside of the tubes, "
    "and you repeat the test.",
    parts={
        "choice": Pick(
            "how does the line compare with the first?",
            {
                "a": "It is steeper, with the same intercept.",
                "b": "It is flatter, with the same intercept.",
                "c": "It is lower, with the same slope.",
                "d": "It is higher, with the same slope.",
            },
        )
    },
    mistakes={
        "a": "The slope comes from the convection resistance on the water side. Does the "
        "resistance of the scale depend on the flow rate?",
        "b": "The intercept is the sum of all the resistances that do not depend on the flow rate.",
        "c": "UA falls, but the plot shows its reciprocal.",
    },
    hints=["The plot shows a sum of resistances.", "Which of them change with the flow rate?"],
)
def wilson_line_after_a_year(g: Any, w: Working) -> Answers:
    w.say(
        "The scale adds the same resistance at every flow rate, so the whole line rises. The "
        "rise is $R''_f/A$, which is one way to measure a fouling resistance."
    )
    return {"choice": "d"}


@problem(
    "wilson-from-two-speeds",
    "Two points of a Wilson plot",
    "A thin-walled condenser tube has $U$ = <U_1> with its water at <velocity_1>, and <U_2> "
    "at <velocity_2>. Assume that $h$ on the water side is proportional to the velocity to "
    "the power 0.8, and that every other resistance is constant.",
    given={
        "U_1": Vary("2400 W/m2K", 2300, 2500, 50),
        "velocity_1": "0.8 m/s",
        "U_2": Vary("3900 W/m2K", 3800, 4000, 50),
        "velocity_2": "2.4 m/s",
    },
    parts={
        "h": Number("the coefficient on the water side at the higher velocity", H),
        "U_limit": Number("the limit of $U$ at a very high velocity", H),
    },
    mistakes={
        "linear": Mistake(
            "This takes h to be proportional to the velocity. It is proportional to the "
            "velocity to the power 0.8.",
            n=1,
        ),
        "slower": Mistake(
            "This is the coefficient at the lower velocity. The question asks for it at the "
            "higher velocity.",
            h="<h>/<r>",
            resistance="1/<U_1> - 1/<h>",
        ),
        "overall": Mistake(
            "This takes the measured U as the coefficient on the water side. U also includes the "
            "other resistances.",
            h="<U_2>",
            resistance="<U_2>^{-1} - (1/<U_1> - 1/<U_2>)/(<r> - 1)",
        ),
    },
    hints=[
        r"Write $1/U = R'' + b\,u^{-0.8}$ for each test, and subtract.",
        r"The water's resistance is $b\,u^{-0.8}$. At a very high velocity only $R''$ is left.",
    ],
    meanings={
        "U_1": "the overall coefficient U₁ at the lower velocity",
        "U_2": "the overall coefficient U₂ at the higher velocity",
        "velocity_1": "the lower velocity",
        "velocity_2": "the higher velocity",
        "n": "the exponent n of the velocity",
        "r": "the ratio r of the two water-side coefficients",
        "U_limit": "the limit of U at a very high velocity",
        "resistance": "the sum of the constant resistances",
    },
)
def wilson_from_two_speeds(g: Any, w: Working) -> Answers:
    w.step("The water side", "Its resistance is $r$ times as large in the slower test.")
    w.state(n=(0.8, ""))
    w.find("r", "(<velocity_2>/<velocity_1>)^{<n>}")
    w.say("The other resistances cancel in the difference: $1/U_1 - 1/U_2 = (r - 1)/h$.")
    h = w.find("h", r"\frac{<r> - 1}{1/<U_1> - 1/<U_2>}", H)
    w.step("The intercept")
    w.find("resistance", "1/<U_2> - 1/<h>", "m²·K/W")
    return {"h": h, "U_limit": w.find("U_limit", "1/<resistance>", H)}


@problem(
    "planning-a-heater-test",
    "Planning a measurement",
    "You plan to measure a heat rate of about <q> from the flow rate and the temperature "
    "rise of a stream of water ($c_p$ = <cp>). The relative uncertainty of the flow meter is "
    "<f_meter>, and the uncertainty of each of the two thermometers is <s_T>. The errors are "
    "independent. The relative uncertainty of the heat rate must not exceed <f_target>.",
    given={
        "q": Vary("3 kW", 2, 5, 0.5),
        "cp": "4180 J/kg K",
        "f_meter": "0.02",
        "s_T": Vary("0.15 ΔK", 0.1, 0.3, 0.05),
        "f_target": "0.03",
    },
    parts={
        "dT": Number("the smallest acceptable temperature rise", "ΔK"),
        "mass_flow": Number("the largest acceptable flow rate", "kg/s"),
    },
    mistakes={
        "subtracted": Mistake(
            "This subtracts the relative uncertainty of the flow meter directly from the target. "
            "Subtract their squares, and take the square root.",
            f_rise="<f_target> - <f_meter>",
        ),
        "doubled": _DOUBLED,
        "perfect-meter": Mistake(
            "This leaves out the uncertainty of the flow meter.", f_rise="<f_target>"
        ),
        "one-thermometer": Mistake(
            "This includes only one thermometer. A temperature difference has the errors of two.",
            s_rise="<s_T>",
        ),
        "worst-case": Mistake(
            "This adds all three errors directly, which gives the worst case. For independent "
            "errors, add the squares and take the square root.",
            f_rise="<f_target> - <f_meter>",
            s_rise="2 * <s_T>",
        ),
    },
    hints=[
        "The squares of the relative uncertainties of the flow rate and the temperature rise add "
        "up to the square of the target.",
        r"The uncertainty of the temperature rise is $\sqrt2\,s_T$, whatever the size of the rise.",
    ],
    meanings=_RISE
    | {
        "f_meter": "the relative uncertainty of the flow meter",
        "f_target": "the allowed relative uncertainty of the heat rate",
        "f_rise": "the allowed relative uncertainty of the temperature rise",
    },
)
def planning_a_heater_test(g: Any, w: Working) -> Answers:
    w.step("The uncertainty that is allowed in the temperature rise")
    w.find("f_rise", r"\sqrt{<f_target>^2 - <f_meter>^2}")
    w.find("s_rise", r"\sqrt{2} * <s_T>", "ΔK")
    dT = w.find("dT", "<s_rise>/<f_rise>", "ΔK")
    w.step(
        "The flow rate",
        "With a larger flow rate, the temperature rise would be too small to measure "
        "accurately enough.",
    )
    return {"dT": dT, "mass_flow": w.find("mass_flow", r"\frac{<q>}{<cp> * <dT>}", "kg/s")}


@problem(
    "rod-against-the-books",
    "Comparing a measurement with a correlation",
    r"A long, polished copper rod of diameter <diameter> ($\rho_s$ = <rho>, $c_s$ = <c>) lies "
    "across a stream of air at <T_ambient>, 1 atm and <velocity>. It cools from <T_1> to "
    "<T_2> in <t>. Neglect radiation and the heat loss from its ends. For the prediction, "
    "choose a correlation, and look up the properties with `hb.Fluid` or in any table.",
    given={
        "diameter": "12 mm",
        "rho": "8930 kg/m3",
        "c": "385 J/kg K",
        "T_ambient": "20 °C",
        "velocity": Vary("10 m/s", 9, 12, 0.5),
        "T_1": "80 °C",
        "T_2": "40 °C",
        "t": Vary("86 s", 76, 88, 2),
    },
    parts={
        "h_measured": Number("the coefficient that the readings give", H),
        "h": Number("the coefficient that a correlation predicts", H, within=0.06),
    },
    mistakes={
        "kelvin": _KELVIN,
        "initial-difference": _INITIAL_DIFFERENCE,
        "sphere": Mistake(
            "V/A = D/6 is for a sphere. A long rod has D/4.", length_c="<diameter>/6"
        ),
        "celsius": Mistake(
            "The logarithm contains the temperatures themselves. It needs their differences from "
            "the air temperature.",
            ratio=_NO_EXCESS,
        ),
        "radius": Mistake(
            "This uses the radius for V/A. For a long rod, V/A is D/4.", length_c="<diameter>/2"
        ),
        "diameter": Mistake(
            "This uses the diameter for V/A. For a long rod, V/A is D/4.", length_c="<diameter>"
        ),
        "internal": Mistake(
            "This uses a correlation for flow inside a tube. The air flows across the outside of "
            "a cylinder.",
            Nu=DITTUS_BOELTER_HEATING,
        ),
        "volume-length": Mistake(
            "This uses V/A = D/4 as the length in Re and Nu. For a cylinder in cross-flow, their "
            "characteristic length is the diameter.",
            Re="<Re>/4",
            h="<Nu> * <k>/<length_c>",
        ),
    },
    hints=[
        r"A long rod has $V/A = D/4$, and $h = \rho_s c_s\,(V/A)/\tau$.",
        "This is a cylinder in cross-flow. Its mean temperature is about 60 °C.",
    ],
    meanings=_COOLING
    | {
        "h_measured": "the measured coefficient",
        "h": "the predicted coefficient h",
        "length_c": "the ratio V/A of volume to surface area",
    },
)
def rod_against_the_books(g: Any, w: Working) -> Answers:
    w.step("The measurement")
    w.find("ratio", _LOG_OF_EXCESS)
    w.find("tau", "<t>/<ratio>", "s")
    w.find("length_c", "<diameter>/4", "m")
    measured = w.find("h_measured", "<rho> * <c> * <length_c>/<tau>", H)
    w.step(
        "The prediction",
        "This is Churchill and Bernstein's correlation, with air at a film temperature of 40 °C. "
        "Hilpert's and Žukauskas's are accepted too.",
    )
    w.state(nu=(17.0e-6, "m²/s"), k=(0.02735, "W/(m·K)"), Pr=(0.705, ""))
    Re = w.find("Re", "<velocity> * <diameter>/<nu>")
    w.find("Nu", churchill_bernstein.formula)
    w.allow(Nu=float(hilpert.unchecked(Re, 0.705)))
    w.allow(nu=15.11e-6, k=0.02587, Pr=0.708, Nu="0.26 * <Re>^{0.6} * <Pr>^{0.37}")
    h = w.find("h", "<Nu> * <k>/<diameter>", H)
    w.say(
        "The measured value is higher. Turbulence in the air stream and heat loss through the "
        "supports would both increase it, and the correlation is accurate only to about 20%."
    )
    return {"h_measured": measured, "h": h}


rod_against_the_books_2 = ask.with_questions(
    replace(rod_against_the_books, revision=2),
    method=(ask.CYLINDER, "e"),
    properties=(ask.CYLINDER_PROPERTIES, "g"),
)
