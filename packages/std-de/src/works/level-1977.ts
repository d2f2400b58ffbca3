import {
  branch,
  child,
  figures,
  formula,
  gap,
  given,
  message,
  procedure,
  provide,
  token,
  total,
  type Binding,
  type Building,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { elements, envelopeArea, grossVolume, losesHeat, type Element } from '@baubilanz/std-iso/internal';
import { worksInputs } from './inputs.js';
import { Clause } from './logic.js';
import { isDwelling } from './occasion.js';

/** Whether an existing dwelling has the insulation level of the Wärmeschutzverordnung 1977. Bound from EnEV 2007 on. */
export const meets1977Level: Token<Quantity<boolean>> = token('meets1977Level');

type Group = 'facade' | 'roofWindow' | 'roof' | 'ground' | 'unheated' | 'overOpenAir';

const UNIT = 'W/(m²·K)';
const WEIGHTS: Readonly<Record<Group, number>> = {
  facade: 1,
  roofWindow: 1,
  roof: 0.8,
  ground: 0.5,
  unheated: 0.5,
  overOpenAir: 1,
};
const LIMITS = { roof: 0.45, ground: 0.9, unheated: 0.8 };
const FACADE_LIMITS = [1.45, 1.55, 1.75] as const;
/** The windows of the notice's examples, which have two panes. */
const DOUBLE_GLAZED = 3;
const MEAN_LIMITS = new Map([
  [0.24, 1.4],
  [0.3, 1.24],
  [0.4, 1.09],
  [0.5, 0.99],
  [0.6, 0.93],
  [0.7, 0.88],
  [0.8, 0.85],
  [0.9, 0.82],
  [1, 0.8],
  [1.1, 0.78],
  [1.2, 0.77],
]);

const noEnvelope = message('warning', 'missing-input', () => ({
  en: 'The insulation level of 1977 is judged by the surfaces, or by standards.de.level1977.earlierProof.',
  de: 'Das Anforderungsniveau von 1977 ergibt sich aus den Flächen oder aus standards.de.level1977.earlierProof.',
}));

function groupOf({ surface: { data }, opening }: Element): Group {
  const overhead = data.kind === 'roof' || data.kind === 'ceiling';
  if (data.boundary === 'attic') return 'roof';
  if (data.boundary !== 'outside') return data.boundary === 'ground' ? 'ground' : 'unheated';
  if (overhead) return opening ? 'roofWindow' : 'roof';
  return data.kind === 'wall' ? 'facade' : 'overOpenAir';
}

function meanLimit(area: number, volume: number): number {
  const ratio = Math.min(Math.max(area / volume, 0.24), 1.2);
  return MEAN_LIMITS.get(Number(ratio.toFixed(9))) ?? 0.61 + 0.19 / ratio;
}

/** The test of the data-collection rules, which reads the same in 2007, 2009 and 2020. `source` is where it stands. */
export function insulationLevel1977(source: string): Binding[] {
  const rule = new Clause(source);
  const NO_PROOF = rule.fixes('No earlier proof is at hand', 'Ein früherer Nachweis liegt nicht vor', false);
  const weighted = formula(
    rule.define('Weighted loss', 'Gewichteter Verlust', 'f·U·A', 'W/K'),
    (weight: number, u: number, area: number) => weight * u * area,
  );
  const sumOfLosses = total(rule.define('Weighted losses', 'Gewichtete Verluste', 'Σ f·U·A', 'W/K'));
  const sumOfAreas = total(rule.define('Area of the façade', 'Fläche der Fassade', 'ΣA', 'm²'));
  const meanU = formula(
    { ...rule.define('Mean U-value as of 1977', 'Mittlerer U-Wert nach 1977', 'Σ f·U·A/A', UNIT), symbol: 'U_m' },
    (loss: number, area: number) => loss / area,
  );
  const limitFor = formula(
    {
      ...rule.define(
        'Limit of that mean U-value',
        'Höchstwert dieses mittleren U-Werts',
        '0.61 + 0.19/(A/V_e), 0.77 to 1.40',
        UNIT,
      ),
      symbol: 'U_m,max',
    },
    meanLimit,
  );
  const asClass = formula(
    rule.define('Insulation level of 1977', 'Anforderungsniveau der Wärmeschutzverordnung 1977'),
    (met: boolean) => (met ? 'met' : 'missed'),
  );
  const lossOf = (parts: readonly Element[]): Quantity =>
    sumOfLosses(
      parts.map((part) => weighted(rule.fixes('Weight', 'Gewicht', WEIGHTS[groupOf(part)]), part.u, part.area)),
    );

  function facadeMeetsIt(facade: readonly Element[], building: Building): Quantity<boolean> {
    if (facade.length === 0) return rule.all();
    const u = meanU(lossOf(facade), sumOfAreas(facade.map(({ area }) => area)));
    const shape = given(child(worksInputs(building), 'level1977'), 'planShape');
    const [strictest, , mildest] = FACADE_LIMITS;
    const byShape = branch(shape, (figure) => rule.atMost(u, FACADE_LIMITS[figure - 1] ?? strictest));
    return rule.any(rule.atMost(u, strictest), rule.all(rule.atMost(u, mildest), byShape));
  }

  function partsMeetIt(parts: readonly Element[], building: Building): Quantity<boolean> {
    const stated = given(child(worksInputs(building), 'level1977'), 'doubleGlazing');
    const single = parts.flatMap((part): Quantity<boolean>[] => {
      const group = groupOf(part);
      if (part.opening) {
        if (part.opening.data.kind === 'door' || part.opening.data.kind === 'gate') return [];
        return [stated.value === undefined ? rule.any(rule.ourReading.atMost(part.u, DOUBLE_GLAZED), stated) : stated];
      }
      if (group === 'facade' || group === 'roofWindow') return [];
      // The table has no row for a floor over the open air.
      return [
        group === 'overOpenAir' ? rule.ourReading.atMost(part.u, LIMITS.roof) : rule.atMost(part.u, LIMITS[group]),
      ];
    });
    return rule.all(
      facadeMeetsIt(
        parts.filter((part) => groupOf(part) === 'facade'),
        building,
      ),
      ...single,
    );
  }

  const test = procedure('de.level1977', { elements, envelopeArea, grossVolume }, (needs, { building }) => {
    // Most projects never ask, so the work waits for the first that does.
    let done: { mean: Quantity; limit: Quantity; met: Quantity<boolean> } | undefined;
    return () => {
      if (done) return done;
      const earlier = given(child(worksInputs(building), 'level1977'), 'earlierProof', NO_PROOF);
      const parts = needs.elements.filter(losesHeat);
      if (parts.length === 0) {
        const unknown = gap(noEnvelope('surfaces'));
        return (done = { mean: unknown, limit: unknown, met: rule.any(earlier, unknown) });
      }
      const mean = meanU(lossOf(parts), needs.envelopeArea);
      const limit = limitFor(needs.envelopeArea, needs.grossVolume);
      const asAWhole = rule.atMost(mean, limit);
      const met = asAWhole.value ? asAWhole : rule.any(earlier, asAWhole, partsMeetIt(parts, building));
      return (done = { mean, limit, met });
    };
  });

  return [
    test,
    provide(meets1977Level, { test }, (needs) => needs.test().met),
    figures('de.level1977Figures', { test }, (needs, { building }) => {
      const kind = building.project.data?.kind;
      if (building.prescribedBy !== undefined || (kind !== 'existing' && kind !== 'renovation')) return {};
      if (!isDwelling(building)) return {};
      const { mean, limit, met } = needs.test();
      return { values: { meanU1977: mean, meanU1977Limit: limit }, classes: { insulationLevel1977: asClass(met) } };
    }),
  ];
}
