import {
  because,
  blockedBy,
  cite,
  gap,
  given,
  pathOf,
  table,
  type HeatingData,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { notCovered, SPECIFIC } from '../common.js';

export const emissionLosses = table(
  'din4701.emissionLosses',
  {
    symbol: 'q_ce',
    unit: SPECIFIC,
    en: 'Emission loss',
    de: 'Übergabeverlust',
    clause: 'DIN V 4701-10, table C.3-1',
    evidence: 'unconfirmed',
  },
  {
    'radiators, thermostat-2k': cite(3.3, 'secondary'),
    'radiators, thermostat-1k': cite(1.1, 'reproduced'),
    'radiators, electronic': 0.7,
    'radiators, optimising': 0.4,
    'surface, thermostat-2k': 3.3,
    'surface, thermostat-1k': 1.1,
    'surface, electronic': 0.7,
    'surface, optimising': cite(0.4, 'reproduced'),
  },
);

export function rateEmission(network: Part<HeatingData>, { rows }: typeof emissionLosses.table): Quantity {
  const [emitter, control] = [given(network, 'emitter'), given(network, 'control')];
  if (!emitter.value || !control.value) return blockedBy(emitter, control);
  if (control.value === 'manual' || control.value === 'zone-thermostat') {
    return gap(
      notCovered(
        pathOf(network, 'control'),
        'heating without room-by-room control',
        'Heizungen ohne raumweise Regelung',
      ),
    );
  }
  return because(
    rows[`${emitter.value === 'radiators' ? 'radiators' : 'surface'}, ${control.value}`],
    emitter,
    control,
  );
}
