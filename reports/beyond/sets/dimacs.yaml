# yaml-language-server: $schema=../schema.json
version: 1
sets:
  - id: dimacs
    description: The complements of the 66 clique graphs of the second DIMACS implementation challenge.
    credit: By the challenge's contributors. The GitHub repository dynaroars/npbench serves them, and lists their sizes.
    graphs:
      - from: https://raw.githubusercontent.com/dynaroars/npbench/837023066364ed95f27cc08c2589fa0c212a2671/instances/clique/DIMACS_cliques/
        complement: true
        optima: dimacs.csv
        members:
          brock200_1.clq.b: 5262154c1f809f5bb231c004126631f995966e49436c220167989c1787e2f9ca
          brock200_2.clq.b: 9fb84254bc2b9a509b2898559f0c4b4d3b86f2b3dd53d5d39b014d46dc32a4d3
          brock200_3.clq.b: ccf32fe9a68778d8baf2a52ea8148a20480d75bc1c7850a5d4f19e11cbd57636
          brock200_4.clq.b: 9da6b7306b1eca51f1548b641bbd50dcee11cb3066bec44dc57886573cd77c5e
          brock400_1.clq.b: eef65ccca341d5782bb05bb5abecd9f4368929f03e0a28e72cba436617d96fb5
          brock400_2.clq.b: a68dbd971bb0280703b9b15acc79825dc6040209e3bd523bd5e307c330d7aa68
          brock400_3.clq.b: 9c99cfde97f72106b00bc941dc765e0653179cd62b89cec2a21dd722318c78f1
          brock400_4.clq.b: 27ea24226e03b50461203dffcaa096fb2748b0e5a541144a8a6520b1ee0ff1d0
          brock800_1.clq.b: d473aff67638c2ddb09d1ae28f632557b35e002e3bb9383a8e5af71e44491eaf
          brock800_2.clq.b: ccfa7c81d5563c9c0f41b0f676396644bdfe35b70c664d421881002d8a30ff1b
          brock800_3.clq.b: ff5f0d2732911eccf90e6c018f2ad6856616a1d5ca279fdf29164a63fc82de96
          brock800_4.clq.b: 8678f1b49a2799c698a8ef4eebcd309685b133e24561583f15f2fae6e0f0f4a5
          c-fat200-1.clq.b: ab4534546d9ecc7341ffa05d01467fe1934dff591e3bfe3dcd25374bdbc0f618
          c-fat200-2.clq.b: e84440b12a5406ee21b8841ac40ecb2165dc9c60e8b68c3acb20c079b0d4eeb8
          c-fat200-5.clq.b: 270f397324d19f843958937077ecd73afef0b9bdc0d4af1dd1732cf2712ed007
          c-fat500-1.clq.b: 58fabae2e77d719b0055db75695a08207a88f05b460d655d658d0358cc12e103
          c-fat500-2.clq.b: c48bebb64af478c666c35b8f305430d197db08e49c808bb2d0bc1aa362583109
          c-fat500-5.clq.b: 6445beaf23cf98109c19571899b4f69bd30c5fc978baafc3cae62bf08826061d
          c-fat500-10.clq.b: cc5c337cde02773fa90146c41b04ae34016831eb5e204abc4e970828b657cd12
          hamming6-2.clq.b: ebded15c7f06420ca92441e4415ab7342a44b08b6119c0254aceb9245edc05c8
          hamming6-4.clq.b: 5b79fca632de51be3c20a795ce5c7a63f4cb19c5f3e71ad603ae75a477153f07
          hamming8-2.clq.b: c969c705a813f15034692ab14e4ebecc566ec6d0a0c538103de011900249c4d4
          hamming8-4.clq.b: 533d6e86d193b4c2ad94252d19c5f017c016e7f9168e17ed1fabea0fc483b0fd
          hamming10-2.clq.b: 5e354c2fa619c98608d0722950e67953376af253815d2c15aec9b76e79a02f02
          hamming10-4.clq.b: 148ce4bda7c650886c328b053cf2d786cb9da8d97cf1ae28e3a777eb11980652
          johnson8-2-4.clq.b: 54763989a569982283d6067be6d81489a388c7d492d0329d26aef62c868185b9
          johnson8-4-4.clq.b: 13c80fd9667c962fc5612668815308907da860ff03ff58bcc2f38a1d41bcbb51
          johnson16-2-4.clq.b: 942daec7d621524d156eb6c03f817aad42bc3dfa1e7e6f453b10297a6c214c5e
          johnson32-2-4.clq.b: 4509e603433fa8a297d72addf51390285cc2d9712200e83ae8a5137b50ccd77f
          keller4.clq.b: 46c9e11dfd3c1a8f72f62032ca4c1c211b763151b285d2775071e2287acd0b21
          keller5.clq.b: c6ff9b7d32ee29d879107298ef9878d8f693716f1e3c82b665f0833c0833e26a
          keller6.clq.b: b380203c27c1b88ebd71a2c72165bddb3f93997af0d44e5d0d301955f26abf49
          MANN_a9.clq.b: 41f02394dcaf34151951e1e0e9791733758a642094413b03717b74b8c0cdead7
          MANN_a27.clq.b: c8193a725ab7b868d564f3b49ee8a996ba228ce8257b73226974ab3a21eb4fdd
          MANN_a45.clq.b: 6867f547e02e50a693afe5fc45a6bd78c1f7ea084ec5d9e2bee1d28bbd3fae7c
          MANN_a81.clq.b: ab4a2f55d9adc8b90ebe5150d3206b6abc8e21c0b0376ebec5d36ff73389f720
          p_hat300-1.clq.b: c74d083b0253f7eb2b841baf6807fd4509fcf2717c67d0dd319cde7285cd54e7
          p_hat300-2.clq.b: 806f2886cf5cf06a1997682492caa64f9a126cc5ac4636b4487f6092ae45f616
          p_hat300-3.clq.b: 37727ee4fa7f787f9fbddba3b0fd4f6fe30da9c829b7b8dd0ea09314c702df97
          p_hat500-1.clq.b: 729361741343a84b218081b7068c1e91d68240ba4d057ec8c804594e14bd1cbc
          p_hat500-2.clq.b: 979c961adfb90bb413e30010b0cb3190964f23d4a51ea837cc675941e5d6f2fd
          p_hat500-3.clq.b: 9899322313aed7475a27362c9fde85da63cf975453d79e3cb476f672181c0080
          p_hat700-1.clq.b: 60880442d594a3b5cae6211e629e1a7569b0585bd3a046a7ba4da762d5ec9752
          p_hat700-2.clq.b: 29a3b3e0e967924e77744020f553b65f730e82866fcc15a80d0e02b77f28bbcb
          p_hat700-3.clq.b: 0eb855ee9755f3c182f30fef4b463be7dd73778cda63173c0afa006f1808b0f3
          p_hat1000-1.clq.b: a808ad7a3c08ef0a70a55b623360b0638dc0c60e5642a6ccdf534dd2b93abf48
          p_hat1000-2.clq.b: 38060d43b3b36b4dfb2fef888fb95eadf62fc9fe8568cec56ca1881f1228fa8b
          p_hat1000-3.clq.b: df4f76d1b5abf56e2c9dbb74975907b3ead35d450319b3ac5a709588a33c62a7
          p_hat1500-1.clq.b: 8e5c3df0bb0169821818a49680b4b7f6aa92a8500c09b152ef83e1d417d885fa
          p_hat1500-2.clq.b: f5f46e7fcb4f2315e1c3d002ea54773886fd8a4f953c2ae104130398ac3066c3
          p_hat1500-3.clq.b: 85a5ecc673929e504d875716f2d9a8db5de7eceafab00fea7b18951ffb77c135
          san200_0.7_1.clq.b: 61dc2547968200adf5971dfc0944b3a770e9f2501d0ed353052849a44c48aeb2
          san200_0.7_2.clq.b: 42d370451376d7d4d5411face06813a4cd2d4967ad757669a7a08e6ac1df6fe7
          san200_0.9_1.clq.b: 250d86413373ef61b5d81cf15d2b732526ea4af5c99911739e706de58f5b19b8
          san200_0.9_2.clq.b: 6f915cd7a2e6b425374450d7df4ae7a6f2eff62bf214a4365a5e9641afcb94ec
          san200_0.9_3.clq.b: 10098c6c38a6ead93c04147abd527dbdbc2e9b0b1cdecfac5f1ee775b2f5c40d
          san400_0.5_1.clq.b: 0f088ac002abeb270a7e9c5017c6eb826ae2951f4a524d4a8211622847d4a9f6
          san400_0.7_1.clq.b: 20a7fad49dc16684eebe5cd7c169068f9900ff4a9d6cac0ff64a0b6ba7879ea5
          san400_0.7_2.clq.b: 68ed7c6298c56946699adac97238287ff1224a518f78061016ed50b651c4682c
          san400_0.7_3.clq.b: a100dbac9025c4ca2f66bb194f08740394316dad4f6f7cae35fb3abc1a7fbed1
          san400_0.9_1.clq.b: 3f70aa8c3a48d5d7b3ac43d1426822383c6ef70b7d3e79679e2b97e765aacc53
          san1000.clq.b: 6b4aa153257d8683e61e8852b071d03b3f928bf9fbd91d5e15bb8e959f86136c
          sanr200_0.7.clq.b: 46e7e78f2253fa578fa6f19261e4ac8b6c3e62ced840affd3c39ef1386b54589
          sanr200_0.9.clq.b: 0021ec418da9009d8390a002ad5e5c0bfa45a40431358b855c8aaa15065eadd1
          sanr400_0.5.clq.b: aae4af2de84ee2488b6f6e9331bbfc93f794336341dbb64f6c2e9e9cd028b1dd
          sanr400_0.7.clq.b: c677c8a2698c6a368bb451900818afc84fbbade98af18a6a7b8dee698dcaa770
