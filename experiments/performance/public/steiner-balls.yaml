# The K100 and P100 graphs with 100 scenarios, under two balls on their own scenarios.
# Put the DIMACS challenge's stochastic Steiner tree files into data/ beside this spec. See docs/performance.md.
name: steiner-balls
instances:
  - {file: "data/[KP]100*-100s.stp"}
sampler: {type: from-instance}
scenarios: {support: sample}
ambiguity:
  - {metric: total-variation, radius: 0.1}
  - {metric: cvar, radius: 0.9}
solvers: [{type: exact, time: 5m}]
baseline: none
evaluation: none
