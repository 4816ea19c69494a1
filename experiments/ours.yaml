# yaml-language-server: $schema=schema.json
# Our answers to the paper's two open questions. docs/conjecture.md explains both.
version: 1
samples:
  - id: leafy
    title: K(a,a) with k leaves on every vertex
    ours: true
    algorithms: [LR, ED]
    graphs:
      - {family: leafy-bipartite, a: [2, 4, 8, 16, 34, 64, 100], k: [1, 2, 3, 8]}

  - id: lr-trap
    title: Random regular bipartite graphs, n = 1,000
    note: SLL and SLR are left out, since on a regular graph they are LL and LR.
    ours: true
    algorithms: [GIC, MDG, LL, LR, ED, DFS]
    graphs:
      - {family: regular-bipartite, n: 1000, d: [2, 4, 8, 16, 32], count: 2}
