"""How a layer's figures are read: aliases, the attribute table, Identify, the form and map tips."""

from __future__ import annotations

from html import escape
from unicodedata import east_asian_width

from qgis.core import (
    QgsAttributeEditorField,
    QgsEditFormConfig,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsProperty,
    QgsPropertyCollection,
    QgsVectorLayer,
)

from ...core.language import tr
from ...core.tables.vocabulary import OFF_MARK
from .. import compat
from ..layers.fields import REAL, Field, definitions
from .look import Look

_FRONT = "id from_id to_id enabled fixed outlier suspect moved tau_ratio reason"
_ELLIPSE = "semi_major semi_minor azimuth vertical"
_CLOSURE = "misclosure tolerance ppm length"
_MISFIT = "misfit_e misfit_n misfit_u"
# What a reader wants first, for the map tip, the form and the attribute table.
_RESULTS = {
    "stations": "reason fixed radius vertical confidence easting northing lat lon h elevation",
    "baselines": "reason from_id to_id ve vn vu tau_ratio redundancy ppm length group_id",
    "observations": "reason kind from_id to_id value residual sigma_used tau_ratio redundancy",
    "ellipses": f"{_ELLIPSE} confidence",
    "relative_ellipses": f"from_id to_id {_ELLIPSE} ppm confidence",
    "loops": f"stations {_CLOSURE} suspects",
    "repeats": f"first_id from_id to_id {_CLOSURE}",
    "differences": f"{_MISFIT} statistic critical group_id ref_group diff_e diff_n diff_u "
    "horizontal detect_h detect_v",
    "proposals": "rank from_id to_id length before after gain",
}
# Computed figures, which no later step reads. Rounding any other would change it on saving a form.
_SMALL = (
    f"{_MISFIT} semi_major semi_minor vertical radius local_h local_v shift_e shift_n shift_u "
    "vx vy vz ve vn vu mdb_e mdb_n mdb_u effect_e effect_n effect_u mis_x mis_y mis_z mis_e mis_n "
    "mis_u misclosure tolerance diff_e diff_n diff_u horizontal before after worst "
    "detect_h detect_v"
).split()
_COMPUTED = {
    **dict.fromkeys((*_SMALL, "residual", "sigma_used", "mdb", "effect"), 4),
    **dict.fromkeys(("tau_e", "tau_n", "tau_u", "tau", "tau_ratio", "test_3d", "redundancy"), 2),
    **dict.fromkeys(("ppm", "statistic", "critical"), 2),
    **dict.fromkeys(("test_h", "test_v", "critical_h", "critical_v"), 2),
    **dict.fromkeys(("azimuth", "gain"), 1),
}
_DECIMALS = {**_COMPUTED, "lat": 9, "lon": 9, "confidence": 1, "length": 1}


def describe(layer: QgsVectorLayer, look: Look) -> None:
    known, fields = definitions(), layer.fields()
    for name in look.columns:
        index, field = fields.indexOf(name), fields.field(name)
        if field.alias() != known[name].alias:  # each call wakes all that shows the layer
            layer.setFieldAlias(index, known[name].alias)
        if widget := _widget(name, field.isNumeric()):
            layer.setEditorWidgetSetup(index, widget)
    shown = [name for name in _RESULTS.get(look.style, "").split() if name in look.columns]
    first = [name for name in dict.fromkeys([*_FRONT.split(), *shown]) if name in look.columns]
    _arrange_table(layer, first, {name: known[name].alias for name in look.columns})
    _arrange_form(layer, first, [name for name in look.columns if name in _COMPUTED])
    if title := _title(look):
        layer.setDisplayExpression(title)

    heading = f"<b>[% {_as_text('id')} %]</b>" if "id" in look.columns else ""
    rows = "\n".join(_row(name, known[name]) for name in shown)
    font = 'style="font: 9pt sans-serif; white-space: nowrap"'
    layer.setMapTipTemplate(f"<div {font}>{heading}<table {font}>\n{rows}\n</table></div>")


def _widget(name: str, numeric: bool) -> QgsEditorWidgetSetup | None:
    if name == "enabled":
        return QgsEditorWidgetSetup("CheckBox", {"CheckedState": "1", "UncheckedState": "0"})
    if name == "reason":
        return QgsEditorWidgetSetup("TextEdit", {"IsMultiline": True})
    if name in _COMPUTED and numeric:
        limits = {"Min": -1e9, "Max": 1e9, "AllowNull": True}  # which set the box's width
        unit = {"Suffix": " m"} if name in _SMALL else {}
        return QgsEditorWidgetSetup("Range", {"Precision": _COMPUTED[name], **limits, **unit})
    choices = {
        "fixed": {
            "free": tr("Free"),
            "fixed": tr("Fixed"),
            "horizontal": tr("Fixed horizontally"),
            "vertical": tr("Fixed in height"),
            "weighted": tr("Weighted"),
            "datum": tr("Datum station"),
        },
        "off_mark": dict(zip(OFF_MARK, (tr("Neither"), tr("Start"), tr("End"), tr("Both")))),
    }
    choices["pub_as"] = {"": "", **choices["fixed"]}
    if name in choices:
        entries = [{label: word} for word, label in choices[name].items()]
        return QgsEditorWidgetSetup("ValueMap", {"map": entries})
    return None


def _arrange_table(layer: QgsVectorLayer, first: list[str], aliases: dict[str, str]) -> None:
    """What one edits or sorts by comes first, and each column is as wide as its heading."""
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    columns, places = table.columns(), {name: place for place, name in enumerate(first)}
    for column in columns:
        if column.name in aliases:
            letters = sum(2 if east_asian_width(x) == "W" else 1 for x in aliases[column.name])
            column.width = 400 if column.name == "reason" else max(100, 24 + 7 * letters)
    table.setColumns(sorted(columns, key=lambda each: places.get(each.name, len(places))))
    layer.setAttributeTableConfig(table)


def _arrange_form(layer: QgsVectorLayer, first: list[str], computed: list[str]) -> None:
    form, fields = layer.editFormConfig(), layer.fields()
    form.setLayout(QgsEditFormConfig.EditorLayout.TabLayout)
    form.clearTabs()
    rest = [name for name in fields.names() if name not in first]
    for title, names in ((tr("Main"), first), (tr("Other fields"), rest)):
        tab = compat.make_tab(title, form.invisibleRootContainer())
        for name in names:
            tab.addChildElement(QgsAttributeEditorField(name, fields.indexOf(name), tab))
        if names:
            form.addTab(tab)
    for name in computed:
        form.setReadOnly(fields.indexOf(name), True)
        if name in _SMALL and name in first:
            alias = layer.attributeAlias(fields.indexOf(name))
            form.setDataDefinedFieldProperties(name, _label_in_millimetres(name, alias))
    layer.setEditFormConfig(form)


def _label_in_millimetres(name: str, alias: str) -> QgsPropertyCollection:
    """A form can show a value only as it is stored, but its label can be an expression."""
    text, properties = QgsExpression.quotedString, QgsPropertyCollection()
    start = text(alias.replace(" (m)", "") + ": ")
    label = f"coalesce({start} || {_millimetres(name)} || ' mm', {text(alias)})"
    properties.setProperty(
        QgsEditFormConfig.DataDefinedProperty.Alias, QgsProperty.fromExpression(label)
    )
    return properties


def _title(look: Look) -> str:
    """The lines above Identify's list of fields, whose order and units a style cannot change."""
    axes = {"e": tr("east"), "n": tr("north"), "u": tr("up")}

    def local(prefix: str) -> dict[str, str]:
        return {prefix + letter: axis for letter, axis in axes.items()}

    figures = [
        (tr("Residual"), local("v")),
        (tr("Misfit"), local("misfit_")),
        (tr("Difference"), local("diff_")),
        (tr("Misclosure"), local("mis_")),
        (tr("Error"), {"radius": tr("horizontal"), "vertical": tr("vertical")}),
        (tr("Error"), {"semi_major": tr("major axis"), "vertical": tr("vertical")}),
    ]
    text, columns = QgsExpression.quotedString, set(look.columns)
    names = ['"id"'] * ("id" in columns)
    names += ['"from_id" || \' → \' || "to_id"'] * ("to_id" in columns)
    lines = [_joined(names, "  "), *["nullif(\"reason\", '')"] * ("reason" in columns)]
    for subject, parts in figures:
        if parts.keys() <= columns:
            values = [f"{text(f'{axis} ')} || {_millimetres(name)}" for name, axis in parts.items()]
            lines.append(f"{text(f'{subject} (mm): ')} || {_joined(values, ', ')}")
            break
    return _joined(lines, "\n") if names else ""


def _joined(parts: list[str], separator: str) -> str:
    """An expression for the parts that are not NULL; itself NULL if they all are."""
    present = f"array_filter(array({', '.join(parts)}), @element IS NOT NULL)"
    return f"nullif(array_to_string({present}, {QgsExpression.quotedString(separator)}), '')"


def _millimetres(name: str) -> str:
    return f'format_number(1000 * try(to_real("{name}")), 1)'


def _row(name: str, field: Field) -> str:
    """Nothing where the value is NULL."""
    alias, value = field.alias, _as_text(name)
    if name in _SMALL:
        alias, value = alias.replace("(m)", "(mm)"), _millimetres(name)
    elif field.kind == REAL:
        value = f'format_number(try(to_real("{name}")), {_DECIMALS.get(name, 4)})'
    elif name == "reason":
        value = f"replace(wordwrap({value}, 50), '\\n', '<br>')"
    start = QgsExpression.quotedString(f"<tr><td>{escape(alias)}&nbsp;</td><td>")
    return f"[% coalesce({start} || nullif({value}, '') || '</td></tr>', '') %]"


def _as_text(name: str) -> str:
    """The user's text must not be taken for HTML."""
    return f"replace(replace(to_string(\"{name}\"), '&', '&amp;'), '<', '&lt;')"
