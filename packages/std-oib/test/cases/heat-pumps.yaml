# The heat-pump model is our own. Its added lifts are fitted to the seasonal factors below (7 K for the four of 2015;
# 9.5 and 16 K for the two of 2019), so those cases are no independent proof. Energies are in kWh/(m²·a).
# The tolerance is the printed rounding.
# `building` names a shipped case, which holds the document and the figures that a result has.

- name: office, fitted seasonal factors of the reference heat pump
  source: ECOTECH 3.3 certificate, 2019 edition
  given: { building: office, perArea: true }
  printed:
    reference.heating.seasonalFactor: 3.13
    reference.water.seasonalFactor: 1.83
    reference.heating.energy: 21.9
    reference.heating.ambient: 46.6
    reference.water.energy: 6.9
    reference.water.ambient: 5.7
    reference.eeb: 79.9
  tolerance:
    {
      absolute: 0.05,
      for:
        { reference.heating.seasonalFactor: { absolute: 0.005 }, reference.water.seasonalFactor: { absolute: 0.005 } },
    }
  missed:
    {
      reference.heating.seasonalFactor: -0.4,
      reference.water.seasonalFactor: 0.9,
      reference.heating.energy: 0.4,
      reference.water.energy: 1.4,
      reference.water.ambient: 3.9,
      reference.eeb: -0.2,
    }

# With a made-up envelope; see the building.
- name: heat pump office, fitted seasonal factors
  source: ECOTECH 3.3 certificate, 2015 edition
  given: { building: heat-pump-office, perArea: true }
  printed:
    heating.seasonalFactor: 2.72
    water.seasonalFactor: 1.99
    reference.heating.seasonalFactor: 3.28
    reference.water.seasonalFactor: 2.06
    water.energy: 8.5
    reference.water.energy: 6.5
  tolerance: { absolute: 0.005, for: { water.energy: { absolute: 0.05 }, reference.water.energy: { absolute: 0.05 } } }
  missed:
    {
      heating.seasonalFactor: -10.8,
      water.seasonalFactor: -1.3,
      reference.heating.seasonalFactor: -4.1,
      reference.water.seasonalFactor: 0.7,
      water.energy: -1.4,
      reference.water.energy: -1,
    }

# No constant is fitted to this one, but it decided that brine takes no added lift, so it is no independent proof
# either. Its pipes, store and control are assumed.
- name: bungalow, brine heat pump
  source: GEQ 2024 certificate, 2019 edition
  given: { building: bungalow }
  printed:
    final.appliances: 2461
  tolerance: { percent: 0.2 }
