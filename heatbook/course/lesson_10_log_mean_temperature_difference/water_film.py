"""The film of water heated in a smooth tube, by every correlation that a student might choose."""

from heatbook.correlations import gnielinski
from heatbook.course.common import (
    DITTUS_BOELTER_HEATING,
    H_FROM_NU,
    PRANDTL,
    RE_FROM_MASS_FLOW,
    SMOOTH_FRICTION,
    H,
    looked_up,
)
from heatbook.working.steps import Working

PROPERTIES = ("cp", "mu", "k")

_SIEDER_TATE = "0.027 * <Re>^{0.8} * <Pr>^{1/3}"
_PETUKHOV = r"\frac{(<f>/8) * <Re> * <Pr>}{1.07 + 12.7 * (<f>/8)^{1/2} * (<Pr>^{2/3} - 1)}"


def _water_at(T: float) -> dict[str, float]:
    return dict(zip(PROPERTIES, looked_up("water", T, *PROPERTIES), strict=True))


def water_film(w: Working, T_mean: float, T_wall: float) -> float:
    """Find h by Gnielinski's correlation, and allow the others that are in range."""
    bulk, film = _water_at(T_mean), _water_at((T_mean + T_wall) / 2)
    ratio = bulk["mu"] / _water_at(T_wall)["mu"]
    Re = w.find("Re", RE_FROM_MASS_FLOW)
    w.find("Pr", PRANDTL)
    w.find("f", SMOOTH_FRICTION)
    w.find("Nu", gnielinski.formula)
    w.allow(Nu=DITTUS_BOELTER_HEATING)
    w.allow(Nu="0.023 * <Re>^{0.8} * <Pr>^{1/3}")
    for formula, power in ((_SIEDER_TATE, 0.14), (_PETUKHOV, 0.11)):
        w.allow(Nu=formula)
        w.allow(Nu=f"{formula} * {ratio**power:.4f}")
    w.allow(
        Re=Re * bulk["mu"] / film["mu"],
        Pr=film["mu"] * film["cp"] / film["k"],
        k=film["k"],
        Nu=f"{_PETUKHOV} * {ratio**0.11:.4f}",
    )
    return w.find("h_inside", H_FROM_NU, H)
