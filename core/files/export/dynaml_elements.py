"""The elements that DynaML's baselines and its other measurements have in common."""

from __future__ import annotations

from collections.abc import Iterator

from ...arrays import Floats, upper
from ..exchange.readers.dynaml import BLOCK, GROUP_MARK, SCALES, VARIANCES
from .clusters import elements, xml_text

UNSCALED = elements(SCALES, [1.0] * 4)


def ignore(enabled: bool) -> str:
    return "<Ignore/>" if enabled else "<Ignore>*</Ignore>"


def source(group: str) -> Iterator[str]:
    if group:
        yield f"    <Source>{GROUP_MARK}{xml_text(group)}</Source>"


def covariances(covariance: Floats, index: int, tag: str) -> Iterator[str]:
    """From a cluster's (k, 3, k, 3), one member's own, and then one ``tag`` for each later one."""
    blocks = covariance[index].transpose(1, 0, 2)
    yield elements(VARIANCES, upper(blocks[index]))
    for later in blocks[index + 1 :]:
        yield f"<{tag}>{elements(BLOCK, later.ravel())}</{tag}>"
