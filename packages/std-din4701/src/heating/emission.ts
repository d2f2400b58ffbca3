import {
  because,
  blockedBy,
  cite,
  formula,
  gap,
  given,
  pathOf,
  table,
  type HeatingData,
  type Network,
  type Quantity,
} from '@baubilanz/kernel';
import { hasHallEmitter } from '@baubilanz/std-iso/internal';
import { notCovered, SPECIFIC } from '../common.js';
import type { Heater } from './strands.js';

const EMISSION = {
  symbol: 'q_ce',
  unit: SPECIFIC,
  en: 'Emission loss',
  de: 'Übergabeverlust',
  clause: 'DIN V 4701-10, table C.3-1',
  evidence: 'unconfirmed',
} as const;

export const emissionLosses = table('din4701.emissionLosses', EMISSION, {
  'radiators, thermostat-2k': cite(3.3, 'secondary'),
  'radiators, thermostat-1k': cite(1.1, 'reproduced'),
  'radiators, electronic': 0.7,
  'radiators, optimising': 0.4,
  'surface, thermostat-2k': 3.3,
  'surface, thermostat-1k': 1.1,
  'surface, electronic': 0.7,
  'surface, optimising': cite(0.4, 'reproduced'),
  'electric, direct': 0.7,
  'electric, storage': 4.4,
  stove: cite(9.6, 'text', 'DIN V 4701-10, table C.3-1, as quoted in Auslegung XIII-3 zur EnEV 2009'),
});

const atInnerWalls = formula(
  { ...EMISSION, expression: 'q_ce + 1.1 at inner walls' },
  (loss: number, inner: boolean) => loss + (inner ? 1.1 : 0),
);

type Losses = typeof emissionLosses.table;

function byControl(network: Network<HeatingData>, heater: Heater, { rows }: Losses): Quantity {
  const [emitter, control] = [given(network, 'emitter'), given(network, 'control')];
  if (control.value === 'manual' || control.value === 'zone-thermostat')
    return gap(
      notCovered(
        pathOf(network, 'control'),
        'heating without room-by-room control',
        'Heizungen ohne raumweise Regelung',
      ),
    );
  if (heater === 'electric')
    return rows[network.generators.some(({ data }) => data.storageHeater) ? 'electric, storage' : 'electric, direct'];
  if (!emitter.value || !control.value) return blockedBy(emitter, control);
  return because(
    rows[`${emitter.value === 'radiators' ? 'radiators' : 'surface'}, ${control.value}`],
    emitter,
    control,
  );
}

export function rateEmission(network: Network<HeatingData>, heater: Heater, losses: Losses): Quantity {
  if (hasHallEmitter(network)) return gap(notCovered(pathOf(network, 'emitter'), 'hall heating', 'Hallenheizungen'));
  if (heater === 'stove') return losses.rows.stove;
  const loss = byControl(network, heater, losses);
  return network.data.emittersAtInnerWalls ? atInnerWalls(loss, given(network, 'emittersAtInnerWalls')) : loss;
}
