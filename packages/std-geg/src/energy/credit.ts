import {
  because,
  branch,
  constant,
  formula,
  given,
  ofReference,
  provide,
  token,
  total,
  type Binding,
  type Formula,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import {
  emissionFactors,
  CREDITED_FINAL,
  CREDITED_PRIMARY,
  electricityCredit,
  monthByMonth,
  monthlyCredit,
  PRIMARY,
  supply,
  weighted,
  type PeakPowerRule,
} from '@baubilanz/std-de/internal';
import { peakPower, photovoltaicYield } from '@baubilanz/std-din18599/internal';
import { annual, byMonth, energyUse, referenceArea, type EnergyUse } from '@baubilanz/std-iso/internal';
import { inputsOf } from '../inputs.js';
import type { Law } from '../law.js';
import { emissionCredit, emitted, grossEmissions } from './emissions.js';

export { electricityCredit };

const EMISSIONS = {
  symbol: 'Δm_CO₂',
  unit: 'kg/a',
  en: 'Emissions credited',
  de: 'Angerechnete Emissionen',
  evidence: 'text',
} as const;

function ofGrid(clause: string): Formula<[credited: Monthly, factor: number], number> {
  return formula({ ...EMISSIONS, clause, expression: 'ΔQ_E·f_CO₂/1000' }, emitted);
}

export function creditByMonth({ name }: Law, power: PeakPowerRule): Binding[] {
  const emissionsOf = ofGrid(`${name} Anlage 9 Nr. 1 a`);
  return [
    monthlyCredit(`${name} § 23 (2)`, power),
    provide(
      emissionCredit,
      { credit: electricityCredit, emissionFactors },
      ({ credit, emissionFactors: { rows } }) => credit && emissionsOf(credit.final, rows.electricity),
    ),
  ];
}

export function heatsByResistance({ deliveries }: EnergyUse): boolean {
  return deliveries.some(({ service, generator }) => service === 'heating' && generator.data.kind === 'electric');
}

/** What differs between dwellings and other buildings in the lump sums. */
export interface LumpSumTerms {
  /** Whether the credit goes month by month instead. */
  readonly byMonth: Quantity<boolean>;
  /** kW from which the demand counts. */
  leastPower(): Quantity;
  /** kWh/a of the reference building, of which a share is the cap. */
  reference(): Quantity;
  /** Applies any further cap. */
  capped(credit: Quantity): Quantity;
}

export const lumpSumTerms: Token<LumpSumTerms> = token('geg.lumpSumTerms');

export const BY_MONTH = {
  symbol: '',
  unit: '',
  en: 'Own electricity is credited month by month',
  de: 'Eigener Strom wird monatsweise angerechnet',
  evidence: 'text',
} as const;
export const LEAST_POWER = {
  symbol: 'P_min',
  unit: 'kW',
  en: 'Power from which the demand counts',
  de: 'Leistung, ab der der Strombedarf zählt',
  evidence: 'text',
} as const;

function termsForDwellings({ name }: Law): Binding {
  const clause = `${name} § 23 (2)`;
  const [monthly, flat] = [true, false].map((value) =>
    constant({ ...BY_MONTH, clause: `${name} § 23 (4)` }, value),
  ) as [Quantity<boolean>, Quantity<boolean>];
  const leastPower = formula(
    { ...LEAST_POWER, clause, expression: '0.03·A_N/storeys' },
    (area: number, storeys: number) => (0.03 * area) / storeys,
  );
  const ofYear = formula({ ...PRIMARY, clause, symbol: 'Q_P,ref' }, annual);
  return provide(lumpSumTerms, { energyUse, referenceArea, reference: ofReference(supply) }, (needs, { building }) => ({
    byMonth: heatsByResistance(needs.energyUse) ? monthly : flat,
    leastPower: () => {
      const inputs = inputsOf(building);
      const storeys =
        inputs.data?.heatedStoreys === undefined ? given(building.whole, 'storeys') : given(inputs, 'heatedStoreys');
      return leastPower(needs.referenceArea, storeys);
    },
    reference: () => ofYear(needs.reference.primary),
    capped: (credit) => credit,
  }));
}

/** Lump sums off the primary energy, except where § 23 (4) asks for the months. */
export function lumpSumCredit(law: Law): Binding[] {
  const { name } = law;
  const clause = `${name} § 23 (2) und (3)`;
  const monthly = monthByMonth(`${name} § 23 (4)`, 'standard power');
  const emissionsByMonth = ofGrid(`${name} Anlage 9 Nr. 1 h`);
  const rule = { clause, evidence: 'text' } as const;
  const noFinalCredit = constant(
    { ...CREDITED_FINAL, clause },
    byMonth(() => 0),
  );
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
  const lumpSum = (
    perKilowatt: number,
    ofDemand: number,
    cap: number,
  ): ((...inputs: [Quantity, Quantity, Quantity<Monthly>, Quantity]) => Quantity) =>
    formula(
      {
        ...CREDITED_PRIMARY,
        clause,
        expression: `min(${perKilowatt}·P + ${ofDemand}·Q_el from P_min on, ${cap}·Q_P,ref)`,
      },
      (power: number, least: number, demand: Monthly, reference: number) =>
        Math.min(perKilowatt * power + (power >= least ? ofDemand * annual(demand) : 0), cap * reference),
    );
  const [withoutStore, withStore] = [lumpSum(150, 0.7, 0.3), lumpSum(200, 1, 0.45)];
  const overMonths = formula(
    { ...CREDITED_PRIMARY, clause, expression: 'at most Q_P,0, and in step with it' },
    (credit: number, before: Monthly) => weighted(before, credit < annual(before) ? credit / annual(before) : 1),
  );
  const emissionsOf = formula(
    { ...EMISSIONS, clause: `${name} Anlage 9 Nr. 1 g`, expression: 'm_CO₂,0/Q_E,0·ΔQ_P/1.8, at most m_CO₂,0' },
    (emissions: number, final: Monthly, credit: Monthly) =>
      emissions * (annual(final) > 0 ? Math.min(1, annual(credit) / 1.8 / annual(final)) : 0),
  );

  const onEnergy = provide(
    electricityCredit,
    { peakPower, photovoltaicYield, supply, terms: lumpSumTerms },
    ({ supply: taken, peakPower: power, terms, ...needs }, scope) => {
      const { building } = scope;
      if (building.photovoltaics.length === 0) return null;
      if (terms.byMonth.value) return monthly(because(needs.photovoltaicYield, terms.byMonth), taken, scope);
      const batteries = building.photovoltaics.filter(({ data }) => data.battery !== undefined);
      const credit = branch(hasStore(capacity(batteries.map((array) => given(array, 'battery'))), power), (stored) =>
        (stored ? withStore : withoutStore)(power, terms.leastPower(), taken.electricity, terms.reference()),
      );
      return { final: noFinalCredit, primary: overMonths(because(terms.capped(credit), terms.byMonth), taken.primary) };
    },
  );
  const onEmissions = provide(
    emissionCredit,
    { credit: electricityCredit, terms: lumpSumTerms, supply, grossEmissions, emissionFactors },
    ({ credit, ...needs }) =>
      credit &&
      (needs.terms.byMonth.value
        ? emissionsByMonth(credit.final, needs.emissionFactors.rows.electricity)
        : emissionsOf(needs.grossEmissions, needs.supply.final, credit.primary)),
  );
  return [termsForDwellings(law), onEnergy, onEmissions];
}
