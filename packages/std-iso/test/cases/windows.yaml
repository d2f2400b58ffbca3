# What is no figure of a result. A `case` or `series` names the shipped cases that hold the inputs and the other figures.

- name: standard window
  source: EVEBI project file DIN18599Test.evex, github.com/DWEBeratungGmbH/din18599-ifc
  given: { case: windows/standard-window }
  printed:
    frameShare: 0.3009229
  tolerance: 0.000001

- name: worked example with glazing of 1.3
  source: Hauser and Höttges, U-Werte von Fenstern, Bauphysik 22 (2000), section 5
  given: { case: windows/worked-example-with-glazing-of-1.3 }
  printed:
    frameShare: 0.33
  tolerance: 0.005
