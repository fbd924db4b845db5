# A carbon tax that raises 1% of GDP before any response: docs/climate.md sets it beside Mésange's.
version: 1
model: threeme
data: france
years: 35
scenarios:
  carbon-tax:
    shocks:
      - { variable: carbonTaxRate, addPercentOfGdp: 1 }
