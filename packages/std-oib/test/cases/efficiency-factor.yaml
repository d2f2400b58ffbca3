# From the printed parts, in kWh/(m²·a) to one decimal. The formula was inferred from this one certificate.
- name: heat pump office, f_GEE with ambient heat
  source: ECOTECH 3.3 certificate, 2015 edition
  given: { building: heat-pump-office, own: { eeb: 88.5, ambient: 46.3 }, reference: { eeb: 104.5, ambient: 60.8 } }
  printed:
    factor: 0.816
  tolerance: { absolute: 0.001 }
