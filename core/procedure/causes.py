"""The likely cause of an outlier, where its misfit shows a pattern."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..adjustment import Adjustment
from ..arrays import Flags, Floats, Ints, diagonal
from ..language import tr
from ..network import Network
from .error_model import whole_variances
from .evidence import OBSERVED, WHOLE, Suspect, Suspects
from .rivals import SAME_MARK


def suspect_name(network: Network, suspect: Suspect) -> str:
    """A baseline or an occupation, or an observation, as messages name it."""
    if suspect.end == OBSERVED:
        return network.observation_name(suspect.row)
    if suspect.end == WHOLE:
        return network.baseline_name(suspect.row)
    baselines = network.baselines
    station = (baselines.start, baselines.end)[suspect.end][suspect.row]
    text = tr("{station} in session {session}")
    return text.format(
        station=network.stations.ids[station], session=baselines.session[suspect.row]
    )


def likely_causes(result: Adjustment, suspects: list[Suspect]) -> dict[Suspect, str]:
    """A sentence for each occupation that is off, and each baseline that has a telling pattern."""
    network = result.network
    causes = _occupations(result, [each for each in suspects if each.end != WHOLE])
    rows = np.array([each.row for each in suspects if each.end == WHOLE], dtype=int)
    rows = rows[~network.baselines.is_position[rows] & np.isfinite(result.residuals[rows, 0])]
    if not len(rows):
        return causes
    variance = whole_variances(network, result.solution.axes[: len(network.baselines)])[rows]
    sigma = result.unit_sigma * np.sqrt(variance + diagonal(result.checks.relative[rows]))
    found = _antenna_heights(result, rows, sigma) | _mix_ups(result, rows, sigma)
    return causes | {Suspect(row): cause for row, cause in found.items()}


def _occupations(result: Adjustment, suspects: list[Suspect]) -> dict[Suspect, str]:
    ties, checks, ids = result.solution.ties, result.all_checks, result.network.stations.ids
    if not suspects:
        return {}
    from scipy.spatial import KDTree  # late: most runs never need it

    xyz, stations = result.solution.positions, np.flatnonzero(result.observed)
    tree, counts = KDTree(xyz[stations]), Suspects(result).at_ties(result.network.baselines.enabled)
    causes = {}
    for suspect in suspects:
        tie, named = ties.at[suspect], suspect_name(result.network, suspect)
        row, station = ties.rows.start + tie, ties.station[tie]
        offset = checks.residual[row]
        distance, found = tree.query(xyz[station] + result.solution.residuals[row])
        nearest, size = stations[found], np.linalg.norm(offset)
        if nearest != station and distance < min(0.1 * size, 2 * SAME_MARK):
            text = tr("Likely a wrong station name: {fits} fits in place of {named}.")
        elif _vertical(np.abs(offset / (checks.bias_sigma[row] * result.unit_sigma))[None])[0]:
            text = tr(
                "Likely an antenna height error at {named}: {count} baselines put it {up:+.3f} m "
                "from its height."
            )
        else:
            text = tr(
                "The occupation of {named} is {east:+.3f} m east, {north:+.3f} m north and "
                "{up:+.3f} m up from the mark: check which mark it was, and the centring."
            )
        east, north, up = offset
        causes[suspect] = text.format(
            fits=ids[nearest], named=named, count=counts[tie], east=east, north=north, up=up
        )
    return causes


def _vertical(size: Floats) -> Flags:
    """Whether misfits, given in sigmas east, north and up, are purely vertical."""
    level = np.hypot(size[:, 0], size[:, 1])
    return (size[:, 2] > 3) & (level < np.minimum(4.5, size[:, 2] / 1.5) + 0.01 * size[:, 2])


def namesakes(result: Adjustment) -> list[tuple[str, str]]:
    """Unchecked stations that land on another one. A misspelt id makes these, and no outlier."""
    loose = np.flatnonzero(result.observed & ~result.station_checked)
    stations, ids = np.flatnonzero(result.observed), result.network.stations.ids
    if not len(loose) or len(stations) < 2:
        return []
    from scipy.spatial import KDTree  # late: most runs never need it

    distance, nearest = KDTree(result.solution.positions[:-1][stations]).query(
        result.solution.positions[:-1][loose], 2
    )
    other = np.where(stations[nearest[:, 0]] == loose, *stations[nearest[:, ::-1]].T)
    close = (distance[:, 1] < SAME_MARK) & (result.station_checked[other] | (other < loose))
    return list(zip(ids[loose[close]], ids[other[close]]))


def _mix_ups(result: Adjustment, rows: Ints, sigma: Floats) -> dict[int, str]:
    """Vectors that fit when reversed, or when one end is another station."""
    from scipy.spatial import KDTree  # late: most runs never need it

    baselines, ids, xyz = (
        result.network.baselines,
        result.network.stations.ids,
        result.solution.positions[:-1],
    )
    start, end, vector = baselines.start[rows], baselines.end[rows], baselines.vector[rows]
    misfit = np.linalg.norm(result.residuals[rows], axis=1)
    close = np.minimum(0.1 * misfit, 0.3 + 6 * np.linalg.norm(sigma, axis=1))
    stations = np.flatnonzero(result.observed)
    tree = KDTree(xyz[stations])
    causes = {}
    for named, reached in ((start, xyz[end] - vector), (end, xyz[start] + vector)):
        distance, nearest = tree.query(reached)
        for k in np.flatnonzero(distance < close).tolist():
            text = tr("Likely a wrong station name: {fits} fits in place of {named}.")
            causes[int(rows[k])] = text.format(fits=ids[stations[nearest[k]]], named=ids[named[k]])
    for row in rows[np.linalg.norm(xyz[end] - xyz[start] + vector, axis=1) < close].tolist():
        causes[row] = tr("Likely a reversed vector: it fits with its two stations exchanged.")
    return causes


def _antenna_heights(result: Adjustment, rows: Ints, sigma: Floats) -> dict[int, str]:
    """Purely vertical misfits, and the station that several of them share."""
    baselines, ids = result.network.baselines, result.network.stations.ids
    local = result.checks.residual[rows]
    vertical = _vertical(np.abs(local) / sigma)
    set_ups: dict[tuple[int, str], list[tuple[int, float, float]]] = defaultdict(list)
    causes = {}
    for row, up, noise in zip(rows[vertical].tolist(), local[vertical, 2], sigma[vertical, 2]):
        start, end, session = baselines.start[row], baselines.end[row], baselines.session[row]
        set_ups[end, session].append((row, -up, noise))
        set_ups[start, session].append((row, up, noise))
        text = tr(
            "The misfit is vertical ({size:.3f} m): check the antenna heights at {start} and {end}."
        )
        causes[row] = text.format(size=abs(up), start=ids[start], end=ids[end])

    for (station, session), members in sorted(set_ups.items(), key=lambda item: len(item[1])):
        offset = float(np.median([up for _, up, _ in members]))
        agreeing = [row for row, up, noise in members if abs(up - offset) < 3 * noise]
        if len(agreeing) > 1:
            text = tr(
                "Likely an antenna height error at {named}: {count} baselines put it {up:+.3f} m "
                "from its height."
            )
            at = Suspect(agreeing[0], int(baselines.end[agreeing[0]] == station))
            named = suspect_name(result.network, at) if session else ids[station]
            causes |= dict.fromkeys(
                agreeing, text.format(named=named, count=len(agreeing), up=offset)
            )
    return causes
