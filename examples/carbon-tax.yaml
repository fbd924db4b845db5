# A carbon tax of €100 a tonne in Belgium. `npm start` runs this study.
version: 1
model: luxgem
data: belgium
years: 30
scenarios:
  carbon-tax: { use: carbon-tax, size: 100 }
