# Heating systems, final energy and the reference building, in kWh unless `perArea` or a figure of the certificate's
# cover. The equations for pipes, stores and pumps were inferred from these same certificates: agreement shows that they
# are implemented as inferred, and is no independent proof.
# `building` names a shipped case, which holds the document and the figures that a result has.

# 0.6 kWh is the printed rounding and that of the printed temperatures.
- name: alpine office, pipes and store
  source: Gebäudeprofi 7.2 certificate, 2019 edition
  given: { building: alpine-office, climate: SK }
  printed:
    water.emission: [18, 16, 18, 17, 18, 17, 18, 18, 17, 18, 17, 18]
    water.distribution: [158, 137, 154, 144, 147, 137, 141, 142, 138, 148, 147, 157]
    water.storage: [157, 140, 151, 140, 138, 128, 129, 129, 129, 140, 145, 155]
    water.recoverable: [127, 111, 127, 122, 127, 122, 127, 127, 122, 127, 122, 127]
    heating.emission: [616, 556, 616, 596, 616, 596, 616, 616, 596, 616, 596, 616]
    heating.distribution: [2515, 2171, 2096, 1661, 1257, 789, 519, 590, 908, 1443, 1985, 2413]
    heating.recoverable: [2922, 2547, 2538, 2119, 1768, 1318, 1087, 1153, 1427, 1940, 2417, 2829]
    final.appliances: 14464
    final.lighting: 21970
  tolerance: { percent: 0.2, absolute: 0.6 }

# The idle share 0.72 is fitted to these months, so they are no independent proof of the boiler. 6 and 2 kWh are what
# a regression on the same months reaches.
- name: alpine office, fitted boiler
  source: Gebäudeprofi 7.2 certificate, 2019 edition
  given: { building: alpine-office, climate: SK }
  printed:
    heating.generation: [5213, 4367, 4093, 3108, 2251, 1385, 979, 1078, 1589, 2664, 3922, 4982]
    water.generation: [129, 114, 130, 127, 138, 148, 178, 171, 142, 134, 124, 129]
    auxiliary: [510, 424, 393, 291, 201, 114, 74, 83, 134, 243, 376, 486]
    final.heatingEnergy: [26959, 22462, 20867, 15539, 10878, 6324, 4242, 4733, 7391, 13103, 19984, 25698]
    converted.primary: 262396
    converted.nonRenewable: 58042
  tolerance:
    {
      percent: 0.2,
      for: { heating.generation: { absolute: 6 }, water.generation: { absolute: 2 }, auxiliary: { absolute: 2 } },
    }
  missed: { heating.generation: -1.5, water.generation: -1.6, final.heatingEnergy: -0.3 }

# Not used in the fit. EEB_26 is the printed EEB over the printed f_GEE, so it is known to 0.5.
- name: alpine office, reference climate and limits
  source: Gebäudeprofi 7.2 certificate, 2019 edition
  given: { building: alpine-office }
  printed:
    reference.eeb: 134.5
    reference.aboveLimit: 14.5
  tolerance: { percent: 0.2, for: { reference.eeb: { absolute: 0.5 }, reference.aboveLimit: { absolute: 0.5 } } }
  missed: { reference.eeb: -1.2 }

# The heat is a sum of printed figures.
- name: office, losses of the reference equipment
  source: ECOTECH 3.3 certificate, 2019 edition
  given: { building: office, perArea: true }
  printed:
    reference.heating.emission: 2.5
    reference.heating.distribution: 3.5
    reference.heating.heat: 68.5
    reference.water.emission: 0.3
    reference.water.distribution: 6.7
    reference.water.storage: 3.5
    reference.water.heat: 12.9
    reference.auxiliary: 1.3
  tolerance:
    { absolute: 0.05, for: { reference.heating.heat: { absolute: 0.1 }, reference.water.heat: { absolute: 0.1 } } }
  missed: { reference.auxiliary: -26.2 }

- name: office, direct electric heating at the site
  source: ECOTECH 3.3 certificate, 2019 edition
  given: { building: office, climate: SK }
  printed:
    final.appliances: 6817
    final.lighting: 10355
    final.heatingEnergy: 251643
  tolerance: { percent: 0.2 }
  missed: { final.heatingEnergy: -0.8 }

# The auxiliary energy is the printed 315 and 139.
- name: small house, district heat
  source: GEQ 2018 certificate, 2015 edition
  given: { building: small-house, climate: SK }
  printed:
    water.emission: 50
    water.distribution: 460
    water.storage: 207
    water.generation: 200
    water.recoverable: 202
    water.energy: 2011
    heating.emission: 614
    heating.distribution: 471
    heating.storage: 684
    heating.recoverable: 1046
    heating.generation: 123
    heating.energy: 6297
    final.auxiliary: 454
    final.appliances: 1407
    final.heatingEnergy: 8763
  tolerance: { percent: 0.2, absolute: 0.5 }
  missed:
    {
      water.storage: -100,
      water.generation: -84,
      water.recoverable: 7.7,
      water.energy: -18.6,
      heating.distribution: 1.3,
      heating.storage: 5.3,
      heating.recoverable: 4.3,
      heating.generation: 0.9,
      heating.energy: 0.5,
      final.auxiliary: -24.1,
      final.heatingEnergy: -5.2,
    }

- name: small house, reference climate and limits
  source: GEQ 2018 certificate, 2015 edition
  given: { building: small-house }
  printed:
    reference.heb: 115.5
    reference.eeb: 131.9
  tolerance: { percent: 0.2 }
  missed: { reference.heb: 1.3, reference.eeb: 1.1 }

- name: heat pump office, hot water
  source: ECOTECH 3.3 certificate, 2015 edition
  given: { building: heat-pump-office, perArea: true }
  printed:
    water.storage: 2.7
    reference.water.distribution: 6.1
    reference.water.storage: 2.3
  tolerance: { absolute: 0.05 }
  missed: { water.storage: -14.7 }
