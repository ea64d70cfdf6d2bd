"""How well the procedure does on the simulated example over many seeds; exits 1 on a miss."""

import numpy as np
from support.rates import example_trial
from validate import run_script

TARGETS = {
    "found": ("share of the blunders removed", 0.98, 1),
    "lost": ("good baselines lost per network", 0, 0.5),
    "horizontal": ("estimated / true horizontal sigma at the median length", 0.97, 1.03),
    "vertical": ("estimated / true vertical sigma at the median length", 0.97, 1.03),
    "displaced": ("networks with the displaced station found", 0.95, 1),
    "accused": ("networks with sound control called suspect", 0, 0.05),
}


def main(count=100):
    seeds = range(101, 101 + count)
    trials, missed = [example_trial(seed) for seed in seeds], False
    print(f"Procedure on the simulated example, seeds {seeds[0]} to {seeds[-1]}:")
    for key, (name, low, high) in TARGETS.items():
        mean = np.mean([trial[key] for trial in trials])
        met = low <= mean <= high
        missed |= not met
        print(f"  {name:56}{mean:8.4f}   target {low} to {high}{'' if met else '   MISSED'}")
    return int(missed)


if __name__ == "__main__":
    run_script(main)
