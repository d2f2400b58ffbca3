import {
  because,
  branch,
  constant,
  formula,
  given,
  message,
  ofReference,
  pathOf,
  provide,
  token,
  total,
  type Binding,
  type Monthly,
  type Quantity,
  type Scope,
  type Token,
} from '@baubilanz/kernel';
import { peakPower, photovoltaicYield } from '@baubilanz/std-din18599';
import { annual, byMonth, energyUse, inMonth, referenceArea } from '@baubilanz/std-iso';
import { inputsOf } from '../inputs.js';
import type { Law } from '../law.js';
import { emitted, supply, weighted, type Supply } from './supply.js';

/** What electricity made on site takes off each total. */
export interface Credit {
  readonly final: Quantity<Monthly>;
  readonly primary: Quantity<Monthly>;
  /** kg/a */
  readonly emissions: Quantity;
}

export const electricityCredit: Token<Credit> = token('geg.electricityCredit');

const FINAL = {
  symbol: 'ΔQ_E',
  unit: 'kWh/a',
  en: 'Own electricity credited',
  de: 'Angerechneter eigener Strom',
  evidence: 'text',
} as const;
const PRIMARY = {
  symbol: 'ΔQ_P',
  unit: 'kWh/a',
  en: 'Primary energy credited',
  de: 'Angerechnete Primärenergie',
  evidence: 'text',
} as const;
const EMISSIONS = {
  symbol: 'Δm_CO₂',
  unit: 'kg/a',
  en: 'Emissions credited',
  de: 'Angerechnete Emissionen',
  evidence: 'text',
} as const;

const statedPower = message('warning', 'stated-peak-power', (clause: string) => ({
  en: `${clause} takes the power from the standard values of DIN V 18599-9. The stated one is used instead; give area and cells for the proof.`,
  de: `${clause} verlangt die Nennleistung nach den Standardwerten der DIN V 18599-9. Verwendet wird die angegebene; nennen Sie für den Nachweis area und cells.`,
}));

/** The yield under a clause that prescribes the standard power per area, which a stated power may exceed. */
function atStandardPower(clause: string): (made: Quantity<Monthly>, scope: Scope) => Quantity<Monthly> {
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
  return (made, scope) => {
    const stated = scope.building.photovoltaics.filter(({ data }) => data.peakPower !== undefined);
    for (const array of stated) scope.report(statedPower(pathOf(array, 'peakPower'), clause));
    return stated.length > 0 ? because(made, assumption) : made;
  };
}

function monthByMonth(clause: string, emissionClause: string): (made: Quantity<Monthly>, taken: Supply) => Credit {
  const used = formula(
    { ...FINAL, clause, expression: 'min(yield, demand) in each month' },
    (made: Monthly, demand: Monthly) => byMonth((month) => Math.min(inMonth(made, month), inMonth(demand, month))),
  );
  const primaryOf = formula({ ...PRIMARY, clause, expression: 'ΔQ_E·f_P' }, weighted);
  const emissionsOf = formula({ ...EMISSIONS, clause: emissionClause, expression: 'ΔQ_E·f_CO₂/1000' }, emitted);
  return (made, { electricity, grid }) => {
    const final = used(made, electricity);
    return { final, primary: primaryOf(final, grid.primary), emissions: emissionsOf(final, grid.emission) };
  };
}

/** Each month's yield against that month's demand. A battery changes nothing. */
export function monthlyCredit({ name }: Law, power: 'standard power' | 'any power'): Binding {
  const standard = power === 'standard power' ? atStandardPower(`${name} § 23 (2)`) : undefined;
  const creditOf = monthByMonth(`${name} § 23 (2)`, `${name} Anlage 9 Nr. 1 a`);
  return provide(electricityCredit, { photovoltaicYield, supply }, (needs, scope) =>
    creditOf(standard?.(needs.photovoltaicYield, scope) ?? needs.photovoltaicYield, needs.supply),
  );
}

/** Lump sums off the primary energy, except with direct electric heating. */
export function lumpSumCredit({ name }: Law): Binding {
  const clause = `${name} § 23 (2)`;
  const monthly = monthByMonth(`${name} § 23 (4)`, `${name} Anlage 9 Nr. 1 h`);
  const standard = atStandardPower(`${name} § 23 (4)`);
  const rule = { clause, evidence: 'text' } as const;
  const nothing = byMonth(() => 0);
  const none: Credit = {
    final: constant({ ...FINAL, clause }, nothing),
    primary: constant({ ...PRIMARY, clause }, nothing),
    emissions: constant({ ...EMISSIONS, clause }, 0),
  };
  const capacity = total({
    ...rule,
    symbol: 'C',
    unit: 'kWh',
    en: 'Capacity of the batteries',
    de: 'Kapazität der Stromspeicher',
    expression: 'ΣC',
  });
  const hasStore = formula(
    {
      ...rule,
      symbol: '',
      unit: '',
      en: 'The battery counts',
      de: 'Der Speicher zählt',
      expression: 'C ≥ 1 kWh for each kW',
    },
    (stored: number, power: number) => stored >= power,
  );
  const leastPower = formula(
    {
      ...rule,
      symbol: 'P_min',
      unit: 'kW',
      en: 'Power from which the demand counts',
      de: 'Leistung, ab der der Strombedarf zählt',
      expression: '0.03·A_N/storeys',
    },
    (area: number, storeys: number) => (0.03 * area) / storeys,
  );
  const lumpSum = (
    perKilowatt: number,
    ofDemand: number,
    cap: number,
  ): ((...inputs: [Quantity, Quantity, Quantity<Monthly>, Quantity<Monthly>]) => Quantity) =>
    formula(
      { ...PRIMARY, clause, expression: `min(${perKilowatt}·P + ${ofDemand}·Q_el from P_min on, ${cap}·Q_P,ref)` },
      (power: number, least: number, demand: Monthly, reference: Monthly) =>
        Math.min(perKilowatt * power + (power >= least ? ofDemand * annual(demand) : 0), cap * annual(reference)),
    );
  const [withoutStore, withStore] = [lumpSum(150, 0.7, 0.3), lumpSum(200, 1, 0.45)];
  const overMonths = formula(
    { ...PRIMARY, clause, expression: 'at most Q_P,0, and in step with it' },
    (credit: number, before: Monthly) => weighted(before, credit < annual(before) ? credit / annual(before) : 1),
  );
  const emissionsOf = formula(
    { ...EMISSIONS, clause: `${name} Anlage 9 Nr. 1 g`, expression: 'm_CO₂,0/Q_E,0·ΔQ_P/1.8, at most m_CO₂,0' },
    (emissions: number, final: Monthly, credit: Monthly) =>
      emissions * (annual(final) > 0 ? Math.min(1, annual(credit) / 1.8 / annual(final)) : 0),
  );

  return provide(
    electricityCredit,
    { peakPower, photovoltaicYield, energyUse, referenceArea, supply, reference: ofReference(supply) },
    ({ supply: taken, peakPower: power, ...needs }, scope) => {
      const { building } = scope;
      if (building.photovoltaics.length === 0) return none;
      if (
        needs.energyUse.deliveries.some(
          ({ service, generator }) => service === 'heating' && generator.data.kind === 'electric',
        )
      )
        return monthly(standard(needs.photovoltaicYield, scope), taken);
      const batteries = building.photovoltaics.filter(({ data }) => data.battery !== undefined);
      const inputs = inputsOf(building);
      const storeys =
        inputs.data?.heatedStoreys === undefined ? given(building.whole, 'storeys') : given(inputs, 'heatedStoreys');
      const least = leastPower(needs.referenceArea, storeys);
      const credit = branch(hasStore(capacity(batteries.map((array) => given(array, 'battery'))), power), (stored) =>
        (stored ? withStore : withoutStore)(power, least, taken.electricity, needs.reference.primary),
      );
      const primary = overMonths(credit, taken.primary);
      return { final: none.final, primary, emissions: emissionsOf(taken.emissions, taken.final, primary) };
    },
  );
}
