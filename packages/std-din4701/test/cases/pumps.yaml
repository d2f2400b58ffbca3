- name: controlled pump at 35/28
  source: PBS Programmgruppe 59 manual, position 11
  given:
    area: 193.93
    heating: { flow: 35, return: 28, pump: controlled }
  printed:
    heating.pipes.auxiliary: 1.926
  tolerance: 0.0006

- name: controlled pump at 55/45
  source: PBS Programmgruppe 59 manual, position 11
  given:
    area: 193.93
    heating: { flow: 55, return: 45, pump: controlled }
  printed:
    heating.pipes.auxiliary: 1.085
  tolerance: 0.0006

- name: controlled pump at 35/28 by area
  source: DIN V 4701-10, annex C, as coded in github.com/RWTH-EBC/pyCity_calc
  given:
    area: $area
    heating: { flow: 35, return: 28, pump: controlled }
  vary:
    area: [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 5000, 10000]
  printed:
    heating.pipes.auxiliary: [3.52, 2.4, 1.88, 1.39, 1.01, 0.83, 0.74, 0.65, 0.58, 0.53, 0.5]
  tolerance: 0.006

- name: uncontrolled pump at 70/55
  source: Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 5, row 3.4
  given:
    area: $area
    heating: { flow: 70, return: 55, pump: uncontrolled }
  vary:
    area: [150, 500, 2500]
  printed:
    heating.pipes.auxiliary: [1.6, 0.7, 0.3]
  tolerance: 0.05

- name: uncontrolled pump at 55/45
  source: Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 5, row 4.4
  given:
    area: $area
    heating: { flow: 55, return: 45, pump: uncontrolled }
  vary:
    area: [150, 500, 2500]
  printed:
    heating.pipes.auxiliary: [1.7, 0.8, 0.5]
  tolerance: 0.05

# The running time was fitted to this row.
- name: buffer pump
  source: DIN V 4701-10, annex C, as coded in github.com/RWTH-EBC/pyCity_calc
  given:
    area: $area
    heating: { store: { location: unheated } }
  vary:
    area: [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 5000, 10000]
  printed:
    heating.buffer.auxiliary: [0.63, 0.43, 0.34, 0.24, 0.16, 0.12, 0.1, 0.08, 0.07, 0.06, 0.05]
  tolerance: 0.006
