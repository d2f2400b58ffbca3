# In kWh/(m²·a). Three quarters of the mains are in heated space.
- name: heat pump office, hot-water pipes with circulation
  source: ECOTECH 3.3 certificate, 2015 edition
  given: { building: heat-pump-office, perArea: true, inside: 0.75 }
  printed:
    distribution: 9.3
  tolerance: { absolute: 0.05 }
