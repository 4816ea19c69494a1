# yaml-language-server: $schema=schema.json
# What the paper says in words, each with the scope that the paper gives it. `observed` marks a remark on the paper's
# own samples, as against a statement about all graphs.
version: 1
claims:
  - id: reversed-ranking
    title: On average, four algorithms come out in the opposite order to their worst-case guarantees
    note: >-
      Greedy Independent Cover (GIC), with the weakest guarantee, beats Maximum Degree Greedy (MDG) on more graphs than
      it loses. Both beat Edge Deletion (ED) and Depth First Search (DFS), which have the best. The paper's conclusion
      includes paths, and excepts the graphs that were built to trap an algorithm.
    section: "5"
    observed: true
    kind: reversed-ranking
    worst_case: &guarantees [[ED, DFS], [MDG], [GIC]]
    samples: [paths, erdos-renyi, trees, bhoslib, regular]
    headline: true

  - id: path-theorems
    title: On paths, each algorithm's mean cover and its limit are those that Theorems 1 to 14 give
    section: "3"
    kind: path-formulas
    algorithms: [GIC, MDG, LR, LL, ED, DFS]
    samples: [paths]

  - id: sll-trap
    title: SLL always returns N(N + 1) vertices on ProW(N), its trap
    section: "4.1"
    kind: exact-size
    algorithm: SLL
    samples: [traps]
    only: [prow]
    sizes: &n-times-n-plus-one [930, 992, 1056, 1122, 1190]

  - id: slr-trap
    title: SLR always returns N(N + 1) vertices on modified ProW(N), its trap
    section: "4.1"
    kind: exact-size
    algorithm: SLR
    samples: [traps]
    only: [modified-prow]
    sizes: *n-times-n-plus-one

  - id: gic-trap
    title: GIC always returns N² vertices on Avis and Imamura's graph, its trap
    section: "4.1"
    kind: exact-size
    algorithm: GIC
    samples: [traps]
    only: [avis-imamura]
    sizes: [900, 961, 1024, 1089, 1156]

  - id: mdg-trap
    title: MDG always returns its worst cover on modified Anti-MDG(N), its trap
    note: That cover has N vertices, plus the sum of ⌊N/d⌋ for d from 3 to N.
    section: "4.1"
    kind: exact-size
    algorithm: MDG
    samples: [traps]
    only: [anti-mdg]
    sizes: [96, 98, 103, 107, 110]

  - id: ed-trap
    title: ED always returns all 2a vertices of K(a,a), its trap
    section: "4.1"
    kind: exact-size
    algorithm: ED
    samples: [traps]
    only: [complete-bipartite]
    sizes: [20, 30, 40, 50, 60]

  - id: lr-mean-ratio
    title: On any graph, LR's mean cover is at most twice the optimum
    section: "4.1"
    kind: mean-ratio
    algorithm: LR
    at_most: 2
    samples: [paths, erdos-renyi, trees, bhoslib, regular, traps]

  - id: regular-optimum
    title: The regular graphs have an optimum of half their vertices, give or take one
    note: >-
      This is an aside in the description of the sample. It is true of grids, of hypercubes and of tori with even
      sides. The paper computes each optimum with a solver, so its errors do not rest on it.
    section: "4.1"
    observed: true
    kind: optimum-near-half
    within: 1
    samples: [regular]

  - id: gic-is-best
    title: GIC is the best on every graph of the samples, except its own traps
    note: A tie counts as best. Over a whole sample other than the traps, GIC is always first, as Tables III and V show.
    section: "4.3.1"
    observed: true
    kind: never-worse
    algorithm: GIC
    than: [MDG, SLL, SLR, LL, LR, ED, DFS]
    except: [avis-imamura]
    samples: &all [erdos-renyi, trees, bhoslib, regular, traps]

  - id: gic-error-bound
    title: GIC's error never exceeds 25%, except on its own traps
    section: "4.3.1"
    observed: true
    kind: error-bound
    algorithm: GIC
    at_most: 25
    except: [avis-imamura]
    samples: *all

  - id: mdg-error-bound
    title: MDG's error never exceeds 44%, except on its own traps
    section: "4.3.1"
    observed: true
    kind: error-bound
    algorithm: MDG
    at_most: 44
    except: [anti-mdg]
    samples: *all

  - id: mdg-best-three
    title: On each sample, MDG has one of the three best mean sizes
    section: "4.3.1"
    observed: true
    kind: smaller-mean
    algorithms: [MDG]
    than: [GIC, SLL, SLR, LL, LR, ED, DFS]
    exceptions: 2
    samples: *all

  - id: lr-apart-from-ll
    title: On four samples, LR's worst error is better than LL's best
    note: The paper reads this from Table II, where the fifth sample is the regular graphs.
    section: "4.3.2"
    observed: true
    kind: errors-apart
    algorithm: LR
    than: LL
    samples: [erdos-renyi, trees, bhoslib, traps]

  - id: lr-error-bound
    title: LR's error never exceeds 55%
    note: The text lists a hypercube of dimension 12, on which the error is larger. Figure 41 does not have it.
    section: "4.3.2"
    observed: true
    kind: error-bound
    algorithm: LR
    at_most: 55
    samples: *all

  - id: sorting-helps-lr
    title: Outside the traps, sorting the list by degree seems to help LR
    note: &sorting >-
      The paper excepts some Erdős-Rényi and BHOSLIB graphs, so we ask only that the sorted version wins on more graphs
      than it loses. Two traps are built against sorting, and it changes nothing where all degrees are equal.
    section: "4.3.2"
    observed: true
    kind: beats
    algorithm: SLR
    than: [LR]
    except: &equal-degrees [torus, hypercube, regular]
    samples: [erdos-renyi, trees, bhoslib, regular]

  # Table V itself has SLL behind LL on BHOSLIB, so we read the paper's exception as covering that whole sample.
  - id: sorting-helps-ll
    title: Outside the traps and BHOSLIB, sorting the list by degree seems to help LL
    note: *sorting
    section: "4.3.2"
    observed: true
    kind: beats
    algorithm: SLL
    than: [LL]
    except: *equal-degrees
    samples: [erdos-renyi, trees, regular]

  - id: ed-is-worst
    title: ED does worse than all the others on Erdős-Rényi graphs and BHOSLIB
    note: &by-means We compare mean sizes, as Table III does.
    section: "4.3.3"
    observed: true
    kind: smaller-mean
    algorithms: [GIC, MDG, SLL, SLR, LL, LR, DFS]
    than: [ED]
    samples: [erdos-renyi, bhoslib]

  - id: ed-on-regular
    title: On the regular graphs, ED does worse than all the others but DFS
    note: *by-means
    section: "4.3.3"
    observed: true
    kind: smaller-mean
    algorithms: &six [GIC, MDG, SLL, SLR, LL, LR]
    than: [ED]
    samples: [regular]

  - id: ed-on-trees
    title: On trees, ED does worse than GIC, MDG, SLR and LR
    note: *by-means
    section: "4.3.3"
    observed: true
    kind: smaller-mean
    algorithms: [GIC, MDG, SLR, LR]
    than: [ED]
    samples: [trees]

  # The text's regular graphs would let it pass. But Figure 45 has a bar at 0, so it names those behind that figure.
  - id: ed-error-bound
    title: Outside the traps, ED's error is never under 46%
    note: >-
      The paper's section is about these four samples, and Table II gives 6% on the traps. The torus with sides 1 and 3
      is a triangle, on which ED is optimal.
    section: "4.3.3"
    observed: true
    kind: error-bound
    algorithm: ED
    at_least: 46
    samples: [erdos-renyi, trees, bhoslib, regular-711]

  - id: two-worst
    title: Outside the traps, ED and DFS are the two worst algorithms
    note: >-
      The paper rests this on Tables III and IV, so we compare the mean sizes on each sample. By the graphs won, its
      Table V has them last on every sample but the trees.
    section: "4.3.3"
    observed: true
    kind: smaller-mean
    algorithms: *six
    than: [ED, DFS]
    samples: [erdos-renyi, trees, bhoslib, regular]

  - id: reversed-on-traps
    title: In Table V, the order of GIC, MDG, DFS and ED is reversed on the traps too
    note: That table counts the graphs won. The paper's Table III shows that GIC's mean is the largest of the four.
    section: "4.3.4"
    observed: true
    kind: reversed-ranking
    worst_case: *guarantees
    samples: [traps]

  - id: conjecture
    title: "The closing conjecture: on any graph, the mean cover of ListRight (LR) is no larger than ED's"
    note: The authors were convinced of it, but asked for a proof, or else for one that counterexamples are rare.
    proof: >-
      Take the complete bipartite graph K(a,a), and hang k leaves on every vertex. Nearly all edges join the two sides,
      so ED covers little more than the 2a inner vertices. LR soon covers one whole side, and then pays 2k/(k + 1) on
      average for each star that is left of the other. Recurrences give both means exactly. For a = 34 and k = 2,
      'vcrepro conjecture --leafy 34 2' evaluates them in rationals, and LR's is the larger. Every step is in VcRepro's
      manual, in docs/conjecture.md.
    section: "5"
    kind: never-worse
    algorithm: LR
    than: [ED]
    samples: [erdos-renyi, trees, bhoslib, regular, traps, leafy]
