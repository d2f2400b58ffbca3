# What follows from the covers among the shipped cases, and is no figure of a result.
# `credit` is HEB + BSB + KEB + BelEB − EEB and `coldFactor` is KEB/KB, both at the site; ours are in the reference climate.
# `eeb26` is EEB_RK over f_GEE,RK, each as rounded on the cover. Its 2 % are our choice, and wider than the rounding.
# Half the lighting in the EEB_26 of 2023 was fitted to these cases.

- name: school in Neufelden
  source: ArchiPHYSIK 25 certificate, 2019 edition
  given: { case: cover/school-in-neufelden }
  printed:
    eeb26: 121.2
  tolerance: { percent: 2 }

- name: school in Eidenberg
  source: ETU 8.1 certificate, 2019 edition
  given: { case: cover/school-in-eidenberg }
  printed:
    eeb26: 97.9
  tolerance: { percent: 2 }

- name: kindergarten in Klagenfurt
  source: AX3000 certificate, 2019 edition
  given: { case: cover/kindergarten-in-klagenfurt }
  printed:
    eeb26: 121.7
  tolerance: { percent: 2 }
  missed: { eeb26: 8.6 }

- name: kindergarten in Vösendorf
  source: ArchiPHYSIK 20 certificate, 2019 edition
  given: { case: cover/kindergarten-in-voesendorf }
  printed:
    eeb26: 134.3
  tolerance: { percent: 2 }

- name: kindergarten in Korneuburg
  source: Gebäudeprofi 7.3 certificate, 2023 edition
  given: { case: cover/kindergarten-in-korneuburg }
  printed:
    eeb26: 120.5
  tolerance: { percent: 2 }

- name: school in St. Ulrich
  source: GEQ certificate, 2023 edition
  given: { case: cover/school-in-st-ulrich }
  printed:
    eeb26: 106.9
  tolerance: { percent: 2 }

- name: kindergarten in Oberfellabrunn
  source: ArchiPHYSIK 18 certificate, 2019 edition
  given: { case: cover/kindergarten-in-oberfellabrunn }
  printed:
    credit: 5.5
  tolerance: { absolute: 0.05 }
  missed: { credit: 26.5 }

- name: fire station in Neufelden
  source: ArchiPHYSIK 25 certificate, 2019 edition
  given: { case: cover/fire-station-in-neufelden }
  printed:
    eeb26: 162.2
  tolerance: { percent: 2 }
  missed: { eeb26: -8.5 }

- name: hall in Vösendorf
  source: ArchiPHYSIK 20 certificate, 2019 edition
  given: { case: cover/hall-in-voesendorf }
  printed:
    eeb26: 136.2
  tolerance: { percent: 2 }
  missed: { eeb26: -7.7 }

- name: office in Linz
  source: Gebäudeprofi 7.1 certificate, 2019 edition
  given: { case: cover/office-in-linz }
  printed:
    eeb26: 82
  tolerance: { percent: 2 }

- name: office in Perwang
  source: ECOTECH 3.3 certificate, 2019 edition
  given: { case: cover/office-in-perwang }
  printed:
    eeb26: 120.7
  tolerance: { percent: 2 }
  missed: { eeb26: -5.5 }

- name: office in Himmelberg
  source: GEQ 2025 certificate, 2023 edition
  given: { case: cover/office-in-himmelberg }
  printed:
    eeb26: 129.8
  tolerance: { percent: 2 }

- name: office in St. Andrä
  source: GEQ certificate, 2023 edition
  given: { case: cover/office-in-st-andrae }
  printed:
    eeb26: 109.5
  tolerance: { percent: 2 }

- name: office in Friesach
  source: ECOTECH 3.3 certificate, 2023 edition
  given: { case: cover/office-in-friesach }
  printed:
    eeb26: 125.8
  tolerance: { percent: 2 }

- name: office in Brunn
  source: ArchiPHYSIK 25 certificate, 2023 edition
  given: { case: cover/office-in-brunn }
  printed:
    eeb26: 120.3
  tolerance: { percent: 2 }

- name: town hall in Vösendorf
  source: ArchiPHYSIK 25 certificate, 2023 edition
  given: { case: cover/town-hall-in-voesendorf }
  printed:
    eeb26: 105.5
  tolerance: { percent: 2 }

- name: ambulance station in Vösendorf
  source: ETU 8.2 certificate, 2023 edition
  given: { case: cover/ambulance-station-in-voesendorf }
  printed:
    eeb26: 106.9
  tolerance: { percent: 2 }

- name: cooled office in Grafenbach
  source: ArchiPHYSIK 19 certificate, 2019 edition
  given: { case: cover/cooled-office-in-grafenbach }
  printed:
    coldFactor: 0.16
    credit: 12.2
  tolerance: { absolute: 0.05 }
  missed: { coldFactor: 110.6, credit: 76.7 }
