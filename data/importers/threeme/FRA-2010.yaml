# Assumptions for ThreeME's calibration of France in 2010, with 17 branches.
name: france-2010
country: France

# What the workbook lacks. Shares of GDP, but for households' saving rate. householdLevies are
# income tax and all social contributions, employers' included.
sectorAccounts:
  source: European Commission, AMECO, for 2010
  savingRate: 0.1563
  governmentSurplus: 0.0345
  householdLevies: 0.2696
  firmTaxes: 0.0236
  interest: 0.0253
  governmentLending: -0.0689
  governmentInvestment: 0.0416
  householdInvestment: 0.0614
  foreignSaving: 0.008
  unemploymentRate: 0.093
  workingAgePopulation: 41972

# Assumed: who holds the public debt, and so receives its interest. Banks and insurers are firms.
debtHolders: { households: 0, firms: 0.4, world: 0.6 }

# Assumed: government makes this share of the investment of `core`, and the rest of its own in `other`.
publicInvestment: { core: [sOQ], coreShare: 0.95, other: [sFZ, sHZ] }

# The workbook's wages already equal the national accounts' compensation of employees, and it adds
# employers' contributions to them. If true, those are taken out of wages instead.
wagesIncludeContributions: true

warnings:
  - >-
    the workbook books most of the output of trade and of business services as the product
    other-services, and a third of all investment in the construction industry.
