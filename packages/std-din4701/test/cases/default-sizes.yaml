# Mains, risers and branches in m; the pump in W.
- name: pipe lengths and heating pump
  source: ZUB Helena manual, distribution screens
  given:
    area: 137.3
    heating: { flow: 35, return: 28 }
    hotWater: { circulation: true }
  printed:
    sizes.heatingPipes: [30.9, 10.3, 75.5]
    sizes.hotWaterPipes: [28.7, 10.3, 10.3]
    sizes.heatingPump: 100.6
  tolerance: 0.05
