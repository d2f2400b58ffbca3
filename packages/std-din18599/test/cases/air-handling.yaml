# Figures of DIN V 18599-3:2018 from the student package ventilation_jdl, model-transcribed. Its three rooms come from
# the author of its formulas, so they check the arithmetic only. Their tolerance is the printed rounding.

- name: single office
  source: ventilation_jdl, variant 3
  given: { variant: 3, flow: 500, heatingSupply: 20, coolingSupply: 22, hoursADay: 11, daysAYear: 260 }
  printed: { heat: 880, cold: 249.5 }
  tolerance: { absolute: 0.5 }

- name: server room
  source: ventilation_jdl, variant 3
  given: { variant: 3, flow: 1500, heatingSupply: 21, coolingSupply: 22, hoursADay: 24, daysAYear: 365 }
  printed: { heat: 11120.5, cold: 1490.9 }
  tolerance: { absolute: 0.05 }

- name: open-plan office
  source: ventilation_jdl, variant 21
  given: { variant: 21, flow: 1200, heatingSupply: 21, coolingSupply: 22, hoursADay: 13, daysAYear: 250 }
  printed: { heat: 3290.5, cold: 1277.7, steam: 3554.5 }
  tolerance: { absolute: 0.05 }

# The psychrometric model alone, in Wh/(m³/h). Three of its settings are fitted to these figures. The tolerance is 3 %.

- name: model without recovery
  source: table A.1, variant 1
  given: [{ variant: 1, supply: 14 }, { variant: 1, supply: 18 }, { variant: 1, supply: 22 }]
  printed: { heat: [6595, 10291, 14891], cold: [5778, 2358, 802] }
  tolerance: { percent: 3 }
  missed: { cold: -6.4 }

- name: model with heat recovery
  source: table A.1, variant 3
  given: [{ variant: 3, supply: 14 }, { variant: 3, supply: 18 }, { variant: 3, supply: 22 }]
  printed: { heat: [52, 1148, 4280], cold: [5733, 2309, 753] }
  tolerance: { percent: 3 }
  missed: { heat: -14.7, cold: -5.2 }

- name: model with heat recovery and steam
  source: table A.1, variant 21
  given: [{ variant: 21, supply: 14 }, { variant: 21, supply: 18 }, { variant: 21, supply: 22 }]
  printed: { heat: [120, 1028, 4556], cold: [5987, 2443, 1459], steam: [3992, 3992, 3992] }
  tolerance: { percent: 3 }
  missed: { heat: -83.4, cold: -8.8 }
