import type { FieldDescriptions } from './described.js';

export const constructions: readonly FieldDescriptions[] = [
  {
    of: ['constructions.layers', 'layers'],
    fields: {
      thickness: ['Thickness; of a tapered layer the greatest', 'Dicke; bei einer Keilschicht die größte'],
      air: ['The layer is air', 'Luftschicht'],
      sections: [
        'Materials side by side, such as studs and insulation',
        'Baustoffe nebeneinander, etwa Ständer und Dämmung',
      ],
      crossed: [
        'The framing crosses that of earlier layers with the same shares',
        'Die Lattung kreuzt die früherer Schichten mit gleichen Anteilen',
      ],
      taper: [
        'Plan shape of a layer that falls to zero thickness',
        'Grundriss einer Keilschicht, die auf null ausläuft',
      ],
      sd: [
        'Equivalent air layer thickness; alone, it describes a membrane',
        'Diffusionsäquivalente Luftschichtdicke; allein beschreibt sie eine Folie',
      ],
      airGaps: ['Correction level for gaps in this insulation', 'Korrekturstufe für Luftspalte in dieser Dämmung'],
      fasteners: ['Fasteners that pierce this layer', 'Befestigungsmittel, die diese Schicht durchdringen'],
      heated: ['The layer holds a surface heating', 'Die Schicht enthält eine Flächenheizung'],
      aboveWaterproofing: ['Insulation of an inverted roof', 'Dämmung eines Umkehrdachs'],
      vents: [
        'Openings of an air layer to the outside, per m of length if upright, else per m²; they must fit its class',
        'Öffnungen einer Luftschicht nach außen, senkrecht je m Länge, sonst je m²; sie müssen zu ihrer Klasse passen',
      ],
      adjustable: ['Its thickness is to be found for targetU', 'Ihre Dicke wird für targetU gesucht'],
      waterproofing: [
        'It is the waterproofing of a roof, or against the ground',
        'Sie ist die Dach- oder Bauwerksabdichtung',
      ],
      perimeterInsulation: [
        'Insulation outside the waterproofing against the ground, and where it lies',
        'Perimeterdämmung, und wo sie liegt',
      ],
      approved: [
        'A building approval lets it count outside the waterproofing',
        'Eine bauaufsichtliche Zulassung erlaubt ihre Anrechnung außerhalb der Abdichtung',
      ],
      approvedSurcharge: [
        'Surcharge on the U-value of an inverted roof, from its approval',
        'Zuschlag zum U-Wert eines Umkehrdachs nach seiner Zulassung',
      ],
      byTemperature: ['Properties that change with temperature', 'Temperaturabhängige Kennwerte'],
      concrete: ['It is normal-weight concrete after EN 1992-1-2', 'Normalbeton nach EN 1992-1-2'],
      waterContent: ['Water that evaporates near 100 °C', 'Wasser, das nahe 100 °C verdampft'],
      wet: [
        'It holds so much water that it never exceeds 100 °C',
        'Sie enthält so viel Wasser, dass sie 100 °C nie übersteigt',
      ],
      cavity: ['Radiation across this air layer', 'Strahlung über diese Luftschicht'],
      startTemperature: ['Its temperature at the start', 'Ihre Temperatur zu Beginn'],
    },
  },
  {
    of: ['constructions.layers', 'constructions.layers.sections', 'layers', 'layers.sections', 'addedInsulation'],
    fields: {
      material: ['Id in a catalogue of materials', 'Name in einem Baustoffkatalog'],
    },
  },
  {
    of: ['constructions.layers', 'constructions.layers.sections', 'layers', 'layers.sections'],
    fields: {
      name: ['What it is made of', 'Baustoff'],
      resistance: [
        'Thermal resistance, in place of a conductivity',
        'Wärmedurchlasswiderstand, statt der Wärmeleitfähigkeit',
      ],
      vapourResistanceFactor: ['Water vapour resistance factor', 'Wasserdampf-Diffusionswiderstandszahl'],
    },
  },
  {
    of: [
      'constructions.layers',
      'constructions.layers.sections',
      'constructions.layers.fasteners',
      'layers',
      'layers.sections',
      'layers.fasteners',
    ],
    fields: {
      conductivity: ['Thermal conductivity', 'Wärmeleitfähigkeit'],
    },
  },
  {
    of: ['constructions.layers', 'constructions.layers.sections', 'materials', 'layers', 'layers.sections'],
    fields: {
      density: ['Density', 'Rohdichte'],
      specificHeat: ['Specific heat capacity', 'Spezifische Wärmekapazität'],
      insulation: ['It is a thermal insulation material', 'Es ist ein Wärmedämmstoff'],
      wood: ['It is solid wood, or a wood-based panel', 'Es ist Vollholz oder ein Holzwerkstoff'],
      capillary: ['It absorbs water by capillarity', 'Es ist kapillar wasseraufnahmefähig'],
      closedCell: [
        'It is extruded polystyrene or foam glass',
        'Es ist extrudierter Polystyrol-Hartschaum oder Schaumglas',
      ],
      pricePerArea: ['Price by area', 'Preis je Fläche'],
      pricePerVolume: ['Price by volume', 'Preis je Volumen'],
    },
  },
  {
    of: ['constructions.layers.sections', 'layers.sections'],
    fields: {
      air: ['The section is still air', 'Der Abschnitt ist ruhende Luft'],
    },
  },
  {
    of: ['constructions.layers.fasteners', 'layers.fasteners'],
    fields: {
      chi: [
        'Point transmittance of one, in place of the other figures',
        'Punktbezogener Wärmedurchgangskoeffizient, statt der übrigen Angaben',
      ],
      diameter: ['Diameter', 'Durchmesser'],
    },
  },
  {
    of: ['constructions.layers.byTemperature', 'layers.byTemperature'],
    fields: {
      conductivity: ['Thermal conductivity by °C; pairs of both', 'Wärmeleitfähigkeit nach °C; Paare aus beiden'],
      specificHeat: [
        'Specific heat capacity by °C; pairs of both',
        'Spezifische Wärmekapazität nach °C; Paare aus beiden',
      ],
      modulus: ['Modulus of elasticity by °C; pairs of both', 'Elastizitätsmodul nach °C; Paare aus beiden'],
      expansion: [
        'Mean coefficient of expansion by °C; pairs of both',
        'Mittlerer Ausdehnungskoeffizient nach °C; Paare aus beiden',
      ],
      strength: ['Compressive strength by °C; pairs of both', 'Druckfestigkeit nach °C; Paare aus beiden'],
    },
  },
  {
    of: ['constructions.layers.concrete', 'layers.concrete'],
    fields: {
      aggregate: ['Its aggregate', 'Seine Gesteinskörnung'],
      modulus: ['Modulus of elasticity at 20 °C', 'Elastizitätsmodul bei 20 °C'],
      strength: [
        'Compressive strength at 20 °C; normal strength only',
        'Druckfestigkeit bei 20 °C; nur normalfester Beton',
      ],
    },
  },
  {
    of: ['constructions.layers.cavity', 'layers.cavity'],
    fields: {
      coefficient: ['Conduction and convection from face to face', 'Leitung und Konvektion von Fläche zu Fläche'],
    },
  },
  {
    of: ['constructions', ''],
    fields: {
      covering: [
        'What covers a roof, beyond its layers',
        'Belag oder Deckung eines Dachs, über seine Schichten hinaus',
      ],
      coolSurface: ['The roof is mostly shaded or very bright', 'Das Dach ist überwiegend verschattet oder sehr hell'],
      roomClimate: [
        'Climate of the rooms behind it; ordinary is that of a dwelling or office',
        'Klima der Räume dahinter; „ordinary“ ist das einer Wohnung oder eines Büros',
      ],
    },
  },
  {
    of: ['materials'],
    fields: {
      name: ['What it is', 'Bezeichnung'],
      vapourResistanceFactor: [
        'Water vapour resistance factor; of a range the least',
        'Wasserdampf-Diffusionswiderstandszahl; bei einer Spanne die kleinste',
      ],
      greatestVapourResistanceFactor: [
        'Greatest water vapour resistance factor of a range',
        'Größte Wasserdampf-Diffusionswiderstandszahl einer Spanne',
      ],
      source: ['Where its figures come from', 'Herkunft der Werte'],
    },
  },
  {
    of: ['materials', 'addedInsulation'],
    fields: {
      conductivity: ['Design thermal conductivity', 'Bemessungswert der Wärmeleitfähigkeit'],
    },
  },
];
