import { fixed, formula, given, provide, type BuildingDocument } from '@baubilanz/kernel';
import { referenceDesign, referencePlant } from '@baubilanz/std-de';
import { referenceArea } from '@baubilanz/std-iso';

const TABLE = 'EnEV 2009 Anlage 1 Tabelle 1';

export const design = fixed(referenceDesign, {
  clause: TABLE,
  envelope: {
    wall: 0.28,
    sheltered: 0.35,
    roof: 0.2,
    window: { u: 1.3, g: 0.6 },
    roofWindow: { u: 1.4, g: 0.6 },
    dome: { u: 2.7, g: 0.64 },
    door: 1.8,
    bridgeSurcharge: 0.05,
  },
  // Zeile 3 asks for a passed test; this is the limit of Anlage 4 Nr. 2 with a ventilation plant.
  n50: 1.5,
});

const plantFor = formula(
  {
    symbol: '',
    unit: '',
    en: 'Plant of the reference building',
    de: 'Anlagentechnik des Referenzgebäudes',
    clause: `${TABLE} Zeilen 5 bis 8; Auslegung XI-29`,
    evidence: 'text',
    expression: 'boiler and store inside up to two dwellings and 500 m²',
  },
  (dwellings: number, area: number): NonNullable<BuildingDocument['systems']> => {
    const location = dwellings <= 2 && area <= 500 ? 'inside' : 'unheated';
    return {
      generators: [
        { id: 'boiler', kind: 'boiler', technology: 'improved-condensing', carrier: 'oil', location },
        { id: 'collectors', kind: 'solar-thermal' },
      ],
      heating: [
        {
          id: 'heating',
          generators: ['boiler'],
          emitter: 'radiators',
          control: 'thermostat-1k',
          flow: 55,
          return: 45,
          distribution: 'inside',
          risers: 'inside',
          risersAtOuterWalls: false,
          pump: 'controlled',
        },
      ],
      hotWater: [
        {
          id: 'hot-water',
          generators: ['boiler', 'collectors'],
          circulation: true,
          distribution: 'inside',
          sharedServiceWall: true,
          store: { kind: 'solar', location },
        },
      ],
      // Zeile 8 says demand-controlled, but Auslegung XII-3 keeps the standard air change.
      ventilation: [{ id: 'exhaust', kind: 'exhaust', motor: 'dc' }],
    };
  },
);

export const plant = provide(referencePlant, { referenceArea }, (needs, { building }) =>
  plantFor(given(building.whole, 'dwellings'), needs.referenceArea),
);
