import {
  because,
  constant,
  figures,
  formula,
  ofReference,
  procedure,
  provide,
  table,
  token,
  total,
  type Activity,
  type Binding,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { coldSupply } from '@baubilanz/std-din18599/internal';
import { annual, referenceArea } from '@baubilanz/std-iso/internal';
import { PRIMARY } from '../../energy/definitions.js';
import { PRIMARY_LIMIT } from '../../energy/requirements.js';
import { supply } from '../../energy/supply.js';
import { referencePlant } from '../../reference/building.js';
import { limitMargins } from '../simplified/seams.js';
import type { ZonedDesign } from './design.js';
import { zonedEnvelope } from './envelope.js';
import { prescribedPauses } from './pauses.js';

/** kWh/(m²·a): the reference building's primary energy as the law counts it, before any factor such as 0.75. */
export const unscaledPrimaryLimit: Token<Quantity> = token('de.unscaledPrimaryLimit', 'limit');
/** kWh/(m²·a): what a new building may reach. */
export const primaryLimit: Token<Quantity> = token('de.primaryLimit', 'limit');

/** kWh/a, to be asked of the reference building: the primary energy of cooling that does not count, by cooled zone. */
export const uncountedCooling: Token<ReadonlyMap<string, Quantity>> = token('de.uncountedCooling');
/** kWh/a, to be asked of the reference building: its primary energy without that. */
export const countedPrimaryEnergy: Token<Quantity> = token('de.countedPrimaryEnergy');

/** The limit before any factor, for the table of this design. */
export function unscaledLimit({ clause, cooling }: ZonedDesign): Binding[] {
  const uncounted = {
    ...PRIMARY,
    clause,
    symbol: 'ΔQ_P,c',
    en: 'Cooling that does not count for the limit',
    de: 'Für den Höchstwert nicht angerechnete Kühlung',
  };
  const share = { symbol: 'k_c', unit: '', en: 'Share that counts', de: 'Angerechneter Anteil', clause };
  const [usual, full] = [cooling.counted, 1].map((value) => constant({ ...share, evidence: 'text' }, value)) as [
    Quantity,
    Quantity,
  ];
  const ofZone = formula(
    { ...uncounted, expression: '(1 − k_c)·Q_f,c·f_P for the listed uses' },
    (activity: Activity, counted: number, electricity: Monthly, factor: number) =>
      cooling.comfort.has(activity) ? (1 - counted) * annual(electricity) * factor : 0,
  );
  const ofZones = total({ ...uncounted, expression: 'ΣΔQ_P,c' });
  const less = formula(
    { ...PRIMARY, clause, symbol: 'Q_P,ref', expression: 'Q_P − ΔQ_P,c' },
    (primary: Monthly, cold: number) => annual(primary) - cold,
  );
  const perArea = formula(
    { ...PRIMARY_LIMIT, clause, symbol: 'Q″_P,ref', expression: 'Q_P,ref/reference area' },
    (primary: number, area: number) => primary / area,
  );
  const inAll = procedure('de.allUncountedCooling', { uncountedCooling }, (needs) =>
    ofZones([...needs.uncountedCooling.values()]),
  );

  return [
    provide(uncountedCooling, { coldSupply, supply }, (needs, { building }) => {
      const kind = building.project.data?.kind;
      const counted = cooling.fullIfExisting && (kind === 'existing' || kind === 'renovation') ? full : usual;
      return new Map(
        needs.coldSupply.byZone.map(({ zone, electricity }) => [
          zone.id,
          ofZone(zone.activity, counted, electricity, needs.supply.grid).about(zone.id),
        ]),
      );
    }),
    inAll,
    provide(countedPrimaryEnergy, { supply, inAll }, (needs) => less(needs.supply.primary, needs.inAll)),
    provide(
      unscaledPrimaryLimit,
      {
        primary: ofReference(countedPrimaryEnergy),
        referenceArea,
        referencePlant,
        zonedEnvelope,
        prescribedPauses,
        limitMargins,
      },
      (needs) =>
        because(
          needs.limitMargins.onLimit(perArea(needs.primary, needs.referenceArea)),
          needs.referencePlant,
          needs.zonedEnvelope,
          needs.prescribedPauses,
        ),
    ),
    figures('de.uncountedCoolingFigure', { inAll }, (needs, { building }) =>
      building.prescribedBy !== undefined && building.cooling.length > 0
        ? { values: { uncountedCooling: needs.inAll } }
        : {},
    ),
  ];
}

/** The limit of a new building as a multiple of the unscaled one. */
export function scaledLimit(clause: string, factor: number): [multiples: Binding, limit: Binding<Quantity>] {
  const multiples = table(
    'de.referenceShares',
    { symbol: 'k', unit: '', en: 'Multiple that is allowed', de: 'Zulässiges Vielfaches', clause, evidence: 'text' },
    { 'primary energy, new': factor },
    'limit',
  );
  const scaled = formula(
    { ...PRIMARY_LIMIT, clause, expression: 'k·Q″_P,ref' },
    (share: number, reference: number) => share * reference,
  );
  const besideFlat = formula(
    { ...PRIMARY_LIMIT, clause, expression: 'k·(Q″_P,ref − ΔQ″_P,c) + ΔQ″_P,c' },
    (share: number, reference: number, flat: number) => share * (reference - flat) + flat,
  );
  const binding = provide(
    primaryLimit,
    { unscaledPrimaryLimit, limitMargins, multiples },
    ({ unscaledPrimaryLimit: limit, limitMargins: { flat }, multiples: { rows } }) => {
      const multiple = rows['primary energy, new'];
      return flat ? besideFlat(multiple, limit, flat) : scaled(multiple, limit);
    },
  );
  return [multiples, binding];
}
