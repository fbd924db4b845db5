# From WIOD's full detail to the bundled dataset, with the groups of `belgium`. Model-labelled.
# An account in no group stays as it is: mining, food, refining, chemicals, pharmaceuticals, minerals,
# metals, electricity, gas, construction, real-estate, public-administration, education, health.
version: 1
groups:
  agriculture: { label: 'Agriculture, forestry and fishing', members: ['nace:A'] }
  wood-paper: { label: 'Wood, paper and printing', members: ['nace:16', 'nace:17', 'nace:18'] }
  equipment:
    label: Metal products, electronics, machinery and vehicles
    members: ['nace:25', 'nace:26', 'nace:27', 'nace:28', 'nace:29', 'nace:30', 'nace:33']
  other-manufacturing:
    label: Textiles, plastics, furniture and other manufacturing
    members: ['nace:13', 'nace:22', 'nace:31']
  water-waste: { label: 'Water, sewerage and waste', members: ['nace:E'] }
  trade: { label: Wholesale and retail trade, members: ['nace:G'] }
  transport: { label: 'Transport, storage and post', members: ['nace:H'] }
  finance: { label: Finance and insurance, members: ['nace:K'] }
  business-services:
    label: Information, professional and support services
    members: ['nace:J', 'nace:M', 'nace:N']
  other-services:
    label: Hotels, restaurants, leisure and personal services
    members: ['nace:I', 'nace:R', 'nace:S', 'nace:T']
