import { expect, it } from 'vitest';
import {
  collectors,
  engine,
  fedBy,
  GAS,
  HEAT_PUMP,
  inputs,
  photovoltaics,
  project,
  prove,
  ventilation,
} from './duties-house.js';

const DUTIES = /^(renewableHeat|directElectric|solarDuty|pipeInsulation|boilerBan|topCeiling|modelBuilding)/;
const editions = engine
  .editions()
  .map(({ id }) => id)
  .filter((id) => /^(geg|gmodg)-/.test(id));
const duties = (result) => result.checks.filter(({ id }) => DUTIES.test(id));

it.each(editions)('passes no duty of %s while the kind of project is unknown', (edition) => {
  const result = prove(edition, fedBy(HEAT_PUMP), inputs({ modelBuilding: {} }), project({ kind: undefined }));
  expect(new Set(duties(result).map(({ verdict }) => verdict))).toEqual(new Set(['undetermined']));
});

it.each(editions)('leaves the plant duties of %s open without a plant', (edition) => {
  const result = prove(edition, (house) => delete house.systems);
  expect(new Set(duties(result).map(({ verdict }) => verdict))).toEqual(new Set(['undetermined']));
});

it.each(editions)('judges a plant of bare entries under %s without throwing', (edition) => {
  const bare = ['boiler', 'heat-pump', 'district-heat', 'electric', 'chp'].map((kind) => ({ id: kind, kind }));
  for (const kind of ['new', 'renovation', 'extension', 'existing'])
    for (const generator of bare) {
      const extras = [collectors(undefined), photovoltaics(undefined), ventilation({ kind: 'balanced' })];
      const edits = [project({ kind }), inputs({ modelBuilding: {} })];
      expect(duties(prove(edition, ...edits, fedBy(generator))).length).toBeGreaterThan(0);
      expect(
        duties(prove(edition, ...edits, fedBy(generator, { ...GAS, renewed: true }), ...extras)).length,
      ).toBeGreaterThan(0);
    }
});

it('rates the quotas by DIN V 4701-10 too', () => {
  const document = {};
  prove('geg-2020', photovoltaics(2.4), (house) => Object.assign(document, house));
  const result = engine.check(document, { edition: 'geg-2020', method: 'din4108' });
  expect(duties(result).find(({ id }) => id === 'renewableHeat').verdict).toBe('pass');
});
