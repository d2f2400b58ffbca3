import type { Binding } from '@baubilanz/kernel';
import { airChangeTable, limitByPermeability, pressureTest } from '@baubilanz/std-de/internal';
import type { Law } from '../law.js';

export function airtightness({ name }: Law): Binding[] {
  return [
    airChangeTable(`${name} § 26 (2)`),
    ...limitByPermeability(`${name} § 26 (3)`),
    ...pressureTest({ limit: `${name} § 26`, credit: `${name} § 26 (1)`, sparesExtensions: true }),
  ];
}
