import { branch, cite, formula, given, procedure, table, type Building, type Quantity } from '@baubilanz/kernel';
import { airVolume, setAsideDefects, tightnessCredited } from '@baubilanz/std-iso/internal';
import { existingConditions } from './existing-building.js';

const CLAUSE = 'DIN V 4108-6, table D.3';

// Heat recovery and demand control are credited to the plant (DIN V 4701-10), not here.
export const airChanges = table(
  'din4108.airChanges',
  { symbol: 'n', unit: '1/h', en: 'Air change', de: 'Luftwechselrate', clause: CLAUSE, evidence: 'secondary' },
  {
    untested: 0.7,
    windows: 0.6,
    exhaust: cite(0.55, 'text', `${CLAUSE}, row 8.2, as quoted in Auslegung XII-3 zur EnEV 2009`),
    balanced: 0.6,
  },
);

const ofAirChange = formula(
  {
    symbol: 'H_V',
    unit: 'W/K',
    en: 'Ventilation coefficient',
    de: 'Spezifischer Lüftungswärmeverlust',
    expression: '0.34·n·V',
    clause: CLAUSE,
    evidence: 'reproduced',
  },
  (airChange: number, volume: number) => 0.34 * airChange * volume,
);

const partlyExhausted = formula(
  {
    symbol: 'n',
    unit: '1/h',
    en: 'Air change of a partly ventilated building',
    de: 'Luftwechselrate bei teilweiser Abluft',
    expression: 'n_exhaust·s + n_windows·(1 − s)',
    clause: CLAUSE,
    evidence: 'unconfirmed',
  },
  (exhaust: number, windows: number, ...shares: number[]) =>
    windows + (exhaust - windows) * shares.reduce((sum, share) => sum + share, 0),
);

function afterTest({ rows }: typeof airChanges.table, { ventilation }: Building): Quantity {
  if (ventilation.length === 0) return rows.windows;
  if (ventilation.some(({ data }) => data.kind !== 'exhaust')) return rows.balanced;
  const served = ventilation.reduce((sum, { data }) => sum + (data.share ?? 1), 0);
  // Three equal shares are typed as 0.333.
  if (served > 0.998) return rows.exhaust;
  return partlyExhausted(rows.exhaust, rows.windows, ...ventilation.map((plant) => given(plant, 'share')));
}

export const airChange = procedure(
  'din4108.airChange',
  { airChanges, tightnessCredited, existingConditions },
  (needs, scope) => {
    const { leakyAirChange, testedAirChange } = needs.existingConditions;
    if (!leakyAirChange) setAsideDefects(scope, 'obviousLeaks');
    return (
      leakyAirChange ??
      branch(needs.tightnessCredited, (credited) =>
        credited ? (testedAirChange ?? afterTest(needs.airChanges, scope.building)) : needs.airChanges.rows.untested,
      )
    );
  },
);

export const ventilationCoefficient = procedure('din4108.ventilationCoefficient', { airChange, airVolume }, (needs) =>
  ofAirChange(needs.airChange, needs.airVolume),
);
