# Two solvers in Python beside drobench's own. This spec needs Python 3.8 or later.
name: covers-in-python
repetitions: 10
instances: [{generator: random-set-cover, elements: 12, sets: 16, inflation: 3}]
sampler: {type: independent, probability: 0.2}
samples: 20
ambiguity: {metric: total-variation, radius: 0.1}
solvers:
  - {type: command, name: greedy, command: [python3, greedy.py, "{task}"]}
  - {type: command, name: improve, command: [python3, improve.py, "{task}", "{seed}", "{seconds}"], time: 10s}
  - fast
evaluation: none
