# A package of three measures. To split its effect between them:
#   econblocks compare examples/package.yaml --attribute --result gdp --result emissions
version: 1
model: luxgem
data: belgium
years: 10
scenarios:
  package:
    shocks:
      - { variable: carbonTaxRate, set: 100 }
      - { variable: employerContributionRate, addPercentOfGdp: -1 }
      - { variable: publicInvestment, addPercentOfGdp: 0.5 }
