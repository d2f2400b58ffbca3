import { atLeast, blockedBy, check, formula, given, holds, message, notApplicable, total } from '@baubilanz/kernel';
import { LAST_RESIDENTIAL, mainUse } from '../../building/category.js';
import { geometry } from '../../building/geometry.js';
import { setting } from '../../checks/occasion.js';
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
  en: 'No solar duty is known for this building at this date. Public buildings and covered parking have duties of their own.',
  de: 'Für dieses Gebäude ist zu diesem Datum keine Solarpflicht bekannt. Für öffentliche Gebäude und überdachte Stellplätze gelten eigene Pflichten.',
}));

/** The day from which the duty binds, if it does. */
function firstDay(renovates: boolean, dwelling: boolean, area: number): string | undefined {
  if (dwelling) return renovates ? undefined : '2030-01-01';
  if (renovates) return area > 500 ? '2028-01-01' : undefined;
  return area > 250 ? '2027-01-01' : undefined;
}

export const solarDuty = check(
  'oib.solarDuty',
  { setting, mainUse, geometry, peakPowers },
  ({ setting: at, ...needs }, { building }) =>
    at.on(['new', 'major-renovation'], [REQUIREMENT], () => {
      const { category } = needs.mainUse;
      const { grossArea, characteristicLength } = needs.geometry;
      const date = given(building.project, 'date');
      if (category.value === undefined || grossArea.value === undefined || date.value === undefined)
        return [holds(REQUIREMENT, blockedBy(category, grossArea, date))];
      const from = firstDay(at.renovates, category.value <= LAST_RESIDENTIAL, grossArea.value);
      if (from === undefined || date.value < from) return [notApplicable(REQUIREMENT, notYet('project.date'))];
      const collectors = new Set(
        [...building.heating, ...building.hotWater].flatMap(({ generators }) =>
          generators.filter(({ data }) => data.kind === 'solar-thermal'),
        ),
      );
      const power = installed([
        ...peakPowersOf(building, needs.peakPowers),
        ...Array.from(collectors, (field) => ofCollectors(given(field, 'area'))),
      ]);
      return [atLeast(REQUIREMENT, power, required(grossArea, characteristicLength))];
    }),
);
