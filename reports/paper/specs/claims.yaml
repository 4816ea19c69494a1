# yaml-language-server: $schema=schema.json
version: 1
claims:
  - id: reversed-ranking
    title: Of ED, DFS, MDG and GIC, an algorithm with a weaker guarantee finds the smaller cover on more graphs
    note: >-
      The paper says this of these four only, and the list algorithms do not follow it: LL's guarantee is as weak as
      any, and it does badly.
    kind: reversed-ranking
    worst_case: [[ED, DFS], [MDG], [GIC]]
    samples: &all [erdos-renyi, trees, bhoslib, regular, traps]
    headline: true

  - id: gic-is-best
    title: GIC is best on every graph except its own traps
    note: A tie counts as best.
    kind: never-worse
    algorithm: GIC
    than: [MDG, SLL, SLR, LL, LR, ED, DFS]
    except: [avis-imamura]
    samples: *all

  - id: gic-error-bound
    title: GIC's error is at most 25%, except on its own traps
    kind: error-bound
    algorithm: GIC
    at_most: 25
    except: [avis-imamura]
    samples: *all

  - id: mdg-error-bound
    title: MDG's error is at most 44%, except on its own traps
    kind: error-bound
    algorithm: MDG
    at_most: 44
    except: [anti-mdg]
    samples: *all

  - {id: lr-error-bound, title: LR's error is at most 55%, kind: error-bound, algorithm: LR, at_most: 55, samples: *all}
  - {id: ed-error-bound, title: ED's error is never under 46%, kind: error-bound, algorithm: ED, at_least: 46, samples: *all}

  - id: sll-trap
    title: SLL always returns N(N + 1) vertices on ProW(N)
    kind: exact-size
    algorithm: SLL
    samples: [traps]
    only: [prow]
    sizes: &n-times-n-plus-one [930, 992, 1056, 1122, 1190]

  - id: slr-trap
    title: SLR always returns N(N + 1) vertices on modified ProW(N)
    kind: exact-size
    algorithm: SLR
    samples: [traps]
    only: [modified-prow]
    sizes: *n-times-n-plus-one

  - id: gic-trap
    title: GIC always returns N² vertices on Avis and Imamura's graph
    kind: exact-size
    algorithm: GIC
    samples: [traps]
    only: [avis-imamura]
    sizes: [900, 961, 1024, 1089, 1156]

  - id: mdg-trap
    title: MDG always returns N + |C| vertices on modified Anti-MDG(N)
    note: "|C| is the sum of ⌊N/d⌋ for d from 3 to N."
    kind: exact-size
    algorithm: MDG
    samples: [traps]
    only: [anti-mdg]
    sizes: [96, 98, 103, 107, 110]

  - id: ed-trap
    title: ED always returns all 2a vertices of K(a,a)
    kind: exact-size
    algorithm: ED
    samples: [traps]
    only: [complete-bipartite]
    sizes: [20, 30, 40, 50, 60]

  - id: regular-optimum
    title: The regular graphs have an optimum within one vertex of n/2
    kind: optimum-near-half
    within: 1
    samples: [regular]

  - id: lr-mean-ratio
    title: LR's mean cover is at most twice the optimum
    kind: mean-ratio
    algorithm: LR
    at_most: 2
    samples: [paths, erdos-renyi, trees, bhoslib, regular, traps]

  - id: conjecture
    title: "The paper's closing conjecture: on every graph, LR's mean cover is no larger than ED's"
    kind: never-worse
    algorithm: LR
    than: [ED]
    samples: [paths, erdos-renyi, trees, bhoslib, regular, traps, traps-with-paths, leafy]
