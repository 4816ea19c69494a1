# yaml-language-server: $schema=../schema.json
# These instances come without a licence, so only their checksums are kept here.
version: 1
sets:
  - id: bhoslib
    description: 40 dense random graphs, each of which hides a smallest cover that is hard to find.
    credit: By Ke Xu. The GitHub repository name-is-what/RB-bench.github.io mirrors them.
    graphs:
      - archive: frb30-15-mis.tar.gz
        sha256: c5f578babf1838a94ead3190db06bc3943b2dec0b7c380a87d42a1fef576f66d
        from: &mirror https://raw.githubusercontent.com/name-is-what/RB-bench.github.io/be98536419f49a996c34fd7d0fcd09854f182a26/docs/assets/bench/
        optimum: 420
        stand_in: {family: model-rb, cliques: 30, size: 15}
        members:
          frb30-15-1.mis: 211404c2e656947b5b8e95ec3952d5e428ce937c2d9489df1b97fc1a452b2262
          frb30-15-2.mis: 700036f8d59d816d11eca1e7fa044ef9b82a4781df2e8b9a666e18dd88df28e8
          frb30-15-3.mis: efd19a8acb405f9f2c2062a931be5db95fe9326945e2bda7377a9be3ea2ab9d0
          frb30-15-4.mis: 2eca8ad7013515b18353bbef5a5aee250e859e5d582d9a2cb429b1465d410ff6
          frb30-15-5.mis: 38a8fb7102b76cccd250b541c3dbe38c83d939dc4f097edc13abc65978f6ee5b
      - archive: frb35-17-mis.tar.gz
        sha256: fecd725b799565fff3c122f0cf0303681670be4325782af44301a6f0a5d82786
        from: *mirror
        optimum: 560
        stand_in: {family: model-rb, cliques: 35, size: 17}
        members:
          frb35-17-1.mis: 24bea4c75c51480c3787c40c4bd32e9ead5f70a32c6f5857e4404dbb9075d513
          frb35-17-2.mis: 7899135bf3b6e7a36e892214eb57dd40006820bde05cd0b4cd5d6f26f0649c14
          frb35-17-3.mis: 7bfa9efb53a46041c207255a263fb47dcc5c4dfd6747b21ba732e4c8cf3878b7
          frb35-17-4.mis: 94203f2ca16ded546af2c998ff92b144a3dd0f5c1fb82f860c76b923269f61a7
          frb35-17-5.mis: c64b804666fba8e8df3c959145118f602f9e8065d2ad538d4450cc48ba965bef
      - archive: frb40-19-mis.tar.gz
        sha256: 1a4615eef07e3f2500b14a6f3d909d6bb5b35aae5ff06f47e3fd399c8bced2d4
        from: *mirror
        optimum: 720
        stand_in: {family: model-rb, cliques: 40, size: 19}
        members:
          frb40-19-1.mis: a43cb5268ae62431a47b6a29b1dfe3dbc616c0e659dd5c68232fb886ab427cdf
          frb40-19-2.mis: 9dc2f771ad09981d5b04c3f8285afa755d7001e7303216ef95cd94d1a78bd965
          frb40-19-3.mis: 225a60419399fc4d4d3dc5b7098f1645fd49f34e911f561e479e913acaa05a48
          frb40-19-4.mis: 82923e81768cd6b001a11d4597b2368dcc90e03ae08b590ba5458e4ebc47e904
          frb40-19-5.mis: 10890a660f6bafc9d1910d4aa662b77d69460df144f782d1e574abca8cbd0cd2
      - archive: frb45-21-mis.tar.gz
        sha256: 8f340140b85d6b03b88000e4bd8d691d2c2e94f5d888b0aea311741ac88d16cf
        from: *mirror
        optimum: 900
        stand_in: {family: model-rb, cliques: 45, size: 21}
        members:
          frb45-21-1.mis: fa57039bafbe46b9537c25b33736f8fe0fcab6dbcd483e3a2cce2e84edee2bf2
          frb45-21-2.mis: 7ff7fc40a8420047afcfb0777330a8fcb6e8f80de84c50610b803ae795b83953
          frb45-21-3.mis: e2fad230617716a64f7b5bd376f738268cb49d9ab34c58fe7be2a002eec663a0
          frb45-21-4.mis: 162603fc942e7d1ca5a46f8aff3c8c41d12809f8c81a118011a8e8b91cb91a73
          frb45-21-5.mis: 2105bdb78b82df96af22fec514888196adb9cbaa79118c9900281a8fd84b8c31
      - archive: frb50-23-mis.tar.gz
        sha256: 3d3c58444044290483c23f2b3c315b9a3968079e0a5d9e9f2647c61ea9e3c283
        from: *mirror
        optimum: 1100
        stand_in: {family: model-rb, cliques: 50, size: 23}
        members:
          frb50-23-1.mis: 2998b16726b8c80ad7c93c1a3494f8841b56b62afd74e0ea7b5da67d77be5930
          frb50-23-2.mis: 93e7ac7354c01b1b85c4275e7504773bf63c35130d10bbcaa89e7d06a438a8a7
          frb50-23-3.mis: 23133bb0e606abd8152cf85eba46ce09d6989e874e309de1a192e7cd7736057e
          frb50-23-4.mis: 5a1c1c596f6e91912c680d4e9a13017ca93b20b7de245ed47edb00b13e085699
          frb50-23-5.mis: c0cd4708e4213b782967a8cad715b8d4e912b040e5d8db227556166be5eec259
      - archive: frb53-24-mis.tar.gz
        sha256: f26dc4cd04d6fb63150b105a022922ed0674e292a464f6ecc42c1e2f7eff20fe
        from: *mirror
        optimum: 1219
        stand_in: {family: model-rb, cliques: 53, size: 24}
        members:
          frb53-24-1.mis: 4f59bfc052596b338fb8a39610aad0b87b196a70964f3889e3d8bec02484bd61
          frb53-24-2.mis: 31ac88981826ce927a6c9835431aa3516e3523d22241c1599df5caa194b97f40
          frb53-24-3.mis: 0019447bfa840f8078fed3fcc6e1d39d1e0987d66c0fcf0bbafbb3d5bf910913
          frb53-24-4.mis: 7b68bd4ba446dcb1adcafc40c89be0dfc9236a867a43c0231f7927dcaaa42330
          frb53-24-5.mis: ba55b95922c486f3636c72c03b609787f738b345be173586648e3f7d12fbd1fc
      - archive: frb56-25-mis.tar.gz
        sha256: bd322e934df586d9fc9ec5ad2d968fc2bf9076cea73826d09d7b2ea9dccd805e
        from: *mirror
        optimum: 1344
        stand_in: {family: model-rb, cliques: 56, size: 25}
        members:
          frb56-25-1.mis: cb7f48872f13d6ee3bb7fc9abaf29d59e4b534dbf4529eed3382935339ea11ec
          frb56-25-2.mis: f5e6bbd653d71001ac41bd6ffc9fd2c918c4913c1925c6efa1eb774c6b5aa1c0
          frb56-25-3.mis: 471aec0c784e364c7af75f4b293ae5efc60ce96fcd59b963172d55e064570606
          frb56-25-4.mis: 9dd6c6e399777e7a5a5092e33f4bedd02564bc586267d38db9173bfd139f20cd
          frb56-25-5.mis: 91f19c4f741c2ed1c14174f9cd8153a64f39dd10934e9aaaea76be52f4041d15
      - archive: frb59-26-mis.tar.gz
        sha256: fc3926678d867804cdd5e0cd3b01696815afd7f81d08757b3b96b955f1ddaaaa
        from: *mirror
        optimum: 1475
        stand_in: {family: model-rb, cliques: 59, size: 26}
        members:
          frb59-26-1.mis: e1477711fd736a70831c2d171442e47075df6272a5f6c31e69009bc1aae51f05
          frb59-26-2.mis: 1d8cead479fbd4bfeac106dce3af336c8d6719d90233138d560bdc02850c3dbf
          frb59-26-3.mis: f90861210085473f2411b35614864139fc1c8df2c949e423073059cd1b4a7083
          frb59-26-4.mis: 494b566bb27aa330ebf81068a48d90e7a886387ab3a0ac0e5ae3cff49645ca23
          frb59-26-5.mis: 96b95942d67f5ebf73fbe13cde745a5d1f0c2f9c65ff64b134528ac5bcb4068c
