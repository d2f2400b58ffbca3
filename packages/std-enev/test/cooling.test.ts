// Expected values are the surcharges of EnEV 2007 Anlage 1 Nr. 2.11.
import { describe, expect, it } from 'vitest';
import { prove, setAside, systems, valueOf } from './house.js';

const cooled = (kind, chiller) =>
  prove(
    2007,
    systems({
      cooling: [{ id: 'circuit', kind, chillers: ['chiller'], flow: 16 }],
      chillers: [{ id: 'chiller', kind: chiller, power: 5 }],
    }),
  );

describe('chilled water in a dwelling', () => {
  it.each([
    ['chilled-surfaces', 'compression', 10.8],
    ['chilled-surfaces', 'absorption', 18.9],
    ['fan-coils', 'compression', 18.9],
  ])('in %s from a %s chiller adds %d', (kind, chiller, surcharge) => {
    expect(valueOf(cooled(kind, chiller), 'coolingPrimaryEnergy')).toBeCloseTo(160 * surcharge, 9);
  });

  it('has its details set aside', () => {
    expect(setAside(cooled('fan-coils', 'compression'))).toEqual(
      expect.arrayContaining(['systems.cooling[0].flow', 'systems.chillers[0].power']),
    );
  });
});
