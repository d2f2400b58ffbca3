// An edition that adds no law of its own, so that each method shows as the standard states it, for any use.
import { constant, createEngine, defineEdition, provide } from '@baubilanz/kernel';
import { din4108, heatingPeriodMethod, monthlyBalanceMethod } from '@baubilanz/std-din4108/internal';
import * as iso from '@baubilanz/std-iso/internal';

const figure = (value) =>
  constant({ symbol: '', unit: '', en: 'Stated', de: 'Vorgegeben', clause: 'Test', evidence: 'text' }, value);
const ofVolume = (token, factor) =>
  provide(token, {}, (_, { building }) =>
    figure(factor * building.zones.reduce((sum, { data }) => sum + data.grossVolume, 0)),
  );

const conditions = [
  ofVolume(iso.grossVolume, 1),
  ofVolume(iso.referenceArea, 0.32),
  ofVolume(iso.airVolume, 0.76),
  provide(iso.nationalValues, {}, (_, scope) => iso.readNationalValues('de', scope)),
  provide(iso.tightnessCredited, {}, (_, { building }) => figure(building.whole.data.airtightness?.tested ?? false)),
];

export function bareEngine(...provides) {
  const edition = defineEdition({
    id: 'bare',
    version: '1.0.0',
    brings: [din4108],
    title: { en: 'Bare', de: 'Bloß' },
    country: 'DE',
    validity: [{ country: 'DE', from: '2000-01-01' }],
    methods: [
      { id: 'din4108', title: 'Monthly', provides: monthlyBalanceMethod },
      { id: 'heating-period', title: 'Annual', provides: heatingPeriodMethod({ method: 'Annex', scope: 'Scope' }) },
    ],
    provides: [...conditions, ...provides],
  });
  return createEngine({ plugins: [edition] });
}

export const bare = bareEngine();

export const notices = (result) => result.diagnostics.map(({ code, path }) => `${code} at ${path}`);
export const demandOf = (document) => bare.check(document).values.heatingDemand.value;
