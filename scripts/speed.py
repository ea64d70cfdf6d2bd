"""Time and memory, as docs/speed.md gives them. Each case runs in a process of its own.

The yardstick is release 1.0.0, taken from the repository's history and run by turns.
"""

import importlib.util
import json
import logging
import os
import subprocess
import sys
import tempfile
import time
from collections import Counter
from functools import cached_property, partial
from itertools import takewhile
from pathlib import Path

import numpy as np
from support import ROOT, SHARED, desktop, files, mixed, published, resurveys, simulated
from support.batch import Profile

from gnssadjust import core
from gnssadjust.core.adjustment import result, solution

RELEASE = "abf61bc"


def release_folder():
    folder = ROOT / "build" / "release-1.0.0"
    if not folder.exists():
        archive = subprocess.run(
            ["git", "archive", RELEASE], cwd=ROOT, stdout=subprocess.PIPE, check=True
        )
        folder.mkdir(parents=True)
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
    return folder


def as_released(network):
    """The release's core, and the same network in its classes."""
    spec = importlib.util.spec_from_file_location("released", release_folder() / "__init__.py")
    sys.modules["released"] = importlib.util.module_from_spec(spec)
    old, stations, rows = (
        importlib.import_module("released.core"),
        network.stations,
        network.baselines,
    )
    named = {"group": rows.group, "session": rows.session}
    return old, old.Network(
        old.Stations.of(stations.ids, stations.xyz, stations.role),
        old.Baselines.of(rows.start, rows.end, rows.vector, rows.covariance, **named),
        old.Correlations(**vars(network.correlations)),
    )


def reference_stations(count, hubs):
    """Every station is observed from its three nearest reference stations, which form triangles."""
    from scipy.spatial import KDTree

    rng = np.random.default_rng(0)
    plane = rng.uniform(-2.5e5, 2.5e5, (count, 2))
    nearest = KDTree(plane[:hubs]).query(plane[hubs:], 3)[1]
    spokes = np.column_stack([nearest.ravel(), np.repeat(np.arange(hubs, count), 3)])
    pairs = np.vstack([simulated.triangle_sides(plane[:hubs]), spokes])
    return simulated.observe(simulated.on_earth(plane, rng, (36, 127.5)), pairs, rng)


def meshed_reference_stations(count, hubs):
    """Triangles, with every station also tied to its nearest reference station."""
    from scipy.spatial import KDTree

    network = simulated.triangulated(count)
    xyz, baselines = network.stations.xyz, network.baselines
    spokes = np.column_stack([KDTree(xyz[:hubs]).query(xyz[hubs:])[1], np.arange(hubs, count)])
    pairs = np.vstack([np.column_stack([baselines.start, baselines.end]), spokes])
    return simulated.observe(xyz, pairs, np.random.default_rng(0))


def sessions(count):
    """Blocks of ten correlated vectors that lie together, as those of one session do."""
    network = simulated.triangulated(count)
    lat, lon, _ = network.stations.geodetic[network.baselines.start].T
    strip = np.floor((lat - lat.min()) / np.ptp(lat) * np.sqrt(count / 3))
    return simulated.correlated(
        network, 10, order=np.lexsort((np.where(strip % 2, lon, -lon), strip))
    )


def with_blunders(count):
    network, rng = simulated.triangulated(count, control=count // 100), np.random.default_rng(1)
    vector = network.baselines.vector.copy()
    rows = rng.choice(len(vector), len(vector) // 100, replace=False)
    direction = rng.normal(size=(len(rows), 3))
    vector[rows] += (
        direction / np.linalg.norm(direction, axis=1)[:, None] * rng.uniform(0.1, 1, (len(rows), 1))
    )
    return network.with_baselines(vector=vector)


def four_receivers(count):
    """Sessions on the squares of a grid, with all six baselines; 1 % of set-ups are wrong."""
    side, rng = round(count**0.5), np.random.default_rng(0)
    row, column = np.divmod(np.arange(side**2), side)
    plane = 3000.0 * (
        np.column_stack([row, column]) - side / 2 + rng.uniform(-0.3, 0.3, (side**2, 2))
    )
    corner = np.flatnonzero((row < side - 1) & (column < side - 1) & ((row + column) % 2 == 0))
    marks = corner[:, None] + [0, 1, side, side + 1]
    truth, (first, second) = simulated.on_earth(plane, rng, (36, 127.5)), np.triu_indices(4, 1)
    error = rng.normal(0, [0.002, 0.002, 0.005], (*marks.shape, 3))
    error[rng.random(marks.shape) < 0.01, 2] += 0.2
    error = np.einsum("sij,sijk->sik", error, core.GRS80.axes_at(truth[marks]))
    pairs = np.column_stack([marks[:, first].ravel(), marks[:, second].ravel()])
    network = simulated.observe(truth, pairs, rng, sigma=(0.001, 0.001, 0.002))
    vector = network.baselines.vector + (error[:, second] - error[:, first]).reshape(-1, 3)
    session = np.repeat([f"S{k}" for k in range(len(marks))], 6).astype(object)
    control = rng.choice(np.unique(marks), count // 100, replace=False)
    return simulated.with_control(network, fixed=control).with_baselines(
        vector=vector, session=session
    )


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def rounds():
    """Up to 21, but none starts after a minute."""
    start = time.perf_counter()
    return takewhile(lambda _: time.perf_counter() - start < 60, range(21))


def ratios(ours, theirs):
    """Round by round, because a machine's speed drifts: the median, and the extremes."""
    each = np.divide(ours, theirs)
    return {"ratio": np.median(each), "from": each.min(), "to": each.max()}


def all_statistics(network, monitor=core.Monitor(), package=core):
    adjustment = package.adjust(network, monitor=monitor)
    for name, member in vars(package.Adjustment).items():
        if isinstance(member, (property, cached_property)):
            getattr(adjustment, name)
    return adjustment


class Stages:
    """Times the steps of the adjustment by standing in for their names."""

    def __init__(self):
        self.seconds = Counter()
        for module, name, stage in (
            (solution, "analyse", "ordering"),
            (solution, "Cholesky", "factor"),
            (result, "Cofactors", "inverse"),
            (result, "check_baselines", "tests"),
        ):
            setattr(module, name, partial(self._timed, getattr(module, name), stage))

    def _timed(self, function, stage, *arguments):
        start = time.perf_counter()
        answer = function(*arguments)
        self.seconds[stage] += time.perf_counter() - start
        return answer


class Pauses(core.Monitor):
    """The longest time, from the start of a call to its end, in which a Cancel goes unnoticed."""

    def time(self, work):
        self.longest, self.last = 0.0, time.perf_counter()
        total = seconds(partial(work, monitor=self))
        self.tick()
        return total

    def tick(self, fraction=None):
        now = time.perf_counter()
        self.last, self.longest = now, max(self.longest, now - self.last)


def peak_gb():
    status = Path("/proc/self/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e9


def core_case(make, compare=False):
    """One adjustment with all its statistics."""
    network, stages, runs, rival, peak = make(), Stages(), [], [], None
    old, theirs = as_released(network) if compare else (None, None)
    for _ in rounds():
        stages.seconds.clear()
        pauses = Pauses()
        total = pauses.time(partial(all_statistics, network))
        rest = total - sum(stages.seconds.values())
        runs.append(
            {"seconds": total, **stages.seconds, "rest": rest, "longest pause": pauses.longest}
        )
        peak = peak or peak_gb()  # before the release has had any
        if compare:
            rival.append(seconds(partial(all_statistics, theirs, package=old)))
    figures = min(runs, key=lambda run: run["seconds"]) | {"peak GB": peak}
    return figures | (against([run["seconds"] for run in runs], rival) if compare else {})


def against(ours, theirs):
    return {"release": min(theirs)} | ratios(ours, theirs)


def procedure_case(make, compare=True):
    """The whole procedure in the core, with its verdict."""
    network, pauses, runs, longest = make(), Pauses(), [], 0.0
    old, theirs = as_released(network)

    def whole(monitor):
        core.judge(core.run_procedure(network, monitor=monitor))

    for _ in rounds():
        runs.append([seconds(partial(all_statistics, network)), pauses.time(whole)])
        longest = max(longest, pauses.longest)
        runs[-1].append(seconds(partial(old.run_procedure, theirs)) if compare else np.nan)
    single, ours, rival = np.transpose(runs)
    figures = {
        "seconds": ours.min(),
        "adjustments": np.median(ours / single),
        "longest pause": longest,
    }
    return figures | (against(ours, rival) if compare else {})


def epochs_case(count, optimism=1.0):
    """Twenty stations move by 5 to 20 cm. Optimistic sigmas call for the automatic model."""
    earlier, rng = simulated.triangulated(count), np.random.default_rng(1)
    rows, direction = rng.choice(count, 20, replace=False), rng.normal(size=(20, 3))
    shift = np.zeros((count, 3))
    shift[rows] = direction / np.linalg.norm(direction, axis=1)[:, None]
    shift[rows] *= rng.uniform(0.05, 0.2, (20, 1))
    later = resurveys.shifted(simulated.observed_again(earlier, rng), shift)
    stated = earlier.baselines.covariance / optimism**2
    epochs = [each.with_baselines(covariance=stated, stated=stated) for each in (earlier, later)]

    def compare():
        if set(np.flatnonzero(core.compare_epochs(*epochs).moved)) != set(rows):
            raise RuntimeError("other stations were found than those that moved")

    both = partial(all_statistics, earlier), compare
    single, whole = np.transpose([[seconds(work) for work in both] for _ in rounds()])
    return {"seconds": whole.min(), "adjustments": np.median(whole / single)}


def mixed_case(count):
    """About ten observations a station and no starting values, against baselines; in CPU time."""

    def whole(network):
        start, adjustment = time.process_time(), all_statistics(network)
        for name in ("outlier", "bias_effect", "kinds"):
            getattr(adjustment.observations, name)
        return time.process_time() - start

    networks = mixed.town(count)[0], simulated.triangulated(count)
    ours, theirs = np.transpose([list(map(whole, networks)) for _ in rounds()])
    figures = {"observations": len(networks[0].observations), "seconds": ours.min()}
    return figures | {"baselines alone": theirs.min(), "peak GB": peak_gb()} | ratios(ours, theirs)


def batch_case(make):
    """The whole procedure through qgis_process: CSV files to three layers and the report."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        profiles = Profile(folder / "a"), Profile(folder / "b", release_folder())
        given = files.write_network(folder, make())
        outputs = {
            f"OUTPUT_{name}": folder / f"out_{name}.gpkg"
            for name in ("STATIONS", "BASELINES", "ELLIPSES")
        }
        outputs["OUTPUT_REPORT"] = folder / "report.html"

        def timed(profile):
            for path in outputs.values():
                path.unlink(missing_ok=True)
            start, quiet = time.perf_counter(), subprocess.DEVNULL
            command = profile.command("runprocedure", **given, **outputs)
            process = subprocess.Popen(command, env=profile.environment, stdout=quiet, stderr=quiet)
            _, status, usage = os.wait4(process.pid, 0)
            if status:
                raise RuntimeError("qgis_process failed")
            return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e9

        runs = [[timed(profile) for profile in profiles] for _ in rounds()]
    (ours, peak), (rival, theirs) = np.transpose(runs, (1, 2, 0))
    return {"seconds": ours.min(), "peak GB": peak.max(), "release GB": theirs.max()} | against(
        ours, rival
    )


def decision_case():
    """In the desktop: from a decision in the panel to the redrawn map, on the example."""

    def timed(steps, plugin):
        with tempfile.TemporaryDirectory() as folder:
            seen = desktop.walk(folder, steps, script="walk_panel.py", plugin=plugin)
        return np.median(seen[steps[-1]][1:])  # the first also loads the libraries

    sides = (
        (["example", "seconds_to_the_map"], ROOT),
        (["seconds_of_a_whole_run"], release_folder()),
    )
    ours, rival = np.transpose([[timed(*side) for side in sides] for _ in rounds()])
    return {"seconds": ours.min()} | against(ours, rival)


def example():
    return core.make_example().network


triangles, real = simulated.triangulated, partial(published.network, "sjtsk05-udrzba")
CASES = {
    "real-3173": partial(core_case, real, True),
    "triangles-10000": partial(core_case, partial(triangles, 10_000), True),
    "triangles-100000": partial(core_case, partial(triangles, 100_000), True),
    "20-references-100000": partial(core_case, partial(reference_stations, 100_000, 20)),
    "50-references-meshed-100000": partial(
        core_case, partial(meshed_reference_stations, 100_000, 50)
    ),
    "corridor-10000": partial(core_case, partial(triangles, 10_000, width=0.002)),
    "sessions-10000": partial(core_case, partial(sessions, 10_000)),
    "procedure-example": partial(procedure_case, example),
    "procedure-real-3173": partial(procedure_case, partial(real, "over")),
    "procedure-occupations-10000": partial(procedure_case, partial(four_receivers, 10_000), False),
    "procedure-10000": partial(procedure_case, partial(with_blunders, 10_000), False),
    "procedure-100000": partial(procedure_case, partial(with_blunders, 100_000), False),
    "mixed-10000": partial(mixed_case, 10_000),
    "epochs-10000": partial(epochs_case, 10_000),
    "epochs-reweighted-10000": partial(epochs_case, 10_000, 3.0),
    "batch-real-3173": partial(batch_case, partial(real, "over")),
    "batch-10000": partial(batch_case, partial(with_blunders, 10_000)),
    "batch-100000": partial(batch_case, partial(with_blunders, 100_000)),
    "decision-example": decision_case,
    "million": partial(core_case, partial(triangles, 1_000_000)),
}


def main(names):
    for name in names or [name for name in CASES if name != "million"]:
        if name not in CASES:
            sys.exit(f"There is no case {name}. The cases are: {' '.join(CASES)}")
        if "real" in name and not SHARED.exists():
            print(f"{name:28}skipped: ../shared is absent")
            continue
        answer = subprocess.run(
            [sys.executable, __file__, "--alone", name], stdout=subprocess.PIPE, check=True
        )
        figures = json.loads(answer.stdout)
        print(
            f"{name:28}" + ", ".join(f"{key} {value:.3g}" for key, value in figures.items()),
            flush=True,
        )


if __name__ == "__main__":
    if sys.argv[1:2] == ["--alone"]:
        logging.disable()
        print(json.dumps(CASES[sys.argv[2]]()))
    else:
        main(sys.argv[1:])
