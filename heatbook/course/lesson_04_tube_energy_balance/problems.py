"""Problems on the energy balance of a tube."""

from dataclasses import replace
from typing import Any

from heatbook.correlations import gnielinski
from heatbook.course import method_questions as ask
from heatbook.course.common import (
    DITTUS_BOELTER_HEATING,
    H_FROM_NU,
    RE_FROM_MASS_FLOW,
    SMOOTH_FRICTION,
    H,
    look_up,
    looked_up,
)
from heatbook.exercises import Answers, Mistake, Number, Pick, Temperature, Vary, Working, problem

_RADIUS = Mistake(
    "The radius was used in place of the diameter. The perimeter is πD.",
    diameter="<diameter>/2",
)


@problem(
    "tube-length",
    "The length of a heater",
    "Water ($c_p$ = <cp>) flows at <mass_flow> through a tube of diameter <diameter>, whose wall "
    "supplies a uniform heat flux of <flux>. The water enters at <T_in> and must leave at <T_out>.",
    given={
        "mass_flow": Vary("0.01 kg/s", 0.008, 0.016, 0.001),
        "cp": "4181 J/kg K",
        "T_in": Vary("20 °C", 10, 24, 2),
        "T_out": Vary("80 °C", 45, 60, 5),
        "flux": Vary("2000 W/m2", 1000, 2000, 100),
        "diameter": Vary("60 mm", 30, 50, 5),
    },
    parts={"length": Number("how long must the tube be?", "m")},
    mistakes={
        "radius": _RADIUS,
        "section": Mistake(
            "This uses the cross-section πD²/4. Heat enters through the wall, whose area is πDL.",
            length=r"\frac{<q>}{<flux> * \pi * <diameter>^2/4}",
        ),
        "no-pi": Mistake(
            "π was left out. The area of the wall is πDL, not DL.", length=r"\pi * <length>"
        ),
        "outlet": Mistake(
            "The outlet temperature was used in place of the temperature rise. The energy balance "
            "needs the outlet minus the inlet.",
            q="<mass_flow> * <cp> * <T_out>",
        ),
    },
    hints=[
        "First find the heat rate $q$ that the water needs. It does not depend on the tube.",
        "That heat enters through the wall: $q = q'' P L$, where $P$ is the perimeter.",
    ],
)
def tube_length(g: Any, w: Working) -> Answers:
    w.step("The heat that the water needs")
    w.find("q", "<mass_flow> * <cp> * (<T_out> - <T_in>)", "W")
    w.step("The length of wall that supplies it")
    return {"length": w.find("length", r"\frac{<q>}{<flux> * \pi * <diameter>}", "m")}


tube_length_2 = replace(
    tube_length,
    revision=2,
    given={
        "mass_flow": Vary("0.015 kg/s", 0.008, 0.016, 0.001),
        "cp": "4181 J/kg K",
        "T_in": Vary("12 °C", 10, 24, 2),
        "T_out": Vary("50 °C", 45, 60, 5),
        "flux": Vary("2400 W/m2", 1000, 2000, 100),
        "diameter": Vary("40 mm", 30, 50, 5),
    },
)


@problem(
    "stirred-tube",
    "A higher heat transfer coefficient",
    "An electrically heated tube is fitted with a twisted tape that doubles $h$. The mass flow "
    "rate, the inlet temperature and the heat flux stay the same.",
    parts={
        "choice": Pick(
            "what happens at the outlet?",
            {
                "a": "The fluid's temperature rise doubles.",
                "b": "The fluid leaves at the same temperature, and the wall is cooler.",
                "c": "The fluid leaves at the same temperature, and the wall is hotter.",
                "d": "The fluid leaves a little hotter, and the wall is unchanged.",
            },
        )
    },
    mistakes={
        "a": "That would need twice the heat rate. What sets the heat rate here: h, or the heater?",
        "c": "Look at Newton's law of cooling again. For the same heat flux, what does a larger h "
        "do to the temperature difference between the wall and the fluid?",
        "d": "A hotter outlet needs more heat, and the heater supplies the same heat rate as "
        "before.",
    },
    hints=[
        r"Which of $\dot m c_p\,dT_m/dx = q''P$ and $T_w = T_m + q''/h$ contains $h$?",
        "Find the bulk temperature first. Then add $q''/h$ to find the wall temperature.",
    ],
)
def stirred_tube(g: Any, w: Working) -> Answers:
    w.say(
        r"The outlet follows from $q'' P L = \dot m c_p (T_\mathrm{out} - T_\mathrm{in})$, which "
        "has no $h$ in it, so it is unchanged. The wall is hotter than the fluid by $q''/h$, and "
        "doubling $h$ halves that difference."
    )
    return {"choice": "b"}


stirred_tube_2 = stirred_tube.relettered("cadb", revision=2)


@problem(
    "cooled-air-tube",
    "Cooling air",
    "Air ($c_p$ = <cp>) enters a tube of diameter <diameter> and length <length> at <T_in> and "
    "<mass_flow>. Thermoelectric coolers remove a uniform heat flux of <flux_drawn> through the "
    "wall, and $h$ = <h>.",
    given={
        "cp": "1.007 kJ/kg K",
        "diameter": "40 mm",
        "length": Vary("3 m", 2.5, 3.5, 0.25),
        "T_in": Vary("90 °C", 80, 110, 5),
        "mass_flow": Vary("36 kg/h", 30, 42, 2),
        "flux_drawn": Vary("900 W/m2", 700, 1000, 50),
        "h": Vary("37 W/m2K", 34, 40, 1),
    },
    parts={
        "T_out": Temperature("the bulk temperature at the outlet", against="T_in"),
        "T_wall_out": Temperature("the wall temperature at the outlet", against="T_in"),
    },
    mistakes={
        "heating": Mistake(
            "This treats the air as heated. Heat leaves the air, so the heat flux is negative.",
            flux="<flux_drawn>",
        ),
        "hot-wall": Mistake(
            "This makes the wall hotter than the air. A wall that cools the air must be colder "
            "than it.",
            T_wall_out="<T_out> - <flux>/<h>",
        ),
        "inlet": Mistake(
            "This is the wall temperature at the inlet. Start from the bulk temperature at the "
            "outlet.",
            T_wall_out="<T_in> + <flux>/<h>",
        ),
        "radius": _RADIUS,
    },
    hints=[
        "Heat into the fluid counts as positive, so here $q''$ is negative. Keep that sign and "
        "the lesson's formulas need no change.",
        r"$T_\mathrm{out} = T_\mathrm{in} + q'' \pi D L/(\dot m c_p)$, with $\dot m$ in kg/s. "
        "Then $T_w = T_m + q''/h$ at the outlet.",
    ],
    meanings={
        "flux_drawn": "the heat flux that is removed",
        "flux": "the heat flux q″ into the air",
    },
)
def cooled_air_tube(g: Any, w: Working) -> Answers:
    w.step("The sign", "Heat leaves the air, so the heat flux into it is negative.")
    w.state(flux=(-g.flux_drawn, "W/m²"), mass_flow=(g.mass_flow, "kg/s"))
    w.step("The energy balance")
    balance = r"<T_in> + \frac{<flux> * \pi * <diameter> * <length>}{<mass_flow> * <cp>}"
    T_out = w.find("T_out", balance, "°C")
    w.step("Newton's law of cooling at the outlet")
    T_wall = w.find("T_wall_out", r"<T_out> + \frac{<flux>}{<h>}", "°C")
    return {"T_out": T_out, "T_wall_out": T_wall}


@problem(
    "entry-length-error",
    "Find the error",
    "Oil with Pr = <Pr> and $k$ = <k> flows at Re = <Re> through a uniformly heated tube of "
    "diameter <diameter> and length <length>. A set of notes finds $h$ at the outlet like "
    "this:\n\n"
    "1. Re is below 2300, so the flow is laminar.\n"
    r"2. The entry length is $0.05\,\mathrm{Re}\,\mathrm{Pr}\,D$."
    "\n"
    "3. The tube is shorter than that, so the flow at the outlet is fully developed.\n"
    r"4. For fully developed flow with a uniform heat flux, $h = 4.364\,k/D$."
    "\n",
    given={
        "Pr": Vary("120", 100, 200, 10),
        "k": "0.14 W/m K",
        "Re": Vary("400", 300, 800, 50),
        "diameter": Vary("10 mm", 8, 16, 2),
        "length": "2 m",
    },
    parts={
        "line": Pick(
            "which line is wrong?", {"a": "Line 1", "b": "Line 2", "c": "Line 3", "d": "Line 4"}
        ),
        "entry_length": Number("the length over which the temperature profile develops", "m"),
    },
    mistakes={
        "a": "Line 1 is correct: flow in a tube is laminar below Re = 2300.",
        "b": "Line 2 is the correct estimate for the temperature profile in laminar flow.",
        "d": "Line 4 is true for fully developed flow. Is this flow fully developed?",
        "velocity": Mistake(
            "This is the hydrodynamic entry length, over which the velocity profile develops. The "
            "thermal entry length is Pr times as long.",
            Pr=1,
        ),
    },
    hints=["Does a profile finish developing before the entry length, or after it?"],
)
def entry_length_error(g: Any, w: Working) -> Answers:
    entry = w.find("x_entry", "0.05 * <Re> * <Pr> * <diameter>", "m")
    w.say(
        "Line 3 is the wrong way round: the flow is fully developed *beyond* the entry length. "
        "This tube is much shorter than that, so the true $h$ at the outlet is higher than line 4 "
        "gives. Lesson 07 finds it."
    )
    return {"line": "c", "entry_length": entry}


@problem(
    "entry-length-error",
    "Find the error",
    "Oil with Pr = <Pr> and $k$ = <k> flows at Re = <Re> through a uniformly heated tube of "
    "diameter <diameter> and length <length>. A set of notes finds $h$ at the outlet like "
    "this:\n\n"
    "1. A flow is fully developed wherever $x$ is less than its entry length.\n"
    "2. Re is below 2300, so this flow is laminar.\n"
    r"3. Its thermal entry length is $0.05\,\mathrm{Re}\,\mathrm{Pr}\,D$, which is longer than "
    "the tube.\n"
    r"4. For fully developed laminar flow with a uniform heat flux, $h = 4.364\,k/D$."
    "\n",
    given=entry_length_error.given,
    parts={
        **entry_length_error.parts,
        "line": Pick(
            "which line is false, even when it is read alone?",
            {"a": "Line 1", "b": "Line 2", "c": "Line 3", "d": "Line 4"},
        ),
    },
    mistakes={
        "b": "Line 2 is correct: flow in a tube is laminar below Re = 2300.",
        "c": "Line 3 is the correct estimate for the temperature profile in laminar flow.",
        "d": "Line 4 is true for fully developed flow. Which line claims that this flow is fully "
        "developed?",
        "velocity": entry_length_error.mistakes["velocity"],
    },
    hints=[
        "Does a profile finish developing before the entry length, or after it?",
        "There are two entry lengths. The one for the temperature has Pr in it.",
    ],
    revision=2,
)
def entry_length_error_2(g: Any, w: Working) -> Answers:
    entry = w.find("x_entry", "0.05 * <Re> * <Pr> * <diameter>", "m")
    w.say(
        "Line 1 is the wrong way round: a flow is fully developed *beyond* its entry length. The "
        "velocity profile develops in a distance that is Pr times shorter, and is fully developed "
        "in this tube. The temperature profile is not, so the true $h$ at the outlet is higher "
        "than line 4 gives. Lesson 07 finds it."
    )
    return {"line": "a", "entry_length": entry}


@problem(
    "core-and-ring-cup",
    "The bulk temperature of a core and a ring",
    "As a rough model, divide a heated tube into a core and a ring of equal area. The core moves "
    "at <velocity_core> and is at <T_core>. The ring, beside the wall, moves at <velocity_ring> "
    "and is at <T_ring>. Both have the same density and specific heat.",
    sketch="core-and-ring-of-a-tube",
    given={
        "velocity_core": Vary("0.3 m/s", 0.28, 0.36, 0.02),
        "T_core": Vary("30 °C", 20, 35, 5),
        "velocity_ring": Vary("0.1 m/s", 0.08, 0.12, 0.01),
        "T_ring": Vary("62 °C", 56, 72, 2),
    },
    parts={"T_bulk": Temperature("the bulk temperature", against="T_core")},
    mistakes={
        "area": Mistake(
            "This is the average over the area. The bulk (mixing-cup) temperature is weighted by "
            "the mass flow rate, and the core carries more of the flow than the ring.",
            T_bulk="(<T_core> + <T_ring>)/2",
        ),
    },
    hints=[
        "What fraction of the mass flow passes through the ring?",
        r"The integrals in $T_m = \int u\,T\,dA / \int u\,dA$ become sums of two terms, and the "
        "equal areas cancel.",
    ],
    meanings={
        "velocity_core": "the velocity of the core",
        "T_core": "the temperature of the core",
        "velocity_ring": "the velocity of the ring",
        "T_ring": "the temperature of the ring",
        "share": "the fraction of the mass flow that passes through the ring",
    },
)
def core_and_ring_cup(g: Any, w: Working) -> Answers:
    w.step(
        "The fraction of the mass flow that passes through the ring",
        "The areas and densities are equal, and cancel.",
    )
    w.find("share", r"\frac{<velocity_ring>}{<velocity_core> + <velocity_ring>}")
    w.step("The bulk temperature")
    return {"T_bulk": w.find("T_bulk", "<T_core> + <share> * (<T_ring> - <T_core>)", "°C")}


@problem(
    "insulated-tail",
    "Beyond the heater",
    "Water flows through a long tube. The first half is heated uniformly, and the second half is "
    "perfectly insulated.",
    sketch="tube-with-an-insulated-half",
    parts={
        "choice": Pick(
            "what happens along the second half?",
            {
                "a": "The bulk temperature rises until it equals the wall temperature.",
                "b": "The wall temperature falls until it equals the bulk temperature.",
                "c": "Both stay as they were at the end of the heater.",
                "d": "Both fall back towards the inlet temperature.",
            },
        )
    },
    mistakes={
        "a": "The core becomes warmer, but only because the fluid beside the wall becomes cooler. "
        "What does the energy balance give when the heat flux is zero?",
        "c": "A wall that stayed hotter than the water would continue to heat it. Where would "
        "that heat come from?",
        "d": "For the bulk temperature to fall, heat must leave through the wall, and the wall is "
        "insulated.",
    },
    hints=[
        r"Put $q'' = 0$ into $dT_m/dx = q''P/(\dot m c_p)$.",
        "With no heat coming in, can the fluid beside the wall stay hotter than the core?",
    ],
)
def insulated_tail(g: Any, w: Working) -> Answers:
    w.say(
        "With $q'' = 0$ the energy balance gives $dT_m/dx = 0$, so the bulk temperature keeps the "
        "value that it had at the end of the heater. The hot fluid beside the wall transfers heat "
        "to the core until the whole section, and the wall with it, is at that temperature."
    )
    return {"choice": "b"}


@problem(
    "sine-hot-spot",
    "The hot spot of a coolant channel",
    "Pressurised water ($c_p$ = <cp>) enters a channel of diameter <diameter> and length <length> "
    r"at <T_in> and <mass_flow>. The heat flux is $q''_\mathrm{max}\sin(\pi x/L)$ with "
    r"$q''_\mathrm{max}$ = <flux_max>, and $h$ = <h> throughout.",
    sketch="channel-with-a-sine-flux",
    given={
        "cp": "5.2 kJ/kg K",
        "diameter": "12 mm",
        "length": Vary("3.6 m", 3.2, 4.0, 0.2),
        "T_in": Vary("270 °C", 250, 275, 5),
        "mass_flow": Vary("0.3 kg/s", 0.28, 0.34, 0.01),
        "flux_max": Vary("700 kW/m2", 600, 750, 25),
        "h": Vary("30 kW/m2K", 28, 34, 1),
    },
    parts={
        "x_hot": Number("the distance from the inlet at which the wall is hottest", "m"),
        "T_wall_max": Temperature("the wall temperature there", against="T_in"),
    },
    mistakes={
        "middle": Mistake(
            "This is the middle, where the heat flux is largest. The water is still warming "
            "there, so the wall temperature continues to rise.",
            phi=r"\pi/2",
        ),
        "outlet": Mistake(
            "This is the outlet, where the water is hottest but the heat flux is zero.", phi=r"\pi"
        ),
        "branch": Mistake(
            "This is the arctangent itself, which lies in the first half of the tube. The hot "
            "spot is at π minus that angle.",
            phi=r"\pi - <phi>",
        ),
        "both-peaks": Mistake(
            "This adds the largest value of q″/h to the outlet temperature, but the two occur at "
            "different places.",
            T_bulk=r"<T_in> + \frac{2 * <length> * <diameter> * <flux_max>}{<mass_flow> * <cp>}",
            T_wall="<T_bulk> + <flux_max>/<h>",
        ),
    },
    hints=[
        r"Find the angle $\pi x/L = \pi - \arctan[\dot m c_p/(h L D)]$ first, in radians.",
        "Put that angle into both $T_m(x)$ and $q''(x)$, and then use $T_w = T_m + q''/h$.",
    ],
    meanings={
        "phi": "the angle φ = πx/L at the hot spot, in radians",
        "x": "the distance x to the hot spot",
    },
)
def sine_hot_spot(g: Any, w: Working) -> Answers:
    w.step("Where the wall is hottest", r"Write $\phi = \pi x/L$, in radians.")
    w.find("phi", r"\pi - \arctan\frac{<mass_flow> * <cp>}{<h> * <length> * <diameter>}")
    x = w.find("x", r"<phi> * <length>/\pi", "m")
    w.step("The bulk and wall temperatures there")
    half_rise = r"\frac{<length> * <diameter> * <flux_max>}{<mass_flow> * <cp>}"
    w.find("T_bulk", rf"<T_in> + {half_rise} * (1 - \cos <phi>)", "°C")
    T_wall = w.find("T_wall", r"<T_bulk> + \frac{<flux_max> * \sin <phi>}{<h>}", "°C")
    return {"x_hot": x, "T_wall_max": T_wall}


_TURBULENT = (
    DITTUS_BOELTER_HEATING,
    gnielinski.formula.replace("<f>", f"({SMOOTH_FRICTION})"),  # Petukhov's is close to it
    "0.027 * <Re>^{0.8} * <Pr>^{1/3}",  # Sieder and Tate, whose viscosity factor is near 1 here
    "0.023 * <Re>^{0.8} * <Pr>^{1/3}",  # Colburn
)


@problem(
    "heater-wall-from-tables",
    "A heated tube, with properties from tables",
    "Water at 1 atm enters a smooth tube of diameter <diameter> and length <length> at <T_in> and "
    "<mass_flow>. A heater supplies <q> uniformly over the wall. Look up the properties, with "
    '`hb.Fluid("water").at(...)` or in any table, and choose a Nusselt number that suits the flow.',
    given={
        "diameter": Vary("15 mm", 14, 16, 1),
        "length": Vary("2 m", 1.8, 2.4, 0.2),
        "T_in": Vary("35 °C", 30, 38, 2),
        "mass_flow": Vary("0.2 kg/s", 0.18, 0.24, 0.01),
        "q": Vary("6 kW", 5, 7, 0.5),
    },
    parts={
        "T_out": Temperature("the bulk temperature at the outlet", against="T_in"),
        "gap": Number(
            "the difference between the wall and bulk temperatures at the outlet", "ΔK", within=0.06
        ),
    },
    # Pr^0.3, for cooling, is not listed: it lies so near Colburn's Pr^(1/3) that refusing it would
    # refuse a sound answer from another table.
    mistakes={
        "laminar": Mistake("This uses a Nu for laminar flow. Find Re first.", Nu=[48 / 11, 3.66]),
        "wall-area": Mistake(
            "The heat rate was divided by the cross-section πD²/4. Heat enters through the wall, "
            "whose area is πDL.",
            flux=r"\frac{<q>}{\pi * <diameter>^2/4}",
        ),
    },
    hints=[
        "Do the energy balance first. It gives the temperature at which to look up the other "
        "properties.",
        r"Find $\mathrm{Re} = 4\dot m/(\pi D\mu)$, and choose the row of the summary that holds "
        r"for it. Then $h = \mathrm{Nu}\,k/D$ and $T_w - T_m = q''/h$.",
    ],
    meanings={"dT": "the temperature difference ΔT between the wall and the water"},
)
def heater_wall_from_tables(g: Any, w: Working) -> Answers:
    w.step("The energy balance", "Between 30 and 50 °C the specific heat of water hardly changes.")
    w.state(cp=(4180.0, "J/(kg·K)"))
    T_out = w.find("T_out", r"<T_in> + \frac{<q>}{<mass_flow> * <cp>}", "°C")
    w.find("flux", r"\frac{<q>}{\pi * <diameter> * <length>}", "W/m²")
    w.step("The properties at the outlet, and the flow regime")
    water = look_up(w, "water", T_out, "mu", "k", "Pr")
    w.find("Re", RE_FROM_MASS_FLOW)
    w.step(
        "The heat transfer coefficient",
        "The flow is turbulent, and the tube is far more than ten diameters long. We use the "
        "Dittus-Boelter correlation, in which Pr has the power 0.4 because the water is being "
        "heated. The other correlations of lesson 08 differ by about 10%, and are also accepted.",
    )
    w.find("Nu", _TURBULENT[0])
    w.find("h", H_FROM_NU, H)
    gap = w.find("dT", r"\frac{<flux>}{<h>}", "ΔK")
    # The mean and film temperatures are sound too. A slip's gap can be wide enough to boil.
    for T in (T_out, (g.T_in + T_out) / 2, T_out + min(gap, 30) / 2):
        properties = dict(zip(water, looked_up("water", T, *water), strict=True))
        for formula in _TURBULENT:
            w.allow(Nu=formula, **properties)
    return {"T_out": T_out, "gap": gap}


heater_wall_from_tables_2 = ask.with_questions(
    replace(heater_wall_from_tables, revision=2),
    method=(ask.HEATED_IN_A_TUBE, "b"),
    properties=(ask.OUTLET_PROPERTIES, "h"),
)


@problem(
    "tapered-heater",
    "A heat flux that falls to zero",
    "Water ($c_p$ = <cp>) enters a tube of diameter <diameter> and length <length> at <T_in> and "
    r"<mass_flow>. The heat flux falls along the tube as $q''_\mathrm{max}(1 - x/L)$ with "
    r"$q''_\mathrm{max}$ = <flux_max>, and $h$ = <h> throughout.",
    sketch="tube-with-a-falling-flux",
    given={
        "cp": "4180 J/kg K",
        "diameter": "10 mm",
        "length": Vary("5 m", 4.5, 5.5, 0.5),
        "T_in": Vary("15 °C", 10, 20, 1),
        "mass_flow": Vary("0.06 kg/s", 0.055, 0.065, 0.005),
        "flux_max": Vary("90 kW/m2", 70, 100, 5),
        "h": Vary("4200 W/m2K", 4000, 4400, 100),
    },
    parts={
        "T_out": Temperature("the bulk temperature at the outlet", against="T_in"),
        "x_hot": Number("the distance from the inlet at which the wall is hottest", "m"),
    },
    mistakes={
        "uniform": Mistake(
            "This uses the largest heat flux for the whole tube. Integrate the heat flux along "
            "the tube.",
            q=r"<flux_max> * \pi * <diameter> * <length>",
        ),
        "outlet": Mistake(
            "This is the outlet, where the water is hottest but the heat flux is zero.",
            x="<length>",
        ),
    },
    hints=[
        r"The heat rate is $q = \pi D\int_0^L q''\,dx$.",
        "Differentiate $T_w = T_m + q''/h$, take $dT_m/dx$ from the energy balance on a short "
        "length of tube, and set the sum to zero.",
    ],
    meanings={"x": "the distance x to the hot spot"},
)
def tapered_heater(g: Any, w: Working) -> Answers:
    w.step("The energy balance", r"The integral of $1 - x/L$ along the tube is $L/2$.")
    w.find("q", r"<flux_max> * \pi * <diameter> * <length>/2", "W")
    T_out = w.find("T_out", r"<T_in> + \frac{<q>}{<mass_flow> * <cp>}", "°C")
    w.step(
        "Where the wall is hottest",
        r"The gradient of the wall temperature is $dT_w/dx = q''_\mathrm{max}\,[\pi D\,(1 - "
        r"x/L)/(\dot m c_p) - 1/(hL)]$, which is positive at the inlet and is zero at",
    )
    x = w.find("x", r"<length> - \frac{<mass_flow> * <cp>}{<h> * \pi * <diameter>}", "m")
    return {"T_out": T_out, "x_hot": x}
