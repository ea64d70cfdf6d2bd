"""Run ``adjustnetwork`` fifty times as the toolbox does; print what each run left behind."""

import gc
import json
import os
import sys
import threading

from support.inprocess import start


def run_as_task(parameters):
    from qgis.core import QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingFeedback
    from qgis.PyQt.QtCore import QEventLoop

    context, feedback, loop, answers = (
        QgsProcessingContext(),
        QgsProcessingFeedback(),
        QEventLoop(),
        [],
    )
    registered = start().application.processingRegistry().algorithmById("gnssadjust:adjustnetwork")
    task = QgsProcessingAlgRunnerTask(registered, parameters, context, feedback)
    task.executed.connect(
        lambda succeeded, results: (answers.append((succeeded, results)), loop.quit())
    )
    start().application.taskManager().addTask(task)
    loop.exec()
    succeeded, results = answers[0]
    assert succeeded, feedback.textLog()
    return results["VTPV"]


def main(stations, baselines):
    start()
    outputs = [
        f"OUTPUT_{name}" for name in ("STATIONS", "BASELINES", "ELLIPSES", "RELATIVE_ELLIPSES")
    ]
    parameters = {"STATIONS": stations, "BASELINES": baselines, "CRS": "EPSG:5186"}
    parameters |= dict.fromkeys(outputs, "TEMPORARY_OUTPUT")
    runs = []
    for _ in range(50):
        vtpv = run_as_task(parameters)
        gc.collect()
        objects = gc.get_objects()
        alive = sum(type(each).__name__ in ("Adjustment", "Content") for each in objects)
        runs.append(
            {
                "VTPV": vtpv,
                "objects": len(objects),
                "results alive": alive,
                "threads": threading.active_count(),
            }
        )
        del objects
    print(json.dumps(runs), flush=True)
    os._exit(0)  # a QGIS without its desktop cannot be relied on to shut down cleanly


if __name__ == "__main__":
    main(*sys.argv[1:])
