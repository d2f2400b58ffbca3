# The manual prints yearly losses only. Their ratio gives H_T; air change, window loss and mass are inferred.

- name: house
  source: ENEC 2016 manual, yearly balance
  given: { grossVolume: 667.96, airChange: 0.6, transmissionOverVentilation: 1.3066, openings: 42.8 }
  printed:
    ventilationLoss: 8311
  tolerance: 2

- name: reference building
  source: ENEC 2016 manual, yearly balance
  given: { grossVolume: 667.96, airChange: 0.55, transmissionOverVentilation: 1.7718, openings: 42.8 }
  printed:
    ventilationLoss: 7597
  tolerance: 2
