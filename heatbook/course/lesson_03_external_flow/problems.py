"""Problems on flow over plates, cylinders, spheres and banks of tubes."""

from dataclasses import replace
from typing import Any

from heatbook.correlations import (
    churchill_bernstein,
    churchill_chu_cylinder,
    fand,
    hilpert,
    plate_laminar,
    plate_mixed,
    plate_turbulent,
    whitaker_sphere,
    zukauskas_bank,
)
from heatbook.course import method_questions as ask
from heatbook.course.common import DITTUS_BOELTER_COOLING, DITTUS_BOELTER_HEATING, H_FROM_NU, H
from heatbook.course.plate_mistakes import WIDTH_FOR_LENGTH
from heatbook.exercises import Answers, Mistake, Number, Pick, Temperature, Vary, Working, problem

_HILPERT = "0.193 * <Re>^{0.618} * <Pr>^{1/3}"  # for Re from 4000 to 40 000
# Of air at a film temperature of 50 °C, around a horizontal cylinder.
_RAYLEIGH = "(9.81 * (<T_wall> - <T_ambient>) * <diameter>^3 * <Pr>/(323.15 * <nu>^2))"


@problem(
    "plate-local-and-mean",
    "A warm panel",
    "Air at <T_ambient> flows at <velocity_ambient> over one face of a panel at <T_wall>. The "
    "panel is <length> long in the direction of the flow and <width> wide. At the film temperature "
    r"$\nu$ = <nu>, $k$ = <k> and Pr = <Pr>. The boundary layer is laminar, with "
    r"$\mathrm{Nu}_x = 0.332\,\mathrm{Re}_x^{1/2}\,\mathrm{Pr}^{1/3}$.",
    given={
        "T_ambient": "20 °C",
        "velocity_ambient": Vary("5 m/s", 5, 10, 0.5),
        "T_wall": "80 °C",
        "length": Vary("0.3 m", 0.25, 0.5, 0.05),
        "width": Vary("0.8 m", 0.7, 0.9, 0.1),
        "nu": "18.0e-6 m2/s",
        "k": "0.0281 W/m K",
        "Pr": "0.704",
    },
    parts={
        "h_end": Number("the local coefficient at the trailing edge", H),
        "q": Number("the heat rate from the whole face", "W"),
    },
    mistakes={
        "local": Mistake(
            "The local coefficient at the trailing edge was used for the whole face. Upstream of "
            "that edge the boundary layer is thinner, and h is higher.",
            h="<h_L>",
        ),
        "mean": Mistake(
            "This is the mean coefficient. The local coefficient at the trailing edge is lower.",
            h_L="2 * <h_L>",
            h="<h_L>",
        ),
        "width": WIDTH_FOR_LENGTH,
        "two-faces": Mistake(
            "The area of both faces was used. The air flows over only one face.", q="2 * <q>"
        ),
        "midpoint": Mistake(
            "The local coefficient at the middle of the panel was used as the mean. The mean is "
            "higher, because h is very large near the leading edge.",
            h=r"\sqrt{2} * <h_L>",
        ),
    },
    hints=[
        r"Put $x = L$ into the local formula, and then use $h_x = \mathrm{Nu}_x\,k/x$.",
        "The heat rate needs the mean coefficient. If $h_x$ is proportional to $x^{-1/2}$, how "
        "does its mean compare with its value at the trailing edge?",
    ],
    meanings={
        "Nu_L": "the local Nusselt number at the trailing edge",
        "h_L": "the local coefficient at the trailing edge",
        "h_end": "the local coefficient at the trailing edge",
        "h": "the mean coefficient h",
    },
)
def plate_local_and_mean(g: Any, w: Working) -> Answers:
    w.step("The trailing edge")
    w.find("Re", r"\frac{<velocity_ambient> * <length>}{<nu>}")
    w.find("Nu_L", "0.332 * <Re>^{1/2} * <Pr>^{1/3}")
    h_end = w.find("h_L", r"\frac{<Nu_L> * <k>}{<length>}", H)
    w.step("The whole face", "In laminar flow the mean is twice the value at the trailing edge.")
    w.find("h", "2 * <h_L>", H)
    q = w.find("q", "<h> * <length> * <width> * (<T_wall> - <T_ambient>)", "W")
    return {"h_end": h_end, "q": q}


@problem(
    "plate-turned",
    "Turning a plate",
    "A hot rectangular plate is twice as long as it is wide. Air flows along it, parallel to its "
    "long side. The plate is then turned so that the same stream runs parallel to its short side. "
    "The boundary layer is laminar both times, and the temperatures are unchanged.",
    sketch="plate-before-and-after-turning",
    parts={
        "choice": Pick(
            "what happens to the heat rate?",
            {
                "a": "It stays the same.",
                "b": "It falls by about 30%.",
                "c": "It rises by about 40%.",
                "d": "It doubles.",
            },
        )
    },
    mistakes={
        "a": "The area is the same, but the coefficient depends on the distance over which the "
        "boundary layer grows.",
        "b": "That is what happens to Nu. The length appears again when you find h from Nu.",
        "d": "That would need h to be inversely proportional to the length. Nu changes as well.",
    },
    hints=[r"Write $h = \mathrm{Nu}\,k/L$ as a power of $L$, the length along the flow."],
)
def plate_turned(g: Any, w: Working) -> Answers:
    w.say(
        r"Nu is proportional to $L^{1/2}$, so $h = \mathrm{Nu}\,k/L$ is proportional to "
        "$L^{-1/2}$. Turning the plate halves $L$ and does not change the area, so the heat rate "
        r"is multiplied by $\sqrt{2} = 1.41$. More of the surface is then near the leading edge, "
        "where the boundary layer is thin."
    )
    return {"choice": "c"}


plate_turned_2 = plate_turned.relettered("abdc", revision=2)


@problem(
    "sphere-in-water",
    "A sphere in water",
    "Water at <T_ambient> flows at <velocity_ambient> past a sphere of diameter <diameter>, whose "
    r"surface is held at <T_wall>. In the free stream $\nu$ = <nu>, $\mu$ = <mu>, $k$ = <k> and "
    r"Pr = <Pr>, and at the surface $\mu_w$ = <mu_wall>. Use Whitaker's correlation:"
    "\n\n"
    r"$\mathrm{Nu} = 2 + (0.4\,\mathrm{Re}^{1/2} + 0.06\,\mathrm{Re}^{2/3})\,\mathrm{Pr}^{0.4}"
    r"(\mu/\mu_w)^{1/4}$.",
    given={
        "T_ambient": "20 °C",
        "velocity_ambient": Vary("0.5 m/s", 0.4, 1.2, 0.1),
        "diameter": Vary("15 mm", 10, 25, 1),
        "T_wall": "60 °C",
        "nu": "1.00e-6 m2/s",
        "mu": "1.00e-3 Pa s",
        "k": "0.598 W/m K",
        "Pr": "7.01",
        "mu_wall": "4.66e-4 Pa s",
    },
    parts={"h": Number("the mean heat transfer coefficient", H), "q": Number("the heat rate", "W")},
    mistakes={
        "no-ratio": Mistake(
            "The viscosity ratio was left out. It is important in a liquid.", mu_ratio=1
        ),
        "inverted": Mistake(
            "The viscosity ratio is inverted. A hot wall lowers the viscosity of the liquid beside "
            "it, which increases h.",
            mu_ratio="1/<mu_ratio>",
        ),
        "radius": Mistake(
            "The radius was used as the characteristic length in Re and Nu. Both use the diameter.",
            Re="<Re>/2",
            h=r"\frac{<Nu> * <k>}{<diameter>/2}",
        ),
        "frontal": Mistake(
            "The frontal area πD²/4 was used. Heat leaves the whole surface of the sphere.",
            q="<q>/4",
        ),
        "diameter-as-radius": Mistake(
            "The area was found as 4πD². The surface area of a sphere is 4πr², which is πD².",
            q="4 * <q>",
        ),
        "dynamic-viscosity": Mistake(
            "The dynamic viscosity μ was used in Re in place of the kinematic viscosity ν.",
            nu="<mu>",
        ),
    },
    hints=[
        "The diameter is the characteristic length in both Re and Nu.",
        r"The surface of a sphere has area $\pi D^2$.",
    ],
)
def sphere_in_water(g: Any, w: Working) -> Answers:
    w.step("The dimensionless groups")
    w.find("Re", r"\frac{<velocity_ambient> * <diameter>}{<nu>}")
    w.find("mu_ratio", r"\frac{<mu>}{<mu_wall>}")
    w.step("The coefficient and the heat rate")
    w.find("Nu", whitaker_sphere.formula)
    h = w.find("h", H_FROM_NU, H)
    q = w.find("q", r"<h> * \pi * <diameter>^2 * (<T_wall> - <T_ambient>)", "W")
    return {"h": h, "q": q}


@problem(
    "bank-velocity-error",
    "Find the error",
    r"Air at <T_in> ($\rho$ = <rho>) approaches an aligned (in-line) tube bank, 20 rows deep, at "
    "$u$ = <velocity>. The tubes are at <T_wall> and have diameter <diameter>, and the pitches "
    "are $S_T$ = <pitch_transverse> across the stream and $S_L$ = <pitch_longitudinal> along it. "
    "The outlet temperature does not depend on the length of the tubes or on the number in a row, "
    "so you may take one tube in each row, 1 m long. "
    r"At the mean bulk temperature $\nu$ = <nu>, $k$ = <k>, $c_p$ = <cp> and "
    "Pr = <Pr>. A student finds $h$ from Žukauskas's correlation like this:\n\n"
    r"1. The bank is deep and the fluid is a gas, so the row factor and $\mathrm{Pr}/\mathrm{Pr}_w$"
    " are both taken as 1.\n"
    r"2. $\mathrm{Re} = uD/\nu$, which lies between 1000 and 200 000."
    "\n"
    r"3. For an aligned bank in that range, $\mathrm{Nu} = 0.27\,\mathrm{Re}^{0.63}\,"
    r"\mathrm{Pr}^{0.36}$."
    "\n"
    r"4. $h = \mathrm{Nu}\,k/D$."
    "\n",
    sketch="pitches-of-an-aligned-bank",
    given={
        "T_in": "20 °C",
        "rho": "1.205 kg/m3",
        "velocity": Vary("5 m/s", 3, 8, 0.5),
        "T_wall": Vary("100 °C", 95, 110, 5),
        "diameter": "20 mm",
        "pitch_transverse": Vary("36 mm", 35, 42, 1),
        "pitch_longitudinal": "30 mm",
        "nu": "17.0e-6 m2/s",
        "k": "0.0274 W/m K",
        "cp": "1007 J/kg K",
        "Pr": "0.705",
    },
    parts={
        "line": Pick(
            "which line is wrong?", {"a": "Line 1", "b": "Line 2", "c": "Line 3", "d": "Line 4"}
        ),
        "h": Number("the correct mean coefficient", H),
        "T_out": Temperature("the temperature at which the air leaves", against="T_in"),
    },
    mistakes={
        "a": "Line 1 is correct: 20 rows make a deep bank, and the Pr of a gas changes very little "
        "with temperature.",
        "c": "Line 3 has the correct constants for an aligned bank in this range of Re.",
        "d": "Line 4 is correct: the characteristic length of a tube bank is the tube diameter.",
        "approach": Mistake(
            "Re was based on the approach velocity, as in the question. How fast is the air "
            "between the tubes?",
            velocity_max="<velocity>",
        ),
        "longitudinal": Mistake(
            "The gap was found from the longitudinal pitch. The air passes between neighbouring "
            "tubes of the same row.",
            velocity_max="<velocity> * <pitch_longitudinal>/(<pitch_longitudinal> - <diameter>)",
        ),
        "no-warming": Mistake(
            "The inlet temperature difference was used for the whole bank. The difference "
            "decreases as the air becomes warmer.",
            T_out="<T_in> + (<T_wall> - <T_in>) * <NTU>",
        ),
        "fast-flow": Mistake(
            "The mass flow rate was found from the maximum velocity and the whole pitch. The "
            "velocity that belongs with the whole pitch is the approach velocity.",
            NTU="<NTU> * <velocity>/<velocity_max>",
        ),
        "one-row": Mistake(
            "The area of only one row of tubes was used. The air passes 20 rows.", NTU="<NTU>/20"
        ),
        "longitudinal-flow": Mistake(
            "The mass flow rate was found from the longitudinal pitch. The air for each tube of a "
            "row enters through the transverse pitch.",
            NTU="<NTU> * <pitch_transverse>/<pitch_longitudinal>",
        ),
    },
    hints=[
        "The tubes block part of the duct. On which velocity is the correlation based?",
        r"For the outlet, put $A = N_L N_T\,\pi DL$ and $\dot m = \rho u\,N_T S_T L$ into "
        r"$\mathrm{NTU} = hA/(\dot m c_p)$. The number of tubes in a row and their length cancel.",
    ],
    meanings={
        "C": "the constant C of the correlation",
        "m": "the exponent m of Re",
        "velocity": "the approach velocity u",
        "Pr_ratio": "the ratio of the Prandtl numbers in the stream and at the wall",
        "row_factor": "the correction factor for the number of rows",
    },
)
def bank_velocity_error(g: Any, w: Working) -> Answers:
    w.say("The student used the approach velocity. Re needs the velocity in the narrowest gap.")
    formula = r"\frac{<velocity> * <pitch_transverse>}{<pitch_transverse> - <diameter>}"
    w.find("velocity_max", formula, "m/s")
    Re = w.find("Re", r"\frac{<velocity_max> * <diameter>}{<nu>}")
    C, m = zukauskas_bank.constants("aligned Re", Re)
    w.state(C=(C, ""), m=(m, ""), row_factor=(1.0, ""), Pr_ratio=(1.0, ""))
    w.find("Nu", zukauskas_bank.formula)
    h = w.find("h", H_FROM_NU, H)
    w.say(r"In $\mathrm{NTU} = hA/(\dot m c_p)$, both $N_T$ and the length of the tubes cancel.")
    formula = r"\frac{20 * \pi * <diameter> * <h>}{<rho> * <velocity> * <pitch_transverse> * <cp>}"
    w.find("NTU", formula)
    T_out = w.find("T_out", r"<T_wall> - (<T_wall> - <T_in>) * \exp(-<NTU>)", "°C")
    return {"line": "b", "h": h, "T_out": T_out}


@problem(
    "rod-hot-spot",
    "The hot spot on a rod",
    "A plastic rod is covered with a thin foil heater, which gives a uniform heat flux over the "
    "whole surface. Air flows across the rod at Re = 150, and vortices are shed behind it. "
    "Conduction around the rod is negligible.",
    parts={
        "choice": Pick(
            "where is the foil hottest?",
            {
                "a": "At the front, where the air comes to rest.",
                "b": "At the sides, where the air moves fastest.",
                "c": "On the rear half, just after the separation points.",
                "d": "At the rear stagnation point, in the middle of the wake.",
            },
        )
    },
    mistakes={
        "a": "The air stops there, but it has not yet been heated, and the boundary layer is "
        "thinnest there.",
        "b": "The boundary layer is still attached there. Does the local h decrease further "
        "downstream?",
        "d": "That is nearly true in a steady wake. What do the shed vortices do at the back of "
        "the rod?",
    },
    hints=[
        r"With $q''$ fixed, $T_w - T_\infty = q''/h_x$.",
        "Look at the lesson's curves of the local Nu against the angle.",
    ],
)
def rod_hot_spot(g: Any, w: Working) -> Answers:
    w.say(
        r"Since $T_w - T_\infty = q''/h_x$, the foil is hottest where $h_x$ is lowest. The local "
        "coefficient decreases from the front as the boundary layer becomes thicker. It is lowest "
        "a little after separation, where the air is both slow and warm. At the rear stagnation "
        "point the vortices bring in cool air."
    )
    return {"choice": "c"}


@problem(
    "roof-length-error",
    "Find the error on a roof",
    "Air at <T_ambient> flows at <velocity_ambient> over a smooth, flat roof panel at <T_wall>. "
    "The panel measures $L$ = <length> along the wind and $W$ = <width> across it. At the film "
    r"temperature $\nu$ = <nu>, $k$ = <k> and Pr = <Pr>. Transition is at "
    r"$\mathrm{Re}_x = 5\times10^5$. A student finds the heat loss like this:"
    "\n\n"
    r"1. The longer side is the characteristic length, so $\mathrm{Re} = u_\infty W/\nu$."
    "\n"
    r"2. Re is past the transition, so "
    r"$\mathrm{Nu} = (0.037\,\mathrm{Re}^{0.8} - 871)\,\mathrm{Pr}^{1/3}$."
    "\n"
    r"3. $h = \mathrm{Nu}\,k/L$."
    "\n"
    r"4. $q = h\,LW\,(T_w - T_\infty)$."
    "\n",
    sketch="roof-panel-from-above",
    given={
        "T_ambient": "15 °C",
        "velocity_ambient": Vary("10 m/s", 9, 14, 0.5),
        "T_wall": "45 °C",
        "length": Vary("2 m", 1.6, 2.4, 0.2),
        "width": Vary("5 m", 4, 6, 0.5),
        "nu": "16.0e-6 m2/s",
        "k": "0.0266 W/m K",
        "Pr": "0.707",
    },
    parts={
        "line": Pick(
            "which line is wrong?", {"a": "Line 1", "b": "Line 2", "c": "Line 3", "d": "Line 4"}
        ),
        "q": Number("the correct heat rate by convection", "W"),
    },
    mistakes={
        "b": "Line 2 is correct: the boundary layer starts laminar and becomes turbulent on the "
        "panel.",
        "c": "Line 3 is correct: the characteristic length of a plate is its length in the "
        "direction of the flow.",
        "d": "Line 4 is correct: it uses the mean coefficient and the whole face.",
        "across": Mistake(
            "Re was based on the width, as in the question. In which direction does the boundary "
            "layer grow?",
            Re="<Re> * <width>/<length>",
        ),
        "tripped": Mistake(
            "The boundary layer was treated as turbulent from the leading edge. It is laminar up "
            "to the transition.",
            Nu=plate_turbulent.formula,
        ),
        "laminar": Mistake(
            "The boundary layer was treated as laminar over the whole panel. Compare Re with its "
            "critical value.",
            Nu=plate_laminar.formula,
        ),
    },
    hints=[
        "Would the boundary layer be thicker if the panel were made wider?",
        "Re and Nu must be based on the same length.",
    ],
)
def roof_length_error(g: Any, w: Working) -> Answers:
    w.say(
        "The boundary layer grows in the direction of the wind, so Re needs $L$, even if the other "
        "side is longer."
    )
    w.find("Re", r"\frac{<velocity_ambient> * <length>}{<nu>}")
    w.find("Nu", plate_mixed.formula)
    w.find("h", r"\frac{<Nu> * <k>}{<length>}", H)
    q = w.find("q", "<h> * <length> * <width> * (<T_wall> - <T_ambient>)", "W")
    return {"line": "a", "q": q}


@problem(
    "main-in-a-wind",
    "A hot pipe in the wind",
    "An uninsulated pipe of diameter <diameter> and length <length> has its surface at <T_wall>. "
    "Air at <T_ambient> and 1 atm blows across it at <velocity_ambient>. Choose a correlation, and "
    'look up the properties that it needs, with `hb.Fluid("air").at(...)` or in any table. Neglect '
    "radiation.",
    given={
        "diameter": Vary("60 mm", 40, 70, 5),
        "length": Vary("8 m", 5, 12, 1),
        "T_wall": "90 °C",
        "T_ambient": "10 °C",
        "velocity_ambient": Vary("5 m/s", 4, 8, 0.5),
    },
    parts={
        "h": Number("the mean heat transfer coefficient", H, within=0.08),
        "q": Number("the heat rate by convection", "W", within=0.08),
    },
    mistakes={
        "frontal": Mistake(
            "The frontal area DL was used. Heat leaves the whole surface of the pipe.", q=r"<q>/\pi"
        ),
        "radius": Mistake(
            "The radius was used as the characteristic length in Re and Nu. Both use the diameter.",
            Re="<Re>/2",
            h="2 * <Nu> * <k>/<diameter>",
        ),
        "length": Mistake(
            "The length of the pipe was used as the characteristic length in Re and Nu. The air "
            "flows across the pipe, so both use the diameter.",
            Re="<Re> * <length>/<diameter>",
            Nu=["<Nu>", "0.027 * <Re>^{0.805} * <Pr>^{1/3}"],
            h="<Nu> * <k>/<length>",
        ),
        "plate-along-the-pipe": Mistake(
            "The pipe was treated as a flat plate with the air flowing along its length. It is a "
            "cylinder in cross-flow.",
            Re="<Re> * <length>/<diameter>",
            Nu=[plate_mixed.formula, plate_turbulent.formula, plate_laminar.formula],
            h="<Nu> * <k>/<length>",
        ),
        "inside-a-tube": Mistake(
            "The Dittus-Boelter correlation was used, which is for flow inside a tube. This air "
            "flows across the outside of a cylinder.",
            Nu=[DITTUS_BOELTER_HEATING, DITTUS_BOELTER_COOLING],
        ),
        "natural-convection": Mistake(
            "A correlation for natural (free) convection was used. The wind makes this forced "
            "convection.",
            Nu=[
                each.replace("<Ra>", _RAYLEIGH)
                for each in (churchill_chu_cylinder.formula, "0.48 * <Ra>^{1/4}")
            ],
        ),
    },
    hints=[
        "This is a cylinder in cross-flow. Base Re on the diameter, and check the range and the "
        "fluid of each correlation.",
        "The Churchill-Bernstein and Hilpert correlations take the properties at the film "
        'temperature: `hb.Fluid("air").at("50 °C")` has `.nu`, `.k` and `.Pr`.',
    ],
)
def main_in_a_wind(g: Any, w: Working) -> Answers:
    w.step("Properties", "Air at the film temperature, 50 °C.")
    w.state(nu=(17.97e-6, "m²/s"), k=(0.02808, "W/(m·K)"), Pr=(0.704, ""))
    w.find("Re", r"\frac{<velocity_ambient> * <diameter>}{<nu>}")
    w.step(
        "The coefficient",
        "This solution uses the Churchill-Bernstein correlation. Hilpert's is also accepted, and "
        "so is Žukauskas's with properties at 10 °C, which gives about 13% more. Fand's "
        "correlation is for water.",
    )
    w.find("Nu", churchill_bernstein.formula)
    w.allow(Nu=_HILPERT)
    w.allow(
        nu=14.20e-6, k=0.02512, Pr=0.709, Nu="0.26 * <Re>^{0.6} * <Pr>^{0.37} * (<Pr>/0.701)^{1/4}"
    )
    h = w.find("h", H_FROM_NU, H)
    q = w.find("q", r"<h> * \pi * <diameter> * <length> * (<T_wall> - <T_ambient>)", "W")
    return {"h": h, "q": q}


def _with_the_nusselt_number(g: Any, w: Working) -> Answers:
    answers = main_in_a_wind.solve(g, w)
    # Whitaker's correlation for a cylinder, with properties at 10 °C and the viscosity at 90 °C.
    whitaker = "(0.4 * <Re>^{1/2} + 0.06 * <Re>^{2/3}) * <Pr>^{0.4} * 0.826^{1/4}"
    w.allow(nu=14.20e-6, k=0.02512, Pr=0.709, Nu=whitaker)
    return {"Nu_D": w.steps["Nu"].value, **answers}


def _in_air(formula: str, nu: float = 17.97, Pr: float = 0.704) -> str:
    """A formula with these properties (ν in mm²/s), whichever sound route is being tried."""
    Re = f"(<velocity_ambient> * <diameter>/({nu} * 10^{{-6}}))"
    return formula.replace("<Re>", Re).replace("<Pr>", str(Pr))


# The correlations for a cylinder differ so much in h that one for another shape falls among them.
# Nu tells them apart, for Re from 14 000 to 19 000. The mistakes added here are judged by Nu.
main_in_a_wind_2 = ask.with_questions(
    replace(
        main_in_a_wind,
        revision=2,
        given={
            **main_in_a_wind.given,
            "diameter": Vary("60 mm", 55, 60, 5),
            "velocity_ambient": Vary("5 m/s", 4.7, 5.5, 0.1),
        },
        parts={
            "Nu_D": Number("the mean Nusselt number", "", within=0.03),
            **main_in_a_wind.parts,
        },
        mistakes={
            **main_in_a_wind.mistakes,
            "plate": Mistake(
                "The correlation for a laminar flat plate was used. The pipe is a cylinder in "
                "cross-flow.",
                Nu_D=_in_air(plate_laminar.formula),
            ),
            "turbulent-plate": Mistake(
                "The correlation for a turbulent flat plate was used. The pipe is a cylinder in "
                "cross-flow.",
                Nu_D=_in_air(plate_turbulent.formula),
            ),
            "sphere": Mistake(
                "The correlation for a sphere was used. The pipe is a cylinder in cross-flow.",
                Nu_D=[
                    _in_air(whitaker_sphere.formula.replace("<mu_ratio>", ratio))
                    for ratio in ("1", "0.826")
                ],
            ),
            "water": Mistake(
                "Fand's correlation was used. It was fitted to tests in water, and this fluid is "
                "air.",
                Nu_D=_in_air(fand.formula),
            ),
            "band": Mistake(
                "Hilpert's constants for Re from 40 to 4000 were used. This Re is in a higher "
                "range.",
                Nu_D=_in_air("0.683 * <Re>^{0.466} * <Pr>^{1/3}"),
            ),
            "zukauskas-at-film": Mistake(
                "Žukauskas's correlation was used with properties at the film temperature. It "
                "takes them at the free-stream temperature.",
                Nu_D=_in_air("0.26 * <Re>^{0.6} * <Pr>^{0.37}"),
            ),
            "stream": Mistake(
                "The properties were taken at the free-stream temperature. The Churchill-Bernstein "
                "and Hilpert correlations take them at the film temperature.",
                Nu_D=[
                    _in_air(each, 14.20, 0.709) for each in (churchill_bernstein.formula, _HILPERT)
                ],
            ),
            "wall": Mistake(
                "The properties were taken at the surface temperature of the pipe. Check at which "
                "temperature your correlation takes them.",
                Nu_D=[
                    _in_air(each, 22.07, 0.701) for each in (churchill_bernstein.formula, _HILPERT)
                ],
            ),
        },
        meanings={"Nu_D": "the Nusselt number"},
        solve=_with_the_nusselt_number,
    ),
    method=(ask.CYLINDER, "d"),
)


@problem(
    "hot-wire-speed",
    "A hot-wire anemometer",
    "A wire of diameter <diameter> and length <length> lies across a stream of air at <T_ambient>. "
    "It takes <q> of electric power to hold it at <T_wall>. Neglect radiation and conduction to "
    r"the supports. At the film temperature $\nu$ = <nu>, $k$ = <k> and Pr = <Pr>. Use Hilpert's "
    r"$\mathrm{Nu} = C\,\mathrm{Re}^m\,\mathrm{Pr}^{1/3}$, with $C$ = 0.911 and $m$ = 0.385 for Re "
    "from 4 to 40, and $C$ = 0.683 and $m$ = 0.466 for Re from 40 to 4000.",
    given={
        "diameter": "0.5 mm",
        "length": Vary("100 mm", 90, 110, 5),
        "T_ambient": "20 °C",
        "q": Vary("6 W", 5.4, 8, 0.1),
        "T_wall": "100 °C",
        "nu": "19.0e-6 m2/s",
        "k": "0.0288 W/m K",
        "Pr": "0.703",
    },
    parts={
        "h": Number("the mean heat transfer coefficient", H),
        "velocity": Number("the speed of the air", "m/s", within=0.03),
    },
    mistakes={
        "band": Mistake(
            "The constants for Re from 4 to 40 were used. Is the Re that they give inside that "
            "range?",
            C=0.911,
            m=0.385,
        ),
        "no-prandtl": Mistake("The Prandtl number was left out of the correlation.", Pr=1),
        "no-pi": Mistake(
            "The frontal area DL was used. The surface area of the wire is πDL.", h=r"\pi * <h>"
        ),
        "length": Mistake(
            "The length of the wire was used as the characteristic length in Re and Nu. Both use "
            "the diameter.",
            Nu="<h> * <length>/<k>",
            velocity_ambient="<Re> * <nu>/<length>",
        ),
    },
    hints=[
        "Work backwards: Newton's law of cooling gives $h$, which gives Nu, and the correlation "
        "gives Re.",
        "You cannot know the range of Re in advance. Try the constants of one range, and keep them "
        "only if the Re that they give is inside that range.",
    ],
    meanings={
        "C": "the constant C of the correlation",
        "m": "the exponent m of Re",
    },
)
def hot_wire_speed(g: Any, w: Working) -> Answers:
    w.step("The measured coefficient")
    h = w.find("h", r"\frac{<q>}{\pi * <diameter> * <length> * (<T_wall> - <T_ambient>)}", H)
    w.find("Nu", r"\frac{<h> * <diameter>}{<k>}")
    w.step("The correlation, solved for Re", "Assume that Re is between 40 and 4000.")
    C, m = hilpert.constants("Re", 40)
    w.state(C=(C, ""), m=(m, ""))
    w.find("Re", r"\left(\frac{<Nu>}{<C> * <Pr>^{1/3}}\right)^{1/<m>}")
    w.say("This Re is inside the assumed range, so the constants are correct.")
    velocity = w.find("velocity_ambient", r"\frac{<Re> * <nu>}{<diameter>}", "m/s")
    return {"h": h, "velocity": velocity}


@problem(
    "strip-across-transition",
    "One heater of several",
    "Air at <T_ambient> flows at <velocity_ambient> over one face of a plate <width> wide. "
    "Separate heaters hold the whole plate at <T_wall>. One heater supplies the strip from $x_1$ "
    r"= <x_1> to $x_2$ = <x_2>, measured from the leading edge. At the film temperature $\nu$ = "
    r"<nu>, $k$ = <k> and Pr = <Pr>. Transition is at $\mathrm{Re}_x = 5\times10^5$. The mean Nu "
    r"from the leading edge is $0.664\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}$ before the transition "
    r"and $(0.037\,\mathrm{Re}^{0.8} - 871)\,\mathrm{Pr}^{1/3}$ after it.",
    sketch="one-heater-strip-of-a-plate",
    given={
        "T_ambient": "20 °C",
        "velocity_ambient": Vary("30 m/s", 26, 40, 1),
        "width": Vary("0.5 m", 0.4, 0.8, 0.1),
        "T_wall": "80 °C",
        "x_1": Vary("0.2 m", 0.1, 0.2, 0.05),
        "x_2": Vary("0.5 m", 0.45, 0.6, 0.05),
        "nu": "18.0e-6 m2/s",
        "k": "0.0281 W/m K",
        "Pr": "0.704",
    },
    parts={
        "x_c": Number("the distance from the leading edge to the transition", "m"),
        "q": Number("the power of this heater", "W"),
    },
    mistakes={
        "whole": Mistake(
            "This is the heat rate from the leading edge to the end of the strip. Other heaters "
            "supply the part upstream of the strip.",
            Nu_1=0,
        ),
        "laminar": Mistake(
            "The boundary layer was treated as laminar along the whole strip. Where is the "
            "transition?",
            Nu_2=plate_laminar.formula.replace("<Re>", "<Re_2>"),
        ),
        "tripped": Mistake(
            "The boundary layer was treated as turbulent from the leading edge. It is laminar up "
            "to the transition.",
            Nu_1=plate_turbulent.formula.replace("<Re>", "<Re_1>"),
            Nu_2=plate_turbulent.formula.replace("<Re>", "<Re_2>"),
        ),
        "mixed-at-both-ends": Mistake(
            "The formula for after the transition was used at both ends of the strip. The strip "
            "starts before the transition.",
            Nu_1=plate_mixed.formula.replace("<Re>", "<Re_1>"),
        ),
        "subtracted-coefficients": Mistake(
            "The two mean coefficients were subtracted, and the result was multiplied by the area "
            "of the strip. Subtract the two heat rates, each with its own area.",
            q="(<Nu_2>/<x_2> - <Nu_1>/<x_1>) * <k> * (<x_2> - <x_1>) * <width> * (<T_wall> - "
            "<T_ambient>)",
        ),
    },
    hints=[
        "The formulas give mean values from the leading edge, so find the heat rate up to $x_2$ "
        "and subtract the heat rate up to $x_1$.",
        r"The heat rate up to $x$ is $(\mathrm{Nu}\,k/x)\,xW\,(T_w - T_\infty)$, in which $x$ "
        "cancels. Choose the formula for each end separately.",
    ],
    meanings={
        "x_1": "the distance x₁ to the start of the strip",
        "x_2": "the distance x₂ to the end of the strip",
        "x_c": "the distance to the transition",
        "Re_1": "the Reynolds number at x₁",
        "Re_2": "the Reynolds number at x₂",
        "Nu_1": "the mean Nusselt number up to x₁",
        "Nu_2": "the mean Nusselt number up to x₂",
        "q": "the power of the heater",
    },
)
def strip_across_transition(g: Any, w: Working) -> Answers:
    w.step("The transition")
    w.let("Re_c", 5e5)
    x_c = w.find("x_c", r"\frac{<Re_c> * <nu>}{<velocity_ambient>}", "m")
    w.step(
        "The mean Nu up to each end", "The strip starts before the transition and ends after it."
    )
    w.find("Re_1", r"\frac{<velocity_ambient> * <x_1>}{<nu>}")
    w.find("Re_2", r"\frac{<velocity_ambient> * <x_2>}{<nu>}")
    w.find("Nu_1", plate_laminar.formula.replace("<Re>", "<Re_1>"))
    w.find("Nu_2", plate_mixed.formula.replace("<Re>", "<Re_2>"))
    w.step("The difference", r"The heat rate up to $x$ is $\mathrm{Nu}\,k\,W\,(T_w - T_\infty)$.")
    q = w.find("q", "(<Nu_2> - <Nu_1>) * <k> * <width> * (<T_wall> - <T_ambient>)", "W")
    return {"x_c": x_c, "q": q}


# With a slower stream or an earlier start, the mean up to the end can equal the mean of the strip.
strip_across_transition_2 = replace(
    strip_across_transition,
    revision=2,
    given={
        **strip_across_transition.given,
        "velocity_ambient": Vary("30 m/s", 30, 40, 1),
        "x_1": "0.2 m",
    },
    mistakes={
        **strip_across_transition.mistakes,
        "mean-to-the-end": Mistake(
            "The mean coefficient from the leading edge to x₂ was used for the strip. That mean "
            "includes the part upstream of the strip.",
            q="<Nu_2> * <k> * (1 - <x_1>/<x_2>) * <width> * (<T_wall> - <T_ambient>)",
        ),
    },
)
