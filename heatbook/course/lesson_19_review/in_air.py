"""The first mixed problems, each on one surface in air."""

from dataclasses import replace
from typing import Any

from heatbook import correlations
from heatbook.course import method_questions as ask
from heatbook.course.common import DITTUS_BOELTER_HEATING, GRAVITY, STEFAN_BOLTZMANN, H
from heatbook.course.lesson_19_review.steps import (
    CYLINDER_MISTAKES,
    NATURAL,
    across_a_cylinder,
    air_at,
    air_rayleigh,
)
from heatbook.exercises import Answers, Mistake, Number, Pick, Vary, Working, problem

_CONVECTION_ALONE = (
    "This is convection alone. A painted surface in still air also loses heat by radiation."
)


@problem(
    "lorry-roof",
    "The roof of a truck",
    "The flat roof of a truck is <length> long and <width> wide. The sun keeps it at "
    "<T_wall> as the truck drives at <velocity> through still air at <T_ambient>.",
    given={
        "length": Vary("8 m", 8, 11, 0.5),
        "width": "2.4 m",
        "T_wall": "40 °C",
        "velocity": Vary("22 m/s", 20, 26, 1),
        "T_ambient": "20 °C",
    },
    parts={"q": Number("the heat rate by convection from the roof", "kW", within=0.05)},
    mistakes={
        "laminar": Mistake(
            "This is for a laminar boundary layer. Compare Re with its critical value for "
            "transition.",
            Nu=correlations.plate_laminar.formula,
        ),
        "width": Mistake(
            "This uses the width in Re. The boundary layer grows in the direction of the flow, "
            "so the characteristic length is the length of the roof.",
            length="<width>",
            width="<length>",
        ),
        "local": Mistake(
            "This uses the local coefficient at the rear edge. The heat rate from the whole roof "
            "needs the average coefficient.",
            Nu="0.0296 * <Re>^{0.8} * <Pr>^{1/3}",
        ),
        "laminar-local": Mistake(
            "This uses the local coefficient of a laminar boundary layer. Compare Re with its "
            "critical value, and use the average coefficient.",
            Nu="0.332 * <Re>^{1/2} * <Pr>^{1/3}",
        ),
        "internal": Mistake(
            "This uses a correlation for flow inside a tube. The roof is a flat plate in an "
            "external flow.",
            Nu=DITTUS_BOELTER_HEATING,
        ),
        "natural": Mistake(NATURAL, Nu=f"0.15 * {air_rayleigh('<length>')}^{{1/3}}"),
        "two-faces": Mistake(
            "This counts both faces of the roof. Only the upper face is in the moving air.",
            q="2 * <q>",
        ),
    },
    hints=[
        "Relative to the truck, the air flows along a flat plate. This is forced convection.",
        "Calculate Re from the length of the roof, with the properties of air at the film "
        "temperature. Is the boundary layer laminar?",
    ],
)
def lorry_roof(g: Any, w: Working) -> Answers:
    w.step(
        "Forced convection over a flat plate",
        "The air's properties are at the film temperature, 30 °C.",
    )
    Pr = air_at(w, 30)
    Re = w.find("Re", "<velocity> * <length>/<nu>")
    w.step(
        "The coefficient",
        "The boundary layer becomes turbulent within half a metre. The cab may make it turbulent "
        "from the leading edge, so that assumption is also accepted.",
    )
    w.find("Nu", correlations.plate_mixed.formula)
    w.allow(Nu=float(correlations.plate_turbulent.unchecked(Re, Pr)))
    w.find("h", "<Nu> * <k>/<length>", H)
    return {"q": w.find("q", "<h> * <length> * <width> * (<T_wall> - <T_ambient>)", "kW")}


def _roof_with_the_nearest_row(g: Any, w: Working) -> Answers:
    answers = lorry_roof.solve(g, w)
    w.allow(nu=15.8e-6)  # a table's nearest row, at 300 K
    return answers


lorry_roof_2 = ask.with_questions(
    replace(
        lorry_roof,
        revision=2,
        statement="The flat roof of a truck is <length> long and <width> wide, and all of it is at "
        "<T_wall>. The truck drives at <velocity> through still air at <T_ambient>.",
        solve=_roof_with_the_nearest_row,
    ),
    Re=Number("the Reynolds number of the roof", "", within=0.025),
    method=(ask.PLATE, "a"),
)


@problem(
    "painted-wall-panel",
    "A heating panel",
    "A flat, painted panel on a wall is <length> high and <width> wide, and its back is "
    "insulated. Its front face is at <T_wall>, in a large, closed room at <T_ambient>.",
    given={
        "length": Vary("0.6 m", 0.4, 0.6, 0.05),
        "width": Vary("1.2 m", 1, 2, 0.2),
        "T_wall": Vary("60 °C", 56, 64, 2),
        "T_ambient": "20 °C",
    },
    parts={"q": Number("the total heat rate from the panel to the room", "W", within=0.04)},
    mistakes={
        "no-radiation": Mistake(_CONVECTION_ALONE, h_r=0),
        "no-radiation-power-law": Mistake(_CONVECTION_ALONE, h_r=0, Nu="0.59 * <Ra>^{1/4}"),
        "no-radiation-any-flow": Mistake(
            _CONVECTION_ALONE, h_r=0, Nu=correlations.churchill_chu_plate.formula
        ),
        "two-faces": Mistake("This counts both faces. The back is insulated.", q="2 * <q>"),
        "no-convection": Mistake(
            "This is radiation alone. The panel also loses heat by natural convection.",
            h_total="<h_r>",
        ),
        "celsius": Mistake(
            "This uses temperatures in °C in the fourth powers. Radiation needs absolute "
            "temperatures, in kelvin.",
            h_r="<emissivity> * <sigma> * (<T_wall>^4 - <T_ambient>^4)/(<T_wall> - <T_ambient>)",
        ),
        "no-surroundings": Mistake(
            "This leaves out the radiation that the panel receives from the room. Subtract the "
            "fourth power of the room's temperature.",
            h_r="<emissivity> * <sigma> * (<T_wall> + 273.15)^4/(<T_wall> - <T_ambient>)",
        ),
    },
    hints=[
        "There is no fan, so this is natural convection. Is convection the only way in which the "
        "panel loses heat?",
        "Use the height as the characteristic length in Ra, and add the radiation coefficient to "
        "$h$.",
    ],
    meanings={
        "length": "the height L of the panel",
        "h": "the convection coefficient h",
        "h_total": "the sum of the convection and radiation coefficients",
    },
)
def painted_wall_panel(g: Any, w: Working) -> Answers:
    w.step(
        "Natural convection on a vertical plate",
        "The film temperature is about 40 °C, and the boundary layer is laminar. We use "
        "Churchill and Chu's laminar correlation. Any other that is valid at this Ra is also "
        "accepted.",
    )
    Pr = air_at(w, 40)
    w.let("g", GRAVITY, "m/s²")
    w.find("beta", "1/((<T_wall> + <T_ambient>)/2 + 273.15)", "1/K")
    Ra = w.find("Ra", r"\frac{<g> * <beta> * (<T_wall> - <T_ambient>) * <length>^3 * <Pr>}{<nu>^2}")
    w.find("Nu", correlations.churchill_chu_plate_laminar.formula)
    w.find("h", "<Nu> * <k>/<length>", H)
    w.step("Radiation", "Paint has an emissivity near 0.9, and 0.85 to 0.95 is accepted.")
    w.state(emissivity=(0.9, ""))
    w.let("sigma", STEFAN_BOLTZMANN, "W/(m²·K⁴)")
    powers = r"\frac{(<T_wall> + 273.15)^4 - (<T_ambient> + 273.15)^4}{<T_wall> - <T_ambient>}"
    w.find("h_r", f"<emissivity> * <sigma> * {powers}", H)
    w.step("Convection and radiation together")
    w.find("h_total", "<h> + <h_r>", H)
    full = float(correlations.churchill_chu_plate.unchecked(Ra, Pr))
    w.allow(emissivity=0.85)
    w.allow(Nu="0.59 * <Ra>^{1/4}")
    w.allow(Nu=full)
    w.allow(Nu=full, emissivity=0.95)
    return {"q": w.find("q", "<h_total> * <length> * <width> * (<T_wall> - <T_ambient>)", "W")}


_VERTICAL_PLATE = (
    correlations.churchill_chu_plate_laminar.formula,
    correlations.churchill_chu_plate.formula,
    "0.59 * <Ra>^{1/4}",
)


def _panel_with_its_steps(g: Any, w: Working) -> Answers:
    answers = painted_wall_panel.solve(g, w)
    for Nu in _VERTICAL_PLATE:  # with the older table of air that some textbooks print
        w.allow(Nu=Nu, k="0.973 * <k>", Pr="1.029 * <Pr>")
    return {name: w.steps[name].value for name in ("Ra", "h")} | answers


_ON_AREA_OVER_PERIMETER: dict[str, Any] = {
    "Ra": "<Ra> * (<width>/(2 * (<length> + <width>)))^3",
    "h": "<Nu> * <k> * 2 * (<length> + <width>)/(<length> * <width>)",
}

# Radiation is over half of the heat rate, so that alone hides a wrong length or correlation.
painted_wall_panel_2 = ask.with_questions(
    replace(
        painted_wall_panel,
        revision=2,
        parts={
            "Ra": Number("the Rayleigh number", "", within=0.1),
            "h": Number("the convection coefficient", H, within=0.04),
            **painted_wall_panel.parts,
        },
        mistakes={
            **{
                name: said
                for name, said in painted_wall_panel.mistakes.items()
                if name not in ("no-radiation-power-law", "no-radiation-any-flow")
            },
            "area-over-perimeter": Mistake(
                "This uses area/perimeter as the characteristic length, which is for a horizontal "
                "plate. For a vertical plate it is the height.",
                **_ON_AREA_OVER_PERIMETER,
            ),
            "horizontal": Mistake(
                "This treats the panel as a horizontal plate. It is vertical, so use a correlation "
                "for a vertical plate, with the height as the characteristic length.",
                Nu=["0.15 * <Ra>^{1/3}", "0.54 * <Ra>^{1/4}", "0.27 * <Ra>^{1/4}"],
                **_ON_AREA_OVER_PERIMETER,
            ),
            "width": Mistake(
                "This uses the width as the characteristic length. The boundary layer grows "
                "upwards, so use the height.",
                Ra="<Ra> * (<width>/<length>)^3",
                h="<Nu> * <k>/<width>",
            ),
            "beta-celsius": Mistake(
                "This uses a temperature in °C in β = 1/T. It must be in kelvin.",
                beta="2/(<T_wall> + <T_ambient>)",
            ),
        },
        solve=_panel_with_its_steps,
    ),
    method=(ask.LAMINAR_VERTICAL_PLATE, "d"),
)


@problem(
    "steam-tube-in-a-duct",
    "Warming air with steam",
    "Steam condenses at <T_wall> inside a thin, polished copper tube of diameter <diameter> and "
    "length <length>. Air at <T_ambient> blows across it at <velocity>.",
    given={
        "T_wall": "100 °C",
        "diameter": Vary("25 mm", 20, 30, 1),
        "length": Vary("2 m", 1.5, 3, 0.5),
        "T_ambient": "20 °C",
        "velocity": Vary("6 m/s", 5, 8, 0.5),
    },
    parts={
        "q": Number("the heat rate to the air", "W", within=0.05),
        "choice": Pick(
            "which change would increase the heat rate most?",
            {
                "a": "Halving the thickness of the wall.",
                "b": "Doubling the velocity of the steam.",
                "c": "Increasing the velocity of the air by a fifth.",
                "d": "Adding fins to the inside of the tube.",
            },
        ),
    },
    mistakes={
        "a": "The thin copper wall is a very small part of the total resistance, so halving it "
        "changes almost nothing.",
        "b": "Condensing steam already has about a hundred times the coefficient of the air.",
        "d": "Fins help on the side that has the larger resistance.",
        "frontal": Mistake(
            "This uses the frontal area. Heat leaves the whole surface.",
            area="<diameter> * <length>",
        ),
        **CYLINDER_MISTAKES,
    },
    hints=[
        "Three resistances are in series. Use typical values to see which you can neglect.",
        "The tube is very nearly at the steam's temperature.",
    ],
)
def steam_tube_in_a_duct(g: Any, w: Working) -> Answers:
    w.say(
        "The condensing steam and the copper wall together have about 1% of the total "
        "resistance. So the tube is at the temperature of the steam, and only a change on the "
        "air side can increase the heat rate noticeably."
    )
    across_a_cylinder(w, film=60)
    w.step("The heat rate")
    w.find("area", r"\pi * <diameter> * <length>", "m²")
    return {"q": w.find("q", "<h> * <area> * (<T_wall> - <T_ambient>)", "W"), "choice": "c"}


steam_tube_in_a_duct_2 = ask.with_questions(
    replace(steam_tube_in_a_duct, revision=2),
    method=(ask.CYLINDER, "f"),
    properties=(ask.CYLINDER_PROPERTIES, "l"),
)
