# An invented primary school, 60 × 16 m on two storeys, with a sports hall of 30 × 16 m, on district heat.
# With `--edition oib-2023` it is proved under Austrian rules, in the reference climate.
format: 1
name: School
project: { kind: new, date: 2026-08-03 } # the day of the application picks the edition
site: { country: DE, summerRegion: B }

building:
  storeys: 2
  storeyHeight: 3.7
  attachment: detached
  mass: heavy
  airtightness: { tested: true, n50: 0.7 }
  thermalBridges: { surcharge: 0.03 }

# One zone for each activity, which picks the usage profile. `height` is the clear height of the rooms.
zones:
  - {
      id: classrooms,
      use: school,
      activity: classroom,
      height: 3.2,
      grossVolume: 4070,
      grossFloorArea: 1100,
      netFloorArea: 990,
    }
  - {
      id: staff,
      use: school,
      activity: group-office,
      height: 3.2,
      grossVolume: 592,
      grossFloorArea: 160,
      netFloorArea: 140,
    }
  - {
      id: corridors,
      use: school,
      activity: circulation,
      height: 3.2,
      grossVolume: 1924,
      grossFloorArea: 520,
      netFloorArea: 470,
    }
  - {
      id: toilets,
      use: school,
      activity: sanitary,
      height: 3.2,
      grossVolume: 518,
      grossFloorArea: 140,
      netFloorArea: 120,
    }
  - {
      id: hall,
      use: school,
      activity: sports-hall,
      height: 6.5,
      grossVolume: 3552,
      grossFloorArea: 480,
      netFloorArea: 445,
    }

# Layers from inside to outside. Austria limits the resistance behind the heated one.
constructions:
  - id: heated-slab
    layers:
      - { thickness: 0.07, conductivity: 1.4, heated: true }
      - { thickness: 0.165, conductivity: 0.035 }
      - { thickness: 0.2, conductivity: 2.3 }

# A surface's area includes its openings. `lintel` and `lightTransmittance` serve the daylight, `gTotal` is the g of
# glass and blind together, and a slab's `perimeter` is its exposed edge.
surfaces:
  - id: classrooms-south
    <<: &wall { kind: wall, boundary: outside, u: 0.16 }
    zone: classrooms
    azimuth: S
    area: 444
    openings:
      - id: classroom-windows
        <<: &window { kind: window, u: 0.9, frameU: 1.1, g: 0.5, lightTransmittance: 0.7, lintel: 3 }
        area: 200
        blind: &blind { position: outside, kind: venetian, control: manual, gTotal: 0.08 }
  - {
      <<: *wall,
      id: staff-west,
      zone: staff,
      azimuth: W,
      area: 118,
      openings: [{ <<: *window, id: staff-windows, area: 30, blind: *blind }],
    }
  - id: corridors-north
    <<: *wall
    zone: corridors
    azimuth: N
    area: 360
    openings:
      - { <<: *window, id: corridor-windows, area: 70 }
      - { id: entrances, kind: door, area: 12, u: 1.3 }
  - {
      <<: *wall,
      id: toilets-north,
      zone: toilets,
      azimuth: N,
      area: 84,
      openings: [{ <<: *window, id: toilet-windows, area: 8 }],
    }
  - { <<: *wall, id: hall-south, zone: hall, azimuth: S, area: 222 }
  - { <<: *wall, id: hall-east, zone: hall, azimuth: E, area: 118 }
  - {
      <<: *wall,
      id: hall-north,
      zone: hall,
      azimuth: N,
      area: 222,
      openings: [{ <<: *window, id: hall-windows, area: 75, lintel: 6 }],
    }
  - &roof { id: classrooms-roof, zone: classrooms, kind: roof, boundary: outside, area: 550, u: 0.13 }
  - { <<: *roof, id: staff-roof, zone: staff, area: 80 }
  - { <<: *roof, id: corridors-roof, zone: corridors, area: 260 }
  - { <<: *roof, id: toilets-roof, zone: toilets, area: 70 }
  - { <<: *roof, id: hall-roof, zone: hall, area: 480 }
  - &slab { id: classrooms-slab, zone: classrooms, kind: floor, boundary: ground, area: 550, perimeter: 60, u: 0.2 }
  - { <<: *slab, id: staff-slab, zone: staff, area: 80, perimeter: 16 }
  - { <<: *slab, id: corridors-slab, zone: corridors, area: 260, perimeter: 49 }
  - { <<: *slab, id: toilets-slab, zone: toilets, area: 70, perimeter: 11 }
  - { id: hall-slab, zone: hall, kind: floor, boundary: ground, area: 480, perimeter: 76, construction: heated-slab }

# The room that gets the most sun, for summer protection.
rooms:
  - id: classroom
    zone: classrooms
    width: 9
    depth: 7.5
    height: 3.2
    mass: heavy
    nightVentilation: windows
    windows: [{ opening: classroom-windows, area: 14 }]
    enclosure: [{ surface: classrooms-south, area: 18 }, { surface: classrooms-roof, area: 67.5 }]

systems:
  generators:
    - id: substation
      kind: district-heat
      supplier: cogeneration
      location: inside
      primaryEnergyFactor: 0.35 # as the network publishes it
      emissionFactor: 120
      renewableShare: 0.7
  heating:
    - id: radiators # without `zones`, it serves those that no other circuit names
      <<: &circuit
        generators: [substation]
        control: thermostat-1k
        balancing: dynamic
        distribution: inside
        risers: inside
        insulation: &insulated { mains: 3/3, risers: 3/3, branches: 3/3, fittings: insulated }
        pump: controlled
      emitter: radiators
      flow: 55
      return: 45
    - { <<: *circuit, id: hall-floor, zones: [hall], emitter: floor, flow: 35, return: 28 }
  hotWater:
    - id: showers
      generators: [substation]
      circulation: true
      pump: controlled
      distribution: inside
      insulation: *insulated
      store: { location: inside }
  ventilation:
    - id: class-air
      kind: balanced
      zones: [classrooms, toilets]
      heatRecovery: 0.8
      demandControlled: true
      sensor: air-quality
      supplyTemperature: 18
      heatedBy: radiators
      supplyFan: { specificPower: 0.9 }
      exhaustFan: { specificPower: 0.7 }
  cooling: []
  lighting:
    - { id: lights, lamp: led, distribution: direct, presenceControl: true, daylightControl: dimming-and-off }
  photovoltaics:
    - { id: pv, area: 200, cells: monocrystalline, azimuth: S, tilt: 30 }

# What only one country's rules ask for.
standards:
  de:
    publicBuilding: true
    plant: { recoveryPerformance: 12 } # heat recovered for each kWh of the fans
  geg:
    plant: { networkConfirmed: true }
    energyMonitoring: true
  din18599: { automation: C }
  oib: { nightVents: true }
