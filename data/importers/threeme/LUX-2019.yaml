# Assumptions for ThreeME's calibration of Luxembourg in 2019. The ratios are those of 2018, the last
# year that this vintage of AMECO does not forecast.
name: luxembourg
country: Luxembourg

# What the workbook lacks. Shares of GDP, but for households' saving rate. householdLevies are
# income tax and all social contributions, employers' included.
sectorAccounts:
  source: European Commission, AMECO, for 2018
  savingRate: 0.2153
  governmentSurplus: 0.0227
  householdLevies: 0.2117
  firmTaxes: 0.079
  interest: 0.0033
  governmentLending: 0.0241
  governmentInvestment: 0.0408
  householdInvestment: 0.0408
  foreignSaving: -0.0388

# Assumed: who holds the public debt, and so receives its interest. Banks and insurers are firms.
debtHolders: { households: 0, firms: 0.5, world: 0.5 }

# Assumed: government makes this share of the investment of `core`, and the rest of its own in `other`.
publicInvestment: { core: [spub], coreShare: 0.95, other: [srai, sroa, spri] }

# The workbook's wages already equal the national accounts' compensation of employees, and it adds
# employers' contributions to them. If true, those are taken out of wages instead.
wagesIncludeContributions: true

# The workbook gives mining a quarter of all jobs, at 570 euros each. Each pool shares its jobs by pay.
pooledJobs: [[smin, spri]]

# prettier-ignore
activities:
  sigo: { name: industrial-goods, label: Metals and other goods for industry, nace: 16 24-28 31-33 C }
  cfut: { name: refining, label: Oil products, nace: 19 C, tags: [oil-products] }

warnings:
  - >-
    this GDP is 14% above the official one, because net taxes on products are too high. The workbook
    also pays commuters' wages to residents. Use it for shares only.
