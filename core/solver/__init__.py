"""Sparse Cholesky factorisation and selected inversion of a matrix of 3×3 blocks.

``ordering`` groups the nodes into fronts along the elimination ``tree``, ``fronts`` works out where
every block goes, and ``cholesky`` does the arithmetic. Nothing here knows about surveying.
"""
