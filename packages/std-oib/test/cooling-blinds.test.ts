import { expect, it } from 'vitest';
import { checkOf } from '../../../test/buildings.js';
import { office, prove, windows } from './house.js';

it.each([{ kind: 'venetian', factor: 0.3 }, { factor: 0.25 }, { transmittance: 0.1, reflectance: 0.5 }])(
  'leaves KB* open and asks for g_tot where a blind has only %j',
  (blind) => {
    const { verdict, reasons } = checkOf(
      prove(office, windows({ blind: { position: 'outside', ...blind } })),
      'kbStar',
    );
    expect(verdict).toBe('undetermined');
    expect(new Set(reasons.map(({ path }) => path.replace(/^.*\]\./, '')))).toEqual(new Set(['blind.gTotal']));
  },
);
