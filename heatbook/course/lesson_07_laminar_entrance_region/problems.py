"""Problems on the entrance region of a laminar tube flow."""

from dataclasses import replace
from typing import Any

from heatbook.correlations import hausen, sieder_tate_laminar
from heatbook.course import method_questions as ask
from heatbook.course.common import (
    DITTUS_BOELTER_HEATING,
    H_FROM_NU,
    PRANDTL,
    RE_FROM_MASS_FLOW,
    RE_FROM_VELOCITY,
    H,
    look_up,
    looked_up,
)
from heatbook.exact import graetz
from heatbook.exercises import Answers, Mistake, Number, Pick, Temperature, Vary, Working, problem
from heatbook.iteration import settle
from heatbook.working.steps import ZERO_CELSIUS

_GZ = r"\frac{<Re> * <Pr> * <diameter>}{<length>}"
_DEVELOPED_LENGTH = r"\frac{<NTU> * <mass_flow> * <cp>}{\pi * <k> * 3.66}"

_NTU = r"\frac{<h> * \pi * <diameter> * <length>}{<mass_flow> * <cp>}"
_OUTLET = "<T_wall> - (<T_wall> - <T_in>) * e^{-<NTU>}"
_INLET_DIFFERENCE = Mistake(
    "This uses the temperature difference at the inlet for the whole tube. The difference "
    "decreases as the water warms.",
    T_out="<T_in> + (<T_wall> - <T_in>) * <NTU>",
)


def _groups(w: Working) -> None:
    w.find("Re", RE_FROM_MASS_FLOW)
    w.find("Pr", PRANDTL)


def _length_from_guess(w: Working, guess: float) -> float:
    """One pass of the iteration for a tube's length."""
    w.state(length_guess=(guess, "m"))
    w.guess("length_guess")
    w.find("Gz", _GZ.replace("<length>", "<length_guess>"))
    w.find("Nu", hausen.formula)
    return w.find("length", r"\frac{<NTU> * <mass_flow> * <cp>}{\pi * <k> * <Nu>}", "m")


def _table_of_passes(w: Working, guess: float) -> str:
    """The passes for a tube's length, until it changes by less than a millimetre."""
    rows = ["| pass | guessed $L$ (m) | Gz | Nu | new $L$ (m) |", "|---|---|---|---|---|"]
    for number in range(1, 11):
        sheet = w.scratch()
        length = _length_from_guess(sheet, guess)
        Gz, Nu = sheet.steps["Gz"].value, sheet.steps["Nu"].value
        rows.append(f"| {number} | {guess:.3f} | {Gz:.2f} | {Nu:.3f} | {length:.3f} |")
        if abs(length - guess) < 0.001:
            break
        guess = length
    return "\n".join(rows)


@problem(
    "two-entry-lengths",
    "Two entry lengths",
    r"Water ($\nu$ = <nu>, Pr = <Pr>) enters a heated tube of diameter <diameter> with a uniform "
    "velocity of <velocity>. Use the usual estimates for laminar flow, with the factor 0.05.",
    given={
        "nu": "0.80e-6 m2/s",
        "Pr": "5.4",
        "diameter": Vary("8 mm", 6, 12, 1),
        "velocity": Vary("12 cm/s", 6, 14, 0.5),
    },
    parts={
        "x_velocity": Number(
            "the hydrodynamic entry length, over which the velocity profile develops", "m"
        ),
        "x_thermal": Number(
            "the thermal entry length, over which the temperature profile develops", "m"
        ),
    },
    mistakes={
        "swapped": Mistake(
            "This is the other entry length. The Prandtl number appears only in the thermal entry "
            "length.",
            x_velocity="<x_velocity> * <Pr>",
            x_entry="<x_entry>/<Pr>",
        ),
        "radius": Mistake(
            "The radius was used in place of the diameter. Both Re and the entry lengths are "
            "based on the diameter.",
            diameter="<diameter>/2",
        ),
        "divided": Mistake(
            "This divides by Pr. Heat diffuses more slowly than momentum in water, so the "
            "temperature profile needs the longer distance.",
            Pr="1/<Pr>",
        ),
    },
    hints=[
        r"Find $\mathrm{Re} = u_m D/\nu$ first, in metres and seconds.",
        r"The hydrodynamic entry length is $0.05\,\mathrm{Re}\,D$, and the thermal entry length "
        "is Pr times as long.",
    ],
    meanings={"x_velocity": "the hydrodynamic entry length", "x_entry": "the thermal entry length"},
)
def two_entry_lengths(g: Any, w: Working) -> Answers:
    w.step("The flow regime", "Re is below 2300, so the flow is laminar.")
    w.find("Re", r"\frac{<velocity> * <diameter>}{<nu>}")
    w.step("The two lengths")
    velocity = w.find("x_velocity", "0.05 * <Re> * <diameter>", "m")
    thermal = w.find("x_entry", "0.05 * <Re> * <Pr> * <diameter>", "m")
    return {"x_velocity": velocity, "x_thermal": thermal}


@problem(
    "half-the-entrance",
    "Half the tube",
    "Oil is in laminar flow through a tube with an isothermal wall. The tube is far shorter than "
    "the thermal entry length, and the bulk temperature changes very little. The second half of "
    "the tube is cut off, and the mass flow rate stays the same.",
    parts={
        "choice": Pick(
            "roughly what fraction of the heat rate remains?",
            {"a": "40%", "b": "50%", "c": "63%", "d": "126%"},
        )
    },
    mistakes={
        "a": "That would make the first half the less effective one. Where is the thermal "
        "boundary layer thinnest?",
        "b": "That would be so if h were the same all along the tube. Is it?",
        "d": "That is what happens to the mean h. The area has changed too.",
    },
    hints=[
        r"The temperature difference hardly changes, so $q$ is proportional to $\overline{h}L$. "
        r"How does $\overline{h}$ depend on $L$ near the inlet?",
        r"While the thermal boundary layer is thin, $\overline{\mathrm{Nu}} \propto "
        r"\mathrm{Gz}^{1/3}$, and Gz is proportional to $1/L$.",
    ],
)
def half_the_entrance(g: Any, w: Working) -> Answers:
    w.say(
        r"Near the inlet $\overline{h} \propto L^{-1/3}$. The area is proportional to $L$ and the "
        r"temperature difference hardly changes, so $q \propto L^{2/3}$. Half the tube gives "
        "$0.5^{2/3} = 0.63$ of the heat."
    )
    return {"choice": "c"}


@problem(
    "which-graetz-curve",
    "Which curve?",
    "A tube is heated uniformly by an electric current in its thin wall. The flow inside is "
    "laminar, and the outlet is at $x^* = 0.005$. You need the highest temperature of the wall.",
    parts={
        "choice": Pick(
            "which Nusselt number gives it?",
            {
                "a": "The mean over the tube, for a uniform heat flux",
                "b": "The local value at the outlet, for a uniform heat flux",
                "c": "The fully developed value, 48/11, for a uniform heat flux",
                "d": "The local value at the outlet, for an isothermal wall",
            },
        )
    },
    mistakes={
        "a": "The mean includes the high h near the inlet, so it makes the hottest point look "
        "cooler than it is.",
        "c": "That would give too high a temperature. The outlet is only a tenth of the way "
        "through the entrance region.",
        "d": "The current fixes the heat put into each length of wall, not its temperature.",
    },
    hints=[
        "Does the current fix the wall temperature or the heat flux?",
        "The wall temperature is $T_m + q''/h$. Where is $T_m$ highest, and where is $h$ lowest?",
    ],
)
def which_graetz_curve(g: Any, w: Working) -> Answers:
    w.say(
        "Uniform heating gives a uniform heat flux, so $T_w = T_m + q''/h$. Along the tube $T_m$ "
        "rises and $h$ falls, so the wall is hottest at the outlet. A temperature at one place "
        "needs the local $h$, which at $x^* = 0.005$ is still well above its fully developed "
        "value."
    )
    return {"choice": "b"}


@problem(
    "entrance-flow-doubled",
    "Twice the flow",
    "Oil flows through an isothermal tube that is far shorter than its thermal entry length. Its "
    "velocity profile is parabolic throughout. The mass flow rate is doubled, and the flow stays "
    "laminar.",
    parts={
        "choice": Pick(
            "by roughly how much does the mean $h$ rise?",
            {"a": "Not at all", "b": "100%", "c": "41%", "d": "26%"},
        )
    },
    mistakes={
        "a": "That holds once the temperature profile has developed. Here the thickness of the "
        "thermal boundary layer depends on the flow rate.",
        "b": "That would need the thermal boundary layer to become half as thick. Its thickness "
        "depends much more weakly on the flow rate.",
        "c": "That is the square root, as on a flat plate. Here a thinner boundary layer also "
        "lies in slower fluid, which weakens the effect.",
    },
    hints=[
        "What does doubling the flow do to Gz?",
        r"While the thermal boundary layer is thin, $\overline{\mathrm{Nu}}$ is proportional to a "
        "power of Gz.",
    ],
)
def entrance_flow_doubled(g: Any, w: Working) -> Answers:
    w.say(
        "Doubling the flow doubles Re, and so Gz. While the thermal boundary layer is thin, "
        r"$\overline{\mathrm{Nu}} \propto \mathrm{Gz}^{1/3}$, so $\overline{h}$ grows by the "
        "factor $2^{1/3} = 1.26$."
    )
    return {"choice": "d"}


@problem(
    "laminar-oil-cooler",
    "Cooling oil",
    "Oil enters a tube of diameter <diameter> and length <length> at <T_in> and <mass_flow>. The "
    r"wall is at <T_wall>. In the bulk $c_p$ = <cp>, $k$ = <k> and $\mu$ = <mu>, and at the wall "
    r"$\mu_w$ = <mu_wall>. Use the laminar Sieder-Tate correlation and the exponential relation "
    "for the outlet temperature.",
    given={
        "diameter": Vary("10 mm", 8, 14, 2),
        "length": Vary("5 m", 4, 6, 0.5),
        "T_in": Vary("100 °C", 95, 105, 5),
        "mass_flow": Vary("20 g/s", 14, 24, 2),
        "T_wall": "40 °C",
        "cp": "2200 J/kg K",
        "k": "0.138 W/m K",
        "mu": "0.021 Pa s",
        "mu_wall": "0.21 Pa s",
    },
    parts={
        "h": Number("the mean heat transfer coefficient", H),
        "T_out": Temperature("the bulk temperature at the outlet", against="T_in"),
    },
    mistakes={
        "inverted": Mistake(
            "The viscosity ratio was inverted. It is the bulk viscosity divided by the wall "
            "viscosity. Cold, viscous oil at the wall must lower h.",
            mu_ratio="<mu_wall>/<mu>",
        ),
        "no-ratio": Mistake(
            "The viscosity factor was left out. For an oil it is far from 1.",
            mu_ratio=1,
        ),
        "developed": Mistake(
            "This uses the fully developed Nu of 3.66, but the tube is much shorter than its "
            "entry length.",
            Nu=3.66,
        ),
        "inlet-difference": Mistake(
            "This uses the temperature difference at the inlet for the whole tube. The difference "
            "decreases as the oil cools.",
            T_out="<T_in> + (<T_wall> - <T_in>) * <NTU>",
        ),
        "remainder": Mistake(
            "The exponential gives the temperature difference that is left at the outlet, not the "
            "change in the bulk temperature.",
            T_out="<T_in> + <T_wall> - <T_out>",
        ),
        "wall-viscosity": Mistake(
            "The viscosity at the wall was used in Re or in Pr. Both use the bulk viscosity, and "
            "the wall viscosity appears only in the viscosity ratio.",
            Gz=["<Gz> * <mu>/<mu_wall>", "<Gz> * <mu_wall>/<mu>"],
        ),
    },
    hints=[
        r"Find Re, Pr and $\mathrm{Gz} = \mathrm{Re}\,\mathrm{Pr}\,D/L$. Then "
        r"$\overline{\mathrm{Nu}} = 1.86\,\mathrm{Gz}^{1/3}(\mu/\mu_w)^{0.14}$.",
        r"$T_\mathrm{out} = T_w - (T_w - T_\mathrm{in})\exp[-\overline{h}\pi DL/(\dot m c_p)]$ "
        "holds for cooling as well as heating.",
    ],
)
def laminar_oil_cooler(g: Any, w: Working) -> Answers:
    w.step(
        "The dimensionless groups",
        "The flow is laminar and Gz is above 10, so Sieder-Tate applies.",
    )
    _groups(w)
    w.find("Gz", _GZ)
    w.step("The mean heat transfer coefficient")
    w.find("mu_ratio", r"\frac{<mu>}{<mu_wall>}")
    w.find("Nu", sieder_tate_laminar.formula)
    h = w.find("h", H_FROM_NU, H)
    w.step("The outlet temperature")
    w.find("NTU", _NTU)
    T_out = w.find("T_out", _OUTLET, "°C")
    return {"h": h, "T_out": T_out}


@problem(
    "wrong-row-error",
    "Find the error",
    "Water at a mean bulk temperature of 60 °C flows at <velocity> through a tube of diameter "
    "<diameter> and length <length> with an isothermal wall. A data sheet for 60 °C and 1 atm "
    "has two rows, whose labels are missing:\n\n"
    r"- row A: $\rho$ = <rho_A>, $\mu$ = <mu_A>, $k$ = <k_A>, Pr = <Pr_A>;"
    "\n"
    r"- row B: $\rho$ = <rho_B>, $\mu$ = <mu_B>, $k$ = <k_B>, Pr = <Pr_B>."
    "\n\n"
    "A set of notes finds the mean $h$ like this:\n\n"
    "1. Take the properties at the mean bulk temperature, from row A.\n"
    r"2. $\mathrm{Re} = \rho u_m D/\mu$ is below 2300, so the flow is laminar."
    "\n"
    r"3. The Graetz number is $\mathrm{Gz} = \mathrm{Re}\,\mathrm{Pr}\,D/L$."
    "\n"
    r"4. By Hausen, $\overline{h} = (k/D)\,[3.66 + 0.0668\,\mathrm{Gz}/(1 + "
    r"0.04\,\mathrm{Gz}^{2/3})]$."
    "\n",
    given={
        "velocity": Vary("4 cm/s", 3, 5, 0.5),
        "diameter": Vary("16 mm", 12, 20, 2),
        "length": Vary("1.2 m", 0.8, 1.6, 0.2),
        "rho_A": "1.06 kg/m3",
        "mu_A": "2.01e-5 Pa s",
        "k_A": "0.0288 W/m K",
        "Pr_A": "0.703",
        "rho_B": "983 kg/m3",
        "mu_B": "4.66e-4 Pa s",
        "k_B": "0.651 W/m K",
        "Pr_B": "3.00",
    },
    parts={
        "line": Pick(
            "which line is wrong?", {"a": "Line 1", "b": "Line 2", "c": "Line 3", "d": "Line 4"}
        ),
        "h": Number("the correct mean heat transfer coefficient, by Hausen's correlation", H),
    },
    mistakes={
        "b": "Line 2 is correct: that is the Reynolds number, and the flow is laminar.",
        "c": "Line 3 is the definition of the Graetz number.",
        "d": "Line 4 is Hausen's correlation, and it suits an isothermal wall.",
        "as-written": Mistake(
            "This is what the notes give. Is a coefficient of this size believable for a liquid?",
            rho="<rho_A>",
            mu="<mu_A>",
            k="<k_A>",
            Pr="<Pr_A>",
        ),
        "developed": Mistake(
            "This is the fully developed value. The mean over this tube includes its entrance "
            "region.",
            Nu=3.66,
        ),
        "conductivity": Mistake(
            "The conductivity in h = Nu k/D is still that of row A. Take every property from the "
            "same row.",
            k="<k_A>",
        ),
    },
    hints=[
        "Follow the notes to the end, and ask of each number whether it suits water.",
        "A litre of water has a mass of about a kilogram.",
    ],
    meanings={
        f"{name}_{row}": f"the {words} in row {row}"
        for row in "AB"
        for name, words in {
            "rho": "density",
            "mu": "viscosity",
            "k": "thermal conductivity",
            "Pr": "Prandtl number",
        }.items()
    },
)
def wrong_row_error(g: Any, w: Working) -> Answers:
    w.say(
        "Row A is the wrong one. A density near 1 kg/m³ and a Prandtl number of 0.7 belong to "
        "air. Water is row B:"
    )
    w.find("rho", "<rho_B>", "kg/m³")
    w.find("mu", "<mu_B>", "Pa·s")
    w.find("k", "<k_B>", "W/(m·K)")
    w.find("Pr", "<Pr_B>")
    w.find("Re", RE_FROM_VELOCITY)
    w.find("Gz", _GZ)
    w.find("Nu", hausen.formula)
    return {"line": "a", "h": w.find("h", H_FROM_NU, H)}


@problem(
    "short-heater-wall",
    "The hottest point of a short heater",
    r"A glycol solution ($c_p$ = <cp>, $k$ = <k>, $\mu$ = <mu>, all constant) enters a tube of "
    "diameter <diameter> and length <length> at <T_in> and <mass_flow>, with its velocity profile "
    "already developed. The wall supplies a uniform heat flux of <flux>. Take Nu from the exact "
    "Graetz solution: interpolate on logarithms in the table of lesson 07, or use "
    "`hb.exact.graetz`.",
    given={
        "cp": "3400 J/kg K",
        "k": "0.40 W/m K",
        "mu": "0.0025 Pa s",
        "diameter": Vary("8 mm", 8, 10, 1),
        "length": Vary("0.6 m", 0.4, 0.8, 0.1),
        "T_in": Vary("25 °C", 20, 30, 5),
        "mass_flow": Vary("15 g/s", 12, 20, 1),
        "flux": Vary("12 kW/m2", 8, 14, 1),
    },
    parts={
        "Nu": Number("the local Nusselt number at the outlet", ""),
        "T_wall_out": Temperature("the wall temperature there", against="T_in"),
    },
    mistakes={
        "developed": Mistake(
            "This uses 48/11, but the outlet is well inside the entrance region.", Nu=48 / 11
        ),
        "mean": Mistake(
            "This uses the mean Nu. The wall temperature at one place needs the local value.",
            Nu="<Nu_mean>",
        ),
        "isothermal": Mistake(
            "This uses the curve for an isothermal wall. Here the flux is uniform.",
            Nu="<Nu_isothermal>",
        ),
        "inlet": Mistake(
            "This adds q″/h to the inlet temperature. Add it to the bulk temperature at the "
            "outlet, which is higher.",
            T_wall_out="<T_in> + <flux>/<h>",
        ),
    },
    hints=[
        r"Find $x^* = L/(D\,\mathrm{Re}\,\mathrm{Pr})$, and then the local Nu for a constant heat "
        'flux, from the table or from `hb.exact.graetz(x_star, wall="flux").Nu_local`.',
        r"The energy balance gives $T_\mathrm{out}$, and the wall is hotter than that by $q''/h$.",
    ],
    meanings={
        "Nu": "the local Nusselt number Nu at the outlet",
        "T_out": "the bulk temperature at the outlet",
        "Nu_mean": "the mean Nusselt number",
        "Nu_isothermal": "the Nusselt number for an isothermal wall",
    },
)
def short_heater_wall(g: Any, w: Working) -> Answers:
    w.step("The position of the outlet", "The flow is laminar, and $x^*$ is far below 0.05.")
    _groups(w)
    x_star = w.find("x_star", r"\frac{<length>}{<diameter> * <Re> * <Pr>}")
    w.step(
        "The local heat transfer coefficient", "From the Graetz solution for a uniform heat flux:"
    )
    exact = graetz(x_star, "flux")
    # The neighbouring curves, which only the mistakes read.
    w.let("Nu_mean", exact.Nu_mean)
    w.let("Nu_isothermal", graetz(x_star, "temperature").Nu_local)
    Nu = w.let("Nu", exact.Nu_local, chart=0.05)
    w.state(Nu=(Nu, ""))
    w.find("h", H_FROM_NU, H)
    w.step("The bulk and wall temperatures at the outlet")
    balance = r"<T_in> + \frac{<flux> * \pi * <diameter> * <length>}{<mass_flow> * <cp>}"
    w.find("T_out", balance, "°C")
    return {"Nu": Nu, "T_wall_out": w.find("T_wall_out", r"<T_out> + \frac{<flux>}{<h>}", "°C")}


def _sample_line_pass(g: Any, w: Working, guess: float) -> Answers:
    """One pass for the sample line, with the properties at a guessed mean bulk temperature."""
    T_mean = w.let("T_mean", guess, "°C")
    w.state(T_mean=(T_mean, "°C"))
    w.guess("T_mean")
    mu = look_up(w, "water", T_mean, "cp", "k", "mu")["mu"]
    _groups(w)
    Gz = w.find("Gz", _GZ)
    exact = graetz(1 / Gz)
    w.let("Nu_local", exact.Nu_local)
    w.say(
        "Re is below 2300, so the flow is laminar. The velocity profile has developed in the long "
        "unheated tube, but the temperature profile is still developing. Hausen's correlation is "
        "for this case:"
    )
    w.find("Nu", hausen.formula)
    h = w.find("h", H_FROM_NU, H)
    w.find("NTU", _NTU)
    mu_ratio = mu / looked_up("water", g.T_wall, "mu")[0]
    for Nu in (
        exact.Nu_mean,
        sieder_tate_laminar.unchecked(Gz, mu_ratio),
        hausen(Gz) * mu_ratio**0.14,
    ):
        w.allow(Nu=float(Nu))
    return {"h": h, "T_out": w.find("T_out", _OUTLET, "°C")}


_OTHER_CHOICES = "The Graetz solution and the Sieder-Tate correlation also apply, and their "
"answers are accepted. So is Hausen's value multiplied by the viscosity factor, "
r"$(\mu/\mu_w)^{0.14}$."


@problem(
    "sample-line-warmer",
    "Warming a sample line",
    "Water at <T_in> flows at <mass_flow> along a long tube of diameter <diameter>. The last "
    "<length> of the tube passes through a bath, which holds its wall at <T_wall>. Choose the "
    "correlation, and look up the properties with `hb.Fluid` or in any table.",
    sketch="tube-through-a-bath",
    given={
        "T_in": Vary("20 °C", 15, 25, 5),
        "mass_flow": Vary("3 g/s", 2.6, 3.6, 0.2),
        "diameter": Vary("4 mm", 3.5, 4.5, 0.5),
        "length": Vary("0.5 m", 0.3, 0.5, 0.05),
        "T_wall": Vary("55 °C", 45, 60, 5),
    },
    parts={
        "h": Number("the mean heat transfer coefficient", H, within=0.04),
        "T_out": Temperature("the bulk temperature at the outlet", against="T_in", within=0.04),
    },
    mistakes={
        "developed": Mistake(
            "This uses the fully developed Nu of 3.66. Compare the heated length with the entry "
            "length.",
            Nu=3.66,
        ),
        # Most students guess a warmer mean than this slip leads to, and so read a higher k.
        "developed-at-a-guess": Mistake(
            "This uses the fully developed Nu of 3.66. Compare the heated length with the entry "
            "length.",
            Nu=3.66,
            k="1.008 * <k>",
        ),
        "local": Mistake(
            "This uses the local Nu at the outlet. The heat rate of the whole length needs the "
            "mean.",
            Nu="<Nu_local>",
        ),
        "developed-flux": Mistake(
            "This uses Nu = 4.36, which is for fully developed flow with a uniform heat flux. "
            "Here the wall temperature is uniform, and the temperature profile is still "
            "developing.",
            Nu=48 / 11,
        ),
        "turbulent": Mistake(
            "This uses the Dittus-Boelter correlation, which is for turbulent flow. Compare Re "
            "with 2300.",
            Nu=DITTUS_BOELTER_HEATING,
            # Unlike a laminar Nu, this one depends on the guessed temperature.
            T_mean=["<T_mean>", *(f"<T_mean> {shift:+}" for shift in (-10, -7.5, -5, -2.5, 3.5))],
        ),
    },
    hints=[
        "Guess the outlet temperature, take the properties at the mean bulk temperature, and find "
        "Re and Gz.",
        "You may use any correlation for the mean Nu of laminar flow in an isothermal tube, if "
        "this Gz is in its range. Then use the exponential relation for the outlet temperature, "
        "and check your guess.",
    ],
    meanings={
        "length": "the heated length L",
        "Nu_local": "the local Nusselt number at the outlet",
    },
)
def sample_line_warmer(g: Any, w: Working) -> Answers:
    first = _sample_line_pass(g, w.scratch(), g.T_in)
    w.say(
        "The outlet temperature is not known yet, so the first pass takes the properties at the "
        f"inlet temperature. The formulas below then give $h$ = {first['h']:.0f} W/(m²·K) and an "
        f"outlet temperature of {first['T_out'] - ZERO_CELSIUS:.1f} °C. The second pass uses the "
        "mean of the inlet temperature and this outlet temperature:"
    )
    answers = _sample_line_pass(g, w, (g.T_in + first["T_out"]) / 2)
    w.say(_OTHER_CHOICES)
    return answers


def _sample_line_with_graetz_number(g: Any, w: Working) -> Answers:
    w.step(
        "A first guess",
        "Guess that the water warms by 20 K, and take the properties at the mean bulk temperature.",
    )
    answers = _sample_line_pass(g, w, g.T_in + 10)
    w.step(
        "Checking the guess",
        "This outlet temperature gives a mean bulk temperature of "
        f"{(g.T_in + answers['T_out']) / 2 - ZERO_CELSIUS:.1f} °C. The viscosity cancels in Gz, "
        "and $k$ and $c_p$ change by less than 2%, so a second pass is not needed.",
    )
    w.say(_OTHER_CHOICES)
    w.allow(Nu="1.86 * <Gz>^{1/3}")  # Sieder-Tate with constant properties
    return {"Gz": w.steps["Gz"].value, **answers}


# The correlations differ by a quarter, so h alone does not show a Gz that is twice too large.
# In a shorter tube, using the inlet's temperature difference throughout would pass too.
sample_line_warmer_2 = ask.with_questions(
    replace(
        sample_line_warmer,
        revision=2,
        given={**sample_line_warmer.given, "length": Vary("0.8 m", 0.78, 0.84, 0.02)},
        parts={
            "Gz": Number(
                r"the Graetz number, $\mathrm{Gz} = \mathrm{Re}\,\mathrm{Pr}\,D/L$", "", within=0.05
            ),
            **sample_line_warmer.parts,
        },
        mistakes={
            **{
                name: said
                for name, said in sample_line_warmer.mistakes.items()
                if name != "developed-at-a-guess"
            },
            "inlet-difference": _INLET_DIFFERENCE,
        },
        solve=_sample_line_with_graetz_number,
    ),
    method=(ask.AFTER_AN_UNHEATED_LENGTH, "e"),
    properties=(ask.MEAN_PROPERTIES, "h"),
)


@problem(
    "length-with-entrance",
    "The length of a tube, including its entrance region",
    r"Water ($c_p$ = <cp>, $k$ = <k>, $\mu$ = <mu>) flows at <mass_flow> through a tube of "
    "diameter <diameter> whose wall is at <T_wall>. It enters at <T_in>, with its velocity "
    "profile already developed, and must leave at <T_out>. Use Hausen's correlation and the "
    "exponential relation for the outlet temperature.",
    given={
        "cp": "4180 J/kg K",
        "k": "0.615 W/m K",
        "mu": "8.0e-4 Pa s",
        "mass_flow": Vary("5 g/s", 3, 8, 0.5),
        "diameter": Vary("8 mm", 8, 12, 1),
        "T_wall": Vary("60 °C", 56, 66, 2),
        "T_in": "20 °C",
        "T_out": Vary("40 °C", 38, 42, 1),
    },
    parts={"length": Number("how long must the tube be?", "m")},
    mistakes={
        "developed": Mistake(
            "This uses the fully developed Nu of 3.66. The entrance region raises the mean Nu, so "
            "a shorter tube is enough.",
            Nu=3.66,
        ),
        "one-round": Mistake(
            "This stops after one correction. The new length changes Gz, so repeat until "
            "the length stays the same.",
            length_guess=_DEVELOPED_LENGTH,
        ),
        "inlet-difference": Mistake(
            "This uses the temperature difference at the inlet for the whole tube. The difference "
            "decreases as the water warms.",
            NTU=r"\frac{<T_out> - <T_in>}{<T_wall> - <T_in>}",
        ),
        "base-ten": Mistake(
            "The logarithm was taken to base 10. The energy balance gives the natural logarithm.",
            NTU=r"<NTU>/\ln 10",
        ),
    },
    hints=[
        r"The temperatures fix $\overline{h}\pi DL/(\dot m c_p) = "
        r"\ln[(T_w - T_\mathrm{in})/(T_w - T_\mathrm{out})]$, but $\overline{h}$ depends on $L$.",
        r"Start from $\overline{\mathrm{Nu}} = 3.66$. Find $L$, then Gz, then a better "
        r"$\overline{\mathrm{Nu}}$, and repeat.",
    ],
)
def length_with_entrance(g: Any, w: Working) -> Answers:
    w.step("The dimensionless groups", "The flow is laminar.")
    _groups(w)
    w.step("The number of transfer units that is needed")
    w.find("NTU", r"\ln\frac{<T_wall> - <T_in>}{<T_wall> - <T_out>}")

    def better(guess: float) -> float:
        return _length_from_guess(w.scratch(), guess)

    first = w.scratch().find("length", _DEVELOPED_LENGTH, "m")
    w.step(
        "Iteration",
        r"With $\overline{h} = \overline{\mathrm{Nu}}\,k/D$ the energy balance gives "
        r"$L = \mathrm{NTU}\,\dot m c_p/(\pi k\,\overline{\mathrm{Nu}})$. The fully developed "
        f"value, Nu = 3.66, gives a first guess of {first:.3f} m. Each pass finds Gz from the "
        "guess, then Nu from Hausen's correlation, and then a new length.",
    )
    w.say(_table_of_passes(w, first))
    w.say("The length has stopped changing. One more pass, written in full, confirms it:")
    return {"length": _length_from_guess(w, float(settle(better, first, first / 1000, first)))}
