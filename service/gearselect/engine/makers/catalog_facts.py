"""What a catalog says about itself (catalog.toml), and the tables that only describe."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from gearselect.engine.answers.findings import Answer, Note
from gearselect.engine.answers.recurring import recurring_warning
from gearselect.engine.makers.gears import Size
from gearselect.engine.makers.tables import Positive, Printed, Sourced, Steps
from gearselect.engine.requests.words import GearType, MethodName, OilBase

CATALOG_ID = r"^[a-z0-9][a-z0-9_-]{0,39}$"
# Keys that the first release's files lack. A copy of a bundled catalog takes the bundled values.
LATER_KEYS = (
    "supplied_dry",
    "running_in",
    "partial_flanges",
    "partial_flange_sizes",
    "pre_stages",
    "heat_like_mm",
    "vertical_mounting",
    "atex",
)


@dataclass(frozen=True)
class Erratum(Answer):
    """A figure that is not used as it was printed."""

    where: str
    """The table, and the place in it."""
    printed: str
    """What the publication has."""
    used: str
    """What is used in its place."""
    why: str
    """The reason."""


@dataclass(frozen=True)
class BenchResult(Answer):
    """How one sample fared on a test bench. It says nothing of the spread between samples."""

    source: str
    """The publication and its sections."""
    size: str
    """The size that was tested."""
    ratio: float
    """The ratio that was tested."""
    load_kg: tuple[float, ...]
    """The mass that each run lifted on a 60 mm pulley, in kg."""
    temperature_rise_c: tuple[float, ...]
    """The housing's rise above ambient in each run, in °C."""
    finished_full_load: bool
    """Whether it lifted the heaviest load to the end. If not, the last rise was cut short."""
    wear_concentration: float
    """The oil's wear-particle concentration index afterwards."""
    wear_severity: float
    """The oil's wear severity index afterwards."""
    insolubles_mg_ml: float
    """Solids in the oil afterwards, in mg/ml."""
    list_price_2012_eur: Decimal
    """The list price in 2012, in euros."""
    samples: int = 1
    """How many units were tested."""


@dataclass(frozen=True)
class Dimension(Answer):
    """One lettered dimension of the maker's drawing."""

    size: str
    """The size that it belongs to."""
    part: str
    """The part that is drawn, such as `housing` or `flange_fa`."""
    symbol: str
    """The letter on the drawing, with its tolerance."""
    value: str
    """As printed: a length in mm, an angle or a thread."""


@dataclass(frozen=True)
class MotorFlange(Answer):
    """An IEC motor that a size takes."""

    size: str
    """The size that it belongs to."""
    frame: str
    """The IEC frame size."""
    flange: str | None = None
    """`B5` or `B14`; null where the catalog does not say."""
    ratios: tuple[float, ...] = ()
    """The ratios that take it; empty for all."""
    shaft_mm: Positive | None = None
    """The motor shaft's diameter, in mm."""
    spigot_mm: Positive | None = None
    """The spigot's diameter, in mm."""
    bolt_circle_mm: Positive | None = None
    """The bolt circle's diameter, in mm."""
    outer_mm: Positive | None = None
    """The flange's outer diameter, in mm."""
    offset_mm: Positive | None = None
    """SITI's dimension Q, in mm."""
    bushing: bool = False
    """Whether the motor's shaft needs a reducing bush."""


@dataclass(frozen=True)
class Oil:
    brand: str
    name: str
    use: Literal["gear", "food", "variator", "variator_food", "grease"]
    oil_base: OilBase | None = None
    iso_vg: int | None = None


class AmbientRange(Sourced):
    range_c: tuple[float, float]


class Seals(Sourced):
    standard_c: tuple[float, float]
    fkm_from_rpm: float


class Fill(Printed):
    oil_base: OilBase
    iso_vg: int
    lifetime: bool = False
    ambient_c: tuple[float, float] | None = None


class Intervals(Printed):
    """Hours between oil changes, by oil temperature."""

    continuous: Steps
    intermittent: Steps | None = None
    months: Positive | None = None


class Regrease(Printed):
    months: Positive
    min_cm3: Positive
    max_cm3: Positive
    min_c: float
    max_c: float


class OilRules(Sourced):
    fill: Fill | None = None
    first_change_h: dict[OilBase, Positive] = field(default_factory=dict)
    mineral: Intervals | None = None
    synthetic: Intervals | None = None
    # A synthetic fill lasts for life while the oil stays in this range.
    lifetime_oil_c: tuple[float, float] | None = None
    seals: Seals | None = None
    standard_seals: str | None = None
    special_seals_above_c: float | None = None
    regrease: Regrease | None = None


class RunningIn(Sourced):
    hours: tuple[Positive, Positive]
    power_pct: tuple[Positive, Positive]


class Atex(Sourced):
    marks: str
    range_c: tuple[float, float]
    excluded: str
    category_3_only: str


class About(Printed):
    id: Annotated[str, Field(pattern=CATALOG_ID)]
    name: str
    maker: str
    publication: str
    method: MethodName
    gear_type: GearType
    # {size}, {ratio} and {ratio4} (four digits) are filled in.
    designation: str = "{size} i={ratio}"
    # The scheme in which its units' order codes are written, if they have any.
    order_codes: Literal["rta"] | None = None
    output_shafts: Literal[1, 2] = 1
    max_shaft_share_pct: Annotated[float, Field(ge=50, le=100)] | None = None
    partial: bool = False
    # Whether the maker builds ratios, and fits motors, that the tables here do not list.
    open_ratios: bool = False
    partial_flanges: bool = False
    partial_flange_sizes: tuple[str, ...] = ()
    # By size: the ratio of a helical stage before the worm.
    pre_stages: dict[str, Positive] = field(default_factory=dict)
    # By size: the centre distance at which its heat is estimated, where it has none of its own.
    heat_like_mm: dict[str, Positive] = field(default_factory=dict)
    # Where the maker says that a unit may stand upright with no more ado.
    vertical_mounting: Sourced | None = None
    atex: Atex | None = None
    lacks: tuple[str, ...] = ()
    ambient: AmbientRange | None = None
    # The citation of each table, by its file's name.
    sources: dict[str, str]
    oil: OilRules | None = None
    # Where the maker says that its units come without oil: all sizes not marked `filled`.
    supplied_dry: Sourced | None = None
    running_in: RunningIn | None = None
    bench: tuple[BenchResult, ...] = ()
    errata: tuple[Erratum, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _older_copies_keep_their_codes(cls, data: dict[str, Any]) -> dict[str, Any]:
        """A stored copy of the RTA catalog may be older than the key `order_codes`."""
        return {"order_codes": "rta", **data} if data.get("id") == "rta" else data


def usual_oil(rules: OilRules | None, gear_type: GearType) -> OilBase:
    """The maker's fill; else polyglycol for worms, whose teeth slide, and mineral for the rest."""
    if rules and rules.fill:
        return rules.fill.oil_base
    return "pag" if gear_type == "worm" else "mineral"


def supplied_dry(about: About, size: Size) -> Note | None:
    """The warning for a size that its maker ships without oil."""
    if about.supplied_dry is None or size.filled:
        return None
    return recurring_warning("supplied_dry", source=about.supplied_dry.source)


def change_of_base(old: OilBase, new: OilBase) -> Note | None:
    """A polyglycol mixes with no other oil."""
    if old == new:
        return None
    code = "never_mix" if "pag" in (old, new) else "change_of_base"
    return Note(code, {"old_base": old, "oil_base": new}, warning=True)
