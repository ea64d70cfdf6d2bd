"""An adjustment: its size, its tests and its datum; then all that follows from it."""

from __future__ import annotations

import numpy as np

from ....core.adjustment import Adjustment, Datum
from ....core.errors import name_list
from ....core.language import tr
from ....core.network import Role
from ..numerals import decimal, percent
from ..page import Page
from ..tables import components, numbers, words, worst_rows
from ..terms import no_independent_check, outcome, roles, variance_kind
from .accuracy import add_accuracy, add_relative_statistics
from .coordinates import add_coordinates
from .network import add_network
from .reliability import add_reliability
from .residuals import add_histogram, add_residuals, add_switched_off


def add_adjustment(page: Page, result: Adjustment) -> None:
    add_network(page, result.network)
    page.section(tr("Adjustment"))
    _add_summary(page, result, False)
    add_switched_off(page, result)
    _add_findings(page, result)


def add_final(page: Page, result: Adjustment, fitted: bool) -> None:
    """``fitted`` says that the weights were estimated from these same baselines."""
    page.section(tr("Final adjustment"))
    _add_summary(page, result, fitted)
    _add_findings(page, result)


def add_minimal(page: Page, result: Adjustment, fitted: bool) -> None:
    page.section(tr("Minimally constrained adjustment"))
    page.paragraph(tr("No more is held than places the network, so only the baselines are tested."))
    _add_summary(page, result, fitted)
    add_histogram(page, result)
    add_relative_statistics(page, result)


def size_facts(result: Adjustment) -> list[tuple[str, str]]:
    """What follows from the layout alone, and so holds for a plan too."""
    ids, baselines = result.network.stations.ids, result.network.baselines
    datum = {
        Datum.CONSTRAINED: tr("constrained"),
        Datum.MINIMAL: tr("minimally constrained"),
        Datum.FREE: tr("free network (inner constraints)"),
    }[result.settings.datum]
    kinds = {
        Role.FIXED: tr("Held fixed"),
        Role.HORIZONTAL: tr("Held horizontally"),
        Role.VERTICAL: tr("Held vertically"),
        Role.WEIGHTED: tr("Weighted control"),
        Role.DATUM: tr("Datum stations"),
    }
    held = [(title, ids[result.role == role]) for role, title in kinds.items()]
    positions = (baselines.enabled & baselines.is_position).sum()
    return [
        (tr("Datum"), datum),
        *((f"{title} ({len(names)})", name_list(names)) for title, names in held if len(names)),
        (tr("Stations"), str(result.observed.sum())),
        (tr("Baselines in use"), str(baselines.enabled.sum() - positions)),
        *([(tr("Observed positions"), str(positions))] if positions else []),
        (tr("Observed components"), str(result.solution.unknowns + result.dof)),
        (tr("Unknowns"), str(result.solution.unknowns)),
        (tr("Degrees of freedom"), str(result.dof)),
    ]


def add_rotation_scale(page: Page, result: Adjustment, planned: bool = False) -> None:
    figures = result.rotation_scale
    if figures is None:
        return
    axes = ["X", "Y", "Z", tr("East"), tr("North"), tr("Up")]
    names = [tr("Rotation about the axis {axis} (arcseconds)").format(axis=axis) for axis in axes]
    name = words(tr("Quantity"), [*names, tr("Scale (ppm)")])
    error = numbers(tr("Standard error"), figures.sigma, 4)
    value = numbers(tr("Value"), figures.value, 4, signed=True)
    level = percent(result.settings.confidence)
    significant = words(
        tr("Significant at {confidence} %").format(confidence=level),
        (tr("yes") if x else tr("no") for x in figures.significant),
    )
    note = tr(
        "East, north and up give the same rotation again, at the centre of the network. Rotations "
        "are anticlockwise, seen from the tip of the axis. A positive scale means that the "
        "baselines are longer than the control implies."
    )
    caption = tr("Rotation and scale of the baselines against the control. Errors are {variance}.")
    page.table(
        caption.format(variance=variance_kind(result)),
        [name, error] if planned else [name, value, error, significant],
        note=note,
    )


def _add_summary(page: Page, result: Adjustment, fitted: bool) -> None:
    rows, confidence = size_facts(result), percent(result.settings.confidence)
    test = tr("Chi-square test, two-sided, at {confidence} %").format(confidence=confidence)
    if result.dof:
        low, high = result.chi2_limits
        rows += [
            (tr("Weighted sum of squares, vᵀPv"), decimal(result.vtpv, 3)),
            (tr("Variance factor, a posteriori"), decimal(result.variance_factor, 3)),
            (tr("Range that the test accepts"), f"{low:.3f} – {high:.3f}"),
        ]
    rows.append((test, outcome(result.chi2_passed)))
    if np.isfinite(result.tau_critical):
        rows.append((tr("Critical value of τ"), decimal(result.tau_critical, 3)))
        rows.append((tr("Baselines flagged as outliers"), str(result.outlier.sum())))
    rows.append((tr("Errors are stated"), variance_kind(result)))
    page.facts(tr("Summary of the adjustment."), rows)
    if fitted:
        page.paragraph(no_independent_check())


def _add_findings(page: Page, result: Adjustment) -> None:
    add_rotation_scale(page, result)
    _add_control_shifts(page, result)
    add_histogram(page, result)
    add_residuals(page, result)
    add_accuracy(page, result)
    add_reliability(page, result)
    add_coordinates(page, result)


def _add_control_shifts(page: Page, result: Adjustment) -> None:
    movable = (result.role != Role.FREE) & (result.role != Role.FIXED)
    if not movable.any():
        return
    failed = np.isin(np.arange(len(movable)), result.misfitting_control)
    size = np.linalg.norm(np.nan_to_num(result.shift), axis=1)
    rows = worst_rows(size, movable, failed)
    columns = [
        words(tr("Station"), result.network.stations.ids[rows]),
        roles(tr("Held"), result.role[rows]),
        *components(tr("Adjusted minus given"), 1e3 * result.shift[rows], 1, "mm"),
    ]
    if failed.any():
        columns.append(words(tr("Tau test"), (outcome(False) if x else "" for x in failed[rows])))
    caption = tr("Shifts of the control that was not wholly fixed, largest first.")
    page.table(caption, columns, marked=failed[rows], total=movable.sum())
