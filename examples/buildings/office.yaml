# An invented office, 40 × 15 m on four storeys, with air handling, chilled ceilings and a heat pump.
# With `--edition oib-2023` it is proved under Austrian rules, in the reference climate.
format: 1
name: Office
project: { kind: new, date: 2026-08-03 } # the day of the application picks the edition
site: { country: DE }

building:
  storeys: 4
  storeyHeight: 3.5
  attachment: detached
  mass: heavy
  airtightness: { tested: true, n50: 0.6 }
  thermalBridges: { surcharge: 0.03 }

# One zone for each activity, which picks the usage profile. `height` is the clear height of the rooms.
zones:
  - {
      id: offices,
      use: office,
      activity: group-office,
      height: 3,
      grossVolume: 5320,
      grossFloorArea: 1520,
      netFloorArea: 1360,
    }
  - { id: meeting, use: office, activity: meeting, height: 3, grossVolume: 700, grossFloorArea: 200, netFloorArea: 180 }
  - {
      id: corridors,
      use: office,
      activity: circulation,
      height: 3,
      grossVolume: 1540,
      grossFloorArea: 440,
      netFloorArea: 390,
    }
  - id: toilets
    use: office
    activity: sanitary
    height: 3
    grossVolume: 350
    grossFloorArea: 100
    netFloorArea: 85
  - {
      id: stores,
      use: office,
      activity: storeroom,
      height: 3,
      grossVolume: 490,
      grossFloorArea: 140,
      netFloorArea: 125,
    }

# A surface's area includes its openings. `lintel` and `lightTransmittance` serve the daylight, `gTotal` is the g of
# glass and blind together, and a slab's `perimeter` is its exposed edge.
surfaces:
  - id: offices-south
    <<: &wall { kind: wall, boundary: outside, u: 0.17 }
    zone: offices
    azimuth: S
    area: 560
    openings:
      - &window
        id: offices-south-windows
        kind: window
        area: 200
        u: 0.85
        frameU: 1
        g: 0.5
        lightTransmittance: 0.7
        lintel: 2.8
        blind: { position: outside, kind: venetian, control: automatic, gTotal: 0.06 }
  - id: offices-north
    <<: *wall
    zone: offices
    azimuth: N
    area: 420
    openings:
      - &plain {
          id: offices-north-windows,
          kind: window,
          area: 150,
          u: 0.85,
          frameU: 1,
          g: 0.5,
          lightTransmittance: 0.7,
          lintel: 2.8,
        }
  - id: meeting-east
    <<: *wall
    zone: meeting
    azimuth: E
    area: 210
    openings: [{ <<: *window, id: meeting-windows, area: 60 }]
  - id: corridors-west
    <<: *wall
    zone: corridors
    azimuth: W
    area: 210
    openings:
      - { <<: *window, id: corridor-windows, area: 36 }
      - { id: entrance, kind: door, area: 8, u: 1.3 }
  - {
      <<: *wall,
      id: toilets-north,
      zone: toilets,
      azimuth: N,
      area: 60,
      openings: [{ <<: *plain, id: toilet-windows, area: 6 }],
    }
  - { <<: *wall, id: stores-north, zone: stores, azimuth: N, area: 80 }
  - &roof { id: offices-roof, zone: offices, kind: roof, boundary: outside, area: 380, u: 0.13 }
  - { <<: *roof, id: meeting-roof, zone: meeting, area: 50 }
  - { <<: *roof, id: corridors-roof, zone: corridors, area: 110 }
  - { <<: *roof, id: toilets-roof, zone: toilets, area: 25 }
  - { <<: *roof, id: stores-roof, zone: stores, area: 35 }
  - &slab { id: offices-slab, zone: offices, kind: floor, boundary: ground, area: 380, perimeter: 70, u: 0.2 }
  - { <<: *slab, id: meeting-slab, zone: meeting, area: 50, perimeter: 15 }
  - { <<: *slab, id: corridors-slab, zone: corridors, area: 110, perimeter: 15 }
  - { <<: *slab, id: toilets-slab, zone: toilets, area: 25, perimeter: 4 }
  - { <<: *slab, id: stores-slab, zone: stores, area: 35, perimeter: 6 }

# German summer protection stays open without `rooms`; school.yaml has one.
systems:
  generators:
    - { id: heat-pump, kind: heat-pump, source: brine, location: inside }
    - { id: water-heaters, kind: electric }
  heating:
    - id: radiators
      generators: [heat-pump]
      emitter: radiators
      control: thermostat-1k
      balancing: dynamic
      flow: 45
      return: 35
      distribution: inside
      risers: inside
      insulation: { mains: 3/3, risers: 3/3, branches: 3/3, fittings: insulated }
      pump: controlled
  hotWater:
    - id: taps # an instantaneous heater at each basin
      generators: [water-heaters]
      supply: single-tap
      circulation: false
      distribution: inside
      insulation: { branches: 3/3 }
  ventilation:
    - id: air-handling
      kind: balanced
      zones: [offices, meeting, toilets]
      heatRecovery: 0.78
      demandControlled: true
      sensor: presence
      supplyTemperature: 18
      heatedBy: radiators # the circuits that feed its coils
      cooledBy: ceilings
      supplyFan: { specificPower: 1.1 } # kW/(m³/s)
      exhaustFan: { specificPower: 0.8 }
  chillers:
    - { id: chiller, kind: compression, compressor: scroll, control: staged, heatRejection: air }
  cooling:
    - {
        id: ceilings,
        kind: chilled-surfaces,
        zones: [offices, meeting],
        chillers: [chiller],
        flow: 14,
        return: 18,
        pump: controlled,
      }
  lighting:
    - id: work-lights
      zones: [offices, meeting]
      lamp: led
      distribution: direct-indirect
      presenceControl: true
      daylightControl: dimming-and-off
    # Plant without `zones` serves the zones that no other entry names.
    - { id: other-lights, lamp: led, distribution: direct, presenceControl: true, daylightControl: manual }
  photovoltaics:
    - { id: pv, area: 220, cells: monocrystalline, azimuth: S, tilt: 30 }

# What only one country's rules ask for.
standards:
  de:
    publicBuilding: false
    plant: { recoveryPerformance: 12 } # heat recovered for each kWh of the fans
  geg:
    plant: { electronicWaterHeaters: true }
  # For the EEWärmeG, 2009 to 2020: what an expert certifies:
  enev: { renewableHeat: { generators: { heat-pump: { seasonalFactor: 4.3, metered: true, certified: true } } } }
  oib: { nightVents: true }
