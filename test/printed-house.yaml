# The timber house as the manual of the PBS "Programmgruppe 59" carries it into its proof (positions 7 to 11):
# window groups with their mean figures, and the slips of that printout kept.
format: 1
name: Timber house as printed
project: { kind: new, date: 2010-06-01 }
site: { country: DE }
building:
  dwellings: 1
  storeys: 2
  storeyHeight: 2.75
  attachment: detached
  mass: light
  airtightness: { tested: true, n50: 1.5 }
  thermalBridges: { surcharge: 0.05 }
zones:
  - { id: house, use: residential, grossVolume: 606.04 }
surfaces:
  - &wall
    id: awn
    kind: wall
    boundary: outside
    azimuth: N
    area: 45.65
    u: 0.145
    absorptance: 0.4
    openings: [{ id: fn, kind: window, area: 5.24, u: 0.983, g: 0.35, glazedFraction: 0.71 }]
  - <<: *wall
    id: awo
    azimuth: E
    area: 35.29
    openings: [{ id: fo, kind: window, area: 0.58, u: 1.608, g: 0.58, glazedFraction: 0.517 }]
  - <<: *wall
    id: aws
    azimuth: S
    area: 39.92
    openings: [{ id: fs, kind: window, area: 6.09, u: 1.572, g: 0.58, glazedFraction: 0.458 }]
  - <<: *wall
    id: aww
    azimuth: W
    area: 51.53
    openings: [{ id: fw, kind: window, area: 8.94, u: 1.38, g: 0.58, glazedFraction: 0.739 }]
  - id: dn
    kind: roof
    boundary: outside
    azimuth: N
    tilt: 35
    area: 60.43
    u: 0.179
    absorptance: 0.6
    openings: [{ id: dfn, kind: window, area: 3.84, u: 1.496, g: 0.58, glazedFraction: 0.625 }]
  - id: ds-windows # the printout turns the south roof to the west and leaves its windows facing south
    kind: roof
    boundary: outside
    azimuth: S
    tilt: 35
    area: 3.84
    u: 0.145
    openings: [{ id: dfs, kind: window, area: 3.84, u: 1.496, g: 0.58, glazedFraction: 0.625 }]
  - { id: ds, kind: roof, boundary: outside, azimuth: W, tilt: 35, area: 71.58, u: 0.145, absorptance: 0.4 }
  - { id: g, kind: floor, boundary: ground, area: 110, perimeter: 44, u: 0.272 }
systems:
  generators:
    - { id: boiler, kind: boiler, technology: improved-condensing, carrier: lpg, location: inside }
    - { id: collectors, kind: solar-thermal }
  heating:
    - {
        id: floor-heating,
        generators: [boiler],
        emitter: floor,
        control: optimising,
        flow: 35,
        return: 28,
        distribution: inside,
        risers: inside,
        pump: controlled,
      }
  hotWater:
    - {
        id: taps,
        generators: [boiler, collectors],
        circulation: false,
        distribution: inside,
        store: { kind: indirect, location: inside },
      }
  ventilation:
    - { id: fan, kind: exhaust, motor: dc }
