import { describe, expect, it } from 'vitest';
import { checkOf } from '../../../test/buildings.js';
import {
  building,
  generator,
  inputs,
  limitOf,
  office,
  photovoltaics,
  prove,
  systems,
  under,
  verdictOf,
} from './house.js';

const heb = (...edits) => prove(...edits).values.hebRk?.value;
const pump = (more = {}) => generator({ kind: 'heat-pump', source: 'air', ...more });
const second = (service, data, alone) => (d) => {
  d.systems.generators.push({ id: 'second', ...data });
  d.systems[service][0].generators = alone ? ['second'] : ['boiler', 'second'];
};
const heater = second('heating', { kind: 'electric' }, false);
const pathsOf = ({ diagnostics }, code) =>
  diagnostics.filter((diagnostic) => diagnostic.code === code).map(({ path }) => path);

describe('the plant', () => {
  it('is compared with a combined reference, whatever heats the planned water', () => {
    const gas = second('hotWater', { kind: 'boiler', carrier: 'gas', technology: 'condensing' }, true);
    expect(limitOf(prove(pump(), gas), 'eeb')).toBe(limitOf(prove(pump()), 'eeb'));
  });

  it('takes a poor full-load efficiency to hold at part load too', () => {
    const boiler = (more) =>
      generator({ kind: 'boiler', carrier: 'gas', technology: 'condensing', power: 24, ...more });
    expect(heb(boiler({ efficiency: 0.5 }))).toBeGreaterThan(1.6 * heb(boiler({})));
  });

  it('gives a back-up heater the more work, the smaller the heat pump', () => {
    const [large, small, tiny] = [20, 4, 2].map((power) => heb(pump({ power }), heater));
    expect(large).toBeCloseTo(heb(pump({ power: 20 })), 9);
    expect(small).toBeGreaterThan(large);
    expect(tiny).toBeGreaterThan(small);
  });

  it.each([
    ['a heat pump below the load', pump({ power: 2 })],
    ['a heat pump of 1990 without its COP', pump({ year: 1990 })],
    ['a boiler of 0.5 kW', generator({ kind: 'boiler', carrier: 'pellets', power: 0.5 })],
    ['collectors without an area', second('hotWater', { kind: 'solar-thermal' }, false)],
  ])('is undetermined with %s', (_, edit) => {
    expect(heb(edit)).toBeUndefined();
  });

  it('has a local store in every dwelling', () => {
    const local = (d) =>
      Object.assign(d.systems.hotWater[0], { supply: 'flat', store: { location: 'unheated', standbyLoss: 1 } });
    const loss = (dwellings) => heb(building({ dwellings }), inputs({ category: 2 }), local);
    expect(loss(6) - loss(4)).toBeCloseTo(loss(4) - loss(2), 1);
    expect(loss(4)).toBeGreaterThan(loss(2) + 3);
  });

  it('names what it assumes in favour of the building, and what it sets aside', () => {
    const result = prove(office, photovoltaics(3), (d) => (d.systems.photovoltaics[0].battery = 5));
    expect(pathsOf(result, 'favourable-default')).toEqual(
      expect.arrayContaining(['systems', 'systems.heating[0].insulation', 'systems.photovoltaics[0]']),
    );
    expect(pathsOf(result, 'set-aside')).toContain('systems.photovoltaics[0].battery');
  });

  it('leaves the duty to recover heat open where the efficiency is not stated', () => {
    expect(verdictOf(prove(systems({ ventilation: [{ id: 'fans', kind: 'balanced' }] })), 'heatRecovery', 'fans')).toBe(
      'undetermined',
    );
  });

  it('need not be central in terraced houses', () => {
    expect(checkOf(prove(building({ dwellings: 4 }), inputs({ terraced: true })), 'centralHeating')).toBeUndefined();
  });
});

it('2025 takes the colder reference climate unless told otherwise', () => {
  const milder = (d) => (d.interpretations = { 'reference-climate-2025': 'as-2019' });
  expect(under(2025).values.hwbRefRk.value).toBeGreaterThan(under(2025, milder).values.hwbRefRk.value);
});
