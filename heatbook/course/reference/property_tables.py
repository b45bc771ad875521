"""The booklet of properties: the fluids, then solids, surfaces, constants and conversions."""

from collections.abc import Sequence

from heatbook.correlations.boiling import SURFACES
from heatbook.course.common import GRAVITY, looked_up
from heatbook.course.reference.fluid_tables import FLUID_TABLES, four_figures
from heatbook.course.reference.markup import LessonText, table
from heatbook.units import Q

# Density, specific heat and conductivity, in SI.
SOLIDS = {
    "copper, pure": (8933, 385, 401),
    "aluminium, pure": (2700, 900, 237),
    "aluminium alloy": (2800, 880, 160),
    "brass": (8400, 380, 120),
    "bronze": (8700, 380, 65),
    "zinc": (7200, 380, 110),
    "cast iron": (7500, 450, 50),
    "carbon steel": (7800, 450, 50),
    "stainless steel": (7900, 460, 17),
    "lead": (11300, 130, 35),
    "concrete": (2200, 1000, 1.65),
    "window glass": (2500, 750, 1.0),
    "brick": (1920, 800, 0.895),
    "plasterboard": (900, 1000, 0.25),
    "timber": (500, 1600, 0.13),
    "natural rubber": (910, 1100, 0.13),
    "cellular glass": (130, 750, 0.048),
    "glass fibre": (12, 840, 0.043),
    "mineral wool": (32, 840, 0.04),
    "expanded polystyrene": (20, 1470, 0.0355),
    "polyurethane foam": (40, 1470, 0.026),
}
# A typical value, and the temperature in °C for which the source gives it.
EMISSIVITIES = {
    "aluminium, polished or foil": (0.05, 100),
    "aluminium, commercial sheet": (0.09, 100),
    "aluminium, anodised": (0.55, 100),
    "brass, dull": (0.22, 40),
    "copper, polished": (0.03, 100),
    "copper, heavily oxidised": (0.78, 20),
    "steel, polished": (0.07, 100),
    "steel, heavily rusted": (0.69, 20),
    "steel, oxidised": (0.79, 200),
    "paint (0.85 to 0.95 for most colours)": (0.9, 40),
    "window glass": (0.84, 20),
    "concrete": (0.92, 20),
    "soot": (0.95, 20),
}
VAPOUR_DIFFUSIVITY = 2.5e-5  # m²/s, of water in air at 25 °C and 1 atm

_CONVERSIONS = [
    ("length", "in", "m"),
    ("length", "ft", "m"),
    ("mass", "lb", "kg"),
    ("volume flow rate", "L/min", "m³/s"),
    ("pressure", "bar", "kPa"),
    ("pressure", "atm", "kPa"),
    ("pressure", "psi", "kPa"),
    ("energy", "kcal", "kJ"),
    ("energy", "Btu", "kJ"),
    ("heat rate", "kcal/h", "W"),
    ("heat rate", "Btu/h", "W"),
    ("heat flux", "Btu/(h·ft²)", "W/m²"),
    ("heat transfer coefficient", "kcal/(h·m²·°C)", "W/(m²·K)"),
    ("heat transfer coefficient", "Btu/(h·ft²·°F)", "W/(m²·K)"),
    ("thermal conductivity", "Btu/(h·ft·°F)", "W/(m·K)"),
    ("specific heat", "Btu/(lb·°F)", "J/(kg·K)"),
    ("dynamic viscosity", "cP", "Pa·s"),
    ("kinematic viscosity", "cSt", "mm²/s"),
]


def _interpolation() -> str:
    low, high = (four_figures(looked_up("air", T + 273.15, "nu")[0] * 1e6) for T in (40, 50))
    nu = float(low) + 0.3 * (float(high) - float(low))
    return rf"""## How to read the tables

**Multiply each entry by the power of ten at the top of its column.** For air at 40 °C, the column
of ν has {low} under 10⁻⁶ m²/s, so ν = {low} × 10⁻⁶ m²/s.

Between two rows, use linear interpolation. For air at 43 °C, take the rows for 40 °C and 50 °C:

$$\nu = \left[{low} + \frac{{43 - 40}}{{50 - 40}}\,({high} - {low})\right] \times 10^{{-6}}
= {nu:.2f} \times 10^{{-6}}\ \mathrm{{m^2/s}}$$

Each correlation says which temperature to use. It is usually the film temperature outside a body,
and the mean bulk temperature inside a tube.

The symbols are: ρ density, c<sub>p</sub> specific heat, μ dynamic viscosity, ν kinematic viscosity,
k thermal conductivity, α thermal diffusivity, Pr Prandtl number and β thermal expansion
coefficient."""


def _other_tables() -> dict[str, str]:
    solids = ([name, *(f"{value:g}" for value in row)] for name, row in SOLIDS.items())
    surfaces = ([name, str(T), f"{value:.2f}"] for name, (value, T) in EMISSIVITIES.items())
    boiling = (
        [liquid.lower(), surface, f"{C_sf:.4f}", "1.0" if liquid == "Water" else "1.7"]
        for liquid, constants in SURFACES.items()
        for surface, C_sf in constants.items()
    )
    constants = [
        ["acceleration of gravity", f"g = {GRAVITY} m/s²"],
        ["Stefan-Boltzmann constant", "σ = 5.67 × 10⁻⁸ W/(m²·K⁴)"],
        ["standard atmosphere", "1 atm = 101.325 kPa"],
        ["gas constant of air", "R = 287.0 J/(kg·K)"],
        ["gas constant of water vapour", "R<sub>v</sub> = 461.5 J/(kg·K)"],
        [
            "mass diffusivity of water vapour in air, at 25 °C and 1 atm",
            f"D<sub>AB</sub> = {VAPOUR_DIFFUSIVITY * 1e5:g} × 10⁻⁵ m²/s",
        ],
    ]
    conversions = [
        ["temperature", "T in K", "T in °C + 273.15"],
        ["temperature", "T in °F", "1.8 × (T in °C) + 32"],
        ["temperature difference", "1 K", "1 °C, or 1.8 °F"],
        *(
            [kind, f"1 {unit}", f"{Q(f'1 {unit}').m_as(si):.5g} {si}".replace("e-05", " × 10⁻⁵")]
            for kind, unit, si in _CONVERSIONS
        ),
    ]
    return {
        "Solids": "Typical values near room temperature. The conductivity of an alloy or of an "
        "insulation depends on its grade, so use the value in the problem if there is one.\n\n"
        + table(["material", "ρ<br>kg/m³", "c<br>J/(kg·K)", "k<br>W/(m·K)"], solids),
        "Emissivities": "Typical total emissivities. That of a metal depends strongly on the "
        "condition of its surface.\n\n" + table(["surface", "T<br>°C", "ε<sub>r</sub>"], surfaces),
        "Constants for nucleate boiling": "For Rohsenow's correlation.\n\n"
        + table(["liquid", "surface", "C<sub>sf</sub>", "n"], boiling),
        "Physical constants": table(["quantity", "value"], constants),
        "Unit conversions": "Some books take 1 kcal as 4.1868 kJ, so that 1 kcal/h is 1.163 W.\n\n"
        + table(["quantity", "this", "is equal to"], conversions),
    }


_SOURCES = """## Sources

- The fluids are evaluated with `hb.Fluid`, which uses the CoolProp library for all but three.
  Engine oil is from Table A.5 of Incropera's book, at second hand. Glycerin and mercury are from
  the fits in the `thermo` and OpenPNM libraries.
- Pure copper and aluminium have the values that the exercises use. The other solids are from the
  standard EN 12524 and the *ASHRAE Handbook: Fundamentals* (2013), as the `ht` library lists them.
- The emissivities are from the tables in FLIR Systems' camera manuals and from J. R. Thome's course
  at EPFL (2008), as Cableizer's documentation quotes it. That of glass is from Çengel's book."""


def cells(lessons: Sequence[LessonText]) -> list[str]:
    tables = {each.title: each.markdown() for each in FLUID_TABLES} | _other_tables()
    headings = [f"Table {n}. {title}" for n, title in enumerate(tables, 1)]
    contents = "\n".join(
        f"{n}. [{title}](#{heading.replace(' ', '-')})"
        for n, (title, heading) in enumerate(zip(tables, headings, strict=True), 1)
    )
    return [
        "# Property tables\n\nThese tables have the properties that the exercises ask you to look "
        "up. You can print them for an examination: the web edition makes the neatest booklet."
        f"\n\n{contents}",
        _interpolation(),
        *(f"## {head}\n\n{text}" for head, text in zip(headings, tables.values(), strict=True)),
        _SOURCES,
    ]
