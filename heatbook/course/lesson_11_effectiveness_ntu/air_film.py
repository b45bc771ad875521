"""The film of air cooled in a smooth tube, by every correlation that a student might choose."""

from heatbook.correlations import gnielinski
from heatbook.course.common import (
    DITTUS_BOELTER_COOLING,
    H_FROM_NU,
    PRANDTL,
    SMOOTH_FRICTION,
    H,
    look_up,
    looked_up,
)
from heatbook.working.steps import Working

_OTHERS = (
    DITTUS_BOELTER_COOLING,
    "0.027 * <Re>^{0.8} * <Pr>^{1/3}",
    "0.036 * <Re>^{0.8} * <Pr>^{1/3} * (<length>/<diameter>)^{-0.055}",
    r"\frac{(<f>/8) * <Re> * <Pr>}{1.07 + 12.7 * (<f>/8)^{1/2} * (<Pr>^{2/3} - 1)}",
    "(<f>/8) * <Re> * <Pr>^{1/3}",
    "<Nu> * (1 + (<length>/<diameter>)^{-2/3})",
)


def air_film(w: Working, T_mean: float) -> float:
    """Find h by Gnielinski's correlation, and allow the others that are in range."""
    w.state(cp_hot=(looked_up("air", T_mean, "cp")[0], "J/(kg·K)"))
    look_up(w, "air", T_mean, "mu", "k")
    w.find("Re", r"\frac{4 * <mass_flow_hot>}{\pi * <diameter> * <mu>}")
    w.find("Pr", PRANDTL.replace("<cp>", "<cp_hot>"))
    w.find("f", SMOOTH_FRICTION)
    w.find("Nu", gnielinski.formula)
    for formula in _OTHERS:
        w.allow(Nu=formula)
    return w.find("h_inside", H_FROM_NU, H)
