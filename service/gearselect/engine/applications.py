"""Driven machines, and the load class that each maker gives them."""

from dataclasses import dataclass

from gearselect.engine.checks import Answer
from gearselect.engine.reference import ApplicationRow
from gearselect.engine.search import matching
from gearselect.engine.snapshot import Snapshot
from gearselect.engine.words import LOAD_CLASSES, LoadClass, MethodName

_METHODS: tuple[MethodName, ...] = ("rta", "stm", "siti", "magma")


@dataclass(frozen=True)
class Names(Answer):
    """One name in three languages."""

    en: str
    """In English."""
    pt: str
    """In Portuguese."""
    es: str
    """In Spanish."""


@dataclass(frozen=True)
class MakerClasses(Answer):
    """A load class for each method."""

    rta: LoadClass
    """With Fresadora Sant'Ana's method."""
    stm: LoadClass
    """With STM's method."""
    siti: LoadClass
    """With SITI's method."""
    magma: LoadClass
    """With Cestari's method."""


@dataclass(frozen=True)
class Application(Answer):
    """A kind of driven machine."""

    id: str
    """What to send as `application`."""
    name: str
    """In the language that Accept-Language chose."""
    names: Names
    """In every language."""
    load_class: LoadClass
    """The harshest class that any maker gives it."""
    classes: MakerClasses
    """The class that each method uses. A maker that does not list it takes `load_class`."""
    listed_by: list[MethodName]
    """The methods whose makers list it themselves."""


@dataclass(frozen=True)
class Applications(Answer):
    """The machines that match a search."""

    applications: list[Application]
    """The best match first."""
    source: str
    """The tables that the list joins."""


def _harshest(row: ApplicationRow) -> LoadClass:
    listed = [found for name in _METHODS if (found := getattr(row, name))]
    harshest: LoadClass = max(listed, key=LOAD_CLASSES.index)
    return harshest


def class_with(row: ApplicationRow, method: MethodName) -> LoadClass:
    """The maker's own class, or else the harshest among the makers that list the machine."""
    return getattr(row, method) or _harshest(row)


def search_applications(snapshot: Snapshot, query: str, language: str) -> Applications:
    found = [
        Application(
            row.id,
            getattr(row, language),
            Names(row.en, row.pt, row.es),
            _harshest(row),
            MakerClasses(*(class_with(row, name) for name in _METHODS)),
            [name for name in _METHODS if getattr(row, name)],
        )
        for row in matching(snapshot.applications.values(), query)
    ]
    return Applications(found, snapshot.reference.sources["applications"])
