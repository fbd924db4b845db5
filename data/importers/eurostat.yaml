# How Eurostat's tables differ from WIOD's, whose codes and assumptions are in wiod/. Model-labelled.

# The activities that Eurostat's list of 64 has apart.
# prettier-ignore
finer:
  N77: { name: leasing, label: 'Rental and leasing' }
  N78: { name: employment-agencies, label: 'Employment agencies' }
  N79: { name: travel-agencies, label: 'Travel agencies' }
  N80-82: { name: support-services, label: 'Security, cleaning and office support' }
  Q86: { name: health, label: 'Health' }
  Q87_88: { name: social-care, label: 'Residential care and social work' }
  R90-92: { name: arts, label: 'Arts, libraries, museums and gambling' }
  R93: { name: sports, label: 'Sports and recreation' }
  S94: { name: associations, label: 'Membership organisations' }
  S95: { name: goods-repair, label: 'Repair of computers and household goods' }
  S96: { name: personal-services, label: 'Other personal services' }

# For files with English labels and no codes: a regular expression for the start of each label, in
# lower case and without "manufacture of". Subtotals and finer detail need none, and are passed over.
labels:
  A01: products of agriculture|crop and animal
  A02: (products of )?forestry
  A03: fish
  B: mining and quarrying$
  C10-12: food.*beverages.*tobacco
  C13-15: textiles.*leather
  C16: wood
  C17: paper
  C18: printing
  C19: coke
  C20: chemicals
  C21: basic pharma
  C22: rubber and plastics? products$
  C23: other non-metallic
  C24: basic metals$
  C25: fabricated metal
  C26: computer, electronic
  C27: electrical equipment
  C28: machinery and equipment
  C29: motor vehicles.*trailers$
  C30: other transport equipment
  C31_32: furniture.*other manufactur\w+( goods)?$
  C33: repair and installation
  D: electricity
  E36: natural water|water collection
  E37-39: sewerage.*remediation
  F: constructions?( and construction works)?$
  G45: wholesale and retail trade and repair
  G46: wholesale trade
  G47: retail trade
  H49: land transport
  H50: water transport
  H51: air transport
  H52: warehousing
  H53: postal
  I: accommodation and food
  J58: publishing \w+$
  J59_60: motion picture.*broadcasting
  J61: telecom
  J62_63: computer programming.*information
  K64: financial service.*except insurance
  K65: insurance
  K66: \w+ auxiliary to financial
  L68: real estate \w+$
  L68A: '(of which:? )?imputed rents'
  L68B: real estate.*excluding imputed
  M69_70: legal and accounting.*consult\w+ \w+$
  M71: architectural
  M72: scientific research
  M73: advertising and market research( services)?$
  M74_75: other professional.*veterinary
  N77: rental and leasing
  N78: employment (services|activities)
  N79: travel agency
  N80-82: security and investigation.*office
  O: public administration and defence
  P: education
  Q86: human health \w+$
  Q87_88: residential care.*social work
  R90-92: creative.*gambling
  R93: sport
  S94: .*membership organi
  S95: repair.* of computers
  S96: other personal
  T: \w+ of households as employers.*undifferentiated
  U: (services provided by|activities of) extraterritorial
  TOTAL: total$|total - all nace
  HH: total activities by households
  TU: total use( at \w+'? prices)?$
  P1: output( at basic prices)?$
  P2_ADJ: total intermediate consumption ?/
  P3_S13: final consumption.* by government
  P3_S14: final consumption.* by households
  P3_S15: final consumption.* by non-profit
  P51G: (p51g )?gross fixed capital|p51g gross capital
  P52: changes in inventories$
  P53: acquisitions? less disposals of valuables
  P5M: changes in inventories and
  P6: exports( of goods and services| fob)?$
  P7: imports( of goods and services| cif)?$
  B1G: value added(, gross| at basic prices)$|gross value added
  D1: compensation of employees
  D11: '(of which:? )?wages and salaries'
  D21X31: taxes less subsidies on products
  D29X39: other (net )?taxes.* on production
  OTTM: trade and transport margins
  OP_RES: direct purchases abroad
  OP_NRES: purchases on the domestic territory
