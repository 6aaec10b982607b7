#!/usr/bin/env python3
"""Time Colonnade against VRPSolverEasy 0.1.3 on Solomon files, side by side.

Each run is a process of its own, and the runs of one file follow one another, so that a change in
the machine's load meets both solvers alike. The peer is handed the optimum plus 0.1 as its cut-off;
Colonnade is handed nothing. Finished runs are kept in DIR/runs.json, and are not repeated.

Run it with a Python that has the peer: pip install VRPSolverEasy==0.1.3
Exit codes: 0 all claims agree with the optima, 1 a run crashed, 2 bad usage, 5 a contradiction.
"""

from __future__ import annotations

import argparse
import csv
import importlib.util
import json
import math
import os
import shlex
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import NoReturn

PEER = "peer"
PEER_PROCESS = "--as-peer-process"
CUT_OFF_MARGIN = 0.1
# Costs are multiples of 0.1, so any real difference is far above this.
TOLERANCE = 0.01
# How long after its time limit a run is given up as hung.
GRACE_SECONDS = 60
# The peer's status codes. Code 2 claims that nothing is cheaper than the cut-off, which is false.
PEER_STATUS = {0: "optimal", 1: "feasible", 2: "infeasible", 3: "unknown"}


@dataclass(frozen=True)
class Run:
    """What one process reported. `seconds` is its wall time; `own_seconds` is its own figure."""

    status: str
    seconds: float
    objective: float | None = None
    lower_bound: float | None = None
    own_seconds: float | None = None

    def contradicts(self, optimum: float) -> bool:
        if self.status == "infeasible":
            return True
        if self.lower_bound is not None and self.lower_bound > optimum + TOLERANCE:
            return True
        if self.objective is None:
            return False
        excess = self.objective - optimum
        return excess < -TOLERANCE or (self.status == "optimal" and excess > TOLERANCE)


def refuse(message: str) -> NoReturn:
    print(f"compare-peer: {message}", file=sys.stderr)
    sys.exit(2)


def read_solomon(file: Path) -> tuple[int, int, list[list[float]]]:
    """Return the fleet size, the capacity and the rows `id x y demand ready due service`."""
    rows = []
    for line in file.read_text(encoding="utf-8-sig").splitlines():
        try:
            rows.append([float(field) for field in line.split()])
        except ValueError:
            continue  # The name or a heading.
    rows = [row for row in rows if row]
    if len(rows) < 3 or len(rows[0]) != 2 or any(len(row) != 7 for row in rows[1:]):
        raise ValueError(f"{file} is not in Solomon's layout")
    return int(rows[0][0]), int(rows[0][1]), rows[1:]


def solve_with_peer(file: Path, customers: int, cut_off: float, limit: float, answer: Path) -> None:
    """The body of the peer's process. It answers in a file, since the peer prints its own log."""
    from VRPSolverEasy.src import solver

    fleet, capacity, rows = read_solomon(file)
    os.chdir(answer.parent)  # The peer drops a drawing of its tree in the working folder.
    rows = rows[: customers + 1]
    opens, closes = rows[0][4:6]
    model = solver.Model()
    model.add_vehicle_type(
        id=1,
        start_point_id=0,
        end_point_id=0,
        max_number=fleet,
        capacity=capacity,
        tw_begin=opens,
        tw_end=closes,
        var_cost_dist=1,
    )
    model.add_depot(id=0, tw_begin=opens, tw_end=closes)
    for point, (_, _, _, demand, ready, due, service) in enumerate(rows[1:], start=1):
        # The peer's windows bound the end of service, and Solomon's its start.
        model.add_customer(
            id=point, demand=int(demand), tw_begin=ready, tw_end=due + service, service_time=service
        )
    for second, head in enumerate(rows):
        for first, tail in enumerate(rows[:second]):
            tenths = math.floor(10 * math.dist(tail[1:3], head[1:3]) + 1e-9)
            model.add_link(first, second, distance=tenths / 10, time=tenths / 10)
    model.set_parameters(time_limit=limit, upper_bound=cut_off, solver_name="CLP")
    model.solve()
    if model.status not in PEER_STATUS:
        sys.exit(f"the peer failed with status {model.status}: {model.message}")
    report = {
        "status": PEER_STATUS[model.status],
        "objective": model.solution.value if model.solution.is_defined() else None,
        "lowerBound": model.statistics.best_lb,
        "seconds": model.statistics.solution_time,
    }
    answer.write_text(json.dumps(report), encoding="utf-8")


def measure(command: list[str], answer: Path, log: Path, limit: float) -> Run:
    """Time a process that leaves its result in `answer`."""
    with log.open("wb") as output:
        start = time.perf_counter()
        try:
            # With a time-out, waiting on a pipe wakes at once, while waiting on a process polls.
            printed = subprocess.run(
                command,
                stdout=subprocess.PIPE,
                stderr=output,
                timeout=limit + GRACE_SECONDS,
                check=False,
            ).stdout
        except subprocess.TimeoutExpired:
            return Run("hung", time.perf_counter() - start)
        seconds = time.perf_counter() - start
        output.write(printed)
    if not answer.exists():
        return Run("crashed", seconds)
    report = json.loads(answer.read_text(encoding="utf-8"))
    return Run(
        report["status"], seconds, report["objective"], report["lowerBound"], report["seconds"]
    )


def run_once(args: argparse.Namespace, file: Path, size: int, optimum: float, name: str) -> Run:
    """Run the peer, or Colonnade with the options that `name` spells."""
    with tempfile.TemporaryDirectory() as folder:
        answer = Path(folder, "answer.json")
        if name == PEER:
            command = [sys.executable, __file__, PEER_PROCESS, file, size]
            command += [round(optimum + CUT_OFF_MARGIN, 6), args.time_limit, answer]
        else:
            command = [args.colonnade, "solve", file, "--customers", size, "--output", answer]
            command += ["--time-limit", args.time_limit, *shlex.split(name)[1:]]
        label = "".join(c if c.isalnum() else "-" for c in name)
        log = args.out / f"{file.stem}.{label}.log"
        return measure([str(word) for word in command], answer, log, args.time_limit)


def read_optima(file: Path) -> dict[tuple[str, int], float]:
    with file.open(encoding="utf-8-sig", newline="") as text:
        return {
            (row["instance"].lower(), int(row["customers"])): float(row["value"])
            for row in csv.DictReader(text)
            if row["distance_rule"] == "trunc1" and row["value"] != "infeasible"
        }


def load(store: Path, settings: dict[str, object]) -> dict[str, dict[str, Run]]:
    if not store.exists():
        return {}
    saved = json.loads(store.read_text(encoding="utf-8"))
    if saved["settings"] != settings:
        refuse(f"{store.parent} was made with {saved['settings']}; choose another --out")
    return {
        instance: {name: Run(**run) for name, run in runs.items()}
        for instance, runs in saved["runs"].items()
    }


def save(store: Path, settings: dict[str, object], runs: dict[str, dict[str, Run]]) -> None:
    draft = store.with_suffix(".tmp")
    draft.write_text(json.dumps({"settings": settings, "runs": runs}, default=asdict, indent=1))
    os.replace(draft, store)


def print_table(runs: dict[str, dict[str, Run]], names: list[str]) -> None:
    """Print Markdown. A run without a proof counts with the time it took, and is marked."""
    heads = ["peer s", "peer's own s"]
    for name in names:
        heads += [f"{name} s", "ratio", "to peer's own"]
    lines = [["instance", *heads]]
    figures = []
    for instance, by_name in runs.items():
        peer = by_name[PEER]
        own = peer.own_seconds or peer.seconds
        row = [(peer.seconds, peer), (own, peer)]
        for ours in (by_name[name] for name in names):
            row += [(ours.seconds / divisor, ours) for divisor in (1, peer.seconds, own)]
        figures.append([figure for figure, _ in row])
        cells = [f"{figure:.2f}{'' if run.status == 'optimal' else '*'}" for figure, run in row]
        lines.append([instance, *cells])
    means = [statistics.geometric_mean(column) for column in zip(*figures)]
    lines.append(["geometric mean", *(f"{mean:.3f}" for mean in means)])
    widths = [max(map(len, column)) for column in zip(*lines)]
    lines.insert(1, ["-" * (width - 1) + ":" for width in widths])
    for line in lines:
        print("| " + " | ".join(cell.rjust(width) for cell, width in zip(line, widths)) + " |")
    print("\nTimes are whole processes; the peer's own leaves out Python and building the model.")
    if any(cell.endswith("*") for line in lines for cell in line):
        print("* Not proven: the time until the run stopped.")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    launcher = "colonnade.cmd" if os.name == "nt" else "colonnade"
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="Solomon files")
    parser.add_argument("--optima", required=True, type=Path, help="as for bench --expected")
    parser.add_argument("--out", required=True, type=Path, metavar="DIR")
    parser.add_argument("--customers", type=int, metavar="N", help="keep the first N")
    parser.add_argument("--time-limit", type=float, default=1800.0, metavar="SECONDS")
    parser.add_argument(
        "--also",
        action="append",
        default=[],
        metavar="OPTIONS",
        help="a further run of Colonnade, as in --also='--threads 1'; may be repeated",
    )
    parser.add_argument(
        "--colonnade",
        default=str(Path(__file__).resolve().parent.parent / launcher),
        metavar="LAUNCHER",
        help="default: this checkout's",
    )
    return parser.parse_args()


def main() -> int:
    args = parse_arguments()
    if importlib.util.find_spec("VRPSolverEasy") is None:
        refuse(f"the peer is missing; run {sys.executable} -m pip install VRPSolverEasy==0.1.3")
    if len({file.stem for file in args.files}) < len(args.files):
        refuse("two files have the same name; compare them in separate folders")
    try:
        optima = read_optima(args.optima)
        sizes = {file: args.customers or len(read_solomon(file)[2]) - 1 for file in args.files}
        args.out.mkdir(parents=True, exist_ok=True)
        # A launcher builds on first use, which must not be timed.
        subprocess.run([args.colonnade, "--version"], check=True, stdout=sys.stderr)
    except KeyError as column:
        refuse(f"{args.optima} has no column {column}")
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        refuse(str(error))
    for file, size in sizes.items():
        if (file.stem.lower(), size) not in optima:
            refuse(f"{args.optima} has no trunc1 value for {file.stem} with {size} customers")

    store = args.out / "runs.json"
    settings = {"customers": args.customers, "timeLimit": args.time_limit}
    runs = load(store, settings)
    names = [f"colonnade {options}".strip() for options in ["", *args.also]]
    wrong, failed = [], []
    for file, size in sizes.items():
        optimum = optima[file.stem.lower(), size]
        done = runs.setdefault(file.stem, {})
        for name in [PEER, *names]:
            if name not in done:
                done[name] = run_once(args, file, size, optimum, name)
                save(store, settings, runs)
            run = done[name]
            line = f"{file.stem}, {name}: {run.status}, cost {run.objective}, {run.seconds:.2f} s"
            print(line, file=sys.stderr)
            if run.contradicts(optimum):
                wrong.append(f"CONTRADICTION {line}, bound {run.lower_bound}, optimum {optimum}")
            if run.status in ("crashed", "hung"):
                failed.append(f"FAILED {line}; see its log in {args.out}")
    print_table({file.stem: runs[file.stem] for file in args.files}, names)
    for line in wrong + failed:
        print(line)
    return 5 if wrong else 1 if failed else 0


if __name__ == "__main__":
    if sys.argv[1:2] == [PEER_PROCESS]:
        source, count, bound, seconds, target = sys.argv[2:]
        solve_with_peer(Path(source), int(count), float(bound), float(seconds), Path(target))
    else:
        # Unwinding lets subprocess.run end the run under way.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        try:
            sys.exit(main())
        except KeyboardInterrupt:
            sys.exit(130)
