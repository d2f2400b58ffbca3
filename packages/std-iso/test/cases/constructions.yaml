- name: timber roof
  source: PBS Programmgruppe 59 manual, position 2
  given:
    kind: roof
    boundary: outside
    layers:
      - { thickness: 0.012, conductivity: 0.25 }
      - { thickness: 0.22, sections: [{ share: 0.1, conductivity: 0.18 }, { share: 0.9, conductivity: 0.03 }] }
      - { thickness: 0.022, conductivity: 0.07 }
  printed:
    upper: 5.785
    lower: 5.391
    total: 5.588
    u: 0.179
  tolerance: { u: 0.0005, upper: 0.001, lower: 0.001, total: 0.001 }

# The third layer differs between the sections in the printout. Its cavity is entered as a conductivity.
- name: timber wall
  source: PBS Programmgruppe 59 manual, position 3
  given:
    kind: wall
    boundary: outside
    layers:
      - { thickness: 0.012, conductivity: 0.25 }
      - { thickness: 0.075, conductivity: 0.03 }
      - { thickness: 0.022, sections: [{ share: 0.1, conductivity: 0.13 }, { share: 0.9, conductivity: 0.18 }] }
      - { thickness: 0.14, sections: [{ share: 0.1, conductivity: 0.18 }, { share: 0.9, conductivity: 0.03 }] }
      - { thickness: 0.022, conductivity: 0.1 }
      - { thickness: 0.05, conductivity: 0.278 }
      - { thickness: 0.019, conductivity: 0.18 }
  printed:
    upper: 7.336
    lower: 6.46
    total: 6.898
    u: 0.145
  tolerance: { u: 0.0005, upper: 0.001, lower: 0.001, total: 0.001 }

- name: ground slab
  source: PBS Programmgruppe 59 manual, position 4
  given:
    kind: floor
    boundary: ground
    layers:
      - { thickness: 0.01, conductivity: 1 }
      - { thickness: 0.05, conductivity: 1.4 }
      - { thickness: 0.1, conductivity: 0.03 }
      - { thickness: 0.005, conductivity: 0.17 }
      - { thickness: 0.2, conductivity: 2 }
  printed:
    total: 3.678
    layers: 3.508
    u: 0.272
  tolerance: { u: 0.0005, total: 0.001, layers: 0.001 }

- name: sand-lime wall with outside insulation
  source: ENEC 2016 manual, U-value sheet
  given:
    kind: wall
    boundary: outside
    layers:
      - { thickness: 0.01, conductivity: 0.7 }
      - { thickness: 0.175, conductivity: 1.1 }
      - { thickness: 0.14, conductivity: 0.032 }
      - { thickness: 0.007, conductivity: 0.7 }
  printed:
    total: 4.728
    u: 0.211
  tolerance: 0.0005

# The manual hides the two boards and the surface resistances. They were fitted to the lower bound,
# so only the upper bound is independent.
- name: battens across rafters
  source: ENEC 2016 manual, U-value sheet
  given:
    kind: ceiling
    boundary: attic
    layers:
      - { thickness: 0.0125, conductivity: 0.25 }
      - { thickness: 0.04, sections: [{ share: 0.096, conductivity: 0.13 }, { share: 0.904, conductivity: 0.035 }] }
      - { thickness: 0.16, sections: [{ share: 0.1, conductivity: 0.13 }, { share: 0.9, conductivity: 0.035 }] }
      - { thickness: 0.02, conductivity: 0.13 }
  printed:
    upper: 5.353
    lower: 4.906
    u: 0.195
  tolerance: 0.001

- name: timber-frame wall
  source: ZUB Helena manual, section 5.5
  given:
    kind: wall
    boundary: outside
    layers:
      - { thickness: 0.0125, conductivity: 0.21 }
      - { thickness: 0.016, conductivity: 0.13 }
      - { thickness: 0.14, sections: [{ share: 0.1, conductivity: 0.13 }, { share: 0.9, conductivity: 0.04 }] }
      - { thickness: 0.035, conductivity: 0.093 }
      - { thickness: 0.02, conductivity: 0.87 }
  printed:
    upper: 3.75
    lower: 3.61
    total: 3.68
    u: 0.272
  tolerance: { u: 0.0005, upper: 0.005, lower: 0.005, total: 0.005 }

# One unit of the last digit, because the handout cuts off where it should round.
- name: timber frame behind facing brick
  source: Lecture handout U_zusammengesetzt.pdf, github.com/DenisKlassowski/BauphysikSE1
  given:
    kind: wall
    boundary: outside
    layers:
      - { thickness: 0.019, conductivity: 0.14 }
      - { thickness: 0.04, sections: [{ share: 0.15, conductivity: 0.17 }, { share: 0.85, air: unventilated }] }
      - { thickness: 0.12, sections: [{ share: 0.15, conductivity: 0.17 }, { share: 0.85, conductivity: 0.04 }] }
      - { thickness: 0.019, conductivity: 0.14 }
      - { thickness: 0.06, air: unventilated }
      - { thickness: 0.115, conductivity: 0.96 }
  printed:
    upper: 3.2687
    lower: 2.9446
    total: 3.1066
    u: 0.3219
  tolerance: 0.0001

- name: floor over a cellar
  source: Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 9
  given:
    kind: floor
    boundary: basement
    layers:
      - { thickness: 0.05, conductivity: 1.4 }
      - { thickness: 0.1, conductivity: 0.035 }
      - { thickness: 0.2, conductivity: 0.14 }
  printed:
    u: 0.21
  tolerance: 0.005

- name: flat roof
  source: Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 10
  given:
    kind: roof
    boundary: outside
    layers:
      - { thickness: 0.24, conductivity: 0.14 }
      - { thickness: 0.12, conductivity: 0.035 }
  printed:
    u: 0.19
  tolerance: 0.005

# The plasters are those of table 4.
- name: plastered aerated concrete
  source: Bundesverband Porenbeton, Bericht 19 (EnEV 2014), example of minimum thermal protection
  given:
    kind: wall
    boundary: outside
    layers:
      - { thickness: 0.01, conductivity: 0.7 }
      - { thickness: 0.3, conductivity: 0.09 }
      - { thickness: 0.015, conductivity: 0.32 }
  printed:
    layers: 3.4
  tolerance: 0.05

- name: opaque panel at its least resistance
  source: DIN 4108-2:2013, 5.1.4
  given:
    kind: wall
    boundary: outside
    layers:
      - { resistance: 1.2 }
  printed:
    u: 0.73
  tolerance: 0.005
