import {
  constant,
  formula,
  given,
  provide,
  token,
  type Binding,
  type Building,
  type Interpretation,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import {
  boilerSystems,
  REFERENCE_PLANT,
  referencePlant,
  standardNetworks,
  type Networks,
  type Systems,
} from '@baubilanz/std-de/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';
import type { Law } from '../law.js';

type Place = 'inside' | 'unheated';

/** Where the reference building has its boiler and store. */
export const boilerPlace: Token<Quantity<Place>> = token('enev.boilerPlace', 'reference-building');
/** Whether the reference building heats its water by electricity, flat by flat. */
export const hasElectricReference: Token<Quantity<boolean>> = token('enev.hasElectricReference', 'reference-building');

const PLACE = {
  symbol: '',
  unit: '',
  en: 'Place of boiler and store',
  de: 'Aufstellung von Kessel und Speicher',
  evidence: 'text',
} as const;

const ofDwellings = formula(
  { ...PLACE, clause: 'EnEV 2009 Anlage 1 Tabelle 1 Zeile 5', expression: 'inside up to two dwellings' },
  (dwellings: number): Place => (dwellings <= 2 ? 'inside' : 'unheated'),
);
const ofDwellingsAndArea = formula(
  {
    ...PLACE,
    clause: 'EnEV 2009 Anlage 1 Tabelle 1 Zeile 5; Auslegung XI-29',
    expression: 'inside up to two dwellings and 500 m²',
  },
  (dwellings: number, area: number): Place => (dwellings <= 2 && area <= 500 ? 'inside' : 'unheated'),
);
const ofArea = formula(
  { ...PLACE, clause: 'EnEV 2014 Anlage 1 Tabelle 1 Zeile 5', expression: 'inside up to 500 m²' },
  (area: number): Place => (area <= 500 ? 'inside' : 'unheated'),
);

export const insideUpToTwoDwellings = provide(boilerPlace, {}, (_, { building }) =>
  ofDwellings(given(building.whole, 'dwellings')),
);
/** DIN V 4701-10 knows no boiler inside a larger building. */
export const insideUpToTwoSmallDwellings = provide(boilerPlace, { referenceArea }, (needs, { building }) =>
  ofDwellingsAndArea(given(building.whole, 'dwellings'), needs.referenceArea),
);
export const insideUpTo500 = provide(boilerPlace, { referenceArea }, (needs) => ofArea(needs.referenceArea));

export const electricReference: Interpretation<'electric' | 'central'> = {
  id: 'electric-hot-water-reference',
  clause: 'EnEV 2009 und 2014 Anlage 1 Nr. 1.1 Satz 2',
  options: ['electric', 'central'],
  en: 'Where the hot water is electric, that of the reference building may be so too, for a deduction from the limit. The owner may also keep the central one.',
  de: 'Bei elektrischer Warmwasserbereitung darf auch das Referenzgebäude eine erhalten, gegen einen Abzug vom Höchstwert. Der Bauherr kann auch bei der zentralen bleiben.',
};

function heatsWaterByElectricity({ hotWater }: Building): boolean {
  return (
    hotWater.length > 0 &&
    hotWater.every(
      ({ generators }) =>
        generators.some(({ data }) => data.kind === 'electric') &&
        generators.every(({ data }) => data.kind === 'electric' || data.kind === 'solar-thermal'),
    )
  );
}

/** `isOffered` says whether Nr. 1.1 Satz 2 holds for a building. */
export function electricHotWaterOption({ annex }: Law, isOffered: (building: Building) => boolean): Binding {
  const choice = {
    symbol: '',
    unit: '',
    en: 'Electric hot water in the reference building',
    de: 'Elektrische Warmwasserbereitung im Referenzgebäude',
    clause: `${annex} Nr. 1.1 Satz 2`,
    evidence: 'text',
  } as const;
  const [taken, notTaken] = [constant(choice, true), constant(choice, false)];
  return provide(hasElectricReference, {}, (_, scope) =>
    isOffered(scope.building) &&
    heatsWaterByElectricity(scope.building) &&
    scope.interpret(electricReference) === 'electric'
      ? taken
      : notTaken,
  );
}

const LOCAL_HEATERS: Pick<Systems, 'hotWater'> = {
  hotWater: [{ id: 'hot-water', generators: ['heaters'], supply: 'flat', circulation: false }],
};

/** Zeilen 5 bis 8, with an oil boiler. */
export function oilPlant({ annex }: Law, circulationPump?: 'controlled'): Binding {
  const plantFor = formula(
    { ...REFERENCE_PLANT, clause: `${annex} Tabelle 1 Zeilen 5 bis 8` },
    (place: Place, pipes: Networks, electric: boolean): Systems => {
      const systems = boilerSystems('oil', place, pipes);
      if (!electric)
        return { ...systems, hotWater: systems.hotWater.map((network) => ({ ...network, pump: circulationPump })) };
      const boilers = systems.generators.filter(({ kind }) => kind === 'boiler');
      return {
        ...systems,
        ...LOCAL_HEATERS,
        generators: [...boilers, { id: 'heaters', kind: 'electric', carrier: 'electricity' }],
      };
    },
  );
  return provide(referencePlant, { boilerPlace, standardNetworks, hasElectricReference }, (needs) =>
    plantFor(needs.boilerPlace, needs.standardNetworks, needs.hasElectricReference),
  );
}
