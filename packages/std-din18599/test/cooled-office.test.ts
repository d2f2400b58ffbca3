// The example office through the engine. The benchmark is that for offices in the federal notice of 15 April 2021.
import { describe, expect, it } from 'vitest';
import { checkOf, example } from '../../../test/buildings.js';
import { engine } from './setup.js';

function prove(chiller) {
  const document = example('office');
  if (chiller) document.systems.chillers = [{ id: 'chiller', ...chiller }];
  return engine.check(document, { edition: 'geg-2024' });
}
const { values, reference } = prove();

describe('the cooled office', () => {
  it('takes between half and twice the benchmark of 2.9 + 2.2 kWh/(m²·a)', () => {
    const specific =
      (values.coolingFinalEnergy.value + values.coolingAuxiliaryEnergy.value) / values.netFloorArea.value;
    expect(specific).toBeGreaterThan(5.1 / 2);
    expect(specific).toBeLessThan(5.1 * 2);
  });

  it('has a reference chiller at 6 °C, with a SEER of 2.8·1.4', () => {
    expect(reference.values.coolingOutput.value / reference.values.coolingFinalEnergy.value).toBeCloseTo(3.92, 9);
  });

  it('passes the heat of an absorption chiller to the generators', () => {
    const driven = prove({ kind: 'absorption', heatedBy: 'radiators' }).values;
    expect(driven.heatingOutput.value - values.heatingOutput.value).toBeCloseTo(
      values.coolingOutput.value / (0.7 * 0.95),
      6,
    );
  });

  it('stays open where a circuit names an unheated zone', () => {
    const office = example('office');
    office.zones.push({ id: 'servers', use: 'office', heated: false, height: 3, netFloorArea: 50 });
    office.systems.cooling[0].zones.push('servers');
    expect(checkOf(engine.check(office, { edition: 'geg-2024' }), 'primaryEnergy')).toMatchObject({
      verdict: 'undetermined',
      reasons: [{ path: 'systems.cooling[0].zones' }],
    });
  });

  it('stays open on district cold', () => {
    expect(checkOf(prove({ kind: 'district-cold' }), 'primaryEnergy')).toMatchObject({
      verdict: 'undetermined',
      reasons: [{ path: 'systems.chillers[0].kind' }],
    });
  });
});
