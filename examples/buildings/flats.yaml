# An invented block of 16 flats, 28 × 13 m on four storeys over an unheated basement, on district heat.
format: 1
name: Block of flats
project: { kind: new, date: 2026-08-03 }
site: { country: DE }

building:
  dwellings: 16
  storeys: 4
  storeyHeight: 2.9
  attachment: detached
  mass: heavy
  airtightness: { tested: true, n50: 0.8 }
  thermalBridges: { surcharge: 0.05 }

zones:
  - { id: flats, use: residential, grossVolume: 4368, grossFloorArea: 1456, netFloorArea: 1260 }

surfaces:
  - id: south-wall
    kind: wall
    boundary: outside
    azimuth: S
    area: 336
    u: 0.18
    openings: [&window { id: south-windows, kind: window, area: 120, u: 0.9, g: 0.5 }]
  - id: east-wall
    kind: wall
    boundary: outside
    azimuth: E
    area: 156
    u: 0.18
    openings: [{ <<: *window, id: east-windows, area: 24 }]
  - id: west-wall
    kind: wall
    boundary: outside
    azimuth: W
    area: 156
    u: 0.18
    openings: [{ <<: *window, id: west-windows, area: 24 }]
  - id: north-wall
    kind: wall
    boundary: outside
    azimuth: N
    area: 336
    u: 0.18
    openings:
      - { <<: *window, id: north-windows, area: 70 }
      - { id: entrances, kind: door, area: 7, u: 1.3 }
  - { id: roof, kind: roof, boundary: outside, area: 364, u: 0.14 }
  - { id: basement-ceiling, kind: floor, boundary: basement, area: 364, perimeter: 82, u: 0.22 }

systems:
  generators:
    - id: substation
      kind: district-heat
      supplier: cogeneration
      location: unheated
      primaryEnergyFactor: 0.4 # as the network publishes it
      emissionFactor: 150
      renewableShare: 0.35
  heating:
    - id: radiators
      generators: [substation]
      emitter: radiators
      control: thermostat-1k
      balancing: dynamic
      flow: 55
      return: 45
      distribution: unheated
      risers: inside
      insulation: &insulated { mains: 3/3, risers: 3/3, branches: 3/3, fittings: insulated }
      pump: controlled
  hotWater:
    - id: taps
      generators: [substation]
      circulation: true
      pump: controlled
      distribution: unheated
      insulation: *insulated
      store: { location: unheated }
  ventilation:
    - { id: fan, kind: exhaust, motor: dc }
