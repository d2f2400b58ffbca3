import type { FieldDescriptions } from './described.js';

export const rooms: readonly FieldDescriptions[] = [
  {
    of: ['rooms'],
    fields: {
      zone: ['Its zone; needed where there are several', 'Seine Zone; nötig, wenn es mehrere gibt'],
      floorArea: ['Net floor area; or give width and depth', 'Nettogrundfläche; oder Breite und Tiefe'],
      width: ['Clear width along the windows', 'Lichte Breite entlang der Fenster'],
      depth: ['Clear depth from the first of its windows', 'Lichte Tiefe ab seinem ersten Fenster'],
      enclosure: ['The opaque parts that enclose it', 'Die opaken Bauteile, die ihn umschließen'],
      mass: ['Class of its mass, where no layers are known', 'Bauart, wo keine Schichten bekannt sind'],
      structure: ['How it is built, in place of a class of mass', 'Wie er gebaut ist, statt einer Bauart'],
      heatCapacity: [
        'Effective heat capacity over one day, in place of a class of mass',
        'Wirksame Wärmekapazität über einen Tag, statt einer Bauart',
      ],
      nightVentilation: [
        'How it can be aired at night without a fan',
        'Wie er nachts ohne Ventilator gelüftet werden kann',
      ],
      nightAirChange: [
        'Air change that a fan ensures at night',
        'Luftwechsel, den eine Lüftungsanlage nachts sicherstellt',
      ],
      passiveCooling: [
        'It is cooled with no energy but that for pumps, as from the ground',
        'Er wird nur mit Förderenergie gekühlt, etwa aus dem Erdreich',
      ],
      conservatory: ['An unheated conservatory in front of it', 'Ein unbeheizter Glasvorbau davor'],
      doubleFacade: ['It lies behind a double facade', 'Er liegt hinter einer Doppelfassade'],
      shopWindow: ['It lies behind a shop window', 'Er liegt hinter einem Schaufenster'],
    },
  },
  {
    of: ['rooms.windows'],
    fields: {
      count: [
        'How many of its equal pieces belong to the room; left out, all',
        'Wie viele ihrer gleichen Stücke zum Raum gehören; ohne Angabe alle',
      ],
      area: [
        'Rough opening that belongs to the room, in place of count',
        'Rohbauöffnung, die zum Raum gehört, statt count',
      ],
    },
  },
  {
    of: ['rooms.enclosure'],
    fields: {
      surface: ['Id of a surface of the envelope', 'Name einer Fläche der Hülle'],
      construction: [
        'Id of the construction of an inner part, whose first layer faces the room',
        'Name des Aufbaus eines Innenbauteils, dessen erste Schicht zum Raum weist',
      ],
      kind: ['Kind of an inner part, as seen from the room', 'Art eines Innenbauteils, vom Raum aus gesehen'],
      reversed: [
        'The last layer of the inner part faces the room',
        'Die letzte Schicht des Innenbauteils weist zum Raum',
      ],
    },
  },
  {
    of: ['rooms.conservatory'],
    fields: {
      shadingFactor: ['Reduction factor F_C of its shading', 'Abminderungsfaktor F_C seines Sonnenschutzes'],
      shadedOutside: ['Its shading hangs outside', 'Sein Sonnenschutz liegt außen'],
      ventShare: [
        'Vents at the very top and the very bottom together, as a share of its glass; 0 where either is lacking',
        'Lüftungsöffnungen ganz oben und ganz unten zusammen, als Anteil seiner Glasfläche; 0, wo eine von beiden fehlt',
      ],
    },
  },
];
