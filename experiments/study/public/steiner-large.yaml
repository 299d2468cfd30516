# The larger DIMACS stochastic Steiner sets, LIN and WRP, with five scenarios and little time.
name: steiner-large
instances:
  - file: "data/sstp/{lin,wrp}*-5s.stp"
sampler: {type: from-instance}
scenarios: {support: sample}
ambiguity: {metric: total-variation, radius: [0, 0.1]}
solvers: [{type: exact, time: 4s}]
baseline: none
evaluation: none
