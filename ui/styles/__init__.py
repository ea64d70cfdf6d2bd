"""How output layers look: symbols, labels, aliases and map tips."""

from .attaching import as_qml, style_on_loading

__all__ = ["as_qml", "style_on_loading"]
