# Spot values of DIN V 18599-12, as transcribed in mahype/Immoticket24-enon. `stage` names a function of ../part12.ts.
# The tolerance is the printed rounding. docs/validation-germany.md lists the constants that come from these tables.

- name: balance temperature of a house
  source: part 12, table 8
  stage: indoors
  given:
    - { profile: house, tau: 50, load: 0, month: 1 }
    - { profile: house, tau: 50, load: 150, month: 12 }
    - { profile: house, tau: 90, load: 25, month: 4 }
    - { profile: house, tau: 130, load: 50, month: 10 }
  printed: { temperature: [18.83, 17.95, 19.17, 19.15] }
  tolerance: { absolute: 0.005 }

- name: balance temperature of flats
  source: part 12, table 10
  stage: indoors
  given:
    - { profile: flats, tau: 50, load: 0, month: 1 }
    - { profile: flats, tau: 90, load: 25, month: 4 }
    - { profile: flats, tau: 130, load: 150, month: 12 }
  printed: { temperature: [19.41, 19.62, 19.24] }
  tolerance: { absolute: 0.005 }

- name: air change by windows and with balanced fans
  source: part 12, table 12
  stage: air
  given:
    - { n50: 2 }
    - { n50: 10 }
    - { n50: 1, kind: balanced, heatRecovery: 0.8 }
    - { n50: 1, kind: balanced, heatRecovery: 0.6, demandControlled: true }
    - { n50: 6, kind: balanced, heatRecovery: 0.6 }
  printed: { airChange: [0.6, 0.99, 0.25, 0.31, 0.68] }
  tolerance: { absolute: 0.005 }

- name: air change with exhaust fans
  source: part 12, table 12
  stage: air
  given:
    - { n50: 1, kind: exhaust }
    - { n50: 4, kind: exhaust }
    - { n50: 6, kind: exhaust }
    - { n50: 10, kind: exhaust }
    - { n50: 1, kind: exhaust, demandControlled: true }
  printed: { airChange: [0.52, 0.63, 0.73, 0.95, 0.48] }
  tolerance: { absolute: 0.005 }

- name: electricity of fans
  source: part 12, table 120
  stage: air
  given:
    - { volume: 250, kind: exhaust, motor: ac }
    - { volume: 500, kind: exhaust, motor: dc, demandControlled: true }
    - { volume: 2500, kind: exhaust, motor: dc }
  printed: { fanEnergy: [175, 153, 876] }
  tolerance: { absolute: 0.5 }

- name: indirectly heated store
  source: part 12, table 55
  stage: hotWater
  given:
    - { circulation: true, store: { volume: 80, location: inside } }
    - { circulation: false, store: { volume: 200, location: inside } }
    - { circulation: true, store: { volume: 500, location: unheated } }
    - { circulation: false, store: { volume: 1500, location: unheated } }
  printed: { storeLoss: [471, 579, 1306, 1996] }
  tolerance: { absolute: 0.5 }

- name: electric store
  source: part 12, table 55
  stage: hotWater
  given:
    - { generator: { kind: electric }, circulation: false, store: { volume: 80, location: inside } }
    - { generator: { kind: electric }, circulation: true, store: { volume: 300, location: unheated } }
  printed: { storeLoss: [262, 805] }
  tolerance: { absolute: 0.5 }

- name: buffer, for 5,000 hours
  source: part 12, table 50
  stage: circuit
  given:
    - { flow: 90, return: 70, store: { volume: 40, location: unheated } }
    - { flow: 70, return: 55, store: { volume: 100, location: unheated } }
    - { flow: 55, return: 45, store: { volume: 500, location: unheated } }
  printed: { bufferLoss: [220, 238, 370] }
  tolerance: { absolute: 0.5 }

- name: fitted class shares of an air-source heat pump
  source: Immoticket24-enon, monthly weights for the method of part 12
  stage: heatPump
  given:
    - { source: air, month: 1 }
    - { source: air, month: 4 }
    - { source: air, month: 10 }
  printed: { shares: [0.29, 0.545, 0.164, 0.011, 0.331, 0.658, 0, 0.22, 0.78] }
  tolerance: { absolute: 0.0005 }
  missed: { shares: 9.7 }

# The forum gives only R > 3 m²·K/W for the first slab, so its U is assumed.
- name: temperature factor of a slab, by ISO 13370 in place of the table of part 2
  source: BKI forum, January 2022; EVEBI printout
  stage: slab
  given:
    - { dimension: 6.99, u: 0.2 }
    - { dimension: 6.99, u: 0.35 }
    - { dimension: 4.47, u: 0.1646 }
  printed: { factor: [0.75, 0.6, 0.8] }
  tolerance: { absolute: 0.005 }
  missed: { factor: 4.2 }

- name: improved condensing boiler at the loads of its tests
  source: part 12, table 77
  stage: boiler
  given:
    - { technology: improved-condensing, power: 10, load: 0.3 }
    - { technology: improved-condensing, power: 10, load: 1 }
    - { technology: improved-condensing, power: 100, load: 0.3 }
    - { technology: improved-condensing, power: 100, load: 1 }
  printed: { factor: [1.023, 1.15, 1.019, 1.138] }
  tolerance: { absolute: 0.0005 }

- name: improved condensing boiler at other loads
  source: part 12, table 77
  stage: boiler
  given:
    - { technology: improved-condensing, power: 10, load: 0.1 }
    - { technology: improved-condensing, power: 10, load: 0.6 }
  printed: { factor: [1.011, 1.077] }
  tolerance: { absolute: 0.0005 }
  missed: { factor: -0.9 }

- name: electric power of a boiler
  source: part 12, table 83
  stage: boiler
  given:
    - { technology: improved-condensing, power: 10, load: 0.1 }
    - { technology: improved-condensing, power: 20, load: 0.6 }
    - { technology: improved-condensing, power: 100, load: 1 }
  printed: { drives: [0.0251, 0.1173, 0.4104] }
  tolerance: { absolute: 0.00005 }

- name: substation of insulation class 4
  source: part 12, table 102
  stage: substation
  given:
    - { insulationClass: 4, power: 5, load: 0.3 }
    - { insulationClass: 4, power: 10, load: 1 }
    - { insulationClass: 4, power: 50, load: 0.5 }
  printed: { factor: [1.009, 1.006, 1.002] }
  tolerance: { absolute: 0.0005 }

- name: cogeneration
  source: part 12, table 105
  stage: chp
  given:
    - { carrier: gas, share: 0.5, powerToHeat: 0.3 }
    - { carrier: gas, share: 1, powerToHeat: 0.7 }
    - { carrier: oil, share: 0.25, powerToHeat: 0.5 }
  printed: { factor: [0.802, 2.097, 0.442] }
  tolerance: { absolute: 0.0005 }

# The table's heading says moderately ventilated, but it states and uses f_perf = 0.70.
- name: photovoltaic yield
  source: part 12, table 115
  stage: photovoltaics
  given:
    - { azimuth: S, tilt: 0 }
    - { azimuth: S, tilt: 30 }
    - { azimuth: E, tilt: 45 }
    - { azimuth: N, tilt: 90 }
  printed: { yield: [122.9, 138.9, 113.3, 41.9] }
  tolerance: { absolute: 0.05 }
  missed: { yield: -0.1 }
