# What is no figure of a result. A `case` or `series` names the shipped cases that hold the inputs and the other figures.
# Model-transcribed.

# The source takes c = 0.278 Wh/(kg·K), and multiplies rounded W and R. Five damaged thicknesses are restored from those.
- name: single layers
  source: Bundesverband Porenbeton, Bericht 19 (EnEV 2014), table 11
  given: { series: storage/single-layers }
  printed:
    layers.0.resistance:
      [1.94, 1.25, 2.67, 1.71, 3.33, 2.14, 4.06, 2.61, 4.72, 5.33, 5.56, 1.54, 1.43, 1.92, 1.79, 2.31, 2.14, 0.09, 5]
    layers.0.coolingTime:
      [
        33,
        36.5,
        62.3,
        68.5,
        97.2,
        107.1,
        144.1,
        158.9,
        195.4,
        248.9,
        270.8,
        42.8,
        43.7,
        66.7,
        68.4,
        96.3,
        98.1,
        12,
        8.3,
      ]
  tolerance: { layers.0.resistance: 0.005, layers.0.coolingTime: 0.55 }

- name: concrete wall
  source: ISO 13786, annex D, example 1, quoted at third hand
  given: { case: storage/concrete-wall }
  printed:
    layers.0.penetrationDepth: 0.144
  tolerance: 0.0005
