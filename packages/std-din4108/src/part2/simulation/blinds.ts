import { because, branch, child, constant, formula, given, type Part, type Quantity } from '@baubilanz/kernel';
import type { Blind } from '@baubilanz/std-iso/internal';
import { CURRENT } from '../definitions.js';
import type { Use } from '../summer/tables.js';
import type { SunlitWindow } from '../summer/windows.js';
import type { RoomOperation } from './inputs.js';
import { THRESHOLDS } from './tables.js';

const define = CURRENT('8.4.2 j');
const BLIND = ['', 'Shading and its control', 'Sonnenschutz und Steuerung'] as const;
const BY_HAND = constant<'manual'>(define('', 'Closed by hand', 'Von Hand bedient'), 'manual');
const standing = formula(define(...BLIND, 'always in place'), (factor: number, position: string): Blind => ({
  factor,
  inside: position === 'inside',
}));
const movable = formula(
  define(...BLIND, 'closed above the irradiance; by hand, not on days without use'),
  (factor: number, position: string, control: string, above: number): Blind => ({
    factor,
    above,
    inside: position === 'inside',
    byHand: control === 'manual',
  }),
);

export function blindOf(
  { opening, factor, aspect }: SunlitWindow,
  use: Use,
  own: Part<RoomOperation | undefined>,
): Quantity<Blind> | undefined {
  const blind = child(opening, 'blind');
  if (!blind.data) return undefined;
  const position = given(blind, 'position');
  if (blind.data.kind === 'canopy') return because(standing(factor, position), given(blind, 'kind'));
  const control = given(blind, 'control', BY_HAND);
  if (control.value === 'permanent') return because(standing(factor, position), control);
  const above =
    own.data?.shadingThreshold === undefined
      ? branch(aspect, (facing) => THRESHOLDS.rows[`${use}, ${facing.endsWith('north') ? 'north' : 'other'}`])
      : given(own, 'shadingThreshold');
  return movable(factor, position, control, above);
}
