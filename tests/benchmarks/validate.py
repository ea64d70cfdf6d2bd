"""Do the statistics mean what they say? Prints simulated rates, and exits 1 if one misses."""

import sys

from support import rates

SMALL, LARGE = 7, 300  # stations


def show(title, columns):
    """One row for each rate and one column for each case; gives the number of misses."""
    print(f"\n{title}\n{'':34}{'stated':>7}{'limits':>13}" + "".join(f"{c:>12}" for c in columns))
    found = [{rate.name: rate for rate in column} for column in columns.values()]
    rows = {name: rate for column in found for name, rate in column.items()}
    for name, rate in rows.items():
        low, high = (100 * limit for limit in rate.limits)
        cells = (
            f"{100 * c[name].observed:.1f}{' ' if c[name].met else '!'}" if name in c else ""
            for c in found
        )
        limits = f"{low:.1f}–{high:.1f}"
        print(f"{name:34}{100 * rate.stated:7.0f}{limits:>13}" + "".join(f"{c:>12}" for c in cells))
    sys.stdout.flush()
    return sum(not rate.met for column in found for rate in column.values())


def main():
    print(f"Percentages. A sound rate falls outside its limits once in {1 / rates.CHANCE:.0f}.")
    missed = 0
    for stations, trials in ((SMALL, 1000), (LARGE, 250)):
        columns = {datum: rates.adjustment_rates(stations, datum, trials) for datum in rates.DATUMS}
        missed += show(f"{stations} stations, {trials} surveys for each datum", columns)
    for run, sizes, trials in (
        (rates.alarm_rates, (SMALL, 100), 300),
        (rates.procedure_rates, (SMALL, 60), 300),
    ):
        columns = {f"{stations} stations": run(stations, trials) for stations in sizes}
        missed += show(f"Sound networks, {trials} surveys of each size", columns)
    print(f"\nRates outside their limits (marked !): {missed}")
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
