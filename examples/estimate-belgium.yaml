# Belgium's consumption, import and wage equations, estimated on AMECO and then simulated.
#
#   econblocks estimate examples/estimate-belgium.yaml --series YOUR_AMECO_FOLDER \
#     --out examples/estimate-belgium.json
#   econblocks run examples/estimate-belgium.yaml
#
# The second command works alone: the file beside this one holds estimates from spring 2019's AMECO.
version: 1
model: hermes
data: belgium
years: 10
parameters: estimate-belgium.json
blocks:
  saving: { use: ecm, splitsIncome: false }
  imports: { use: ecm, speed: { energy: 0 } } # fuels keep their import shares, as in the recipe
  wages: endogenous
scenarios:
  stimulus: { use: public-consumption }

estimate:
  country: BEL
  from: 1987 # households' accounts start in 1985, and wages take two lags
  to: 2018
  series:
    cpi: PCPH
    unemploymentRate: ZUTN / 100
  filters:
    nairu: # as in HERMES; a wage equation could read it as a series
      method: kalman
      of: unemploymentRate
      indicator: change(growth(HWCDW))
      controls: [change(growth(RVGDE)), change(growth(PXGS / PMGS))]
  tests:
    consumption: { of: log(OCPH / NPTD), trend: true }
  equations:
    consumption:
      block: saving
      equation: realConsumption
      free: [incomeEffect, interestEffect, unemploymentEffect, speed]
      series:
        realConsumption: OCPH / NPTD
        disposableIncome: UVGH
        population: NPTD
        interestRate: ILN / 100
        totalUnemploymentRate: unemploymentRate
        # AMECO has neither of these. Wealth is taken to move with income, and ages to stay put.
        realWealth: UVGH / (cpi * NPTD)
        primeSaverRatio: 0
    imports: # without `at`, every product takes the same values
      block: imports
      equation: importVolume
      series: { importVolume: OMGS, totalDemand: OUTT, importPrice: PMGS, domesticPrice: PVGD }
    wages:
      block: wages
      equation: industryWage
      # The paper imposes the first. With one industry, the second makes no difference to the fit.
      restrictions: [indexation = 1, ownProductivityShare = 0.73]
      series:
        industryWage: UWSH / NWTD
        pay: industryWage
        healthIndex: cpi
        businessProductivity: OVGE / NETD
        industryProductivity: businessProductivity
        valueAddedPrice: UVGE / OVGE
