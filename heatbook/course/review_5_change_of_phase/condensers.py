"""Long problems on equipment that is heated by a condensing vapour."""

from typing import Any

from heatbook import correlations
from heatbook.course.common import DITTUS_BOELTER_HEATING, GRAVITY, LOG_MEAN, H, look_up, looked_up
from heatbook.course.lesson_16_condensation.steps import (
    SMOOTH,
    WAVY,
    nusselt,
)
from heatbook.course.review_5_change_of_phase.steps import (
    FILM_LENGTH,
    RADIATION_MEANINGS,
    film_difference,
    film_difference_at_a_flux,
    in_kelvin,
    look_up_saturated,
    radiation_coefficient,
    radiation_in_celsius,
)
from heatbook.exercises import Answers, Mistake, Number, Pick, Vary, Working, problem

_ON_A_COLUMN = nusselt("0.729", "<N> * <diameter>")
_IN_SERIES = r"\frac{1}{1/<h_inside> + 1/<h_outside>}"


@problem(
    "heat-pump-condenser",
    "The condenser of a heat pump",
    r"In a heat pump, saturated R134a vapour at $T_\mathrm{sat}$ = <T_sat> gives $q$ = <q> to "
    r"water, which warms from $T_\mathrm{in}$ = <T_in> to $T_\mathrm{out}$ = <T_out>. The R134a "
    "condenses on $N_t$ = <N_t> clean, thin-walled, horizontal tubes of diameter $D$ = <diameter> "
    "and length "
    "$L$, which lie in vertical columns of $N$ = <N>. The water flows inside the tubes, and "
    "makes $N_p$ = <N_p> passes through the bundle.\n\n"
    "For the water, use the Dittus-Boelter correlation, and take the properties from the tables "
    "at the mean bulk temperature. For the R134a, use Nusselt's result for a column of tubes, "
    r"with $\rho_l$ = <rho_l>, $\rho_v$ = <rho_v>, $\mu_l$ = <mu_l>, $k_l$ = <k_l> and $h'_{fg}$ = "
    "<latent_heat_modified>. Treat $U$ as uniform, so that the mean temperature difference across "
    r"the film is $U\,\Delta T_\mathrm{lm}/h_o$."
    "\n\nA supplier offers tubes with small fins on the outside. They would give $h_o$ = <h_fins>, "
    r"based on the same area $\pi DL$, and would not change the water side.",
    given={
        "T_sat": "40 °C",
        "q": Vary("100 kW", 85, 120, 5),
        "T_in": Vary("15 °C", 11, 15, 2),
        "T_out": "35 °C",
        "N_t": "48",
        "diameter": Vary("15 mm", 14, 16, 1),
        "N": Vary("6", 4, 8, 2),
        "N_p": "8",
        "rho_l": "1168 kg/m3",
        "rho_v": "50.1 kg/m3",
        "mu_l": "1.72e-4 Pa s",
        "k_l": "0.0769 W/m K",
        "latent_heat_modified": "173 kJ/kg",
        "h_fins": Vary("8000 W/m2 K", 7000, 10000, 1000),
    },
    parts={
        "Re": Number("the Reynolds number of the water in a tube", "", 0.03),
        "h_inside": Number("the coefficient of the water", H, 0.03),
        "lmtd": Number("the log-mean temperature difference", "ΔK"),
        "h_outside": Number("the mean coefficient of the condensing R134a, by iteration", H, 0.015),
        "length": Number("the length $L$ of each tube", "m", 0.015),
        "length_fins": Number("the length of each tube if the tubes have fins", "m", 0.03),
    },
    mistakes={
        "one-tube": Mistake(
            "All the water was sent through one tube. It is shared by the tubes of one pass.",
            Re="<Re> * <N_t>/<N_p>",
        ),
        "one-pass": Mistake(
            "The water was shared among all the tubes. It is shared only by the tubes of one pass.",
            Re="<Re>/<N_p>",
        ),
        "arithmetic-mean": Mistake(
            "This uses the arithmetic mean of the temperature differences at the two ends. Use "
            "their log mean.",
            lmtd="(<dT_1> + <dT_2>)/2",
        ),
        "single-tube": Mistake(
            "This is the coefficient of a single tube. In a column the condensate falls on the "
            "tubes below, so use N D in place of D.",
            N=1,
        ),
        "whole-bundle": Mistake(
            "The number of all the tubes was used in Nusselt's result. Use the number in one "
            "vertical column.",
            N="<N_t>",
        ),
        "no-iteration": Mistake(
            "The whole log-mean temperature difference was put across the film. A part of it lies "
            "on the water side, so iterate to find the film's share.",
            dT="<lmtd>",
        ),
        "film-alone": Mistake(
            "The length was found from the coefficient of the R134a alone. The heat must also "
            "cross the resistance of the water side, so use U.",
            length="<length> * <U>/<h_outside>",
        ),
        "fins-alone": Mistake(
            "The length was reduced in the ratio of the two outside coefficients. The resistance "
            "of the water side does not change, so find the new U.",
            length_fins="<length> * <h_outside>/<h_fins>",
        ),
    },
    hints=[
        "An energy balance gives the flow rate of the water. Each pass has $N_t/N_p$ tubes, which "
        "share that flow.",
        r"Guess $\Delta T$ across the film, and find $h_o$ and $U$. A better guess is "
        r"$U\,\Delta T_\mathrm{lm}/h_o$. Two or three trials are enough.",
        r"$q = U N_t\,\pi DL\,\Delta T_\mathrm{lm}$, with fins or without them.",
    ],
    meanings={
        "N_t": "the total number of tubes",
        "N_p": "the number of passes",
        "N": "the number of tubes N in a column",
        "mass_flow": "the mass flow rate of the water",
        "h_inside": "the coefficient of the water",
        "h_outside": "the coefficient of the condensing R134a",
        "h_fins": "the outside coefficient with fins",
        "dT_1": "the temperature difference at the inlet",
        "dT_2": "the temperature difference at the outlet",
        "dT": "the temperature difference ΔT across the film",
        "U_fins": "the overall coefficient with fins",
        "length": "the length L of each tube",
        "length_fins": "the length of each tube with fins",
    },
    sketch="heat-pump-condenser-bundle",
)
def heat_pump_condenser(g: Any, w: Working) -> Answers:
    w.step("The flow of water", "It is shared by the $N_t/N_p$ tubes of one pass.")
    w.find("T_mean", r"\frac{<T_in> + <T_out>}{2}", "°C")
    look_up(w, "water", w.steps["T_mean"].value, "cp", "mu", "k", "Pr")
    w.find("mass_flow", r"\frac{<q>}{<cp> * (<T_out> - <T_in>)}", "kg/s")
    Re = w.find("Re", r"\frac{4 * <mass_flow>}{(<N_t>/<N_p>) * \pi * <diameter> * <mu>}")
    w.step("The coefficient of the water", "The flow is turbulent, and the water is heated.")
    w.find("Nu", DITTUS_BOELTER_HEATING)
    h_inside = w.find("h_inside", r"\frac{<Nu> * <k>}{<diameter>}", H)
    w.step("The mean temperature difference", "The R134a stays at one temperature.")
    w.find("dT_1", "<T_sat> - <T_in>", "ΔK")
    w.find("dT_2", "<T_sat> - <T_out>", "ΔK")
    lmtd = w.find("lmtd", LOG_MEAN, "ΔK")
    w.step(
        "The condensing film",
        r"Guess $\Delta T$, find $h_o$ and $U$ by the formulas below, and replace the guess by "
        r"$U\,\Delta T_\mathrm{lm}/h_o$. We start with half of $\Delta T_\mathrm{lm}$.",
    )
    h_outside = _iterate_on_the_film(w, lmtd / 2)
    w.step("The length")
    length = w.find("length", _tube_length("<U>"), "m")
    w.step("Tubes with fins")
    w.find("U_fins", r"\frac{1}{1/<h_inside> + 1/<h_fins>}", H)
    length_fins = w.find("length_fins", _tube_length("<U_fins>"), "m")
    w.say(
        "R134a conducts heat poorly and has a small latent heat, so its coefficient is several "
        "times lower than that of steam. Its film is most of the resistance, which is why fins "
        "on that side make the condenser so much shorter. With fins, the two resistances are of "
        "similar size."
    )
    return {
        "Re": Re,
        "h_inside": h_inside,
        "lmtd": lmtd,
        "h_outside": h_outside,
        "length": length,
        "length_fins": length_fins,
    }


def _tube_length(U: str) -> str:
    return rf"\frac{{<q>}}{{{U} * <N_t> * \pi * <diameter> * <lmtd>}}"


def _iterate_on_the_film(w: Working, dT: float) -> float:
    """Find the temperature difference across the film, and return the film's coefficient."""
    w.let("g", GRAVITY, "m/s²")
    outside = _ON_A_COLUMN.replace("<k>", "<k_l>").replace("<mu>", "<mu_l>")
    table = [
        "| trial | guess (K) | $h_o$ (W/(m²·K)) | $U$ (W/(m²·K)) | next guess (K) |",
        "|--:" * 5 + "|",
    ]
    for n in range(1, 5):  # each trial cuts the error about twentyfold
        trial = w.scratch()
        guess = trial.let("dT", dT, "ΔK")
        h, U = trial.find("h_outside", outside, H), trial.find("U", _IN_SERIES, H)
        dT = trial.find("dT_next", "<U> * <lmtd>/<h_outside>", "ΔK")
        table.append(f"| {n} | {guess:.2f} | {h:.0f} | {U:.0f} | {dT:.2f} |")
    w.say("\n".join(table))
    w.say("Here is the last trial in full.")
    w.state(dT=(dT, "ΔK"))
    w.guess("dT")
    h = w.find("h_outside", outside, H)
    w.find("U", _IN_SERIES, H)
    return h


@problem(
    "warming-a-jacketed-vessel",
    "Warming a batch in a jacketed vessel",
    "A stirred copper vessel of diameter $D$ = <diameter> is filled to a height $L$ = <length> "
    r"with a syrup, which has $\rho_b$ = <rho_b> and $c_b$ = <c_b>. Saturated steam at "
    r"$T_\mathrm{sat}$ = <T_sat> condenses on the outside of its vertical wall, over the same "
    "height. When the batch is at $T_1$ = <T_1>, the wall is at $T_w$ = <T_wall>. The batch must "
    "be warmed from there to $T_2$ = <T_2>.\n\n"
    "Neglect the resistance and the heat capacity of the wall, the power of the stirrer, and heat "
    "transfer through the top and the bottom. Assume that $U$ keeps its initial value. For the "
    "condensate, use the correlation between Re and $P$ for the regime of the film (Nusselt, "
    "Kutateladze or Labuntsov), and take the properties from the tables.\n\n"
    "The coefficient of the syrup is proportional to the speed of the stirrer to the power 2/3. "
    "When that speed changes, neglect the change in the coefficient of the steam.",
    given={
        "diameter": Vary("1.2 m", 1, 1.4, 0.1),
        "length": Vary("1.2 m", 1, 1.4, 0.1),
        "rho_b": "1150 kg/m3",
        "c_b": "3300 J/kg K",
        "T_sat": "100 °C",
        "T_1": Vary("25 °C", 20, 30, 5),
        "T_wall": Vary("84 °C", 80, 86, 2),
        "T_2": Vary("75 °C", 70, 80, 5),
    },
    parts={
        "P": Number("the parameter $P$ of the film at the start", "", 0.03),
        "h_outside": Number("the mean coefficient of the steam at the start", H, 0.03),
        "h_inside": Number("the coefficient of the syrup", H, 0.03),
        "U": Number("the overall coefficient", H, 0.03),
        "t": Number("the time to warm the batch", "s", 0.03),
        "t_fast": Number("that time if the stirrer turns twice as fast", "s", 0.03),
    },
    mistakes={
        "circumference": Mistake(
            "The circumference was used as the length in P. The film runs down the wall, so use "
            "the height.",
            P=r"<P> * \pi * <diameter>/<length>",
        ),
        "smooth": Mistake(
            "This uses Nusselt's result for a smooth film. At this value of P the film is wavy.",
            Re=SMOOTH,
        ),
        "whole-difference": Mistake(
            "The difference between the steam and the batch was used for the film. Only the "
            "difference between the steam and the wall lies across the film.",
            dT="<T_sat> - <T_1>",
        ),
        "steam-alone": Mistake(
            "The coefficient of the steam was used as the overall coefficient. The heat must "
            "also cross the resistance on the side of the syrup.",
            t="<t> * <U>/<h_outside>",
        ),
        "constant-rate": Mistake(
            "The heat rate was kept at its initial value. It falls as the batch warms, so the "
            "batch approaches the temperature of the steam exponentially.",
            n="(<T_2> - <T_1>)/(<T_sat> - <T_1>)",
        ),
        "whole-of-u": Mistake(
            "The whole of U was raised by the faster stirrer. Only the coefficient of the syrup "
            "rises.",
            U_fast="<U> * 2^{2/3}",
        ),
        "proportional": Mistake(
            "The coefficient of the syrup was doubled. It is proportional to the speed to the "
            "power 2/3.",
            U_fast=r"\frac{1}{1/(2 * <h_inside>) + 1/<h_outside>}",
        ),
    },
    hints=[
        r"The wall temperature is known at the start, so $\Delta T = T_\mathrm{sat} - T_w$ gives "
        "$P$, the regime and $h_o$.",
        r"The same heat flux passes from the wall to the syrup: $h_o\,\Delta T = h_i\,(T_w - "
        "T_1)$.",
        r"The batch has one temperature, so $T_\mathrm{sat} - T$ falls as $e^{-t/\tau}$, with "
        r"$\tau = \rho_b c_b V/(UA)$.",
    ],
    meanings={
        "length": "the height L of the wall",
        "rho_b": "the density of the syrup",
        "c_b": "the specific heat of the syrup",
        "T_1": "the first temperature of the batch",
        "T_2": "the final temperature of the batch",
        "dT": "the temperature difference ΔT across the film",
        "P": "the film parameter P",
        "Re": "the film Reynolds number Re",
        "h_outside": "the coefficient of the steam",
        "h_inside": "the coefficient of the syrup",
        "n": "the number n of time constants that the warming takes",
        "U_fast": "the overall coefficient with the faster stirrer",
        "t_fast": "the time with the faster stirrer",
    },
    sketch="stirred-jacketed-vessel",
)
def jacketed_vessel(g: Any, w: Working) -> Answers:
    w.step(
        "The film",
        r"Take $\rho_v$ and $h_{fg}$ at $T_\mathrm{sat}$, and the properties of the liquid at "
        "the film temperature.",
    )
    w.let("g", GRAVITY, "m/s²")
    look_up_saturated(w, g.T_sat, "rho_v", "latent_heat")
    T_film = w.find("T_film", r"\frac{<T_sat> + <T_wall>}{2}", "°C")
    look_up_saturated(w, T_film, "rho_l", "mu", "k", "cp")
    w.find("dT", "<T_sat> - <T_wall>", "ΔK")
    w.find("latent_heat_modified", "<latent_heat> + 0.68 * <cp> * <dT>", "J/kg")
    w.find("length_film", FILM_LENGTH, "m")
    P = w.find("P", r"\frac{<k> * <length> * <dT>}{<mu> * <latent_heat_modified> * <length_film>}")
    w.step("The coefficient of the steam", "$P$ is between 15.8 and 2530, so the film is wavy.")
    w.find("Re", WAVY)
    h_outside = w.find("h_outside", r"\frac{<Re> * <k>}{4 * <P> * <length_film>}", H)
    w.step("The coefficient of the syrup", "The same heat flux passes from the wall to the batch.")
    w.find("flux", "<h_outside> * <dT>", "W/m²")
    h_inside = w.find("h_inside", r"\frac{<flux>}{<T_wall> - <T_1>}", H)
    w.step("The overall coefficient")
    U = w.find("U", _IN_SERIES, H)
    w.step(
        "The time",
        "The stirred batch has one temperature, like a lumped body. Its volume divided by the "
        "heated area is $D/4$. It needs $n$ time constants.",
    )
    w.find("tau", r"\frac{<rho_b> * <c_b> * <diameter>}{4 * <U>}", "s")
    w.find("n", r"\ln\left(\frac{<T_sat> - <T_1>}{<T_sat> - <T_2>}\right)")
    t = w.find("t", "<n> * <tau>", "s")
    w.step("A faster stirrer", "Only $U$ changes.")
    w.find("U_fast", r"\frac{1}{1/(2^{2/3} * <h_inside>) + 1/<h_outside>}", H)
    t_fast = w.find("t_fast", r"<n> * \frac{<rho_b> * <c_b> * <diameter>}{4 * <U_fast>}", "s")
    w.say(
        "The coefficient of the steam is in the usual range for film condensation. The syrup is "
        "most of the resistance, so the stirrer is the right thing to improve. As the batch warms "
        "the film becomes thinner and $U$ rises a little, so the real times are slightly shorter."
    )
    return {"P": P, "h_outside": h_outside, "h_inside": h_inside, "U": U, "t": t, "t_fast": t_fast}


@problem(
    "steam-pipe-in-a-drying-room",
    "A steam pipe that heats a drying room",
    "A room for drying timber is heated by a bare, thin-walled, horizontal pipe of diameter $D$ = "
    r"<diameter> and length $L$ = <length>. Saturated steam at $T_\mathrm{sat}$ = <T_sat> enters "
    "one end, and all of it condenses. A valve at the other end, called a steam trap, lets out "
    r"the saturated liquid. The still air and the walls of the room are at $T_\infty$ = "
    r"<T_ambient>, and the pipe has an emissivity $\varepsilon_r$ = <emissivity>."
    "\n\n"
    r"First assume that the pipe is at $T_\mathrm{sat}$. Use the full form of Churchill and "
    "Chu's correlation, and take the properties of dry air at 1 atm from the tables at the "
    "film temperature. Then test the assumption with Chato's correlation, which applies here. "
    r"For this, take the properties of water from the tables at $T_\mathrm{sat}$, and use "
    "$h_{fg}$ in place of $h'_{fg}$.",
    given={
        "diameter": Vary("50 mm", 40, 70, 10),
        "length": Vary("30 m", 20, 40, 5),
        "T_sat": Vary("120 °C", 110, 130, 10),
        "T_ambient": Vary("40 °C", 30, 50, 10),
        "emissivity": Vary("0.8", 0.7, 0.9, 0.1),
    },
    parts={
        "Ra": Number("the Rayleigh number of the air around the pipe", "", 0.06),
        "h": Number("the coefficient of natural convection", H, 0.04),
        "q": Number("the total heat rate to the room", "W", 0.03),
        "mass_flow": Number("the flow rate of condensate through the trap", "kg/s", 0.03),
        "dT_film": Number("the temperature difference across the condensate", "ΔK", 0.04),
        "choice": Pick(
            "which change would raise the heat rate most?",
            {
                "a": "Treating the inside of the pipe, so that the steam condenses in drops.",
                "b": "Blowing air across the pipe with a fan.",
                "c": "Covering the pipe with shiny aluminium paint.",
                "d": "Fitting a larger trap, so that the condensate leaves sooner.",
            },
        ),
    },
    mistakes={
        "length": Mistake(
            "This uses the length of the pipe in Ra and Nu. For a horizontal cylinder, the "
            "characteristic length is the diameter.",
            Ra="<Ra> * (<length>/<diameter>)^3",
            h="<Nu> * <k_air>/<length>",
        ),
        "beta-celsius": Mistake(
            "The expansion coefficient was found from the film temperature in °C. For a gas it "
            "is 1/T, with T in kelvin.",
            beta="1/<T_film>",
        ),
        "no-radiation": Mistake(
            "The radiation from the pipe was left out. It is about as large as the convection.",
            emissivity=0,
        ),
        "celsius": radiation_in_celsius("T_sat", "T_ambient"),
        "outside-of-a-tube": Mistake(
            "This uses 0.729, which is for the outside of a tube. Inside a tube the condensate "
            "collects along the bottom, and Chato's constant is 0.555.",
            dT_film=film_difference("0.729"),
        ),
        "whole-difference": Mistake(
            "The coefficient of the condensate was found with the whole difference between the "
            "steam and the room. Use the difference across the condensate itself.",
            dT_film=r"\frac{<flux>}{0.555 * [<B>/(<T_sat> - <T_ambient>)]^{1/4}}",
        ),
        "a": "The condensate takes a very small part of the temperature difference, so removing "
        "its resistance gains almost nothing.",
        "c": "Shiny paint has a low emissivity, so it would reduce the radiation.",
        "d": "The trap passes only what condenses, and that is set by the resistance outside the "
        "pipe.",
    },
    hints=[
        "Convection and radiation act in parallel on the outside of the pipe.",
        r"The heat flux is known, but $\Delta T$ across the condensate is not. Write Chato's "
        r"correlation as $h_i = 0.555\,(B/\Delta T)^{1/4}$, and solve $q'' = h_i\,\Delta T$ for "
        r"$\Delta T$.",
    ],
    meanings=RADIATION_MEANINGS
    | {
        "dT": "the temperature difference between the pipe and the room",
        "k_air": "the thermal conductivity of the air",
        "k": "the thermal conductivity of the condensate",
        "mu": "the dynamic viscosity of the condensate",
        "h": "the coefficient of natural convection",
        "mass_flow": "the rate of condensation ṁ",
        "B": "the group B of known values in Chato's correlation",
        "dT_film": "the temperature difference across the condensate",
    },
    sketch="drying-room-steam-pipe",
)
def drying_room_pipe(g: Any, w: Working) -> Answers:
    w.step("The Rayleigh number")
    w.let("g", GRAVITY, "m/s²")
    T_film = w.find("T_film", r"\frac{<T_sat> + <T_ambient>}{2}", "°C")
    nu, k, Pr = looked_up("air", T_film, "nu", "k", "Pr")
    w.state(nu=(nu, "m²/s"), k_air=(k, "W/(m·K)"), Pr=(Pr, ""))
    in_kelvin(w, "T_film")
    w.find("beta", "1/<T_film_abs>", "1/K")
    w.find("dT", "<T_sat> - <T_ambient>", "ΔK")
    Ra = w.find("Ra", r"\frac{<g> * <beta> * <dT> * <diameter>^3 * <Pr>}{<nu>^2}")
    w.step("Natural convection")
    w.find("Nu", correlations.churchill_chu_cylinder.formula)
    h = w.find("h", r"\frac{<Nu> * <k_air>}{<diameter>}", H)
    w.step("The heat rate", "Radiation acts in parallel with the convection.")
    radiation_coefficient(w, "T_sat", "T_ambient")
    w.find("area", r"\pi * <diameter> * <length>", "m²")
    q = w.find("q", "(<h> + <h_r>) * <area> * <dT>", "W")
    w.step("The condensate")
    look_up_saturated(w, g.T_sat, "latent_heat")
    mass_flow = w.find("mass_flow", "<q>/<latent_heat>", "kg/s")
    w.step(
        "The test of the assumption",
        r"Chato's correlation is $h_i = 0.555\,(B/\Delta T_f)^{1/4}$, where $B$ collects the known "
        r"values. So $q'' = h_i\,\Delta T_f = 0.555\,B^{1/4}\,\Delta T_f^{3/4}$.",
    )
    look_up_saturated(w, g.T_sat, "rho_l", "rho_v", "mu", "k")
    w.find("flux", "<q>/<area>", "W/m²")
    dT_film = film_difference_at_a_flux(w, "0.555")
    w.step(
        "Raising the heat rate",
        "Almost all the resistance is outside the pipe, so only a change there can help. A fan "
        "raises the coefficient of convection several times.",
    )
    w.say(
        "The condensate takes less than a thousandth of the whole temperature difference, so it "
        "was reasonable to put the pipe at the temperature of the steam."
    )
    return {"Ra": Ra, "h": h, "q": q, "mass_flow": mass_flow, "dT_film": dT_film, "choice": "b"}
