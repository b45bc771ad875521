"""Problems on the lumped capacitance method, fins and heat sinks."""

from dataclasses import replace
from typing import Any

from heatbook.correlations import (
    churchill_bernstein,
    churchill_chu_plate_laminar,
    hilpert,
    zukauskas_cylinder,
)
from heatbook.course import method_questions as ask
from heatbook.course.common import (
    DITTUS_BOELTER_COOLING,
    DITTUS_BOELTER_HEATING,
    H_FROM_NU,
    H,
    look_up,
    looked_up,
)
from heatbook.course.lesson_12_free_convection.steps import (
    AIR,
    AIR_AT_40,
    CELSIUS,
    GRASHOF,
    LINES,
    grashof_of_a_gas,
)
from heatbook.exercises import Answers, Mistake, Number, Pick, Temperature, Vary, Working, problem

_TIME_CONSTANT = r"\frac{<rho_s> * <c_s> * <L_c>}{<h>}"
_TIME = r"<tau> * \ln\left(\frac{<T_0> - <T_ambient>}{<T_1> - <T_ambient>}\right)"
_EFFICIENCY = r"\frac{\tanh(<m> * <length>)}{<m> * <length>}"
_LOG_TEN = Mistake(
    "The logarithm to base 10 was used. Use the natural logarithm, ln.", t="<t>/2.3026"
)
_TEMPERATURES = (
    "The ratio of the temperatures themselves was used. Use the ratio of their differences from "
    "the temperature of the air."
)
_SOLID = {
    "rho_s": "the density of the solid",
    "c_s": "the specific heat of the solid",
    "k_s": "the thermal conductivity of the solid",
    "T_0": "the initial temperature",
    "T_1": "the final temperature",
    "L_c": "the characteristic length V/A",
}
_FIN = {
    "k_s": "the thermal conductivity of the fin",
    "eta": "the fin efficiency η",
    "length": "the length L of the fin",
    "area": "the surface area of the fin",
}


@problem(
    "twice-the-ball",
    "Twice the diameter",
    "Two copper balls start at the same temperature and cool in the same air. One has twice the "
    "diameter of the other. The lumped capacitance method is valid for both, and the fans are set "
    "so that both have the same constant $h$.",
    parts={
        "choice": Pick(
            "compared with the smaller ball, how long does the larger one take to reach a given "
            "temperature?",
            {
                "a": "Twice as long.",
                "b": "Four times as long.",
                "c": "Eight times as long.",
                "d": "A quarter as long.",
            },
        )
    },
    mistakes={
        "b": "The time is proportional to the square of the size when conduction inside the body "
        "controls the cooling. Here convection at the surface controls it.",
        "c": "It stores eight times as much energy, but it also has a larger surface area.",
        "d": "It has four times the surface area, but it also stores more energy.",
    },
    hints=["Write down the time constant.", "How does $V/A$ depend on the diameter?"],
)
def twice_the_ball(g: Any, w: Working) -> Answers:
    w.say(
        r"The time constant is $\tau = \rho_s c_s V/(hA)$, and $V/A = D/6$. So the time doubles "
        "when the diameter doubles."
    )
    return {"choice": "a"}


@problem(
    "thermocouple-bead-lag",
    "The response time of a thermocouple",
    r"The bead of a thermocouple is a sphere of diameter <diameter>, with $\rho_s$ = <rho_s>, "
    "$c_s$ = <c_s> and $k_s$ = <k_s>. It is at <T_0> when it is put into a gas at <T_ambient>, "
    "where $h$ = <h>. Neglect radiation and the wires.",
    given={
        "diameter": Vary("1.2 mm", 0.8, 1.6, 0.1),
        "rho_s": "8600 kg/m3",
        "c_s": "420 J/kg K",
        "k_s": "22 W/m K",
        "h": Vary("240 W/m2K", 180, 320, 20),
        "T_0": "20 °C",
        "T_ambient": Vary("180 °C", 160, 220, 10),
        "T_1": "150 °C",
    },
    parts={
        "Bi": Number("the Biot number, based on $V/A$", ""),
        "tau": Number("the time constant", "s"),
        "t": Number("the time at which it reads 150 °C", "s"),
    },
    mistakes={
        "radius": Mistake(
            "The radius was used as the characteristic length. For a sphere, V/A = D/6.",
            L_c="<diameter>/2",
        ),
        "from-zero": Mistake(
            "The initial temperature was taken as 0 °C. Use the initial difference between the "
            "bead and the gas.",
            T_0=273.15,
        ),
        "diameter": Mistake(
            "The diameter was used as the characteristic length. For a sphere, V/A = D/6.",
            L_c="<diameter>",
        ),
        "log-ten": _LOG_TEN,
        "third": Mistake(
            "V/A was taken as D/3. For a sphere it is r/3, which is D/6.", L_c="<diameter>/3"
        ),
        "cylinder": Mistake(
            "V/A was taken as D/4, which is for a long cylinder. For a sphere it is D/6.",
            L_c="<diameter>/4",
        ),
        "rise": Mistake(
            "The rise in temperature so far was used in the logarithm. Use the difference from "
            "the gas that still remains.",
            t=r"<tau> * \ln((<T_ambient> - <T_0>)/(<T_1> - <T_0>))",
        ),
        "initial-rate": Mistake(
            "The bead was taken to warm at its initial rate all the time. The rate decreases as "
            "the bead approaches the gas temperature.",
            t="<tau> * (<T_1> - <T_0>)/(<T_ambient> - <T_0>)",
        ),
    },
    hints=[
        "For a sphere $L_c = V/A = D/6$.",
        r"Heating follows the same law as cooling: $T - T_\infty$ decays as $e^{-t/\tau}$.",
    ],
    meanings=_SOLID,
)
def thermocouple_bead_lag(g: Any, w: Working) -> Answers:
    w.step("The Biot number")
    w.find("L_c", "<diameter>/6", "m")
    Bi = w.find("Bi", "<h> * <L_c>/<k_s>")
    w.step(
        "The time",
        "Bi is far below 0.1, so the temperature of the bead is uniform and the lumped "
        "capacitance method is valid.",
    )
    tau = w.find("tau", _TIME_CONSTANT, "s")
    return {"Bi": Bi, "tau": tau, "t": w.find("t", _TIME, "s")}


@problem(
    "hanging-plate-cools",
    "A plate in still air",
    r"A polished aluminium plate <b> thick ($\rho_s$ = <rho_s>, $c_s$ = <c_s>) hangs in still air "
    "at <T_ambient>, and cools from both faces. It starts at <T_0>, when $h$ = <h_0>. The "
    "boundary layer is laminar, so $h$ is proportional to the fourth root of the temperature "
    "difference. Neglect radiation and the edges.",
    given={
        "b": Vary("6 mm", 4, 10, 1),
        "rho_s": "2700 kg/m3",
        "c_s": "900 J/kg K",
        "T_0": Vary("110 °C", 100, 130, 5),
        "T_ambient": "20 °C",
        "h_0": Vary("6.4 W/m2K", 5.6, 7, 0.2),
        "T_1": "30 °C",
    },
    parts={
        "h": Number("the heat transfer coefficient when the plate has reached 30 °C", H),
        "t": Number("the time that it takes to reach that temperature", "s"),
    },
    mistakes={
        "last-h": Mistake(
            "The final value of h was used for the whole time. It is higher than that until the "
            "end.",
            t=r"<tau_0> * <ratio>^{1/4} * \ln(<ratio>)",
        ),
        "frozen": Mistake(
            "The initial value of h was used for the whole time. It decreases as the plate cools.",
            t=r"<tau_0> * \ln(<ratio>)",
        ),
        "one-face": Mistake(
            "Only one face was cooled. With two faces, V/A is half of the thickness.", L_c="<b>"
        ),
        "celsius": Mistake(
            _TEMPERATURES, ratio=["<T_0>/<T_1>", "(<T_0> + 273.15)/(<T_1> + 273.15)"]
        ),
        "mean-h": Mistake(
            "The mean of the initial and final h was used as a constant. The plate spends most of "
            "the time at a low h, so use the solution for a variable h.",
            t=r"2 * <tau_0> * \ln(<ratio>)/(1 + <ratio>^{-1/4})",
        ),
        "no-four": Mistake("The factor 1/n = 4 was left out of the time.", t="<t>/4"),
    },
    hints=[
        r"$h = h_0\,(\theta/\theta_0)^{1/4}$, where $\theta = T - T_\infty$.",
        r"$t = 4\tau_0\,[(\theta_0/\theta)^{1/4} - 1]$, where $\tau_0$ is calculated with $h_0$.",
    ],
    meanings=_SOLID
    | {
        "b": "the thickness b",
        "h_0": "the initial heat transfer coefficient",
        "h": "the final heat transfer coefficient h",
        "ratio": "the ratio of the initial to the final temperature difference",
        "tau_0": "the time constant with the initial h",
    },
)
def hanging_plate_cools(g: Any, w: Working) -> Answers:
    w.step("The final heat transfer coefficient")
    w.find("ratio", r"\frac{<T_0> - <T_ambient>}{<T_1> - <T_ambient>}")
    h = w.find("h", "<h_0>/<ratio>^{1/4}", H)
    w.step("The time", "The plate is thin and conducts well, so its temperature is uniform.")
    w.find("L_c", "<b>/2", "m")
    w.find("tau_0", r"\frac{<rho_s> * <c_s> * <L_c>}{<h_0>}", "s")
    return {"h": h, "t": w.find("t", "4 * <tau_0> * (<ratio>^{1/4} - 1)", "s")}


@problem(
    "brass-pin-fin",
    "A pin fin",
    "A brass pin ($k_s$ = <k_s>) of diameter <diameter> extends <length> from a wall at "
    "<T_wall>, into air at <T_ambient> with $h$ = <h>. Treat the tip as insulated, with no "
    "correction to the length.",
    sketch="pin-on-a-wall",
    given={
        "k_s": "110 W/m K",
        "diameter": Vary("4 mm", 3, 5, 0.5),
        "length": Vary("70 mm", 60, 90, 5),
        "T_wall": Vary("95 °C", 85, 120, 5),
        "T_ambient": "25 °C",
        "h": Vary("45 W/m2K", 35, 60, 5),
    },
    parts={
        "efficiency": Number("the efficiency of the fin, as a fraction", ""),
        "q": Number("its heat rate", "W"),
        "T_tip": Temperature("the temperature of its tip", against="T_ambient"),
    },
    mistakes={
        "tanh": Mistake(
            "tanh(mL) was used as the efficiency. Divide it by mL.", eta=r"\tanh(<m> * <length>)"
        ),
        "plate": Mistake(
            "The fin parameter m for a thin plate was used. For a pin, the perimeter divided by "
            "the cross-section is 4/D.",
            m=r"<m>/\sqrt{2}",
        ),
        "isothermal": Mistake(
            "The whole pin was taken to be at the wall temperature. Multiply by the fin "
            "efficiency.",
            q="<q>/<eta>",
        ),
        "endless": Mistake(
            "The temperature profile of an infinitely long fin was used. For an insulated tip, "
            "use 1/cosh(mL).",
            ratio=r"\exp(-<m> * <length>)",
        ),
        "section": Mistake(
            "The cross-section of the pin was used as its surface area. Use the area of its side, "
            "πDL.",
            area=r"\pi * <diameter>^2/4",
        ),
        "mean-temperature": Mistake(
            "The efficiency was used to find the tip temperature, but it gives the mean "
            "temperature of the fin. For the tip, use 1/cosh(mL).",
            ratio="<eta>",
        ),
    },
    hints=[
        r"$m^2 = hP/(k_s A_c)$, and for a pin $P/A_c = 4/D$.",
        r"$\eta = \tanh(mL)/(mL)$, and at the tip "
        r"$(T - T_\infty)/(T_w - T_\infty) = 1/\cosh(mL)$. Remember that "
        r"$\cosh z = (e^z + e^{-z})/2$.",
    ],
    meanings=_FIN
    | {
        "ratio": "the ratio of the temperature difference at the tip to that at the wall",
        "T_tip": "the temperature of the tip",
    },
)
def brass_pin_fin(g: Any, w: Working) -> Answers:
    w.step("The efficiency")
    w.find("m", r"\sqrt{\frac{4 * <h>}{<k_s> * <diameter>}}", "1/m")
    eta = w.find("eta", _EFFICIENCY)
    w.step("The heat rate")
    w.find("area", r"\pi * <diameter> * <length>", "m²")
    q = w.find("q", "<eta> * <h> * <area> * (<T_wall> - <T_ambient>)", "W")
    w.step(
        "The tip", r"The ratio of $T - T_\infty$ at the tip to that at the wall is $1/\cosh(mL)$."
    )
    w.find("ratio", r"\frac{2}{\exp(<m> * <length>) + \exp(-<m> * <length>)}")
    T_tip = w.find("T_tip", "<T_ambient> + <ratio> * (<T_wall> - <T_ambient>)", "°C")
    return {"efficiency": eta, "q": q, "T_tip": T_tip}


# These ranges keep mL away from 1, where the mistake "tanh" gives the right efficiency.
brass_pin_fin_2 = replace(
    brass_pin_fin,
    revision=2,
    given={
        **brass_pin_fin.given,
        "diameter": Vary("4 mm", 3, 4.5, 0.5),
        "length": Vary("70 mm", 70, 90, 5),
    },
)


@problem(
    "steel-fin-error",
    "Find the error",
    "A straight steel fin ($k_s$ = <k_s>) is <b> thick and <width> wide. It extends <length> "
    "from a wall that is <dT> warmer than the air, and $h$ = <h>. Neglect the tip and the edges. "
    "A student finds its heat rate like this:\n\n"
    r"1. The fin is thin, so $m = \sqrt{2h/(k_s b)}$, where $b$ is its thickness."
    "\n2. Both faces lose heat, so its area $A_f$ is twice its width times its length $L$.\n"
    r"3. Its efficiency is $\eta = \tanh(mL)$."
    "\n"
    r"4. Its heat rate is $q = \eta\,hA_f\,(T_w - T_\infty)$."
    "\n",
    sketch="straight-fin-on-a-wall",
    given={
        "k_s": "45 W/m K",
        "b": "1.5 mm",
        "width": Vary("200 mm", 150, 300, 25),
        "length": Vary("45 mm", 40, 55, 5),
        "dT": Vary("60 ΔK", 40, 80, 5),
        "h": Vary("50 W/m2K", 45, 70, 5),
    },
    parts={
        "line": LINES,
        "q": Number("the heat rate, after that line is corrected", "W"),
    },
    mistakes={
        "a": "Line 1 is correct. The perimeter is twice the width, and the cross-section is b "
        "times the width.",
        "b": "Line 2 is correct, since the air touches both faces.",
        "d": "Line 4 is the definition of the efficiency.",
        "student": Mistake(
            "This is the student's answer. tanh(mL) compares the fin with an infinitely long fin, "
            "but the efficiency compares it with an isothermal fin.",
            eta=r"\tanh(<m> * <length>)",
        ),
        "one-face": Mistake(
            "The area of only one face was used. The fin has two faces.", area="<area>/2"
        ),
        "isothermal": Mistake(
            "The whole fin was taken to be at the wall temperature. Multiply by the fin "
            "efficiency.",
            eta=1,
        ),
        "no-two": Mistake(
            "The 2 was left out of the fin parameter m. Line 1 is correct, since both faces lose "
            "heat.",
            m=r"<m>/\sqrt{2}",
        ),
    },
    hints=[
        "Try each line on a very short fin.",
        "A very short fin is at the wall temperature everywhere. What should its efficiency be?",
    ],
    meanings=_FIN | {"b": "the thickness b"},
)
def steel_fin_error(g: Any, w: Working) -> Answers:
    w.step(
        "The error",
        r"Line 3 is wrong. The efficiency is $\tanh(mL)/(mL)$, which decreases as the fin becomes "
        "longer.",
    )
    w.find("m", r"\sqrt{\frac{2 * <h>}{<k_s> * <b>}}", "1/m")
    w.find("eta", _EFFICIENCY)
    w.step("The other lines are correct")
    w.find("area", "2 * <width> * <length>", "m²")
    return {"line": "c", "q": w.find("q", "<eta> * <h> * <area> * <dT>", "W")}


@problem(
    "finned-air-heater-wall",
    "A finned wall",
    "A thin, clean wall of area <area_inside> has water on one side, with $h_i$ = <h_inside>, and "
    "air on the other, with $h_o$ = <h_outside>. The air side has fins of area <area_f> and "
    "efficiency <eta>, and <area_b> of bare wall between them. Neglect the wall's resistance.",
    sketch="wall-with-fins-on-the-air-side",
    given={
        "area_inside": "0.9 m2",
        "h_inside": Vary("900 W/m2K", 700, 1100, 100),
        "h_outside": Vary("40 W/m2K", 30, 50, 5),
        "area_f": Vary("3.4 m2", 3, 3.8, 0.2),
        "area_b": "0.8 m2",
        "eta": Vary("0.62", 0.56, 0.66, 0.02),
    },
    parts={
        "UA": Number("the conductance $UA$", "W/K"),
        "choice": Pick(
            "if the same fins were moved to the water side, how would $UA$ compare with that of "
            "a wall with no fins?",
            {
                "a": "Several times as large.",
                "b": "About twice as large.",
                "c": "About half as large.",
                "d": "A few per cent larger.",
            },
        ),
    },
    mistakes={
        "a": "That is their effect on the air side. Which side has most of the thermal resistance?",
        "b": "Even with no resistance at all on the water side, the resistance on the air side "
        "would remain.",
        "c": "The fins still reduce the resistance on the water side, so UA cannot decrease.",
        "ideal": Mistake(
            "The fins were taken to have an efficiency of 1. Use the efficiency that is given.",
            eta=1,
        ),
        "all-fin": Mistake(
            "The fin efficiency was also applied to the bare wall. It applies only to the area of "
            "the fins.",
            eta_o="<eta>",
        ),
        "no-water": Mistake(
            "This is the air side alone. Add the convection resistance on the water side.",
            UA="<eta_o> * <h_outside> * <area_outside>",
        ),
        "same-area": Mistake(
            "The area of the air side was also used for the water side. Each side has its own "
            "area.",
            R_inside=r"\frac{1}{<h_inside> * <area_outside>}",
        ),
        "no-base": Mistake(
            "The bare wall between the fins was left out. It also transfers heat to the air.",
            eta_o="<eta> * <area_f>/<area_outside>",
        ),
        "no-fins": Mistake(
            "The fins were left out of the area on the air side.",
            R_outside=["1/(<h_outside> * <area_inside>)", "1/(<h_outside> * <area_b>)"],
        ),
        "parallel": Mistake(
            "The conductances of the two sides were added. The two sides are in series, so add "
            "their resistances.",
            UA="1/<R_inside> + 1/<R_outside>",
        ),
    },
    hints=[
        r"The effective area of the air side is $\eta_o A_o = A_b + \eta A_f$.",
        r"$1/(UA) = 1/(h_i A_i) + 1/(\eta_o h_o A_o)$.",
    ],
    meanings={
        "area_f": "the area of the fins",
        "area_b": "the area of the bare wall between the fins",
        "eta": "the fin efficiency η",
        "eta_o": "the overall surface efficiency",
        "area_inside": "the area on the water side",
        "area_outside": "the total area on the air side",
        "h_inside": "the coefficient on the water side",
        "h_outside": "the coefficient on the air side",
        "R_inside": "the thermal resistance on the water side",
        "R_outside": "the thermal resistance on the air side",
    },
)
def finned_air_heater_wall(g: Any, w: Working) -> Answers:
    w.step("The finned side")
    w.find("area_outside", "<area_f> + <area_b>", "m²")
    w.find("eta_o", r"1 - \frac{<area_f>}{<area_outside>} * (1 - <eta>)")
    w.step("Resistances in series")
    w.find("R_outside", r"\frac{1}{<eta_o> * <h_outside> * <area_outside>}", "K/W")
    w.find("R_inside", r"\frac{1}{<h_inside> * <area_inside>}", "K/W")
    UA = w.find("UA", r"\frac{1}{<R_inside> + <R_outside>}", "W/K")
    w.say(
        "With no fins, the water side has less than 7% of the total resistance. Fins on that side "
        "could not remove more than that."
    )
    return {"UA": UA, "choice": "d"}


@problem(
    "amplifier-heat-sink",
    "An amplifier's heat sink",
    "An amplifier's heat sink has thin vertical fins of height $L$ = <length> ($L_v$ in lesson "
    "15), which extend $H$ = <H> from the base ($L_f$ in the lesson). "
    f"They are at <T_wall> throughout, in still air at <T_ambient>. {AIR}",
    sketch="vertical-fins-of-a-heat-sink",
    given={
        "length": Vary("120 mm", 80, 160, 10),
        "H": Vary("30 mm", 20, 40, 5),
        "T_wall": Vary("60 °C", 56, 64, 1),
        "T_ambient": "20 °C",
        **AIR_AT_40,
    },
    parts={
        "S": Number("the optimum spacing between the fins", "m"),
        "q": Number(
            "the heat rate by convection from the two faces of one fin, at that spacing", "W"
        ),
        "choice": Pick(
            "if the spacing were halved, to fit twice as many fins, how much heat would the whole "
            "heat sink lose?",
            {
                "a": "About twice as much.",
                "b": "Less than half as much.",
                "c": "About the same.",
                "d": "About a fifth more.",
            },
        ),
    },
    mistakes={
        "a": "The area doubles, but h is lower in a narrower gap.",
        "c": "The heat rate is nearly constant only close to the optimum spacing. Calculate Nu "
        "for one sixteenth of the optimum Elenbaas number.",
        "d": "No other spacing can lose more heat than the optimum spacing.",
        "celsius": CELSIUS,
        "one-face": Mistake(
            "The area of only one face was used. A fin has two faces.", area="<area>/2"
        ),
        "depth": Mistake(
            "The distance that the fins extend from the base was used as L. The air rises, so L "
            "is their vertical height.",
            length="<H>",
            H="<length>",
        ),
        "on-height": Mistake(
            "Nu k was divided by the height of the fin. This Nu is based on the spacing.",
            h="1.307 * <k>/<length>",
        ),
        "grashof": GRASHOF,
        "single-plate": Mistake(
            "The correlation for a single vertical plate was used. The boundary layers of "
            "neighbouring fins interact, so use Nu for the optimum spacing.",
            h=[
                f"({churchill_chu_plate_laminar.formula}) * <k>/<length>",
                "0.59 * <Ra>^{1/4} * <k>/<length>",
            ],
        ),
    },
    hints=[
        r"Calculate Ra with the vertical height $L$. Then $S = 2.714\,L/\mathrm{Ra}^{1/4}$.",
        "At the optimum spacing $hS/k = 1.307$. The Elenbaas number El is proportional to $S^4$.",
    ],
    meanings={
        "H": "the distance H that the fins extend from the base",
        "S": "the optimum spacing S",
        "length": "the height L",
        "area": "the area of both faces of one fin",
    },
)
def amplifier_heat_sink(g: Any, w: Working) -> Answers:
    w.step("The optimum spacing")
    grashof_of_a_gas(w)
    w.find("Ra", "<Gr> * <Pr>")
    S = w.find("S", "2.714 * <length>/<Ra>^{1/4}", "m")
    w.step("One fin")
    w.find("h", "1.307 * <k>/<S>", H)
    w.find("area", "2 * <length> * <H>", "m²")
    q = w.find("q", "<h> * <area> * (<T_wall> - <T_ambient>)", "W")
    w.say(
        r"Half the spacing gives El = 54.3/16 = 3.4 and $\mathrm{Nu}_S$ = 0.139. The heat rate of "
        r"the whole heat sink is proportional to $\mathrm{Nu}_S/S^2$, so it is "
        r"$4 \times 0.139/1.307 = 0.43$ of the optimum."
    )
    return {"S": S, "q": q, "choice": "b"}


@problem(
    "copper-bar-under-a-fan",
    "A bar under a fan",
    r"A long copper bar of diameter <diameter> ($\rho_s$ = <rho_s>, $c_s$ = <c_s>, $k_s$ = <k_s>) "
    "starts at <T_0>. Air at <T_ambient> and 1 atm blows across it at <velocity>. Choose a "
    "correlation, and look up the air's properties with `hb.Fluid` or in any table. Neglect "
    "radiation.",
    given={
        "diameter": Vary("12 mm", 11, 15, 1),
        "rho_s": "8930 kg/m3",
        "c_s": "385 J/kg K",
        "k_s": "400 W/m K",
        "T_0": Vary("90 °C", 80, 100, 5),
        "T_ambient": "20 °C",
        "velocity": Vary("8 m/s", 7, 10, 0.5),
        "T_1": "30 °C",
    },
    parts={"t": Number("the time that it takes to reach 30 °C", "s", within=0.06)},
    mistakes={
        "radius": Mistake(
            "The radius was used as V/A. For a long cylinder, V/A = D/4.",
            L_c="<diameter>/2",
        ),
        "celsius": Mistake(
            _TEMPERATURES,
            t=[r"<tau> * \ln(<T_0>/<T_1>)", r"<tau> * \ln((<T_0> + 273.15)/(<T_1> + 273.15))"],
        ),
        "sphere": Mistake(
            "V/A was taken as D/6, which is for a sphere. For a long cylinder it is D/4.",
            L_c="<diameter>/6",
        ),
        "log-ten": _LOG_TEN,
        "initial-rate": Mistake(
            "The bar was taken to cool at its initial rate all the time. The rate decreases as "
            "the bar approaches the air temperature.",
            t="<tau> * (<T_0> - <T_1>)/(<T_0> - <T_ambient>)",
        ),
        "diameter": Mistake(
            "The diameter was used as V/A. For a long cylinder, V/A = D/4.", L_c="<diameter>"
        ),
        "volume-length": Mistake(
            "V/A was used as the characteristic length in Re and Nu. The correlations for a "
            "cylinder use the diameter.",
            Re="<Re>/4",
            h="4 * <h>",
        ),
        "natural": Mistake(
            "A correlation for natural convection was used. The fan drives the air, so this is "
            "forced convection.",
            Nu="0.53 * (9.81 * 2 * (<T_film> - <T_ambient>) * <diameter>^3 * <Pr>/((<T_film> + "
            "273.15) * <nu>^2))^{1/4}",
        ),
        "inside-a-tube": Mistake(
            "The Dittus-Boelter correlation was used, which is for flow inside a tube. Here the "
            "air flows across a cylinder.",
            Nu=[DITTUS_BOELTER_HEATING, DITTUS_BOELTER_COOLING],
        ),
        "copper-k": Mistake(
            "The thermal conductivity of the copper was used in h = Nu k/D. Use that of the air.",
            h="<Nu> * <k_s>/<diameter>",
        ),
    },
    hints=[
        "Find $h$ for a cylinder in cross-flow, as in lesson 03. It hardly changes as the bar "
        "cools, so take the properties at one typical film temperature.",
        r"Check Bi with $L_c = D/4$. Then $t = \tau\ln(\theta_0/\theta)$.",
    ],
    meanings=_SOLID | {"k": "the thermal conductivity k of the air"},
)
def copper_bar_under_a_fan(g: Any, w: Working) -> Answers:
    w.step(
        "Properties",
        "The film temperature changes as the bar cools, but $h$ hardly does. Take the bar at the "
        "mean of its initial and final temperatures.",
    )
    T_film = w.find("T_film", "((<T_0> + <T_1>)/2 + <T_ambient>)/2", "°C")
    w.guess("T_film")
    Pr = look_up(w, "air", T_film, "nu", "k", "Pr")["Pr"]
    w.step(
        "The coefficient",
        "This is Churchill and Bernstein's correlation. Those of Hilpert and of Žukauskas are "
        "also accepted.",
    )
    Re = w.find("Re", "<velocity> * <diameter>/<nu>")
    w.find("Nu", churchill_bernstein.formula)
    w.allow(Nu=float(hilpert.unchecked(Re, Pr)))
    nu_stream, k_stream, Pr_stream = looked_up("air", g.T_ambient, "nu", "k", "Pr")
    Nu = zukauskas_cylinder(g.velocity * g.diameter / nu_stream, Pr_stream)
    w.allow(h=float(Nu * k_stream / g.diameter))
    w.find("h", H_FROM_NU, H)
    w.step("The Biot number")
    w.find("L_c", "<diameter>/4", "m")
    w.find("Bi", "<h> * <L_c>/<k_s>")
    w.step("The time", "Bi is far below 0.1, so the lumped capacitance method is valid.")
    w.find("tau", _TIME_CONSTANT, "s")
    return {"t": w.find("t", _TIME, "s")}


copper_bar_under_a_fan_2 = ask.with_questions(
    replace(copper_bar_under_a_fan, revision=2),
    method=(ask.CYLINDER, "c"),
    properties=(ask.CYLINDER_PROPERTIES, "h"),
)
