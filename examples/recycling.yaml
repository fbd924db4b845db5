# A carbon tax of €100 a tonne, under each use of its revenue.
version: 1
model: threeme
data: france
years: 20
scenarios:
  kept: { use: carbon-tax }
  lump-sum:
    use: carbon-tax
    shocks: [{ variable: recycledShare, at: [lump-sum], set: 1 }]
  income-tax:
    use: carbon-tax
    shocks: [{ variable: recycledShare, at: [income-tax], set: 1 }]
  employer-contributions:
    use: carbon-tax
    shocks: [{ variable: recycledShare, at: [employer-contributions], set: 1 }]
  investment-subsidy:
    use: carbon-tax
    shocks: [{ variable: recycledShare, at: [investment-subsidy], set: 1 }]
  half-and-half:
    use: carbon-tax
    shocks: [{ variable: recycledShare, at: [lump-sum, employer-contributions], set: 0.5 }]
