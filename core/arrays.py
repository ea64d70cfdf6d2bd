"""Array types, and arithmetic on stacks of 3-vectors and 3×3 matrices."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating]
Ints = NDArray[np.signedinteger]
Flags = NDArray[np.bool_]
Texts = NDArray[np.object_]  # of str

UPPER = ((0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2))  # xx, xy, xz, yy, yz, zz


def texts(values: Iterable[object]) -> Texts:
    """An object array of strings; numpy's fixed-width strings would cut later assignments."""
    return np.array(list(map(str, values)), dtype=object)


def padded(values: Floats, count: int) -> Floats:
    """With rows of NaN, up to ``count`` in all."""
    return np.concatenate([values, np.full((count - len(values), *values.shape[1:]), np.nan)])


def transposed(matrices: Floats) -> Floats:
    return np.swapaxes(matrices, -1, -2)


def diagonal(matrices: Floats) -> Floats:
    return np.einsum("...ii->...i", matrices)


def trace(matrices: Floats) -> Floats:
    return np.einsum("...ii->...", matrices)


def by_element(stack: Floats) -> Floats:
    """The same stack, stored so that each element runs through all its members.

    numpy then loops over thousands at a time instead of three, which is ten times faster.
    """
    stack = np.asarray(stack)
    return stack if stack.strides[0] == stack.itemsize else np.asfortranarray(stack)


def product(left: Floats, right: Floats) -> Floats:
    """``left @ right``, by the faster way for long stacks of 3×3 matrices."""
    if np.shape(left)[1:] == np.shape(right)[1:] == (3, 3) and len(left) == len(right):
        return np.einsum("mij,mjk->mik", by_element(left), by_element(right))
    return left @ right


def times(matrices: Floats, vectors: Floats) -> Floats:
    """Each matrix times its vector."""
    return np.einsum("...ij,...j->...i", matrices, vectors)


def propagate(jacobians: Floats, covariances: Floats) -> Floats:
    """J C Jᵀ for each pair."""
    return product(product(jacobians, covariances), transposed(jacobians))


def variances_along(axes: Floats, covariances: Floats) -> Floats:
    """The diagonal of R C Rᵀ: the variance along each row of ``axes``."""
    return np.einsum("...ij,...ij->...i", product(axes, covariances), axes)


def diagonal_matrices(entries: Floats | Flags) -> Floats:
    return np.asarray(entries, dtype=float)[..., None] * np.eye(3)


def symmetric(upper: Floats) -> Floats:
    """Matrices from rows of xx, xy, xz, yy, yz, zz."""
    return np.asarray(upper, dtype=float)[..., [[0, 1, 2], [1, 3, 4], [2, 4, 5]]]


def upper(matrices: Floats) -> Floats:
    """Rows of xx, xy, xz, yy, yz, zz."""
    rows, columns = zip(*UPPER)
    return matrices[..., rows, columns]


def whitening(covariances: Floats) -> Floats:
    """W with W C Wᵀ = I, the inverse Cholesky factor; NaN where C is not positive definite.

    Written out because LAPACK's overhead per 3×3 matrix is ten times the arithmetic, and because
    it would stop at the first bad matrix where we want to name them all.
    """
    xx, xy, xz, yy, yz, zz = (covariances[..., i, j] for i, j in UPPER)

    def inverse_root(pivot: Floats, variance: Floats) -> Floats:
        # A pivot within rounding of zero means a correlation of one.
        return 1 / np.sqrt(np.where((pivot > 1e-14 * variance) & (variance > 0), pivot, np.nan))

    with np.errstate(all="ignore"):
        a = inverse_root(xx, xx)
        l21, l31 = xy * a, xz * a
        b = inverse_root(yy - l21**2, yy)
        l32 = (yz - l21 * l31) * b
        c = inverse_root(zz - l31**2 - l32**2, zz)
        result = np.zeros(np.shape(covariances), order="F")
        result[..., 0, 0], result[..., 1, 1], result[..., 2, 2] = a, b, c
        result[..., 1, 0] = -l21 * a * b
        result[..., 2, 1] = -l32 * b * c
        result[..., 2, 0] = (l21 * l32 * b - l31) * a * c
    return result


def positive_definite(covariances: Floats) -> Flags:
    return np.isfinite(whitening(covariances)[..., 2, 0])
