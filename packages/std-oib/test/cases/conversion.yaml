# Primary energy in kWh and emissions in kg from the printed final energy, which is rounded to whole kWh by carrier.

- name: office, electricity
  source: ECOTECH 3.3 certificate, 2019 edition
  given: { building: office, electricity: 268815 }
  printed:
    primary: 438168
    nonRenewable: 274191
    emissions: 61021
  tolerance: { absolute: 1.5 }

# Its emissions are left out: Tyrol takes the factors of 2023 for them.
- name: alpine office, biomass
  source: Gebäudeprofi 7.2 certificate, 2019 edition
  given: { building: alpine-office, fuel: biomass, fuelEnergy: 174854, electricity: 39761 }
  printed:
    primary: 262396
    nonRenewable: 58042
  tolerance: { absolute: 1.5 }

- name: bungalow, electricity
  source: GEQ 2024 certificate, 2019 edition
  given: { building: bungalow, electricity: 6264 }
  printed:
    primary: 10210
    nonRenewable: 6389
    emissions: 1422
  tolerance: { absolute: 1.5 }

- name: small house, renewable-plant
  source: GEQ 2018 certificate, 2015 edition
  given: { building: small-house, fuel: renewable-plant, fuelEnergy: 8309, electricity: 1861 }
  printed:
    primary: 16849
    nonRenewable: 4784
    emissions: 938
  tolerance: { absolute: 1.5 }

# The split by carrier is solved from the printed primary energy, so only the other two figures are a check.
- name: pool, gas
  source: GEQ 2018 certificate, 2015 edition
  given: { building: pool, fuel: gas, fuelEnergy: 1063362, electricity: 387068 }
  printed:
    primary: 1983433
    nonRenewable: 1755063
    emissions: 357784
  tolerance: { absolute: 1.5 }
