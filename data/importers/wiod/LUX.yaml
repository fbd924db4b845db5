# Luxembourg, laid over default.yaml. "ThreeME" marks a ratio computed from the ThreeME team's
# calibration for 2019, and "Luxgem" a figure from the annexes of Adam et al. (2010). The rest is assumed.
source: Ratios from ThreeME's calibration for Luxembourg 2019, and assumed ones where it has none

gasShare: 0.24 # ThreeME: output of gas, over that of gas and power

debtHolders: { households: 0, firms: 0.5, world: 0.5 }

# A commuter draws this much of the benefits that go with an average job: few are pensioners yet.
commuters: { relativeBenefits: 0.6 }

# Prices are euros for each GJ at basic prices. Tonnes of CO2 for each TJ are Luxgem's, Annex III.
energy:
  C19: { price: 17, co2: 73.03 }
  D35-gas: { price: 9, co2: 56.1 }
  D35: { price: 40, co2: 0 }

activities:
  # ThreeME: investment over output, compensation over value added, and pay for each job. Its wages
  # within manufacturing (none in plastics) and its jobs in transport (298,000 euros each) are not used.
  - { members: [A], investment: 0.3 }
  - { members: [B], investment: 0.018 }
  - { members: [C], investment: 0.065 }
  - { members: [D], investment: 0.29 }
  - { members: [F], investment: 0.032 }
  - { members: [H], investment: 0.21, labourShare: 0.84, pay: 47 }
  - { members: [K], investment: 0.0026, labourShare: 0.33, pay: 108 }
  - { members: [O, P, Q], investment: 0.13, pay: 63 }
  # ThreeME's market services (0.12 and 0.34), less an assumed part for real estate.
  - { members: [G, I, J, M, N, R], investment: 0.09, labourShare: 0.4, pay: 47 }

  # ThreeME: trade margins over basic value.
  - { members: [A], margin: 0.18 }
  - { members: [B], margin: 0.026 }
  - { members: [C], margin: 0.1 }
  - { members: [C10-C12, C13-C15], margin: 0.19 }
  - { members: [C17, C18], margin: 0.056 }
  - { members: [C19], margin: 0.14 }
  - { members: [C20, C21], margin: 0.17 }
  - { members: [C22], margin: 0.078 }
  - { members: [C23], margin: 0.15 }
  - { members: [C24], margin: 0.018 }
  - { members: [C29, C30], margin: 0.11 }

  # ThreeME: other taxes on oil products, over their basic value.
  - { members: [C19], excise: 0.56 }
  # Non-residents come for fuel and tobacco.
  - { members: [C19], visitors: 3 }
  - { members: [C10-C12], visitors: 1.5 }
