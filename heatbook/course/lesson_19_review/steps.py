"""Steps that the mixed problems share. Their statements leave every choice to the student."""

from heatbook import correlations
from heatbook.course.common import DITTUS_BOELTER_HEATING, SMOOTH_FRICTION, H
from heatbook.exercises import Mistake, Working

_AIR = {  # ν, k and Pr at 1 atm, by the temperature in °C
    20: (15.11e-6, 0.02587, 0.708),
    25: (15.58e-6, 0.02625, 0.707),
    30: (16.05e-6, 0.02662, 0.707),
    40: (17.00e-6, 0.02735, 0.705),
    50: (17.97e-6, 0.02808, 0.704),
    60: (18.97e-6, 0.02880, 0.703),
}


def air_rayleigh(length: str, T_wall: str = "<T_wall>") -> str:
    """Ra on that length, as a formula, for a mistake in a problem of forced convection."""
    beta = f"2/({T_wall} + <T_ambient> + 546.3)"
    return f"(9.81 * {beta} * ({T_wall} - <T_ambient>) * {length}^3 * <Pr>/<nu>^2)"


NATURAL = "This is for natural convection. The air moves quickly, so the convection is forced."
CYLINDER_MISTAKES = {
    "length": Mistake(
        "This uses the length in Re and Nu. For a cylinder in cross-flow, the characteristic "
        "length is the diameter.",
        Re="<Re> * <length>/<diameter>",
        h="<Nu> * <k>/<length>",
    ),
    "plate": Mistake(
        "This treats the surface as a flat plate, with the air flowing along its length. "
        "The air flows across a cylinder.",
        Re="<Re> * <length>/<diameter>",
        Nu=correlations.plate_laminar.formula,
        h="<Nu> * <k>/<length>",
    ),
    "internal": Mistake(
        "This uses a correlation for flow inside a tube. The air flows across the outside of "
        "a cylinder.",
        Nu=[DITTUS_BOELTER_HEATING, 3.66],
    ),
    "natural": Mistake(
        NATURAL,
        Nu=correlations.churchill_chu_cylinder.formula.replace("<Ra>", air_rayleigh("<diameter>")),
    ),
}


def air_at(w: Working, celsius: int) -> float:
    """State the properties of air, and return its Pr."""
    nu, k, Pr = _AIR[celsius]
    w.state(nu=(nu, "m²/s"), k=(k, "W/(m·K)"), Pr=(Pr, ""))
    return Pr


def accept(w: Working, name: str, *others: float) -> None:
    """Accept these values of a step too, and those between, so that the band has no hole."""
    values = [float(each) for each in (w.steps[name].value, *others)]
    low, high = min(values), max(values)
    for quarter in range(5):
        w.allow(**{name: low + (high - low) * quarter / 4})
    for value in values[1:]:  # so that a mistake made with one of them is recognised exactly
        if low < value < high:
            w.allow(**{name: value})


def across_a_cylinder(w: Working, film: int) -> float:
    """The coefficient of a cylinder in a stream of air at 20 °C."""
    w.step(
        "A cylinder in cross-flow",
        f"This is Churchill and Bernstein's correlation, with air at {film} °C. Hilpert's and "
        "Žukauskas's are accepted too.",
    )
    Pr = air_at(w, film)
    Re = w.find("Re", "<velocity> * <diameter>/<nu>")
    w.find("Nu", correlations.churchill_bernstein.formula)
    (nu, k, _), (nu_stream, k_stream, Pr_stream) = _AIR[film], _AIR[20]
    in_stream = correlations.zukauskas_cylinder.unchecked(Re * nu / nu_stream, Pr_stream)
    accept(w, "Nu", correlations.hilpert.unchecked(Re, Pr), in_stream * k_stream / k)
    return w.find("h", "<Nu> * <k>/<diameter>", H)


def turbulent_in_a_duct(
    w: Working, Re: float, Pr: float, slender: float, mu_ratio: float, *others: float
) -> None:
    """Gnielinski's Nu for a fluid that is heated, and the others that are in range."""
    w.say(
        "The flow is turbulent. We use Gnielinski's correlation. Any other that is valid "
        "at this Re and Pr is also accepted."
    )
    w.find("f", SMOOTH_FRICTION)
    w.find("Nu", correlations.gnielinski.formula)
    accept(
        w,
        "Nu",
        correlations.dittus_boelter.unchecked(Re, Pr),
        0.023 * Re**0.8 * Pr ** (1 / 3),
        correlations.sieder_tate_turbulent.unchecked(Re, Pr, mu_ratio),
        correlations.nusselt_entrance.unchecked(Re, Pr, slender),
        correlations.petukhov_bulk.unchecked(Re, Pr, None, mu_ratio),
        correlations.gnielinski_entrance.unchecked(Re, Pr, slender),
        *others,
    )
