"""Writes steiner-optima.csv, and prints the tables of docs/study.md. Usage: tables.py RUNS PUBLISHED."""

import csv
import json
import re
import sys
from collections import defaultdict
from pathlib import Path
from statistics import fmean, geometric_mean

PROBLEMS = ["set-cover", "vertex-cover", "edge-cover", "facility-location", "steiner-tree"]
SETTINGS = ["any scenario", "at most k elements", "L-infinity ball"]
TOLERANCE = 1e-6


def read(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def group(rows, key):
    groups = defaultdict(list)
    for row in rows:
        groups[key(row)].append(row)
    return groups


def numbers(rows, column):
    return [float(row[column]) for row in rows if row[column]]


def show(header, rows):
    print()
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(map(str, row)) + " |")


def span(low, high, form):
    low, high = format(low, form), format(high, form)
    return low if low == high else f"{low}–{high}"


def ratio(rows, statistic):
    return span(statistic(numbers(rows, "ratio_low")), statistic(numbers(rows, "ratio")), ".2f") if rows else ""


def bound(rows):
    bounds = numbers(rows, "bound")
    return span(min(bounds), max(bounds), ".3g") if bounds else "none"


def cell(row):
    """A run's problem, setting and solver."""
    setting = 2 * (row["metric"] == "l-infinity") + (row["max_size"] != "all")
    return row["problem"], setting, row["solver"].split("(")[0]


def paper_table(runs):
    cells = group([row for row in runs if row["experiment"].startswith("paper-")], cell)
    rows = []
    for problem in PROBLEMS:
        for setting, title in enumerate(SETTINGS):
            ellipsoid, compact, fast, wait = (cells[problem, setting, name] for name in ["ellipsoid", "compact-lp", "fast", "wait"])
            rows.append(
                [problem.replace("-", " "), title, len(fast), bound(ellipsoid)]
                + [ratio(ellipsoid, geometric_mean), ratio(ellipsoid, max)]
                + [ratio(own, geometric_mean) for own in (compact, fast, wait)]
            )
    show(["problem", "setting", "files", "proven bound", "`ellipsoid`", "its worst", "`compact-lp`", "`fast`", "`wait`"], rows)


def hunt_table(runs):
    cells = group([row for row in runs if row["experiment"].startswith("hunt-")], cell)

    def worst(rows):
        find = max(rows, key=lambda row: float(row["ratio_low"]))
        return f"{ratio([find], max)} of {bound([find])}"

    for solver in ["ellipsoid", "fast"]:
        rows = [[problem] + [worst(cells[problem, setting, solver]) for setting in range(3)] for problem in PROBLEMS]
        show([solver, *SETTINGS], rows)


def steiner_table(runs, folder, published):
    rows = [row for row in runs if row["experiment"].startswith("steiner-")]
    rows.sort(key=lambda row: (row["instance"], float(row["radius"])))
    with open(published / "steiner-optima.csv", "w", newline="", encoding="utf-8") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow(["file", "radius", "lower_bound", "upper_bound", "optimal", "seconds", "first_stage"])
        for row in rows:
            stored = json.loads((folder / row["experiment"] / "runs" / f"{row['run_id']}.json").read_bytes())
            out.writerow(
                [row[column] for column in ["instance", "radius", "optimum", "cost"]]
                + [str(is_optimal(row)).lower(), f"{float(row['seconds']):.2f}", " ".join(stored["first_stage"])]
            )
    table = []
    by_set = group(rows, lambda row: re.fullmatch(r"(K100|P100|lin|wrp).*-(\d+)s\.stp", row["instance"]).groups())
    for (name, scenarios), own in sorted(by_set.items(), key=lambda item: (item[0][0], int(item[0][1]))):
        by_radius = group(own, lambda row: float(row["radius"]) > 0)
        plain, robust = by_radius[False], by_radius[True]
        table.append([name.upper(), scenarios, len(plain)])
        for part in plain, robust:
            gap = fmean(numbers(part, "ratio")) - 1
            table[-1].append(f"{sum(map(is_optimal, part))}, {fmean(numbers(part, 'seconds')):.1f} s, {gap:.2%}")
        table[-1].append(f"{geometric_mean(numbers(robust, 'cost')) / geometric_mean(numbers(plain, 'cost')) - 1:.0%}")
    show(["set", "scenarios", "files", "radius 0: optimal, time, gap", "radius 0.1", "rise in cost"], table)


def is_optimal(row):
    return float(row["ratio"]) <= 1 + TOLERANCE


def backtest_table(published):
    for history, rows in group(read(published / "backtest.csv"), lambda row: row["history"]).items():
        plans = group(rows, lambda row: row["plan"])
        plain = plans.pop("stochastic")
        table = []
        for name, own in plans.items():
            changed = sum(row["first_stage"] != other["first_stage"] for row, other in zip(own, plain))
            changes = [
                geometric_mean(numbers(own, figure)) / geometric_mean(numbers(plain, figure)) - 1
                for figure in ["mean", "q95", "worst"]
            ]
            table.append([f"`{name}`", changed, *(f"{change:+.1%}" for change in changes)])
        show([history, "other plan", "mean", "95% quantile", "worst week"], table)


def main(folder, published):
    runs = read(published / "runs.csv")
    for row in runs:
        if row["status"] != "ok":
            sys.exit(
                f"{published / 'runs.csv'}: run {row['run_id']} of {row['experiment']} has the status {row['status']},"
                " and the tables need every run; see its note, and run that part of the study again"
            )
    paper_table(runs)
    steiner_table(runs, folder, published)
    backtest_table(published)
    hunt_table(runs)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
