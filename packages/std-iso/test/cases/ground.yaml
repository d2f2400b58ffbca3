# The excerpt gives only d_t = 0.615 m. Clay (λ = 1.5, assumed), a wall of 0.3 m and a bare slab give that figure.

- name: end house
  source: ISO 13370:2008, annex K, as quoted by Maas and others, Fraunhofer IRB report F 2817
  given:
    soil: 1.5
    wallThickness: 0.3
    floor: { area: 42, perimeter: 19, u: 5.882353 }
  printed:
    dimension: 4.421
    u: 0.654
    coefficient: 27.4
  tolerance: { dimension: 0.001, u: 0.001, coefficient: 0.1 }

- name: middle house
  source: ISO 13370:2008, annex K, as quoted by Maas and others, Fraunhofer IRB report F 2817
  given:
    soil: 1.5
    wallThickness: 0.3
    floor: { area: 42, perimeter: 12, u: 5.882353 }
  printed:
    dimension: 7
    u: 0.478
    coefficient: 20.1
  tolerance: { dimension: 0.001, u: 0.001, coefficient: 0.1 }

- name: whole terrace
  source: ISO 13370:2008, annex K, as quoted by Maas and others, Fraunhofer IRB report F 2817
  given:
    soil: 1.5
    wallThickness: 0.3
    floor: { area: 210, perimeter: 74, u: 5.882353 }
  printed:
    coefficient: 116.1
  tolerance: 0.1
