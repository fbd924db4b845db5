# How much of a carbon tax's effect rests on the elasticities? The ranges are assumed.
#   econblocks sweep examples/sweep.yaml --out results/sweep
version: 1
model: luxgem
data: belgium
years: 15
scenarios:
  carbon: { use: carbon-tax, size: 100 }
sweep:
  method: sobol
  draws: 32 # with indices, 32 × (4 + 2) runs
  seed: 1
  indices: true
  vary:
    blocks.imports.elasticity: { from: 1, to: 4, scale: log }
    blocks.demand.frisch: { from: -3, to: -1.2, peak: -1.8 }
    blocks.productTaxes: [advanced, basic]
    scenarios.carbon.size: { from: 75, to: 125 }
