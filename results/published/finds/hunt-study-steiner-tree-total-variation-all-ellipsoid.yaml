# Found by drobench hunt, which replaces this file only while it is unedited: 870850d3a9faf38f93bc
name: "hunt-study-steiner-tree-total-variation-all-ellipsoid"
instances:
  - name: found
    version: 1
    problem: steiner-tree
    inflation: 1.1
    nodes: [t1, t2, t3, t4, "root"]
    root: "root"
    terminals: [t1, t2, t3, t4]
    edges:
    - {name: e1, cost: 530, ends: [t3, "root"]}
    - {name: e2, cost: 537, ends: [t2, t4]}
    - {name: e3, cost: 530, ends: [t2, t3]}
    - {name: e4, cost: 537, ends: [t4, "root"]}
    - {name: e5, cost: 537, ends: [t1, t2]}
    - {name: e6, cost: 537, ends: [t1, "root"]}
sampler:
  type: table
  normalize: true
  scenarios:
    - {elements: [t2], probability: 40}
scenarios: {max-size: all}
ambiguity: {metric: total-variation, radius: 0.01}
samples: all
epsilon: 0.01
solvers: [{"type":"ellipsoid","cuts":"deep","adversary":"polynomial"}]
baseline: {backend: auto, time: 60s}
limits: {"time":"10m","memory":"4g"}
