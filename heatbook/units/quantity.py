"""The one pint registry, and `Q`."""

import operator
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from numbers import Real
from typing import Any, TypeAlias

import numpy as np
import pint
from numpy.typing import NDArray
from pint.util import UnitsContainer

from heatbook.errors import InputError
from heatbook.units import advice
from heatbook.units.kinds import KINDS, NEVER_NEGATIVE
from heatbook.units.numbers import number_text, split_number, superscript
from heatbook.units.spelling import is_meant, read_unit

Unit: TypeAlias = pint.Unit
Number: TypeAlias = float | NDArray[np.float64]
"""A pure number as a result gives it: a float for one case, and an array for many."""

# Taken from a temperature in °C, fewer kelvins than this are likelier a drop than a temperature.
_COLDEST = 200.0
# Where pint's symbol is easily misread, by a person or by `unit`.
_PRINTED = {
    "liter": "L",
    "thou": "mil",
    "megabritish_thermal_unit": "MMBtu",
    "refrigeration_ton": "TR",
}


# NumPy's own forms of these bypass pint's care for °C, and ours.
_OPERATORS: dict[Any, Callable[..., Any]] = {
    np.add: operator.add,
    np.subtract: operator.sub,
    np.multiply: operator.mul,
    np.divide: operator.truediv,
    np.floor_divide: operator.floordiv,
    np.remainder: operator.mod,
    np.power: operator.pow,
    np.sqrt: lambda x: x**0.5,
    np.cbrt: lambda x: np.sign(x.magnitude) * abs(x) ** (1 / 3),
    np.square: lambda x: x**2,
    np.reciprocal: lambda x: 1 / x,
    np.less: operator.lt,
    np.less_equal: operator.le,
    np.greater: operator.gt,
    np.greater_equal: operator.ge,
}
_ROUNDINGS = (np.round, np.around, np.rint, np.floor, np.ceil, np.trunc)
_SPREADS = (np.diff, np.ediff1d, np.std, np.nanstd)


def _advised(
    name: str, advise: Callable[[Any, Any], str], then: Callable[..., Any] | None = None
) -> Callable[[Any, Any], "Quantity"]:
    """pint's operator, with advice on its errors. `then` finishes its result."""
    operation = getattr(pint.UnitRegistry.Quantity, name)

    def advised(self: Any, other: Any) -> Any:
        try:
            result = operation(self, other)
        except (TypeError, ValueError) as error:
            advice.attach(error, advice.text(other) or advise(self, other))
            raise
        return then(result, self, other) if then and result is not NotImplemented else result

    return advised


def _in_place(operation: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    def in_place(self: Any, other: Any) -> Any:
        result = operation(self, other)
        if not np.ndim(self.magnitude):
            return result
        self.__dict__ = dict(vars(result))
        return self

    return in_place


def _like(result: Any, source: "Quantity") -> Any:
    """The result, with what is known of `source` if it is in the same unit."""
    if isinstance(result, Quantity) and result._units == source._units:
        result._worked, result._zeros = source._worked, source._zeros
    return result


def _sum(result: "Quantity", a: "Quantity", b: Any, sign: int = 1) -> "Quantity":
    _like(result, a)
    if isinstance(b, Quantity) and result.dimensionality == _TEMPERATURE:
        first, second = (0 if each._is_gap else each._zeros for each in (a, b))
        if first and second and _cold(a) != _cold(b):  # 350 K - 10 K is still a temperature
            first, second = (0, second) if _cold(a) else (first, 0)
        result._zeros = first + sign * second if result._is_multiplicative else 1
    return result


def _cold(T: "Quantity") -> bool:
    return T._is_multiplicative and bool(np.all(T.m_as("K") < _COLDEST))


def _product(result: "Quantity", a: "Quantity", b: Any, power: int = 1) -> "Quantity":
    """The result of a * b**power."""
    if isinstance(b, Quantity) and not a._units and power == 1:
        a, b = b, a
    if isinstance(b, Quantity) and b._units:
        result._worked = True
        result._zeros = 1 if a._zeros and b._zeros else 0
        return _cancel(result)
    factor = getattr(b, "magnitude", b)
    scale = float(factor) ** power if isinstance(factor, Real) and factor else 1
    result._worked, result._zeros = a._worked, a._zeros * scale
    return result


def _power(result: "Quantity", a: "Quantity", _: Any) -> "Quantity":
    result._worked = a._worked
    return _cancel(result)


def _cancel(q: "Quantity") -> "Quantity":
    """Without its units if their dimensions cancel, and without the dust of 0.8 + 0.2 - 1."""
    powers: Any = q.dimensionality.values()
    if not q._units or (powers and not any(0 < abs(p - round(p)) < 1e-9 for p in powers)):
        return q
    root = registry.get_root_units(q.units)[1]
    factor: Any = registry.get_root_units(q.units)[0]
    degree = "delta_K" if q._get_delta_units() else "kelvin"
    whole = {degree if n == "kelvin" else n: round(p, 9) for n, p in _powers(root)}
    result = _rebuild(q.magnitude * float(factor), {n: p for n, p in whole.items() if p})
    result._worked = bool(result._units)
    return result


class Quantity(pint.UnitRegistry.Quantity):  # type: ignore
    """A pint quantity that reads and prints units as a textbook does."""

    units: pint.Unit
    magnitude: Number
    m: Number

    # Whether multiplying quantities made this unit. One that was typed is shown as typed.
    _worked = False
    # How many temperatures were summed to make this: T1 - T2 holds none, and 2*T1 - T2 one.
    # A kelvin is both a temperature and a difference, and only this tells which.
    _zeros: float = 1

    def __new__(cls, value: Any, units: Any = None) -> "Quantity":
        # Nearly all are one float in a known unit, which pint makes in several times as long.
        powers = units._units if type(units) is registry.Unit else units
        if type(value) is not float or not isinstance(powers, UnitsContainer):
            return super().__new__(cls, value, units)  # type: ignore[return-value]
        made: Any = object.__new__(cls)
        made._magnitude, made._units = value, powers
        return made

    @property
    def _is_gap(self) -> bool:
        """Whether this is known to be a difference of temperature."""
        return self.dimensionality == _TEMPERATURE and (
            abs(self._zeros) < 1e-9 or bool(self._get_delta_units())
        )

    @property
    def _kind(self) -> tuple[str, str]:
        return kind(unit("ΔK") if self._is_gap else self.units)

    @property
    def _usual_unit(self) -> str | None:
        return usual_unit(self.units)

    def _shown(self) -> "Quantity":
        return self.to(_tidy_unit(self.units)) if self._worked else self

    def m_as(self, units: str | pint.Unit) -> Number:
        """The plain number in these units."""
        return self.to(units).magnitude

    def to(self, other: Any = None, *contexts: Any, **options: Any) -> "Quantity":
        target = unit(other) if isinstance(other, str) else other
        try:
            result = super().to(target, *contexts, **options)
            if self._is_gap:
                if not result._is_multiplicative:
                    raise pint.DimensionalityError(self.units, result.units)
                result._zeros = 0
        except pint.DimensionalityError as error:
            advice.attach(error, advice.conversion(self, registry.Quantity(1, target)))
            raise
        return result

    def ito(self, other: Any = None, *contexts: Any, **options: Any) -> None:
        self.__dict__ = vars(self.to(other, *contexts, **options))

    def to_base_units(self) -> "Quantity":
        result: Any = super().to_base_units()
        result._zeros = 0 if self._is_gap else 1
        return result

    __add__ = __radd__ = _advised("__add__", advice.addition, _sum)
    _minus = _advised("__sub__", advice.addition, partial(_sum, sign=-1))
    __rsub__ = _advised("__rsub__", advice.addition)
    __mul__ = __rmul__ = _advised("__mul__", advice.product, _product)
    __truediv__ = _advised("__truediv__", advice.product, partial(_product, power=-1))
    __rtruediv__ = _advised("__rtruediv__", advice.product, _power)
    __floordiv__ = _advised("__floordiv__", advice.floor_division)
    __pow__ = _advised("__pow__", advice.power, _power)
    __rpow__ = _advised("__rpow__", lambda exponent, base: advice.power(base, exponent))
    __iadd__ = _in_place(operator.add)  # type: ignore[assignment]
    __isub__ = _in_place(operator.sub)
    __imul__ = _in_place(operator.mul)
    __itruediv__ = _in_place(operator.truediv)
    __ipow__ = _in_place(operator.pow)

    def __sub__(self, other: Any) -> "Quantity":
        _refuse_unclear_drop(self, other)
        return self._minus(other)

    def __xor__(self, other: Any) -> "Quantity":
        error = TypeError(advice.CARET)
        error.heatbook_advice = advice.CARET  # type: ignore[attr-defined]
        raise error

    __rxor__ = __xor__

    def compare(self, other: Any, op: Any) -> Any:
        if isinstance(other, Quantity):
            _refuse_gap_against_celsius(self, other)
            _refuse_gap_against_celsius(other, self)
        try:
            return super().compare(other, op)
        except (TypeError, ValueError) as error:
            advice.attach(error, advice.text(other) or advice.comparison(self, other))
            raise

    def __eq__(self, other: Any) -> Any:
        if isinstance(other, Quantity) and self._units != other._units:
            scales = self.dimensionality == other.dimensionality == _TEMPERATURE
            if scales and not (self._is_gap or other._is_gap):  # pint has 0 °C equal to 0 K
                return self.m_as(other.units) == other.magnitude
        return super().__eq__(other)

    __hash__ = pint.UnitRegistry.Quantity.__hash__

    def __float__(self) -> float:
        try:
            return super().__float__()
        except pint.DimensionalityError as error:
            advice.attach(error, advice.plain_number(self))
            raise

    def __int__(self) -> int:
        return int(float(self))

    def __neg__(self) -> "Quantity":
        return _like(super().__neg__(), self)

    def __abs__(self) -> "Quantity":
        return _like(super().__abs__(), self)

    def __round__(self, ndigits: int | None = None) -> "Quantity":
        shown = self._shown()
        return _like(super(Quantity, shown).__round__(ndigits), shown)

    def __copy__(self) -> "Quantity":
        return _like(super().__copy__(), self)

    def __deepcopy__(self, memo: Any) -> "Quantity":
        return _like(super().__deepcopy__(memo), self)

    def __getitem__(self, key: Any) -> "Quantity":
        return _like(super().__getitem__(key), self)

    def __setitem__(self, key: Any, value: Any) -> None:
        if isinstance(value, Quantity):
            self._magnitude[key] = value.m_as(self.units)
        else:
            super().__setitem__(key, value)

    def __iter__(self) -> Iterator["Quantity"]:
        return (_like(each, self) for each in super().__iter__())

    def _numpy_method_wrap(self, func: Any, *args: Any, **kwargs: Any) -> Any:
        if func.__name__ == "round":
            return np.round(self, *args, **kwargs)
        return _like(super()._numpy_method_wrap(func, *args, **kwargs), self)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        """The numbers as they are shown, which is what a plot takes."""
        plain = super(Quantity, self._shown()).__array__() if self._units else self.magnitude
        return np.array(plain, dtype, copy=copy or None)

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **kwargs: Any) -> Any:
        if ufunc in _OPERATORS and method == "__call__" and not kwargs:
            left, *rest = inputs
            if not isinstance(left, pint.Quantity):
                return _reflected(ufunc, left, self)
            return _OPERATORS[ufunc](left, *rest)
        if ufunc in _ROUNDINGS:
            inputs = (self._shown(),)
        try:
            return _like(super().__array_ufunc__(ufunc, method, *inputs, **kwargs), self)
        except pint.DimensionalityError as error:
            advice.attach(error, advice.function(ufunc.__name__, inputs))
            raise

    def __array_function__(self, function: Any, types: Any, args: Any, kwargs: Any) -> Any:
        if function is np.ptp:  # pint would label the spread of temperatures a temperature
            return np.max(*args, **kwargs) - np.min(*args, **kwargs)
        if function in _ROUNDINGS and args:
            args = (self._shown(), *args[1:])
        if function is np.gradient and args[0] is self and not self._is_multiplicative:
            args = (self - registry.Quantity(0, self.units), *args[1:])
        try:
            result = _like(super().__array_function__(function, types, args, kwargs), self)
        except (pint.DimensionalityError, pint.OffsetUnitCalculusError) as error:
            advice.attach(error, advice.function(function.__name__, args))
            raise
        if function in _SPREADS and isinstance(result, Quantity):
            result._zeros = 0
        if function in (np.trapezoid, np.gradient, np.dot) and isinstance(result, Quantity):
            return _product(result, self, self)
        return result

    def __reduce__(self) -> Any:
        # pint would unpickle into its default registry, which cannot mix with this one.
        return _rebuild, (self.magnitude, dict(self.unit_items()), self._worked, self._zeros)

    def __format__(self, spec: str) -> str:
        if spec.endswith("%") and self.dimensionless and self._units:
            return format(self.to(""), spec)
        if self._worked:
            return format(self._shown(), spec)
        if any(flag in spec for flag in "~PLHCD#"):
            return super().__format__(spec)
        write: Any = (lambda v: format(v, spec)) if spec else number_text
        numbers = np.array2string(np.asarray(self.magnitude, float), formatter={"all": write})
        return f"{numbers} {unit_text(self.units)}".rstrip()

    def __str__(self) -> str:
        return format(self, "")

    __repr__ = __str__
    _repr_html_ = _repr_latex_ = _repr_pretty_ = None  # type: ignore


Given: TypeAlias = str | float | pint.Quantity | NDArray[Any] | Sequence["Given"]
"""What an argument may be: text such as "25 mm", a quantity, a number, or an array or list."""


def _rebuild(
    value: Any, powers: dict[str, float], worked: bool = False, zeros: float = 1
) -> Quantity:
    quantity = registry.Quantity(value, registry.UnitsContainer(powers))
    quantity._worked, quantity._zeros = worked, zeros
    return quantity


def _reflected(ufunc: Any, left: Any, right: Quantity) -> Any:
    """An operator with a number or array on its left, which would hand it back to NumPy."""
    if isinstance(left, list | tuple) and any(isinstance(v, pint.Quantity) for v in left):
        return _OPERATORS[ufunc](Q(left), right)
    name = _OPERATORS[ufunc].__name__
    mirrored = {"lt": "gt", "le": "ge", "gt": "lt", "ge": "le"}.get(name, f"r{name}")
    return getattr(right, f"__{mirrored}__")(np.asarray(left)[()])


def _refuse_unclear_drop(T: Quantity, other: Any) -> None:
    """pint reads 80 °C - 10 K as the gap between two temperatures, 343 K."""
    if not isinstance(other, Quantity):
        return
    _refuse_gap_against_celsius(T, other)
    if T._is_multiplicative or not other._is_multiplicative:
        return
    in_kelvin = other.dimensionality == T.dimensionality and not is_difference(other.units)
    if in_kelvin and (other._is_gap or np.any(other.m_as("K") < _COLDEST)):
        raise InputError(
            f"In {T} - {other}, the second may be a temperature or a difference. Write a "
            'difference as Q("10 ΔK") or dT.to("ΔK"), and a temperature as T.to("°C").'
        )


def _refuse_gap_against_celsius(gap: Quantity, T: Quantity) -> None:
    """pint finds a rise of 40 K to be less than 10 °C, which it takes for 283 K."""
    if not T._is_multiplicative and gap._is_gap:
        raise InputError(
            f"{gap} is a temperature difference, but {T} is a temperature. "
            'If both are differences, write the second like Q("10 ΔK") or Q("10 delta_degC").'
        )


class _Registry(pint.UnitRegistry):
    Quantity = Quantity  # type: ignore


# autoconvert_offset_to_baseunit stays off: it silently turns 320 W/m²/°C into 1.17 W/m²K.
registry = _Registry()
# The K in J/(kg·K) is a difference. Marking it so lets T_in + q/(m cp) work with T_in in °C.
registry.define("delta_K = kelvin = ΔK")
registry.define("gpm = gallon / minute")
registry.define("cfm = foot ** 3 / minute")
_TEMPERATURE = registry.get_dimensionality("kelvin")


def _pint_name(word: str) -> str | None:
    if word == "dimensionless":
        return "count"
    for spelling in (word, word.lower()) if len(word) > 2 else (word,):
        for prefix, name, _ in registry.parse_unit_name(spelling):
            if is_meant(spelling, prefix, name):
                return prefix + name
    return None


@lru_cache(maxsize=1024)
def unit(text: str) -> pint.Unit:
    """The unit that `text` spells."""
    powers = read_unit(text, _pint_name)
    powers.pop("count", None)
    units = registry.Unit(registry.UnitsContainer(powers))
    with suppress(ArithmeticError, pint.PintError):
        if 1e-100 < np.abs(registry.Quantity(1.0, units).to_base_units().magnitude) < 1e100:
            return units
    raise InputError(f'The unit "{text}" cannot be converted to SI. Check its powers.')


def _powers(units: pint.Unit) -> list[tuple[str, Any]]:
    return list(registry.Quantity(1, units).unit_items())


def is_difference(units: pint.Unit) -> bool:
    """Whether this is a unit of temperature difference rather than of temperature."""
    return units.dimensionality == unit("K").dimensionality and any(
        name.startswith("delta_") for name, _ in _powers(units)
    )


@lru_cache(maxsize=1024)
def usual_unit(units: pint.Unit) -> str | None:
    """The unit that the course shows this dimension in."""
    if is_difference(units):
        return "ΔK"
    return next((u for u in KINDS if unit(u).dimensionality == units.dimensionality), None)


def kind(units: pint.Unit) -> tuple[str, str]:
    """What a quantity in these units is called, and an example of one."""
    usual = usual_unit(units)
    if usual == "ΔK":
        return "a temperature difference", "10 K"
    if usual is None:
        return f"of dimension {units.dimensionality}", str(Q(1, units))
    return KINDS[usual]


def _shape(units: pint.Unit) -> list[tuple[str, float]]:
    """The dimension and power of each factor, which kW/cm² shares with W/m²."""
    powers = dict(_powers(units))
    heat = next((n for n in powers if n.endswith(("thermal_unit", "calorie"))), None)
    if heat and powers.get("hour") == -powers[heat]:  # Btu/h and kcal/h are units of power
        del powers["hour"]
        powers["watt"] = powers.get("watt", 0) + powers.pop(heat)
    return sorted((str(registry.get_dimensionality(name)), p) for name, p in powers.items())


@lru_cache(maxsize=1024)
def _tidy_unit(units: pint.Unit) -> pint.Unit:
    """The unit to show a product in: its own if a textbook might print that, or else SI."""
    names = {name for name, _ in _powers(units)}
    usual = usual_unit(units)
    if len(names) < 2 or names == {"meter", "second"}:  # u² is not shown as J/kg
        return units
    if usual is not None:
        target = unit("K" if usual == "°C" else usual)
        return units if _shape(units) == _shape(target) else target
    target = unit("")
    for name, power in _powers(units):
        each = usual_unit(registry.Unit(name))
        si = registry.Unit(name) if each is None else unit("ΔK" if each == "°C" else each)
        target *= si**power
    powers = dict(_powers(target))
    if powers.get("joule") == 1 and powers.get("second") == -1:
        target *= unit("W s/J")
    return target if target.dimensionality == units.dimensionality else units


@lru_cache(maxsize=1024)
def unit_text(units: pint.Unit) -> str:
    """A unit as a textbook prints it, in a form that `unit` reads back.

    >>> unit_text(unit("W m-2 K-1"))
    'W/(m²·K)'
    """
    powers = _powers(units)
    above: list[str] = []
    below: list[str] = []
    for name, power in powers:
        symbol = _PRINTED.get(name) or registry.get_symbol(name)
        if not any(is_meant(symbol, *found[:2]) for found in registry.parse_unit_name(name)):
            symbol = name
        if len(powers) > 1 or power != 1:
            symbol = symbol.removeprefix("Δ")
        (above if power > 0 else below).append(
            symbol + ("" if abs(power) == 1 else superscript(abs(power)))
        )
    if not below:
        return "·".join(above)
    under = below[0] if len(below) == 1 else f"({'·'.join(below)})"
    return f"{'·'.join(above) or 1}/{under}"


def Q(value: Given, units: str | pint.Unit | None = None) -> Quantity:
    """A quantity, from text as a textbook prints it or from a number (or array) and a unit.

    >>> Q("4.18 kJ/kg°C").to("J/kg K")
    4180 J/(kg·K)
    >>> Q("176 F") - Q(20, "degC").to("°F")
    108 Δ°F
    >>> Q([1, 2], "in").to("mm")
    [25.4 50.8] mm
    """
    if isinstance(units, pint.Unit):
        if units._REGISTRY is not registry:
            units = _adopt(units._REGISTRY.Quantity(1, units)).units
    elif isinstance(units, str):
        units = unit(units)
    elif units is not None:
        raise InputError(f'The unit must be text in quotes, as in Q(25, "mm"), not {units!r}.')

    if type(value) is int:
        # 10^-3 to 10^-8 come out between -9 and -16.
        never_negative = units is not None and value <= -9 and usual_unit(units) in NEVER_NEGATIVE
        advice.refuse_caret(value, never_negative, sys._getframe(1))
    elif isinstance(value, str):
        value, rest = split_number(value)
        if rest:
            value = registry.Quantity(value, unit(rest))
    elif isinstance(value, list | tuple) and any(isinstance(v, str | pint.Quantity) for v in value):
        value = _stack([Q(each) for each in value])

    if not isinstance(value, pint.Quantity):
        return registry.Quantity(magnitude(value), units)
    value = _adopt(value)
    try:
        return value if units is None else value.to(units)
    except pint.DimensionalityError:
        wanted = unit_text(units) or "a pure number"
        raise InputError(
            f"{value} cannot be expressed in {wanted}. It is {value._kind[0]}."
        ) from None


def _adopt(value: Any) -> Quantity:
    """A quantity from any pint registry, in this one."""
    if isinstance(value, registry.Quantity):
        return value
    powers = dict(value.unit_items())
    if unknown := [name for name in powers if not registry.parse_unit_name(name)]:
        raise InputError(f'"{unknown[0]}" is not a unit I know. Convert the quantity to SI first.')
    return _rebuild(value.magnitude, powers)


def magnitude(value: Any) -> Any:
    """A float, or a fresh array of floats."""
    if type(value) is float:
        return value
    try:
        if isinstance(value, Real) and not isinstance(value, bool):
            return float(value)
        array = np.asarray(value)
        if array.dtype.kind in "iuf":
            return array.astype(float) if array.ndim else float(array)
    except (ValueError, TypeError, OverflowError):
        pass
    what = "..." if value is ... else f"a {type(value).__name__}"
    raise InputError(f'Expected a number, or a quantity such as "25 mm", but got {what}.')


def _stack(quantities: list[Quantity]) -> Quantity:
    first = quantities[0]
    alike = (each if each._units == first._units else Q(each, first.units) for each in quantities)
    return _like(Q([each.magnitude for each in alike], first.units), first)
