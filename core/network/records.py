"""The network: stations, baselines and their correlations. Metres and m², geocentric axes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields, replace
from enum import IntEnum
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Flags, Floats, Ints, Texts, texts
from ..geodesy import GRS80, Ellipsoid
from ..geodesy.crs import Crs
from ..geodesy.geoid import Geoid
from .observations import Instrument, Kind, Observations

ORIGIN = -1  # the start of an observed position, which is a vector from the geocentre


class Role(IntEnum):
    """What a station's given position means to the adjustment."""

    FREE = 0
    FIXED = 1
    HORIZONTAL = 2
    VERTICAL = 3
    WEIGHTED = 4
    DATUM = 5


def is_control(role: Ints) -> Flags:
    """Which roles hold or weight a station, wholly or in part."""
    return (role != Role.FREE) & (role != Role.DATUM)


class Weighting(IntEnum):
    """How a baseline's covariance was derived from the one that its processor stated."""

    STATED = 0
    LENGTH = 1  # sigmas replaced by a + b·L, correlations kept
    SCALED = 2  # horizontal and vertical sigmas multiplied, correlations kept
    SETUP = 3  # centring and height variances added
    AUTOMATIC = 4  # sigmas from several terms, correlations kept; its scale is already settled


class GeoidGuess(IntEnum):
    """What stands in for the geoid heights that a mixed network was not given."""

    NONE = 0
    NEAREST = 1  # that of the nearest station which has one
    ZERO = 2  # all heights are elevations, and no ellipsoidal height is known


def _unset() -> Floats:
    return np.zeros(0)


@dataclass(frozen=True, eq=False)
class Stations:
    """Given positions. Whatever is unknown is NaN; build it with ``Stations.of``."""

    ids: Texts
    xyz: Floats  # (n, 3); known only where latitude, longitude and height all are
    geodetic: Floats  # (n, 3) latitude, longitude, ellipsoidal height; may be partly known
    elevation: Floats  # (n,) above the geoid
    role: Ints  # (n,) of Role
    covariance: Floats  # (n, 3, 3) stated uncertainty of the position
    setup: Floats = field(default_factory=_unset)  # (n, 2) sigmas: centring per axis, and height
    geoid_height: Floats = field(default_factory=_unset)  # (n,) for a network without a ``geoid``
    deflection: Floats = field(default_factory=_unset)  # (n, 2) ξ north and η east, arc seconds

    def __post_init__(self) -> None:
        _complete(self, setup=((2,), np.nan), geoid_height=((), np.nan), deflection=((2,), np.nan))

    @classmethod
    def of(
        cls,
        ids: Sequence[str] | Texts,
        xyz: ArrayLike | None = None,
        role: ArrayLike | None = None,
        *,
        geodetic: ArrayLike | None = None,
        elevation: ArrayLike | None = None,
        covariance: ArrayLike | None = None,
        ellipsoid: Ellipsoid = GRS80,
        setup: ArrayLike | None = None,
        geoid_height: ArrayLike | None = None,
        deflection: ArrayLike | None = None,
    ) -> Stations:
        """Stations from geocentric or geodetic positions; where both are given, ``xyz`` wins.

        Lengths are metres, angles degrees, and ``covariance`` is geocentric, in m².
        """
        count = len(ids)
        xyz, geodetic = _filled(xyz, (count, 3)), _filled(geodetic, (count, 3))
        known = np.isfinite(xyz).all(axis=1)
        geodetic[known] = ellipsoid.geodetic(xyz[known])
        xyz[~known] = ellipsoid.geocentric(geodetic[~known])
        return cls(
            texts(ids),
            xyz,
            geodetic,
            _filled(elevation, (count,)),
            np.zeros(count, int) if role is None else np.array(role, dtype=int),
            _filled(covariance, (count, 3, 3)),
            _filled(setup, (count, 2)),
            _filled(geoid_height, (count,)),
            _filled(deflection, (count, 2)),
        )

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def positioned(self) -> Flags:
        return np.all(np.isfinite(self.xyz), axis=1)

    @property
    def control(self) -> Flags:
        return is_control(self.role)


@dataclass(frozen=True, eq=False)
class Baselines:
    """Observed vectors, *end* minus *start*, mark to mark; build it with ``Baselines.of``."""

    ids: Texts
    start: Ints  # index of a station, or ORIGIN for an observed position
    end: Ints
    vector: Floats  # (m, 3)
    covariance: Floats  # (m, 3, 3) as used for weighting; NaN where there is none yet
    stated: Floats  # (m, 3, 3) as the processor gave it; NaN where it gave none
    weighting: Ints  # of Weighting
    enabled: Flags
    group: Texts  # district or campaign; "" for none
    session: Texts  # "" for unknown
    # (m, 2, 2) at the start and the end, the sigmas of the occupation: per horizontal axis, and up.
    # They come on top of ``covariance``, and are shared with the session's other baselines there.
    setup: Floats = field(default_factory=_unset)
    # (m, 2) the occupation at the start, or at the end, is switched off: it was not over its mark.
    off_mark: Flags = field(default_factory=lambda: np.zeros(0, bool))
    # How well an automatic model's vertical variance is known, as degrees of freedom; else NaN.
    model_dof: Floats = field(default_factory=_unset)

    def __post_init__(self) -> None:
        _complete(self, setup=((2, 2), 0.0), off_mark=((2,), False), model_dof=((), np.nan))

    @classmethod
    def of(
        cls,
        start: Ints | Sequence[int],
        end: Ints | Sequence[int],
        vector: ArrayLike,
        covariance: ArrayLike | None = None,
        *,
        ids: Iterable[str] | None = None,
        enabled: ArrayLike | None = None,
        group: Iterable[str] | None = None,
        session: Iterable[str] | None = None,
    ) -> Baselines:
        """Vectors (m) with stated covariances (m²), numbered from 1 unless ``ids`` are given."""
        count = len(start)
        covariance = _filled(covariance, (count, 3, 3))
        blank = np.full(count, "", dtype=object)
        return cls(
            texts(range(1, count + 1) if ids is None else ids),
            np.array(start, dtype=int),
            np.array(end, dtype=int),
            _filled(vector, (count, 3)),
            covariance,
            covariance,
            np.zeros(count, int),
            np.ones(count, bool) if enabled is None else np.array(enabled, dtype=bool),
            blank if group is None else texts(group),
            blank if session is None else texts(session),
        )

    def __len__(self) -> int:
        return len(self.start)

    @property
    def is_position(self) -> Flags:
        return self.start == ORIGIN

    @property
    def used_vectors(self) -> Flags:
        """The rows that are switched on, and are not observed positions."""
        return self.enabled & ~self.is_position

    @property
    def automatic(self) -> bool:
        """Whether the automatic error model weights any of the rows in use."""
        return bool((self.weighting[self.enabled] == Weighting.AUTOMATIC).any())

    @property
    def length(self) -> Floats:
        """Slope length in metres; NaN for an observed position."""
        length = np.sqrt(np.einsum("ij,ij->i", self.vector, self.vector))
        return np.where(self.is_position, np.nan, length)


@dataclass(frozen=True, eq=False)
class Correlations:
    """Cross-covariances between pairs of baselines, each pair once.

    They belong to the *stated* covariances, and follow an error model when weights are formed.
    """

    row: Ints = field(default_factory=lambda: np.zeros(0, int))  # index of a baseline
    column: Ints = field(default_factory=lambda: np.zeros(0, int))
    stated: Floats = field(default_factory=lambda: np.zeros((0, 3, 3)))  # Cov(row, column)

    def __len__(self) -> int:
        return len(self.row)


@dataclass(frozen=True, eq=False)
class Network:
    """Everything that an adjustment reads. Changes give a new network."""

    stations: Stations
    baselines: Baselines
    correlations: Correlations = field(default_factory=Correlations)
    ellipsoid: Ellipsoid = GRS80
    geoid: Geoid | None = None
    observations: Observations = field(default_factory=Observations.of)  # levelling, total station
    instrument: Instrument = Instrument()
    grid: Crs | None = None  # the map grid of any grid azimuths
    geoid_guess: GeoidGuess = GeoidGuess.NONE

    @property
    def is_mixed(self) -> bool:
        """Whether it has a table of levelling or total-station observations."""
        return len(self.observations) > 0

    @property
    def has_geoid(self) -> bool:
        """Whether elevations follow from heights: by a geoid, or by the stations' own values."""
        return self.geoid is not None or bool(np.isfinite(self.stations.geoid_height).any())

    def geoid_heights(self, rows: Ints | Flags, geodetic: Floats) -> Floats:
        """In metres, of some stations at their latitudes and longitudes; NaN where unknown."""
        if self.geoid is None:
            return self.stations.geoid_height[rows]
        return self.geoid(geodetic[:, 0], geodetic[:, 1])

    def with_roles(self, role: Ints) -> Network:
        return replace(self, stations=replace(self.stations, role=np.asarray(role, dtype=int)))

    def with_baselines(self, **changes: Any) -> Network:
        """The network with some arrays of its baselines replaced, such as ``enabled``."""
        return replace(self, baselines=replace(self.baselines, **changes))

    def with_observations(self, **changes: Floats | Flags) -> Network:
        """The network with some arrays of its observations replaced."""
        return replace(self, observations=replace(self.observations, **changes))  # type: ignore[arg-type]

    def baselines_alone(self) -> Network:
        return replace(self, observations=Observations.of())

    def subnetwork(self, rows: Ints, apart: Ints | None = None) -> tuple[Network, Ints]:
        """The network of some baselines, and the indices that its stations have in this one.

        Rows with different numbers in ``apart`` share no station: each set gets its own copies.
        """
        baselines, count = take(self.baselines, rows), len(self.stations)
        first = count * (np.zeros(len(baselines)) if apart is None else apart).astype(np.int64)
        start, end = first + baselines.start, first + baselines.end
        used = np.unique(np.concatenate([start[~baselines.is_position], end]))
        start = np.where(baselines.is_position, ORIGIN, np.searchsorted(used, start))
        renumbered = np.full(len(self.baselines), -1)
        renumbered[rows] = np.arange(len(baselines))
        row, column = renumbered[self.correlations.row], renumbered[self.correlations.column]
        kept = (row >= 0) & (column >= 0)
        kept[kept] = first[row[kept]] == first[column[kept]]
        part = replace(
            self.baselines_alone(),
            stations=take(self.stations, used % count),
            baselines=replace(baselines, start=start, end=np.searchsorted(used, end)),
            correlations=Correlations(row[kept], column[kept], self.correlations.stated[kept]),
        )
        return part, used % count

    def baseline_name(self, row: int | np.integer) -> str:
        """A baseline as messages name it: ``12 (SUWN → TABK)``."""
        start, end = self.baselines.start[row], self.baselines.end[row]
        ends = [self.stations.ids[station] for station in (start, end) if station != ORIGIN]
        return f"{self.baselines.ids[row]} ({' → '.join(ends)})"

    def observation_name(self, row: int | np.integer) -> str:
        """An observation as messages name it: ``12 (zenith A → B)``; ``7 (angle A: B → C)``."""
        found = self.observations
        start, end, back = self.stations.ids[found.stations[row]]
        ends = f"{start}: {back} → {end}" if back != start else f"{start} → {end}"
        kind = Kind(found.kind[row]).name.lower()
        return f"{found.ids[row]} ({kind} {start if end == start else ends})"


Rows = TypeVar("Rows")


def take(record: Rows, rows: Ints | Flags | slice) -> Rows:
    """Some rows of a dataclass whose fields are all arrays of one length."""
    source: Any = record
    return type(source)(**{f.name: getattr(source, f.name)[rows] for f in fields(source)})


def join(first: Baselines, second: Baselines) -> Baselines:
    """The rows of both, one after the other."""
    names = [f.name for f in fields(Baselines)]
    return Baselines(*(np.concatenate([getattr(first, n), getattr(second, n)]) for n in names))


def _complete(record: Stations | Baselines, **columns: tuple[tuple[int, ...], float]) -> None:
    """Give the columns that were left out their shape, and their value in every row."""
    for name, (shape, value) in columns.items():
        if not len(record) or len(getattr(record, name)) != len(record):
            object.__setattr__(record, name, np.full((len(record), *shape), value))


def _filled(values: ArrayLike | None, shape: tuple[int, ...]) -> Floats:
    return np.full(shape, np.nan) if values is None else np.array(values, float).reshape(shape)
