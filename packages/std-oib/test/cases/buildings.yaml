# The buildings of issued energy certificates, from the collection michaelkrisper/energieausweis-extraktor.
#   opaque      [kind, boundary, area, U, more]; equal elements are summed. Kind, boundary and depth are those whose
#               tabulated temperature factor is the printed one.
#   openings    [area, U] of windows and doors
#   glass       [azimuth, glass area, g]
#   site        the printed climate. Where no sun is printed, `solarGains` and `shading` give the printed gains back.

office:
  edition: 2019
  building: { mass: light }
  zone: { use: office, grossFloorArea: 401.96, grossVolume: 1405.63 }
  opaque:
    - [wall, outside, 160.52, 0.22]
    - [wall, outside, 85.48, 0.66]
    - [floor, ground, 265.74, 2.66]
    - [floor, ground, 68.11, 0.2]
    - [ceiling, attic, 333.85, 3.85]
  openings: [[1.68, 0.87], [10.5, 0.82], [1.98, 1.22], [3.64, 0.85], [28.05, 0.79], [4.2, 0.78], [4.84, 0.95]]
  glass:
    - [N, 14.46, 0.49]
    - [W, 1.82, 0.49]
    - [S, 20.56, 0.49]
  site:
    designTemperature: -17.1
    temperature: [-2.64, -1.06, 2.84, 7.47, 11.96, 15.32, 17.29, 16.65, 13.44, 8.11, 2.21, -1.99]
    irradiation:
      horizontal: [28.75, 48.29, 80.25, 114.47, 150.06, 146.29, 152.92, 139.55, 97.9, 60.12, 31.03, 21.53]
      S: [44.28, 60.85, 77.04, 80.13, 82.54, 71.68, 77.99, 86.52, 81.25, 69.14, 45.92, 36.6]
      SE: [34.5, 49.26, 67.41, 78.98, 88.54, 81.92, 87.16, 90.71, 74.4, 57.72, 35.99, 28.2]
      E: [18.98, 30.42, 50.56, 68.68, 87.04, 83.39, 88.69, 83.73, 60.7, 38.48, 20.17, 14.42]
      NE: [12.08, 19.32, 32.9, 51.51, 69.03, 70.22, 71.87, 62.8, 43.07, 24.05, 12.72, 9.04]
      N: [11.21, 17.38, 26.48, 40.06, 54.02, 55.59, 56.58, 46.05, 35.24, 20.44, 12.1, 8.61]
  # Printed as local direct electric heating and hot water. The control, and that there is no store, are assumed.
  systems:
    generators: [{ id: heaters, kind: electric }]
    heating: [{ id: rooms, generators: [heaters], emitter: radiators, control: zone-thermostat }]
    hotWater: [{ id: taps, generators: [heaters], supply: single-tap }]

alpine-office:
  edition: 2019
  work: renovation
  building: { mass: heavy }
  zone: { use: office, grossFloorArea: 852.88, grossVolume: 2906.6 }
  opaque:
    - [ceiling, attic, 223.59, 0.378]
    - [wall, outside, 275.04, 0.677]
    - [wall, outside, 54.6, 0.407]
    - [wall, unheated, 102.62, 0.24]
    - [wall, unheated, 0.54, 0.407]
    - [wall, outside, 17.53, 0.24]
    - [wall, outside, 28.8, 0.509]
    - [wall, ground, 60.54, 1.281]
    - [wall, outside, 117.03, 1.281]
    - [wall, ground, 57.32, 1.281, { depth: 2 }]
    - [wall, outside, 18.8, 0.477]
    - [wall, unheated, 20.46, 1.281]
    - [floor, ground, 309.61, 0.477, { depth: 2 }]
    - [wall, unheated, 3.6, 0.477]
  openings: [[107.59, 2.5], [9.64, 1.3]]
  glass:
    - [67.5, 12.061, 0.75]
    - [247.5, 3.549, 0.75]
    - [157.5, 33.719, 0.75]
    - [337.5, 18.053, 0.75]
    - [337.5, 1.68, 0.5]
    - [S, 3.969, 0.75]
    - [SE, 3.962, 0.75]
  shading: 0.5
  site:
    designTemperature: -13.7
    temperature: [-3.09, -1.99, 1.24, 5.05, 9.38, 13.16, 15.34, 14.81, 12.13, 7.87, 1.93, -1.91]
    solarGains: [1164, 1478, 1828, 1894, 1960, 1850, 1956, 1985, 1902, 1602, 1244, 1021]
  systems:
    generators:
      - { id: boiler, kind: boiler, carrier: pellets, year: 2008, location: unheated, power: 46.04, modulating: false }
    heating:
      - id: radiators
        generators: [boiler]
        emitter: radiators
        control: manual
        flow: 55
        return: 45
        distribution: unheated
        risers: inside
        insulation: { mains: 3/3, risers: 1/3, branches: 1/3, fittings: insulated }
    hotWater:
      - id: taps
        generators: [boiler]
        circulation: false
        distribution: unheated
        insulation: { mains: 3/3, risers: 1/3, fittings: insulated }
        stubs: steel
        store: { location: unheated }

# Areas and U-values are rebuilt from the printed geometry and layers. Of the plant, only the brine heat pump and the
# floor heating are printed; the rest is assumed to be as in the reference equipment.
bungalow:
  edition: 2019
  building: { dwellings: 1, mass: heavy }
  zone: { use: residential, grossFloorArea: 177.18, grossVolume: 635.31 }
  opaque:
    - [wall, outside, 146.98, 0.1727]
    - [wall, garage, 23.45, 0.4909]
    - [wall, unheated, 9.86, 0.4909]
    - [ceiling, attic, 177.18, 0.1173]
    - [floor, ground, 177.18, 0.2473]
  openings: [[37.75, 0.7717]]
  glass:
    - [NE, 0.69, 0.6]
    - [NW, 2.63, 0.6]
    - [SE, 8.71, 0.6]
    - [SW, 12.62, 0.6]
  systems:
    generators: [{ id: pump, kind: heat-pump, source: brine }]
    heating:
      - {
          id: floor,
          generators: [pump],
          emitter: floor,
          control: optimising,
          flow: 40,
          return: 30,
          distribution: unheated,
          risers: inside,
        }
    hotWater:
      - { id: taps, generators: [pump], circulation: false, distribution: unheated, store: { location: unheated } }

small-house:
  edition: 2015
  building: { dwellings: 1, mass: medium, airtightness: { tested: true, n50: 1.05 } }
  zone: { use: residential, grossFloorArea: 85.68, grossVolume: 348.09 }
  opaque:
    - [wall, outside, 156.24, 0.15956]
    - [floor, outside, 66.78, 0.11551, { surfaceHeating: true }]
    - [wall, outside, 85.68, 0.12127]
    - [floor, ground, 18.9, 0.258, { depth: 2, surfaceHeating: true }]
  openings: [[11.05, 0.772]]
  glass:
    - [NE, 0.43, 0.5]
    - [SW, 6.15, 0.5]
  shading: 0.85
  # The gains are the printed usable gains over the printed utilisation.
  site:
    designTemperature: -15
    temperature: [-2.5, -0.67, 3.08, 7.36, 11.96, 15.01, 16.81, 16.28, 13.25, 8.28, 2.66, -1.38]
    solarGains: [90, 126, 171.2, 188.1, 211.3, 196.2, 210.5, 215.2, 185.6, 150.8, 97, 75]
  systems:
    generators: [{ id: station, kind: district-heat, supplier: renewable-plant, power: 4.84 }]
    heating:
      - id: floor
        generators: [station]
        emitter: floor
        control: zone-thermostat
        flow: 40
        return: 30
        distribution: inside
        risers: inside
        insulation: { mains: 3/3, risers: 3/3, branches: 3/3, fittings: insulated }
        pumpPower: 30
        store: { location: unheated, volume: 500, standbyLoss: 1.8 }
    # The certificate has a 14 kW heat exchanger here, which a document cannot state.
    hotWater:
      - id: taps
        generators: [station]
        circulation: false
        distribution: unheated
        insulation: { mains: 2/3, risers: 2/3, fittings: insulated }
        stubs: plastic
    # It serves 145.6 of 178.21 m³.
    ventilation: [{ id: unit, kind: balanced, heatRecovery: 0.55, share: 0.81701, fanPower: 0.6 }]

# Issued under the edition of 2011, whose balance for the site is that of 2015.
old-office:
  edition: 2015
  building: { mass: heavy }
  zone: { use: office, grossFloorArea: 130.37, grossVolume: 488.9 }
  opaque:
    - [wall, outside, 173.92, 1.07]
    - [wall, outside, 20.99, 1.47]
    - [floor, ground, 130.37, 0.74]
    - [ceiling, attic, 130.37, 0.49]
  openings: [[11.72, 2.41], [5.58, 3.04], [0.88, 2.47]]
  glass:
    - [E, 2.285, 0.65]
    - [E, 0.667, 0.75]
    - [N, 1.139, 0.65]
    - [W, 4.953, 0.65]
    - [W, 0.667, 0.75]
    - [N, 0.667, 0.75]
  site:
    designTemperature: -18
    temperature: [-2.89, -1.02, 2.77, 7.37, 12.08, 15.17, 16.89, 16.41, 13.05, 7.96, 2.52, -1.34]
    irradiation:
      horizontal: [27.17, 47.36, 79.76, 114.19, 153.11, 151.97, 156.66, 140.4, 97.41, 60.54, 29.52, 20.16]
      S: [41.84, 59.68, 76.57, 79.93, 84.21, 74.47, 79.9, 87.05, 80.85, 69.62, 43.69, 34.27]
      SE: [32.6, 48.31, 67, 78.79, 90.33, 85.1, 89.3, 91.26, 74.03, 58.12, 34.24, 26.41]
      E: [17.93, 29.84, 50.25, 68.52, 88.8, 86.62, 90.86, 84.24, 60.4, 38.75, 19.19, 13.51]
      NE: [11.41, 18.95, 32.7, 51.39, 70.43, 72.95, 73.63, 63.18, 42.86, 24.22, 12.1, 8.47]
      N: [10.6, 17.05, 26.32, 39.97, 55.12, 57.75, 57.96, 46.33, 35.07, 20.58, 11.51, 8.06]

pool:
  edition: 2015
  building: { mass: medium }
  zone: { use: pool, grossFloorArea: 2741.96, grossVolume: 12433.21 }
  opaque:
    - [wall, outside, 45.6, 0.678]
    - [wall, outside, 103.36, 1.466]
    - [wall, outside, 20, 3.011]
    - [wall, outside, 173.73, 1.017]
    - [wall, outside, 57.35, 0.312]
    - [wall, outside, 69.62, 0.476]
    - [wall, outside, 325.89, 0.751]
    - [wall, outside, 93.51, 0.684]
    - [wall, outside, 10.61, 0.628]
    - [wall, outside, 51.06, 0.552]
    - [wall, outside, 315.46, 0.61]
    - [wall, outside, 747.85, 0.487]
    - [wall, outside, 282.47, 0.509]
    - [floor, ground, 986.03, 3.122, { depth: 2 }]
    - [wall, ground, 104.77, 0.703]
    - [wall, ground, 95.1, 1.588]
    - [wall, ground, 66.16, 3.576]
    - [floor, ground, 380.16, 1.121, { depth: 2, surfaceHeating: true }]
  openings: [[199.6, 2.452]]
  glass:
    - [horizontal, 19.36, 0.7]
    - [N, 8.37, 0.72]
    - [N, 46.81, 0.6]
    - [S, 6.24, 0.72]
    - [S, 0.68, 0.83]
    - [S, 35.34, 0.6]
    - [W, 1.49, 0.72]
    - [W, 19.5, 0.63]
    - [W, 5.89, 0.6]
  systems:
    generators: [{ id: boiler, kind: boiler, technology: condensing, carrier: gas }]
    heating: [{ id: floor, generators: [boiler], emitter: floor, flow: 40, return: 30 }]

# The envelope is made up, since we do not have the certificate's. Its U-value moves the heating's seasonal factor by
# less than 0.01. The floor area, the hot water, the source and the 55/45 °C are the certificate's.
heat-pump-office:
  edition: 2015
  building: { mass: heavy }
  zone: { use: office, grossFloorArea: 783.31, grossVolume: 3036 }
  opaque:
    - [wall, outside, 1500, 0.28]
  openings: [[140, 1]]
  glass: [[N, 25, 0.5], [E, 25, 0.5], [S, 25, 0.5], [W, 25, 0.5]]
  systems:
    generators: [{ id: pump, kind: heat-pump, source: air }]
    heating:
      - {
          id: radiators,
          generators: [pump],
          emitter: radiators,
          control: zone-thermostat,
          flow: 55,
          return: 45,
          distribution: inside,
          risers: inside,
        }
    hotWater:
      - id: taps
        generators: [pump]
        circulation: true
        distribution: inside
        insulation: { mains: 1/3, risers: 1/3, fittings: insulated }
        stubs: plastic
        store: { location: unheated }

# A teaching example, 5 × 5 × 4 m. It gives L_T = 39.57 W/K, here spread over the 130 m², and January only.
cube:
  edition: 2019
  building: { dwellings: 1, mass: heavy, thermalBridges: { surcharge: 0 } }
  zone: { use: residential, grossFloorArea: 25, grossVolume: 100 }
  opaque:
    - [wall, outside, 126, 0.304385]
  openings: [[4, 0.304385]]
  glass: [[S, 2.8, 0.58]]
  site:
    designTemperature: -13
    temperature: [-1.5, -1.5, -1.5, -1.5, -1.5, -1.5, -1.5, -1.5, -1.5, -1.5, -1.5, -1.5]
    irradiation:
      {
        horizontal: &sun [40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40],
        N: *sun,
        NE: *sun,
        E: *sun,
        SE: *sun,
        S: *sun,
      }
