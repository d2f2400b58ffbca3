# An invented brick house in Lower Austria, 10 × 8 m on two storeys, with an air-to-water heat pump and photovoltaics.
format: 1
name: Brick house
project: { kind: new, date: 2025-06-01 }
site:
  country: AT
  state: Niederösterreich
  altitude: 707
  climate: { file: site-climate.csv, designTemperature: -17.1 }

building:
  dwellings: 1
  storeys: 2
  storeyHeight: 3.1
  attachment: detached
  mass: heavy
  airtightness: { tested: true, n50: 1.0 }

zones:
  - { id: house, use: residential, grossVolume: 520, grossFloorArea: 160, livingArea: 128 }

constructions: # layers from inside to outside
  - id: brick-wall
    layers:
      - { name: plaster, thickness: 0.015, conductivity: 0.7 }
      - { name: perforated brick, thickness: 0.25, conductivity: 0.25 }
      - { name: expanded polystyrene, thickness: 0.2, conductivity: 0.032 }
      - { name: render, thickness: 0.005, conductivity: 0.8 }
  - id: top-ceiling
    layers:
      - { name: concrete, thickness: 0.2, conductivity: 2.3 }
      - { name: mineral wool, thickness: 0.32, conductivity: 0.036 }
  - id: slab
    layers:
      - { name: screed, thickness: 0.07, conductivity: 1.4, heated: true }
      - { name: expanded polystyrene, thickness: 0.1, conductivity: 0.038 }
      - { name: concrete, thickness: 0.25, conductivity: 2.3 }
      - { name: extruded polystyrene, thickness: 0.12, conductivity: 0.036 }

surfaces:
  - id: south-wall
    kind: wall
    boundary: outside
    azimuth: S
    area: 65
    construction: brick-wall
    openings:
      - &window { id: south-windows, kind: window, area: 16, u: 0.8, g: 0.5, blind: { position: outside, gTotal: 0.1 } }
  - id: east-wall
    kind: wall
    boundary: outside
    azimuth: E
    area: 52
    construction: brick-wall
    openings: [{ <<: *window, id: east-windows, area: 6 }]
  - id: west-wall
    kind: wall
    boundary: outside
    azimuth: W
    area: 52
    construction: brick-wall
    openings: [{ <<: *window, id: west-windows, area: 6 }]
  - id: north-wall
    kind: wall
    boundary: outside
    azimuth: N
    area: 65
    construction: brick-wall
    openings:
      - { <<: *window, id: north-windows, area: 3 }
      - { id: front-door, kind: door, area: 2.2, u: 1.0 }
  - { id: roof, kind: roof, boundary: outside, tilt: 0, area: 80, construction: top-ceiling }
  - { id: slab, kind: floor, boundary: ground, area: 80, perimeter: 36, construction: slab }

systems:
  generators:
    - { id: heat-pump, kind: heat-pump, source: air, location: inside }
  heating:
    - id: floor-heating
      generators: [heat-pump]
      emitter: floor
      control: electronic
      flow: 35
      return: 28
      distribution: inside
      risers: inside
      pump: controlled
  hotWater:
    - id: taps
      generators: [heat-pump]
      circulation: false
      distribution: inside
      store: { kind: indirect, location: inside }
  photovoltaics:
    - { id: roof-array, peakPower: 4, azimuth: S, tilt: 30 }

standards:
  oib: { nightVents: true }
