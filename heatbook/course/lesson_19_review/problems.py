"""Mixed problems, whose statements name no lesson, correlation or property."""

from dataclasses import replace
from typing import Any

from heatbook import correlations
from heatbook.course import method_questions as ask
from heatbook.course.common import DITTUS_BOELTER_HEATING, GRAVITY, RE_FROM_MASS_FLOW, H
from heatbook.course.lesson_19_review.in_air import (
    lorry_roof,
    lorry_roof_2,
    painted_wall_panel,
    painted_wall_panel_2,
    steam_tube_in_a_duct,
    steam_tube_in_a_duct_2,
)
from heatbook.course.lesson_19_review.steps import (
    CYLINDER_MISTAKES,
    NATURAL,
    accept,
    across_a_cylinder,
    air_at,
    air_rayleigh,
    turbulent_in_a_duct,
)
from heatbook.exercises import Answers, Mistake, Number, Pick, Temperature, Vary, Working, problem

# These are posed before those below.
__all__ = [
    "lorry_roof",
    "lorry_roof_2",
    "painted_wall_panel",
    "painted_wall_panel_2",
    "steam_tube_in_a_duct",
    "steam_tube_in_a_duct_2",
]

_INLET = (
    "This uses the temperature difference at the inlet for the whole length. The difference "
    "decreases as the fluid warms."
)
_LAMINAR = "This Nu is for laminar flow. Calculate Re, and compare it with 2300."


@problem(
    "wire-wound-sample-tube",
    "A tube wound with wire",
    "Water enters a tube of inside diameter <diameter> and length <length> at <mass_flow> "
    "and <T_in>. An electric heating wire is wound evenly along the tube, under thick "
    "insulation. Its power is <q>.",
    sketch="wire-wound-under-insulation",
    given={
        "diameter": "4 mm",
        "length": Vary("1.2 m", 1, 1.3, 0.1),
        "mass_flow": "1.5 g/s",
        "T_in": "20 °C",
        "q": Vary("190 W", 180, 200, 5),
    },
    parts={
        "T_out": Temperature("the outlet temperature of the water", against="T_in"),
        "T_wall": Temperature("the highest temperature of the wall", against="T_in", within=0.025),
    },
    mistakes={
        "isothermal": Mistake(
            "This Nu is for a constant wall temperature. An evenly wound wire gives a constant "
            "heat flux.",
            Nu=3.66,
        ),
        "halfway": Mistake(
            "This is the wall temperature halfway along the tube. The wall is hottest at the "
            "outlet, where the water is hottest.",
            T_wall="(<T_in> + <T_out>)/2 + <flux>/<h>",
        ),
        "turbulent": Mistake(
            "This is for turbulent flow. Compare Re with 2300.",
            Nu=DITTUS_BOELTER_HEATING,
        ),
        "inlet": Mistake(
            "This adds the temperature difference between the wall and the water to the inlet "
            "temperature. The wall is hottest at the outlet.",
            T_wall="<T_in> + <flux>/<h>",
        ),
        "no-film": Mistake(
            "This takes the wall to be at the temperature of the water. The wall must be hotter, "
            "by the heat flux divided by h.",
            T_wall="<T_out>",
        ),
    },
    hints=[
        "The outlet temperature needs only an energy balance. Where is the wall hottest?",
        "Find Re, and compare the thermal entry length with the length of the tube. You need the "
        "local $h$.",
    ],
)
def wire_wound_sample_tube(g: Any, w: Working) -> Answers:
    w.step("The energy balance")
    w.state(cp=(4180, "J/(kg·K)"))
    T_out = w.find("T_out", r"<T_in> + \frac{<q>}{<mass_flow> * <cp>}", "°C")
    w.step("The flow at the outlet", "The wall is hottest there. The water is near 50 °C.")
    w.state(mu=(5.47e-4, "Pa·s"), k=(0.641, "W/(m·K)"), Pr=(3.57, ""))
    w.allow(k=0.622)  # at the mean bulk temperature
    w.find("Re", RE_FROM_MASS_FLOW)
    w.find("x_entry", "0.05 * <Re> * <Pr> * <diameter>", "m")
    w.step("The wall", "The flow is laminar and fully developed, with a constant heat flux.")
    w.state(Nu=(48 / 11, ""))
    w.find("h", "<Nu> * <k>/<diameter>", H)
    w.find("flux", r"\frac{<q>}{\pi * <diameter> * <length>}", "W/m²")
    return {"T_out": T_out, "T_wall": w.find("T_wall", "<T_out> + <flux>/<h>", "°C")}


wire_wound_sample_tube_2 = ask.with_questions(
    replace(wire_wound_sample_tube, revision=2),
    method=(ask.LAMINAR_FLUX_AT_THE_OUTLET, "d"),
    properties=(ask.OUTLET_PROPERTIES, "g"),
)


@problem(
    "rinse-water-recovery",
    "Heat from waste water",
    "Waste water enters a double-pipe heat exchanger at <mass_flow_hot> and <T_hot_in>. "
    "Fresh water enters at the other end at <mass_flow_cold> and <T_cold_in>. The area is "
    "<area>, and the manufacturer gives $U$ = <U>.",
    given={
        "mass_flow_hot": Vary("0.3 kg/s", 0.26, 0.32, 0.02),
        "T_hot_in": Vary("70 °C", 60, 80, 5),
        "mass_flow_cold": Vary("0.5 kg/s", 0.45, 0.55, 0.05),
        "T_cold_in": "15 °C",
        "area": Vary("2 m2", 1.8, 2.4, 0.2),
        "U": "1200 W/m2K",
    },
    parts={
        "q": Number("the heat rate", "kW"),
        "T_cold_out": Temperature("the outlet temperature of the fresh water", against="T_cold_in"),
    },
    mistakes={
        "parallel": Mistake(
            "This is for parallel flow. These streams enter at opposite ends.",
            effectiveness=r"\frac{1 - \exp(-<NTU> * (1 + <C_r>))}{1 + <C_r>}",
        ),
        "inlets": Mistake(
            "This uses the difference between the two inlet temperatures for the whole area. The "
            "mean difference is smaller.",
            effectiveness="<NTU>",
        ),
        "larger": Mistake(
            "This multiplies the effectiveness by the larger heat capacity rate. Use the "
            "smaller one.",
            q="<q>/<C_r>",
        ),
        "no-ratio": Mistake(
            "This uses 1 - exp(-NTU), which is valid only if one stream stays at a constant "
            "temperature.",
            effectiveness=r"1 - \exp(-<NTU>)",
        ),
        "larger-in-ntu": Mistake(
            "This calculates NTU with the larger heat capacity rate. Use the smaller one.",
            NTU="<U> * <area>/<C_max>",
        ),
        "balanced": Mistake(
            "This effectiveness is for two equal heat capacity rates. These two flow rates differ.",
            effectiveness="<NTU>/(1 + <NTU>)",
        ),
        "maximum": Mistake(
            "This is the maximum possible heat rate. Multiply it by the effectiveness.",
            effectiveness=1,
        ),
        "wrong-stream": Mistake(
            "This divides q by the heat capacity rate of the waste water. Use that of the fresh "
            "water.",
            T_cold_out="<T_cold_in> + <q>/<C_min>",
        ),
    },
    hints=[
        "Neither outlet temperature is known. Which method needs no iteration?",
        "Find both heat capacity rates, then NTU and the effectiveness in counter-flow.",
    ],
)
def rinse_water_recovery(g: Any, w: Working) -> Answers:
    w.step(
        "The heat capacity rates",
        "The waste water has the smaller flow rate, and so the smaller heat capacity rate.",
    )
    w.state(cp=(4180, "J/(kg·K)"))
    w.find("C_min", "<mass_flow_hot> * <cp>", "W/K")
    w.find("C_max", "<mass_flow_cold> * <cp>", "W/K")
    w.find("C_r", "<C_min>/<C_max>")
    w.step("The effectiveness in counter-flow")
    w.find("NTU", "<U> * <area>/<C_min>")
    decay = r"\exp(-<NTU> * (1 - <C_r>))"
    w.find("effectiveness", rf"\frac{{1 - {decay}}}{{1 - <C_r> * {decay}}}", chart=0.025)
    q = w.find("q", "<effectiveness> * <C_min> * (<T_hot_in> - <T_cold_in>)", "kW")
    return {"q": q, "T_cold_out": w.find("T_cold_out", "<T_cold_in> + <q>/<C_max>", "°C")}


@problem(
    "copper-floor-of-a-still",
    "The bottom of a boiling vessel",
    "Water boils at 1 atm and <T_sat> on the flat, polished copper bottom of a vessel, of "
    "diameter <diameter>. An electric heater supplies <q> through the bottom.",
    given={
        "T_sat": "100 °C",
        "diameter": Vary("150 mm", 140, 180, 10),
        "q": Vary("6 kW", 4, 8, 0.5),
    },
    parts={
        "T_wall": Temperature(
            "the temperature of the copper surface", against="T_sat", within=0.06
        ),
        "q_peak": Number(
            "the power at which the surface reaches the critical (peak) heat flux",
            "kW",
            within=0.04,
        ),
        "choice": Pick(
            "what would happen just above that power?",
            {
                "a": "The surface would become a few kelvin hotter.",
                "b": "The surface would become many hundreds of kelvin hotter.",
                "c": "The surface would cool, because the bubbles mix the water more.",
                "d": "The water would rise above its boiling point.",
            },
        ),
    },
    mistakes={
        "a": "That is true below the critical heat flux. Above it, nucleate boiling cannot "
        "remove the heat.",
        "c": "Above the critical heat flux, a vapour film separates the liquid from the surface, "
        "so h falls sharply.",
        "d": "The pressure fixes the temperature of the boiling water. Only the surface "
        "temperature can change.",
        "exponent": Mistake(
            "This uses the exponent 1.7 of Pr, which is for other liquids. For water it is 1.",
            n=1.7,
        ),
        "surface": Mistake(
            "This uses the surface-fluid constant of another surface. Use the one for water on "
            "polished copper.",
            C_sf=[0.0068, 0.006],
        ),
    },
    hints=[
        "Find the heat flux. In which regime of the boiling curve is it?",
        "Use Rohsenow's correlation and the formula for the critical heat flux. "
        '`hb.Fluid("water").saturation()` has the properties.',
    ],
    meanings={
        "C": "the constant C of the critical heat flux",
        "flux_peak": "the critical heat flux",
        "q_peak": "the power at the critical heat flux",
        "n": "the exponent n of Pr",
        "dT": "the excess temperature ΔT",
        "length_c": "the capillary length",
        "rho": "the density of the liquid",
    },
)
def copper_floor_of_a_still(g: Any, w: Working) -> Answers:
    w.step("Saturated water at 1 atm")
    w.state(rho=(958.4, "kg/m³"), rho_v=(0.598, "kg/m³"), latent_heat=(2257e3, "J/kg"))
    w.state(mu=(2.82e-4, "Pa·s"), cp=(4216, "J/(kg·K)"), Pr=(1.75, ""), sigma=(0.0589, "N/m"))
    w.let("g", GRAVITY, "m/s²")
    w.step(
        "The critical heat flux",
        "The constant is 0.149 for a large plate. Zuber's 0.131 is accepted too.",
    )
    w.find("area", r"\pi * <diameter>^2/4", "m²")
    w.state(C=(0.149, ""))
    accept(w, "C", 0.131)
    root = "(<sigma> * <g> * <rho_v>^2 * (<rho> - <rho_v>))^{1/4}"
    w.find("flux_peak", f"<C> * <latent_heat> * {root}", "W/m²")
    peak = w.find("q_peak", "<flux_peak> * <area>", "kW")
    w.step(
        "Nucleate boiling",
        "The heat flux is below the critical value, so Rohsenow's correlation applies.",
    )
    w.state(C_sf=(0.0128, ""), n=(1, ""))
    w.find("flux", "<q>/<area>", "W/m²")
    w.find("length_c", r"\sqrt{\frac{<sigma>}{<g> * (<rho> - <rho_v>)}}", "m")
    w.find(
        "dT",
        r"\frac{<C_sf> * <latent_heat> * <Pr>^{<n>}}{<cp>} * "
        r"\left(\frac{<flux> * <length_c>}{<mu> * <latent_heat>}\right)^{1/3}",
        "ΔK",
    )
    T_wall = w.find("T_wall", "<T_sat> + <dT>", "°C")
    w.say(
        "Above the critical heat flux, a vapour film covers the surface. The heater keeps the "
        "heat flux constant, so the copper becomes hotter until it melts or until radiation "
        "removes the heat. A real design stays well below the critical heat flux."
    )
    return {"T_wall": T_wall, "q_peak": peak, "choice": "b"}


@problem(
    "foil-lined-panel-turned-over",
    "An air layer heated from below or from above",
    "A sealed, horizontal panel of area <area> holds a layer of air <thickness> thick "
    "between two sheets of shiny metal foil. One sheet is at <T_hot> and the other at "
    "<T_cold>. Neglect radiation.",
    sketch="layer-in-both-positions",
    given={
        "area": Vary("1.5 m2", 1, 2.5, 0.5),
        "thickness": Vary("30 mm", 24, 40, 2),
        "T_hot": "40 °C",
        "T_cold": "20 °C",
    },
    parts={
        "q_up": Number("the heat rate with the warm sheet at the bottom", "W", within=0.05),
        "q_down": Number("the heat rate with the warm sheet on top", "W", within=0.04),
    },
    mistakes={
        "still": Mistake(
            "This is conduction alone. Compare Ra with the critical value at which natural "
            "convection starts.",
            Nu=1,
        ),
        "stirred": Mistake(
            "This includes natural convection with the warm sheet on top. The lighter air is "
            "then already at the top, so the air does not move.",
            q_down="<q_up>",
        ),
        "swapped": Mistake(
            "The two cases are exchanged. The air circulates when the warm sheet is at the bottom.",
            q_up="<q_conduction>",
            q_down="<Nu> * <q_conduction>",
        ),
        "open-plate": Mistake(
            "This uses a correlation for a single hot plate that faces up into open air. The air "
            "here is enclosed between two sheets.",
            Nu=["0.54 * <Ra>^{1/4}", "0.15 * <Ra>^{1/3}"],
        ),
        "open-plate-down": Mistake(
            "This uses a correlation for a single hot plate that faces down into open air. An "
            "enclosed layer that is heated from above only conducts.",
            q_down="0.27 * <Ra>^{1/4} * <q_conduction>",
        ),
        "high-rayleigh": Mistake(
            "This uses Globe and Dropkin's correlation, which is valid only at a higher Ra than "
            "this.",
            Nu="0.069 * <Ra>^{1/3} * <Pr>^{0.074}",
        ),
    },
    hints=[
        "In which position is the lighter air underneath?",
        "Calculate Ra from the thickness of the layer and the temperature difference between the "
        "sheets.",
    ],
    meanings={
        "q_conduction": "the heat rate by conduction alone",
        "q_up": "the heat rate with the warm sheet at the bottom",
        "q_down": "the heat rate with the warm sheet on top",
    },
)
def foil_lined_panel_turned_over(g: Any, w: Working) -> Answers:
    w.step(
        "Conduction",
        "With the warm sheet on top the air does not move. Its mean temperature is 30 °C.",
    )
    Pr = air_at(w, 30)
    w.find("q_conduction", "<k> * <area> * (<T_hot> - <T_cold>)/<thickness>", "W")
    w.step(
        "Heated from below",
        "Ra is far above 1708, so the air circulates. This is Hollands's correlation for air, "
        "and Jakob's power laws are accepted too.",
    )
    w.let("g", GRAVITY, "m/s²")
    w.find("beta", "1/((<T_hot> + <T_cold>)/2 + 273.15)", "1/K")
    Ra = w.find("Ra", r"\frac{<g> * <beta> * (<T_hot> - <T_cold>) * <thickness>^3 * <Pr>}{<nu>^2}")
    w.find("Nu", "1 + 1.44 * (1 - 1708/<Ra>) + ((<Ra>/5830)^{1/3} - 1)")
    older = 0.195 * Ra**0.25  # Jakob's own constant, which some books keep
    accept(w, "Nu", correlations.hollands.unchecked(Ra, Pr), older)
    return {
        "q_up": w.find("q_up", "<Nu> * <q_conduction>", "W"),
        "q_down": w.find("q_down", "<q_conduction>", "W"),
    }


foil_lined_panel_turned_over_2 = ask.with_questions(
    replace(foil_lined_panel_turned_over, revision=2),
    Ra=Number("the Rayleigh number with the warm sheet at the bottom", "", within=0.1),
    method=(ask.LAYER_HEATED_FROM_BELOW, "b"),
)


@problem(
    "copper-ball-before-a-fan",
    "Cooling a copper ball",
    "A polished copper ball of diameter <diameter> is at <T_start>. It hangs on a thread in air "
    "at <T_ambient> that moves at <velocity>.",
    given={
        "diameter": Vary("15 mm", 12, 20, 1),
        "T_start": Vary("90 °C", 80, 100, 5),
        "T_ambient": "20 °C",
        "velocity": Vary("8 m/s", 6, 10, 1),
        "T_end": "40 °C",
    },
    parts={"t": Number("the time that it takes to reach 40 °C", "s", within=0.05)},
    mistakes={
        "steady-rate": Mistake(
            "This uses the initial cooling rate for the whole time. The rate decreases with the "
            "temperature difference.",
            t="<tau> * (<T_start> - <T_end>)/(<T_start> - <T_ambient>)",
        ),
        "rod": Mistake(
            "This uses V/A = D/4, which is for a long cylinder. A sphere has D/6.",
            length_c="<diameter>/4",
        ),
        "radius": Mistake(
            "This uses the radius for V/A. For a sphere, V/A is D/6.", length_c="<diameter>/2"
        ),
        "celsius": Mistake(
            "The logarithm contains the temperatures themselves. It needs their differences from "
            "the air temperature.",
            t=r"<tau> * \ln(<T_start>/<T_end>)",
        ),
        "diameter": Mistake(
            "This uses the diameter for V/A. For a sphere, V/A is D/6.", length_c="<diameter>"
        ),
        "still-air": Mistake(
            "Nu = 2 is for conduction into air that does not move. This air moves, so the "
            "convection is forced.",
            Nu=2,
        ),
        "natural": Mistake(
            NATURAL, Nu=f"2 + 0.454 * {air_rayleigh('<diameter>', '<T_start>')}^{{1/4}}"
        ),
        "metal-conductivity": Mistake(
            "This uses the conductivity of the copper to find h from Nu. Nu contains the "
            "conductivity of the air.",
            h="<Nu> * 401/<diameter>",
        ),
    },
    hints=[
        "First find $h$ for forced convection over a sphere. Then use the Biot number to check "
        "that the lumped capacitance method applies.",
        r"The difference between the ball and the air temperatures decays as $e^{-t/\tau}$, with "
        r"$\tau = \rho c\,(V/A)/h$.",
    ],
    meanings={
        "T_start": "the initial temperature",
        "T_end": "the final temperature",
        "length_c": "the characteristic length V/A",
        "rho": "the density of copper",
        "c": "the specific heat of copper",
    },
)
def copper_ball_before_a_fan(g: Any, w: Working) -> Answers:
    w.step(
        "Forced convection over a sphere",
        "Whitaker's correlation uses the properties of air at 20 °C, and the viscosity at the "
        "mean surface temperature of about 65 °C. The viscosity ratio is just below the range of "
        "the correlation, as it is for any hot sphere in a gas.",
    )
    Pr = air_at(w, 20)
    w.state(mu_ratio=(0.896, ""))
    Re = w.find("Re", "<velocity> * <diameter>/<nu>")
    w.find("Nu", "2 + (0.4 * <Re>^{0.5} + 0.06 * <Re>^{2/3}) * <Pr>^{0.4} * <mu_ratio>^{1/4}")
    ranz_marshall = 2 + 0.6 * Re**0.5 * Pr ** (1 / 3)
    accept(w, "Nu", correlations.whitaker_sphere.unchecked(Re, Pr), ranz_marshall)
    w.find("h", "<Nu> * <k>/<diameter>", H)
    w.step(
        "The ball", "Its Biot number is far below 0.1, so the lumped capacitance method applies."
    )
    w.state(rho=(8933, "kg/m³"), c=(385, "J/(kg·K)"), k_solid=(401, "W/(m·K)"))
    w.find("length_c", "<diameter>/6", "m")
    w.find("Bi", "<h> * <length_c>/<k_solid>")
    w.find("tau", "<rho> * <c> * <length_c>/<h>", "s")
    decay = r"\ln\left(\frac{<T_start> - <T_ambient>}{<T_end> - <T_ambient>}\right)"
    return {"t": w.find("t", f"<tau> * {decay}", "s")}


copper_ball_before_a_fan_2 = ask.with_questions(
    replace(copper_ball_before_a_fan, revision=2),
    method=(ask.SPHERE, "c"),
    properties=(ask.SPHERE_PROPERTIES, "f"),
)


@problem(
    "warm-duct-error",
    "Find the error",
    "Air enters a smooth duct, <width> by <height> and <length> long, at <mass_flow> and "
    "<T_in>. The walls are at <T_wall>. A student finds the heat rate like this:\n"
    "\n"
    "1. The characteristic length in Re and Nu is four times the cross-sectional area "
    "divided by the perimeter.\n"
    "2. The flow is turbulent, so a correlation for a round tube gives $h$.\n"
    "3. The area $A$ is the perimeter times the length.\n"
    "4. The heat rate is $q = hA\\,(T_w - T_\\mathrm{in})$.\n",
    sketch="air-along-a-rectangular-duct",
    given={
        "width": "100 mm",
        "height": "50 mm",
        "length": Vary("6 m", 5.5, 7, 0.5),
        "mass_flow": Vary("0.05 kg/s", 0.04, 0.06, 0.005),
        "T_in": "20 °C",
        "T_wall": "80 °C",
    },
    parts={
        "line": Pick(
            "which line is wrong?", {"a": "Line 1", "b": "Line 2", "c": "Line 3", "d": "Line 4"}
        ),
        "q": Number("the correct heat rate", "W", within=0.04),
    },
    mistakes={
        "a": "Line 1 is correct: it gives the hydraulic diameter.",
        "b": "Line 2 is correct: in turbulent flow the shape of the cross-section has little "
        "effect.",
        "c": "Line 3 is correct: all four walls are heated.",
        "inlet": Mistake(_INLET, effectiveness="<NTU>"),
        "laminar": Mistake(_LAMINAR, Nu=[3.39, 3.66, 4.12]),
        "maximum": Mistake(
            "This assumes that the air leaves at the wall temperature. The duct is too short for "
            "that.",
            effectiveness=1,
        ),
    },
    hints=[
        "What outlet temperature would the student's heat rate give?",
        "The air approaches the wall temperature exponentially. Its mean bulk temperature is "
        "near 40 °C.",
    ],
)
def warm_duct_error(g: Any, w: Working) -> Answers:
    w.step("The coefficient", "We guess a mean bulk temperature of 40 °C.")
    w.state(mu=(1.917e-5, "Pa·s"), k=(0.02735, "W/(m·K)"), Pr=(0.705, ""), cp=(1007, "J/(kg·K)"))
    w.find("perimeter", "2 * (<width> + <height>)", "m")
    D = w.find("diameter_hydraulic", "4 * <width> * <height>/<perimeter>", "m")
    Re = w.find("Re", r"\frac{<mass_flow> * <diameter_hydraulic>}{<width> * <height> * <mu>}")
    turbulent_in_a_duct(w, Re, 0.705, g.length / D, mu_ratio=1)
    w.find("h", "<Nu> * <k>/<diameter_hydraulic>", H)
    w.step(
        "The error",
        "Line 4 is wrong. The air warms along the duct, so the inlet temperature "
        "difference applies only at the inlet.",
    )
    w.find("area", "<perimeter> * <length>", "m²")
    w.find("NTU", r"\frac{<h> * <area>}{<mass_flow> * <cp>}")
    w.find("effectiveness", r"1 - \exp(-<NTU>)")
    q = w.find("q", "<effectiveness> * <mass_flow> * <cp> * (<T_wall> - <T_in>)", "W")
    return {"line": "d", "q": q}


def _duct_with_its_steps(g: Any, w: Working) -> Answers:
    answers = warm_duct_error.solve(g, w)
    return {
        "line": answers["line"],
        "Re": w.steps["Re"].value,
        "area": w.steps["area"].value,
        "q": answers["q"],
    }


# The heat rate alone changes too little to show a wrong length or area.
warm_duct_error_2 = ask.with_questions(
    replace(
        warm_duct_error,
        revision=2,
        parts={
            "line": warm_duct_error.parts["line"],
            "Re": Number("the Reynolds number", "", within=0.07),
            "area": Number("the heat transfer area", "m²"),
            "q": warm_duct_error.parts["q"],
        },
        mistakes={
            **warm_duct_error.mistakes,
            "round-area": Mistake(
                "This uses π times the hydraulic diameter as the perimeter. Use the true perimeter "
                "of the rectangle.",
                area=r"\pi * <diameter_hydraulic> * <length>",
            ),
            "round-section": Mistake(
                "This uses the flow area of a round tube in Re. Find the velocity from the true "
                "cross-sectional area of the rectangle.",
                Re=r"4 * <mass_flow>/(\pi * <diameter_hydraulic> * <mu>)",
            ),
        },
        solve=_duct_with_its_steps,
    ),
    method=(ask.HEATED_IN_A_TUBE, "f"),
    properties=(ask.MEAN_PROPERTIES, "l"),
)


@problem(
    "wet-sheet-in-a-draught",
    "A wet sheet",
    "A thin, flat sheet lies parallel to a smooth stream of air at <velocity>. It measures "
    "<length> along the flow and <width> across it, and one face is wet. The sheet and the "
    "air are both kept at 25 °C, and the relative humidity of the air, as a fraction, is "
    "<phi>.",
    given={
        "length": Vary("0.5 m", 0.4, 0.8, 0.1),
        "width": Vary("0.3 m", 0.2, 0.35, 0.05),
        "velocity": Vary("3 m/s", 2, 4, 0.5),
        "phi": Vary("0.35", 0.25, 0.4, 0.05),
    },
    parts={"mass_flow": Number("the rate of evaporation", "g/h", within=0.05)},
    mistakes={
        "dry-air": Mistake("This is for dry air. The stream already holds some vapour.", phi=0),
        "local": Mistake(
            "This uses the local coefficient at the trailing edge. The average coefficient is "
            "twice as large.",
            Sh="<Sh>/2",
        ),
        "two-faces": Mistake(
            "This counts both faces. Only one face is wet.", mass_flow="2 * <mass_flow>"
        ),
        "turbulent": Mistake(
            "This is for a turbulent boundary layer. Compare Re with its critical value for "
            "transition.",
            Sh="0.037 * <Re>^{0.8} * <Sc>^{1/3}",
        ),
        "humidity": Mistake(
            "This uses the vapour density of the air stream. Evaporation is driven by the "
            "difference between the vapour densities at the surface and in the stream.",
            phi="1 - <phi>",
        ),
        "liquid-density": Mistake(
            "This uses the density of liquid water. Use the density of the saturated vapour.",
            rho_sat=997,
        ),
    },
    hints=[
        "Use the analogy between heat and mass transfer. Which correlation would give $h$?",
        "Replace Nu by Sh and Pr by Sc. The air at the surface is saturated.",
    ],
    meanings={
        "phi": "the relative humidity φ",
        "rho_sat": "the density of saturated water vapour",
        "mass_flow": "the rate of evaporation",
    },
)
def wet_sheet_in_a_draught(g: Any, w: Working) -> Answers:
    w.step("Air and water vapour at 25 °C", "A diffusivity 4% higher is accepted too.")
    w.state(nu=(15.58e-6, "m²/s"), diffusivity=(2.5e-5, "m²/s"), rho_sat=(0.02307, "kg/m³"))
    w.allow(diffusivity=2.6e-5)
    w.step("Laminar flow over a flat plate, by the heat and mass transfer analogy")
    w.find("Re", "<velocity> * <length>/<nu>")
    w.find("Sc", "<nu>/<diffusivity>")
    w.find("Sh", "0.664 * <Re>^{1/2} * <Sc>^{1/3}")
    w.find("h_mass", "<Sh> * <diffusivity>/<length>", "m/s")
    rate = "<h_mass> * <length> * <width> * <rho_sat> * (1 - <phi>)"
    return {"mass_flow": w.find("mass_flow", rate, "g/h")}


wet_sheet_in_a_draught_2 = ask.with_questions(
    replace(wet_sheet_in_a_draught, revision=2),
    Re=Number("the Reynolds number of the sheet", "", within=0.04),
    method=(ask.WET_PLATE, "b"),
    analogy=(ask.SCHMIDT, "e"),
)


@problem(
    "aluminium-pin-in-a-stream",
    "A pin on a hot wall",
    "A pin of pure aluminium, of diameter <diameter>, extends <length> from a wall at "
    "<T_wall>. Air at <T_ambient> blows across the pin at <velocity>.",
    sketch="pin-on-a-wall",
    given={
        "diameter": "5 mm",
        "length": Vary("60 mm", 50, 60, 2),
        "T_wall": Vary("80 °C", 70, 90, 5),
        "T_ambient": "20 °C",
        "velocity": Vary("5 m/s", 4, 5.5, 0.5),
    },
    parts={"q": Number("the heat rate through the pin", "W", within=0.04)},
    mistakes={
        "isothermal": Mistake(
            "This takes the whole pin to be at the wall temperature. The pin is a fin, and it is "
            "cooler towards its tip.",
            efficiency=1,
        ),
        "endless": Mistake(
            "This is for an infinitely long fin, whose tip is at the air temperature. This pin "
            "is too short for that.",
            efficiency="1/(<m> * <length_c>)",
        ),
        **CYLINDER_MISTAKES,
        "air-conductivity": Mistake(
            "This uses the conductivity of the air in the fin parameter m. Use the conductivity "
            "of the aluminium.",
            k_solid="<k>",
        ),
        "plate-fin": Mistake(
            "This uses m² = 2h/(kD), as for a thin rectangular fin. A pin has m² = 4h/(kD).",
            m=r"<m>/\sqrt{2}",
        ),
    },
    hints=[
        "The pin is a cylinder in cross-flow. Is all of it at the wall temperature?",
        "It is a fin, with $m^2 = 4h/(kD)$, where $k$ is the conductivity of the metal.",
    ],
    meanings={"length_c": "the corrected length of the fin", "efficiency": "the fin efficiency"},
)
def aluminium_pin_in_a_stream(g: Any, w: Working) -> Answers:
    across_a_cylinder(w, film=50)
    w.step(
        "A fin",
        "The corrected length $L + D/4$ includes the heat loss from the tip, which adds about 1%.",
    )
    w.state(k_solid=(237, "W/(m·K)"))
    w.find("m", r"\sqrt{\frac{4 * <h>}{<k_solid> * <diameter>}}", "1/m")
    w.find("length_c", "<length> + <diameter>/4", "m")
    w.allow(length_c="<length>")
    w.find("efficiency", r"\frac{\tanh(<m> * <length_c>)}{<m> * <length_c>}")
    rate = r"<efficiency> * <h> * \pi * <diameter> * <length_c> * (<T_wall> - <T_ambient>)"
    return {"q": w.find("q", rate, "W")}


def _pin_with_older_tables(g: Any, w: Working) -> Answers:
    answers = aluminium_pin_in_a_stream.solve(g, w)
    w.say(r"At the tip, the difference from the air is that at the wall divided by $\cosh mL_c$.")
    cosh = "(e^{<m> * <length_c>} + e^{-<m> * <length_c>})/2"
    tip = rf"<T_ambient> + \frac{{<T_wall> - <T_ambient>}}{{{cosh}}}"
    T_tip = w.find("T_tip", tip, "°C")
    w.say("Older tables give 204 W/(m·K) for pure aluminium, which is also accepted.")
    lowest = min(Nu for choice in w.allowed if isinstance(Nu := choice.get("Nu"), float))
    w.allow(k_solid=204)
    w.allow(k_solid=204, Nu=lowest, length_c="<length>")
    return answers | {"T_tip": T_tip}


aluminium_pin_in_a_stream_2 = ask.with_questions(
    replace(
        aluminium_pin_in_a_stream,
        revision=2,
        parts={
            **aluminium_pin_in_a_stream.parts,
            "T_tip": Temperature("the temperature of its free end", against="T_wall", within=0.06),
        },
        meanings={**aluminium_pin_in_a_stream.meanings, "T_tip": "the temperature of the tip"},
        solve=_pin_with_older_tables,
    ),
    method=(ask.THIN_CYLINDER, "b"),
    properties=(ask.CYLINDER_PROPERTIES, "g"),
)


def _condenser_round(w: Working, dT: float) -> float:
    """From a guess of the difference across the condensate, a better one."""
    w.state(dT_guess=(dT, "ΔK"))
    w.guess("dT_guess")
    w.find(
        "h_outside",
        r"0.729 * \left(\frac{<g> * <rho_l>^2 * <k_l>^3 * <latent_heat>}"
        r"{<mu_l> * <dT_guess> * <diameter>}\right)^{1/4}",
        H,
    )
    w.find("U", "1/(1/<h_inside> + 1/<h_outside>)", H)
    w.find("NTU", r"\frac{<U> * <area>}{<mass_flow> * <cp>}")
    w.find("effectiveness", r"1 - \exp(-<NTU>)")
    w.find("q", "<effectiveness> * <mass_flow> * <cp> * (<T_sat> - <T_in>)", "kW")
    return w.find("dT", r"\frac{<q>}{<h_outside> * <area>}", "ΔK")


@problem(
    "one-tube-under-vacuum",
    "One tube in a vessel of steam",
    "A clean, thin-walled, horizontal copper tube of diameter <diameter> and length <length> "
    "is surrounded by pure, saturated steam at <T_sat>. Water enters it at <mass_flow> and "
    "<T_in>.",
    given={
        "diameter": "20 mm",
        "length": Vary("3 m", 2.6, 3.6, 0.2),
        "T_sat": "50 °C",
        "mass_flow": Vary("0.35 kg/s", 0.3, 0.4, 0.025),
        "T_in": "20 °C",
    },
    parts={"condensate": Number("the rate at which steam condenses", "kg/h", within=0.04)},
    mistakes={
        "no-film": Mistake(
            "This leaves out the resistance of the condensate film, and so takes the wall to be "
            "at the steam temperature. That resistance is not small compared with the resistance "
            "on the water side.",
            U="<h_inside>",
        ),
        "inlet": Mistake(_INLET, effectiveness="<NTU>"),
        "no-water": Mistake(
            "This leaves out the convection resistance on the water side, which is the larger of "
            "the two resistances.",
            U="<h_outside>",
        ),
        "vertical": Mistake(
            "This treats the tube as a vertical plate, with its length as the height. On a "
            "horizontal tube the film flows around the tube, so the characteristic length is D "
            "and the constant is 0.729.",
            h_outside=[
                f"<h_outside> * {c}/0.729 * (<diameter>/<length>)^{{1/4}}" for c in (0.943, 1.13)
            ],
        ),
        "length": Mistake(
            "This uses the length of the tube in the formula for condensation. For a horizontal "
            "tube, the characteristic length is the diameter.",
            h_outside="<h_outside> * (<diameter>/<length>)^{1/4}",
        ),
        "laminar": Mistake(_LAMINAR, Nu=[3.66, 4.36]),
        "maximum": Mistake(
            "This assumes that the water leaves at the steam temperature. The tube is too short "
            "for that.",
            effectiveness=1,
        ),
    },
    hints=[
        "There are two convection resistances in series, and the water warms along the tube.",
        "The outside coefficient depends on the wall temperature. Guess that temperature, find "
        "the heat rate, and use it to improve the guess.",
    ],
    meanings={
        "condensate": "the rate of condensation",
        "dT_guess": "the guessed temperature difference across the condensate film",
        "dT": "the temperature difference across the condensate film",
        "h_inside": "the coefficient on the water side",
        "h_outside": "the condensation coefficient",
    },
)
def one_tube_under_vacuum(g: Any, w: Working) -> Answers:
    w.step("The water", "We guess a mean bulk temperature of 25 °C.")
    w.state(mu=(8.90e-4, "Pa·s"), k=(0.607, "W/(m·K)"), Pr=(6.14, ""), cp=(4181, "J/(kg·K)"))
    Re = w.find("Re", RE_FROM_MASS_FLOW)
    mu_ratio = 1.43  # the wall is at 43 °C
    at_film = (
        correlations.petukhov.unchecked(Re * 8.90 / 7.34, 4.95, None, mu_ratio) * 0.620 / 0.607
    )
    turbulent_in_a_duct(w, Re, 6.14, g.length / g.diameter, mu_ratio, at_film)
    w.find("h_inside", "<Nu> * <k>/<diameter>", H)
    w.find("area", r"\pi * <diameter> * <length>", "m²")
    w.step(
        "The condensate",
        "The film temperature is about 46 °C. We neglect the density of the vapour and the "
        "subcooling of the condensate, which change the answer by about 1%.",
    )
    w.state(rho_l=(990, "kg/m³"), mu_l=(5.86e-4, "Pa·s"), k_l=(0.636, "W/(m·K)"))
    w.state(latent_heat=(2382e3, "J/kg"))
    w.let("g", GRAVITY, "m/s²")
    w.step(
        "Iteration",
        r"$h_o$ depends on the temperature difference $\Delta T$ across the condensate. "
        "Condensing steam typically has two or three times the coefficient of this water, so we "
        "first guess 7 K, about a quarter of the whole difference. Each pass finds $h_o$, $U$ and "
        r"$q$, and then the next guess, $q/(h_o A)$.",
    )
    dT = 7.0
    table = [
        "| pass | guess (K) | $h_o$ (W/(m²·K)) | $U$ (W/(m²·K)) | $q$ (W) | next guess (K) |",
        "|--:" * 6 + "|",
    ]
    for n in (1, 2, 3):  # each pass cuts the error about sixfold
        trial = w.scratch()
        guess, dT = dT, _condenser_round(trial, dT)
        found = " | ".join(f"{trial.steps[name].value:.0f}" for name in ("h_outside", "U", "q"))
        table.append(f"| {n} | {guess:.3f} | {found} | {dT:.3f} |")
    w.say("\n".join(table))
    w.say("The guess has almost stopped changing. Here is the fourth pass in full.")
    _condenser_round(w, dT)
    return {"condensate": w.find("condensate", "<q>/<latent_heat>", "kg/h")}


def _tube_with_its_steps(g: Any, w: Working) -> Answers:
    answers = one_tube_under_vacuum.solve(g, w)
    w.step(
        "The mean temperature difference",
        r"This is the log mean, since $q = UA\,\Delta T_\mathrm{lm}$.",
    )
    lmtd = w.find("lmtd", r"\frac{<q>}{<U> * <area>}", "ΔK")
    return {"Re": w.steps["Re"].value, "lmtd": lmtd, **answers}


# The sound correlations differ by so much that the condensate alone hides a wrong method.
one_tube_under_vacuum_2 = ask.with_questions(
    replace(
        one_tube_under_vacuum,
        revision=2,
        parts={
            "Re": Number("the Reynolds number of the water", "", within=0.12),
            "lmtd": Number(
                "the mean temperature difference between the steam and the water",
                "ΔK",
                within=0.025,
            ),
            **one_tube_under_vacuum.parts,
        },
        solve=_tube_with_its_steps,
    ),
    method_inside=(ask.HEATED_IN_A_TUBE.about("the water"), "a"),
    method_outside=(ask.FILM_ON_A_TUBE.about("the steam"), "h"),
    properties=(ask.MEAN_PROPERTIES.about("the water"), "k"),
)
