"""The whole procedure: what it decided by itself, and then the sections of each step."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.errors import name_list
from ....core.language import tr
from ....core.procedure.control import ControlCheck
from ....core.procedure.estimation import Estimate
from ....core.procedure.outliers import Outliers
from ....core.procedure.sequence import Procedure
from ..numerals import decimal
from ..page import Page
from ..tables import LONG, SHORT, words
from .adjustment import add_final, add_minimal
from .closures import add_closures
from .control import add_control
from .differences import add_differences
from .error_model import add_estimate, was_fitted
from .network import add_network
from .outliers import add_outliers

Decisions = Iterator[tuple[str, str, str]]  # what was decided, the evidence, how to overrule it


def add_procedure(page: Page, procedure: Procedure) -> None:
    add_network(page, procedure.closures.network)
    _add_decisions(page, procedure)
    add_closures(page, procedure.closures, raw=True)
    add_outliers(page, procedure.outliers)
    add_estimate(page, procedure.estimate)
    fitted = was_fitted(procedure.estimate)
    add_minimal(page, procedure.minimal, fitted)
    if len(procedure.overlaps):
        add_differences(page, procedure.overlaps)
    if procedure.control is not None:
        add_control(page, procedure.control)
    add_final(page, procedure.final, fitted)


def _add_decisions(page: Page, procedure: Procedure) -> None:
    page.section(tr("Automatic decisions"))
    rows = [*_on_baselines(procedure.outliers), *_on_model(procedure.estimate)]
    if procedure.control is not None:
        rows += _on_control(procedure.control)
    if not rows:
        page.paragraph(tr("The procedure kept every baseline, the control and the given model."))
    titles = tr("Decision"), tr("Evidence"), tr("To overrule it")
    page.table(
        tr("What the procedure decided. Each decision can be overruled in another run."),
        [words(title, (row[k] for row in rows[:LONG])) for k, title in enumerate(titles)],
        total=len(rows),
    )


def _on_baselines(outliers: Outliers) -> Decisions:
    ids = outliers.network.baselines.ids
    kinds = [
        (
            outliers.removed,
            tr("Baselines removed: {count} ({ids})."),
            tr(
                "Each failed the outlier test. The section Outliers gives its test value, misfit "
                "and reason."
            ),
            tr("List the ids of those to keep in KEEP_BASELINES."),
        ),
        (
            outliers.restored,
            tr("Baselines restored: {count} ({ids})."),
            tr(
                "Each failed at first, and passes under the error model. The section Outliers "
                "gives its test value."
            ),
            tr("Set enabled to 0 for those to leave out."),
        ),
    ]
    for decisions, text, evidence, remedy in kinds:
        if decisions:
            named = name_list(ids[[decision.row for decision in decisions]], SHORT)
            decided = text.format(count=len(decisions), ids=named)
            yield decided, evidence, remedy


def _on_model(estimate: Estimate) -> Decisions:
    if was_fitted(estimate):
        text = tr("Estimated from the residuals, with {dof} degrees of freedom.")
        evidence = [text.format(dof=estimate.adjustment.dof), *estimate.notices]
    elif estimate.notices:  # the default stood in for an estimate
        evidence = estimate.notices
    else:
        return
    if estimate.model is not None:
        decided = tr("Error model: {model}.").format(model=estimate.model.describe())
    elif estimate.groups:
        decided = tr("The stated sigmas were scaled, group by group.")
    else:
        decided = tr("The stated sigmas were kept.")
    yield decided, " ".join(evidence), tr("Give the model in A_H, B_H, A_V and B_V.")


def _on_control(check: ControlCheck) -> Decisions:
    evidence = tr(
        "The other control puts it {east} m east, {north} m north and {up} m up from its published "
        "position. Its test value {statistic:.2f} exceeds {critical:.2f}."
    )
    remedy = tr(
        "List {name} in KEEP_CONTROL, or allow the control a larger uncertainty with "
        "CONTROL_SIGMA_H and CONTROL_SIGMA_V."
    )
    for k in np.flatnonzero(check.released):
        name = check.differences.ids[k]
        east, north, up = (decimal(x, 3, signed=True) for x in check.misfit[k])
        test = {"statistic": check.statistic[k], "critical": check.critical[k]}
        yield (
            tr("Control station {name} was released.").format(name=name),
            evidence.format(east=east, north=north, up=up, **test),
            remedy.format(name=name),
        )
