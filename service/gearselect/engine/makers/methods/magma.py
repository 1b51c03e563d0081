"""Cestari's procedure for the Magma worm reducers."""

import math
from typing import ClassVar

from msgspec.structs import replace

from gearselect.engine.answers.findings import Check, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import recurring_note
from gearselect.engine.makers.gears import Size
from gearselect.engine.makers.methods.base import (
    Method,
    Overhung,
    RadialResult,
    ServiceFactor,
    not_rated,
    position_unknown,
)
from gearselect.engine.makers.methods.siti import ServiceTable
from gearselect.engine.requests.duty import Duty
from gearselect.engine.requests.words import LoadClass


def bearing_limit(rated_n: float, a_mm: float, b_mm: float, distance_mm: float) -> float:
    """The radial force that the bearings' life allows at a distance from the shoulder.

    FRv = CR a / (b + H). Cestari, Magma, Recálculo das cargas radiais admissíveis.

    >>> round(bearing_limit(607, a_mm=182, b_mm=137, distance_mm=60), 1)
    560.8
    """
    return rated_n * a_mm / (b_mm + distance_mm)


def shaft_limit(c_nmm: float, distance_mm: float) -> float:
    """The radial force that the shaft's strength allows. At the shoulder it bends nothing.

    Fre = C / H. Cestari, Magma, Recálculo das cargas radiais admissíveis.

    >>> shaft_limit(40_500, distance_mm=60)
    675.0
    """
    return c_nmm / distance_mm if distance_mm else math.inf


class Magma(Method):
    factors_the_motor: ClassVar[bool] = True

    service: ServiceTable
    service_borrowed: bool = False

    def service_factor(self, duty: Duty, load_class: LoadClass) -> ServiceFactor:
        found = self.service.read(duty, load_class)
        if self.service_borrowed:
            note = recurring_note("borrowed_table", source=self.service.source)
            return replace(found, notes=(note,))
        return found

    def radial(self, size: Size, load: Overhung) -> RadialResult:
        """The lesser of the bearings' limit and the shaft's."""
        a, b, c, rated = size.bearing_a_mm, size.bearing_b_mm, size.shaft_c_nmm, load.rated_n
        unrated = RadialResult(None, not_rated("radial", load.radial_n, "N", load.source))
        distance = load.at_mm
        if a is None or b is None or c is None or distance is None:
            return position_unknown(load, rated, "radial_no_constants") if rated else unrated

        shaft = shaft_limit(c, distance)
        bearing = bearing_limit(rated, a, b, distance) if rated else None
        # A shaft breaks at the peak of a varying load, whatever its mean.
        breaks = judge(load.peak_n, shaft) == "fail"
        if breaks and (bearing is None or shaft <= bearing or load.radial_n <= bearing):
            demand, code = load.peak_n, "radial_magma_shaft"
            limit = shaft
        elif bearing is None:
            return unrated
        else:
            demand, limit = load.radial_n, min(shaft, bearing)
            code = "radial_magma_shaft" if shaft < bearing else "radial_magma_bearing"
        params: Params = {"a": a, "b": b, "c": c, "distance": distance}
        if rated:
            params["rated"] = rated
        check = Check("radial", judge(demand, limit), demand, limit, "N", code, params, load.source)
        return RadialResult(min(shaft, bearing or shaft), check)
