- name: S at 35°
  source: PBS Programmgruppe 59 manual, position 9
  given: { azimuth: S, tilt: 35 }
  printed:
    irradiance: [53, 68, 100, 208, 209, 244, 246, 183, 157, 94, 56, 32]
  tolerance: 0.5

- name: N at 35°
  source: PBS Programmgruppe 59 manual, position 9
  given: { azimuth: N, tilt: 35 }
  printed:
    irradiance: [20, 33, 52, 125, 163, 206, 203, 133, 82, 48, 25, 15]
  tolerance: 0.5

- name: W at 35°
  source: PBS Programmgruppe 59 manual, position 9
  given: { azimuth: W, tilt: 35 }
  printed:
    irradiance: [33, 50, 77, 178, 195, 232, 235, 167, 127, 71, 38, 21]
  tolerance: 0.5

# The climate table was read from these four rows, so they only guard the look-up.
- name: N at 90°
  source: PBS Programmgruppe 59 manual, position 9
  given: { azimuth: N, tilt: 90 }
  printed:
    irradiance: [14, 23, 34, 64, 81, 99, 100, 70, 48, 33, 18, 10]
  tolerance: 0

- name: E at 90°
  source: PBS Programmgruppe 59 manual, position 9
  given: { azimuth: E, tilt: 90 }
  printed:
    irradiance: [25, 37, 53, 125, 131, 150, 156, 115, 90, 51, 28, 15]
  tolerance: 0

- name: S at 90°
  source: PBS Programmgruppe 59 manual, position 9
  given: { azimuth: S, tilt: 90 }
  printed:
    irradiance: [56, 61, 80, 137, 119, 130, 135, 112, 115, 81, 54, 33]
  tolerance: 0

- name: W at 90°
  source: PBS Programmgruppe 59 manual, position 9
  given: { azimuth: W, tilt: 90 }
  printed:
    irradiance: [25, 37, 53, 125, 131, 150, 156, 115, 90, 51, 28, 15]
  tolerance: 0
