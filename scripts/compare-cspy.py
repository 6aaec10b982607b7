#!/usr/bin/env python3
"""Time Colonnade's path library against cspy on OR-Library rcsp files, side by side.

Each time is the median of several solves of a problem that is already read and built, and the two
solvers take turns file by file. Colonnade is warmed up first. cspy runs forward and from both ends,
and its time is the faster of the runs that agree with Colonnade.

Run it after `mvn package`, with a Python that has the peer: pip install cspy==1.0.3
Exit codes: 0 the answers agree, 1 a run crashed, 2 bad usage, 5 they differ.
"""

from __future__ import annotations

import argparse
import math
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

SCRIPTS = Path(__file__).resolve().parent

try:
    import cspy
    import networkx
    import numpy
except ImportError as missing:
    print(f"compare-cspy: {missing}; run: pip install cspy==1.0.3", file=sys.stderr)
    sys.exit(2)


def peer_graph(file: Path) -> tuple[Any, list[float]]:
    """The graph and upper limits for cspy, whose first resource must grow on every arc."""
    numbers = [float(word) for word in file.read_text().split()]
    vertices, arcs, resources = map(int, numbers[:3])
    first_arc = 3 + (2 + vertices) * resources
    if any(numbers[3 : 3 + resources]) or any(numbers[3 + 2 * resources : first_arc]):
        raise ValueError("lower limits and uses at vertices are not compared")
    upper = numbers[3 + resources : 3 + 2 * resources]
    rows = numpy.array(numbers[first_arc:]).reshape(arcs, 3 + resources)
    counted = not rows[:, 3].all()
    names = {1: "Source", vertices: "Sink"}
    graph = networkx.DiGraph(n_res=resources + counted)
    for row in rows:
        tail, head = (names.get(int(v), int(v)) for v in row[:2])
        if graph.has_edge(tail, head):
            raise ValueError("cspy takes no parallel arcs")
        if tail != "Sink" and head != "Source":
            uses = numpy.array([1.0] * counted + list(row[3:]))
            graph.add_edge(tail, head, weight=float(row[2]), res_cost=uses)
    return graph, [float(vertices)] * counted + upper


def run_peer(file: Path, repeats: int, limit: float) -> list[tuple[float, float]]:
    """The cost and the seconds in each direction; the cost is infinite for no path."""
    graph, upper = peer_graph(file)
    runs = []
    for direction in ("forward", "both"):
        seconds: list[float] = []
        while len(seconds) < repeats and sum(seconds) < limit:
            search = cspy.BiDirectional(
                graph, upper, [0.0] * len(upper), direction=direction, time_limit=limit
            )
            start = time.perf_counter()
            search.run()
            seconds.append(time.perf_counter() - start)
        whole = search.path and search.path[0] == "Source" and search.path[-1] == "Sink"
        runs.append((search.total_cost if whole else math.inf, statistics.median(seconds)))
    return runs


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, help="holds the rcsp*.txt files")
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--time-limit", type=float, default=10, help="seconds for cspy on a file")
    parser.add_argument("--class-path", default=str(SCRIPTS.parent / "cli/target/dist/lib/*"))
    options = parser.parse_args()
    files = sorted(options.folder.glob("rcsp*.txt"), key=lambda file: (len(file.name), file.name))
    if not files or options.repeats < 1 or not options.time_limit > 0:
        parser.error("give a folder with rcsp*.txt files, and positive repeats and seconds")

    timing = [str(SCRIPTS / "PathTiming.java"), str(options.repeats)]
    command = ["java", "-cp", options.class_path, *timing]
    ratios = []
    print(f"{'file':10}{'cost':>8}{'ours ms':>10}{'cspy ms':>10}{'cspy/ours':>11}")
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as jvm:
        assert jvm.stdin and jvm.stdout
        for file in files:
            print(file, file=jvm.stdin, flush=True)
            answer = jvm.stdout.readline().split()
            if not answer or answer[0] not in ("OPTIMAL", "INFEASIBLE"):
                print(f"compare-cspy: Colonnade did not solve {file}", file=sys.stderr)
                return 1
            cost, ours = float(answer[1]), float(answer[2])
            try:
                runs = run_peer(file, options.repeats, options.time_limit)
            except ValueError as fault:
                parser.error(f"{file}: {fault}")
            agreeing = [seconds for found, seconds in runs if math.isclose(found, cost)]
            row = f"{file.stem:10}{cost:8g}{1e3 * ours:10.3f}"
            if agreeing:
                ratios.append(min(agreeing) / ours)
                print(f"{row}{1e3 * min(agreeing):10.3f}{ratios[-1]:11.2f}", flush=True)
            else:
                print(f"{row}  cspy found {[found for found, _ in runs]}", flush=True)
    if ratios:
        mean = statistics.geometric_mean(ratios)
        print(f"cspy/ours on {len(ratios)} files: least {min(ratios):.2f}, geometric mean {mean:.2f}")
    return 0 if len(ratios) == len(files) else 5


if __name__ == "__main__":
    sys.exit(main())
