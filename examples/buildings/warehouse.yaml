# An invented warehouse, 60 × 40 m and heated to 12 °C, with an office wing of 24 × 10 m on two storeys.
format: 1
name: Warehouse with offices
project: { kind: new, date: 2026-09-01 }
site: { country: DE }

building:
  storeys: 2
  storeyHeight: 3.4
  attachment: detached
  mass: medium
  airtightness: { tested: true, n50: 0.5 }
  thermalBridges: { surcharge: 0.05 }

zones:
  - id: hall
    use: warehouse
    temperature: 12
    height: 8
    mass: light
    grossVolume: 21120
    grossFloorArea: 2400
    netFloorArea: 2340
  - {
      id: offices,
      use: office,
      activity: group-office,
      height: 2.9,
      grossVolume: 1224,
      grossFloorArea: 360,
      netFloorArea: 320,
    }
  - {
      id: corridors,
      use: office,
      activity: circulation,
      height: 2.9,
      grossVolume: 408,
      grossFloorArea: 120,
      netFloorArea: 105,
    }
  - { id: loading-bay, use: warehouse, heated: false, height: 5, netFloorArea: 200 }

surfaces:
  - { <<: &panel { zone: hall, kind: wall, boundary: outside, u: 0.22 }, id: hall-east, azimuth: E, area: 352 }
  - { <<: *panel, id: hall-west, azimuth: W, area: 352 }
  - { <<: *panel, id: hall-south, azimuth: S, area: 365 }
  - { <<: *panel, id: hall-north, azimuth: N, area: 528, openings: [{ id: gates, kind: gate, area: 48, u: 1.5 }] }
  - id: hall-roof
    zone: hall
    kind: roof
    boundary: outside
    area: 2400
    u: 0.18
    openings: [{ id: domes, kind: dome, area: 120, u: 1.5, g: 0.5, lightTransmittance: 0.55 }]
  - { id: hall-slab, zone: hall, kind: floor, boundary: ground, area: 2400, perimeter: 176, u: 0.3 }
  - id: offices-south
    <<: &wall { zone: offices, kind: wall, boundary: outside, u: 0.17 }
    azimuth: S
    area: 163
    openings:
      - id: office-windows
        <<: &window { kind: window, u: 0.9, g: 0.5, lightTransmittance: 0.7, lintel: 2.6 }
        area: 56
        blind: { position: outside, kind: venetian, control: manual }
  - { <<: *wall, id: offices-east, azimuth: E, area: 68, openings: [{ <<: *window, id: east-windows, area: 10 }] }
  - {
      <<: *wall,
      id: corridors-west,
      zone: corridors,
      azimuth: W,
      area: 68,
      openings: [{ id: entrance, kind: door, area: 4, u: 1.3 }],
    }
  - { id: partition, zone: corridors, kind: wall, boundary: heated, adjacent: { zone: hall }, area: 163, u: 0.3 }
  - &roof { id: offices-roof, zone: offices, kind: roof, boundary: outside, area: 180, u: 0.14 }
  - { <<: *roof, id: corridors-roof, zone: corridors, area: 60 }
  - &slab { id: offices-slab, zone: offices, kind: floor, boundary: ground, area: 180, perimeter: 39, u: 0.2 }
  - { <<: *slab, id: corridors-slab, zone: corridors, area: 60, perimeter: 5 }

systems:
  generators:
    - { id: heat-pump, kind: heat-pump, source: air, location: inside }
    - { id: water-heaters, kind: electric }
  heating:
    - id: office-floors
      <<: &circuit
        generators: [heat-pump]
        emitter: floor
        control: thermostat-1k
        balancing: dynamic
        flow: 35
        return: 28
        distribution: inside
        risers: inside
        insulation: { mains: 3/3, risers: 3/3, branches: 3/3, fittings: insulated }
        pump: controlled
    - { <<: *circuit, id: hall-floor, zones: [hall] }
  hotWater:
    - { id: taps, generators: [water-heaters], supply: single-tap, circulation: false, distribution: inside }
  lighting:
    - {
        id: lights,
        zones: [hall, offices, corridors, loading-bay],
        lamp: led,
        distribution: direct,
        presenceControl: true,
        daylightControl: dimming-and-off,
      }
  photovoltaics:
    - { id: pv, area: 300, cells: monocrystalline, azimuth: S, tilt: 15 }
