# yaml-language-server: $schema=schema.json
# Our answers to the paper's two open questions. docs/conjecture.md explains both.
version: 1
samples:
  - id: leafy
    title: K(a,a) with k leaves on every vertex
    description: In this sample of ours, two sides are fully joined, and each of their vertices has k leaves.
    ours: true
    algorithms: [LR, ED]
    graphs:
      - {family: leafy-bipartite, a: [2, 4, 8, 16, 34, 64, 100], k: [1, 2, 3, 8]}

  - id: lr-trap
    title: Random regular bipartite graphs, n = 1,000
    description: In this sample of ours, there are two sides, and each vertex has d random neighbours on the other.
    ours: true
    # On a regular graph, SLL and SLR are LL and LR.
    algorithms: [GIC, MDG, LL, LR, ED, DFS]
    graphs:
      - {family: regular-bipartite, n: 1000, d: [2, 4, 8, 16, 32], count: 2}

figures:
  - id: figure-leafy
    title: "The counterexample's shape: K(3,3) with 2 leaves on every vertex"
    note: With 34 vertices a side in place of 3, E[LR] exceeds E[ED].
    ours: true
    kind: drawing
    graph: {family: leafy-bipartite, a: 3, k: 2}

  - id: figure-leafy-ratio
    title: LR does worse than ED on K(a,a) with k leaves on every vertex
    ours: true
    kind: leafy-ratio
    sample: leafy

  - id: figure-lr-trap
    title: "A trap for LR: random d-regular bipartite graphs"
    note: LR's error climbs with d, past the 55% that the paper gives as its worst, while GIC stays optimal.
    ours: true
    kind: sweep
    sample: lr-trap
    x: d
