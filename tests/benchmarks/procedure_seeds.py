"""How well the procedure does on the simulated example, over many seeds."""

import logging
import sys

import numpy as np
import support  # noqa: F401

from gnssadjust.core.example import make_example
from gnssadjust.core.procedure.error_model import LengthModel
from gnssadjust.core.procedure.sequence import run_procedure


def trial(seed):
    """Blunders found, good baselines lost, sigma ratios, and the verdicts on the control."""
    example = make_example(seed)
    result = run_procedure(example.network)
    removed = {decision.row for decision in result.outliers.removed}
    median = np.median(example.network.baselines.length)
    ratio = result.estimate.model.sigma(median) / LengthModel().sigma(median)
    suspects = set(result.control.stations[result.control.suspect].tolist())
    return {
        "blunders removed": len(removed & set(example.blunders)) / len(example.blunders),
        "good baselines lost per network": len(removed - set(example.blunders)),
        "estimated / true horizontal sigma at the median length": ratio[0],
        "estimated / true vertical sigma at the median length": ratio[2],
        "networks with the displaced station found": example.displaced in suspects,
        "networks with sound control called suspect": bool(suspects - {example.displaced}),
    }


if __name__ == "__main__":
    logging.disable()
    seeds = range(101, 101 + (int(sys.argv[1]) if len(sys.argv) > 1 else 100))
    trials = [trial(seed) for seed in seeds]
    print(f"Procedure on the simulated example, seeds {seeds[0]} to {seeds[-1]}:")
    for name in trials[0]:
        print(f"  {name:58}{np.mean([t[name] for t in trials]):8.4f}")
