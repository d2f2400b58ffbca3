import {
  atLeast,
  blockedBy,
  check,
  formula,
  gap,
  given,
  holds,
  message,
  notApplicable,
  total,
} from '@baubilanz/kernel';
import { LAST_RESIDENTIAL, mainUse } from '../../building/category.js';
import { geometry } from '../../building/geometry.js';
import { setting, type Occasion } from '../../checks/occasion.js';
import { peakPowers, peakPowersOf } from '../../plant/photovoltaics.js';
import { SECOND_HAND } from './source.js';

const POWER = { ...SECOND_HAND, symbol: 'P_pk', unit: 'kW' };
const REQUIREMENT = {
  id: 'solarDuty',
  en: 'Solar energy',
  de: 'Solarenergie',
  clause: SECOND_HAND.clause,
  unit: 'kW',
  decisive: false,
};

const required = formula(
  { ...POWER, en: 'Least solar power', de: 'Mindest-Solarleistung', expression: 'BGF/(150·ℓ_c)' },
  (area: number, length: number) => area / (150 * length),
);
const ofCollectors = formula(
  { ...POWER, en: 'Collectors as peak power', de: 'Kollektoren als Peakleistung', expression: 'A/1.4' },
  (area: number) => area / 1.4,
);
const installed = total({ ...POWER, en: 'Installed solar power', de: 'Installierte Solarleistung', expression: 'Σ' });

const notYet = message('info', 'not-applicable', () => ({
  en: 'No solar duty is known for this building at this date. Covered parking has a duty of its own.',
  de: 'Für dieses Gebäude ist zu diesem Datum keine Solarpflicht bekannt. Für überdachte Stellplätze gilt eine eigene Pflicht.',
}));

const ifPublic = message('info', 'not-assessed', () => ({
  en: 'The solar duty binds this building if it is a public one, which the document does not say.',
  de: 'Die Solarpflicht gilt für dieses Gebäude, wenn es ein öffentliches ist; das gibt das Dokument nicht an.',
}));

function binds(occasion: Occasion | undefined, dwelling: boolean, area: number, date: string): boolean {
  if (occasion === 'new') return dwelling ? date >= '2030-01-01' : area > 250 && date >= '2027-01-01';
  return occasion === 'major-renovation' && !dwelling && area > 500 && date >= '2028-01-01';
}

/** Existing public buildings: the first day, and the area above which it holds. */
const PUBLIC = [
  ['2028-01-01', 2000],
  ['2029-01-01', 750],
  ['2031-01-01', 250],
] as const;

export const solarDuty = check(
  'oib.solarDuty',
  { setting, mainUse, geometry, peakPowers },
  ({ setting: at, ...needs }, { building }) =>
    at.on(['new', 'major-renovation', 'single-measures', 'none'], [REQUIREMENT], () => {
      const { category } = needs.mainUse;
      const { grossArea, characteristicLength } = needs.geometry;
      const date = given(building.project, 'date');
      if (category.value === undefined || grossArea.value === undefined || date.value === undefined)
        return [holds(REQUIREMENT, blockedBy(category, grossArea, date))];
      const [area, day] = [grossArea.value, date.value];
      const dwelling = category.value <= LAST_RESIDENTIAL;
      if (!binds(at.occasion.value, dwelling, area, day)) {
        return !dwelling && PUBLIC.some(([from, above]) => day >= from && area > above)
          ? [holds(REQUIREMENT, gap(ifPublic('')))]
          : [notApplicable(REQUIREMENT, notYet('project.date'))];
      }
      const least = required(grossArea, characteristicLength);
      // A plant without solar parts has none, but a document without a plant says nothing.
      if (!building.systems.data)
        return [atLeast(REQUIREMENT, blockedBy(given(building.systems, 'photovoltaics')), least)];
      const collectors = new Set(
        [...building.heating, ...building.hotWater].flatMap(({ generators }) =>
          generators.filter(({ data }) => data.kind === 'solar-thermal'),
        ),
      );
      const power = installed([
        ...peakPowersOf(building, needs.peakPowers),
        ...Array.from(collectors, (field) => ofCollectors(given(field, 'area'))),
      ]);
      return [atLeast(REQUIREMENT, power, least)];
    }),
);
