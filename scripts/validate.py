"""Do the statistics mean what they say? Prints simulated rates, and exits 1 if one misses.

An argument multiplies the number of surveys.
"""

import sys

from support import rates

from gnssadjust.core.solver.machine import one_blas_thread

SMALL, LARGE = 7, 300  # stations


def show(title, columns):
    """One row for each rate and one column for each case; gives the number of misses."""
    print(f"\n{title}\n{'':34}{'stated':>7}{'limits':>13}" + "".join(f"{c:>13}" for c in columns))
    found = [{rate.name: rate for rate in column} for column in columns.values()]
    rows = {name: rate for column in found for name, rate in column.items()}
    for name, rate in rows.items():
        low, high = (100 * limit for limit in rate.limits)
        cells = (
            f"{100 * c[name].observed:.1f}{' ' if c[name].met else '!'}" if name in c else ""
            for c in found
        )
        limits = f"{low:.1f}–{high:.1f}"
        print(f"{name:34}{100 * rate.stated:7.0f}{limits:>13}" + "".join(f"{c:>13}" for c in cells))
    sys.stdout.flush()
    return sum(not rate.met for column in found for rate in column.values())


def conclude(missed):
    print(f"\nRates outside their limits (marked !): {missed}")
    return int(missed > 0)


def run_script(main):
    """Call it with the command line's numbers, and exit with what it returns."""
    with one_blas_thread():
        sys.exit(main(*map(int, sys.argv[1:])))


def main(times=1):
    print(f"Percentages. A sound rate falls outside its limits once in {1 / rates.CHANCE:.0f}.")
    missed = 0
    for stations, trials in ((SMALL, 500 * times), (LARGE, 125 * times)):
        columns = {datum: rates.adjustment_rates(stations, datum, trials) for datum in rates.DATUMS}
        missed += show(f"{stations} stations, {trials} surveys for each datum", columns)
    trials = 150 * times
    for run, large in ((rates.alarm_rates, 100), (rates.procedure_rates, 60)):
        columns = {f"{stations} stations": run(stations, trials) for stations in (SMALL, large)}
        missed += show(f"Sound networks, {trials} surveys of each size", columns)
    return conclude(missed)


if __name__ == "__main__":
    run_script(main)
