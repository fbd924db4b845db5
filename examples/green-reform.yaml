# A carbon tax that pays for lower employers' contributions, with wages from a block of your own.
# With `unemploymentEffect: 0` the reform shrinks the tax base so much that contributions must rise.
version: 1
model: luxgem
data: belgium
years: 20
plugins: [./indexed-wages.ts]
blocks:
  productTaxes: basic
  wages: { use: indexed-wages, passThrough: 0.5, unemploymentEffect: -0.1 }
scenarios:
  green-reform:
    shocks:
      - { variable: carbonTaxRate, set: { 2025: 50, 2030: 150 } }
    swaps:
      - { fix: publicBalanceRatio, free: employerContributionRate }
