- name: roof windows facing S
  source: PBS Programmgruppe 59 manual, position 9
  given:
    kind: roof
    azimuth: S
    tilt: 35
    area: 3.84
    u: 0.145
    openings: [{ id: windows, kind: window, area: 3.84, u: 1.496, g: 0.58, glazedFraction: 0.625 }]
  printed:
    transparent:
      - [59.76, 77.05, 112.38, 234.9, 235.28, 274.74]
      - [277.75, 206.71, 177.02, 106.36, 63.52, 36.08]
  tolerance: 0.02

- name: roof windows facing N
  source: PBS Programmgruppe 59 manual, position 9
  given:
    kind: roof
    azimuth: N
    tilt: 35
    area: 3.84
    u: 0.145
    openings: [{ id: windows, kind: window, area: 3.84, u: 1.496, g: 0.58, glazedFraction: 0.625 }]
  printed:
    transparent:
      - [22.17, 37.58, 58.26, 140.94, 183.79, 232.27]
      - [228.51, 149.96, 92.46, 53.75, 28.56, 16.54]
  tolerance: 0.02

- name: wall facing N in January
  source: PBS Programmgruppe 59 manual, position 9
  given: { kind: wall, azimuth: N, tilt: 90, area: 40.41, u: 0.145, absorptance: 0.4 }
  printed:
    opaque.0: -3.38
  tolerance: 0.011

- name: wall facing E in January
  source: PBS Programmgruppe 59 manual, position 9
  given: { kind: wall, azimuth: E, tilt: 90, area: 34.71, u: 0.145, absorptance: 0.4 }
  printed:
    opaque.0: -2.01
  tolerance: 0.011

- name: wall facing S in January
  source: PBS Programmgruppe 59 manual, position 9
  given: { kind: wall, azimuth: S, tilt: 90, area: 33.83, u: 0.145, absorptance: 0.4 }
  printed:
    opaque.0: 0.47
  tolerance: 0.011

- name: wall facing W in January
  source: PBS Programmgruppe 59 manual, position 9
  given: { kind: wall, azimuth: W, tilt: 90, area: 42.59, u: 0.145, absorptance: 0.4 }
  printed:
    opaque.0: -2.47
  tolerance: 0.011

- name: roof facing N in January
  source: PBS Programmgruppe 59 manual, position 9
  given: { kind: roof, azimuth: N, tilt: 35, area: 56.59, u: 0.179, absorptance: 0.6 }
  printed:
    opaque.0: -11.43
  tolerance: 0.011

- name: roof facing W in January
  source: PBS Programmgruppe 59 manual, position 9
  given: { kind: roof, azimuth: W, tilt: 35, area: 71.58, u: 0.145, absorptance: 0.4 }
  printed:
    opaque.0: -11.18
  tolerance: 0.011
