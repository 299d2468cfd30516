"""A simulator for drobench's command sampler: python3 storms.py SEED COUNT

The towns' names arrive on standard input, one to a line, in their order along a coast. On most days nothing happens.
A storm makes landfall at one town, and moves along the coast until it dies down.
"""

import csv
import random
import sys

sys.stdin.reconfigure(encoding="utf-8")
sys.stdout.reconfigure(encoding="utf-8")

chance = random.Random(int(sys.argv[1]))
towns = sys.stdin.read().splitlines()
days = csv.writer(sys.stdout, lineterminator="\n")
for _ in range(int(sys.argv[2])):
    hit = []
    if chance.random() < 0.4:
        for town in towns[chance.randrange(len(towns)):]:
            hit.append(town)
            if chance.random() < 0.3:
                break
    days.writerow(hit)
