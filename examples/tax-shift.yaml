# A reform that pays for itself, from 2026, on a baseline that follows a made-up projection.
version: 1
model: luxgem
data: belgium
years: 25
start: 2026
priceYear: 2025
baseline:
  file: projection.csv
balanceBudgetWith: employerContributionRate
scenarios:
  vat: { use: vat }
  vat-and-carbon: { extends: vat, use: carbon-tax, size: 60, comparedWith: vat }
