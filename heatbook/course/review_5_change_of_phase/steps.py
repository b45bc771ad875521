"""Formulas, steps and mistakes that several of the long problems on change of phase share."""

from functools import lru_cache

from heatbook.course.common import STEFAN_BOLTZMANN, H
from heatbook.course.lesson_16_condensation.steps import WEIGHT, saturated_water
from heatbook.course.lesson_17_boiling.steps import BUBBLE_REYNOLDS, PEAK, SUPERHEAT
from heatbook.exercises import Mistake, Working
from heatbook.fluids import Fluid
from heatbook.units import Array, Q

FILM_LENGTH = rf"\left[\frac{{<mu>^2}}{{{WEIGHT}}}\right]^{{1/3}}"

BOILING_MEANINGS = {
    "L_c": "the capillary length",
    "n": "the exponent n of Pr in Rohsenow's correlation",
    "C": "the constant C of the critical heat flux",
    "dT_e": "the wall superheat",
    "flux_max": "the critical heat flux",
}
RADIATION_MEANINGS = {"sigma_r": "the Stefan-Boltzmann constant"}

EXPONENT_OF_OTHER_LIQUIDS = Mistake(
    "The exponent n = 1.7 was used in Rohsenow's correlation. For water, n = 1.", n=1.7
)
PEAK_OF_A_PLATE = Mistake(
    "The critical heat flux was found with C = 0.149, which is for a large horizontal plate. "
    "This heater is a horizontal cylinder.",
    C=0.149,
)


def vapour_latent_heat(superheat: str) -> str:
    return f"<latent_heat> + 0.4 * <cp_v> * {superheat}"


def bromley(rho_v: str, superheat: str, diameter: str = "<diameter>") -> str:
    """The coefficient of film boiling on a horizontal cylinder, as a formula."""
    return (
        rf"0.62 * \left[\frac{{<g> * {rho_v} * (<rho_l> - {rho_v}) * <latent_heat_modified> * "
        rf"<k_v>^3}}{{<mu_v> * {diameter} * {superheat}}}\right]^{{1/4}}"
    )


def superheat_from_flux(w: Working) -> float:
    """Rohsenow's correlation, solved for the superheat."""
    w.find("Re_b", BUBBLE_REYNOLDS)
    return w.find("dT_e", SUPERHEAT, "ΔK")


def peak_of_a_thick_cylinder(w: Working) -> float:
    w.find("ratio", r"\frac{<diameter>}{2 * <L_c>}")
    w.say("The radius is more than $1.2\\,L_c$, so the heater counts as a thick cylinder.")
    w.state(C=(0.12, ""))
    return w.find("flux_max", PEAK, "W/m²")


def in_kelvin(w: Working, name: str) -> None:
    w.find(f"{name}_abs", f"<{name}> + 273.15", "K")


def radiation_coefficient(w: Working, hot: str, cold: str) -> None:
    """Between the two temperatures that have those names."""
    w.let("sigma_r", STEFAN_BOLTZMANN, "W/(m²·K⁴)")
    for name in (hot, cold):
        in_kelvin(w, name)
    w.find(
        "h_r",
        rf"\frac{{<emissivity> * <sigma_r> * (<{hot}_abs>^4 - <{cold}_abs>^4)}}"
        rf"{{<{hot}> - <{cold}>}}",
        H,
    )


def radiation_in_celsius(hot: str, cold: str) -> Mistake:
    return Mistake(
        "The radiation was calculated with temperatures in °C. They must be in kelvin.",
        h_r=f"<h_r> * (<{hot}>^4 - <{cold}>^4)/(<{hot}_abs>^4 - <{cold}_abs>^4)",
    )


@lru_cache(maxsize=64)  # the checker solves a problem again for each slip that it tries
def _steam_table(T: float) -> dict[str, tuple[Array, str]]:
    steam = Fluid("water").saturation(Q(T, "K"))
    liquid = saturated_water(T)
    return liquid | {
        "mu_l": liquid["mu"],
        "cp_l": liquid["cp"],
        "Pr_l": (float(steam.liquid.Pr), ""),
        "rho_v": (steam.vapour.rho.m_as("kg/m3"), "kg/m³"),
        "latent_heat": (steam.latent_heat.m_as("J/kg"), "J/kg"),
        "sigma": (steam.surface_tension.m_as("N/m"), "N/m"),
    }


def look_up_saturated(w: Working, T: float, *names: str) -> None:
    """State those properties of water at saturation, for T in kelvin."""
    w.state(**{name: _steam_table(T)[name] for name in names})


def film_difference_at_a_flux(w: Working, constant: str) -> float:
    """Solve h = constant (B/ΔT)^(1/4) and flux = h ΔT for the ΔT across a film on a tube."""
    w.find("B", rf"\frac{{{WEIGHT} * <k>^3 * <latent_heat>}}{{<mu> * <diameter>}}", "W⁴/(m⁸·K³)")
    return w.find("dT_film", film_difference(constant), "ΔK")


def film_difference(constant: str) -> str:
    return rf"\left(\frac{{<flux>}}{{{constant} * <B>^{{1/4}}}}\right)^{{4/3}}"
