import { blockedBy, formula, gap, given, type Building, type Carrier, type Quantity } from '@baubilanz/kernel';
import { notCovered, SPECIFIC } from './common.js';

/** What one service takes, per m² of A_N and year. */
export interface Service {
  readonly fuel: Quantity;
  readonly carrier: Quantity<Carrier>;
  readonly auxiliary: Quantity;
}

export const fuelFor = formula(
  {
    symbol: 'q_E',
    unit: SPECIFIC,
    en: 'Final energy for heat',
    de: 'Endenergie Wärme',
    expression: 'α·e_g·q*',
    clause: 'DIN V 4701-10, section 4',
    evidence: 'reproduced',
  },
  (share: number, expenditure: number, heat: number) => share * expenditure * heat,
);

/** Stands for every figure of a service that has no network, or more than one. */
export function withoutOneNetwork(building: Building, service: 'heating' | 'hotWater'): Quantity<never> {
  if (building[service].length > 1)
    return gap(notCovered(`systems.${service}`, 'several networks for one service', 'mehreren Netze für einen Zweck'));
  return blockedBy(given({ ...building.systems, data: undefined as Building['systems']['data'] }, service));
}
