# Columns of the table of rooms as [figure, tolerance], model-transcribed. A `case` names the shipped case that holds the room,
# its solar input, its limit and its verdict.

- name: South-east living room of an aerated concrete house (Porenbeton report on the EnEV 2014)
  case: summer/aerated-concrete-house
  printed: { windowShare: [0.16, 0.005], capacity: [107, 0.5], S_1: [0.103, 0], S_2: [0.023, 0.001] }

- name: Living room without a blind (Lehrbuch der Bauphysik, from a reader's notes)
  case: summer/without-blind
  printed: { capacity: [163.9, 0.05], S_1: [0.113, 0] }

- name: Empty room, light and without night ventilation (manual of ZUB Helena)
  room: { region: B, nightVentilation: none, windows: [] }
  verdict: pass
  printed: { S_1: [0.056, 0] }

- name: Living room of the timber house (manual of Programmgruppe 59)
  case: summer/timber-house-living-room
  printed: { S_bau: [0.031, 0.0005], S_nacht: [0.02, 0] }

- name: Office of the timber house (manual of Programmgruppe 59)
  case: summer/timber-house-office
  printed: { S_bau: [0.042, 0.0005] }
