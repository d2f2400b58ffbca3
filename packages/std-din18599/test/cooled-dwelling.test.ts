// Expected values are hand calculations on the cooling demand that the result gives.
import { cooledDwelling } from '@baubilanz/std-din18599';
import { allPlugins, createEngine } from 'baubilanz';
import { describe, expect, it } from 'vitest';
import { checkOf } from '../../../test/buildings.js';
import { house } from './setup.js';

const rated = { id: 'rated-cooling', version: '1.0.0', overrides: [{ provides: [cooledDwelling] }] };
const engine = createEngine({ plugins: [...allPlugins, rated] });
const prove = (systems) =>
  engine.check(
    house((d) => Object.assign(d.systems, systems)),
    { edition: 'geg-2024' },
  );
const plain = prove({});
const need = plain.values.coolingDemand.value;

describe('a cooled dwelling', () => {
  // Drives run for 1/0.3 of the full-load hours: an uncontrolled pump takes p·(0.25 + 0.75/0.3).
  it.each([
    ['room-units', 1.23 * (1 / (2.7 * 1.25) + 0.02 / 0.3)],
    ['chilled-surfaces', 1 / (3.5 * 1.25) + 0.03 * 2.75],
    ['natural-sink', 0.05 * 2.75],
  ])('with %s on half its area gets a provisional primary energy', (kind, perKwh) => {
    const result = prove({ cooling: [{ id: 'cooling', kind, share: 0.5 }] });
    expect(need).toBeGreaterThan(100);
    expect(result.values.coolingFinalEnergy.value).toBeCloseTo(0.5 * need * perKwh, 8);
    expect(result.values.primaryEnergy.value - plain.values.primaryEnergy.value).toBeCloseTo(0.9 * need * perKwh, 8);
    expect(result.values.coolingPrimaryEnergy.evidence).toBe('unconfirmed');
    expect(checkOf(result, 'primaryEnergy').provisional).toBe(true);
  });

  it('stays open with an absorption chiller', () => {
    const result = prove({
      cooling: [{ id: 'floors', kind: 'chilled-surfaces', chillers: ['chiller'] }],
      chillers: [{ id: 'chiller', kind: 'absorption', heatedBy: 'radiators' }],
    });
    expect(checkOf(result, 'primaryEnergy')).toMatchObject({
      verdict: 'undetermined',
      reasons: [{ path: 'systems.chillers[0].kind' }],
    });
  });

  it('is not cooled by a chiller on no circuit', () => {
    const result = prove({ chillers: [{ id: 'chiller', kind: 'compression' }] });
    expect(result.values).toEqual(plain.values);
    expect(result.diagnostics.map(({ code }) => code)).toContain('unused-cooling');
  });
});
