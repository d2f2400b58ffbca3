import type { FieldDescriptions } from './described.js';

export const survey: readonly FieldDescriptions[] = [
  {
    of: ['survey'],
    fields: {
      length: ['Outer length of the front, along the ridge', 'Außenlänge der Front, längs des Firsts'],
      width: ['Outer width, from front to back', 'Außenbreite, von vorn nach hinten'],
      storeys: [
        'Number of full storeys, without basement and attic',
        'Zahl der Vollgeschosse, ohne Keller und Dachgeschoss',
      ],
      eavesHeight: ['Height from the ground floor to the eaves', 'Höhe vom Erdgeschossboden bis zur Traufe'],
      kneeWall: ['Height from the floor of the attic to the eaves', 'Höhe des Kniestocks'],
      roofShape: [
        'Shape of the roof; a shed roof rises from front to back',
        'Dachform; ein Pultdach steigt von vorn nach hinten',
      ],
      roofPitch: ['Pitch of the roof', 'Dachneigung'],
      attic: ['The space below a pitched roof', 'Der Dachraum'],
      basement: ['The basement', 'Der Keller'],
      basementDepth: ['Depth of a heated basement below ground', 'Tiefe des beheizten Kellers im Erdreich'],
      attachment: [
        'Sides that join heated neighbours, seen from before the front',
        'Seiten, an die beheizte Nachbarn angebaut sind, von vorn gesehen',
      ],
      walls: ['Outer walls', 'Außenwände'],
      basementWalls: ['Walls against the ground or unheated rooms', 'Wände gegen Erdreich oder unbeheizte Räume'],
      roof: [
        'Roof over heated rooms, and walls against an unheated attic',
        'Dach über beheizten Räumen und Wände zum unbeheizten Dachraum',
      ],
      topCeiling: ['Ceiling below an unheated attic', 'Oberste Geschossdecke'],
      floor: ['Lowest floor of the heated rooms', 'Kellerdecke oder Boden der beheizten Räume'],
      windows: ['Windows', 'Fenster'],
      doors: ['Outer doors', 'Außentüren'],
      elements: [
        'Surfaces and openings that differ from the rest of their kind, by id',
        'Flächen und Öffnungen, die von den übrigen ihrer Art abweichen, nach Name',
      ],
      roomWidths: [
        'Widths of all rooms along their window walls, added up over all storeys',
        'Summe der Raumbreiten an den Fensterwänden aller Geschosse',
      ],
      roomHeight: ['Clear height of the rooms', 'Lichte Raumhöhe'],
      shutterBoxes: ['Roller-shutter boxes', 'Rollladenkästen'],
      radiatorNiches: ['There are radiator niches below the windows', 'Mit Heizkörpernischen'],
      smallProjections: [
        'The façades have projections or recesses of up to 0.5 m',
        'Die Fassaden haben Vor- oder Rücksprünge bis 0,5 m',
      ],
      projections: ['Number of deeper projections and recesses', 'Zahl der tieferen Vor- und Rücksprünge'],
      dormers: ['Number of dormers', 'Zahl der Gauben'],
      dormerLength: ['Length of all dormers together', 'Länge aller Gauben'],
      basementStairs: [
        'Number of inner stairs down to an unheated basement',
        'Zahl der innenliegenden Abgänge zum unbeheizten Keller',
      ],
      stairHead: [
        'Plan area of a stairwell that rises into the unheated attic without a thermal closure',
        'Grundfläche eines Treppenaufgangs ohne thermischen Abschluss zum unbeheizten Dachraum',
      ],
      shaft: ['Plan area of such a lift or service shaft', 'Grundfläche eines solchen Aufzugs- oder Leitungsschachts'],
      staircases: [
        'Number of such stairwells, each with its shaft; left out, one',
        'Zahl solcher Treppenaufgänge, jeder mit seinem Schacht; ohne Angabe einer',
      ],
      heating: ['The heating', 'Die Heizung'],
      hotWater: ['The hot water', 'Das Warmwasser'],
      activities: [
        'Shares of the floor area by activity; each becomes a zone',
        'Flächenanteile je Nutzung; jede wird eine Zone',
      ],
      lighting: ['The lighting', 'Die Beleuchtung'],
      ventilation: [
        'The air handling; left out, windows air the rooms',
        'Die Lüftungsanlage; ohne Angabe Fensterlüftung',
      ],
      cooling: ['The cooling; left out, there is none', 'Die Kühlung; ohne Angabe keine'],
    },
  },
  {
    of: [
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
      type: ['Type of construction', 'Art der Konstruktion'],
      year: [
        'Year in which it was built anew or replaced; left out, that of the building',
        'Jahr des Neuaufbaus oder Austauschs; ohne Angabe das Baujahr',
      ],
      u: [
        'Known thermal transmittance, any added insulation included',
        'Bekannter Wärmedurchgangskoeffizient, samt nachträglicher Dämmung',
      ],
    },
  },
  {
    of: ['survey.walls', 'survey.basementWalls', 'survey.elements'],
    fields: {
      thickness: ['Thickness of the original wall, with its plaster', 'Dicke der ursprünglichen Wand, mit Putz'],
    },
  },
  {
    of: ['survey.walls', 'survey.basementWalls', 'survey.roof', 'survey.topCeiling', 'survey.floor', 'survey.elements'],
    fields: {
      insulation: ['Thickness of insulation added later', 'Dicke der nachträglichen Dämmung'],
      conductivity: ['Conductivity of the added insulation', 'Wärmeleitfähigkeit der nachträglichen Dämmung'],
      material: ['Material of the added insulation', 'Stoff der nachträglichen Dämmung'],
    },
  },
  {
    of: ['survey.walls', 'survey.roof', 'survey.topCeiling', 'survey.floor'],
    fields: {
      area: ['Known area, openings included', 'Bekannte Fläche, mit Öffnungen'],
    },
  },
  {
    of: ['survey.windows', 'survey.elements'],
    fields: {
      g: [
        'Known total solar energy transmittance of the glazing',
        'Bekannter Gesamtenergiedurchlassgrad der Verglasung',
      ],
    },
  },
  {
    of: ['survey.windows'],
    fields: {
      area: ['Area of all windows in the walls', 'Fläche aller Fenster in den Wänden'],
      front: ['Area of the windows at the front', 'Fensterfläche vorn'],
      back: ['Area of the windows at the back', 'Fensterfläche hinten'],
      left: ['Area of the windows on the left', 'Fensterfläche links'],
      right: ['Area of the windows on the right', 'Fensterfläche rechts'],
      inRoof: ['Area of the roof windows', 'Fläche der Dachflächenfenster'],
    },
  },
  {
    of: ['survey.doors'],
    fields: {
      area: ['Area of the outer doors', 'Fläche der Außentüren'],
    },
  },
  {
    of: ['survey.heating'],
    fields: {
      kind: [
        'Kind of generator; electric heaters and stoves stand in the rooms',
        'Art des Erzeugers; Elektrogeräte und Öfen stehen in den Räumen',
      ],
      pipesYear: [
        'Year of the pipes for heating and hot water; left out, that of the building',
        'Einbaujahr der Heizungs- und Warmwasserleitungen; ohne Angabe das Baujahr',
      ],
    },
  },
  {
    of: ['survey.hotWater'],
    fields: {
      kind: [
        'What heats the water: the generator of the heating, or a heater in each flat',
        'Was das Wasser erwärmt: der Erzeuger der Heizung oder ein Gerät je Wohnung',
      ],
      collectorArea: ['Area of solar collectors', 'Fläche der Solarkollektoren'],
    },
  },
  {
    of: ['survey.lighting', 'survey.ventilation'],
    fields: {
      year: ['Year of installation; left out, that of the building', 'Einbaujahr; ohne Angabe das Baujahr'],
    },
  },
  {
    of: ['survey.ventilation', 'survey.cooling'],
    fields: {
      activities: [
        'The activities whose rooms it serves; left out, all',
        'Nutzungen, deren Räume versorgt werden; ohne Angabe alle',
      ],
    },
  },
];
