# The column for 0 mm is left out: a layer must have a thickness.

- name: unventilated air in a roof
  source: Bundesverband der Deutschen Zementindustrie, leaflet H 12, table 4
  given:
    kind: roof
    boundary: outside
    layers:
      - { thickness: $thickness, air: unventilated }
  vary:
    thickness: [0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3]
  printed:
    layers: [0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16]
  tolerance: 0

- name: unventilated air in a wall
  source: Bundesverband der Deutschen Zementindustrie, leaflet H 12, table 4
  given:
    kind: wall
    boundary: outside
    layers:
      - { thickness: $thickness, air: unventilated }
  vary:
    thickness: [0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3]
  printed:
    layers: [0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18]
  tolerance: 0

- name: unventilated air in a floor
  source: Bundesverband der Deutschen Zementindustrie, leaflet H 12, table 4
  given:
    kind: floor
    boundary: outside
    layers:
      - { thickness: $thickness, air: unventilated }
  vary:
    thickness: [0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3]
  printed:
    layers: [0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23]
  tolerance: 0

- name: slightly ventilated air in a roof
  source: Bundesverband der Deutschen Zementindustrie, leaflet H 12, table 4
  given:
    kind: roof
    boundary: outside
    layers:
      - { thickness: $thickness, air: slightly-ventilated }
  vary:
    thickness: [0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3]
  printed:
    layers: [0.06, 0.07, 0.08, 0.08, 0.08, 0.08, 0.08, 0.08]
  tolerance: 0.005

- name: slightly ventilated air in a wall
  source: Bundesverband der Deutschen Zementindustrie, leaflet H 12, table 4
  given:
    kind: wall
    boundary: outside
    layers:
      - { thickness: $thickness, air: slightly-ventilated }
  vary:
    thickness: [0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3]
  printed:
    layers: [0.06, 0.07, 0.08, 0.09, 0.09, 0.09, 0.09, 0.09]
  tolerance: 0.005

# 25 mm is left out: it reads 0.11, where half of 0.19 is due.
- name: slightly ventilated air in a floor
  source: Bundesverband der Deutschen Zementindustrie, leaflet H 12, table 4
  given:
    kind: floor
    boundary: outside
    layers:
      - { thickness: $thickness, air: slightly-ventilated }
  vary:
    thickness: [0.005, 0.007, 0.01, 0.015, 0.05, 0.1, 0.3]
  printed:
    layers: [0.06, 0.07, 0.08, 0.09, 0.11, 0.11, 0.12]
  tolerance: 0.005
