"""A heuristic for set cover, as drobench's command solver: python3 greedy.py TASK

It buys a set now while that is cheaper than what its elements are likely to cost later.
"""

import json
import sys

with open(sys.argv[1]) as file:
    task = json.load(file)
sets = task["instances"][0]["sets"]

# The chance that an element is demanded, if the ball adds all of its radius to it.
chance = dict.fromkeys(task["instances"][0]["elements"], task["ambiguity"]["radius"])
for scenario in task["sampler"]["scenarios"]:
    for element in scenario["elements"]:
        chance[element] += scenario["probability"]

# Each element's share of its cheapest late set. A price may be "never".
late = dict.fromkeys(chance, float("inf"))
for each in sets:
    if each["recourse-cost"] != "never":
        for element in each["covers"]:
            late[element] = min(late[element], each["recourse-cost"] / len(each["covers"]))
risk = {element: min(1, chance[element]) * late[element] for element in chance if chance[element] > 0}


def saving(each):
    return sum(risk.get(element, 0) for element in each["covers"]) - each["cost"]


bought = []
while saving(best := max(sets, key=saving)) > 0:
    bought.append(best["name"])
    for element in best["covers"]:
        risk.pop(element, None)
print(json.dumps({"first_stage": bought}))
