# Shoven and Whalley (1984): a tax of 50% on capital in manufacturing, returned to two households.
# The SAM is their equilibrium without the tax, at a wage of 1. Prices here are relative to it, in which
# the rental is 1.3735 and the two goods cost 1.3991 and 1.0931.
version: 1
model: textbook
data:
  sam: shoven-whalley.csv
  roles:
    sectors: [manufacturing, other]
    capital: [capital]
    labour: [labour]
    households: [rich, poor]
blocks:
  technology: { use: nested-ces, elasticity: { valueAdded: { manufacturing: 2, other: 0.5 } } }
  demand: { use: les-ces, elasticity: { rich: 1.5, poor: 0.75 } }
  closure: { use: households-adjust, numeraire: wage }
scenarios:
  capital-tax:
    shocks:
      - { variable: capitalTaxRate, at: [manufacturing], set: 0.5 }
      # The swap scales these two until government keeps nothing.
      - { variable: lumpSum, at: [rich], set: 0.4 }
      - { variable: lumpSum, at: [poor], set: 0.6 }
    swaps:
      - { fix: publicBalanceRatio, free: lumpSum }
