# An invented house of 11 × 9 m on two storeys, with an air-to-water heat pump, heat recovery and photovoltaics.
format: 1
name: Heat-pump house
project: { kind: new, date: 2026-08-03 }
site: { country: DE }

building:
  dwellings: 1
  storeys: 2
  storeyHeight: 2.9
  attachment: detached
  mass: heavy
  airtightness: { tested: true, n50: 0.8 }
  thermalBridges: { surcharge: 0.05 }

zones:
  - { id: house, use: residential, grossVolume: 614, grossFloorArea: 198, netFloorArea: 168 }

surfaces:
  - id: south-wall
    kind: wall
    boundary: outside
    azimuth: S
    area: 68.2
    u: 0.18
    openings: [&window { id: south-windows, kind: window, area: 18, u: 0.9, g: 0.5 }]
  - id: east-wall
    kind: wall
    boundary: outside
    azimuth: E
    area: 55.8
    u: 0.18
    openings: [{ <<: *window, id: east-windows, area: 6 }]
  - id: west-wall
    kind: wall
    boundary: outside
    azimuth: W
    area: 55.8
    u: 0.18
    openings: [{ <<: *window, id: west-windows, area: 8 }]
  - id: north-wall
    kind: wall
    boundary: outside
    azimuth: N
    area: 68.2
    u: 0.18
    openings:
      - { <<: *window, id: north-windows, area: 4 }
      - { id: front-door, kind: door, area: 2.3, u: 1.2 }
  - { id: roof, kind: roof, boundary: outside, area: 99, u: 0.14 }
  - { id: slab, kind: floor, boundary: ground, area: 99, perimeter: 40, u: 0.2 }

systems:
  generators:
    - { id: heat-pump, kind: heat-pump, source: air, power: 6, location: inside }
  heating:
    - id: floor-heating
      generators: [heat-pump]
      emitter: floor
      control: electronic
      balancing: static
      flow: 35
      return: 28
      distribution: inside
      risers: inside
      insulation: &insulated { mains: 3/3, risers: 3/3, branches: 3/3, fittings: insulated }
      pump: controlled
  hotWater:
    - id: taps
      generators: [heat-pump]
      circulation: false
      distribution: inside
      insulation: *insulated
      store: { location: inside, volume: 250 }
  ventilation:
    - { id: fans, kind: balanced, motor: dc, heatRecovery: 0.8 }
  photovoltaics:
    - { id: roof-array, area: 30, cells: monocrystalline, azimuth: S, tilt: 30, battery: 6 }
