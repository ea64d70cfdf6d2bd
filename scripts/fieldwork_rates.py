"""Do accuracies and verdicts hold on simulated fieldwork? Exits 1 on a miss.

It runs the project's own simulator and, where ``../shared`` is present, an independent one. An
argument gives the number of surveys of each kind.
"""

import runpy
import tempfile
from pathlib import Path

import numpy as np
from support import SHARED, fieldwork, published
from support.simulated import Listener
from validate import run_script

from gnssadjust import core

HELD, PASSING, MISLED = (0.90, 0.98), 0.85, 0.03
OTHER = SHARED / "surveys" / "surveys.py"
OTHER_SOUND = (
    "independent trivial trivial_six shared_setups duplicates floats long_and_short "
    "static_and_rtk decades rtk_spurs tiny control_fixed_with_sigmas"
)
OTHER_FAULTY = (
    "wrong_mark misnamed height_twice height_thrice height_once one_session rtk_back_to_back "
    "rtk_wrong_base tiny_blunder"
)


def from_files(make, seeds):
    """The other simulator's surveys, read as a user's files are."""
    for seed in seeds:
        with tempfile.TemporaryDirectory() as name:
            make(seed).write(folder := Path(name))
            survey = core.read_files(
                [folder / "stations.csv", folder / "baselines.csv"], Listener()
            )
            network = core.build_network(survey, monitor=Listener()).network
            truth = {row["id"]: row for row in published.rows(folder / "truth.csv")}
        yield network, published.numbers([truth[id_] for id_ in network.stations.ids], "x y z")


def show(title, kinds, surveys, count, sound):
    print(f"\n{title:40}{'horizontal':>11}{'vertical':>11}{'passed':>11}{'misled':>11}")
    missed = 0
    for name, make in kinds.items():
        # Small surveys have few stations to count.
        seeds = range(100, 100 + count * (4 if "tiny" in name or "to eight" in name else 1))
        flat, up, passed, misled = found = fieldwork.rates(surveys(make, seeds))
        held = HELD[0] <= min(flat, up) and max(flat, up) <= HELD[1]
        met = held and passed >= PASSING if sound else misled <= MISLED
        cells = "".join(f"{x:11.1f}" for x in 100 * np.array(found))
        print(f"{name:40}{cells}{'' if met else '   MISSED'}", flush=True)
        missed += not met
    return missed


def main(count=60):
    print(f"Percentages, over {count} surveys of each kind. Misled: passed, with a checked station")
    print("more than three times its stated error from the truth.")
    missed = show("Sound", fieldwork.SOUND, fieldwork.own, count, True)
    missed += show("Faulty", fieldwork.FAULTY, fieldwork.own, count, False)
    if not OTHER.exists():
        print("\nThe independent simulator was left out: ../shared/surveys is absent.")
        return int(missed > 0)
    scenarios = runpy.run_path(str(OTHER))["SCENARIOS"]
    for title, names in (("Sound", OTHER_SOUND), ("Faulty", OTHER_FAULTY)):
        kinds = {name: scenarios[name] for name in names.split()}
        missed += show(
            f"{title}, independent simulator", kinds, from_files, count, title == "Sound"
        )
    radial = from_files(scenarios["radial_once"], range(count))
    untested = sum(fieldwork.outcome(*survey).verdict.passed is None for survey in radial)
    print(f"\nradial_once: {untested} of {count} untested")
    return int(missed > 0 or untested < count)


if __name__ == "__main__":
    run_script(main)
