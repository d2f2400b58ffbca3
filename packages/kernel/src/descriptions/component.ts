import type { FieldDescriptions } from './described.js';

export const component: readonly FieldDescriptions[] = [
  {
    of: ['conditions'],
    fields: {
      hours: ['Duration', 'Dauer'],
    },
  },
  {
    of: ['periods'],
    fields: {
      name: ['Name', 'Name'],
    },
  },
  {
    of: ['months'],
    fields: {
      inside: ['Inside air, where it is known', 'Raumluft, wenn sie bekannt ist'],
      humidityClass: [
        'Humidity class of the room, from 1 (dry store) to 5 (swimming pool); in place of "inside"',
        'Luftfeuchteklasse des Raums, von 1 (trockenes Lager) bis 5 (Schwimmbad); statt „inside“',
      ],
      occupancy: [
        'Occupancy of a dwelling or office; in place of "inside"',
        'Belegung einer Wohnung oder eines Büros; statt „inside“',
      ],
      skyCooling: [
        'How far radiation to the sky cools the outside below the air',
        'Unterkühlung der Außenseite durch Abstrahlung zum Himmel',
      ],
    },
  },
  {
    of: ['transient'],
    fields: {
      every: ['Time between two results', 'Zeit zwischen zwei Ergebnissen'],
      times: ['Times of the results; in place of every', 'Zeiten der Ergebnisse; statt every'],
      depths: ['Depths of the results, from the inner surface', 'Tiefen der Ergebnisse, ab der Innenoberfläche'],
      startTemperature: ['Temperature of all layers at the start', 'Temperatur aller Schichten zu Beginn'],
      steadyStart: ['It starts in the steady state', 'Sie beginnt im stationären Zustand'],
      stresses: ['Asks for the stresses under full restraint', 'Verlangt die Spannungen bei vollem Zwang'],
      refine: ['Refines the automatic grid and time step', 'Verfeinert das automatische Gitter und den Zeitschritt'],
    },
  },
  {
    of: ['transient.inside', 'transient.outside'],
    fields: {
      air: ['Temperature of the air or the flames', 'Temperatur der Luft oder der Flammen'],
      coefficient: ['Surface coefficient of heat transfer', 'Wärmeübergangskoeffizient'],
      emissivity: ['Emissivity of the surface', 'Emissionsgrad der Oberfläche'],
      surroundings: [
        'Temperature that the surface radiates to; left out, that of the air',
        'Temperatur, gegen die die Oberfläche abstrahlt; ohne Angabe die der Luft',
      ],
      radiation: ['Incoming radiation', 'Auftreffende Strahlung'],
      absorptance: ['Absorbed share of the incoming radiation', 'Absorbierter Anteil der Strahlung'],
      surface: ['Temperature of the surface itself', 'Temperatur der Oberfläche selbst'],
      adiabatic: ['No heat passes this surface', 'Über diese Oberfläche fließt keine Wärme'],
    },
  },
  {
    of: ['transient.inside.air', 'transient.inside.surface', 'transient.outside.air', 'transient.outside.surface'],
    fields: {
      constant: ['Constant temperature', 'Gleichbleibende Temperatur'],
      points: ['Temperature by minute; pairs of both', 'Temperatur nach Minute; Paare aus beiden'],
      sines: ['Sines around the base', 'Sinusschwingungen um den Grundwert'],
      fire: ['Fire curve', 'Brandkurve'],
      cooling: ['The RWS fire ends in a cooling phase', 'Der RWS-Brand endet mit einer Abkühlphase'],
      base: [
        'Temperature before and after, and the mean of sines',
        'Temperatur davor und danach, und das Mittel von Schwingungen',
      ],
    },
  },
  {
    of: [
      'transient.inside.air.sines',
      'transient.inside.surface.sines',
      'transient.outside.air.sines',
      'transient.outside.surface.sines',
    ],
    fields: {
      peakAt: [
        'Time of a peak; left out, a quarter of the period',
        'Zeit eines Höchstwerts; ohne Angabe ein Viertel der Periode',
      ],
    },
  },
  {
    of: [
      'transient.inside.air',
      'transient.inside.radiation',
      'transient.inside.surface',
      'transient.outside.air',
      'transient.outside.radiation',
      'transient.outside.surface',
    ],
    fields: {
      duration: ['How long it acts; left out, for ever', 'Wie lange es wirkt; ohne Angabe immer'],
    },
  },
  {
    of: ['transient.inside.radiation', 'transient.outside.radiation'],
    fields: {
      constant: ['Constant irradiance', 'Gleichbleibende Bestrahlungsstärke'],
      points: ['Irradiance by minute; pairs of both', 'Bestrahlungsstärke nach Minute; Paare aus beiden'],
      halfSine: [
        'A sine in the first half of each cycle, and nothing in the second',
        'Ein Sinus in der ersten Hälfte jeder Periode, nichts in der zweiten',
      ],
    },
  },
  {
    of: ['transient.stresses'],
    fields: {
      reference: ['Depth about which the moment is taken', 'Tiefe, auf die sich das Moment bezieht'],
    },
  },
  {
    of: ['transient.refine'],
    fields: {
      grid: ['Parts into which each cell is divided', 'Teile, in die jede Zelle geteilt wird'],
      step: ['Parts into which each step is divided', 'Teile, in die jeder Schritt geteilt wird'],
    },
  },
  {
    of: ['window'],
    fields: {
      facadeShare: ['Share of windows in the facade', 'Fassadenbezogener Fensterflächenanteil'],
      heatingDemand: [
        'Heating demand of the room behind it, without the shutter',
        'Heizwärmebedarf des Raums dahinter, ohne Abschluss',
      ],
    },
  },
  {
    of: ['storage'],
    fields: {
      period: [
        'Period of the temperature swing; left out, one day',
        'Periodendauer der Temperaturschwingung; ohne Angabe ein Tag',
      ],
      temperatureRise: [
        'Even warming of all layers, for the heat that they then hold',
        'Gleichmäßige Erwärmung aller Schichten, für die dann gespeicherte Wärme',
      ],
    },
  },
];
