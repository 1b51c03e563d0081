"""Why a catalog has nothing for a duty, and what would have to change."""

from gearselect.engine.answers.findings import Check, Said
from gearselect.engine.answers.frozen import frozen
from gearselect.engine.answers.language import Language, Params
from gearselect.engine.makers.snapshot import Catalog
from gearselect.engine.sizing.assess import Found
from gearselect.engine.sizing.candidate import Candidate


@frozen
class Rejection(Said):
    """A catalog's nearest miss."""

    catalog: str
    """The catalog's id."""
    code: str
    """Names the message, and never changes."""
    params: Params
    """The message's figures."""
    checks: tuple[Check, ...]
    """The checks that the nearest unit fails, if any unit is near enough in speed."""

    def say(self, language: Language) -> str:
        opening = language.say(self.code, self.params)
        return " ".join([opening, *(check.say(language) for check in self.checks)])


def other_shafts(catalog: Catalog) -> Rejection:
    return Rejection(catalog.about.id, "other_shafts", {"shafts": catalog.about.output_shafts}, ())


def no_ratio(catalog: Catalog, ratio: float, input_rpm: float) -> Rejection:
    around = catalog.index.ratios_around(ratio)
    if not around:
        return Rejection(catalog.about.id, "no_ratings", {}, ())
    nearest = min(around, key=lambda other: abs(ratio / other - 1))
    params: Params = {"ratio": nearest, "speed": input_rpm / nearest}
    params["off_pct"] = 100 * abs(ratio / nearest - 1)
    if len(around) == 1:
        return Rejection(catalog.about.id, "ratio_out_of_range", params, ())
    params |= {"faster": input_rpm / around[0], "slower": input_rpm / around[1]}
    return Rejection(catalog.about.id, "no_ratio", params, ())


def only_oversized(weakest: Candidate, times: float) -> Rejection:
    params: Params = {"unit": weakest.designation, "times": times}
    return Rejection(weakest.catalog, "only_oversized", params, ())


def reducer_fails(miss: Found) -> Rejection:
    point, failed = miss.point, tuple([check for check in miss.checks if check.status == "fail"])
    params: Params = {"unit": point.gear.designation}
    if [check.name for check in failed] == ["torque"] and point.rated_nm:
        params |= {"rated": point.rated_nm, "load": point.rated_nm / point.terms.service.value}
        return Rejection(point.catalog.about.id, "too_weak", params, failed)
    return Rejection(point.catalog.about.id, "check_fails", params, failed)
