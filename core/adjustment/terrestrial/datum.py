"""Which unknowns the stations of a mixed network have, and what is held."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Flags, Ints
from ...errors import DatumError, InputError, name_list
from ...language import tr
from ...monitor import Monitor
from ...network import ORIGIN, Network, Observations, Role
from ...network.observations import COORDINATES, HEIGHTS, INCLINATIONS, OF_ONE_STATION, Kind
from ...network.topology import components, joined, observed
from ..datum import Constraints, check_positions, constraints_for, first_of_parts, minimal_roles
from ..settings import Datum

_VERTICAL = (Kind.LEVEL, *HEIGHTS, *INCLINATIONS)


@dataclass(frozen=True, eq=False)
class MixedConstraints(Constraints):
    """``role`` is what a station holds of the unknowns that it has."""

    used: Flags  # of the observations
    solved: Flags  # (n, 2) whether a station is observed horizontally, and vertically


def needs(found: Observations) -> Flags:
    """(m, 2) whether each observation bears on horizontal positions, and on heights."""
    return np.column_stack([~found.are(Kind.LEVEL, *HEIGHTS), found.are(*_VERTICAL, Kind.SLOPE)])


def given(network: Network) -> Flags:
    """(n, 2) whether a station is given a horizontal position, and a height of either kind."""
    stations = network.stations
    height = np.isfinite(stations.geodetic[:, 2]) | np.isfinite(stations.elevation)
    return np.column_stack([np.isfinite(stations.geodetic[:, 0]), height])


def holds(role: Ints) -> Flags:
    """(n, 2) whether a role gives the horizontal position, and the height."""
    both = (role != Role.FREE) & (role != Role.HORIZONTAL) & (role != Role.VERTICAL)
    return np.column_stack([both | (role == Role.HORIZONTAL), both | (role == Role.VERTICAL)])


def constraints_of(network: Network, datum: Datum, monitor: Monitor) -> Constraints:
    """What a datum holds, with or without observations; or a ``DatumError``."""
    return (mixed_constraints if network.is_mixed else constraints_for)(network, datum, monitor)


def mixed_constraints(network: Network, datum: Datum, monitor: Monitor) -> MixedConstraints:
    """Choose what to hold. Whether that is enough shows only in the equations: see ``loose``."""
    stations, found, count = network.stations, network.observations, len(network.stations)
    # Observed heights and coordinates are control, and so is whatever of them is held.
    control = found.are(*COORDINATES) | (found.are(*HEIGHTS) & found.fixed)
    spared = {Datum.MINIMAL: control, Datum.FREE: found.are(*OF_ONE_STATION)}
    used = found.enabled & ~spared.get(datum, np.zeros(len(found), bool))
    vectors = observed(network)
    solved = np.column_stack([found.touch(used & each, count) for each in needs(found).T])
    solved |= vectors[:-1, None]
    seen = np.append(solved.any(axis=1), vectors[ORIGIN])
    if not seen.any():
        raise InputError(tr("There is no enabled observation. Check the column enabled."))
    part = _parts(network, used)

    role = np.append(_within(stations.role, solved), Role.FREE)
    held = np.zeros(count + 1, bool)
    if datum == Datum.FREE:
        role = _free_roles(network, role, solved, part)
        held[first_of_parts(role == Role.DATUM, part)] = True
    elif datum == Datum.MINIMAL:
        role = _minimal_roles(network, role, solved, used, part)
    else:
        role[role == Role.DATUM] = Role.FREE
    solved[role[:-1] == Role.WEIGHTED] = True
    held |= role == Role.FIXED
    held[ORIGIN] = datum == Datum.CONSTRAINED or not np.isin(part[ORIGIN], part[role != Role.FREE])

    as_held = _within(np.where(role == Role.DATUM, Role.FIXED, role)[:-1], solved)
    check_positions(network, as_held, monitor if network.geoid else monitor.quiet())
    levelled = used & (found.kind == Kind.ELEVATION)
    if levelled.any() and not network.has_geoid:
        text = tr(
            "Observed elevations cannot be adjusted with ellipsoidal heights without a geoid: "
            "{names}. Choose a GEOID grid, or give GEOID_HEIGHT or a column geoid_h."
        )
        raise DatumError(text.format(names=name_list(stations.ids[found.start[levelled]])))
    return MixedConstraints(role, held, seen, part, used, solved)


def _parts(network: Network, used: Flags) -> Ints:
    baselines, size = network.baselines, len(network.stations) + 1
    start, end = network.observations.links(used)
    start = np.append(start, baselines.start[baselines.enabled] % size)
    return components(size, start, np.append(end, baselines.end[baselines.enabled]))


def _within(role: Ints, solved: Flags) -> Ints:
    """The roles, less what they hold in directions that nothing observes."""
    kept = holds(role) & solved
    whole = kept.all(axis=1) | (kept.any(axis=1) & np.isin(role, (Role.WEIGHTED, Role.DATUM)))
    return np.where(whole, role, kept @ [Role.HORIZONTAL, Role.VERTICAL])


def _free_roles(network: Network, role: Ints, solved: Flags, part: Ints) -> Ints:
    chosen = role == Role.DATUM
    if not chosen.any():
        known = given(network)
        known[:, 1] &= network.has_geoid | np.isfinite(network.stations.geodetic[:, 2])
        chosen[:-1] = solved.any(axis=1) & (known | ~solved).all(axis=1)
    # A mean position is of stations that have the same unknowns.
    size = np.append(solved @ [2, 1], 0) * chosen
    most = np.zeros(len(part), int)
    np.maximum.at(most, part, size)
    return np.where(chosen & (size == most[part]), Role.DATUM, Role.FREE)


def _minimal_roles(network: Network, role: Ints, solved: Flags, used: Flags, part: Ints) -> Ints:
    found, count = network.observations, len(solved)
    minimal = np.append(_within(minimal_roles(role, part)[:-1], solved), Role.FREE)
    # Observed heights already place their part vertically.
    placed = joined(part, found.start[used & found.are(*HEIGHTS)])
    minimal[placed] = np.where(holds(minimal[placed])[:, 0], Role.HORIZONTAL, Role.FREE)
    # Slope distances alone say next to nothing of a height, so that stays held.
    measured = found.touch(used & found.are(*_VERTICAL), count) | observed(network)[:-1]
    flat = np.append(solved[:, 1] & ~measured, False) & holds(role)[:, 1]
    minimal[flat] = np.where(holds(minimal[flat])[:, 0], Role.FIXED, Role.VERTICAL)
    return minimal
