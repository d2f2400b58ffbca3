# The loss per metre outside the envelope was fitted to this table. It does not reach the rounding of 0.05.

- name: 90/70, mains unheated, outer risers
  source: ENEC 2016 manual, table of distribution losses
  given:
    area: $area
    heating: { flow: 90, return: 70, distribution: unheated, risers: inside, risersAtOuterWalls: true }
  vary:
    area: [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 5000, 10000]
  printed:
    heating.pipes.loss: [15.2, 11.5, 9.7, 7.9, 6.4, 5.7, 5.3, 4.9, 4.6, 4.4, 4.3]
  tolerance: 0.2

- name: 70/55, mains unheated, outer risers
  source: ENEC 2016 manual, table of distribution losses
  given:
    area: $area
    heating: { flow: 70, return: 55, distribution: unheated, risers: inside, risersAtOuterWalls: true }
  vary:
    area: [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 5000, 10000]
  printed:
    heating.pipes.loss: [11.4, 8.6, 7.2, 5.8, 4.7, 4.2, 3.9, 3.6, 3.4, 3.2, 3.1]
  tolerance: 0.2

- name: 55/45, mains unheated, outer risers
  source: ENEC 2016 manual, table of distribution losses
  given:
    area: $area
    heating: { flow: 55, return: 45, distribution: unheated, risers: inside, risersAtOuterWalls: true }
  vary:
    area: [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 5000, 10000]
  printed:
    heating.pipes.loss: [8.6, 6.5, 5.4, 4.4, 3.5, 3.1, 2.9, 2.7, 2.5, 2.4, 2.3]
  tolerance: 0.2

- name: 35/28, mains unheated, outer risers
  source: ENEC 2016 manual, table of distribution losses
  given:
    area: $area
    heating: { flow: 35, return: 28, distribution: unheated, risers: inside, risersAtOuterWalls: true }
  vary:
    area: [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 5000, 10000]
  printed:
    heating.pipes.loss: [4.4, 3.2, 2.7, 2.1, 1.7, 1.4, 1.3, 1.2, 1.1, 1.1, 1]
  tolerance: 0.2

- name: 90/70, mains unheated, inner risers
  source: ENEC 2016 manual, table of distribution losses
  given:
    area: $area
    heating: { flow: 90, return: 70, distribution: unheated, risers: inside, risersAtOuterWalls: false }
  vary:
    area: [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 5000, 10000]
  printed:
    heating.pipes.loss: [13.8, 10.3, 8.5, 6.8, 5.4, 4.6, 4.3, 3.9, 3.7, 3.4, 3.3]
  tolerance: 0.2

- name: 70/55, mains unheated, inner risers
  source: ENEC 2016 manual, table of distribution losses
  given:
    area: $area
    heating: { flow: 70, return: 55, distribution: unheated, risers: inside, risersAtOuterWalls: false }
  vary:
    area: [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 5000, 10000]
  printed:
    heating.pipes.loss: [10.3, 7.7, 6.3, 5, 3.9, 3.4, 3.1, 2.9, 2.7, 2.5, 2.4]
  tolerance: 0.2

- name: 55/45, mains unheated, inner risers
  source: ENEC 2016 manual, table of distribution losses
  given:
    area: $area
    heating: { flow: 55, return: 45, distribution: unheated, risers: inside, risersAtOuterWalls: false }
  vary:
    area: [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 5000, 10000]
  printed:
    heating.pipes.loss: [7.8, 5.8, 4.8, 3.7, 2.9, 2.5, 2.3, 2.1, 1.9, 1.8, 1.8]
  tolerance: 0.2

- name: 35/28, mains unheated, inner risers
  source: ENEC 2016 manual, table of distribution losses
  given:
    area: $area
    heating: { flow: 35, return: 28, distribution: unheated, risers: inside, risersAtOuterWalls: false }
  vary:
    area: [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 5000, 10000]
  printed:
    heating.pipes.loss: [4, 2.9, 2.3, 1.8, 1.3, 1.1, 1, 0.9, 0.8, 0.8, 0.7]
  tolerance: 0.2

- name: 35/28, all inside
  source: PBS Programmgruppe 59 manual, position 11
  given:
    area: 193.93
    heating: { flow: 35, return: 28, distribution: inside, risers: inside }
  printed:
    heating.pipes.loss: 0.545
  tolerance: 0.0006

- name: 55/45, all inside
  source: PBS Programmgruppe 59 manual, position 11
  given:
    area: 193.93
    heating: { flow: 55, return: 45, distribution: inside, risers: inside }
  printed:
    heating.pipes.loss: 1.636
  tolerance: 0.0006
