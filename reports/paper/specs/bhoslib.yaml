# yaml-language-server: $schema=schema.json
version: 1
samples:
  - id: bhoslib
    title: BHOSLIB
    description: In Ke Xu's benchmark, each dense random graph hides a smallest cover that is hard to find.
    graphs: [{set: bhoslib}]
