# The timber house that the manual of the PBS "Programmgruppe 59" proves under EnEV 2009, entered from its drawings.
#
# The manual's own proof carries stale data: older glazing in most windows, the wall's build-up on the south roof, and
# that roof facing west. Entered as designed, the house differs a little from the print. docs/validation.md replays the
# printout with its own figures.
format: 1
name: Timber house
project: { kind: new, date: 2010-06-01 }
site: { country: DE }

building:
  dwellings: 1
  storeys: 2
  storeyHeight: 2.75
  attachment: detached # as the manual proves it: all four walls face the open air
  mass: light
  airtightness: { tested: true, n50: 1.5 }
  thermalBridges: { surcharge: 0.05 } # details after DIN 4108 Beiblatt 2

zones:
  - { id: house, use: residential, grossVolume: 606.04, grossFloorArea: 209, livingArea: 160 }

constructions: # layers from inside to outside
  - id: timber-frame
    layers:
      - { name: gypsum board, thickness: 0.012, conductivity: 0.25 }
      - { name: insulated service cavity, thickness: 0.075, conductivity: 0.03 }
      - name: sheathing
        thickness: 0.022
        sections:
          - { name: timber, share: 0.9, conductivity: 0.18 }
          - { name: OSB, share: 0.1, conductivity: 0.13 }
      - name: studs and insulation
        thickness: 0.14
        sections: # the same shares as the sheathing, so the two line up
          - { name: mineral wool, share: 0.9, conductivity: 0.03 }
          - { name: stud, share: 0.1, conductivity: 0.18 }
      - { name: wood fibre board, thickness: 0.022, conductivity: 0.1 }
      - { name: cavity, thickness: 0.05, air: unventilated }
      - { name: cladding, thickness: 0.019, conductivity: 0.18 }
  - id: rafter-roof
    layers:
      - { name: gypsum board, thickness: 0.012, conductivity: 0.25 }
      - name: rafters and insulation
        thickness: 0.22
        sections:
          - { name: mineral wool, share: 0.9, conductivity: 0.03 }
          - { name: rafter, share: 0.1, conductivity: 0.18 }
      - { name: wood fibre board, thickness: 0.022, conductivity: 0.07 }
  - id: insulated-slab
    layers:
      - { name: tiles, thickness: 0.01, conductivity: 1.0 }
      - { name: screed, thickness: 0.05, conductivity: 1.4 }
      - { name: extruded polystyrene, thickness: 0.1, conductivity: 0.03 }
      - { name: bitumen sheet, thickness: 0.005, conductivity: 0.17 }
      - { name: concrete, thickness: 0.2, conductivity: 2.0 }

surfaces: # gross areas by outer dimensions; openings are deducted
  - id: north-wall
    kind: wall
    boundary: outside
    azimuth: N
    area: 45.65 # 11.00 × 4.15
    construction: timber-frame
    absorptance: 0.4
    openings:
      - &window # the others take frame and glazing from this one
        id: north-window-1
        kind: window
        width: 1.26
        height: 1.19
        frame: { u: 1.8, width: 0.1 }
        glazing: { u: 0.5, psi: 0.04 } # triple
        g: 0.35
      - { <<: *window, id: north-window-2, width: 1.51, height: 1.01 }
      - { <<: *window, id: north-glass-door, width: 1.01, height: 2.19 }
  - id: east-wall
    kind: wall
    boundary: outside
    azimuth: E
    area: 35.29
    construction: timber-frame
    absorptance: 0.4
    openings:
      - { <<: *window, id: east-window, width: 0.58, height: 1.0 }
  - id: south-wall
    kind: wall
    boundary: outside
    azimuth: S
    area: 39.92
    construction: timber-frame
    absorptance: 0.4
    openings:
      - { <<: *window, id: south-windows, count: 2 }
      - { <<: *window, id: south-small-window, width: 0.76, height: 1.01 }
      - id: front-door
        kind: door
        width: 1.1
        height: 2.11
        frame: { u: 1.8 }
        glazing: { u: 0.5, psi: 0.04, panes: [{ width: 0.2, height: 0.6, count: 2 }] }
        g: 0.35
  - id: west-wall
    kind: wall
    boundary: outside
    azimuth: W
    area: 51.53 # 9.00 × 4.15 and the gable
    construction: timber-frame
    absorptance: 0.4
    openings:
      - { <<: *window, id: balcony-doors, width: 0.89, height: 2.29, count: 2 }
      - { <<: *window, id: terrace-door, width: 1.64, height: 2.19 }
      - { <<: *window, id: west-window, width: 1.01, height: 1.26 }
  - id: north-roof
    kind: roof
    boundary: outside
    azimuth: N
    tilt: 35
    area: 60.43 # 11.00 × 4.50 / cos 35°
    construction: rafter-roof
    absorptance: 0.6
    openings:
      - { <<: *window, id: north-roof-windows, width: 0.8, height: 1.2, count: 4 }
  - id: south-roof
    kind: roof
    boundary: outside
    azimuth: S
    tilt: 35
    area: 75.42 # with the extension and the dormer
    construction: rafter-roof
    absorptance: 0.6
    openings:
      - { <<: *window, id: south-roof-windows, width: 0.8, height: 1.2, count: 4 }
  - { id: slab, kind: floor, boundary: ground, area: 110, perimeter: 44, construction: insulated-slab }

systems:
  generators:
    - { id: boiler, kind: boiler, technology: improved-condensing, carrier: lpg, location: inside }
    - { id: collectors, kind: solar-thermal } # of the standard's size
  heating:
    - id: floor-heating
      generators: [boiler]
      emitter: floor
      control: optimising
      flow: 35
      return: 28
      distribution: inside
      risers: inside
      pump: controlled
  hotWater:
    - id: taps
      generators: [boiler, collectors]
      circulation: false
      distribution: inside
      store: { kind: indirect, location: inside }
  ventilation:
    - { id: fan, kind: exhaust, motor: dc }
