# An invented office building of the 1970s, for which no drawings survive. The rules of the edition fill in the rest,
# and the result lists every value that was assumed.
format: 1
name: Office of 1972
project: { date: 2025-03-01 }
site: { country: DE }

survey:
  year: 1972
  use: office
  length: 36 # outer dimensions in m
  width: 14
  storeys: 4
  eavesHeight: 13.2
  roofShape: flat
  basement: unheated
  azimuth: S # where the front faces

  # Shares of the floor area. Each activity becomes a zone, with the same share of the envelope.
  activities: { group-office: 0.6, meeting: 0.08, circulation: 0.2, sanitary: 0.05, storeroom: 0.07 }

  walls: { type: precast-concrete }
  roof: { insulation: 0.08 } # added later
  windows: { type: metal, year: 1996 }

  heating: { carrier: gas, technology: low-temperature, year: 1998 }
  hotWater: { kind: electric-instant }
  lighting: { year: 1990 }
  ventilation: { kind: balanced, activities: [meeting, sanitary] }
  cooling: { kind: fan-coils, activities: [meeting] }
