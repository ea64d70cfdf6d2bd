"""The search for outliers in one district, which a later run need not repeat."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Flags, trace
from ..errors import name_list
from ..monitor import Monitor
from ..network import Network, Role
from ..network.topology import observed
from .districts import District
from .evidence import WHOLE, OutlierTest
from .snooping import Finding, Search, minimal_adjustment

SAME = 1e-6  # of a variance; weights move that little with the rough positions that say where up is


@dataclass(frozen=True)
class SearchTerms:
    """What a search depends on, apart from its network."""

    test: OutlierTest
    confidence: float
    rough: bool
    limit: int
    keep: tuple[int, ...]  # rows of the district


@dataclass(frozen=True)
class DistrictRun:
    """The adjustment of one district after its outliers were removed."""

    name: str
    stations: int
    baselines: int
    held: str
    dof: int
    variance_factor: float
    clear: list[Finding] = field(compare=False, repr=False)  # by the rows of the district
    network: Network = field(compare=False, repr=False)  # before the search
    terms: SearchTerms = field(compare=False, repr=False)


def search_district(
    district: District, terms: SearchTerms, earlier: Sequence[DistrictRun], monitor: Monitor
) -> DistrictRun:
    """One of the ``earlier`` runs stands if it had the same baselines, weights and terms."""
    part = replace(district.network, geoid=None, grid=None)  # which need not be kept alive
    for run in earlier:
        if (run.name, run.terms) == (district.name, terms) and _same(run.network, part):
            return run
    keep: Flags = np.isin(np.arange(len(part.baselines)), terms.keep)
    first = minimal_adjustment(part, terms.confidence, monitor)
    done = Search(first, terms.test, keep, monitor, terms.rough).run(terms.limit)
    # A district may not tell which of several is wrong; the merged network often can. It also sees
    # all of an occupation, and whether the station's other ones agree.
    clear = [found for found in done.removed if not found.rivals and found.end == WHOLE]
    held = name_list(part.stations.ids[part.stations.role == Role.FIXED], 3)
    counts = int(observed(part)[:-1].sum()), int(part.baselines.enabled.sum())
    fit = done.adjustment.dof, done.adjustment.variance_factor
    return DistrictRun(district.name, *counts, held, *fit, clear, part, terms)


def _same(first: Network, second: Network) -> bool:
    a, b = first.baselines, second.baselines
    if len(a) != len(b) or first.ellipsoid != second.ellipsoid:
        return False
    size = trace(a.covariance)[:, None, None]
    if (np.abs(a.covariance - b.covariance) > SAME * size).any():
        return False
    if not np.allclose(a.setup, b.setup, rtol=SAME, atol=0):
        return False
    b = replace(b, covariance=a.covariance, setup=a.setup)
    pairs = (a, b), (first.stations, second.stations), (first.correlations, second.correlations)
    return all(
        np.array_equal(column, vars(other)[name], column.dtype == float)
        for one, other in pairs
        for name, column in vars(one).items()
    )
