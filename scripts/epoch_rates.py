"""Does the comparison of epochs mean what it says? Prints rates, and exits 1 if one misses.

An argument multiplies the number of surveys.
"""

from support import resurveys
from validate import run_script, show


def main(times=1):
    trials = 300 * times
    kinds = {"stated": resurveys.honest, "automatic": resurveys.in_sessions}
    columns = {name: resurveys.movement_rates(make, trials) for name, make in kinds.items()}
    title = f"Two epochs of {resurveys.STATIONS} stations, {trials} pairs for each kind of weights"
    blocks_missed = max(rates[-1].observed for rates in columns.values())
    return int(show(title, columns) > 0 or blocks_missed > 0.10)


if __name__ == "__main__":
    run_script(main)
