"""A local search for set cover under total variation: python3 improve.py TASK SEED SECONDS

It prints each better plan as it finds it, so drobench may stop it at any time. Its own estimate of a plan's cost buys
late sets greedily, and takes the scenario of all elements for the dearest.
"""

import json
import random
import sys
import time

end = time.monotonic() + float(sys.argv[3])
chance = random.Random(int(sys.argv[2]))
with open(sys.argv[1]) as file:
    task = json.load(file)
instance = task["instances"][0]
sets = {each["name"]: each for each in instance["sets"]}
radius = min(1, task["ambiguity"]["radius"])


def late_cost(missing):
    total = 0
    while missing:
        useful = [s for s in sets.values() if s["recourse-cost"] != "never" and missing.intersection(s["covers"])]
        if not useful:
            return float("inf")
        best = min(useful, key=lambda s: s["recourse-cost"] / len(missing.intersection(s["covers"])))
        total += best["recourse-cost"]
        missing = missing.difference(best["covers"])
    return total


def cost(plan):
    covered = {element for name in plan for element in sets[name]["covers"]}
    total = sum(sets[name]["cost"] for name in sorted(plan))
    if radius > 0:
        total += radius * late_cost(set(instance["elements"]) - covered)
    # The ball takes its radius from the cheapest scenarios.
    left = 1 - radius
    costs = [(late_cost(set(s["elements"]) - covered), s["probability"]) for s in task["sampler"]["scenarios"]]
    for late, probability in sorted(costs, reverse=True):
        if left > 0:
            total += late * min(left, probability)
        left -= probability
    return total


plan, least, failures = set(), cost(set()), 0
print(json.dumps({"first_stage": []}), flush=True)
while failures < 10 * len(sets) and time.monotonic() < end:
    other = plan.symmetric_difference(chance.choices(list(sets), k=chance.randint(1, 2)))
    failures += 1
    if (estimate := cost(other)) < least:
        plan, least, failures = other, estimate, 0
        print(json.dumps({"first_stage": sorted(plan)}), flush=True)
