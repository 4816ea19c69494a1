# yaml-language-server: $schema=schema.json
version: 1
figures:
  - id: figure-errors
    title: The error on each sample as stated, beside the guarantee
    kind: error-grid
    samples: [erdos-renyi, trees, bhoslib, regular, traps]
    algorithms: [ED, DFS, MDG, GIC, SLL, SLR, LR, LL]
    headline: true

  - id: figure-ranks
    title: Worst-case rank against measured rank, for the stated algorithms on the reconstruction's graphs
    kind: ranks
    worst_case: [[ED, DFS], [MDG], [GIC]]
    samples: [erdos-renyi-100, trees-100, bhoslib, regular-711, traps-with-paths]

  - id: figure-paths
    title: Expected ratio to the optimum on paths
    kind: path-ratio
    sample: paths
    algorithms: [GIC, MDG, LR, LL, ED, DFS]

  - {id: figure-01, title: "Figure 1: ProW(3)", kind: drawing, graph: {family: prow, n: 3}}
  - {id: figure-02, title: "Figure 2: modified ProW(3)", kind: drawing, graph: {family: modified-prow, n: 3}}
  - {id: figure-03, title: "Figure 3: modified Anti-MDG(6)", kind: drawing, graph: {family: anti-mdg, n: 6}}
  - {id: figure-04, title: "Figure 4: Avis and Imamura's graph, N = 3", kind: drawing, graph: {family: avis-imamura, n: 3}}

  - id: figure-05
    title: "Figure 5: MDG on Erdős-Rényi graphs"
    note: The paper's worked example. It repeats Figure 7.
    kind: histogram
    sample: erdos-renyi-100
    algorithm: MDG

  - {id: figure-06, title: "Figure 6: GIC on Erdős-Rényi graphs", kind: histogram, sample: erdos-renyi-100, algorithm: GIC}
  - {id: figure-07, title: "Figure 7: MDG on Erdős-Rényi graphs", kind: histogram, sample: erdos-renyi-100, algorithm: MDG}
  - {id: figure-08, title: "Figure 8: LL on Erdős-Rényi graphs", kind: histogram, sample: erdos-renyi-100, algorithm: LL}
  - {id: figure-09, title: "Figure 9: LR on Erdős-Rényi graphs", kind: histogram, sample: erdos-renyi-100, algorithm: LR}
  - {id: figure-10, title: "Figure 10: SLL on Erdős-Rényi graphs", kind: histogram, sample: erdos-renyi-100, algorithm: SLL}
  - {id: figure-11, title: "Figure 11: SLR on Erdős-Rényi graphs", kind: histogram, sample: erdos-renyi-100, algorithm: SLR}
  - {id: figure-12, title: "Figure 12: DFS on Erdős-Rényi graphs", kind: histogram, sample: erdos-renyi-100, algorithm: DFS}
  - {id: figure-13, title: "Figure 13: ED on Erdős-Rényi graphs", kind: histogram, sample: erdos-renyi-100, algorithm: ED}

  - {id: figure-14, title: "Figure 14: GIC on trees", kind: histogram, sample: trees-100, algorithm: GIC}
  - {id: figure-15, title: "Figure 15: MDG on trees", kind: histogram, sample: trees-100, algorithm: MDG}
  - {id: figure-16, title: "Figure 16: LL on trees", kind: histogram, sample: trees-100, algorithm: LL}
  - {id: figure-17, title: "Figure 17: LR on trees", kind: histogram, sample: trees-100, algorithm: LR}
  - {id: figure-18, title: "Figure 18: SLL on trees", kind: histogram, sample: trees-100, algorithm: SLL}
  - {id: figure-19, title: "Figure 19: SLR on trees", kind: histogram, sample: trees-100, algorithm: SLR}
  - {id: figure-20, title: "Figure 20: DFS on trees", kind: histogram, sample: trees-100, algorithm: DFS}
  - {id: figure-21, title: "Figure 21: ED on trees", kind: histogram, sample: trees-100, algorithm: ED}

  - {id: figure-22, title: "Figure 22: GIC on BHOSLIB", kind: histogram, sample: bhoslib, algorithm: GIC}
  - {id: figure-23, title: "Figure 23: MDG on BHOSLIB", kind: histogram, sample: bhoslib, algorithm: MDG}
  - {id: figure-24, title: "Figure 24: LL on BHOSLIB", kind: histogram, sample: bhoslib, algorithm: LL}
  - {id: figure-25, title: "Figure 25: LR on BHOSLIB", kind: histogram, sample: bhoslib, algorithm: LR}
  - {id: figure-26, title: "Figure 26: SLL on BHOSLIB", kind: histogram, sample: bhoslib, algorithm: SLL}
  - {id: figure-27, title: "Figure 27: SLR on BHOSLIB", kind: histogram, sample: bhoslib, algorithm: SLR}
  - {id: figure-28, title: "Figure 28: DFS on BHOSLIB", kind: histogram, sample: bhoslib, algorithm: DFS}
  - {id: figure-29, title: "Figure 29: ED on BHOSLIB", kind: histogram, sample: bhoslib, algorithm: ED}

  - {id: figure-30, title: "Figure 30: GIC on the traps", kind: histogram, sample: traps-with-paths, algorithm: GIC}
  - {id: figure-31, title: "Figure 31: MDG on the traps", kind: histogram, sample: traps-with-paths, algorithm: MDG}
  - {id: figure-32, title: "Figure 32: LL on the traps", kind: histogram, sample: traps-with-paths, algorithm: LL}
  - {id: figure-33, title: "Figure 33: LR on the traps", kind: histogram, sample: traps-with-paths, algorithm: LR}
  - {id: figure-34, title: "Figure 34: SLL on the traps", kind: histogram, sample: traps-with-paths, algorithm: SLL}
  - {id: figure-35, title: "Figure 35: SLR on the traps", kind: histogram, sample: traps-with-paths, algorithm: SLR}
  - {id: figure-36, title: "Figure 36: DFS on the traps", kind: histogram, sample: traps-with-paths, algorithm: DFS}
  - {id: figure-37, title: "Figure 37: ED on the traps", kind: histogram, sample: traps-with-paths, algorithm: ED}

  - {id: figure-38, title: "Figure 38: GIC on regular graphs", kind: histogram, sample: regular-711, algorithm: GIC}
  - {id: figure-39, title: "Figure 39: MDG on regular graphs", kind: histogram, sample: regular-711, algorithm: MDG}
  - {id: figure-40, title: "Figure 40: LL on regular graphs", kind: histogram, sample: regular-711, algorithm: LL}
  - {id: figure-41, title: "Figure 41: LR on regular graphs", kind: histogram, sample: regular-711, algorithm: LR}
  - {id: figure-42, title: "Figure 42: SLL on regular graphs", kind: histogram, sample: regular-711, algorithm: SLL}
  - {id: figure-43, title: "Figure 43: SLR on regular graphs", kind: histogram, sample: regular-711, algorithm: SLR}
  - {id: figure-44, title: "Figure 44: DFS on regular graphs", kind: histogram, sample: regular-711, algorithm: DFS}
  - {id: figure-45, title: "Figure 45: ED on regular graphs", kind: histogram, sample: regular-711, algorithm: ED}
