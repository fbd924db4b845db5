# Who pays a carbon tax of €100, by decile and region, under two uses of its revenue?
# The swap makes income tax cover other lost revenue, which would otherwise cut public services.
version: 1
model: greenmod
data: belgium-regions
years: 10
scenarios:
  lump-sum:
    use: carbon-tax
    shocks: [{ variable: recycledShare, at: [lump-sum], set: 1 }]
    swaps: [{ fix: totalPublicConsumption, free: incomeTaxRate }]
  lower-contributions:
    use: carbon-tax
    shocks: [{ variable: recycledShare, at: [employer-contributions], set: 1 }]
    swaps: [{ fix: totalPublicConsumption, free: incomeTaxRate }]
