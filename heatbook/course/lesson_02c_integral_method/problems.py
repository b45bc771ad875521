"""Problems on the integral method, the unheated start and the plate under a uniform flux."""

from typing import Any

from heatbook.correlations import churchill_ozoe_flux
from heatbook.course.common import H, look_up
from heatbook.exercises import Answers, Mistake, Number, Pick, Vary, Working, problem


@problem(
    "quarter-way-along-a-foil",
    "A quarter of the way along",
    "An electric foil covers a plate and gives a uniform flux to a laminar stream of air. Its "
    "trailing edge is 40 K above the air.",
    parts={
        "choice": Pick(
            "how far above the air is the foil at a quarter of its length?",
            {"a": "20 K", "b": "10 K", "c": "40 K", "d": "80 K"},
        )
    },
    mistakes={
        "b": "This is a straight line, as far along a tube. Here the layer is still growing.",
        "c": "It is the flux that is uniform. The coefficient h is not.",
        "d": "It is h that is twice as large there. What does that do at a given flux?",
    },
    hints=[r"$T_w - T_\infty = q''/h_x$.", "How does $h_x$ vary with $x$ in a laminar layer?"],
)
def quarter_way_along_a_foil(g: Any, w: Working) -> Answers:
    w.say(
        "The local coefficient goes as $x^{-1/2}$, so at a quarter of the length it is twice that "
        "at the trailing edge. The same flux then needs half the difference, which is 20 K."
    )
    return {"choice": "a"}


@problem(
    "parabolic-guess-error",
    "Find the error",
    r"Air ($\nu$ = <nu>) flows at <velocity> along a plate. A set of notes applies the integral "
    r"method with the parabola $u/u_\infty = 2s - s^2$, where $s = y/\delta$:"
    "\n\n"
    r"1. The wall stress is $\tau_w = 2\mu u_\infty/\delta$."
    "\n"
    r"2. The momentum lost is $\rho u_\infty^2\delta\,I$, with $I = \int_0^1 (1 - 2s + s^2)\,ds$."
    "\n"
    r"3. It grows at the rate $\tau_w$, so $\delta\,d\delta/dx = 2\nu/(I u_\infty)$."
    "\n"
    r"4. With $\delta = 0$ at the leading edge, $\delta^2 = 4\nu x/(I u_\infty)$."
    "\n\nCorrect the notes, and apply them at $x$ = <x>.",
    given={
        "nu": "15.1e-6 m2/s",
        "velocity": Vary("3 m/s", 2, 6, 0.5),
        "x": Vary("0.4 m", 0.2, 0.8, 0.05),
    },
    parts={
        "line": Pick(
            "which line is wrong?", {"a": "Line 1", "b": "Line 2", "c": "Line 3", "d": "Line 4"}
        ),
        "delta": Number("the thickness that the parabola should give", "mm"),
    },
    mistakes={
        "a": "Line 1 is sound: the slope of the parabola at the wall is 2.",
        "c": "Line 3 is the momentum integral equation, and is sound once I is right.",
        "d": "Line 4 is sound. Integrating brings a factor of 2.",
        "volume": Mistake("This is the notes' own answer. They count lost volume flow.", I=1 / 3),
        "blasius": Mistake(
            "This is Blasius's thickness, not the parabola's.",
            delta=r"4.91 * \sqrt{<nu> * <x>/<velocity>}",
        ),
    },
    hints=[
        "A flow of momentum is a mass flow times a velocity.",
        r"With $F = u/u_\infty$, the integral should be that of $F\,(1 - F)$.",
    ],
)
def parabolic_guess_error(g: Any, w: Working) -> Answers:
    w.say(
        r"The notes integrate $1 - F$, where $F = u/u_\infty$. Each strip's loss of speed must be "
        r"weighted by its mass flow, so the integrand is $F\,(1 - F) = 2s - 5s^2 + 4s^3 - s^4$."
    )
    w.find("I", r"1 - \frac{5}{3} + 1 - \frac{1}{5}")
    delta = w.find("delta", r"\sqrt{\frac{4 * <nu> * <x>}{<I> * <velocity>}}", "mm")
    return {"line": "b", "delta": delta}


@problem(
    "warm-rear-of-a-plate",
    "The warm rear of a plate",
    r"Air ($\nu$ = <nu>, $k$ = <k>, Pr = <Pr>) flows at <velocity> along one face of a plate "
    "<length> long and <width> wide. The first <x_0> is unheated, and the rest is held <dT> above "
    "the air.",
    given={
        "nu": "17.0e-6 m2/s",
        "k": "0.0274 W/m K",
        "Pr": "0.705",
        "velocity": Vary("6 m/s", 4, 9, 0.5),
        "length": "0.5 m",
        "width": "0.8 m",
        "x_0": Vary("0.35 m", 0.32, 0.42, 0.01),
        "dT": Vary("40 ΔK", 30, 50, 5),
    },
    parts={
        "h_x": Number("the local coefficient at the trailing edge", H),
        "q": Number("the heat that the plate gives to the air", "W"),
    },
    mistakes={
        "all-heated": Mistake("This is for a plate heated from its leading edge.", B=1),
        "fresh-plate": Mistake(
            "This treats the heated part as a plate of its own. The air reaches it already slowed.",
            h_x=r"0.332 * <k> * <Pr>^{1/3} * \sqrt{\frac{<velocity>}{<nu> * (<length> - <x_0>)}}",
            q=r"0.664 * <k> * <Pr>^{1/3} * <width> * <dT> * "
            r"\sqrt{<velocity> * (<length> - <x_0>)/<nu>}",
        ),
        "local": Mistake(
            "This uses the trailing edge's h for the whole heated part. It is higher upstream.",
            q="<h_x> * (<length> - <x_0>) * <width> * <dT>",
        ),
        "twice-local": Mistake(
            "This takes the mean h as twice the trailing edge's, which holds only for a plate "
            "heated from its leading edge.",
            q="2 * <h_x> * (<length> - <x_0>) * <width> * <dT>",
        ),
    },
    hints=[
        "Measure $x$, and so Re, from the leading edge of the plate, not from the heated part.",
        r"With $B = 1 - (x_0/L)^{3/4}$, the fully heated plate's local $h$ is multiplied by "
        "$B^{-1/3}$ and its heat rate by $B^{2/3}$.",
    ],
)
def warm_rear_of_a_plate(g: Any, w: Working) -> Answers:
    w.step("The regime", r"The layer is laminar if Re is below $5\times10^5$.")
    w.find("Re", r"\frac{<velocity> * <length>}{<nu>}")
    w.step("The trailing edge")
    w.find("B", "1 - (<x_0>/<length>)^{3/4}")
    w.find("Nu_x", r"\frac{0.332 * <Re>^{1/2} * <Pr>^{1/3}}{<B>^{1/3}}")
    h_x = w.find("h_x", r"\frac{<Nu_x> * <k>}{<length>}", H)
    w.step("The heat rate", "It is that of the fully heated plate, times $B^{2/3}$.")
    q = w.find("q", "0.664 * <Re>^{1/2} * <Pr>^{1/3} * <k> * <width> * <dT> * <B>^{2/3}", "W")
    return {"h_x": h_x, "q": q}


@problem(
    "rating-a-foil-heater",
    "Rating a foil heater",
    "A polished foil, <length> long and <width> wide, gives a uniform flux from one face to air "
    "at <T_ambient> and 1 atm, which flows along its length at <velocity>. Its glue must nowhere "
    "pass <T_max>. Neglect radiation. Choose a correlation, and take the properties from "
    '`hb.Fluid("air")` or any table.',
    given={
        "length": Vary("0.3 m", 0.2, 0.4, 0.02),
        "width": "0.5 m",
        "T_ambient": "20 °C",
        "velocity": Vary("8 m/s", 5, 12, 1),
        "T_max": Vary("80 °C", 70, 100, 5),
    },
    # Wide enough for a textbook's table, at the film temperature of the mean or the hottest wall.
    parts={"q": Number("the greatest power that the foil may have", "W", within=0.04)},
    mistakes={
        "isothermal": Mistake(
            "This uses the local coefficient of an isothermal plate, but the flux is uniform.",
            Nu_x="0.332 * <Re>^{1/2} * <Pr>^{1/3}",
        ),
        "mean": Mistake(
            "This lets the mean temperature reach the limit, so the rear of the foil is too hot.",
            Nu_x="1.5 * <Nu_x>",
        ),
        "mean-correlation": Mistake(
            "This holds the mean temperature at the limit. The trailing edge is then 1.5 times as "
            "far above the air.",
            Nu_x=churchill_ozoe_flux.formula,
        ),
    },
    hints=[
        "Where is the foil hottest? You need the local coefficient there.",
        "The mean difference is two thirds of the greatest, which gives the film temperature. "
        r"Then $q'' = h_x\,(T_\mathrm{max} - T_\infty)$ at $x = L$.",
    ],
)
def rating_a_foil_heater(g: Any, w: Working) -> Answers:
    w.step("The properties", "The mean wall is two thirds of the way to the limit.")
    T_film = w.find("T_film", "<T_ambient> + (<T_max> - <T_ambient>)/3", "°C")
    look_up(w, "air", T_film, "nu", "k")
    look_up(w, "air", T_film, "Pr")
    w.step("The trailing edge", "The layer is laminar, so the foil is hottest there.")
    w.find("Re", r"\frac{<velocity> * <length>}{<nu>}")
    w.find("Nu_x", "0.453 * <Re>^{1/2} * <Pr>^{1/3}")
    w.allow(Nu_x=f"({churchill_ozoe_flux.formula})/1.5")
    w.allow(Nu_x="0.417 * <Re>^{1/2} * <Pr>^{1/3}")
    w.say("The integral method's 0.417 is accepted too. It errs on the safe side.")
    w.find("h_x", r"\frac{<Nu_x> * <k>}{<length>}", H)
    w.step("The power")
    w.find("flux", "<h_x> * (<T_max> - <T_ambient>)", "W/m²")
    return {"q": w.find("q", "<flux> * <length> * <width>", "W")}
