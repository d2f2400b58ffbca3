# An invented warehouse, 60 × 40 m and heated to 12 °C, with an office wing of 24 × 10 m on two storeys.
# With `--edition oib-2023` it is proved under Austrian rules: hall and offices as two parts, in the reference climate.
format: 1
name: Warehouse with offices
project: { kind: new, date: 2026-08-03 } # the day of the application picks the edition
site: { country: DE }

building:
  storeys: 2
  storeyHeight: 3.4
  attachment: detached
  mass: medium
  airtightness: { tested: true, n50: 0.5 }
  thermalBridges: { surcharge: 0.05 }

# One zone for each activity, which picks the usage profile. `height` is the clear height of the rooms.
zones:
  - id: hall
    use: warehouse
    activity: warehouse
    temperature: 12 # below 19 °C the envelope has milder limits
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
  # Outside the envelope; only its lighting counts.
  - { id: loading-bay, use: warehouse, activity: warehouse, heated: false, height: 5, netFloorArea: 200 }

# Layers from inside to outside. Austria limits the resistance behind the heated one.
constructions:
  - id: hall-floor
    layers:
      - { thickness: 0.2, conductivity: 2.3, heated: true }
      - { thickness: 0.11, conductivity: 0.036 }
  - id: office-floor
    layers:
      - { thickness: 0.07, conductivity: 1.4, heated: true }
      - { thickness: 0.165, conductivity: 0.035 }
      - { thickness: 0.2, conductivity: 2.3 }

# A surface's area includes its openings. `lintel` and `lightTransmittance` serve the daylight, `gTotal` is the g of
# glass and blind together, and a slab's `perimeter` is its exposed edge.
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
    openings: [{ id: domes, kind: dome, area: 240, u: 1.5, frameU: 1.8, g: 0.5, lightTransmittance: 0.55 }]
  - { id: hall-slab, zone: hall, kind: floor, boundary: ground, area: 2400, perimeter: 176, construction: hall-floor }
  - id: offices-south
    <<: &wall { zone: offices, kind: wall, boundary: outside, u: 0.17 }
    azimuth: S
    area: 163
    openings:
      - id: office-windows
        <<: &window { kind: window, u: 0.9, frameU: 1.1, g: 0.5, lightTransmittance: 0.7, lintel: 2.6 }
        area: 56
        blind: &blind { position: outside, kind: venetian, control: manual, gTotal: 0.08 }
  - {
      <<: *wall,
      id: offices-east,
      azimuth: E,
      area: 68,
      openings: [{ <<: *window, id: east-windows, area: 10, blind: *blind }],
    }
  - {
      <<: *wall,
      id: corridors-west,
      zone: corridors,
      azimuth: W,
      area: 68,
      openings: [{ id: entrance, kind: door, area: 4, u: 1.3 }],
    }
  # Heat flows through it from the corridors to the cooler hall.
  - { id: partition, zone: corridors, kind: wall, boundary: heated, adjacent: { zone: hall }, area: 163, u: 0.3 }
  - &roof { id: offices-roof, zone: offices, kind: roof, boundary: outside, area: 180, u: 0.14 }
  - { <<: *roof, id: corridors-roof, zone: corridors, area: 60 }
  - &slab {
      id: offices-slab,
      zone: offices,
      kind: floor,
      boundary: ground,
      area: 180,
      perimeter: 39,
      construction: office-floor,
    }
  - { <<: *slab, id: corridors-slab, zone: corridors, area: 60, perimeter: 5 }

# German summer protection stays open without `rooms`; school.yaml has one.
systems:
  generators:
    - { id: heat-pump, kind: heat-pump, source: air, location: inside }
    - { id: water-heaters, kind: electric }
  heating:
    - id: office-floors # without `zones`, it serves those that no other circuit names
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
    - id: taps # an instantaneous heater at each basin
      generators: [water-heaters]
      supply: single-tap
      circulation: false
      distribution: inside
      insulation: { branches: 3/3 }
  cooling: []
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

# What only one country's rules ask for.
standards:
  de:
    publicBuilding: false
  geg:
    plant: { electronicWaterHeaters: true }
  # For the EEWärmeG, 2009 to 2020: what an expert certifies:
  enev: { renewableHeat: { generators: { heat-pump: { seasonalFactor: 3.8, metered: true, certified: true } } } }
  oib: { nightVents: true }
