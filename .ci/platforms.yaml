# For .ci/platforms. Between them, these graphs reach every kernel at every width; InstructionSetTests checks that.
version: 1
trials: 70
algorithms: [GIC, MDG, SLL, SLR, LL, LR, ED, DFS, DFS-fixed, SLL-weak, SLR-weak, LL-weak, LR-weak]
samples:
  - id: con
    graphs:
      - {family: tree, n: 40}
      - {family: gnp, n: [30, 100, 150], p: [0.1, 0.8]}
  - id: large
    graphs:
      - {family: torus, a: 23, b: 23}
      - {family: hypercube, d: 8}
      - {family: complete-bipartite, a: 260}
tables: [{id: aux, kind: summary}] # Windows reserves this name, and con.
figures: [{id: bars, kind: histogram, sample: con, algorithm: LR}]
