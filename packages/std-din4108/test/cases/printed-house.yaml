# What is no figure of a result, or needs the heat capacity of the printout. The rest is the case `timber-house` of std-enev.

- name: house, gains
  source: PBS Programmgruppe 59 manual, positions 9 and 11
  given: { building: house }
  printed:
    windowGains: [[251.2, 338.88, 483.29, 1028.45, 1085.48, 1268.48], [1294.8, 950.4, 762.82, 466.53, 272.68, 155.08]]
    opaqueGains: [[-30, -20.35, -6.13, 48.73, 62.04, 84.66], [85.79, 45.6, 20.3, -8.42, -27.03, -37.18]]
  tolerance: { windowGains: 1, opaqueGains: 0.3 }

# The printout has 8534.66, from a night shutdown of its own; see monthly-balance.yaml.
- name: house, heating demand
  source: Independent calculation from the inputs of the PBS Programmgruppe 59 manual
  given: { building: house, nightShutdown: $hours }
  vary:
    hours: [7, 0]
  calculated:
    yearlyDemand: [8647.247, 9251.6197]
  tolerance: 3

- name: reference, gains
  source: PBS Programmgruppe 59 manual, positions 9 and 11
  given: { building: reference }
  printed:
    windowGains: [[269.9, 367.05, 524.33, 1109.8, 1180.99, 1383.2], [1411.15, 1033.37, 823.54, 506.28, 294.99, 167.6]]
    opaqueGains: [[-42.46, -28.15, -6.73, 75.4, 92.05, 123.79], [126.43, 68.82, 33.69, -9.84, -38.31, -54.24]]
  tolerance: { windowGains: 1, opaqueGains: 0.3 }

# The printout has 10404.17, from a night shutdown of its own; see monthly-balance.yaml.
- name: reference, heating demand
  source: Independent calculation from the inputs of the PBS Programmgruppe 59 manual
  given: { building: reference, nightShutdown: $hours }
  vary:
    hours: [7, 0]
  calculated:
    yearlyDemand: [10512.6331, 11299.9803]
  tolerance: 3
