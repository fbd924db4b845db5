# From the importer's full detail to the bundled dataset. Model-labelled.
# An account in no group stays as it is: food, motor-vehicles, minerals, paper, chemicals, metals,
# construction, the four modes of transport, market-services, public-services, mining, and the
# products coal, crude-oil, heat and biomass. Investment accounts go with their industries.
version: 1
groups:
  agriculture: { label: 'Agriculture, forestry and fishing', members: [farming, forestry] }
  other-manufacturing:
    label: Plastics, machinery, textiles and other manufacturing
    members: [plastics, industrial-goods, consumer-goods]
  refining: { label: Refined oil and biofuels, members: ['nace:19'] }
  gas: { label: Natural gas and biogas, members: [gas, biogas] }
  electricity: { label: Electricity, members: [electricity, power] }
