"""Occupations: one set-up of one receiver on one mark in one session.

All baselines of a session at a mark share its errors, so only another occupation can check them.
A baseline whose session is unknown is taken as a session of its own.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Flags, Floats, Ints, Texts, upper
from .records import ORIGIN, Baselines, Network
from .topology import bridges, components, pair_keys

NONE = -1  # the occupation at the start of an observed position


@dataclass(frozen=True, eq=False)
class Occupations:
    at: Ints  # (m, 2) the occupation at the start and at the end of each baseline
    station: Ints  # of each occupation

    def __len__(self) -> int:
        return len(self.station)

    def count(self, ends: Flags) -> Ints:
        """For each occupation, how many of the chosen baselines (m,) or ends (m, 2) it has."""
        chosen = (self.at != NONE) & (ends if ends.ndim > 1 else ends[:, None])
        return np.bincount(self.at[chosen], minlength=len(self))

    def shared(self, rows: Flags) -> Flags:
        """(m, 2) the ends whose occupation has several of the chosen baselines."""
        return np.append(self.count(rows) > 1, False)[self.at]

    def least(self, values: Floats) -> Floats:
        """For each occupation, the smallest of its baselines' (m, k) values."""
        ends, first = self._grouped
        return np.fmin.reduceat(values.T.take(ends // 2, axis=1), first, axis=1).T

    def greatest(self, values: Floats) -> Floats:
        """For each occupation, the largest of the (m, 2, k) values at its ends."""
        ends, first = self._grouped
        return np.maximum.reduceat(values.reshape(self.at.size, -1).take(ends, axis=0), first)

    @cached_property
    def _grouped(self) -> tuple[Ints, Ints]:
        """The ends, occupation by occupation, and where each one's begin."""
        at = self.at.ravel()
        ends = np.argsort(at, kind="stable")[np.count_nonzero(at == NONE) :]
        return ends, np.searchsorted(at[ends], np.arange(len(self)))


def session_numbers(session: Texts) -> Ints:
    """The first row of each row's session."""
    first: dict[str, int] = {}
    rows = np.arange(len(session), dtype=np.int64)
    named = session.astype(bool)
    rows[named] = list(map(first.setdefault, session[named].tolist(), rows[named].tolist()))
    return rows


def find_occupations(baselines: Baselines) -> Occupations:
    ends = np.column_stack([baselines.start, baselines.end])
    size = int(ends.max(initial=0)) + 1
    keys = session_numbers(baselines.session)[:, None] * size + ends
    known = np.flatnonzero(ends != ORIGIN)
    known = known[np.argsort(keys.take(known), kind="stable")]  # which is quick if nearly in order
    fresh, at = np.diff(keys.take(known), prepend=-1) > 0, np.full(ends.size, NONE)
    at[known] = np.cumsum(fresh) - 1
    return Occupations(at.reshape(ends.shape), ends.take(known[fresh]))


def times_occupied(network: Network, occupations: Occupations) -> Ints:
    """For each station, the number of its occupations that are in use."""
    baselines = network.baselines
    used = (occupations.count(baselines.enabled) > 0) & (occupations.count(baselines.off_mark) == 0)
    return np.bincount(occupations.station[used], minlength=len(network.stations))


def confirmed(network: Network, occupations: Occupations, anchors: Flags | None) -> Flags:
    """The stations that no single wrong occupation or baseline could move unseen.

    That is against the ``anchors`` and the geocentre; with None, against their neighbours.
    """
    count = len(network.stations)
    ground = count + len(occupations)
    mark = np.arange(count) if anchors is None else np.where(anchors, ground, np.arange(count))
    start, end, on = _links(network, occupations, mark)
    on[on] = ~bridges(ground + 1, start[on], end[on])
    found = np.bincount(occupations.station[on[len(network.baselines) :]], minlength=count) > 0
    if anchors is None:
        return found
    part = components(ground + 1, start[on], end[on])
    return found & (part[mark] == part[ground])


def in_loops(network: Network, occupations: Occupations) -> tuple[Flags, Flags]:
    """The baselines in use that others check, and the occupations that are checked or are off."""
    count, rows = len(network.stations), len(network.baselines)
    start, end, on = _links(network, occupations, np.arange(count))
    alone = np.zeros(len(on), bool)
    alone[on] = bridges(count + len(occupations) + 1, start[on], end[on])
    return (on & ~alone)[:rows], ~alone[rows:]


def _links(network: Network, occupations: Occupations, mark: Ints) -> tuple[Ints, Ints, Flags]:
    """Baselines between occupations, then each occupation to its mark; and which are in use.

    The points are the stations, the occupations and the geocentre.
    """
    baselines, count = network.baselines, len(network.stations)
    ends = count + np.where(occupations.at == NONE, len(occupations), occupations.at)
    return (
        np.append(ends[:, 0], mark[occupations.station]),
        np.append(ends[:, 1], count + np.arange(len(occupations))),
        np.append(baselines.enabled, occupations.count(baselines.off_mark) == 0),
    )


def duplicates(network: Network) -> dict[int, int]:
    """Each enabled row that repeats an earlier one digit for digit, and that earlier row."""
    baselines = network.baselines
    rows = np.flatnonzero(baselines.enabled)
    length = np.abs(baselines.vector[rows]).sum(axis=1)  # equal in few rows, which saves sorting
    _, alike, counts = np.unique(length, return_inverse=True, return_counts=True)
    rows = rows[counts[alike] > 1]
    if not len(rows):
        return {}
    vector = baselines.vector * np.where(baselines.start < baselines.end, 1, -1)[:, None]
    stated, pair = np.nan_to_num(upper(baselines.stated)), pair_keys(network)
    # Two sessions may agree to the last digit by chance; a processor's covariances never do.
    _, kind = np.unique(stated.sum(axis=1), return_inverse=True)
    pairs = np.bincount(np.unique(np.column_stack([kind, pair]), axis=0)[:, 0])
    typed = (pairs[kind] > 1) | ~stated[:, [1, 2, 4]].any(axis=1)
    session = np.where(typed, baselines.session, "")
    first: dict[object, int] = {}
    earlier = {
        row: first.setdefault((pair[row], *vector[row], *stated[row], session[row]), row)
        for row in rows.tolist()
    }
    return {row: other for row, other in earlier.items() if other != row}
