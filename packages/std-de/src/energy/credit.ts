import {
  because,
  constant,
  formula,
  message,
  pathOf,
  provide,
  token,
  type Binding,
  type Monthly,
  type Quantity,
  type Scope,
  type Token,
} from '@baubilanz/kernel';
import { photovoltaicYield } from '@baubilanz/std-din18599/internal';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';
import { weighted } from './definitions.js';
import { supply, type Supply } from './supply.js';

/** What electricity made on site takes off each total. */
export interface ElectricityCredit {
  readonly final: Quantity<Monthly>;
  readonly primary: Quantity<Monthly>;
}

/** Null where there is nothing to credit. */
export const electricityCredit: Token<ElectricityCredit | null> = token('de.electricityCredit');

export const CREDITED_FINAL = {
  symbol: 'ΔQ_E',
  unit: 'kWh/a',
  en: 'Own electricity credited',
  de: 'Angerechneter eigener Strom',
  evidence: 'text',
} as const;
export const CREDITED_PRIMARY = {
  symbol: 'ΔQ_P',
  unit: 'kWh/a',
  en: 'Primary energy credited',
  de: 'Angerechnete Primärenergie',
  evidence: 'text',
} as const;

/** Whether a clause prescribes the standard power per area, which a stated power may exceed. */
export type PeakPowerRule = 'standard power' | 'any power';

const statedPower = message('warning', 'stated-peak-power', (clause: string) => ({
  en: `${clause} takes the power from the standard values of DIN V 18599-9. The stated one is used instead; give area and cells for the proof.`,
  de: `${clause} verlangt die Nennleistung nach den Standardwerten der DIN V 18599-9. Verwendet wird die angegebene; nennen Sie für den Nachweis area und cells.`,
}));

/** Each month's yield against that month's demand. A battery changes nothing. */
export function monthByMonth(
  clause: string,
  power: PeakPowerRule,
): (made: Quantity<Monthly>, taken: Supply, scope: Scope) => ElectricityCredit {
  const used = formula(
    { ...CREDITED_FINAL, clause, expression: 'min(yield, demand) in each month' },
    (made: Monthly, demand: Monthly) => byMonth((month) => Math.min(inMonth(made, month), inMonth(demand, month))),
  );
  const primaryOf = formula({ ...CREDITED_PRIMARY, clause, expression: 'ΔQ_E·f_P' }, weighted);
  const assumption = constant(
    {
      symbol: '',
      unit: '',
      en: 'Stated peak power taken for the standard one',
      de: 'Angegebene Peakleistung als Standardwert angenommen',
      clause,
      evidence: 'unconfirmed',
    },
    true,
  );
  return (made, { electricity, grid }, scope) => {
    const arrays = power === 'standard power' ? scope.building.photovoltaics : [];
    const stated = arrays.filter(({ data }) => data.peakPower !== undefined);
    for (const array of stated) scope.report(statedPower(pathOf(array, 'peakPower'), clause));
    const final = used(stated.length > 0 ? because(made, assumption) : made, electricity);
    return { final, primary: primaryOf(final, grid) };
  };
}

export function monthlyCredit(clause: string, power: PeakPowerRule): Binding {
  const creditOf = monthByMonth(clause, power);
  return provide(electricityCredit, { photovoltaicYield, supply }, (needs, scope) =>
    scope.building.photovoltaics.length === 0 ? null : creditOf(needs.photovoltaicYield, needs.supply, scope),
  );
}
