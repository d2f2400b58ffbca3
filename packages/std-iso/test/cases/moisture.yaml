# What is no figure of a result. A `case` or `series` names the shipped cases that hold the inputs and the other figures.
# Model-transcribed from a test suite that quotes the standard.

- name: flat roof, normal occupancy
  source: ISO 13788:2012, annex C, as quoted by FirstBlick
  given: { case: monthly-moisture/flat-roof-normal-occupancy }
  printed:
    inside: [20, 20, 20, 20, 22, 24, 24.5, 24.5, 22.5, 20, 20, 20]
    humidity: [39, 40, 44, 49, 54, 58, 59, 59, 55, 50, 45, 41]
    firstMonth: 11
    peakMonth: 3
  tolerance: 0

- name: flat roof, high occupancy
  source: ISO 13788:2012, annex C, as quoted by FirstBlick
  given: { case: monthly-moisture/flat-roof-high-occupancy }
  printed:
    firstMonth: 10
    peakMonth: 4
  tolerance: 0

# Printed as 14652.777 m²·h·Pa/g, which is 10.55 m at 2·10⁻¹⁰ kg/(m·s·Pa). All four layers would give 13.16 m.
- name: vapour resistance of a wall behind a ventilated facing
  source: DOF-THERM 2.1 manual, 4.3
  given:
    {
      kind: wall,
      layers:
        [
          { thickness: 0.08, conductivity: 2, vapourResistanceFactor: 130 },
          { thickness: 0.15, conductivity: 0.055, vapourResistanceFactor: 1 },
          { thickness: 0.01, air: well-ventilated },
          { thickness: 0.13, conductivity: 1, vapourResistanceFactor: 20 },
        ],
      conditions: { inside: { temperature: 15, humidity: 50 }, outside: { temperature: -21, humidity: 90 } },
    }
  printed:
    vapourResistance: 14652.777
  tolerance: 0.001
