import { constant, formula, given, provide, type Binding } from '@baubilanz/kernel';
import { PRIMARY_LIMIT } from '@baubilanz/std-de/internal';
import { cooledShare } from '../../energy/cooling.js';
import { limitInputs } from '../../inputs.js';
import { ENEV_2007 } from '../../law.js';
import { baseLimits, heatingUnrated, newBuildingLimits, ratedPrimaryEnergy } from '../../limits.js';
import { dwellingLimits } from '../../limits/by-shape.js';
import { relievedPrimaryEnergy } from '../../limits/storage-heaters.js';
import { ruleOf76Percent } from '../../limits/unrated.js';
import { declineBonus } from '../2002/bonus.js';

const withCooling = formula(
  { ...PRIMARY_LIMIT, clause: 'EnEV 2007 Anlage 1 Nr. 1.3', expression: 'Q″_P,max + 16.2·A_N,c/A_N' },
  (limit: number, share: number) => limit + 16.2 * share,
);

export const coolingAllowance = provide(baseLimits, { limits: dwellingLimits }, ({ limits }, { building }) =>
  building.cooling.length === 0
    ? limits
    : { ...limits, primaryEnergy: withCooling(limits.primaryEnergy, cooledShare(building)) },
);

export const perAreaOnly = provide(
  ratedPrimaryEnergy,
  { relievedPrimaryEnergy },
  (needs) => needs.relievedPrimaryEnergy,
);

const RATED = constant(
  {
    symbol: '',
    unit: '',
    en: 'DIN V 4701-10 has rules for the heating',
    de: 'DIN V 4701-10 enthält Regeln für die Heizung',
    clause: 'EnEV 2007 § 3 (3)',
    evidence: 'text',
  },
  false,
);
const ifUnrated = ruleOf76Percent(ENEV_2007);

/** Cogeneration, renewables and stoves no longer lift the limit. */
export const onlyUnratedIsExempt: readonly Binding[] = [
  provide(heatingUnrated, {}, (_, { building }) => {
    const inputs = limitInputs(building);
    return inputs.data?.unratedHeating ? given(inputs, 'unratedHeating') : RATED;
  }),
  provide(newBuildingLimits, { baseLimits, heatingUnrated }, (needs, scope) => {
    declineBonus(scope);
    return ifUnrated(needs.baseLimits, needs.heatingUnrated);
  }),
];
