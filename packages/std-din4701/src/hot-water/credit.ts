import { branch, constant, formula, type Quantity } from '@baubilanz/kernel';
import { HEATING_DAYS, HOT_WATER_DAYS, SPECIFIC, type Location } from '../common.js';

const CREDIT = {
  symbol: 'q_h,TW',
  unit: SPECIFIC,
  en: 'Credit to heating',
  de: 'Heizwärmegutschrift',
  clause: 'DIN V 4701-10, 5.1',
  evidence: 'reproduced',
} as const;

const usable = formula(
  { ...CREDIT, expression: '0.85·185/350·q' },
  (loss: number) => ((0.85 * HEATING_DAYS) / HOT_WATER_DAYS) * loss,
);
const NONE = constant(
  { ...CREDIT, en: 'No credit outside the envelope', de: 'Keine Gutschrift außerhalb der Hülle' },
  0,
);

export function creditFor(loss: Quantity, location: Quantity<Location>): Quantity {
  return branch(location, (place) => (place === 'inside' ? usable(loss) : NONE));
}
