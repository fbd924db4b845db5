# An ETS whose cap falls to 60% of emissions on the balanced path, with free permits for industry and a charge on imports.
version: 1
model: luxgem
data: belgium
years: 25
blocks:
  ets: { use: output-subsidy, freeShare: { power: 0, default: 0.5 } }
  borderAdjustment: { use: on-imports, coverage: 0.5 }
scenarios:
  falling-cap:
    shocks:
      - { variable: emissionsCap, multiply: { 2016: 1, 2040: 0.6 } }
