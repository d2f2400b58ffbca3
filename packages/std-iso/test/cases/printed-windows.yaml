# What is no figure of a result. A `case` or `series` names the shipped cases that hold the inputs and the other figures.
# The printout rounds each area to 0.01 m² before it divides. Without that rounding a glazed fraction moves by up to
# 0.01/A, hence 0.004 in place of 0.001; the two windows below 1 m² need 0.008, and the smaller one 0.013 in U.

- name: f1
  source: PBS Programmgruppe 59 manual, position 5
  given: { case: printed-windows/f1 }
  printed:
    glazedFraction: 0.7
  tolerance: 0.004

- name: f2
  source: PBS Programmgruppe 59 manual, position 5
  given: { case: printed-windows/f2 }
  printed:
    glazedFraction: 0.693
  tolerance: 0.004

- name: f3
  source: PBS Programmgruppe 59 manual, position 5
  given: { case: printed-windows/f3 }
  printed:
    glazedFraction: 0.729
  tolerance: 0.004

- name: f4
  source: PBS Programmgruppe 59 manual, position 5
  given: { case: printed-windows/f4 }
  printed:
    glazedFraction: 0.517
  tolerance: 0.008

- name: f5
  source: PBS Programmgruppe 59 manual, position 5
  given: { case: printed-windows/f5 }
  printed:
    glazedFraction: 0.584
  tolerance: 0.008

- name: f6
  source: PBS Programmgruppe 59 manual, position 5
  given: { case: printed-windows/f6 }
  printed:
    glazedFraction: 0.706
  tolerance: 0.004

- name: f7
  source: PBS Programmgruppe 59 manual, position 5
  given: { case: printed-windows/f7 }
  printed:
    glazedFraction: 0.799
  tolerance: 0.004

- name: f8
  source: PBS Programmgruppe 59 manual, position 5
  given: { case: printed-windows/f8 }
  printed:
    glazedFraction: 0.103
  tolerance: 0.004

- name: f9
  source: PBS Programmgruppe 59 manual, position 5
  given: { case: printed-windows/f9 }
  printed:
    glazedFraction: 0.677
  tolerance: 0.004

- name: f10
  source: PBS Programmgruppe 59 manual, position 5
  given: { case: printed-windows/f10 }
  printed:
    glazedFraction: 0.625
  tolerance: 0.004
