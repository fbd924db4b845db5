# Assumptions for ThreeME's calibration of France in 2015, and so for the bundled dataset.
name: france
country: France

# What the workbook lacks. Shares of GDP, but for households' saving rate. householdLevies are
# income tax and all social contributions, employers' included.
sectorAccounts:
  source: European Commission, AMECO, for 2015
  savingRate: 0.138
  governmentSurplus: 0.0342
  householdLevies: 0.2876
  firmTaxes: 0.0269
  interest: 0.0199
  governmentLending: -0.0363
  governmentInvestment: 0.0341
  householdInvestment: 0.0563
  foreignSaving: 0.0049

# Assumed: who holds the public debt, and so receives its interest. Banks and insurers are firms.
debtHolders: { households: 0, firms: 0.4, world: 0.6 }

# Assumed: government makes this share of the investment of `core`, and the rest of its own in `other`.
publicInvestment: { core: [spub], coreShare: 0.95, other: [srai, sroa] }

# The workbook's wages already equal the national accounts' compensation of employees, and it adds
# employers' contributions to them. If true, those are taken out of wages instead.
wagesIncludeContributions: true

# The workbook gives rail 1,300 jobs, at 7 million euros each. Each pool shares its jobs by pay.
pooledJobs: [[srai, sroa]]

# The workbook's SF6 is over 30 times its HFC, and comes from the users of refrigerants.
gases: { SF6: HFC, HFC: SF6 }

# Assumed: the share of each industry's CO2 under the EU ETS in 2015. It takes plants that burn over
# 20 MW, and listed processes. No registry data is used, and like industries have like shares in Belgium.
etsCoverage:
  seco: 1 # every coal-fired station is large
  sega: 0.9 # all but small plants
  seoi: 0.9
  sech: 0.9 # all but waste incinerators and small cogeneration
  soil: 0.95 # every refinery, but not its vehicles
  smet: 0.95 # all but small foundries
  sgla: 0.9 # cement, lime, glass and large brickworks
  sche: 0.9 # crackers, ammonia and large boilers
  spap: 0.85 # pulp and paper mills, but not converters
  sfoo: 0.6 # sugar, starch, dairies and large breweries
  sveh: 0.3 # the boilers of assembly plants
  sair: 0.3 # flights within the European Economic Area

# The tag threeme-2015-stocks says that the hybrid household's bundled cars and dwellings are this
# economy's own. Remove it from a copy for another country or year.
activities:
  cveh:
    name: motor-vehicles
    label: Motor vehicles and other transport equipment
    nace: 29-30 C
    tags: [cars, threeme-2015-stocks]
