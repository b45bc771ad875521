"""Units, constants, formulas and properties that the problems of several lessons share."""

from functools import cache, lru_cache

from heatbook.fluids import Fluid
from heatbook.fluids.phase import UNITS
from heatbook.units import Q
from heatbook.working.steps import Working

H = "W/(m²·K)"
GRAVITY = 9.81
STEFAN_BOLTZMANN = 5.67e-8

RE_FROM_MASS_FLOW = r"\frac{4 * <mass_flow>}{\pi * <diameter> * <mu>}"
RE_FROM_VELOCITY = r"\frac{<rho> * <velocity> * <diameter>}{<mu>}"
PRANDTL = r"\frac{<mu> * <cp>}{<k>}"
H_FROM_NU = r"\frac{<Nu> * <k>}{<diameter>}"
DITTUS_BOELTER_HEATING = "0.023 * <Re>^{0.8} * <Pr>^{0.4}"
DITTUS_BOELTER_COOLING = "0.023 * <Re>^{0.8} * <Pr>^{0.3}"
SMOOTH_FRICTION = r"(1.82 * \log_{10} <Re> - 1.64)^{-2}"
LOG_MEAN = r"\frac{<dT_1> - <dT_2>}{\ln(<dT_1>/<dT_2>)}"

_fluid = cache(Fluid)


@lru_cache(maxsize=4096)  # the checker solves a problem once for each slip that it tries
def looked_up(fluid: str, T: float, *names: str) -> tuple[float, ...]:
    """Those properties in SI, at 1 atm and T in kelvin."""
    state = _fluid(fluid).at(Q(T, "K"))
    return tuple(float(Q(getattr(state, name)).m_as(UNITS[name])) for name in names)


def look_up(w: Working, fluid: str, T: float, *names: str) -> dict[str, float]:
    """State those properties in the working, and return them."""
    found = dict(zip(names, looked_up(fluid, T, *names), strict=True))
    w.state(**{name: (value, UNITS[name]) for name, value in found.items()})
    return found


def answers(w: Working, *parts: str) -> dict[str, float]:
    """The values of the steps that have these parts' names."""
    return {name: w.steps[name].value for name in parts}
