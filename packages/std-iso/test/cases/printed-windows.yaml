# The printout rounds each area to 0.01 m² before it divides. Without that rounding a glazed fraction moves by up to
# 0.01/A, hence 0.004 in place of 0.001; the two windows below 1 m² need 0.008, and the smaller one 0.013 in U.
# Its area list carries older U-values, which fit glazing of U = 1.1 (inferred).

- name: f1
  source: PBS Programmgruppe 59 manual, position 5
  given:
    width: 1.26
    height: 1.19
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 0.5, psi: 0.04 }
  printed:
    u: 0.999
    glazedFraction: 0.7
  tolerance: { u: 0.01, glazedFraction: 0.004 }

- name: f1 with the older glazing
  source: PBS Programmgruppe 59 manual, position 7
  given:
    width: 1.26
    height: 1.19
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 1.1, psi: 0.04 }
  printed:
    u: 1.419
  tolerance: 0.01

- name: f2
  source: PBS Programmgruppe 59 manual, position 5
  given:
    width: 1.51
    height: 1.01
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 0.5, psi: 0.04 }
  printed:
    u: 1.009
    glazedFraction: 0.693
  tolerance: { u: 0.01, glazedFraction: 0.004 }

- name: f3
  source: PBS Programmgruppe 59 manual, position 5
  given:
    width: 1.01
    height: 2.19
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 0.5, psi: 0.04 }
  printed:
    u: 0.955
    glazedFraction: 0.729
  tolerance: { u: 0.01, glazedFraction: 0.004 }

- name: f4
  source: PBS Programmgruppe 59 manual, position 5
  given:
    width: 0.58
    height: 1.0
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 0.5, psi: 0.04 }
  printed:
    u: 1.294
    glazedFraction: 0.517
  tolerance: { u: 0.013, glazedFraction: 0.008 }

- name: f4 with the older glazing
  source: PBS Programmgruppe 59 manual, position 7
  given:
    width: 0.58
    height: 1.0
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 1.1, psi: 0.04 }
  printed:
    u: 1.608
  tolerance: 0.013

- name: f5
  source: PBS Programmgruppe 59 manual, position 5
  given:
    width: 0.76
    height: 1.01
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 0.5, psi: 0.04 }
  printed:
    u: 1.183
    glazedFraction: 0.584
  tolerance: { u: 0.01, glazedFraction: 0.008 }

- name: f5 with the older glazing
  source: PBS Programmgruppe 59 manual, position 7
  given:
    width: 0.76
    height: 1.01
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 1.1, psi: 0.04 }
  printed:
    u: 1.536
  tolerance: 0.01

- name: f6
  source: PBS Programmgruppe 59 manual, position 5
  given:
    width: 0.89
    height: 2.29
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 0.5, psi: 0.04 }
  printed:
    u: 0.991
    glazedFraction: 0.706
  tolerance: { u: 0.01, glazedFraction: 0.004 }

- name: f6 with the older glazing
  source: PBS Programmgruppe 59 manual, position 7
  given:
    width: 0.89
    height: 2.29
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 1.1, psi: 0.04 }
  printed:
    u: 1.416
  tolerance: 0.01

- name: f7
  source: PBS Programmgruppe 59 manual, position 5
  given:
    width: 1.64
    height: 2.19
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 0.5, psi: 0.04 }
  printed:
    u: 0.837
    glazedFraction: 0.799
  tolerance: { u: 0.01, glazedFraction: 0.004 }

- name: f7 with the older glazing
  source: PBS Programmgruppe 59 manual, position 7
  given:
    width: 1.64
    height: 2.19
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 1.1, psi: 0.04 }
  printed:
    u: 1.316
  tolerance: 0.01

- name: f8
  source: PBS Programmgruppe 59 manual, position 5
  given:
    width: 1.1
    height: 2.11
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 0.5, psi: 0.04, panes: [{ width: 0.2, height: 0.6, count: 2 }] }
  printed:
    u: 1.721
    glazedFraction: 0.103
  tolerance: { u: 0.01, glazedFraction: 0.004 }

- name: f8 with the older glazing
  source: PBS Programmgruppe 59 manual, position 7
  given:
    width: 1.1
    height: 2.11
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 1.1, psi: 0.04, panes: [{ width: 0.2, height: 0.6, count: 2 }] }
  printed:
    u: 1.783
  tolerance: 0.01

- name: f9
  source: PBS Programmgruppe 59 manual, position 5
  given:
    width: 1.01
    height: 1.26
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 0.5, psi: 0.04 }
  printed:
    u: 1.038
    glazedFraction: 0.677
  tolerance: { u: 0.01, glazedFraction: 0.004 }

- name: f9 with the older glazing
  source: PBS Programmgruppe 59 manual, position 7
  given:
    width: 1.01
    height: 1.26
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 1.1, psi: 0.04 }
  printed:
    u: 1.444
  tolerance: 0.01

- name: f10
  source: PBS Programmgruppe 59 manual, position 5
  given:
    width: 0.8
    height: 1.2
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 0.5, psi: 0.04 }
  printed:
    u: 1.121
    glazedFraction: 0.625
  tolerance: { u: 0.01, glazedFraction: 0.004 }

- name: f10 with the older glazing
  source: PBS Programmgruppe 59 manual, position 7
  given:
    width: 0.8
    height: 1.2
    frame: { u: 1.8, width: 0.1 }
    glazing: { u: 1.1, psi: 0.04 }
  printed:
    u: 1.496
  tolerance: 0.01
