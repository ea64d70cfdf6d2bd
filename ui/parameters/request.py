"""What goes into an algorithm's computation and what comes out, with nothing of QGIS in it."""

from __future__ import annotations

import csv
from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ...core.monitor import LOG, Monitor

if TYPE_CHECKING:
    from collections.abc import Callable
    from pathlib import Path

    from ...core.adjustment import Adjustment
    from ...core.arrays import Texts
    from ...core.deformation.movement import Movement
    from ...core.network import Network
    from ...core.planning.plan import Plan
    from ...core.procedure.closures import Closures
    from ...core.procedure.comparison import Differences
    from ...core.procedure.control import ControlCheck
    from ...core.procedure.district_search import DistrictRun
    from ...core.procedure.estimation import Estimate
    from ...core.procedure.frames import Transformation
    from ...core.procedure.outliers import Decision
    from ...core.tables.build import Inputs
    from ...core.verdict.findings import Verdict
    from ...core.verdict.specifications.assessment import Assessment


def listed_names(text: str | None) -> tuple[str, ...]:
    """A list separated by commas, in which a name may be quoted.

    >>> listed_names('A, "B, north"')
    ('A', 'B, north')
    """
    lines = csv.reader((text or "").splitlines(), skipinitialspace=True)
    return tuple(cell.strip() for line in lines for cell in line if cell.strip())


class Request:
    """The plain value of every parameter, the names of the outputs that are wanted, and the log."""

    def __init__(
        self, values: Mapping[str, Any], wanted: Collection[str] = (), log: Monitor = LOG
    ) -> None:
        self.values, self.wanted, self.log = values, wanted, log
        self.districts: list[DistrictRun] = []  # of an earlier run, which only a job has
        self.reading, self.computing = log.part(0.0, 0.1), log.part(0.15, 0.7)

    def __getitem__(self, name: str) -> Any:
        """None or "" if it is empty; a ``KeyError`` if the algorithm has no such parameter."""
        return self.values[name]

    def names(self, name: str) -> tuple[str, ...]:
        return listed_names(self[name])

    def rows(self, name: str, ids: Texts) -> tuple[int, ...]:
        """The rows that such a list names."""
        from ...core.tables.ids import find_stations

        names = self.names(name)
        return tuple(find_stations(ids, names, name, self.log).tolist()) if names else ()

    def columns(self, name: str) -> dict[str, str]:
        """The user's headers for our columns, from a list such as ``id=Name, northing=X``."""
        from ...core.tables.options import parse_column_map

        return parse_column_map(self[name])

    def decided(self, given: Inputs) -> Inputs:
        """The network with the surveyor's decisions, which only a job has."""
        return given


class Outcome:
    """The core's result, for the summary and the report, and the parts of it that fill outputs."""

    network: Network
    later: Inputs  # a second epoch
    adjustment: Adjustment
    closures: Closures
    estimate: Estimate
    differences: Differences
    control: ControlCheck | None
    movement: Movement
    plan: Plan
    write: Callable[[Path], object]
    transformation: Transformation
    closures_left: Closures  # after the removals
    removed: Sequence[Decision] = ()
    loosened: Sequence[Decision] = ()  # in use, although an occupation of theirs is off
    assessment: Assessment | None = None
    scale: float = 0.0  # by which the ellipses are enlarged
    monitor = LOG

    def __init__(self, result: object, given: Inputs, **parts: object) -> None:
        if unknown := parts.keys() - Outcome.__annotations__.keys():
            raise KeyError(unknown)
        self.result, self.given, self.crs = result, given, given.crs
        vars(self).update(parts)

    @cached_property
    def verdict(self) -> Verdict:
        from ...core.verdict.rules import judge, with_earlier_releases

        verdict = with_earlier_releases(judge(self.result), self.result, self.given.released)
        return self.assessment.added_to(verdict) if self.assessment else verdict
