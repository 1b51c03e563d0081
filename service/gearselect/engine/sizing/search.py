"""Searching catalogs for the weakest gears that carry a duty, assessing as few as will do."""

import heapq
from collections.abc import Iterator

from msgspec import Struct

from gearselect.engine.answers.findings import SLACK, judge, verdict_of
from gearselect.engine.checks.case import Case
from gearselect.engine.makers.gears import Gear, rated_torque
from gearselect.engine.makers.snapshot import Catalog
from gearselect.engine.sizing.assess import Found, candidate_of, examine
from gearselect.engine.sizing.candidate import Candidate
from gearselect.engine.sizing.rejection import Rejection, only_oversized, reducer_fails


def ratio_window(ratio: float, tolerance_pct: float) -> tuple[float, float]:
    """The ratios whose output speed is within the tolerance of this ratio's.

    >>> [round(bound, 2) for bound in ratio_window(100, tolerance_pct=10)]
    [90.91, 111.11]
    """
    share = tolerance_pct / 100
    return ratio / (1 + share) / SLACK, ratio / max(1 - share, 1e-12) * SLACK


class Wish(Struct, frozen=True):
    ratio: float
    low: float
    high: float
    most_times: float  # the highest rating, as a multiple of what is required


def times_required(candidate: Candidate) -> float:
    return (candidate.rated_torque_nm or 0) / candidate.required_torque_nm


class Search:
    """The search of one catalog. It assesses a gear only when the answer may hang on it."""

    def __init__(self, case: Case, catalog: Catalog, wish: Wish) -> None:
        self.case, self.catalog, self.terms = case, catalog, case.terms(catalog)
        self.ratio, self.low, self.high = wish.ratio, wish.low, wish.high
        self.most_times = wish.most_times
        load = case.load_at(case.wanted_rpm)
        # No gear in the window can do with a lower rating.
        self.least_nm = load.mean_nm * self.terms.service.value / SLACK if load else 0
        self.offered = False
        self.miss: Found | None = None
        self.too_strong: Candidate | None = None
        self._best: dict[str, Candidate | None] = {}

    def may_pass(self) -> bool:
        terms = self.terms
        shared = verdict_of((terms.service.check, terms.speed, terms.ambient))
        return shared == "pass" and self.case.duty.input_shaft_load is None

    def gears(self) -> Iterator[tuple[float, Gear]]:
        limit, speed = self.catalog.method.speed, self.case.duty.input_speed_rpm
        if judge(speed, limit.max_rpm, limit.beyond) == "fail":
            return iter(())
        return self.catalog.index.weakest_first(self.low, self.high, speed, self.least_nm)

    def offer(self, gear: Gear) -> Candidate | None:
        """The gear as a candidate, if it is its size's nearest ratio that does not fail."""
        size = gear.size.size
        if size not in self._best:
            self._best[size] = self._best_of(size)
        best = self._best[size]
        return best if best and best.ratio == gear.ratio else None

    def _best_of(self, size: str) -> Candidate | None:
        speed, low, high = self.case.duty.input_speed_rpm, self.low, self.high
        near = [gear for gear in self.catalog.gears[size] if low <= gear.ratio <= high]
        if len(near) > 1:
            near.sort(key=lambda gear: abs(self.ratio / gear.ratio - 1))
        for gear in near:
            if gear.torque_nm and rated_torque(gear.torque_nm, speed) >= self.least_nm:
                found = examine(self.case, self.terms, gear)
                if found.verdict == "fail":
                    self.miss = found
                elif times_required(candidate := candidate_of(found)) > self.most_times:
                    self.too_strong = self.too_strong or candidate
                else:
                    self.offered = True
                    return candidate
        return None

    def nearest_miss(self) -> Rejection:
        """The strongest gear that carries the torque and fails otherwise, or else the strongest."""
        if self.too_strong:
            return only_oversized(self.too_strong, times_required(self.too_strong))
        if self.miss is None:
            index, speed = self.catalog.index, self.case.duty.input_speed_rpm
            strongest = index.strongest(self.low, self.high, speed)
            assert strongest, "a search starts only if a ratio lies in its window"
            self.miss = examine(self.case, self.terms, strongest)
        return reducer_fails(self.miss)


def candidates_of(searches: list[Search], enough: int | None, brief: bool) -> list[Candidate]:
    """Candidates by verdict and rising rating, stopping once the first `enough` are certain."""
    passed: list[Candidate] = []
    conditional: list[Candidate] = []
    streams = [search.gears() for search in searches]
    heads = [
        (head[0], place, head[1])
        for place, stream in enumerate(streams)
        if (head := next(stream, None))
    ]
    heapq.heapify(heads)
    while heads:
        _, place, gear = heapq.heappop(heads)
        search = searches[place]
        # Once the list is full, a catalog is read on only to learn whether it has any offer.
        listed = enough and (brief or search.offered) and len(passed) + len(conditional) >= enough
        if listed and enough and (len(passed) >= enough or not search.may_pass()):
            continue
        if candidate := search.offer(gear):
            (passed if candidate.verdict == "pass" else conditional).append(candidate)
        if brief and len(passed) == enough:
            break
        if head := next(streams[place], None):
            heapq.heappush(heads, (head[0], place, head[1]))
    return passed + conditional
