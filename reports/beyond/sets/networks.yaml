# yaml-language-server: $schema=../schema.json
version: 1
sets:
  - id: networks
    description: Nine real networks, such as collaborations and a power grid, from the tenth DIMACS implementation challenge.
    credit: By the challenge's contributors. The GitHub repository networkit/networkit serves them.
    graphs:
      - from: https://raw.githubusercontent.com/networkit/networkit/17427915b5b8d39fdd602e5247cd96bb8138d79c/input/
        optima: networks.csv
        members:
          astro-ph.graph: 9bdcb492bd1c42cadf3485bd629d4335e5d72ecada8df012a2aa1d10fa447232
          celegans_metabolic.graph: 24a282e4138ec8313d983b3c11df8c7fc57371cab4c408aabbd6f8dfcd05e68c
          hep-th.graph: b9f8601cd65c70472c3da10d13b88abf55d1da4b617ca9fd5c8290a9cdee9c2c
          jazz.graph: 8139a37d49b957d9c0bd0a22fb14badbcb8b45a59d5122f6b19c21a28062aaf7
          karate.graph: f06b7c71274732ee160032d5876fbb6f08f5c5fd7ec06aa716eb107d63b707e9
          lesmis.graph: 3c70c34502a05699da9b26bca0b6ed5dbd50c4ad314dac0af159d7f4a34d2f9d
          PGPgiantcompo.graph: ee6a0508db1686d237b6646bf12b8e33232fbf17699cf26ebc45f7898090903b
          polblogs.graph: 8f537dfd68120a193821b2c5b34701d0d8d17118c0f219cc575e16b9e95c9893
          power.graph: 27857e5754b414222e5dfc593ae54969247c05e33e02c3da1f98885b0ed02268
