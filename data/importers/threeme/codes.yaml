# The codes of ThreeME's calibration workbooks. Names, NACE codes and tags are model-labelled:
# the workbooks give only labels, so each sector's content is inferred from its label and its size.
carriers: [coal, crude-oil, oil-products, gas, electricity, heat, biomass, mixed-energy]

# Market services also hold warehousing, post and, in France, finance. Public services also hold
# water and waste. They lack those tags, so that a shock to finance is refused, not put on all services.
# prettier-ignore
activities:
  # Products
  cagr: { name: farming, label: Farming and fishing, nace: 01 03 A }
  cfor: { name: forestry, label: Forestry, nace: 02 A }
  cfoo: { name: food, label: 'Food, drink and tobacco', nace: 10-12 C }
  cveh: { name: motor-vehicles, label: Motor vehicles and other transport equipment, nace: 29-30 C, tags: [cars] }
  cgla: { name: minerals, label: 'Cement, glass and other mineral products', nace: 23 C }
  cpap: { name: paper, label: Paper and printing, nace: 17-18 C }
  cche: { name: chemicals, label: Chemicals and pharmaceuticals, nace: 20-21 C }
  cpla: { name: plastics, label: Rubber and plastics, nace: 22 C }
  cmet: { name: metals, label: Basic metals, nace: 24 C }
  cigo: { name: industrial-goods, label: Other goods for industry, nace: 16 25-28 31-33 C }
  ccgo: { name: consumer-goods, label: Other goods for consumers, nace: 13-15 C }
  ccon: { name: construction, label: Construction, nace: 41-43 F }
  crai: { name: rail-transport, label: Rail transport, nace: 49 H, tags: [rail], margin: transport }
  croa: { name: road-transport, label: Road transport, nace: 49 H, tags: [road], margin: transport }
  cwat: { name: water-transport, label: Water transport, nace: 50 H, tags: [water-transport], margin: transport }
  cair: { name: air-transport, label: Air transport, nace: 51 H, tags: [air], margin: transport }
  cpri: { name: market-services, label: 'Trade, real estate and other market services', nace: 45-47 55-56 58-63 68-75 77-82 90-97 G I J L M N R S T, margin: trade }
  cfin: { name: finance, label: Finance and insurance, nace: 64-66 K }
  cpub: { name: public-services, label: 'Public administration, education and health', nace: 84-88 O P Q }
  cmin: { name: mining, label: 'Ores, stone and other minerals', nace: 07-09 B }
  ccoa: { name: coal, label: Coal and coal products, nace: 05 B, tags: [coal] }
  ccoi: { name: crude-oil, label: Crude oil, nace: 06 B, tags: [crude-oil] }
  cfut: { name: motor-fuels, label: Transport fuels, nace: 19 C, tags: [oil-products, motor-fuel] }
  cfuh: { name: heating-oil, label: Heating fuel, nace: 19 C, tags: [oil-products, heating-fuel] }
  cote: { name: other-fuels, label: 'Other oil products, and waste', nace: 19 C, tags: [oil-products] }
  cgas: { name: gas, label: Natural gas and biogas, nace: 35 D, tags: [gas] }
  cele: { name: electricity, label: Electricity, nace: 35 D, tags: [electricity] }
  chea: { name: heat, label: Heat, nace: 35 D, tags: [heat] }
  cbio: { name: biomass, label: Wood and other biomass, nace: 02 A, tags: [biomass] }

  # Industries
  sagr: { name: farming, label: Farming and fishing, nace: 01 03 A }
  sfor: { name: forestry, label: Forestry, nace: 02 A }
  sfoo: { name: food, label: 'Food, drink and tobacco', nace: 10-12 C }
  sveh: { name: motor-vehicles, label: Motor vehicles and other transport equipment, nace: 29-30 C }
  sgla: { name: minerals, label: 'Cement, glass and other mineral products', nace: 23 C }
  spap: { name: paper, label: Paper and printing, nace: 17-18 C }
  sche: { name: chemicals, label: Chemicals and pharmaceuticals, nace: 20-21 C }
  spla: { name: plastics, label: Rubber and plastics, nace: 22 C }
  smet: { name: metals, label: Basic metals, nace: 24 C }
  sigo: { name: industrial-goods, label: Other goods for industry, nace: 16 25-28 31-33 C }
  scgo: { name: consumer-goods, label: Other goods for consumers, nace: 13-15 C }
  scon: { name: construction, label: Construction, nace: 41-43 F }
  srai: { name: rail-transport, label: Rail transport, nace: 49 H }
  sroa: { name: road-transport, label: Road transport, nace: 49 H }
  swat: { name: water-transport, label: Water transport, nace: 50 H }
  sair: { name: air-transport, label: Air transport, nace: 51 H }
  spri: { name: market-services, label: 'Trade, real estate and other market services', nace: 45-47 55-56 58-63 68-75 77-82 90-97 G I J L M N R S T }
  sfin: { name: finance, label: Finance and insurance, nace: 64-66 K }
  spub: { name: public-services, label: 'Public administration, education and health', nace: 84-88 O P Q }
  smin: { name: mining, label: Mining and quarrying, nace: 05-09 B }
  soil: { name: refining, label: Oil refining, nace: 19 C }
  sbfu: { name: biofuels, label: Biofuels, nace: 19 C }
  sgas: { name: gas, label: Supply of natural gas, nace: 35 D, tags: [gas-distribution] }
  sbga: { name: biogas, label: Supply of biogas, nace: 35 D, tags: [gas-distribution] }
  senu: { name: nuclear-power, label: Nuclear power, nace: 35 D, tags: [power] }
  seoi: { name: oil-power, label: Oil-fired power, nace: 35 D, tags: [power] }
  sega: { name: gas-power, label: Gas-fired power, nace: 35 D, tags: [power] }
  seco: { name: coal-power, label: Coal-fired power, nace: 35 D, tags: [power] }
  sewi: { name: wind-power, label: Wind power, nace: 35 D, tags: [power] }
  seso: { name: solar-power, label: Solar power, nace: 35 D, tags: [power] }
  sehy: { name: hydro-power, label: Hydroelectric power, nace: 35 D, tags: [power] }
  sech: { name: combined-power, label: 'Combined heat and power, and other heat', nace: 35 D, tags: [power] }
  seot: { name: other-power, label: Other power, nace: 35 D, tags: [power] }

  # Products at INSEE's level of 17 branches
  cAZ: { name: agriculture, label: 'Agriculture, forestry and fishing', nace: 01-03 A }
  cDE: { name: mining-utilities, label: 'Mining, electricity, gas, water and waste', nace: 05-09 35-39 B D E, tags: [mixed-energy] }
  cC1: { name: food, label: 'Food, drink and tobacco', nace: 10-12 C }
  cC2: { name: refining, label: Refined oil and coke, nace: 19 C, tags: [oil-products] }
  cC3: { name: equipment, label: 'Electronics, electrical equipment and machinery', nace: 26-28 C }
  cC4: { name: transport-equipment, label: Motor vehicles and other transport equipment, nace: 29-30 C, tags: [cars] }
  cC5: { name: other-manufacturing, label: Other manufacturing, nace: 13-18 20-25 31-33 C }
  cFZ: { name: construction, label: Construction, nace: 41-43 F }
  cGZ: { name: trade, label: Trade and repair of vehicles, nace: 45-47 G, margin: trade }
  cHZ: { name: transport, label: Transport and storage, nace: 49-53 H, margin: transport }
  cIZ: { name: hospitality, label: Hotels and restaurants, nace: 55-56 I }
  cJZ: { name: information, label: Information and communication, nace: 58-63 J }
  cKZ: { name: finance, label: Finance and insurance, nace: 64-66 K }
  cLZ: { name: real-estate, label: Real estate, nace: 68 L }
  cMN: { name: business-services, label: Professional and support services, nace: 69-75 77-82 M N }
  cOQ: { name: public-services, label: 'Public administration, education and health', nace: 84-88 O P Q }
  cRU: { name: other-services, label: Other services, nace: 90-97 R S T, margin: trade }

  # Industries at that level
  sAZ: { name: agriculture, label: 'Agriculture, forestry and fishing', nace: 01-03 A }
  sDE: { name: mining-utilities, label: 'Mining, electricity, gas, water and waste', nace: 05-09 35-39 B D E }
  sC1: { name: food, label: 'Food, drink and tobacco', nace: 10-12 C }
  sC2: { name: refining, label: Refined oil and coke, nace: 19 C }
  sC3: { name: equipment, label: 'Electronics, electrical equipment and machinery', nace: 26-28 C }
  sC4: { name: transport-equipment, label: Motor vehicles and other transport equipment, nace: 29-30 C }
  sC5: { name: other-manufacturing, label: Other manufacturing, nace: 13-18 20-25 31-33 C }
  sFZ: { name: construction, label: Construction, nace: 41-43 F }
  sGZ: { name: trade, label: Trade and repair of vehicles, nace: 45-47 G }
  sHZ: { name: transport, label: Transport and storage, nace: 49-53 H }
  sIZ: { name: hospitality, label: Hotels and restaurants, nace: 55-56 I }
  sJZ: { name: information, label: Information and communication, nace: 58-63 J }
  sKZ: { name: finance, label: Finance and insurance, nace: 64-66 K }
  sLZ: { name: real-estate, label: Real estate, nace: 68 L }
  sMN: { name: business-services, label: Professional and support services, nace: 69-75 77-82 M N }
  sOQ: { name: public-services, label: 'Public administration, education and health', nace: 84-88 O P Q }
  sRU: { name: other-services, label: Other services, nace: 90-97 R S T }
