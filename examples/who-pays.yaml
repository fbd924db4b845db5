# Who pays a carbon tax of €100, by decile and region, under two uses of its revenue?
# Public services keep their plan, and income tax covers any other revenue that is lost.
version: 1
model: greenmod
data: belgium-regions
years: 12
blocks:
  government: { use: multi-level, purchasesFollow: plan }
balanceBudgetWith: incomeTaxRate
scenarios:
  lump-sum:
    use: carbon-tax
    shocks: [{ variable: recycledShare, at: [lump-sum], set: 1 }]
  lower-contributions:
    use: carbon-tax
    shocks: [{ variable: recycledShare, at: [employer-contributions], set: 1 }]
