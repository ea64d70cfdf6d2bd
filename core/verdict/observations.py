"""What the verdict and the summary say of levelling and total-station observations alone."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..adjustment import Adjustment
from ..errors import name_list
from ..language import tr
from ..network import Network
from ..network.observations import Kind as Observed
from ..procedure.closures import Closures
from ..procedure.estimation import Estimate
from ..procedure.outliers import Outliers
from .findings import Kind

NAMED = 10  # baselines, occupations or observations named in one sentence

Texts = dict[Kind, tuple[str, str, str]]


def kind_names() -> dict[Observed, str]:
    """Each kind of observation, in the plural."""
    return {
        Observed.SLOPE: tr("slope distances"),
        Observed.DIRECTION: tr("directions"),
        Observed.ANGLE: tr("angles"),
        Observed.ZENITH: tr("zenith angles"),
        Observed.AZIMUTH: tr("astronomic azimuths"),
        Observed.GEODETIC_AZIMUTH: tr("geodetic azimuths"),
        Observed.LEVEL: tr("levelled differences"),
        Observed.HEIGHT: tr("ellipsoidal heights"),
        Observed.ELEVATION: tr("elevations"),
        Observed.VERTICAL: tr("vertical angles"),
        Observed.HORIZONTAL: tr("horizontal distances"),
        Observed.CHORD: tr("chords"),
        Observed.ARC: tr("ellipsoidal distances"),
        Observed.SEA_LEVEL: tr("sea-level distances"),
        Observed.GRID_AZIMUTH: tr("grid azimuths"),
        Observed.LATITUDE: tr("latitudes"),
        Observed.LONGITUDE: tr("longitudes"),
    }


def observation_names(network: Network, rows: list[int]) -> str:
    return name_list([*map(network.observation_name, rows[:NAMED]), *rows[NAMED:]], NAMED)


def design_facts(result: Adjustment) -> Iterator[tuple[str, bool]]:
    """Sentences, each with whether it is a concern."""
    if not result.network.is_mixed:
        return
    network, names, solved = result.network, kind_names(), result.solved
    counts = np.bincount(network.observations.kind[result.observations.checks.used])
    listed = ", ".join(f"{names[Observed(k)]} {n}" for k, n in enumerate(counts) if n)
    text = tr("Observations in use: {kinds}.")
    yield text.format(kinds=listed or tr("none")), False
    partial = (
        tr("Only the height is adjusted, at {count} stations: {names}."),
        tr("Only the horizontal position is adjusted, at {count} stations: {names}."),
    )
    for text, chosen in zip(partial, (result.observed[:, None] & ~solved).T):
        if chosen.any():
            ids = name_list(network.stations.ids[chosen], NAMED)
            yield text.format(count=chosen.sum(), names=ids), False
    unchecked = np.flatnonzero(result.observations.unchecked).tolist()
    if unchecked and result.dof:
        text = tr("Observations that nothing checks: {count} ({names}).")
        yield text.format(count=len(unchecked), names=observation_names(network, unchecked)), True


def fit_facts(result: Adjustment) -> Iterator[str]:
    fits = [each for each in result.observations.kinds if each.redundancy >= 0.5]
    if fits:
        names = kind_names()
        listed = ", ".join(f"{names[each.kind]} {each.variance_factor:.2f}" for each in fits)
        yield tr("Variance factors by kind: {factors}.").format(factors=listed)


def factor_facts(estimate: Estimate) -> Iterator[str]:
    if estimate.kinds:
        names = kind_names()
        listed = ", ".join(f"{names[each.kind]} × {each.factor:.2f}" for each in estimate.kinds)
        yield tr("The sigmas of each kind were scaled to its residuals: {factors}.").format(
            factors=listed
        )


def removal_facts(outliers: Outliers) -> Iterator[str]:
    network, rows = outliers.network, [decision.row for decision in outliers.observations]
    if earlier := np.setdiff1d(np.flatnonzero(~network.observations.enabled), rows).tolist():
        text = tr("Observations that were already switched off: {count} ({names}).")
        yield text.format(count=len(earlier), names=observation_names(network, earlier))
    if rows:
        text = tr("Observations removed as outliers: {count} of {total}: {names}.")
        total = network.observations.enabled.sum() + len(rows)
        yield text.format(count=len(rows), total=total, names=observation_names(network, rows))


def loop_facts(closures: Closures) -> Iterator[str]:
    if (lines := closures.levelling) and (total := len(lines.loops) + len(lines.repeats)):
        text = tr("{failed} of {total} levelling loops and repeated lines exceed their limit.")
        yield text.format(failed=lines.failed_count, total=total)


def mixed_texts(usual: Texts) -> Texts:
    """The ``usual`` sentences, less those that speak of baselines alone, and with more."""
    or_else = tr(
        "A wrong observation in a traverse or a levelled line that only this control checks "
        "looks just the same, so check those too."
    )
    control = (Kind.HELD_SUSPECT, Kind.MOST_CONTROL, Kind.RELEASED, Kind.STRAINED)

    def advice(kind: Kind, next_step: str) -> tuple[str, str, str]:
        return (*usual[kind][:2], next_step)

    return usual | {
        **{kind: advice(kind, f"{usual[kind][2]} {or_else}") for kind in control},
        Kind.RIVALS: advice(
            Kind.RIVALS,
            tr(
                "Look them up in the field notes, or observe again. Then switch off the wrong one, "
                "or name the right ones in KEEP_OBSERVATIONS or KEEP_BASELINES."
            ),
        ),
        Kind.CONTRADICTION: (
            tr("Baselines and observations disagree"),
            tr("These disagree with the rest, but the network cannot do without them: {suspects}."),
            tr("Check their antenna heights, instrument heights and marks, or observe again."),
        ),
        Kind.SEVERAL_REMOVED: (
            tr("Most observations of a kind were removed here"),
            tr("Most observations of a kind at {stations} were removed: {suspects}."),
            tr(
                "They may be right and the rest wrong. Check the mark, and the heights of the "
                "antenna and the instrument there."
            ),
        ),
        Kind.KEPT_OUTLIERS: advice(
            Kind.KEPT_OUTLIERS,
            tr("Take them out of KEEP_OBSERVATIONS or KEEP_BASELINES, or observe them again."),
        ),
        Kind.OUTLIERS: (
            usual[Kind.OUTLIERS][0],
            tr("Observations flagged as outliers: {rows}. Worst first: {suspects}."),
            tr("Check the worst, or use “Run the whole procedure”, which also tests the control."),
        ),
        Kind.NOISY: (
            usual[Kind.NOISY][0],
            tr(
                "The chi-square test failed: variance factor {factor:.3f}, above {high:.3f}, with "
                "{dof} degrees of freedom. The worst are {suspects}."
            ),
            usual[Kind.NOISY][2],
        ),
        Kind.QUIET: advice(
            Kind.QUIET,
            tr("The sigmas are too large. Correct them, or let the whole procedure estimate them."),
        ),
        Kind.UNCHECKED: (
            tr("Not checked by another observation"),
            tr("Stations that one wrong observation would move unseen: {count} ({stations})."),
            tr("Observe them again from another station, or close their lines into loops."),
        ),
        Kind.ROUGH_KIND: (
            tr("Much rougher than stated"),
            tr("The {name} scatter {factor:.1f} times as much as stated. The worst: {suspects}."),
            tr(
                "The accuracies allow for that. Check their sigmas or the instrument settings, "
                "their units, and the heights of instruments and targets."
            ),
        ),
        Kind.LEVEL_LOOPS: (
            tr("Levelling loops over their limit"),
            tr(
                "{failed} of {total} levelling loops and repeated lines miss by more than their "
                "sigmas allow. Most involved: {suspects}."
            ),
            tr("Level these again, or correct their sigmas or LEVEL_SIGMA."),
        ),
        Kind.NO_GEOID: (
            tr("Heights mixed without a geoid model"),
            tr(
                "Levelling and zenith angles follow the geoid, whose slope here was not given. "
                "Over these {extent:.1f} km, a slope of 5 cm a kilometre would put heights "
                "{size:.0f} mm out, and the accuracies do not include that."
            ),
            tr("Give a GEOID grid, or a column geoid_h for every station."),
        ),
        Kind.SEA_LEVEL_SCALE: (
            tr("Distances reduced to sea level"),
            tr(
                "Without a geoid, distances were reduced to sea level and not to the ellipsoid. A "
                "geoid height of 50 m makes that {ppm:.0f} ppm, or {size:.0f} mm on the longest."
            ),
            tr("Give a GEOID grid or GEOID_HEIGHT."),
        ),
        Kind.NO_HEIGHTS: (
            tr("Distances reduced from a height of zero"),
            tr(
                "No height is known at or near these stations, so their distances were taken as "
                "measured on the ellipsoid: {stations}. Each 64 m of height makes 10 ppm."
            ),
            tr("Give at least one of them a rough height."),
        ),
    }
