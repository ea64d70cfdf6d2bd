"""How output layers look: symbols, labels, aliases and map tips."""

from .attaching import as_qml, restylers, style_on_loading
