"""Long problems on cooling hot metal with water that boils."""

from typing import Any

from heatbook.course.common import (
    DITTUS_BOELTER_COOLING,
    DITTUS_BOELTER_HEATING,
    GRAVITY,
    H_FROM_NU,
    RE_FROM_MASS_FLOW,
    H,
)
from heatbook.course.review_5_change_of_phase.steps import (
    RADIATION_MEANINGS,
    bromley,
    in_kelvin,
    radiation_coefficient,
    radiation_in_celsius,
    vapour_latent_heat,
)
from heatbook.exercises import Answers, Mistake, Number, Pick, Temperature, Vary, Working, problem


@problem(
    "bars-through-a-boiling-bath",
    "Steel bars in a bath of boiling water",
    "Long steel bars of diameter $D$ = <diameter> are cooled from $T_1$ = <T_1> to $T_2$ = <T_2> "
    r"in a bath of water at its boiling point, $T_\mathrm{sat}$ = <T_sat>. The bars are "
    "horizontal and far apart, and a conveyor carries them through the bath at $u$ = <velocity>. "
    "This is too slow to affect the boiling. The steel has "
    r"$\rho_s$ = <rho_s>, $c_s$ = <c_s>, $k_s$ = <k_s> and an emissivity $\varepsilon_r$ = "
    "<emissivity>. Neglect the ends of the bars, any heat released inside the steel, and the "
    "time taken to lower and raise a bar.\n\n"
    "The bars stay in film boiling. Find the coefficients at the mean of $T_1$ and $T_2$, and "
    r"treat them as constant. Use Bromley's correlation with "
    r"$h'_{fg} = h_{fg} + 0.4\,c_{p,v}\,\Delta T_e$, and add "
    "three quarters of the radiation coefficient. "
    r"The water has $\rho_l$ = <rho_l> and $h_{fg}$ = <latent_heat>. At the film temperature the "
    r"vapour has $\rho_v$ = <rho_v>, $c_{p,v}$ = <cp_v>, $\mu_v$ = <mu_v> and $k_v$ = <k_v>.",
    given={
        "diameter": Vary("12 mm", 9, 15, 1),
        "velocity": Vary("40 mm/s", 25, 50, 5),
        "emissivity": Vary("0.8", 0.7, 0.9, 0.05),
        "T_1": "800 °C",
        "T_2": "400 °C",
        "T_sat": "100 °C",
        "rho_s": "7900 kg/m3",
        "c_s": "600 J/kg K",
        "k_s": "24 W/m K",
        "rho_l": "958 kg/m3",
        "latent_heat": "2257 kJ/kg",
        "rho_v": "0.353 kg/m3",
        "cp_v": "2040 J/kg K",
        "mu_v": "2.24e-5 Pa s",
        "k_v": "0.049 W/m K",
    },
    parts={
        "h_film": Number("the coefficient of film boiling, without radiation", H),
        "h": Number("the total coefficient", H),
        "Bi": Number("the Biot number of a bar, based on its volume divided by its area", ""),
        "t": Number("the time that a bar must spend in the bath", "s"),
        "length": Number("the length $L$ of its path through the bath", "m"),
        "t_thick": Number("the time that a bar of twice the diameter would need", "s"),
    },
    mistakes={
        "saturated-vapour": Mistake(
            "The density of saturated steam was used in Bromley's correlation. Use the density "
            "at the film temperature.",
            rho_v=0.598,
        ),
        "no-radiation": Mistake(
            "The radiation across the film of vapour was left out.", emissivity=0
        ),
        "all-radiation": Mistake(
            "The whole radiation coefficient was added. Radiation thickens the film of vapour, "
            "so add only three quarters of it.",
            h="<h_film> + <h_r>",
            h_thick="<h_film> * 2^{-1/4} + <h_r>",
        ),
        "celsius": radiation_in_celsius("T_wall", "T_sat"),
        "radius": Mistake(
            "The radius was used as the volume divided by the area. For a long cylinder that "
            "ratio is D/4.",
            length_c="<diameter>/2",
        ),
        "no-excess": Mistake(
            "The logarithm was taken of the ratio of the two temperatures in °C. Use their "
            "differences from the temperature of the water.",
            n=r"\ln(<T_1>/<T_2>)",
        ),
        "same-coefficient": Mistake(
            "The thicker bar was given the same coefficient. In Bromley's correlation the "
            "coefficient falls as the diameter grows.",
            h_thick="<h>",
        ),
    },
    hints=[
        r"Use the mean temperature of the bar as $T_w$, both in $\Delta T_e$ and in the radiation.",
        r"If Bi < 0.1, the bar has one temperature, and its excess over $T_\mathrm{sat}$ falls "
        r"as $e^{-t/\tau}$. For a long cylinder, $V/A = D/4$.",
        r"For the thicker bar, $h_\mathrm{conv}$ is proportional to $D^{-1/4}$, and $h_r$ does "
        "not change.",
    ],
    meanings=RADIATION_MEANINGS
    | {
        "T_1": "the temperature of a bar as it enters",
        "T_2": "the temperature of a bar as it leaves",
        "T_wall": "the mean temperature of a bar",
        "rho_s": "the density of the steel",
        "c_s": "the specific heat of the steel",
        "k_s": "the thermal conductivity of the steel",
        "dT_e": "the wall superheat",
        "h_film": "the coefficient of film boiling without radiation",
        "h": "the total coefficient h",
        "length_c": "the volume of a bar divided by its area",
        "length": "the length L of the path through the bath",
        "n": "the number n of time constants that the cooling takes",
        "h_thick": "the total coefficient of the thicker bar",
        "t_thick": "the time for the thicker bar",
    },
    sketch="bars-in-a-boiling-bath",
)
def boiling_bath(g: Any, w: Working) -> Answers:
    w.step("Film boiling")
    w.let("g", GRAVITY, "m/s²")
    w.find("T_wall", r"\frac{<T_1> + <T_2>}{2}", "°C")
    w.find("dT_e", "<T_wall> - <T_sat>", "ΔK")
    w.find("latent_heat_modified", vapour_latent_heat("<dT_e>"), "J/kg")
    h_film = w.find("h_film", bromley("<rho_v>", "<dT_e>"), H)
    w.step("Radiation, and the total coefficient")
    radiation_coefficient(w, "T_wall", "T_sat")
    h = w.find("h", "<h_film> + 0.75 * <h_r>", H)
    w.step("The Biot number")
    w.find("length_c", "<diameter>/4", "m")
    Bi = w.find("Bi", r"\frac{<h> * <length_c>}{<k_s>}")
    w.step("The time", "Bi is below 0.1, so the bar is a lumped body. It needs $n$ time constants.")
    w.find("tau", r"\frac{<rho_s> * <c_s> * <length_c>}{<h>}", "s")
    w.find("n", r"\ln\left(\frac{<T_1> - <T_sat>}{<T_2> - <T_sat>}\right)")
    t = w.find("t", "<n> * <tau>", "s")
    w.step("The length of the path")
    length = w.find("length", "<velocity> * <t>", "m")
    w.step(
        "A bar of twice the diameter",
        r"$V/A$ doubles, $h_\mathrm{conv}$ changes by $2^{-1/4}$, and $h_r$ does not change. Bi "
        "is still below 0.1.",
    )
    w.find("h_thick", "<h_film> * 2^{-1/4} + 0.75 * <h_r>", H)
    t_thick = w.find("t_thick", r"<n> * \frac{2 * <rho_s> * <c_s> * <length_c>}{<h_thick>}", "s")
    w.say(
        "A coefficient near 200 W/(m²·K) is typical of film boiling in water. The film of vapour "
        "is what makes the cooling slow and even. The bars leave well above the Leidenfrost "
        "point, below which the water would wet them and cool them much faster."
    )
    return {"h_film": h_film, "h": h, "Bi": Bi, "t": t, "length": length, "t_thick": t_thick}


@problem(
    "beam-stop-with-a-blocked-filter",
    "A cooling channel with a blocked filter",
    "A copper block absorbs the beam of a particle accelerator. It is cooled by water in a "
    "smooth channel of diameter $D$ = <diameter> and length $L$ = <length>, whose wall gives a "
    r"uniform heat flux $q''$ = <flux>. The water enters at $\dot m$ = <mass_flow> and "
    r"$T_\mathrm{in}$ = <T_in>. Bubbles would shake the block, so the water must not boil. One "
    "day a blocked filter halves the flow rate. The heat flux, the inlet temperature and the "
    "pressure in the channel stay the same.\n\n"
    "Use the Dittus-Boelter correlation for fully developed flow along the whole channel, with "
    r"$c_p$ = <cp>, $\mu$ = <mu>, $k$ = <k> and Pr = <Pr> at both flow rates. For the onset of "
    "boiling, use the criterion of Davis and Anderson. At the pressure in the channel, "
    r"$T_\mathrm{sat}$ = <T_sat>, $k_l$ = <k_l>, $\rho_v$ = <rho_v>, $h_{fg}$ = <latent_heat> and "
    r"$\sigma$ = <sigma>.",
    given={
        "diameter": "7 mm",
        "length": Vary("1 m", 0.9, 1.1, 0.1),
        "flux": Vary("900 kW/m2", 860, 940, 20),
        "mass_flow": Vary("0.12 kg/s", 0.116, 0.124, 0.004),
        "T_in": Vary("26 °C", 24, 30, 2),
        "cp": "4180 J/kg K",
        "mu": "5.47e-4 Pa s",
        "k": "0.641 W/m K",
        "Pr": "3.57",
        "T_sat": "140 °C",
        "k_l": "0.683 W/m K",
        "rho_v": "1.97 kg/m3",
        "latent_heat": "2144 kJ/kg",
        "sigma": "0.0508 N/m",
    },
    parts={
        "T_out": Temperature("the outlet temperature of the water at the full flow rate", "T_in"),
        "h": Number("the coefficient at the full flow rate", H),
        "T_wall": Temperature("the highest wall temperature at the full flow rate", "T_in"),
        "dT_onset": Number("the wall superheat at the onset of boiling", "ΔK"),
        "x": Number(
            "the distance from the inlet at which boiling starts, at half the flow rate", "m", 0.03
        ),
        "choice": Pick(
            "until the filter is changed, which of these could stop the boiling?",
            {
                "a": "Lowering the pressure in the channel.",
                "b": "Making the wall of the channel rougher, with more cavities.",
                "c": "Nothing is needed, since the water leaves below its boiling point.",
                "d": "Raising the pressure in the channel.",
            },
        ),
    },
    mistakes={
        "cooling-exponent": Mistake(
            "This uses the exponent 0.3 for Pr, which is for a fluid that is cooled. The water "
            "is heated, so the exponent is 0.4.",
            Nu=DITTUS_BOELTER_COOLING,
        ),
        "mean-bulk": Mistake(
            "This is the wall temperature halfway along the channel. The wall is hottest at the "
            "outlet, where the water is hottest.",
            T_wall="(<T_in> + <T_out>)/2 + <flux>/<h>",
        ),
        "celsius": Mistake(
            "The saturation temperature was used in °C in the criterion for the onset. It must "
            "be in kelvin.",
            dT_onset=r"<dT_onset> * \sqrt{<T_sat>/<T_sat_abs>}",
        ),
        "no-superheat": Mistake(
            "This is where the wall reaches the saturation temperature. Bubbles grow only when "
            "the wall is hotter than that by the superheat at the onset.",
            T_bulk_onset="<T_sat> - <flux>/<h_half>",
        ),
        "same-coefficient": Mistake(
            "The coefficient of the full flow rate was kept. At half the flow rate it is lower.",
            h_half="<h>",
        ),
        "same-rise": Mistake(
            "The water was taken to warm as slowly as at the full flow rate. At half the flow "
            "rate its temperature rises twice as fast.",
            x="2 * <x>",
        ),
        "a": "A lower pressure lowers the saturation temperature, so boiling starts earlier.",
        "b": "The criterion already assumes cavities of every size. Cavities help bubbles to "
        "form, and cannot prevent them.",
        "c": "The wall temperature decides whether a liquid boils, and not the bulk temperature.",
    },
    hints=[
        "With a uniform heat flux the bulk temperature rises linearly, and the wall is $q''/h$ "
        "hotter than the bulk.",
        r"At half the flow rate, $h$ changes by $2^{-0.8}$, and the water warms twice as fast.",
        r"Boiling starts where $T_m + q''/h = T_\mathrm{sat} + \Delta T_\mathrm{onset}$.",
    ],
    meanings={
        "T_wall": "the wall temperature at the outlet",
        "dT_onset": "the wall superheat at the onset of boiling",
        "h_half": "the coefficient at half the flow rate",
        "T_bulk_onset": "the bulk temperature at the onset of boiling",
        "x": "the distance x at which boiling starts",
    },
    sketch="beam-stop-channel",
)
def beam_stop(g: Any, w: Working) -> Answers:
    w.step("The outlet temperature")
    w.find("q", r"<flux> * \pi * <diameter> * <length>", "W")
    T_out = w.find("T_out", r"<T_in> + \frac{<q>}{<mass_flow> * <cp>}", "°C")
    w.step("The coefficient")
    w.find("Re", RE_FROM_MASS_FLOW)
    w.say("The flow is turbulent, and it still is at half the flow rate.")
    w.find("Nu", DITTUS_BOELTER_HEATING)
    h = w.find("h", H_FROM_NU, H)
    w.step("The highest wall temperature", "It is at the outlet.")
    T_wall = w.find("T_wall", "<T_out> + <flux>/<h>", "°C")
    w.say("This is below the saturation temperature, so nothing boils at the full flow rate.")
    w.step("The superheat at the onset")
    in_kelvin(w, "T_sat")
    dT_onset = w.find(
        "dT_onset",
        r"\sqrt{\frac{8 * <sigma> * <T_sat_abs> * <flux>}{<k_l> * <latent_heat> * <rho_v>}}",
        "ΔK",
    )
    w.step("Half the flow rate", "The coefficient is lower, and the water warms twice as fast.")
    w.find("h_half", "<h> * 2^{-0.8}", H)
    w.find("T_bulk_onset", "<T_sat> + <dT_onset> - <flux>/<h_half>", "°C")
    x = w.find("x", r"\frac{<length> * (<T_bulk_onset> - <T_in>)}{2 * (<T_out> - <T_in>)}", "m")
    w.step(
        "Stopping the boiling",
        "A higher pressure raises the saturation temperature, and hardly changes the temperature "
        "of a wall on which nothing boils.",
    )
    w.say(
        "Boiling starts inside the channel, although the water is far below its boiling point "
        "there. This is reasonable at so high a heat flux. The criterion gives the lowest "
        "superheat at which bubbles can grow, so the real onset may be a little further on."
    )
    return {"T_out": T_out, "h": h, "T_wall": T_wall, "dT_onset": dT_onset, "x": x, "choice": "d"}
