"""Exporting a network in the format that the user chose."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from pathlib import Path

import numpy as np

from ...adjustment import Adjustment, Datum, Settings, adjust
from ...adjustment.datum import with_control_heights
from ...adjustment.terrestrial.datum import constraints_of
from ...errors import InputError, name_list
from ...geodesy.frames import decimal_year, frame_named
from ...language import tr
from ...monitor import Monitor
from ...network import Network, Role
from ...tables.build import Inputs
from ...tables.cells import text_of
from ..exchange.contents import LARGEST_BLOCK
from .saving import write_dynaml, write_gama, write_sinex


class Format(IntEnum):
    """The options of ``FORMAT``."""

    DYNAML = 0
    GAMA = 1
    SINEX = 2


def export_network(
    given: Inputs,
    form: Format,
    settings: Settings,
    chosen: Sequence[int],
    monitor: Monitor,
    path: Path,
) -> None:
    """The observations; or for SINEX the ``chosen`` adjusted stations, by default all."""
    network = given.network
    frames, epochs = (
        [text_of(cell) for cell in given.baseline_extras[name]]
        if name in given.baseline_extras
        else None
        for name in ("frame", "epoch")
    )
    if form == Format.DYNAML:
        write_dynaml(_on_datum(network, settings.datum, monitor), path, monitor, frames, epochs)
    elif form == Format.GAMA:
        write_gama(_on_datum(network, settings.datum, monitor), path, monitor)
    else:
        result = adjust(network, settings, monitor)
        rows = np.array(list(dict.fromkeys(chosen))) if chosen else np.flatnonzero(result.observed)
        ids, seen = network.stations.ids[rows], result.observed[rows]
        if not seen.all():
            text = tr("No enabled baseline observes {names}. Leave them out of EXPORT_STATIONS.")
            raise InputError(text.format(names=name_list(ids[~seen])))
        if len(rows) > LARGEST_BLOCK:  # whose covariance already makes a file of half a gigabyte
            text = tr(
                "A SINEX file is limited to {limit} stations. Choose some in EXPORT_STATIONS."
            )
            raise InputError(text.format(limit=LARGEST_BLOCK))
        covariance = result.joint_covariance(rows, monitor)
        frame, epoch = _frame_of(result, given, frames or [], epochs or [])
        write_sinex(list(ids), result.xyz[rows], covariance, path, monitor, epoch, frame)


def _on_datum(network: Network, datum: Datum, monitor: Monitor) -> Network:
    """The network with only those stations held that the datum holds."""
    if datum == Datum.CONSTRAINED:
        return network
    if (network.baselines.is_position & network.baselines.enabled).any():
        message = tr(
            "The other program will let the observed positions place the network, as the "
            "constrained datum does here."
        )
        monitor.warn(message)
    role = constraints_of(with_control_heights(network), datum, monitor.quiet()).role
    return network.with_roles(role[:-1])


def _frame_of(
    result: Adjustment, given: Inputs, frames: list[str], epochs: list[str]
) -> tuple[str, str]:
    """The frame and epoch of adjusted coordinates: the control's, or else the baselines'."""
    used = np.flatnonzero(result.network.baselines.enabled)
    named = {frames[row] for row in used if frames} - {""}
    years = np.array([decimal_year(epochs[row]) for row in used if epochs])
    years = years[np.isfinite(years)]
    frame, epoch = named.pop() if len(named) == 1 else "", str(years.mean()) if len(years) else ""
    datum = frame_named(given.crs.datum)
    if datum and (result.role != Role.FREE).any():
        return datum.name, str(datum.epoch) if np.isfinite(datum.epoch) else epoch
    return frame, epoch
