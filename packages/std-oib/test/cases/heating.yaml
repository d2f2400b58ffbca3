# Heating balances in kWh, within 0.2 %. Months are printed in whole kWh and days, so a small month may be off by that
# rounding, 0.5. `balance: reference` is HWB_Ref. The rules of the balance were in part inferred from these certificates.
# `building` names a shipped case, which holds the document and the figures that a result has.

- name: office, envelope
  source: ECOTECH 3.3 certificate, 2019 edition
  given: { building: office }
  printed:
    bridges: 179.85
  tolerance: { percent: 0.2 }

- name: office, HWB_RK
  source: ECOTECH 3.3 certificate, 2019 edition
  given: { building: office, climate: RK }
  printed:
    transmissionLosses: [31690, 25618, 22358, 14785, 8537, 3803, 1295, 2120, 7079, 15249, 22563, 29158]
    ventilationLosses: [1774, 1380, 1251, 818, 478, 210, 72, 119, 392, 853, 1248, 1632]
    internalGains: [1148, 1022, 1148, 1106, 1148, 1106, 1148, 1148, 1106, 1148, 1106, 1148]
    solarGains: [225, 346, 458, 501, 596, 564, 586, 558, 500, 402, 235, 189]
    ventilation: [110.73, 106.6, 110.73, 109.44, 110.73, 109.44, 110.73, 110.73, 109.44, 110.73, 109.44, 110.73]
    season: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
  tolerance:
    {
      percent: 0.2,
      absolute: 0.5,
      for: { season: { percent: 0.2, absolute: 0.0005 }, ventilation: { absolute: 0.005 } },
    }

- name: office, HWB_SK
  source: ECOTECH 3.3 certificate, 2019 edition
  given: { building: office, climate: SK }
  printed:
    transmissionLosses: [36265, 30653, 28202, 20699, 14772, 9519, 6935, 7874, 12192, 20444, 28186, 35317]
    ventilationLosses: [2030, 1652, 1578, 1145, 827, 527, 388, 441, 674, 1144, 1559, 1977]
    internalGains: [1148, 1022, 1148, 1106, 1148, 1106, 1148, 1148, 1106, 1148, 1106, 1148]
    solarGains: [239, 337, 445, 508, 570, 525, 558, 561, 495, 386, 250, 195]
    ventilation: [110.73, 106.6, 110.73, 109.44, 110.73, 109.44, 110.73, 110.73, 109.44, 110.73, 109.44, 110.73]
    season: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
    demand: [36919, 30960, 28211, 20267, 13948, 8519, 5787, 6752, 11339, 20087, 28405, 35962]
  tolerance:
    {
      percent: 0.2,
      absolute: 0.5,
      for: { season: { percent: 0.2, absolute: 0.0005 }, ventilation: { absolute: 0.005 } },
    }

- name: alpine office, envelope
  source: Gebäudeprofi 7.2 certificate, 2019 edition
  given: { building: alpine-office }
  printed:
    bridges: 96.06
  tolerance: { percent: 0.2 }

- name: alpine office, HWB_SK
  source: Gebäudeprofi 7.2 certificate, 2019 edition
  given: { building: alpine-office, climate: SK }
  printed:
    transmissionLosses: [19725, 17034, 16323, 12898, 9922, 6726, 5234, 5650, 7509, 11105, 15266, 18796]
    ventilationLosses: [4386, 3646, 3629, 2835, 2206, 1478, 1164, 1256, 1650, 2469, 3355, 4179]
    internalGains: [2437, 2169, 2437, 2348, 2437, 2348, 2437, 2437, 2348, 2437, 2348, 2437]
    demand: [20510, 17033, 15689, 11494, 7745, 4069, 2219, 2650, 4951, 9540, 15030, 19517]
  tolerance: { percent: 0.2, absolute: 0.5 }

- name: small house, HWB_Ref,RK
  source: GEQ 2018 certificate, 2015 edition
  given: { building: small-house, climate: RK, balance: reference }
  printed:
    transmissionLosses: [1047, 847, 739, 489, 282, 126, 43, 70, 234, 504, 746, 964]
    ventilationLosses: [388, 314, 274, 181, 105, 47, 16, 26, 87, 187, 276, 357]
    season: [1, 1, 1, 1, 0.582, 0, 0, 0, 0.511, 1, 1, 1]
    heatingDays: [31, 28, 31, 30, 18, 0, 0, 0, 15, 31, 30, 31]
    demand: [1168, 870, 658, 304, 27, 0, 0, 0, 16, 361, 758, 1066]
  tolerance: { percent: 0.2, absolute: 0.5, for: { season: { percent: 0.2, absolute: 0.0005 } } }

- name: small house, HWB_RK
  source: GEQ 2018 certificate, 2015 edition
  given: { building: small-house, climate: RK }
  printed:
    transmissionLosses: [1047, 847, 739, 489, 282, 126, 43, 70, 234, 504, 746, 964]
    ventilationLosses: [307, 248, 217, 143, 83, 37, 13, 21, 69, 148, 219, 282]
    season: [1, 1, 1, 1, 0.522, 0, 0, 0, 0.438, 1, 1, 1]
    heatingDays: [31, 28, 31, 30, 16, 0, 0, 0, 13, 31, 30, 31]
  tolerance: { percent: 0.2, absolute: 0.5, for: { season: { percent: 0.2, absolute: 0.0005 } } }

# The temperatures and the solar gains are rounded inputs here. They add 0.3 and 0.5 kWh to the rounding of a month,
# and up to 0.01 to the share of a month at the edge of the season.
- name: small house, HWB_SK
  source: GEQ 2018 certificate, 2015 edition
  given: { building: small-house, climate: SK }
  printed:
    transmission: 65.1
    transmissionLosses: [1090, 904, 820, 593, 390, 234, 155, 180, 317, 568, 813, 1035]
    ventilationLosses: [321, 266, 241, 174, 115, 69, 46, 53, 93, 167, 239, 305]
    season: [1, 1, 1, 1, 1, 0.285, 0, 0, 0.81, 1, 1, 1]
    heatingDays: [31, 28, 31, 30, 31, 9, 0, 0, 24, 31, 30, 31]
    demand: [1129, 872, 699, 397, 127, 5, 0, 0, 62, 395, 770, 1074]
  tolerance:
    {
      percent: 0.2,
      absolute: 1.3,
      for: { season: { absolute: 0.01 }, heatingDays: { absolute: 0.5 }, transmission: { percent: 0.2 } },
    }

# The temperatures and the solar gains are rounded inputs here. They add 0.3 and 0.5 kWh to the rounding of a month,
# and up to 0.01 to the share of a month at the edge of the season.
- name: small house, HWB_Ref,SK
  source: GEQ 2018 certificate, 2015 edition
  given: { building: small-house, climate: SK, balance: reference }
  printed:
    transmissionLosses: [1090, 904, 820, 593, 390, 234, 155, 180, 317, 568, 813, 1035]
    ventilationLosses: [406, 337, 305, 221, 145, 87, 58, 67, 118, 211, 303, 385]
    season: [1, 1, 1, 1, 1, 0.454, 0, 0, 0.904, 1, 1, 1]
    heatingDays: [31, 28, 31, 30, 31, 14, 0, 0, 27, 31, 30, 31]
    demand: [1214, 942, 763, 443, 154, 12, 0, 0, 87, 439, 833, 1155]
  tolerance: { percent: 0.2, absolute: 1.3, for: { season: { absolute: 0.01 }, heatingDays: { absolute: 0.5 } } }

# The program rounds U_m to 0.90 before it forms the LEK value.
- name: old office, envelope
  source: certificate in the layout of ECOTECH, 2011 edition
  given: { building: old-office }
  printed:
    bridges: 38.94
  tolerance: { percent: 0.2 }

# The temperatures are printed to 0.01 K, which adds 1.8 kWh to the rounding of a month.
- name: old office, HWB_SK
  source: certificate in the layout of ECOTECH, 2011 edition
  given: { building: old-office, climate: SK }
  printed:
    transmissionLosses: [7294, 6049, 5492, 3895, 2523, 1489, 990, 1144, 2142, 3836, 5390, 6801]
    ventilationLosses: [699, 558, 526, 369, 242, 141, 95, 110, 203, 368, 511, 652]
    internalGains: [470, 419, 470, 453, 470, 453, 470, 470, 453, 470, 453, 470]
    solarGains: [76, 127, 211, 291, 381, 374, 391, 356, 257, 163, 82, 58]
    ventilation: [41.04, 39.51, 41.04, 40.57, 41.04, 40.57, 41.04, 41.04, 40.57, 41.04, 40.57, 41.04]
    season: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
    demand: [7446, 6062, 5338, 3523, 1933, 861, 373, 529, 1650, 3572, 5366, 6925]
  tolerance:
    {
      percent: 0.2,
      absolute: 2.3,
      for: { season: { percent: 0.2, absolute: 0.0005 }, ventilation: { absolute: 0.005 } },
    }

- name: pool, HWB_Ref,RK
  source: GEQ 2018 certificate, 2015 edition
  given: { building: pool, climate: RK, balance: reference }
  printed:
    transmissionLosses: [73318, 59272, 51728, 34208, 19751, 8799, 2997, 4904, 16379, 35280, 52202, 67461]
    ventilationLosses: [12425, 10044, 8766, 5797, 3347, 1491, 508, 831, 2776, 5979, 8846, 11432]
    season: [1, 1, 1, 1, 1, 0.587, 0, 0.045, 1, 1, 1, 1]
    heatingDays: [31, 28, 31, 30, 31, 18, 0, 1, 30, 31, 30, 31]
    demand: [78154, 61449, 51048, 30085, 12212, 1080, 0, 11, 9790, 32367, 53595, 71596]
  tolerance: { percent: 0.2, absolute: 0.5, for: { season: { percent: 0.2, absolute: 0.0005 } } }

- name: cube, January
  source: study notes on an Austrian building-physics lecture
  given: { building: cube, climate: SK }
  printed:
    january.transmissionLosses: 692
    january.ventilationLosses: 87
    january.solarGains: 37
    january.internalGains: 40
    january.demand: 702
  tolerance: { percent: 0.2, absolute: 0.5 }
