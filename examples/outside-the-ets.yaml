# What does a tax on the emissions outside the ETS add, when the ETS is already there?
version: 1
model: luxgem
data: belgium
years: 20
blocks:
  carbonTax: { use: carbon-tax, exemptEts: true }
baseline:
  shocks:
    - { variable: permitPrice, set: { 2016: 5, 2022: 70, 2035: 120 } }
scenarios:
  tax-outside:
    shocks:
      - { variable: carbonTaxRate, set: { 2025: 45, 2030: 100 } }
      - { variable: recycledShare, at: [lump-sum, carbonTax], set: 1 }
