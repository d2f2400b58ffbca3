- name: horizon
  source: DIN V 4108-6, table 9, as quoted in the ZUB Helena manual
  given: { obstruction: { horizon: $angle }, latitude: $latitude, azimuth: $azimuth }
  vary:
    angle: [10, 20, 30, 40]
    latitude: [45, 55]
    azimuth: [S, E, N]
  printed:
    shading:
      - [0.97, 0.95, 1, 0.94, 0.92, 0.99]
      - [0.85, 0.82, 0.98, 0.68, 0.75, 0.95]
      - [0.62, 0.7, 0.94, 0.49, 0.62, 0.92]
      - [0.46, 0.61, 0.9, 0.4, 0.56, 0.89]
  tolerance: 0

- name: overhang
  source: DIN V 4108-6, table 10, as quoted in the ZUB Helena manual
  given: { obstruction: { overhang: $angle }, latitude: $latitude, azimuth: $azimuth }
  vary:
    angle: [30, 45, 60]
    latitude: [45, 55]
    azimuth: [S, E, N]
  printed:
    shading:
      - [0.9, 0.89, 0.91, 0.93, 0.91, 0.91]
      - [0.74, 0.76, 0.8, 0.8, 0.79, 0.8]
      - [0.5, 0.58, 0.66, 0.6, 0.61, 0.65]
  tolerance: 0

- name: fin
  source: DIN V 4108-6, table 11, as quoted in the ZUB Helena manual
  given: { obstruction: { fin: $angle }, latitude: $latitude, azimuth: $azimuth }
  vary:
    angle: [30, 45, 60]
    latitude: [45, 55]
    azimuth: [S, E, N]
  printed:
    shading:
      - [0.94, 0.92, 1, 0.94, 0.91, 0.99]
      - [0.84, 0.84, 1, 0.86, 0.83, 0.99]
      - [0.72, 0.75, 1, 0.74, 0.75, 0.99]
  tolerance: 0
