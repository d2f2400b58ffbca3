# One constant of the yield was fitted to these two shares.
- name: timber house
  source: PBS Programmgruppe 59 manual, position 11
  given:
    area: 193.93
    hotWater:
      generators: [boiler, collectors]
      circulation: false
      store: { kind: indirect, location: inside }
  printed:
    hotWater.solar.share: 0.636
    hotWater.solar.auxiliary: 0.358
  tolerance: 0.0006

- name: its reference building
  source: PBS Programmgruppe 59 manual, position 11
  given:
    area: 193.93
    hotWater:
      generators: [boiler, collectors]
      circulation: true
      sharedServiceWall: true
      store: { kind: solar, location: inside }
  printed:
    hotWater.solar.share: 0.537
  tolerance: 0.0006

# The plant behind this row is not stated; circulation and a solar store inside are assumed.
- name: pump energy per unit of solar share
  source: Regeln zur Datenaufnahme im Wohngebäudebestand 2009, table 4
  given:
    area: $area
    hotWater:
      generators: [boiler, collectors]
      circulation: true
      store: { kind: solar, location: inside }
  vary:
    area: [150, 500, 2500]
  printed:
    solarPumpPerShare: [0.8, 0.4, 0.3]
  tolerance: 0.05

# The areas of both screens are inferred from neighbouring ones.
- name: power of the pump
  source: ZUB Helena manual, solar plant screen
  given:
    area: 233.8
    hotWater:
      generators: [boiler, collectors]
  printed:
    sizes.solarPump: 41.7
  tolerance: 0.011

- name: pump energy at a stated share
  source: ZUB Helena manual, hot-water generator screen
  given:
    area: 137.3
    statedSolarShare: 0.51
    hotWater:
      generators: [boiler, collectors]
  printed:
    solarPumpPerShare: 0.92
  tolerance: 0.011
