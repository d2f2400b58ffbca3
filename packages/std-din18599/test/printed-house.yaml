# The test house of an EVEBI printout by DIN V 18599:2018, published in DWEBeratungGmbH/din18599-ifc (Apache-2.0).
# Areas include their openings. Two inputs are inferred from the results: the absorptance, for which the project file
# has 0.5, and the lengths of the hot-water mains and risers, which are half of those listed since nothing circulates.
format: 1
name: House with gas boiler and PV
project: { kind: new, date: '2026-03-01' }
site: { country: DE }
building:
  dwellings: 1
  storeys: 2
  storeyHeight: 2.83
  attachment: detached
  mass: light
  airtightness: { tested: false, n50: 4 }
  thermalBridges: { surcharge: 0.1 }
zones:
  - { id: house, use: residential, grossVolume: 610, netVolume: 433.89, netFloorArea: 217.6 }
surfaces:
  - id: wall-N
    kind: wall
    boundary: outside
    area: 69.59
    u: 0.18922
    azimuth: N
    absorptance: 0.6
    openings:
      - { id: window-N, kind: window, area: 7.23, u: 0.7261, g: 0.5, glazedFraction: 0.6991 }
      - { id: front-door, kind: door, area: 1.78, u: 0.8 }
  - id: wall-E
    kind: wall
    boundary: outside
    area: 53.52
    u: 0.18922
    azimuth: E
    absorptance: 0.6
    openings:
      - { id: window-E, kind: window, area: 3.1, u: 0.7261, g: 0.5, glazedFraction: 0.6991 }
  - { id: wall-S, kind: wall, boundary: outside, area: 53.24, u: 0.18922, azimuth: S, absorptance: 0.6 }
  - id: wall-W
    kind: wall
    boundary: outside
    area: 53.52
    u: 0.18922
    azimuth: W
    absorptance: 0.6
    openings:
      - { id: window-W, kind: window, area: 3.1, u: 0.7261, g: 0.5, glazedFraction: 0.6991 }
  - { id: roof-N-38, kind: roof, boundary: outside, area: 16.67, u: 0.13273, azimuth: N, tilt: 38, absorptance: 0.6 }
  - { id: roof-E-38, kind: roof, boundary: outside, area: 17.69, u: 0.13273, azimuth: E, tilt: 38, absorptance: 0.6 }
  - { id: roof-S-38, kind: roof, boundary: outside, area: 24.19, u: 0.13273, azimuth: S, tilt: 38, absorptance: 0.6 }
  - { id: roof-W-38, kind: roof, boundary: outside, area: 17.69, u: 0.13273, azimuth: W, tilt: 38, absorptance: 0.6 }
  - { id: roof-E-25, kind: roof, boundary: outside, area: 1.09, u: 0.13273, azimuth: E, tilt: 25, absorptance: 0.6 }
  - { id: roof-W-25, kind: roof, boundary: outside, area: 1.09, u: 0.13273, azimuth: W, tilt: 25, absorptance: 0.6 }
  - { id: top-ceiling, kind: ceiling, boundary: attic, area: 17.94, u: 0.15689 }
  - id: store-wall
    kind: wall
    boundary: unheated
    area: 11.73
    u: 2.42145
    openings:
      - { id: store-door, kind: door, area: 1.78, u: 0.8 }
  - { id: slab, kind: floor, boundary: ground, area: 80, u: 0.16463, perimeter: 35.78, temperatureFactor: 0.8 }
systems:
  generators:
    - id: boiler
      kind: boiler
      technology: low-temperature
      carrier: gas
      location: unheated
      power: 10
      year: 2026
  heating:
    - id: radiators
      generators: [boiler]
      emitter: radiators
      control: thermostat-2k
      balancing: none
      flow: 70
      return: 55
      pump: uncontrolled
      pumpManagement: outdoor
      pipes:
        - { part: mains, length: 86.82, u: 0.2, location: unheated }
        - { part: risers, length: 14.2, u: 0.255, location: inside }
        - { part: branches, length: 54.39, u: 0.255, location: inside }
  hotWater:
    - id: taps
      generators: [boiler]
      circulation: false
      pipes:
        - { part: mains, length: 11.15, u: 0.2, location: inside }
        - { part: risers, length: 4.21, u: 0.255, location: inside }
        - { part: branches, length: 19.58, u: 0.255, location: inside }
  photovoltaics:
    - { id: pv, area: 24.19, cells: monocrystalline, azimuth: S, tilt: 38, battery: 4.8 }
