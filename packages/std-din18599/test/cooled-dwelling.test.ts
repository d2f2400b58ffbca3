// Expected values are hand calculations on the cooling demand that the result gives.
import { describe, expect, it } from 'vitest';
import { checkOf } from '../../../test/buildings.js';
import { engine, house } from './setup.js';

const prove = (systems, edit = () => {}) =>
  engine.check(
    house((d) => Object.assign(d.systems, systems), edit),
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
    expect(result.values.coolingFinalEnergy.evidence).toBe('unconfirmed');
    expect(checkOf(result, 'primaryEnergy').provisional).toBe(true);
  });

  const UNITS = { cooling: [{ id: 'cooling', kind: 'room-units' }] };

  it('counts its electricity in the emissions, at 560 g/kWh', () => {
    const { values } = prove(UNITS);
    expect(values.emissions.value - plain.values.emissions.value).toBeCloseTo(
      0.56 * values.coolingFinalEnergy.value,
      8,
    );
  });

  it('needs less behind blinds', () => {
    const blinds = ({ surfaces }) => {
      for (const opening of surfaces.flatMap(({ openings = [] }) => openings))
        opening.blind = { position: 'outside', kind: 'venetian', control: 'automatic' };
    };
    expect(prove(UNITS, blinds).values.coolingOutput.value).toBeLessThan(0.8 * 1.23 * need);
  });

  it('covers it with its own electricity', () => {
    const photovoltaics = [{ id: 'pv', area: 60, cells: 'monocrystalline', azimuth: 'S', tilt: 30 }];
    const july = (systems) => prove({ photovoltaics, ...systems }).values.finalEnergy.monthly[6];
    expect(july(UNITS)).toBeCloseTo(july({}), 8);
  });

  it('keeps the flat surcharge under EnEV 2009', () => {
    const document = house((d) => Object.assign(d.systems, UNITS));
    const { values } = engine.check(document, { edition: 'enev-2009', method: 'din18599' });
    expect([values.coolingFinalEnergy.value, values.coolingOutput]).toEqual([960, undefined]);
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
