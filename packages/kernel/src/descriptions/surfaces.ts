import type { FieldDescriptions } from './described.js';

export const surfaces: readonly FieldDescriptions[] = [
  {
    of: ['surfaces'],
    fields: {
      zone: [
        'Zone that it encloses; needed where there are several',
        'Zone, die sie umschließt; nötig, wenn es mehrere gibt',
      ],
      u: [
        'Thermal transmittance, surface resistances included',
        'Wärmedurchgangskoeffizient mit Wärmeübergangswiderständen',
      ],
      construction: ['Id of its construction, in place of u', 'Name seines Aufbaus, statt u'],
      absorptance: ['Solar absorptance', 'Strahlungsabsorptionsgrad'],
      perimeter: ['Exposed edge of a floor', 'Exponierter Umfang eines Bodens'],
      depth: ['Depth below ground, in a heated basement', 'Tiefe im Erdreich, im beheizten Keller'],
      edgeInsulation: ['Insulation along the edge of a slab', 'Randdämmung einer Bodenplatte'],
      surfaceHeating: [
        'It holds a floor, wall or ceiling heating',
        'Sie enthält eine Fußboden-, Wand- oder Deckenheizung',
      ],
      transparentInsulation: [
        'Transparent insulation on its outside; the U-value of the surface includes it',
        'Transparente Wärmedämmung an der Außenseite; der U-Wert der Fläche enthält sie',
      ],
      temperatureFactor: [
        "Temperature factor, for editions of the site's country",
        'Temperatur-Korrekturfaktor, für Fassungen des Standortlandes',
      ],
      openings: ['Windows and doors in it', 'Fenster und Türen darin'],
    },
  },
  {
    of: ['surfaces', 'systems.generators', 'systems.photovoltaics'],
    fields: {
      azimuth: [
        'Direction faced, clockwise from north or as a compass point',
        'Ausrichtung, im Uhrzeigersinn ab Nord oder als Himmelsrichtung',
      ],
    },
  },
  {
    of: ['surfaces', ''],
    fields: {
      tilt: [
        'Tilt from the horizontal; left out, 90 for walls and 0 otherwise',
        'Neigung; ohne Angabe 90 bei Wänden, sonst 0',
      ],
      adjacent: ['The space on the other side', 'Der Raum auf der anderen Seite'],
      builtAs: ['How it is built, where no layers tell', 'Bauweise, wo keine Schichten sie zeigen'],
      massPerArea: ['Mass per area, in place of densities', 'Flächenbezogene Masse, statt der Rohdichten'],
      bayResistance: ['Thermal resistance between the frames', 'Wärmedurchlasswiderstand im Gefach'],
      lidResistance: [
        'Thermal resistance at the lid of a shutter box',
        'Wärmedurchlasswiderstand am Deckel eines Rollladenkastens',
      ],
      adjoins: [
        'A stairwell within the envelope, or the space behind a knee wall, on the other side',
        'Ein Treppenraum innerhalb der Hülle oder eine Abseite auf der anderen Seite',
      ],
      neighbourAssured: [
        'The building behind this party wall is sure to be built',
        'Die Nachbarbebauung hinter dieser Gebäudetrennwand ist gesichert',
      ],
      distanceFromEdge: [
        'Least distance of this part of a slab from an outer wall',
        'Kleinster Abstand dieses Teils einer Bodenplatte von einer Außenwand',
      ],
      habitable: ['People stay in the rooms on this slab', 'Auf dieser Bodenplatte liegen Aufenthaltsräume'],
      temperatureBeyond: [
        'Temperature that the room on the other side is meant to have',
        'Bestimmungsgemäße Temperatur des Raums auf der anderen Seite',
      ],
      junctions: [
        'Its edges, corners and window joints, for the risk of mould',
        'Ihre Kanten, Ecken und Fensteranschlüsse, für das Schimmelrisiko',
      ],
    },
  },
  {
    of: ['surfaces.adjacent', 'adjacent'],
    fields: {
      space: ['Id of its entry in building.unheatedSpaces', 'Name seines Eintrags in building.unheatedSpaces'],
      zone: [
        'Id of the zone on the other side of a heated boundary; list the surface once, for either zone',
        'Name der Zone hinter einer Fläche gegen beheizte Räume; die Fläche wird einmal angegeben, für eine der beiden Zonen',
      ],
      neighbour: ['Whose heated room it is', 'Wem der beheizte Raum gehört'],
      glazing: ['Glazing of a sunspace', 'Verglasung eines Glasvorbaus'],
      insulated: ['The walls of an unheated basement are insulated', 'Der unbeheizte Keller hat eine Perimeterdämmung'],
      roof: [
        'Covering of an attic, to count it as a layer of the construction',
        'Deckung eines Dachraums, um ihn als Schicht des Bauteils zu rechnen',
      ],
      depth: ['Depth of an unheated basement below ground', 'Tiefe des unbeheizten Kellers im Erdreich'],
      height: ['Height of its walls above ground', 'Höhe seiner Wände über dem Erdreich'],
      wallU: ['Thermal transmittance of its walls', 'Wärmedurchgangskoeffizient seiner Wände'],
      vents: [
        'Vent area of a crawl space per metre of perimeter',
        'Lüftungsöffnungen eines Kriechkellers je Meter Umfang',
      ],
      floorU: ['Thermal transmittance of its floor', 'Wärmedurchgangskoeffizient seines Bodens'],
    },
  },
  {
    of: ['surfaces.transparentInsulation'],
    fields: {
      glazedFraction: ['Share of the area that frames leave open', 'Flächenanteil, den die Rahmen frei lassen'],
      shading: ['Fixed shading factor', 'Verschattungsfaktor'],
    },
  },
  {
    of: [
      'surfaces',
      'surfaces.openings',
      'survey.walls',
      'survey.basementWalls',
      'survey.roof',
      'survey.topCeiling',
      'survey.floor',
      'survey.windows',
      'survey.doors',
      'survey.elements',
    ],
    fields: {
      renewed: ['The renovation touches it', 'Wird bei der Sanierung erneuert'],
    },
  },
  {
    of: ['surfaces.junctions', 'junctions'],
    fields: {
      surfaceFactor: [
        'Temperature factor f_Rsi at its coldest spot, from a numerical calculation',
        'Temperaturfaktor f_Rsi an der kältesten Stelle, aus einer numerischen Berechnung',
      ],
      surfaceTemperature: [
        'Its lowest surface temperature at 20 °C inside and −5 °C outside',
        'Niedrigste Oberflächentemperatur bei 20 °C innen und −5 °C außen',
      ],
      standardDetail: [
        'It follows a recognised model detail, or is an edge or corner with unbroken insulation',
        'Er folgt einer anerkannten Musterlösung oder ist eine Kante oder Ecke mit durchgehender Dämmebene',
      ],
      framing: [
        "It is the component's own framing, calculated numerically",
        'Es ist der Rahmenanteil des Bauteils selbst, numerisch berechnet',
      ],
    },
  },
];
