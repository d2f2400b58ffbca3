import { constant, formula, ofReference, provide, type Monthly, type Quantity } from '@baubilanz/kernel';
import { countedPrimaryEnergy, CREDITED_PRIMARY, FINAL } from '@baubilanz/std-de/internal';
import { airTreatment, coldSupply, photovoltaicYield } from '@baubilanz/std-din18599/internal';
import { annual, energyUse, monthlyTotal, referenceArea } from '@baubilanz/std-iso/internal';
import { BY_MONTH, heatsByResistance, LEAST_POWER, lumpSumTerms } from '../../energy/credit.js';

const [LUMP_SUMS, MONTHS] = ['GEG § 23 (3)', 'GEG § 23 (4)'];

const leastPower = formula(
  { ...LEAST_POWER, clause: LUMP_SUMS, expression: '0.01·A_NGF' },
  (area: number) => 0.01 * area,
);
const withinYield = formula(
  { ...CREDITED_PRIMARY, clause: LUMP_SUMS, expression: 'at most 1.8·yield' },
  (credit: number, made: Monthly) => Math.min(credit, 1.8 * annual(made)),
);
const sum = monthlyTotal({ ...FINAL, clause: MONTHS, expression: 'Σ' });
const DIRECT_HEATING = constant({ ...BY_MONTH, clause: MONTHS }, true);
const outweighs = formula(
  { ...BY_MONTH, clause: MONTHS, expression: 'electricity for air, cold, light and hot water > energy for heating' },
  (electricity: Monthly, heating: Monthly) => annual(electricity) > annual(heating),
);

export const termsByNetArea = provide(
  lumpSumTerms,
  {
    energyUse,
    airTreatment,
    coldSupply,
    photovoltaicYield,
    referenceArea,
    reference: ofReference(countedPrimaryEnergy),
  },
  ({ energyUse: use, ...needs }) => {
    const electric = (
      uses: readonly { carrier?: Quantity<string>; energy: Quantity<Monthly> }[],
    ): Quantity<Monthly>[] =>
      uses.filter(({ carrier }) => carrier?.value === 'electricity').map(({ energy }) => energy);
    const electricity = sum([
      ...electric(use.others ?? []),
      ...electric(use.deliveries.filter(({ service }) => service === 'hotWater')),
      ...needs.airTreatment.map((unit) => unit.electricity),
      needs.coldSupply.auxiliary,
    ]);
    const heating = sum(
      use.deliveries.filter(({ service, carrier }) => service === 'heating' && carrier).map(({ energy }) => energy),
    );
    return {
      byMonth: heatsByResistance(use) ? DIRECT_HEATING : outweighs(electricity, heating),
      leastPower: () => leastPower(needs.referenceArea),
      reference: () => needs.reference,
      capped: (credit) => withinYield(credit, needs.photovoltaicYield),
    };
  },
);
