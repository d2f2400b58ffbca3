# The file stores no surface resistances; kind and boundary are inferred from each construction.

- name: slab
  source: EVEBI project file DIN18599Test.evex, github.com/DWEBeratungGmbH/din18599-ifc
  given:
    kind: floor
    boundary: ground
    layers:
      - { thickness: 0.01, conductivity: 1 }
      - { thickness: 0.002, conductivity: 0.55 }
      - { thickness: 0.06, conductivity: 1.4 }
      - { thickness: 0.08, conductivity: 0.035 }
      - { thickness: 0.25, sections: [{ share: 0.99, conductivity: 1.65 }, { share: 0.01, conductivity: 50.0 }] }
      - { thickness: 0.12, conductivity: 0.035 }
  printed:
    u: 0.164626
  tolerance: 0.000001

- name: intermediate floor
  source: EVEBI project file DIN18599Test.evex, github.com/DWEBeratungGmbH/din18599-ifc
  given:
    kind: floor
    boundary: heated
    layers:
      - { thickness: 0.0025, conductivity: 0.12 }
      - { thickness: 0.03, conductivity: 1.2 }
      - { thickness: 0.01, conductivity: 0.04 }
      - { thickness: 0.21, conductivity: 0.55 }
      - { thickness: 0.015, conductivity: 0.87 }
  printed:
    u: 0.9662836
  tolerance: 0.000001

- name: pitched roof
  source: EVEBI project file DIN18599Test.evex, github.com/DWEBeratungGmbH/din18599-ifc
  given:
    kind: roof
    boundary: outside
    layers:
      - { thickness: 0.0125, conductivity: 0.21 }
      - { thickness: 0.02, air: unventilated }
      - { thickness: 0.025, conductivity: 0.17 }
      - { thickness: 0.24, sections: [{ share: 0.85, conductivity: 0.032 }, { share: 0.15, conductivity: 0.13 }] }
      - { thickness: 0.06, conductivity: 0.04 }
      - { thickness: 0.04, air: well-ventilated }
      - { thickness: 0.02, conductivity: 1.2 }
  printed:
    u: 0.1327299
  tolerance: 0.000001

- name: attic ceiling
  source: EVEBI project file DIN18599Test.evex, github.com/DWEBeratungGmbH/din18599-ifc
  given:
    kind: ceiling
    boundary: attic
    layers:
      - { thickness: 0.015, conductivity: 0.7 }
      - { thickness: 0.025, sections: [{ share: 0.872, conductivity: 0.15 }, { share: 0.128, conductivity: 0.14 }] }
      - { thickness: 0.12, sections: [{ share: 0.872, conductivity: 0.035 }, { share: 0.128, conductivity: 0.13 }] }
      - { thickness: 0.08, sections: [{ share: 0.872, conductivity: 0.035 }, { share: 0.128, conductivity: 0.13 }] }
      - { thickness: 0.06, conductivity: 0.04 }
      - { thickness: 0.02, conductivity: 1.2 }
  printed:
    u: 0.1568886
  tolerance: 0.000001

- name: outer wall
  source: EVEBI project file DIN18599Test.evex, github.com/DWEBeratungGmbH/din18599-ifc
  given:
    kind: wall
    boundary: outside
    layers:
      - { thickness: 0.6, conductivity: 2.33 }
      - { thickness: 0.015, conductivity: 0.13 }
      - { thickness: 0.2, sections: [{ share: 0.9, conductivity: 0.05 }, { share: 0.1, conductivity: 0.13 }] }
      - { thickness: 0.06, conductivity: 0.05 }
      - { thickness: 0.01, conductivity: 0.56 }
  printed:
    u: 0.1892181
  tolerance: 0.000001

- name: partition
  source: EVEBI project file DIN18599Test.evex, github.com/DWEBeratungGmbH/din18599-ifc
  given:
    kind: wall
    boundary: heated
    layers:
      - { thickness: 0.01, conductivity: 0.35 }
      - { thickness: 0.115, conductivity: 1.2 }
      - { thickness: 0.01, conductivity: 0.35 }
  printed:
    u: 2.4214471
  tolerance: 0.000001
