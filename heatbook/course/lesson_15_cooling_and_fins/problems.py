"""Problems on lumped cooling, fins and heat sinks."""

from typing import Any

from heatbook.correlations import churchill_bernstein, hilpert, zukauskas_cylinder
from heatbook.course.common import H_FROM_NU, H, look_up, looked_up
from heatbook.course.lesson_12_free_convection.steps import (
    AIR,
    AIR_AT_40,
    CELSIUS,
    grashof_of_a_gas,
)
from heatbook.exercises import Answers, Mistake, Number, Pick, Temperature, Vary, Working, problem

_TIME_CONSTANT = r"\frac{<rho_s> * <c_s> * <L_c>}{<h>}"
_TIME = r"<tau> * \ln\left(\frac{<T_0> - <T_ambient>}{<T_1> - <T_ambient>}\right)"
_EFFICIENCY = r"\frac{\tanh(<m> * <length>)}{<m> * <length>}"


@problem(
    "twice-the-ball",
    "Twice the ball",
    "Two copper balls start at the same temperature and cool in the same air. One has twice the "
    "diameter of the other. Both may be lumped, and the fans are set so that both have the same "
    "constant $h$.",
    parts={
        "choice": Pick(
            "how long does the larger take to reach a given temperature, against the smaller?",
            {
                "a": "Twice as long.",
                "b": "Four times as long.",
                "c": "Eight times as long.",
                "d": "A quarter as long.",
            },
        )
    },
    mistakes={
        "b": "Time goes as the size squared if conduction controls. Here the surface does.",
        "c": "It holds eight times the heat, but it has more surface to lose it through.",
        "d": "It has four times the surface, but it also holds more heat.",
    },
    hints=["Write down the time constant.", "How does $V/A$ depend on the diameter?"],
)
def twice_the_ball(g: Any, w: Working) -> Answers:
    w.say(r"$\tau = \rho_s c_s V/(hA)$ and $V/A = D/6$, so every time doubles with the diameter.")
    return {"choice": "a"}


@problem(
    "thermocouple-bead-lag",
    "A thermocouple's lag",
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
        "Bi": Number("the Biot number, formed on $V/A$", ""),
        "tau": Number("the time constant", "s"),
        "t": Number("the time at which it reads 150 °C", "s"),
    },
    mistakes={
        "radius": Mistake("This uses the radius. A sphere's V/A is D/6.", L_c="<diameter>/2"),
        "from-zero": Mistake(
            "This starts the bead at 0 °C. Its first difference from the gas is less.", T_0=273.15
        ),
        "diameter": Mistake("This uses the diameter. A sphere's V/A is D/6.", L_c="<diameter>"),
        "log-ten": Mistake(
            "It looks as if the logarithm is to base 10. It is the natural one, ln.", t="<t>/2.3026"
        ),
    },
    hints=[
        "For a sphere $L_c = V/A = D/6$.",
        r"Warming follows the same law as cooling: $T - T_\infty$ shrinks as $e^{-t/\tau}$.",
    ],
)
def thermocouple_bead_lag(g: Any, w: Working) -> Answers:
    w.step("The Biot number")
    w.find("L_c", "<diameter>/6", "m")
    Bi = w.find("Bi", "<h> * <L_c>/<k_s>")
    w.step("The time", "Bi is far below 0.1, so the bead has one temperature.")
    tau = w.find("tau", _TIME_CONSTANT, "s")
    return {"Bi": Bi, "tau": tau, "t": w.find("t", _TIME, "s")}


@problem(
    "hanging-plate-cools",
    "A plate in still air",
    r"A polished aluminium plate <b> thick ($\rho_s$ = <rho_s>, $c_s$ = <c_s>) hangs in still air "
    "at <T_ambient>, and cools from both faces. It starts at <T_0>, when $h$ = <h_0>. The layer is "
    "laminar, so $h$ goes as the quarter power of the temperature difference. Neglect radiation "
    "and the edges.",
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
        "h": Number("the coefficient when the plate has reached 30 °C", H),
        "t": Number("the time that it takes to get there", "s"),
    },
    mistakes={
        "last-h": Mistake(
            "This keeps h at its last value. It is higher until the very end.",
            t=r"<tau_0> * <ratio>^{1/4} * \ln(<ratio>)",
        ),
        "frozen": Mistake(
            "This keeps h at its first value. It falls as the plate cools.",
            t=r"<tau_0> * \ln(<ratio>)",
        ),
        "one-face": Mistake(
            "This cools one face. With two, V/A is half of the thickness.", L_c="<b>"
        ),
        "celsius": Mistake(
            "It looks as if you divided the temperatures. Use their excesses over the air.",
            ratio="<T_0>/<T_1>",
        ),
    },
    hints=[
        r"$h = h_0\,(\theta/\theta_0)^{1/4}$, where $\theta = T - T_\infty$.",
        r"$t = 4\tau_0\,[(\theta_0/\theta)^{1/4} - 1]$, with $\tau_0$ formed on $h_0$.",
    ],
)
def hanging_plate_cools(g: Any, w: Working) -> Answers:
    w.step("The fall in h")
    w.find("ratio", r"\frac{<T_0> - <T_ambient>}{<T_1> - <T_ambient>}")
    h = w.find("h", "<h_0>/<ratio>^{1/4}", H)
    w.step("The time")
    w.find("L_c", "<b>/2", "m")
    w.find("tau_0", r"\frac{<rho_s> * <c_s> * <L_c>}{<h_0>}", "s")
    return {"h": h, "t": w.find("t", "4 * <tau_0> * (<ratio>^{1/4} - 1)", "s")}


@problem(
    "brass-pin-fin",
    "A pin fin",
    "A brass pin ($k_s$ = <k_s>) of diameter <diameter> stands out <length> from a wall at "
    "<T_wall>, into air at <T_ambient> with $h$ = <h>. Treat the tip as insulated, with no "
    "correction to the length.",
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
            "This uses tanh(mL) as the efficiency. Divide it by mL.", eta=r"\tanh(<m> * <length>)"
        ),
        "plate": Mistake(
            "This m is a thin plate's. For a pin, the perimeter over the section is 4/D.",
            m=r"<m>/\sqrt{2}",
        ),
        "isothermal": Mistake(
            "This has the whole pin at the wall's temperature. Multiply by the efficiency.",
            q="<q>/<eta>",
        ),
        "endless": Mistake(
            "This is the tip of a pin that goes on for ever. An insulated tip has 1/cosh(mL).",
            ratio=r"\exp(-<m> * <length>)",
        ),
    },
    hints=[
        r"$m^2 = hP/(k_s A_c)$, and for a pin $P/A_c = 4/D$.",
        r"$\eta = \tanh(mL)/(mL)$, and the tip keeps $1/\cosh(mL)$ of the wall's excess. "
        r"Remember that $\cosh z = (e^z + e^{-z})/2$.",
    ],
)
def brass_pin_fin(g: Any, w: Working) -> Answers:
    w.step("The efficiency")
    w.find("m", r"\sqrt{\frac{4 * <h>}{<k_s> * <diameter>}}", "1/m")
    eta = w.find("eta", _EFFICIENCY)
    w.step("The heat rate")
    w.find("area", r"\pi * <diameter> * <length>", "m²")
    q = w.find("q", "<eta> * <h> * <area> * (<T_wall> - <T_ambient>)", "W")
    w.step("The tip", r"The ratio of its excess to the wall's is $1/\cosh(mL)$.")
    w.find("ratio", r"\frac{2}{\exp(<m> * <length>) + \exp(-<m> * <length>)}")
    T_tip = w.find("T_tip", "<T_ambient> + <ratio> * (<T_wall> - <T_ambient>)", "°C")
    return {"efficiency": eta, "q": q, "T_tip": T_tip}


@problem(
    "steel-fin-error",
    "Find the error",
    "A straight steel fin ($k_s$ = <k_s>) is <b> thick and <width> wide. It stands out <length> "
    "from a wall that is <dT> above the air, and $h$ = <h>. Neglect the tip and the edges. "
    "A student finds its heat rate like this:\n\n"
    r"1. The fin is thin, so $m = \sqrt{2h/(k_s b)}$, where $b$ is its thickness."
    "\n2. Both faces lose heat, so its area $A_f$ is twice its width times its length $L$.\n"
    r"3. Its efficiency is $\eta = \tanh(mL)$."
    "\n"
    r"4. Its heat rate is $q = \eta\,hA_f\,(T_w - T_\infty)$."
    "\n",
    given={
        "k_s": "45 W/m K",
        "b": "1.5 mm",
        "width": Vary("200 mm", 150, 300, 25),
        "length": Vary("45 mm", 40, 55, 5),
        "dT": Vary("60 ΔK", 40, 80, 5),
        "h": Vary("50 W/m2K", 45, 70, 5),
    },
    parts={
        "line": Pick(
            "which line is wrong?", {"a": "Line 1", "b": "Line 2", "c": "Line 3", "d": "Line 4"}
        ),
        "q": Number("the heat rate, once that line is put right", "W"),
    },
    mistakes={
        "a": "Line 1 is sound: the perimeter is twice the width, and the section is b times it.",
        "b": "Line 2 is sound, since the air touches both faces.",
        "d": "Line 4 is the definition of the efficiency.",
        "student": Mistake(
            "This is the student's answer. tanh(mL) compares the fin with an endless one, "
            "not with an isothermal one.",
            eta=r"\tanh(<m> * <length>)",
        ),
        "one-face": Mistake("This is one face. The fin has two.", area="<area>/2"),
    },
    hints=[
        "Try each line on a very short fin.",
        "A very short fin is all at the wall's temperature. What should its efficiency be?",
    ],
)
def steel_fin_error(g: Any, w: Working) -> Answers:
    w.step("The error", r"The efficiency is $\tanh(mL)/(mL)$, which falls as the fin gets longer.")
    w.find("m", r"\sqrt{\frac{2 * <h>}{<k_s> * <b>}}", "1/m")
    w.find("eta", _EFFICIENCY)
    w.step("The other lines stand")
    w.find("area", "2 * <width> * <length>", "m²")
    return {"line": "c", "q": w.find("q", "<eta> * <h> * <area> * <dT>", "W")}


@problem(
    "finned-air-heater-wall",
    "A finned wall",
    "A thin, clean wall of area <area_inside> has water on one side, with $h_i$ = <h_inside>, and "
    "air on the other, with $h_o$ = <h_outside>. The air side has fins of area <area_f> and "
    "efficiency <eta>, and <area_b> of bare wall between them. Neglect the wall's resistance.",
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
                "a": "Several times as great.",
                "b": "About twice as great.",
                "c": "About half as great.",
                "d": "A few per cent greater.",
            },
        ),
    },
    mistakes={
        "a": "That is their effect on the air side. Which film has most of the resistance?",
        "b": "Even with no resistance at all on the water side, the air film would remain.",
        "c": "These fins still lower the water side's resistance, so UA cannot fall.",
        "ideal": Mistake("This takes the fins to be perfect. Use their efficiency.", eta=1),
        "all-fin": Mistake(
            "It looks as if the fins' efficiency was applied to the bare wall too.", eta_o="<eta>"
        ),
        "no-water": Mistake(
            "This is the air side alone. Add the water film's resistance.",
            UA="<eta_o> * <h_outside> * <area_outside>",
        ),
        "same-area": Mistake(
            "It looks as if the water film was given the air side's area. Each has its own.",
            R_inside=r"\frac{1}{<h_inside> * <area_outside>}",
        ),
    },
    hints=[
        r"The air side acts as an area $\eta_o A_o = A_b + \eta A_f$ at the wall's temperature.",
        r"$1/(UA) = 1/(h_i A_i) + 1/(\eta_o h_o A_o)$.",
    ],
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
        "With no fins the water film has under 7% of the resistance, and fins on its side could "
        "remove no more than that."
    )
    return {"UA": UA, "choice": "d"}


@problem(
    "amplifier-heat-sink",
    "An amplifier's heat sink",
    "An amplifier's heat sink has thin vertical fins of height $L$ = <length>, which stand out "
    f"$H$ = <H> from the base. They are at <T_wall> throughout, in still air at <T_ambient>. {AIR}",
    given={
        "length": Vary("120 mm", 80, 160, 10),
        "H": Vary("30 mm", 20, 40, 5),
        "T_wall": Vary("60 °C", 56, 64, 1),
        "T_ambient": "20 °C",
        **AIR_AT_40,
    },
    parts={
        "S": Number("the best gap between the fins", "m"),
        "q": Number("the heat rate by convection from the two faces of one fin, at that gap", "W"),
        "choice": Pick(
            "if the gap were halved, to fit twice as many fins, what would the whole sink lose?",
            {
                "a": "About twice as much.",
                "b": "Under half as much.",
                "c": "About the same.",
                "d": "About a fifth more.",
            },
        ),
    },
    mistakes={
        "a": "The area doubles, but h does not keep its value in a narrower gap.",
        "c": "The peak is flat only near the best gap. Work out Nu at a sixteenth of its El.",
        "d": "No other gap can lose more than the best one.",
        "celsius": CELSIUS,
        "one-face": Mistake("This is one face. A fin has two.", area="<area>/2"),
        "depth": Mistake(
            "It looks as if L is the distance that the fins stand out. "
            "The air rises, so L is their vertical height.",
            length="<H>",
            H="<length>",
        ),
        "on-height": Mistake(
            "It looks as if h was found from Nu with the height. This Nu is formed on the gap.",
            h="1.307 * <k>/<length>",
        ),
    },
    hints=[
        r"Form Ra on the vertical height $L$. Then $S = 2.714\,L/\mathrm{Ra}^{1/4}$.",
        r"At the best gap $hS/k = 1.307$. For another gap, El goes as $S^4$.",
    ],
)
def amplifier_heat_sink(g: Any, w: Working) -> Answers:
    w.step("The best gap")
    grashof_of_a_gas(w)
    w.find("Ra", "<Gr> * <Pr>")
    S = w.find("S", "2.714 * <length>/<Ra>^{1/4}", "m")
    w.step("One fin")
    w.find("h", "1.307 * <k>/<S>", H)
    w.find("area", "2 * <length> * <H>", "m²")
    q = w.find("q", "<h> * <area> * (<T_wall> - <T_ambient>)", "W")
    w.say(
        r"Half the gap makes El = 54.3/16 = 3.4 and $\mathrm{Nu}_S$ = 0.139. The sink's heat rate "
        r"goes as $\mathrm{Nu}_S/S^2$, so it is $4 \times 0.139/1.307 = 0.43$ of the best."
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
            "It looks as if the radius stands for V/A, which for a long cylinder is D/4.",
            L_c="<diameter>/2",
        ),
        "celsius": Mistake(
            "It looks as if the logarithm has the temperatures themselves. "
            "Use their excesses over the air.",
            t=r"<tau> * \ln(<T_0>/<T_1>)",
        ),
        "sphere": Mistake(
            "It looks as if V/A is a sphere's, D/6. A long cylinder's is D/4.", L_c="<diameter>/6"
        ),
        "log-ten": Mistake(
            "This is too short by a factor near 2.3. Either the logarithm is to base 10, or the "
            "bar was taken to cool at its first rate throughout.",
            t="<t>/2.3026",
        ),
    },
    hints=[
        "Find $h$ for a cylinder in cross-flow, as in lesson 03. It hardly changes as the bar "
        "cools, so take the properties at one typical film temperature.",
        r"Check Bi with $L_c = D/4$. Then $t = \tau\ln(\theta_0/\theta)$.",
    ],
)
def copper_bar_under_a_fan(g: Any, w: Working) -> Answers:
    w.step("Properties", "Take the film temperature half-way through the cooling.")
    T_film = w.find("T_film", "((<T_0> + <T_1>)/2 + <T_ambient>)/2", "°C")
    Pr = look_up(w, "air", T_film, "nu", "k", "Pr")["Pr"]
    w.step(
        "The coefficient",
        "This is Churchill and Bernstein's. Hilpert's and Žukauskas's are accepted too.",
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
    w.step("The time", "Bi is far below 0.1.")
    w.find("tau", _TIME_CONSTANT, "s")
    return {"t": w.find("t", _TIME, "s")}
