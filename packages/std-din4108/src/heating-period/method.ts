import { figures, fixed, formula, provide, type Binding, type Monthly, type Quantity } from '@baubilanz/kernel';
import { annual, byMonth, climate, DAYS, heatingDemand, inMonth } from '@baubilanz/std-iso/internal';
import { balanceFigures, heatGains, heatLosses } from '../part6/balance.js';
import { hasSolarFactors } from '../part6/existing-building.js';
import { referenceClimate } from '../part6/reference-climate.js';
import { lossCoefficient } from '../part6/use.js';
import { admission, type PeriodClauses } from './admission.js';
import { gainsUnder, periodGains } from './gains.js';
import { periodLosses } from './losses.js';
import { reportUnread } from './notices.js';
import { season, seasonUnder, withoutOldHouseTable, type Season } from './season.js';
import { windowShare } from './window-share.js';

function degreeDayShares(outdoors: Monthly, limit: number): Monthly {
  const degreeDays = byMonth((month) =>
    inMonth(outdoors, month) < limit ? inMonth(DAYS, month) * (19 - inMonth(outdoors, month)) : 0,
  );
  const year = annual(degreeDays);
  return byMonth((month) => (year > 0 ? inMonth(degreeDays, month) / year : 1 / 12));
}

/** For a method to provide: the simplified annual balance for dwellings, with the same results as the monthly one. */
export function heatingPeriodMethod(clauses: PeriodClauses): Binding[] {
  const balance = { unit: 'kWh/a', clause: `${clauses.method}, Tabelle 2`, evidence: 'text' } as const;
  const lossesOf = formula(
    {
      ...balance,
      symbol: 'Q_l',
      en: 'Losses of the heating period',
      de: 'Verluste der Heizperiode',
      expression: 'F_GT·(H_T + H_V)',
    },
    (degreeHours: number, loss: number) => degreeHours * loss,
  );
  const demandOf = formula(
    {
      ...balance,
      symbol: 'Q_h',
      en: 'Demand of the heating period',
      de: 'Bedarf der Heizperiode',
      expression: 'Q_l − η_HP·Q_g, at least 0',
    },
    (losses: number, utilisation: number, gains: number) => Math.max(0, losses - utilisation * gains),
  );
  // The law knows only the sum, which the spread leaves as it is.
  const inMonths = (symbol: string, en: string, de: string): ((year: Quantity, needs: Spread) => Quantity<Monthly>) => {
    const spread = formula(
      { ...balance, symbol, en, de, expression: 'the year, spread by the degree days of the months below θ_HP' },
      (year: number, outdoors: Monthly, limit: number) => degreeDayShares(outdoors, limit).map((share) => share * year),
    );
    return (year, needs) => spread(year, needs.climate.temperature, needs.season.heatingLimit);
  };
  const monthlyLosses = inMonths('Q_l', 'Heat losses', 'Wärmeverluste');
  const monthlyGains = inMonths('Q_g', 'Heat gains', 'Wärmegewinne');
  const monthlyDemand = inMonths('Q_h', 'Heating demand', 'Jahres-Heizwärmebedarf');

  return [
    referenceClimate,
    admission(clauses),
    fixed(hasSolarFactors, false),
    withoutOldHouseTable,
    seasonUnder(balance.clause),
    ...periodLosses(clauses),
    gainsUnder(clauses),
    provide(heatLosses, { season, climate, lossCoefficient }, (needs) =>
      monthlyLosses(lossesOf(needs.season.degreeHours, needs.lossCoefficient), needs),
    ),
    provide(heatGains, { season, climate, periodGains }, (needs) => monthlyGains(needs.periodGains, needs)),
    provide(heatingDemand, { season, climate, lossCoefficient, periodGains }, (needs) => {
      const losses = lossesOf(needs.season.degreeHours, needs.lossCoefficient);
      return monthlyDemand(demandOf(losses, needs.season.utilisation, needs.periodGains), needs);
    }),
    balanceFigures,
    figures('din4108.periodFigures', { windowShare }, (values, scope) => {
      reportUnread(scope);
      return { values };
    }),
  ];
}

interface Spread {
  readonly season: Season;
  readonly climate: { readonly temperature: Quantity<Monthly> };
}
