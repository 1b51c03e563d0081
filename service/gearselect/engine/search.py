"""Finding driven machines by name, in any of the three languages."""

import re
from collections.abc import Iterable

from gearselect.engine.forms import fold
from gearselect.engine.reference import ApplicationRow


def matching(rows: Iterable[ApplicationRow], query: str) -> list[ApplicationRow]:
    """The rows whose names hold every word of the query. A name that starts with it comes first."""
    # A plural finds its singular, and "trituradora" finds "triturador".
    stems = [re.sub("(?<=...)[aeo]?s?$", "", word) for word in fold(query).split()]
    found = []
    for row in rows:
        names = [fold(name) for name in (row.id, row.en, row.pt, row.es)]
        if all(any(stem in name for name in names) for stem in stems):
            place = min(name.index(stems[0]) for name in names if stems[0] in name) if stems else 0
            found.append((place, row))
    return [row for _, row in sorted(found, key=lambda pair: pair[0])]
