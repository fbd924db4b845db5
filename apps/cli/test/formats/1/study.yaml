version: 1
model: ./recipe.yaml
data: ./dataset
years: 3
parameters: parameters.json
blocks:
  saving: { use: ecm, splitsIncome: false }
  demand: { use: les, package: '@econblocks/households', version: '>=0.1' }
economy: { productivityGrowth: 0.011 }
baseline:
  shocks: [{ variable: carbonTaxRate, set: 10 }]
scenarios:
  stimulus: { use: public-consumption, size: 0.5 }
  green-reform:
    shocks:
      - { variable: carbonTaxRate, set: { 2021: 20, 2023: 40 } }
      - { variable: worldPrice, at: [oil], multiply: 1.2, from: 2022, to: 2022 }
    swaps:
      - { fix: publicBalanceRatio, free: employerContributionRate }
