"""Correlations for natural convection. Nu is the mean over the surface unless noted.

The length in Ra and Nu is the height of a vertical plate, the diameter of a horizontal cylinder
or a sphere, and area over perimeter for a horizontal plate.
"""

from math import inf

import numpy as np

from heatbook.correlations.definition import FILM, correlation
from heatbook.correlations.external import PR_OF_AIR
from heatbook.units import Array

NEAR_WALL = "temperature a quarter of the way from wall to ambient (β at the film temperature)"
_POWER_LAW = "<C> * <Ra>^{<m>}"
CURVATURE = r"1 + <B> * \left[\frac{32^{1/2} * <L_over_D>}{(<Ra>/<Pr>)^{1/4}}\right]^{<n>}"


@correlation(
    _POWER_LAW,
    {"Ra": (1e4, 1e13)},
    reference=FILM,
    author="McAdams and others",
    error="25%",
    use="isothermal vertical plate",
    bands={"Ra": [(1e4, 0.59, 1 / 4), (1e9, 0.10, 1 / 3)]},
)
def vertical_power_law(Ra: Array) -> Array:
    """Nu = C Ra^m, laminar and then turbulent.

    >>> round(vertical_power_law(Ra=1e8), 1)
    59.0
    """
    C, m = vertical_power_law.constants("Ra", Ra)
    return C * Ra**m


@correlation(
    r"\left\{0.825 + \frac{0.387 * <Ra>^{1/6}}{[1 + (0.492/<Pr>)^{9/16}]^{8/27}}\right\}^2",
    {"Ra": (0.1, 1e12)},
    reference=FILM,
    author="Churchill and Chu",
    error="20%",
    use="isothermal vertical plate, laminar or turbulent",
)
def churchill_chu_plate(Ra: Array, Pr: Array) -> Array:
    """One formula for a vertical plate at every Ra and Pr.

    >>> round(churchill_chu_plate(Ra=1e9, Pr=0.7), 1)
    122.6
    """
    return (0.825 + 0.387 * Ra ** (1 / 6) / (1 + (0.492 / Pr) ** (9 / 16)) ** (8 / 27)) ** 2


@correlation(
    r"0.68 + \frac{0.670 * <Ra>^{1/4}}{[1 + (0.492/<Pr>)^{9/16}]^{4/9}}",
    {"Ra": (0, 1e9)},
    reference=FILM,
    author="Churchill and Chu",
    error="10%",
    use="isothermal vertical plate, laminar",
)
def churchill_chu_plate_laminar(Ra: Array, Pr: Array) -> Array:
    """A fit to Ostrach's solution, plus 0.68 for conduction at small Ra.

    >>> round(churchill_chu_plate_laminar(Ra=1e8, Pr=0.7), 1)
    52.0
    """
    return 0.68 + 0.670 * Ra**0.25 / (1 + (0.492 / Pr) ** (9 / 16)) ** (4 / 9)


@correlation(
    rf"{churchill_chu_plate.formula} * \left\{{{CURVATURE}\right\}}",
    {"Ra": (0.1, 1e12), "Pr": (0.01, 100)},
    reference=FILM,
    author="Popiel (with Churchill and Chu)",
    error="20%, and more for a wire",
    use="isothermal vertical cylinder, based on its height; B and n depend on Pr, and are 0.293 "
    "and 0.909 in air",
    terms=lambda g: dict(zip("Bn", curvature_constants(g.Pr), strict=True)),
)
def vertical_cylinder_slender(Ra: Array, Pr: Array, L_over_D: Array) -> Array:
    """A plate of the same height, times a factor for curvature that was fitted to laminar flow.

    >>> round(vertical_cylinder_slender(Ra=7e9, Pr=0.7, L_over_D=2.5), 1)
    228.9
    """
    return churchill_chu_plate.unchecked(Ra, Pr) * curvature_factor(Ra, Pr, L_over_D)


def curvature_constants(Pr: Array) -> tuple[Array, Array]:
    """Popiel's B and n, which keep their values beyond his range of Pr."""
    Pr = np.clip(Pr, *vertical_cylinder_slender.ranges["Pr"])
    n = 0.9165 - 0.0043 * Pr**0.5 + 0.01333 * np.log(Pr) + 0.0004809 / Pr
    return 0.0571322 + 0.20305 * Pr**-0.43, n


def curvature_factor(Ra: Array, Pr: Array, L_over_D: Array) -> Array:
    """A vertical cylinder's h divided by a plate's. With no buoyancy there is no layer, and it is
    1."""
    B, n = curvature_constants(Pr)
    return 1 + B * (32**0.5 * L_over_D / np.where(Ra > 0, Ra / Pr, inf) ** 0.25) ** n


@correlation(
    r"\left(\frac{<Gr_star> * <Pr>^2}{4 + 9 * <Pr>^{1/2} + 10 * <Pr>}\right)^{1/5}",
    {"Gr_star Pr": (1e5, 1e11)},
    reference=FILM,
    author="Fujii and Fujii",
    error="5%",
    use="vertical plate with constant heat flux, laminar, at any Pr, local; the mean difference "
    "is 5/6 of that at L",
)
def vertical_flux_fujii(Gr_star: Array, Pr: Array) -> Array:
    """A fit to the similarity solution: Nu/(Gr* Pr)^(1/5) is 0.519 in air and 0.59 in water.

    >>> round(vertical_flux_fujii(Gr_star=1e10 / 0.7, Pr=0.7), 1)
    51.9
    """
    return (Gr_star * Pr**2 / (4 + 9 * Pr**0.5 + 10 * Pr)) ** 0.2


@correlation(
    r"0.60 * (<Gr_star> * <Pr>)^{1/5}",
    {"Gr_star Pr": (1e5, 1e11)},
    reference=FILM,
    author="Vliet and Liu",
    error="5% in water, but 16% high in air",
    use="vertical plate with constant heat flux, laminar, local; the mean h is 1.25 h(L)",
)
def vertical_flux_laminar(Gr_star: Array, Pr: Array) -> Array:
    """The local Nu = 0.60 (Gr* Pr)^(1/5), where Gr* = g β q″ x⁴/(k ν²).

    >>> round(vertical_flux_laminar(Gr_star=1e10, Pr=1), 1)
    60.0
    """
    return 0.60 * (Gr_star * Pr) ** 0.2


@correlation(
    r"0.17 * (<Gr_star> * <Pr>)^{1/4}",
    {"Gr_star Pr": (2e13, 1e16)},
    reference=FILM,
    author="Vliet and Ross",
    error="20%",
    use="vertical plate with constant heat flux, turbulent, local; h is the same at every height",
)
def vertical_flux_turbulent(Gr_star: Array, Pr: Array) -> Array:
    """The local Nu = 0.17 (Gr* Pr)^(1/4), where Gr* = g β q″ x⁴/(k ν²).

    >>> round(vertical_flux_turbulent(Gr_star=1e16, Pr=1))
    1700
    """
    return 0.17 * (Gr_star * Pr) ** 0.25


@correlation(
    _POWER_LAW,
    {"Ra": (1e4, 1e12)},
    reference=FILM,
    author="McAdams",
    error="25%",
    use="horizontal cylinder",
    bands={"Ra": [(1e4, 0.53, 1 / 4), (1e9, 0.13, 1 / 3)]},
)
def cylinder_power_law(Ra: Array) -> Array:
    """Nu = C Ra^m, laminar and then turbulent.

    >>> round(cylinder_power_law(Ra=1e8), 1)
    53.0
    """
    C, m = cylinder_power_law.constants("Ra", Ra)
    return C * Ra**m


@correlation(
    _POWER_LAW,
    {"Ra": (1e-10, 1e12)},
    reference=FILM,
    author="Morgan",
    error="20%",
    use="horizontal cylinder, down to fine wires",
    bands={
        "Ra": [
            (1e-10, 0.675, 0.058),
            (1e-2, 1.02, 0.148),
            (1e2, 0.850, 0.188),
            (1e4, 0.480, 0.250),
            (1e7, 0.125, 0.333),
        ]
    },
)
def morgan(Ra: Array) -> Array:
    """Nu = C Ra^m in five ranges of Ra.

    >>> round(morgan(Ra=1e6), 1)
    15.2
    """
    C, m = morgan.constants("Ra", Ra)
    return C * Ra**m


@correlation(
    r"\left\{0.60 + \frac{0.387 * <Ra>^{1/6}}{[1 + (0.559/<Pr>)^{9/16}]^{8/27}}\right\}^2",
    {"Ra": (1e-5, 1e12)},
    reference=FILM,
    author="Churchill and Chu",
    error="20%",
    use="horizontal cylinder, laminar or turbulent",
)
def churchill_chu_cylinder(Ra: Array, Pr: Array) -> Array:
    """One formula for a horizontal cylinder at every Ra and Pr.

    >>> round(churchill_chu_cylinder(Ra=1e6, Pr=0.7), 1)
    14.5
    """
    return (0.60 + 0.387 * Ra ** (1 / 6) / (1 + (0.559 / Pr) ** (9 / 16)) ** (8 / 27)) ** 2


@correlation(
    r"0.36 + \frac{0.518 * <Ra>^{1/4}}{[1 + (0.559/<Pr>)^{9/16}]^{4/9}}",
    {"Ra": (1e-6, 1e9)},
    reference=FILM,
    author="Churchill and Chu",
    error="20%",
    use="horizontal cylinder, laminar",
)
def churchill_chu_cylinder_laminar(Ra: Array, Pr: Array) -> Array:
    """The laminar boundary-layer result, plus 0.36 for conduction at small Ra.

    >>> round(churchill_chu_cylinder_laminar(Ra=1e6, Pr=0.7), 1)
    12.7
    """
    return 0.36 + 0.518 * Ra**0.25 / (1 + (0.559 / Pr) ** (9 / 16)) ** (4 / 9)


@correlation(
    r"0.53 * (<Gr> * <Pr>^2)^{1/4}",
    {"Pr": (0, 0.1)},
    reference=FILM,
    author="Hyman, Bonilla and Ehrlich",
    error="25%",
    use="horizontal cylinder in a liquid metal",
)
def cylinder_liquid_metal(Gr: Array, Pr: Array) -> Array:
    """Nu = 0.53 (Gr Pr²)^(1/4). The viscosity cancels, since inertia is what resists the flow.

    >>> round(cylinder_liquid_metal(Gr=1e8, Pr=0.01), 1)
    5.3
    """
    return 0.53 * (Gr * Pr**2) ** 0.25


@correlation(
    _POWER_LAW,
    {"Ra": (1e4, 1e11)},
    reference=FILM,
    author="Lloyd and Moran",
    error="25%",
    use="isothermal horizontal plate, hot facing up or cold facing down",
    bands={"Ra": [(1e4, 0.54, 1 / 4), (1e7, 0.15, 1 / 3)]},
)
def horizontal_unstable(Ra: Array) -> Array:
    """Nu = C Ra^m with L = A/P, where buoyancy carries the fluid away from the plate.

    >>> round(horizontal_unstable(Ra=1e9))
    150
    """
    C, m = horizontal_unstable.constants("Ra", Ra)
    return C * Ra**m


@correlation(
    "0.27 * <Ra>^{1/4}",
    {"Ra": (1e5, 1e11)},
    reference=FILM,
    author="McAdams",
    error="25%",
    use="isothermal horizontal plate, hot facing down or cold facing up",
)
def horizontal_stable(Ra: Array) -> Array:
    """Nu = 0.27 Ra^(1/4) with L = A/P, where buoyancy holds the fluid against the plate.

    >>> round(horizontal_stable(Ra=1e8), 1)
    27.0
    """
    return 0.27 * Ra**0.25


@correlation(
    "0.52 * <Ra>^{1/5}",
    {"Ra": (1e4, 1e9)},
    reference=FILM,
    author="Incropera (7th edition)",
    error="25%",
    use="isothermal horizontal plate, hot facing down or cold facing up",
)
def horizontal_stable_laminar(Ra: Array) -> Array:
    """Nu = 0.52 Ra^(1/5) with L = A/P. The exponent 1/5 is that of a slow laminar layer.

    >>> round(horizontal_stable_laminar(Ra=1e5), 1)
    5.2
    """
    return 0.52 * Ra**0.2


@correlation(
    _POWER_LAW,
    {"Ra": (0, 1e11)},
    reference=NEAR_WALL,
    author="Fujii and Imura (adapted)",
    error="25%, and far too low below Ra = 10⁶",
    use="horizontal plate with constant heat flux, hot facing up or cold facing down",
    bands={"Ra": [(0, 0.13, 1 / 3), (2e8, 0.16, 1 / 3)]},
)
def horizontal_flux_up(Ra: Array) -> Array:
    """Nu = C Ra^(1/3), with Ra from the mean wall temperature.

    This is the form in lecture notes. EnergyPlus, citing the same paper, has the constants the
    other way round: 0.16 up to Ra = 5×10⁸ and 0.13 above. Prefer `horizontal_unstable`.

    >>> round(horizontal_flux_up(Ra=1e6), 1)
    13.0
    """
    C, m = horizontal_flux_up.constants("Ra", Ra)
    return C * Ra**m


@correlation(
    "0.58 * <Ra>^{1/5}",
    {"Ra": (1e6, 1e11)},
    reference=NEAR_WALL,
    author="Fujii and Imura",
    error="25% if based on a strip's width; if based on A/P, h is 32% to 74% above that",
    use="horizontal plate with constant heat flux, hot facing down or cold facing up",
)
def horizontal_flux_down(Ra: Array) -> Array:
    """Nu = 0.58 Ra^(1/5), with Ra from the mean wall temperature.

    It was fitted with the width of a strip as L. Lecture notes use it with L = A/P, and so does the
    solver.

    >>> round(horizontal_flux_down(Ra=1e10), 1)
    58.0
    """
    return 0.58 * Ra**0.2


@correlation(
    r"2 + \frac{0.589 * <Ra>^{1/4}}{[1 + (0.469/<Pr>)^{9/16}]^{4/9}} * \left\{1 + "
    r"\frac{7.44{\times}10^{-8} * <Ra>}{[1 + (0.469/<Pr>)^{9/16}]^{16/9}}\right\}^{1/12}",
    {"Ra": (0, 1e11), "Pr": (PR_OF_AIR, inf)},
    reference=FILM,
    author="Churchill",
    error="20%",
    use="sphere; many books leave out the last factor, which allows for turbulence",
)
def churchill_sphere(Ra: Array, Pr: Array) -> Array:
    """Conduction (2), plus a laminar boundary layer, times a factor for turbulence.

    >>> round(churchill_sphere(Ra=1e6, Pr=0.7), 1)
    16.4
    """
    effective = Ra / (1 + (0.469 / Pr) ** (9 / 16)) ** (16 / 9)
    return 2 + 0.589 * effective**0.25 * (1 + 7.44e-8 * effective) ** (1 / 12)


VERTICAL = (churchill_chu_plate, churchill_chu_plate_laminar, vertical_power_law)
VERTICAL_FLUX = (vertical_flux_fujii, vertical_flux_laminar, vertical_flux_turbulent)
HORIZONTAL = (horizontal_unstable, horizontal_stable, horizontal_stable_laminar)
HORIZONTAL_FLUX = (horizontal_flux_up, horizontal_flux_down)
CYLINDER = (
    churchill_chu_cylinder,
    churchill_chu_cylinder_laminar,
    morgan,
    cylinder_power_law,
    cylinder_liquid_metal,
)
