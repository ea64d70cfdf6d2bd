"""What is held in an adjustment, and whether that places every station."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats, Ints, positive_definite
from ..errors import LISTED, DatumError, name_list, raise_problems
from ..language import tr
from ..monitor import Monitor
from ..network import ORIGIN, Network, Role, is_control
from ..network.topology import joined, observed, parts
from .settings import Datum
from .terrestrial.geoid import with_geoid_heights


@dataclass(frozen=True, eq=False)
class Constraints:
    """The datum of one run. Arrays are over points: the stations, then the geocentre."""

    role: Ints  # as held in this run
    held: Flags  # wholly eliminated from the equations
    observed: Flags
    part: Ints  # label of the connected part


def with_control_heights(network: Network) -> Network:
    """Give an ellipsoidal height, from the geoid, to the stations that have only an elevation."""
    network = with_geoid_heights(network) if network.is_mixed else network
    stations = network.stations
    wanted = np.isnan(stations.geodetic[:, 2]) & np.isfinite(stations.elevation)
    wanted &= np.isfinite(stations.geodetic[:, :2]).all(axis=1)
    if not network.has_geoid or not wanted.any():
        return network
    geodetic, xyz = stations.geodetic.copy(), stations.xyz.copy()
    geodetic[wanted, 2] = stations.elevation[wanted] + network.geoid_heights(
        wanted, geodetic[wanted]
    )
    xyz[wanted] = network.ellipsoid.geocentric(geodetic[wanted])
    return replace(network, stations=replace(stations, geodetic=geodetic, xyz=xyz))


def held_heights(network: Network, rows: Ints, geodetic: Floats) -> Floats:
    """The ellipsoidal heights at which vertical control is held, when it stands at ``geodetic``."""
    stations = network.stations
    height, elevation = stations.geodetic[rows, 2].copy(), stations.elevation[rows]
    levelled = np.isfinite(elevation)
    if network.has_geoid and levelled.any():
        height[levelled] = elevation[levelled] + network.geoid_heights(
            rows[levelled], geodetic[levelled]
        )
    if np.isnan(height).any():
        raise DatumError(
            _outside_geoid(network).format(names=name_list(stations.ids[rows][np.isnan(height)]))
        )
    return height


def constraints_for(network: Network, datum: Datum, monitor: Monitor) -> Constraints:
    """Choose what to hold; raise ``DatumError`` if any observed station could still move."""
    stations = network.stations
    seen, part = observed(network), parts(network, network.baselines.enabled)
    role = np.append(np.where(seen[:-1], stations.role, Role.FREE), Role.FREE)
    held = np.zeros(len(role), bool)
    if datum == Datum.FREE:
        marked = role == Role.DATUM
        chosen = marked if marked.any() else seen & np.append(stations.positioned, False)
        role = np.where(chosen, Role.DATUM, Role.FREE)
        held[first_of_parts(chosen, part)] = True  # for now: the solution is shifted afterwards
    elif datum == Datum.MINIMAL:
        role = minimal_roles(role, part)
    else:
        role[role == Role.DATUM] = Role.FREE
    held |= role == Role.FIXED
    # A minimal datum leaves observed positions a common shift, so that only their shape counts.
    tied = joined(part, role != Role.FREE)[ORIGIN]
    held[ORIGIN] = datum == Datum.CONSTRAINED or not tied

    check_positions(network, role[:-1], monitor)
    constraints = Constraints(role, held, seen, part)
    _check_parts(network, constraints, datum)
    return constraints


def first_of_parts(chosen: Flags, part: Ints) -> Ints:
    """The first chosen point in each part."""
    points = np.flatnonzero(chosen)
    return points[np.unique(part[points], return_index=True)[1]]


def minimal_roles(role: Ints, part: Ints) -> Ints:
    """One station held in each part; failing that, one horizontally and one vertically."""
    minimal = np.full(len(role), int(Role.FREE))
    minimal[first_of_parts((role == Role.FIXED) | (role == Role.WEIGHTED), part)] = Role.FIXED
    open_ = ~joined(part, minimal == Role.FIXED) & ~joined(part, ORIGIN)
    minimal[first_of_parts(open_ & (role == Role.DATUM), part)] = Role.FIXED
    open_ &= ~joined(part, minimal == Role.FIXED)
    for kind in (Role.HORIZONTAL, Role.VERTICAL):
        minimal[first_of_parts(open_ & (role == kind), part)] = kind
    return minimal


def _outside_geoid(network: Network) -> str:
    if network.geoid is None:
        return tr(
            "Control with an elevation and no geoid height: {names}. Fill in its geoid_h, or give "
            "GEOID_HEIGHT for the stations that have none."
        )
    return tr(
        "Control outside the geoid grid: {names}. Choose a GEOID that covers it, or give its "
        "ellipsoidal height h and no elevation."
    )


def check_positions(network: Network, role: Ints, monitor: Monitor) -> None:
    """Raise an error unless control has the coordinates that its role needs."""
    stations = network.stations
    if stations.positioned[role != Role.FREE].all() and role.max(initial=0) <= Role.FIXED:
        return  # the case of every trial adjustment
    no_place = np.isnan(stations.geodetic[:, :2]).any(axis=1)
    no_height, levelled = np.isnan(stations.geodetic[:, 2]), np.isfinite(stations.elevation)
    whole, vertical = np.isin(role, (Role.FIXED, Role.WEIGHTED, Role.DATUM)), role == Role.VERTICAL
    needs_height, has_geoid = (whole & ~no_place) | vertical, network.has_geoid
    faults = [
        (
            (whole | (role == Role.HORIZONTAL)) & no_place,
            tr("Control station {names} has no position. Give its coordinates, or make it free."),
        ),
        (
            needs_height & no_height & ~levelled,
            tr(
                "Control station {names} has no height. Give its ellipsoidal height in a column h "
                "or as Z, or hold it only horizontally."
            ),
        ),
        (
            needs_height & no_height & levelled & (not has_geoid),
            tr(
                "Control station {names} has an elevation but no ellipsoidal height. Choose a "
                "GEOID grid, or give GEOID_HEIGHT, a column geoid_h or the ellipsoidal height h."
            ),
        ),
        (whole & ~no_place & no_height & levelled & has_geoid, _outside_geoid(network)),
    ]
    weighted = np.flatnonzero(role == Role.WEIGHTED)
    unstated = np.zeros(len(role), bool)
    unstated[weighted] = ~positive_definite(stations.covariance[weighted])
    faults.append(
        (
            unstated & ~no_place & (~no_height | levelled),
            tr(
                "Weighted station {names} has no usable uncertainty. Give sigma_e, sigma_n and "
                "sigma_u above zero, or make it fixed."
            ),
        )
    )
    problems = [
        text.format(names=name) for bad, text in faults for name in stations.ids[bad][:LISTED]
    ]
    raise_problems(problems, sum(int(bad.sum()) for bad, _ in faults))

    both = name_list(stations.ids[vertical & levelled & ~no_height])
    if both and not has_geoid:
        monitor.warn(
            tr(
                "Without a GEOID, these are held at their ellipsoidal height and not at their "
                "elevation: {names}."
            ).format(names=both)
        )
    elif (vertical & levelled).any():
        names = name_list(stations.ids[vertical & levelled])
        monitor.note(tr("Held at their elevation above the geoid: {names}.").format(names=names))


def _check_parts(network: Network, constraints: Constraints, datum: Datum) -> None:
    role, part, seen = constraints.role, constraints.part, constraints.observed
    placed = joined(part, constraints.held | (role == Role.WEIGHTED))
    horizontal = joined(part, role == Role.HORIZONTAL)
    vertical = joined(part, role == Role.VERTICAL)
    loose = seen & ~placed & ~(horizontal & vertical)
    if not loose.any():
        return

    def names(chosen: Flags) -> str:
        return name_list(network.stations.ids[chosen[:-1]])

    stray = loose & ~horizontal & ~vertical
    if datum == Datum.FREE:
        text = tr(
            "A free network needs a datum station, or any station with a position and an "
            "ellipsoidal height, in each part. There is none among: {names}."
        ).format(names=names(loose))
    elif np.array_equal(stray, seen):
        text = tr(
            "No observed station is control. Set fixed = 1 for a station with a known position, "
            "name one in FIXED, or choose the free datum."
        )
    elif stray.any():
        text = tr(
            "No control reaches these stations: {names}. Connect them with a baseline, hold one "
            "of them, or switch their baselines off. Check the spelling of their ids."
        ).format(names=names(stray))
    elif (loose & horizontal).any():
        text = tr(
            "The datum is incomplete: the height (up) is loose for {names}. Hold one of them "
            "vertically or in full."
        ).format(names=names(loose & horizontal))
    else:
        text = tr(
            "The datum is incomplete: the horizontal position (east and north) is loose for "
            "{names}. Hold one of them horizontally or in full."
        ).format(names=names(loose))
    raise DatumError(text)


def check_rotation_scale(network: Network, constraints: Constraints, positions: Floats) -> None:
    """Raise ``DatumError`` unless the control also fixes three rotations and a scale."""
    baselines = network.baselines
    # Where observed positions are free to shift, a held station adds nothing to them.
    role = np.where(constraints.held[ORIGIN], constraints.role[:-1], Role.FREE)
    role[baselines.end[baselines.enabled & baselines.is_position]] = Role.FIXED
    control = np.flatnonzero(is_control(role))
    seen = positions[:-1][constraints.observed[:-1]]
    arm = (positions[control] - seen.mean(axis=0)) / np.ptp(seen, axis=0).max().clip(1e-3)
    axes = network.ellipsoid.axes_at(positions[control])
    axes[role[control] == Role.HORIZONTAL, 2] = axes[role[control] == Role.VERTICAL, :2] = 0
    turns, stretch = rotation_scale_design(arm)
    design = axes @ np.concatenate([turns, stretch[:, :, :1]], axis=2)

    # Each part takes its own shift; what is left of the control must span the four parameters.
    part = parts(network, baselines.used_vectors)[control]
    left = [np.zeros((4, 4))]
    for label in np.unique(part):
        shift, rest = axes[part == label].reshape(-1, 3), design[part == label].reshape(-1, 4)
        left.append(rest - shift @ np.linalg.lstsq(shift, rest, rcond=None)[0])
    # Below this the control lies on one line to within 1 % of the network's size.
    if np.linalg.svd(np.concatenate(left), compute_uv=False)[-1] < 0.01:
        raise DatumError(
            tr(
                "There is too little control to estimate rotation and scale. It takes the "
                "constrained datum and three control stations, well spread and not on one line "
                "(or two horizontal and three vertical ones). Add control, or turn the option off."
            )
        )


def rotation_scale_design(vector: Floats) -> tuple[Floats, Floats]:
    """How vectors change with small rotations about X, Y, Z, and (first column only) with scale."""
    stretch = np.zeros((len(vector), 3, 3))
    stretch[:, :, 0] = vector
    return np.cross(vector[:, None, :], np.eye(3)[None]), stretch
