# Cooling balances in kWh, within 0.2 % or the printed rounding. `balance: external` is KB*.
# The rules for cooling, and the correction 1.4, were inferred from these certificates.
# `building` names a shipped case, which holds the document and the figures that a result has.

- name: office, KB_RK
  source: ECOTECH 3.3 certificate, 2019 edition
  given: { building: office, climate: RK, balance: own }
  printed:
    transmissionLosses: [13407, 11038, 10078, 7308, 5147, 3390, 2563, 2857, 4559, 7541, 10083, 12504]
    ventilationLosses: [2103, 1667, 1581, 1133, 807, 526, 402, 448, 707, 1183, 1563, 1961]
    internalGains: [2285, 2034, 2285, 2201, 2285, 2201, 2285, 2285, 2201, 2285, 2201, 2285]
    solarGains: [450, 692, 915, 1002, 1192, 1128, 1172, 1117, 1000, 804, 470, 377]
    demand: [0, 0, 0, 0, 0, 0, 1830, 1595, 0, 0, 0, 0]
    yearlyDemand: 3425
  tolerance: { percent: 0.2, absolute: 0.5 }

- name: office, KB_SK
  source: ECOTECH 3.3 certificate, 2019 edition
  given: { building: office, climate: SK, balance: own }
  printed:
    transmissionLosses: [15040, 12834, 12163, 9418, 7371, 5429, 4575, 4910, 6383, 9395, 12090, 14702]
    ventilationLosses: [2359, 1938, 1908, 1460, 1156, 842, 718, 770, 990, 1474, 1874, 2306]
    internalGains: [2285, 2034, 2285, 2201, 2285, 2201, 2285, 2285, 2201, 2285, 2201, 2285]
    solarGains: [478, 673, 890, 1016, 1139, 1050, 1116, 1122, 990, 772, 499, 390]
    demand: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    yearlyDemand: 0
  tolerance: { percent: 0.2, absolute: 0.5 }

- name: office, KB*_RK
  source: ECOTECH 3.3 certificate, 2019 edition
  given: { building: office, climate: RK, balance: external }
  printed:
    transmissionLosses: [13407, 11038, 10078, 7308, 5147, 3390, 2563, 2857, 4559, 7541, 10083, 12504]
    ventilationLosses: [810, 667, 609, 441, 311, 205, 155, 173, 275, 456, 609, 755]
    solarGains: [450, 692, 915, 1002, 1192, 1128, 1172, 1117, 1000, 804, 470, 377]
    demand: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    yearlyDemand: 0
  tolerance: { percent: 0.2, absolute: 0.5 }

- name: alpine office, KB_SK
  source: Gebäudeprofi 7.2 certificate, 2019 edition
  given: { building: alpine-office, climate: SK, balance: own }
  printed:
    transmissionLosses: [21059, 18301, 17927, 14680, 12033, 8996, 7716, 8099, 9717, 13122, 16861, 20204]
    ventilationLosses: [5085, 4254, 4328, 3503, 2905, 2147, 1863, 1956, 2319, 3168, 4024, 4878]
    internalGains: [4848, 4316, 4848, 4671, 4848, 4671, 4848, 4848, 4671, 4848, 4671, 4848]
    yearlyDemand: 0
  tolerance: { percent: 0.2, absolute: 0.5 }
