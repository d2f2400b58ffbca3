# What is no figure of a result. A `case` or `series` names the shipped cases that hold the inputs and the other figures.
# Model-transcribed. The book rounds temperatures to 0.1 K before it looks up pressures, hence up to 6 Pa.

- name: timber wall, one plane
  source: Lehrbuch der Bauphysik, 13.2.5 a, as quoted in third-party notes
  given: { case: condensation/timber-wall-one-plane }
  printed:
    temperature: [18.6, 17.8, 17.8, -4, -4.8]
    saturation: [2142, 2037, 2037, 437, 408]
  tolerance: { temperature: 0.05, saturation: 6 }

- name: flat roof, one plane
  source: Lehrbuch der Bauphysik, 13.2.5 b, as quoted in third-party notes
  given: { case: condensation/flat-roof-one-plane }
  printed:
    temperature: [18.4, 17.8, 17.8, -4.7, -4.7]
    saturation: [2115, 2037, 2037, 412, 412]
  tolerance: { temperature: 0.05, saturation: 6 }

# δ·t = 0.0015552. M_1 = δ·t·((1168 − p_1)/s_1 − (p_1 − p_2)/(s_2 − s_1)), M_2 = δ·t·((p_1 − p_2)/(s_2 − s_1) − (p_2 − 321)/(s_T − s_2)).
# Here p_1 = 751.33 and p_2 = 414.14 Pa. With 2 m between the planes the inner dries first, after 0.652 t; with 12 m the
# outer, after 0.094 t. The other then dries to both sides.
- name: two planes, of which one dries first
  source: closed formulas for two planes
  given: { series: condensation/two-planes-of-which-one-dries-first }
  calculated:
    masses: [[0.922398, 0.22683], [1.134681, 0.014547]]
  tolerance: 0.000001

# M_ev = δ·t·500·(1/0.25 + 1/30)
- name: two planes, of which neither dries
  source: closed formulas for two planes
  given: { case: condensation/two-planes-of-which-neither-dries }
  calculated:
    masses: [3.483433, 0.232607]
  tolerance: 0.000001

# The tangents from both airs touch the saturation curve at s_d = 0.1 and 0.65046 m.
- name: a zone
  source: tangents to the saturation curve, searched over 100,000 points a layer
  given: { case: condensation/a-zone }
  calculated:
    masses: 2.202895
    from: 0.1
    to: 0.155046
  tolerance: { masses: 0.0001, from: 0.000001, to: 0.0011 }

# They touch at s_d = 0.25 and 1.30423 m.
- name: a zone that crosses 0 °C, between plasters
  source: tangents to the saturation curve, searched over 100,000 points a layer
  given: { case: condensation/a-zone-that-crosses-0-c-between-plasters }
  calculated:
    masses: 1.994697
    from: 0.115
    to: 0.220423
  tolerance: { masses: 0.0001, from: 0.000001, to: 0.0022 }
