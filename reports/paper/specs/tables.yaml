# yaml-language-server: $schema=schema.json
version: 1
tables:
  - id: table-theorems
    title: The theorems on paths, against the trials
    kind: theorems
    samples: [paths]
    algorithms: [GIC, DFS, LL, LR, MDG, ED]
    expectations: {GIC: Theorem 1, DFS: Theorem 2, LL: Theorem 3, LR: Theorem 4, MDG: Theorem 5, ED: Theorem 8}
    limits: {GIC: Theorem 1, DFS: Theorem 10, LL: Theorem 11, LR: Theorem 12, MDG: Theorem 13, ED: Theorem 14}

  - id: table-1
    title: "Table I: expected ratio to the optimum on paths"
    note: The paper rounds these limits to two decimals. The table of theorems holds the trials against the exact ones.
    kind: path-ratio
    samples: [paths]
    algorithms: [GIC, MDG, LR, LL, ED, DFS]

  - id: table-2
    title: "Table II: smallest and largest percentage of error"
    kind: error-range
    samples: &published [erdos-renyi-100, trees-100, bhoslib, regular-711, traps-with-paths]
    algorithms: &nine [GIC, MDG, SLL, SLR, LL, LR, ED, DFS, DFS-fixed]

  - id: table-3
    title: "Table III: mean cover size"
    kind: mean-size
    samples: *published
    algorithms: *nine

  - id: table-4
    title: "Table IV: smallest and largest variance of the cover size"
    kind: variance-range
    samples: *published
    algorithms: *nine

  - id: table-5
    title: "Table V: rank in each sample"
    kind: rank
    samples: *published
    algorithms: &eight [GIC, MDG, SLL, SLR, LL, LR, ED, DFS]

  - id: table-2-full
    title: Table II on the samples as described
    kind: error-range
    samples: &described [erdos-renyi, trees, regular, traps]

  - {id: table-3-full, title: Table III on the samples as described, kind: mean-size, samples: *described}
  - {id: table-4-full, title: Table IV on the samples as described, kind: variance-range, samples: *described}
  - {id: table-5-full, title: Table V on the samples as described, kind: rank, samples: *described, algorithms: *eight}

  - id: table-errors
    title: Cover size and percentage of error on the samples as described
    kind: summary
    samples: [erdos-renyi, trees, bhoslib, regular, traps]
    algorithms: *eight

  - id: table-weak-shuffle
    title: Mean cover size with a uniform and a weak shuffle
    kind: mean-size
    samples: [bhoslib, regular-711, traps-with-paths]
    algorithms: [LL, LL-weak, LR, LR-weak, SLL, SLL-weak, SLR, SLR-weak]
