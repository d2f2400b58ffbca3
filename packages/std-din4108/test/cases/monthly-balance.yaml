# The printout takes 12 Wh/(m³·K) for the gains as well as for the shutdown, and so do these cases. Its shutdown
# departs from annex C: it fits only with an air change of 0.5/h in all terms but one. So each building comes twice:
# with the plain shutdown against a separate calculation, and with the saving of that variant against the print.

- name: house, plain shutdown
  source: Independent calculation from the inputs of the PBS Programmgruppe 59 manual
  given: &house
    transmission: 117.83
    openings: 39.47
    windowGains:
      - [251.2, 338.88, 483.29, 1028.45, 1085.48, 1268.48]
      - [1294.8, 950.4, 762.82, 466.53, 272.68, 155.08]
    opaqueGains:
      - [-30, -20.35, -6.13, 48.73, 62.04, 84.66]
      - [85.79, 45.6, 20.3, -8.42, -27.03, -37.18]
  calculated:
    demand:
      - [2068.35, 1569.15, 1155.33, 264.59, 61.05, 3.57]
      - [0, 0, 37.79, 529.61, 1179.48, 1778.04]
  tolerance: 0.3

- name: house, shutdown saving given
  source: PBS Programmgruppe 59 manual, position 11
  given:
    <<: *house
    saving:
      - [161.86, 127.31, 107.19, 62.06, 40.89, 21.41]
      - [6.7, 4.69, 29.84, 67.02, 98.64, 133.75]
  printed:
    losses:
      - [2940.97, 2408.34, 2158.43, 1297.97, 838.61, 402.26]
      - [81.21, 67.61, 631.07, 1441.56, 2020.84, 2579.88]
    demand:
      - [2046.9, 1550.9, 1138.6, 258.06, 59.13, 3.43]
      - [0, 0, 36.61, 519.47, 1163.43, 1758.12]
  tolerance: 0.3

- name: reference, plain shutdown
  source: Independent calculation from the inputs of the PBS Programmgruppe 59 manual
  given: &reference
    transmission: 146.09
    openings: 37.86
    windowGains:
      - [269.9, 367.05, 524.33, 1109.8, 1180.99, 1383.2]
      - [1411.15, 1033.37, 823.54, 506.28, 294.99, 167.6]
    opaqueGains:
      - [-42.46, -28.15, -6.73, 75.4, 92.05, 123.79]
      - [126.43, 68.82, 33.69, -9.84, -38.31, -54.24]
  calculated:
    demand:
      - [2453, 1875.83, 1414.05, 361.18, 92.51, 6.1]
      - [0.01, 0.01, 61.22, 687.84, 1439.14, 2122.5]
  tolerance: 0.3

- name: reference, shutdown saving given
  source: PBS Programmgruppe 59 manual, position 11
  given:
    <<: *reference
    saving:
      - [198.8, 156.25, 131.38, 75.97, 50.08, 26.22]
      - [8.21, 5.75, 36.54, 82.04, 120.86, 164.1]
  printed:
    losses:
      - [3340.12, 2734.07, 2447.97, 1458.15, 935.36, 436.42]
      - [70.5, 64, 708.32, 1635.75, 2297.69, 2934.36]
    demand:
      - [2432.83, 1858.52, 1397.9, 354.19, 90.2, 5.9]
      - [0, 0.01, 59.71, 677.64, 1423.68, 2103.59]
  tolerance: 0.3
