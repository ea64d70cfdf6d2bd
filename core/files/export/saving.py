"""Networks and results → exchange files, so that they can be checked elsewhere."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from ...arrays import Floats
from ...errors import write_error
from ...monitor import LOG, Monitor
from ...network import Network
from . import dynaml, gama, sinex
from .dynaml_observations import for_dynadjust, geo_lines, geoid_values
from .places import completed_positions


def write_dynaml(
    network: Network,
    path: Path,
    monitor: Monitor = LOG,
    frames: Sequence[str] | None = None,
    epochs: Sequence[str] | None = None,
) -> list[Path]:
    """One combined file. ``frames`` and ``epochs`` (dates or years) have an entry per baseline.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     paths = write_dynaml(core.make_example().network, Path(folder, "simulated.xml"))
    ...     len(core.read_files(paths).baselines)
    795
    """
    frames, epochs = (
        [""] * len(network.baselines) if labels is None else [str(each or "") for each in labels]
        for labels in (frames, epochs)
    )
    return _save(dynaml.lines(for_dynadjust(network, monitor), monitor, frames, epochs), path)


def write_geo(network: Network, path: Path) -> list[Path]:
    """DynAdjust's file of geoid heights (m) and deflections (arc seconds)."""
    network = for_dynadjust(network, LOG.quiet())
    values = geoid_values(network, completed_positions(network))
    return _save(geo_lines(list(network.stations.ids), values), path)


def write_gama(network: Network, path: Path, monitor: Monitor = LOG) -> list[Path]:
    """A gama-g3 file of the baselines that are switched on.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     paths = write_gama(core.make_example().network, Path(folder, "simulated.xml"))
    ...     len(core.read_files(paths).baselines)
    795
    """
    return _save(gama.lines(network, monitor), path)


def write_sinex(
    ids: Sequence[str],
    xyz: Floats,
    covariance: Floats,
    path: Path,
    monitor: Monitor = LOG,
    epoch: str = "",
    frame: str = "",
) -> list[Path]:
    """X, Y, Z in metres with their (3n, 3n) covariance in m²; ``epoch`` is a date or a year.

    Three adjusted stations of the simulated example come back as two vectors and a position:

    >>> import tempfile
    >>> result, rows = core.adjust(core.make_example().network), [20, 21, 22]
    >>> ids, covariance = result.network.stations.ids[rows], result.joint_covariance(rows)
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = Path(folder, "simulated.snx")
    ...     paths = write_sinex(ids, result.xyz[rows], covariance, path, epoch="2024-03-01")
    ...     back = core.build_network(core.read_files(paths)).network
    >>> back.stations.ids.tolist(), back.baselines.is_position.tolist()
    (['SIM007', 'SIM008', 'SIM009'], [False, False, True])
    """
    return _save(sinex.lines(ids, xyz, covariance, monitor, epoch, frame), path)


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """A draft to write, which replaces ``path`` only once it is whole and on disk."""
    draft = Path(path).parent / f".{uuid.uuid4().hex}.part"
    try:
        yield draft
        with open(draft, "r+b") as stream:
            os.fsync(stream.fileno())
        with suppress(OSError):  # there may be no earlier file
            shutil.copymode(path, draft)
        os.replace(draft, path)
    except OSError as error:
        raise write_error(path, error) from None
    finally:
        with suppress(OSError):  # it is gone once renamed
            draft.unlink()


def _save(lines: Iterable[str], path: Path) -> list[Path]:
    with replacing(path) as draft, open(draft, "x", encoding="utf-8", newline="\n") as stream:
        stream.writelines(f"{line}\n" for line in lines)
    return [Path(path)]
