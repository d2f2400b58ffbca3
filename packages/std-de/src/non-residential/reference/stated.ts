import {
  branch,
  formula,
  given,
  message,
  pathOf,
  provide,
  replaced,
  type Binding,
  type Building,
  type Notice,
  type Quantity,
  type Table,
  type Token,
} from '@baubilanz/kernel';
import { isDwelling } from '@baubilanz/std-din4108/internal';
import { heatingPipeLengths, shadedSupply, type ByClass, type PipeLengths } from '@baubilanz/std-din18599/internal';
import { referenceInputs } from './inputs.js';

// The reference tables fix two figures that the method takes from tables of its own. They are inputs, so that the
// reference building stays an ordinary document.

const KEYS = ['shadedDaylightSupply', 'heatingPipeShare'] as const;

function changedBy<Key extends string, Row>(
  key: (typeof KEYS)[number],
  target: Token<Table<Key, Row>>,
  change: (row: Quantity<Row>, stated: Quantity) => Quantity<Row>,
): Binding {
  return provide(target, { standard: replaced(target) }, ({ standard }, { building }) => {
    const inputs = referenceInputs(building);
    if (inputs.data?.[key] === undefined) return standard;
    const changed = Object.entries<Quantity<Row>>(standard.rows).map(([name, row]) => [
      name,
      change(row, given(inputs, key)),
    ]);
    const rows = Object.fromEntries(changed) as Record<Key, Quantity<Row>>;
    return { rows, at: (name) => branch(name, (own) => rows[own]) };
  });
}

const STATED = { unit: '', clause: 'EnEV 2009 Anlage 2 Tabelle 1 Zeilen 1.13 und 3.2', evidence: 'text' } as const;

const inEveryClass = formula(
  { ...STATED, symbol: 'C_TL,Vers,SA', en: 'Supply behind a closed blind', de: 'Versorgung bei aktivem Blendschutz' },
  (supply: number): ByClass => [supply, supply, supply],
);
const scaled = formula(
  { ...STATED, symbol: '', en: 'Heating pipes', de: 'Heizleitungen', expression: 'share·standard length' },
  ({ mains, risers, branches }: PipeLengths, share: number): PipeLengths => {
    const times = ([fixed, factor, exponent]: PipeLengths['mains']) =>
      [share * fixed, share * factor, exponent] as const;
    return { mains: times(mains), risers: times(risers), branches: times(branches) };
  },
);

export const statedTables: readonly Binding[] = [
  changedBy('shadedDaylightSupply', shadedSupply, (_, stated) => inEveryClass(stated)),
  changedBy('heatingPipeShare', heatingPipeLengths, scaled),
];

const notForDwellings = message('warning', 'set-aside', () => ({
  en: 'Set aside: this value is for non-residential buildings.',
  de: 'Nicht verwendet: Der Wert gilt für Nichtwohngebäude.',
}));

export function unusedInDwellings(building: Building): Notice[] {
  const inputs = referenceInputs(building);
  const stated = KEYS.filter((key) => inputs.data?.[key] !== undefined);
  return stated.length > 0 && building.zones.every(isDwelling)
    ? stated.map((key) => notForDwellings(pathOf(inputs, key)))
    : [];
}
