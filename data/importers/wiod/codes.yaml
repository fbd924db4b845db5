# The codes of WIOD's national tables, release of 2016. Names, labels and tags are model-labelled.
publisher: World Input-Output Database, release of 2016 (Timmer et al. 2015)

# WIOD has no code for gas. It is carved out of electricity, by the assumed `gasShare`.
utilities: { whole: D35, gas: D35-gas }

# The lists below name WIOD's codes or NACE sections.
goods: [A, B, C]
traders: [G]
dwellings: [L]

# AMECO's branches, by the last character of their series: UVG1, UWC1, NET1 and so on.
branches:
  - { series: '1', members: [A] }
  - { series: M, members: [C] }
  - { series: '2', less: M, members: [B, D, E] }
  - { series: '4', members: [F] }
  - { series: '5', members: [G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U] }

# `product` and `industry` are further tags.
# prettier-ignore
activities:
  A01: { name: farming, label: 'Crops, livestock and hunting', nace: 01 A }
  A02: { name: forestry, label: 'Forestry', nace: 02 A }
  A03: { name: fishing, label: 'Fishing and aquaculture', nace: 03 A }
  B: { name: mining, label: 'Mining and quarrying, with coal and crude oil', nace: 05-09 B }
  C10-C12: { name: food, label: 'Food, drink and tobacco', nace: 10-12 C }
  C13-C15: { name: textiles, label: 'Textiles, clothing and leather', nace: 13-15 C }
  C16: { name: wood, label: 'Wood products', nace: 16 C }
  C17: { name: paper, label: 'Paper', nace: 17 C }
  C18: { name: printing, label: 'Printing', nace: 18 C }
  C19: { name: refining, label: 'Refined oil and coke', nace: 19 C, product: [oil-products] }
  C20: { name: chemicals, label: 'Chemicals', nace: 20 C }
  C21: { name: pharmaceuticals, label: 'Pharmaceuticals', nace: 21 C }
  C22: { name: plastics, label: 'Rubber and plastics', nace: 22 C }
  C23: { name: minerals, label: 'Cement, lime, glass and other mineral products', nace: 23 C }
  C24: { name: metals, label: 'Basic metals', nace: 24 C }
  C25: { name: metal-products, label: 'Metal products', nace: 25 C }
  C26: { name: electronics, label: 'Computers, electronics and optics', nace: 26 C }
  C27: { name: electrical-equipment, label: 'Electrical equipment', nace: 27 C }
  C28: { name: machinery, label: 'Machinery', nace: 28 C }
  C29: { name: motor-vehicles, label: 'Motor vehicles', nace: 29 C }
  C30: { name: other-vehicles, label: 'Other transport equipment', nace: 30 C }
  C31_C32: { name: furniture, label: 'Furniture and other manufacturing', nace: 31-32 C }
  C33: { name: machine-repair, label: 'Repair and installation of machinery', nace: 33 C }
  D35: { name: electricity, label: 'Electricity and steam', nace: 35 D, product: [electricity], industry: [power] }
  D35-gas: { name: gas, label: 'Supply of gas', nace: 35 D, product: [gas], industry: [gas-distribution] }
  E36: { name: water, label: 'Water supply', nace: 36 E }
  E37-E39: { name: waste, label: 'Sewerage and waste', nace: 37-39 E }
  F: { name: construction, label: 'Construction', nace: 41-43 F }
  G45: { name: vehicle-trade, label: 'Trade and repair of motor vehicles', nace: 45 G }
  G46: { name: wholesale, label: 'Wholesale trade', nace: 46 G }
  G47: { name: retail, label: 'Retail trade', nace: 47 G }
  H49: { name: land-transport, label: 'Land transport and pipelines', nace: 49 H }
  H50: { name: water-transport, label: 'Water transport', nace: 50 H }
  H51: { name: air-transport, label: 'Air transport', nace: 51 H }
  H52: { name: warehousing, label: 'Warehousing and support for transport', nace: 52 H }
  H53: { name: post, label: 'Post and couriers', nace: 53 H }
  I: { name: hospitality, label: 'Hotels and restaurants', nace: 55-56 I }
  J58: { name: publishing, label: 'Publishing', nace: 58 J }
  J59_J60: { name: media, label: 'Film, music and broadcasting', nace: 59-60 J }
  J61: { name: telecoms, label: 'Telecommunications', nace: 61 J }
  J62_J63: { name: computer-services, label: 'Computer and information services', nace: 62-63 J }
  K64: { name: banking, label: 'Financial services', nace: 64 K }
  K65: { name: insurance, label: 'Insurance and pension funds', nace: 65 K }
  K66: { name: financial-support, label: 'Support for finance and insurance', nace: 66 K }
  L68: { name: real-estate, label: 'Real estate, with imputed rents', nace: 68 L }
  M69_M70: { name: consultancy, label: 'Law, accounting, head offices and consultancy', nace: 69-70 M }
  M71: { name: engineering, label: 'Architecture and engineering', nace: 71 M }
  M72: { name: research, label: 'Research and development', nace: 72 M }
  M73: { name: advertising, label: 'Advertising and market research', nace: 73 M }
  M74_M75: { name: other-professions, label: 'Other professional and veterinary services', nace: 74-75 M }
  N: { name: support-services, label: 'Leasing, employment agencies and other support', nace: 77-82 N }
  O84: { name: public-administration, label: 'Public administration and defence', nace: 84 O }
  P85: { name: education, label: 'Education', nace: 85 P }
  Q: { name: health, label: 'Health and social care', nace: 86-88 Q }
  R_S: { name: personal-services, label: 'Leisure and personal services', nace: 90-96 R S }
  T: { name: domestic-staff, label: 'Households as employers', nace: 97-98 T }
  U: { name: extraterritorial, label: 'Extraterritorial bodies', nace: 99 U }
