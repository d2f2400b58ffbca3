import { because, formula, given, message, pathOf, type Building, type Quantity, type Scope } from '@baubilanz/kernel';
import { PRIMARY_LIMIT } from '@baubilanz/std-de/internal';
import { limitInputs } from '../../inputs.js';
import type { Law } from '../../law.js';
import { useOf } from '../../limits/use.js';

const BONUS_UNTIL = '2007-01-31';

function heatsAbove55With45({ heating }: Building): boolean {
  return (
    heating.length > 0 &&
    heating.every(
      ({ data: { flow = 0, return: back = 0 }, generators }) =>
        (flow > 55 || back > 45) &&
        generators.some(({ data }) => data.kind === 'boiler' && data.technology === 'low-temperature'),
    )
  );
}

const noBonus = message('info', 'set-aside', () => ({
  en: 'Set aside: the bonus of 3 % was for up to two dwellings with a low-temperature boiler above 55/45 °C, until 2007-01-31.',
  de: 'Nicht verwendet: Der Zuschlag von 3 % galt für höchstens zwei Wohnungen mit Niedertemperaturkessel über 55/45 °C, bis zum 31.01.2007.',
}));

/** Tells whoever claims the bonus that it is not granted. */
export function declineBonus(scope: Scope): void {
  const inputs = limitInputs(scope.building);
  if (inputs.data?.monolithicWalls) scope.report(noBonus(pathOf(inputs, 'monolithicWalls')));
}

/** Nr. 2.1.3: 3 % more for a small monolithic house with a low-temperature boiler. */
export function bonusUnder({ annex }: Law): (limit: Quantity, scope: Scope) => Quantity {
  const rule = { clause: `${annex} Nr. 2.1.3`, evidence: 'text' } as const;
  const isDue = formula(
    {
      ...rule,
      symbol: '',
      unit: '',
      en: 'The bonus is due',
      de: 'Der Zuschlag gilt',
      expression: `monolithic, up to two dwellings, until ${BONUS_UNTIL}`,
    },
    (monolithic: boolean, dwellings: number, date: string) => monolithic && dwellings <= 2 && date <= BONUS_UNTIL,
  );
  const raised = formula({ ...PRIMARY_LIMIT, ...rule, expression: '1.03·Q″_P,max' }, (limit: number) => 1.03 * limit);
  return (limit, scope) => {
    const { building } = scope;
    const inputs = limitInputs(building);
    if (inputs.data?.monolithicWalls && useOf(building) === 'dwelling' && heatsAbove55With45(building)) {
      const due = isDue(
        given(inputs, 'monolithicWalls'),
        given(building.whole, 'dwellings'),
        given(building.project, 'date'),
      );
      if (due.value !== false) return because(raised(limit), due);
    }
    declineBonus(scope);
    return limit;
  };
}
