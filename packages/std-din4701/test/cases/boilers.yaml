- name: constant-temperature boiler for hot water
  source: Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 4
  given:
    area: $area
    boiler: { technology: constant-temperature }
  vary:
    area: [150, 500, 2500]
  printed:
    hotWater.generator.expenditure: [1.71, 1.46, 1.26]
  tolerance: 0.005

- name: low-temperature boiler for hot water
  source: Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 4
  given:
    area: $area
    boiler: { technology: low-temperature }
  vary:
    area: [150, 500, 2500]
  printed:
    hotWater.generator.expenditure: [1.19, 1.15, 1.12]
    hotWater.generator.auxiliary: [0.2, 0.1, 0.1]
  tolerance: { hotWater.generator.expenditure: 0.005, hotWater.generator.auxiliary: 0.06 }

- name: condensing boiler for hot water
  source: Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 4
  given:
    area: $area
    boiler: { technology: condensing }
  vary:
    area: [150, 500, 2500]
  printed:
    hotWater.generator.expenditure: [1.15, 1.12, 1.09]
  tolerance: 0.005

- name: improved-condensing boiler for hot water
  source: Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 4
  given:
    area: $area
    boiler: { technology: improved-condensing }
  vary:
    area: [150, 500, 2500]
  printed:
    hotWater.generator.expenditure: [1.13, 1.1, 1.07]
  tolerance: 0.005

- name: hot water in the timber house
  source: PBS Programmgruppe 59 manual, position 11
  given:
    area: 193.93
    boiler: { technology: improved-condensing }
  printed:
    hotWater.generator.expenditure: 1.122
    hotWater.generator.auxiliary: 0.214
  tolerance: 0.0006

- name: constant-temperature boiler for heating
  source: Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 5
  given:
    area: $area
    boiler: { technology: constant-temperature, location: unheated }
    heating: { flow: 70, return: 55 }
  vary:
    area: [150, 500, 2500]
  printed:
    heating.generator.expenditure: [1.33, 1.23, 1.16]
  tolerance: 0.005

- name: low-temperature boiler for heating
  source: Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 5
  given:
    area: $area
    boiler: { technology: low-temperature, location: unheated }
    heating: { flow: 70, return: 55 }
  vary:
    area: [150, 500, 2500]
  printed:
    heating.generator.expenditure: [1.14, 1.11, 1.09]
  tolerance: 0.005

- name: condensing boiler for heating
  source: Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 5
  given:
    area: $area
    boiler: { technology: condensing, location: unheated }
    heating: { flow: 70, return: 55 }
  vary:
    area: [150, 500, 2500]
  printed:
    heating.generator.expenditure: [1.07, 1.05, 1.04]
  tolerance: 0.005

- name: improved-condensing boiler for heating
  source: Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 5
  given:
    area: $area
    boiler: { technology: improved-condensing, location: unheated }
    heating: { flow: 55, return: 45 }
  vary:
    area: [150, 500, 2500]
  printed:
    heating.generator.expenditure: [0.99, 0.98, 0.97]
  tolerance: 0.005

# The mean load was fitted to the auxiliary energies.
- name: condensing boiler for heating by area
  source: DIN V 4701-10, annex C, as coded in github.com/RWTH-EBC/pyCity_calc
  given:
    area: $area
    boiler: { technology: condensing, location: unheated }
    heating: { flow: 70, return: 55 }
  vary:
    area: [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 5000, 10000]
  printed:
    heating.generator.expenditure: [1.08, 1.07, 1.07, 1.06, 1.05, 1.05, 1.05, 1.04, 1.04, 1.03, 1.03]
    heating.generator.auxiliary: [0.79, 0.66, 0.58, 0.48, 0.38, 0.31, 0.27, 0.23, 0.18, 0.13, 0.09]
  tolerance: { heating.generator.expenditure: 0.0055, heating.generator.auxiliary: 0.006 }

# The share of the standby loss that is lost inside was fitted to these two factors.
- name: boiler inside at 35/28
  source: PBS Programmgruppe 59 manual, position 11
  given:
    area: 193.93
    boiler: { technology: improved-condensing, location: inside }
    heating: { flow: 35, return: 28 }
  printed:
    heating.generator.expenditure: 0.94
    heating.generator.auxiliary: 0.585
  tolerance: { heating.generator.expenditure: 0.001, heating.generator.auxiliary: 0.0006 }

- name: boiler inside at 55/45
  source: PBS Programmgruppe 59 manual, position 11
  given:
    area: 193.93
    boiler: { technology: improved-condensing, location: inside }
    heating: { flow: 55, return: 45 }
  printed:
    heating.generator.expenditure: 0.964
  tolerance: 0.001
