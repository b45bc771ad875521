"""Problems on developed laminar flow with a uniform heat flux."""

from dataclasses import replace
from typing import Any

from heatbook.course import method_questions as ask
from heatbook.course.common import (
    DITTUS_BOELTER_HEATING,
    H_FROM_NU,
    PRANDTL,
    RE_FROM_MASS_FLOW,
    H,
    look_up,
    looked_up,
)
from heatbook.exercises import Answers, Mistake, Number, Pick, Temperature, Vary, Working, problem

_NU = r"\frac{48}{11}"

_DIFFERENCE = {"dT": "the difference ΔT between the wall and bulk temperatures"}
_ISOTHERMAL = Mistake(
    "This uses Nu = 3.66, which is for a wall at uniform temperature. Here the heat flux is "
    "constant along the wall.",
    Nu=3.66,
)
_OVER_THE_SECTION = Mistake(
    "The heat rate was divided by the cross-section πD²/4. Heat enters through the wall, whose "
    "area is πDL.",
    flux=r"\frac{<q>}{\pi * <diameter>^2/4}",
)


@problem(
    "developed-flux-wall",
    "The wall of a heated tube",
    "Water ($k$ = <k>) is in fully developed laminar flow in a tube of diameter <diameter>, whose "
    "wall supplies a uniform heat flux of <flux>. At one section the bulk temperature is <T_bulk>.",
    given={
        "k": "0.62 W/m K",
        "diameter": Vary("5 mm", 3, 6, 0.5),
        "flux": Vary("4500 W/m2", 3000, 6000, 500),
        "T_bulk": Vary("34 °C", 30, 38, 2),
    },
    parts={
        "h": Number("the heat transfer coefficient", H),
        "T_wall": Temperature("the wall temperature at that section", against="T_bulk"),
    },
    mistakes={
        "radius": Mistake(
            "The radius was used in place of the diameter. Nu is hD/k.",
            diameter="<diameter>/2",
        ),
        "isothermal": _ISOTHERMAL,
        "cold-wall": Mistake(
            "This makes the wall colder than the water. A wall that heats the water must be "
            "hotter than it.",
            T_wall="<T_bulk> - <flux>/<h>",
        ),
    },
    hints=[
        r"The flow is laminar and fully developed, and the heat flux is uniform, so $\mathrm{Nu}$ "
        "is a known constant.",
        r"$h = \mathrm{Nu}\,k/D$ with $D$ in metres, and then $T_w = T_m + q''/h$.",
    ],
)
def developed_flux_wall(g: Any, w: Working) -> Answers:
    w.step("The heat transfer coefficient")
    w.find("Nu", _NU)
    h = w.find("h", H_FROM_NU, H)
    w.step("Newton's law of cooling")
    return {"h": h, "T_wall": w.find("T_wall", r"<T_bulk> + \frac{<flux>}{<h>}", "°C")}


@problem(
    "developed-flux-meaning",
    "Further downstream",
    "Two sections of a uniformly heated tube both lie in fully developed laminar flow. The "
    "properties are constant.",
    parts={
        "choice": Pick(
            "how does the downstream section compare with the upstream one?",
            {
                "a": "The temperature at each radius is the same.",
                "b": "It is hotter, and the temperature on the axis is closer to the wall "
                "temperature.",
                "c": "It is hotter, and the difference between the wall and axis temperatures is "
                "larger.",
                "d": "It is hotter by the same amount at every radius.",
            },
        )
    },
    mistakes={
        "a": "That is true of the velocity. But heat enters between the two sections: where "
        "does it go?",
        "b": "A flatter temperature profile would conduct less heat in from the wall. Is the heat "
        "flux smaller downstream?",
        "c": "That happens near the inlet, while h is still falling. What does h do once the flow "
        "is fully developed?",
    },
    hints=[
        r"In $T = T_w - (T_w - T_m)\,\theta$, what can still change with $x$?",
        "The difference $T_w - T_m$ is $q''/h$. Does $q''$ or $h$ change in fully developed flow?",
    ],
)
def developed_flux_meaning(g: Any, w: Working) -> Answers:
    w.say(
        r"In fully developed flow the dimensionless profile $\theta$ does not change with $x$, so "
        "$h$ is constant. With a constant heat flux, $T_w - T_m = q''/h$ is then constant too. In "
        r"$T = T_w - (T_w - T_m)\,\theta$ only the first term changes with $x$, so the "
        "temperature rises by the same amount at every radius."
    )
    return {"choice": "d"}


developed_flux_meaning_2 = developed_flux_meaning.relettered("abdc", revision=2)


@problem(
    "half-bore-same-flux",
    "Half the diameter",
    "A uniformly heated tube is replaced by one of half the diameter. The fluid, the mass flow "
    "rate and the heat flux (W/m²) stay the same, and the flow is still laminar and fully "
    "developed.",
    parts={
        "choice": Pick(
            "what happens to the difference between the wall and bulk temperatures?",
            {
                "a": "It halves.",
                "b": "It stays the same.",
                "c": "It falls to a quarter.",
                "d": "It doubles.",
            },
        )
    },
    mistakes={
        "b": "Nu stays the same, but h is Nu times k/D. Also, the heat flux is fixed here, not "
        "the total heat rate.",
        "c": "The velocity is four times as high, but does the velocity appear in Nu?",
        "d": "In a narrow tube, heat is conducted over a shorter distance. Does that raise h or "
        "lower it?",
    },
    hints=[
        "Write $T_w - T_m$ in terms of $q''$, $D$, $k$ and Nu.",
        "Which of those four has changed?",
    ],
)
def half_bore_same_flux(g: Any, w: Working) -> Answers:
    w.say(
        r"The temperature difference is $q''/h = (11/48)\,q''D/k$. The heat flux and the fluid "
        "are the same, so it is proportional to the diameter. It halves, because heat is "
        "conducted over half the distance."
    )
    return {"choice": "a"}


@problem(
    "axis-thermocouple",
    "A thermocouple on the axis",
    "Oil ($k$ = <k>) is in fully developed laminar flow in a tube of diameter <diameter> with a "
    "uniform heat flux of <flux> into the oil. A fine thermocouple on the axis reads <T_axis>. "
    "Take the properties as constant.",
    given={
        "k": "0.14 W/m K",
        "diameter": Vary("6 mm", 5, 8, 1),
        "flux": Vary("1000 W/m2", 800, 1400, 100),
        "T_axis": Vary("70 °C", 60, 80, 5),
    },
    parts={
        "T_wall": Temperature("the wall temperature at that section", against="T_axis"),
        "T_bulk": Temperature("the bulk temperature there", against="T_axis"),
    },
    mistakes={
        "axis": Mistake(
            "This uses the thermocouple reading as the bulk temperature. The axis is the coldest "
            "place in the section, and the bulk is an average over all of it.",
            T_wall=r"<T_axis> + \frac{11}{48} * \frac{<flux> * <diameter>}{<k>}",
        ),
        "radius": Mistake(
            "The radius was used in place of the diameter in q″D/k.",
            diameter="<diameter>/2",
        ),
        "midway": Mistake(
            "This is midway between the axis and the wall. The bulk temperature is weighted by "
            "velocity; find it from the wall temperature and h.",
            T_bulk="(<T_wall> + <T_axis>)/2",
        ),
        "isothermal": _ISOTHERMAL,
        "cold-wall": Mistake(
            "This makes the wall colder than the axis. Heat flows into the oil, so the wall is "
            "the hottest place in the section.",
            T_wall="2 * <T_axis> - <T_wall>",
        ),
        "from-the-axis": Mistake(
            "q″/h was added to the temperature on the axis. It is the difference between the wall "
            "and the bulk, so subtract it from the wall temperature.",
            T_bulk="<T_axis> + <flux>/<h>",
        ),
    },
    hints=[
        r"Put $\eta = 0$ into the temperature profile to find how much colder than the wall the "
        "axis is.",
        r"$T_w - T_\mathrm{axis} = (3/8)\,q''D/k$, and $T_w - T_m = q''/h$.",
    ],
    meanings={"T_axis": "the temperature on the axis"},
)
def axis_thermocouple(g: Any, w: Working) -> Answers:
    w.step(
        "The wall temperature",
        r"On the axis $\eta = 0$, so the temperature profile gives $T_w - T_\mathrm{axis} = "
        r"(3/8)\,q''D/k$.",
    )
    T_wall = w.find("T_wall", r"<T_axis> + \frac{3}{8} * \frac{<flux> * <diameter>}{<k>}", "°C")
    w.step("The bulk temperature")
    w.find("Nu", _NU)
    w.find("h", H_FROM_NU, H)
    T_bulk = w.find("T_bulk", r"<T_wall> - \frac{<flux>}{<h>}", "°C")
    return {"T_wall": T_wall, "T_bulk": T_bulk}


@problem(
    "conductivity-from-a-tube",
    "Measuring a conductivity",
    "A liquid is in laminar flow through a tube of diameter <diameter> and length <length>. A "
    "heater supplies <q> uniformly over the wall. At the outlet, where the flow is fully "
    "developed, the wall is at <T_wall> and the mixed liquid that leaves the tube is at <T_out>.",
    sketch="rig-for-a-conductivity",
    given={
        "diameter": Vary("2 mm", 1.5, 3, 0.5),
        "length": Vary("0.8 m", 0.7, 1.2, 0.1),
        "q": Vary("15 W", 12, 18, 1),
        "T_wall": Vary("43 °C", 42, 45, 0.5),
        "T_out": "35 °C",
    },
    parts={
        "k": Number("the thermal conductivity of the liquid", "W/(m·K)"),
        "choice": Pick(
            "the test is repeated at a higher flow rate. The flow is still laminar, but the "
            "outlet is within the thermal entry length. What does the same calculation give?",
            {
                "a": "Too low a conductivity.",
                "b": "Too high a conductivity.",
                "c": "The true conductivity again.",
            },
        ),
    },
    mistakes={
        "a": "Within the entry length the thermal boundary layer is thin. Is the measured h above "
        "its fully developed value, or below?",
        "c": "The calculation takes Nu = 48/11, which holds only beyond the entry length.",
        "isothermal": _ISOTHERMAL,
        "wall-area": _OVER_THE_SECTION,
    },
    hints=[
        "The measurements give the heat flux and the difference $T_w - T_m$, and so $h$.",
        r"Solve $\mathrm{Nu} = hD/k$ for $k$. If the true Nu is above 48/11, is the calculated "
        "$k$ too high or too low?",
    ],
)
def conductivity_from_a_tube(g: Any, w: Working) -> Answers:
    w.step("The measured heat transfer coefficient")
    w.find("flux", r"\frac{<q>}{\pi * <diameter> * <length>}", "W/m²")
    w.find("h", r"\frac{<flux>}{<T_wall> - <T_out>}", H)
    w.step("The conductivity")
    w.find("Nu", _NU)
    k = w.find("k", r"\frac{<h> * <diameter>}{<Nu>}", "W/(m·K)")
    w.say(
        "Within the entry length the true Nu is above 48/11. The measured $h$ is then higher. The "
        "calculation still divides by 48/11, so it gives too high a conductivity."
    )
    return {"k": k, "choice": "b"}


@problem(
    "nusselt-six-error",
    "Find the error",
    "Air ($k$ = <k>) is in fully developed laminar flow in a tube of diameter <diameter> with a "
    r"uniform heat flux of <flux>. With $\eta = r/r_0$ and $\theta = (T_w - T)/(T_w - T_m)$, a "
    "student derives the Nusselt number like this:\n\n"
    r"1. At every radius, $\partial T/\partial x = dT_m/dx = 2q''/(\rho c_p u_m r_0)$."
    "\n"
    r"2. The energy equation becomes $\theta'' + \theta'/\eta = -2\,\mathrm{Nu}\,(1 - \eta^2)$."
    "\n"
    r"3. Its solution is $\theta = \mathrm{Nu}\,(3/8 - \eta^2/2 + \eta^4/8)$."
    "\n"
    r"4. The mean of $\theta$ is 1, so $2\int_0^1 \theta\,\eta\,d\eta = 1$ and $\mathrm{Nu} = 6$."
    "\n",
    given={
        "k": "0.028 W/m K",
        "diameter": Vary("10 mm", 6, 12, 1),
        "flux": Vary("250 W/m2", 150, 300, 10),
    },
    parts={
        "line": Pick(
            "which line is wrong?", {"a": "Line 1", "b": "Line 2", "c": "Line 3", "d": "Line 4"}
        ),
        "gap": Number("the true difference between the wall and bulk temperatures", "ΔK"),
    },
    mistakes={
        "a": "Line 1 is correct: with a uniform heat flux, fully developed flow warms at the same "
        "rate at every radius.",
        "b": "Line 2 is correct. It is the energy equation with the parabolic velocity in it.",
        "c": "Line 3 is correct: differentiate it and it satisfies line 2, and it is zero at the "
        "wall.",
        "six": Mistake("This uses the student's Nu = 6. Correct the derivation first.", Nu=6),
        "radius": Mistake(
            "The radius was used in place of the diameter. Nu is hD/k.",
            diameter="<diameter>/2",
        ),
        "isothermal": _ISOTHERMAL,
    },
    hints=[
        "What kind of average is the bulk temperature?",
        r"With the correct Nusselt number, $T_w - T_m$ is $q''D/(\mathrm{Nu}\,k)$.",
    ],
    meanings=_DIFFERENCE,
)
def nusselt_six_error(g: Any, w: Working) -> Answers:
    w.say(
        "Line 4 averages over the area, which gives the slow, hot fluid at the wall too "
        "much weight. The bulk temperature is weighted by velocity: "
        r"$2\int_0^1 (u/u_m)\,\theta\,\eta\,d\eta = 1$, which gives $\mathrm{Nu} = 48/11$."
    )
    w.find("Nu", _NU)
    w.find("h", H_FROM_NU, H)
    return {"line": "d", "gap": w.find("dT", r"\frac{<flux>}{<h>}", "ΔK")}


@problem(
    "air-sample-line",
    "A heated sample line",
    "Air at 1 atm is drawn to a gas analyser through a tube of diameter <diameter> and length "
    "<length>. It enters at <T_in> and <mass_flow>, and a heating tape supplies <q> uniformly "
    'over the wall. Look up the properties, with `hb.Fluid("air").at(...)` or in any table, and '
    "choose a Nusselt number that suits the flow.",
    given={
        "diameter": Vary("6 mm", 4, 6, 1),
        "length": Vary("0.5 m", 0.4, 0.7, 0.1),
        "T_in": Vary("20 °C", 10, 24, 2),
        "mass_flow": Vary("0.06 g/s", 0.05, 0.065, 0.005),
        "q": Vary("2.6 W", 2.4, 3, 0.1),
    },
    parts={
        "T_out": Temperature("the bulk temperature at the outlet", against="T_in"),
        "gap": Number(
            "the difference between the wall and bulk temperatures at the outlet", "ΔK", within=0.04
        ),
    },
    mistakes={
        "isothermal": _ISOTHERMAL,
        "plug": Mistake(
            "This uses Nu = 8, which is for plug flow. The air does not slip at the wall, so its "
            "velocity profile is parabolic.",
            Nu=8,
        ),
        "wall-area": _OVER_THE_SECTION,
        # The first way is a table that reads low, which keeps this clear of the sound answers.
        "inlet-properties": Mistake(
            "The conductivity was taken at the inlet temperature. The air at the outlet is much "
            "warmer, and its conductivity is higher.",
            k=["0.97 * <k_in>", "<k_in>"],
        ),
        "from-the-inlet": Mistake(
            "This is the wall temperature at the outlet minus the inlet temperature. The question "
            "asks for the difference from the bulk temperature at the outlet.",
            dT="<dT> + <T_out> - <T_in>",
        ),
    },
    hints=[
        "Do the energy balance first. Look up the other properties at the outlet temperature, "
        "because the conductivity of air rises with its temperature.",
        "Find Re and the entry length before you choose Nu. Then $T_w - T_m = q''/h$.",
    ],
    meanings={**_DIFFERENCE, "k_in": "the thermal conductivity at the inlet"},
)
def air_sample_line(g: Any, w: Working) -> Answers:
    w.step("The energy balance", "Between 10 and 80 °C the specific heat of air hardly changes.")
    w.state(cp=(1007.0, "J/(kg·K)"))
    T_out = w.find("T_out", r"<T_in> + \frac{<q>}{<mass_flow> * <cp>}", "°C")
    w.find("flux", r"\frac{<q>}{\pi * <diameter> * <length>}", "W/m²")
    w.step("The properties at the outlet, and the flow regime")
    w.let("k_in", looked_up("air", g.T_in, "k")[0], "W/(m·K)")  # read only by a mistake
    look_up(w, "air", T_out, "k", "mu", "Pr")
    w.find("Re", RE_FROM_MASS_FLOW)
    w.find("x_entry", "0.05 * <Re> * <Pr> * <diameter>", "m")
    w.step(
        "The heat transfer coefficient",
        "Re is below 2300, so the flow is laminar. The entry length is much shorter than the "
        "tube, so the flow is fully developed at the outlet.",
    )
    w.find("Nu", _NU)
    w.find("h", H_FROM_NU, H)
    gap = w.find("dT", r"\frac{<flux>}{<h>}", "ΔK")
    w.allow(k=looked_up("air", (g.T_in + T_out) / 2, "k")[0])  # at the mean bulk temperature
    # At the film temperature. A slip can make the difference large enough to leave the tables.
    w.allow(k=looked_up("air", T_out + min(gap, 100) / 2, "k")[0])
    return {"T_out": T_out, "gap": gap}


def _air_sample_line_with_nusselt(g: Any, w: Working) -> Answers:
    return air_sample_line.solve(g, w) | {"Nu": w.steps["Nu"].value}


# The temperature difference alone cannot tell Hausen's mean Nu from another table's conductivity.
air_sample_line_2 = ask.with_questions(
    replace(
        air_sample_line,
        revision=2,
        given={**air_sample_line.given, "diameter": Vary("6 mm", 6, 8, 1)},
        parts={
            "T_out": air_sample_line.parts["T_out"],
            "Nu": Number("the Nusselt number at the outlet", ""),
            "gap": air_sample_line.parts["gap"],
        },
        mistakes={
            **air_sample_line.mistakes,
            "turbulent": Mistake(
                "This uses the Dittus-Boelter correlation, which is for turbulent flow. Compare Re "
                "with 2300.",
                Nu=DITTUS_BOELTER_HEATING,
            ),
        },
        solve=_air_sample_line_with_nusselt,
    ),
    method=(ask.LAMINAR_FLUX_AT_THE_OUTLET, "c"),
)


@problem(
    "largest-flux",
    "The largest heat flux allowed",
    r"Water ($c_p$ = <cp>, $k$ = <k>, $\mu$ = <mu>) enters a uniformly heated tube of diameter "
    "<diameter> and length <length> at <T_in> and <mass_flow>. To limit scale deposits, no "
    "part of the wall may be hotter than <T_wall>.",
    given={
        "cp": "4180 J/kg K",
        "k": "0.64 W/m K",
        "mu": "0.56 mPa s",
        "diameter": "4 mm",
        "length": Vary("1.2 m", 1.0, 1.6, 0.2),
        "T_in": Vary("15 °C", 10, 20, 1),
        "mass_flow": Vary("1 g/s", 0.8, 1.4, 0.1),
        "T_wall": "60 °C",
    },
    parts={
        "flux": Number("the largest heat flux allowed", "W/m²"),
        "T_out": Temperature("the outlet bulk temperature at that heat flux", against="T_in"),
    },
    mistakes={
        "no-gap": Mistake(
            "This lets the water itself reach the limit. The wall is hotter than the water.",
            flux=r"\frac{<mass_flow> * <cp> * (<T_wall> - <T_in>)}{\pi * <diameter> * <length>}",
        ),
        "inlet": Mistake(
            "This applies the limit with the water at its inlet temperature. The wall is hottest "
            "at the outlet.",
            flux="<h> * (<T_wall> - <T_in>)",
        ),
        "mean": Mistake(
            "This applies the limit at the mean bulk temperature, halfway along. The wall "
            "temperature continues to rise up to the outlet.",
            flux=r"\frac{<T_wall> - <T_in>}"
            r"{\pi * <diameter> * <length>/(2 * <mass_flow> * <cp>) + 1/<h>}",
        ),
    },
    hints=[
        "Where is the wall hottest? Check that the flow there is laminar and fully developed.",
        r"At the outlet $T_w - T_\mathrm{in}$ is the rise of the bulk temperature plus $T_w - "
        "T_m$. Both are proportional to $q''$.",
    ],
)
def largest_flux(g: Any, w: Working) -> Answers:
    w.step("The flow regime")
    w.find("Re", RE_FROM_MASS_FLOW)
    w.find("Pr", PRANDTL)
    w.find("x_entry", "0.05 * <Re> * <Pr> * <diameter>", "m")
    w.step(
        "The heat transfer coefficient",
        "Re is below 2300, so the flow is laminar. The entry length is shorter than the tube, so "
        "the flow is fully developed at the outlet.",
    )
    w.find("Nu", _NU)
    w.find("h", H_FROM_NU, H)
    w.step(
        "The limit",
        r"The wall is hottest at the outlet, where $T_w = T_\mathrm{in} + q''\pi DL/(\dot m c_p) "
        "+ q''/h$.",
    )
    limit = r"\frac{<T_wall> - <T_in>}{\pi * <diameter> * <length>/(<mass_flow> * <cp>) + 1/<h>}"
    flux = w.find("flux", limit, "W/m²")
    balance = r"<T_in> + \frac{<flux> * \pi * <diameter> * <length>}{<mass_flow> * <cp>}"
    return {"flux": flux, "T_out": w.find("T_out", balance, "°C")}


@problem(
    "heated-plates",
    "The same method between two plates",
    "A coolant ($k$ = <k>) is in fully developed laminar flow between two wide plates, $H$ = "
    "<height> apart, which supply the same uniform heat flux. With $y$ measured from the "
    r"mid-plane and $\eta = 2y/H$, the velocity is $u = 1.5\,u_m(1 - \eta^2)$ and the energy "
    r"equation is $u\,\partial T/\partial x = \alpha\,\partial^2 T/\partial y^2$. Derive the "
    "temperature profile as for a round tube, and then use the definition of the bulk "
    r"(mixing-cup) temperature. For this channel the convention is $\mathrm{Nu} = hD_h/k$, with "
    "the hydraulic diameter $D_h = 2H$.",
    sketch="plates-with-equal-fluxes",
    given={"k": Vary("0.4 W/m K", 0.36, 0.6, 0.02), "height": Vary("2 mm", 1, 3, 0.2)},
    parts={
        "Nu": Number("the Nusselt number", "", within=0.01),
        "h": Number("the heat transfer coefficient", H),
    },
    mistakes={
        "tube": Mistake(
            "This is the value for a round tube. Parallel plates have a different Nusselt number.",
            Nu=_NU,
        ),
        "area": Mistake(
            "θ was averaged over the area. The bulk temperature is an average weighted by the "
            "velocity.",
            Nu=10,
        ),
        "spacing": Mistake(
            "This Nusselt number is based on the spacing H. Base it on 2H.",
            Nu="<Nu>/2",
            h="<Nu> * <k>/<height>",
        ),
        "gap-for-h": Mistake(
            "h was found from the spacing H. This Nu is based on 2H.",
            h="<Nu> * <k>/<height>",
        ),
        "plug": Mistake(
            "This is the result for plug flow. Use the parabolic velocity profile, both in the "
            "energy equation and in the bulk temperature.",
            Nu=12,
        ),
        "isothermal": Mistake(
            "This is the value for plates at a uniform temperature. Here the heat flux is uniform.",
            Nu=7.541,
        ),
        "one-plate": Mistake(
            "This is the value for one heated plate and one insulated plate. Here both plates are "
            "heated.",
            Nu=5.385,
        ),
    },
    hints=[
        r"Both plates heat the stream, so $dT_m/dx = 2q''/(\rho c_p u_m H)$.",
        r"The energy equation becomes $\theta'' = -(3/8)\,\mathrm{Nu}\,(1 - \eta^2)$, with "
        r"$\theta'(0) = 0$ and $\theta(1) = 0$.",
        r"The section is flat, so the definition of the bulk temperature gives $\int_0^1 "
        r"(u/u_m)\,\theta\,d\eta = 1$.",
    ],
    meanings={"height": "the spacing H of the plates"},
)
def heated_plates(g: Any, w: Working) -> Answers:
    w.step(
        "The temperature gradient along the channel",
        r"Each metre of width carries a mass flow rate $\rho u_m H$ and is heated from both "
        r"sides, so $\partial T/\partial x = dT_m/dx = 2q''/(\rho c_p u_m H)$.",
    )
    w.step(
        "The temperature profile",
        r"With $T = T_w - (T_w - T_m)\,\theta$ and $q'' = h\,(T_w - T_m)$ the energy equation is "
        r"$\theta'' = -(3hH/4k)(1 - \eta^2) = -(3/8)\,\mathrm{Nu}\,(1 - \eta^2)$. Integrating "
        r"twice, with $\theta'(0) = 0$ and $\theta(1) = 0$, gives "
        r"$\theta = \mathrm{Nu}\,(5 - 6\eta^2 + \eta^4)/32$.",
    )
    w.step(
        "The bulk temperature",
        r"$1 = \int_0^1 1.5\,(1 - \eta^2)\,\theta\,d\eta "
        r"= (3/64)\,\mathrm{Nu}\,(5 - 11/3 + 7/5 - 1/7) = (17/140)\,\mathrm{Nu}$, so "
        r"$\mathrm{Nu} = 140/17$.",
    )
    Nu = w.find("Nu", r"\frac{140}{17}")
    return {"Nu": Nu, "h": w.find("h", r"\frac{<Nu> * <k>}{2 * <height>}", H)}
