import {
  cite,
  formula,
  procedure,
  table,
  total,
  type Interpretation,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { annual } from '@baubilanz/std-iso/internal';
import type { Needs } from '../balance/needs.js';
import { geometry } from '../building/geometry.js';
import { usage, type ProfileName } from '../building/profiles.js';
import { coldSupplies, type Technique } from './cooled.js';

const RULE = { unit: 'kWh/a', clause: 'ÖNORM H 5050, reference cooling as in 2011', evidence: 'unconfirmed' } as const;
const ENERGY = { ...RULE, symbol: 'Q_KEB,26', en: 'Reference cooling energy', de: 'Referenz-Kühlenergiebedarf' };
const DEMAND = {
  ...RULE,
  symbol: 'KB_26',
  unit: 'kWh/(m²·a)',
  en: 'Reference cooling demand',
  de: 'Referenz-Kühlbedarf',
};

export const referenceCooling: Interpretation<'at-most-own' | 'tabulated'> = {
  id: 'reference-cooling',
  clause: RULE.clause,
  options: ['at-most-own', 'tabulated'],
  en: "In 2011 the reference cooling demand was tabulated; the later rule is not known. Held to the building's own, it gives no allowance for cold that is not needed.",
  de: 'Der Referenz-Kühlbedarf war 2011 tabelliert; die spätere Regel ist nicht bekannt. Auf den eigenen begrenzt, gewährt er nichts für Kälte, die nicht gebraucht wird.',
};

export const COOLING_FACTORS = { compression: 0.3, absorption: 1.5, passive: 0.3 };
export const coolingFactors = table<Technique, number>(
  'oib.coolingFactors',
  {
    symbol: 'f_KT',
    unit: '',
    en: 'Factor of the cooling technique',
    de: 'Faktor der Kühltechnik',
    clause: 'OIB-RL 6, as Punkt 8 of 2023',
    evidence: 'unconfirmed',
  },
  COOLING_FACTORS,
);
export const referenceCoolingDemands = table<ProfileName, number>('oib.referenceCoolingDemands', DEMAND, {
  house: 0,
  flats: 0,
  'large flats': 0,
  office: cite(30, 'secondary'),
  school: 30,
  hospital: 50,
  'care-home': 30,
  hotel: 40,
  restaurant: 60,
  events: 60,
  sports: 40,
  pool: 60,
  retail: 30,
});

const heldToOwn = formula(
  { ...DEMAND, expression: 'min(KB_26, KB)' },
  (tabulated: number, own: Monthly, area: number) => Math.min(tabulated, annual(own) / area),
);
const ofSupply = formula(
  { ...ENERGY, expression: 'f_KT·1.33·KB_26·BGF·share' },
  (factor: number, demand: number, area: number, share: number) => factor * 1.33 * demand * area * share,
);
const ofAll = total({ ...ENERGY, expression: 'Σ' });

/** In kWh/a; f_KT is 0 where nothing is cooled. */
export const referenceCoolingIn = procedure(
  'oib.referenceCooling',
  { coldSupplies, coolingFactors, referenceCoolingDemands, usage, geometry },
  ({ coldSupplies: supplies, geometry: { grossArea }, ...needs }, scope) =>
    (inClimate: Needs): Quantity => {
      if (supplies.length === 0) return ofAll([]);
      const tabulated = needs.usage.rowOf(needs.referenceCoolingDemands);
      const demand =
        scope.interpret(referenceCooling) === 'tabulated'
          ? tabulated
          : heldToOwn(tabulated, inClimate.cooling().own, grossArea);
      return ofAll(
        supplies.map(({ technique, share }) =>
          ofSupply(needs.coolingFactors.rows[technique], demand, grossArea, share),
        ),
      );
    },
);
