# The paper's algorithms on public instances with hundreds of actions or a thousand, which are too many for the ellipsoid.
name: paper-large
instances:
  - {file: "data/setcover/scp4[1-3].txt", inflation: 5}
  - {file: "data/graphs/vc-lite_002.gr", problem: [vertex-cover, edge-cover], inflation: 5}
  - {file: "data/graphs/huck.col", problem: edge-cover, inflation: 5}
sampler: {type: independent, probability: 0.15}
samples: 200
ambiguity: {metric: total-variation, radius: 0.05}
solvers: [wait, compact-lp, fast]
baseline: {time: 15s}
evaluation: none
