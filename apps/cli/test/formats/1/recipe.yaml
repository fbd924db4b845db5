version: 1
extends: luxgem
blocks:
  productTaxes: basic
