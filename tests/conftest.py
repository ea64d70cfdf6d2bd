import support  # noqa: F401  (loads the checkout as the package gnssadjust)
