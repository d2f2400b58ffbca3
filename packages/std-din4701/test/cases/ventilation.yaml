- name: exhaust fan
  source: PBS Programmgruppe 59 manual, position 11
  given:
    area: 193.93
    ventilation: [{ id: fan, kind: exhaust, motor: dc }]
  printed:
    ventilation.auxiliary: 1.1
  tolerance: 0.05

- name: air change lowered by 0.05/h
  source: Regeln zur Datenaufnahme im Wohngebäudebestand 2020, table 6, row 4.3
  given:
    area: 150
    ventilation: [{ id: fan, kind: exhaust, motor: dc, demandControlled: true }]
  printed:
    ventilation.credit: 3
  tolerance: 0.05
