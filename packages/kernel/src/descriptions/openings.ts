import type { FieldDescriptions } from './described.js';

export const openings: readonly FieldDescriptions[] = [
  {
    of: ['surfaces.openings'],
    fields: {
      form: [
        'Marks a window as a curtain wall, or a dome or glass roof as a continuous rooflight',
        'Kennzeichnet ein Fenster als Vorhangfassade oder eine Kuppel oder ein Glasdach als Lichtband',
      ],
      area: ['Area of the rough opening; or give width and height', 'Fläche der Rohbauöffnung; oder Breite und Höhe'],
      u: ['Thermal transmittance; or give frame and glazing', 'Wärmedurchgangskoeffizient; oder Rahmen und Verglasung'],
      frame: ['The frame', 'Der Rahmen'],
      panel: ['Opaque panels', 'Opake Füllungen'],
      shading: [
        "Fixed shading factor, for editions of the site's country",
        'Verschattungsfaktor, für Fassungen des Standortlandes',
      ],
      blind: ['Shading device', 'Sonnenschutzvorrichtung'],
      obstruction: ['What shades it, seen from its centre', 'Verschattung, von der Fenstermitte aus gesehen'],
      frameU: [
        'Thermal transmittance of the frame, beside that of the whole',
        'Wärmedurchgangskoeffizient des Rahmens, neben dem des Ganzen',
      ],
      shutter: ['Shutter or blind, rated for information only', 'Abschluss, nur zur Information bewertet'],
      glassLayers: [
        'Panes behind one another: 2 for double glazing, 3 for triple',
        'Scheiben hintereinander: 2 bei Zweifach-, 3 bei Dreifachglas',
      ],
      opaqueFraction: [
        'Share of the rough opening that opaque panels and shutter boxes take, without frames',
        'Anteil opaker Füllungen und Rollladenkästen an der Rohbauöffnung, ohne Rahmen',
      ],
      summerShading: [
        'Factor F_S for the shade of buildings and overhangs in summer',
        'Teilbestrahlungsfaktor F_S der baulichen Verschattung im Sommer',
      ],
      alwaysShaded: ['The building itself shades it at all times', 'Das Gebäude selbst verschattet es dauernd'],
      lightTransmittance: ['Light transmittance of the glazing', 'Lichttransmissionsgrad'],
      lintel: ['Height of its top above the floor', 'Sturzhöhe über dem Fußboden'],
      sill: ['Height of its bottom above the floor', 'Brüstungshöhe'],
    },
  },
  {
    of: ['surfaces.openings', 'surfaces.openings.glazing.panes', 'surfaces.openings.panel.panes'],
    fields: {
      count: ['Number of equal ones', 'Anzahl gleicher Stücke'],
    },
  },
  {
    of: ['surfaces.openings.frame'],
    fields: {
      width: ['Visible width all round one pane', 'Ansichtsbreite rund um eine Scheibe'],
    },
  },
  {
    of: ['surfaces.openings', 'window'],
    fields: {
      glazing: ['The glazing', 'Die Verglasung'],
      g: ['Total solar energy transmittance of the glazing', 'Gesamtenergiedurchlassgrad der Verglasung'],
    },
  },
  {
    of: ['surfaces.openings.glazing'],
    fields: {
      panes: ['Visible panes; left out, one fills the frame', 'Sichtbare Scheiben; ohne Angabe füllt eine den Rahmen'],
    },
  },
  {
    of: ['surfaces.openings.blind'],
    fields: {
      kind: [
        'Kind of device: reflective, light or dark behind the outer pane, the others outside',
        'Art des Sonnenschutzes: reflective, light oder dark hinter der Außenscheibe, die übrigen außen',
      ],
      factor: ['Reduction factor F_C of the device', 'Abminderungsfaktor F_C des Sonnenschutzes'],
      gTotal: [
        'Total solar energy transmittance of glazing and blind',
        'Gesamtenergiedurchlassgrad von Verglasung und Sonnenschutz',
      ],
      control: [
        'What closes it; a permanent one always reduces the diffuse light too',
        'Bedienung; ein permanenter mindert stets auch die diffuse Strahlung',
      ],
      coverAngle: [
        'Cover angle β of an awning or canopy, in the vertical section',
        'Abdeckwinkel β einer Markise oder eines Vordachs, im Vertikalschnitt',
      ],
      sideAngle: [
        'Cover angle γ of an awning or canopy, in the horizontal section',
        'Abdeckwinkel γ einer Markise oder eines Vordachs, im Horizontalschnitt',
      ],
      coveredShare: [
        'Share of the window that an awning or canopy shades; left out, all',
        'Anteil des Fensters, den Markise oder Vordach beschatten; ohne Angabe das ganze',
      ],
    },
  },
  {
    of: ['surfaces.openings.blind', 'surfaces.openings.shutter', 'window.shutter'],
    fields: {
      transmittance: [
        'Solar transmittance τ_e of the closed device',
        'Strahlungstransmissionsgrad τ_e des geschlossenen Behangs',
      ],
      reflectance: [
        'Solar reflectance ρ_e of the closed device',
        'Strahlungsreflexionsgrad ρ_e des geschlossenen Behangs',
      ],
      slatAngle: [
        'How far its slats stand open against the sun; left out, closed',
        'Lamellenstellung bei Sonne; ohne Angabe geschlossen',
      ],
      loweredShare: [
        'Share of the glass that it is lowered over against the sun; left out, all',
        'Anteil des Glases, über den er bei Sonne herabgelassen ist; ohne Angabe ganz',
      ],
    },
  },
  {
    of: ['surfaces.openings.obstruction'],
    fields: {
      horizon: ['Angle to the top of what stands opposite', 'Verbauungswinkel'],
      overhang: ['Angle to the edge of an overhang', 'Überhangwinkel'],
      fin: ['Angle to the edge of a side fin', 'Seitenwinkel'],
    },
  },
  {
    of: ['surfaces.openings.shutter', 'window.shutter'],
    fields: {
      permeabilityClass: [
        'Air permeability class of EN 13125: from 1, very open, to 5 outside and 3 inside',
        'Luftdurchlässigkeitsklasse nach EN 13125: von 1, sehr durchlässig, bis 5 außen und 3 innen',
      ],
      resistance: ['Thermal resistance R_sh of the curtain alone', 'Wärmedurchlasswiderstand R_sh des Panzers allein'],
      emissivity: [
        'Emissivity of a reflective coating that faces the glass',
        'Emissionsgrad einer reflektierenden Beschichtung auf der Glasseite',
      ],
      addedResistance: [
        'Declared ΔR of curtain and air layer, in place of the class',
        'Erklärtes ΔR von Panzer und Luftschicht, statt der Klasse',
      ],
      closed: ['When it is closed at night', 'Wann er nachts geschlossen ist'],
    },
  },
];
