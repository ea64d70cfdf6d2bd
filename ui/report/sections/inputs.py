"""What it takes to repeat the run, and what the run logged."""

from __future__ import annotations

from ....core.language import tr
from ..page import Page
from ..tables import words


def add_inputs(page: Page) -> None:
    run, shape = page.run, page.run.crs.ellipsoid
    page.section(tr("Inputs and settings"))
    titles = tr("Setting"), tr("Parameter"), tr("Value")
    page.table(
        tr("Parameters of this run."),
        [words(title, (row[k] for row in run.parameters)) for title, k in zip(titles, (1, 0, 2))],
    )
    # The code is that of the system in which results are drawn, so it may not be the CRS's own.
    flat = not run.crs.is_geocentric and run.crs.height_unit is None
    code = run.crs.map_authid
    axes = f"a = {shape.semi_major:.3f} m"
    rows = [
        (tr("CRS of the results"), f"{run.crs.name} ({code})" if code and flat else run.crs.name),
        *([(tr("CRS of the map layers"), code)] if code and not flat else []),
        (
            tr("Ellipsoid"),
            f"{axes}, 1/f = {1 / shape.flattening:.9f}" if shape.flattening else axes,
        ),
    ]
    page.facts(tr("Coordinate system and software."), [*rows, *run.versions])
    if run.command:
        page.command(tr("This command repeats the run:"), run.command)


def add_log(page: Page, said: set[str]) -> None:
    lines = [text for text in dict.fromkeys(page.run.warnings + page.run.notes) if text not in said]
    if lines:
        page.section(tr("Log"))
        page.bullets(lines)
