# Scenarios from your own program. This spec runs storms.py, which needs Python 3.
name: storms
instances:
  - file: coast.yaml
sampler:
  type: command
  command: [python3, storms.py, "{seed}", "{count}"]
ambiguity: {metric: wasserstein-max, radius: [0, 2, 10]}
samples: 30
solvers: [fast, stochastic, wait]
evaluation: {samples: 1000}
