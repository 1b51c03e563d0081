"""What the user says about a file, and what an import has to tell them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from gearselect.sheets.model import FileError, Finding

Progress = Callable[[Sequence[Any], str], Iterable[Any]]


@dataclass(frozen=True)
class Options:
    id: str | None = None
    maker: str | None = None
    method: str | None = None
    gear_type: str | None = None
    input_speed: float | None = None
    size: str | None = None
    mapped: Mapping[str, str] = field(default_factory=dict)  # field: column
    units: Mapping[str, str] = field(default_factory=dict)  # field: unit
    decimal: str | None = None  # the mark itself
    encoding: str | None = None
    skip_bad_rows: bool = False
    progress: Progress = lambda items, label: items


@dataclass
class Account:
    """How a file was read, and what was found in it."""

    readings: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    # Faults of single ratings, which --skip-bad-rows turns into warnings.
    bad_rows: list[Finding] = field(default_factory=list)

    def read_as(self, line: str | None) -> None:
        if line and line not in self.readings:
            self.readings.append(line)

    def warn(self, place: str, text: str) -> None:
        self.findings.append(Finding(place, text, fatal=False))

    def refuse_if_faulty(self) -> None:
        if any(finding.fatal for finding in self.findings):
            raise FileError(*dict.fromkeys(self.findings))
