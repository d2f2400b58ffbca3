// Expected values are hand calculations unless a source is named.
import { skySupply, zoneLighting } from '@baubilanz/std-din18599/internal';
import { interpolate } from '@baubilanz/std-iso/internal';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../../test/buildings.js';
import { lightOf, noticesOf, oneZone, TUBES } from './one-zone.js';
import { engine, year } from './setup.js';

const WINDOW = { id: 'w', kind: 'window', area: 15, u: 1, g: 0.6, lightTransmittance: 0.8, lintel: 2.8, sill: 0.8 };
const energy = (options, edition) => year(lightOf(options, edition).electricity);
const withWindow = (more, options) => energy({ openings: [{ ...WINDOW, ...more }], ...options });
// 0.035·500·0.84 W/m² on 100 m², times F_t = 0.7 and 1 − 0.3·0.5, in kW
const LOAD = 1.47 * 0.7 * 0.85;
const DARK = LOAD * 2750;

describe('installed power', () => {
  it.each([
    ['single-office', {}, 0.035 * 500 * 0.84],
    ['classroom', { lamp: 'led', ballast: undefined, distribution: 'indirect' }, 0.044 * 300 * 0.97 * 0.49],
    ['kitchen', {}, 0.027 * 500 * 0.96 * (1.12 / 0.84)], // The ratio of the factors in EnEV 2009 Anlage 2 Tabelle 3
    ['warehouse', {}, 0.0242 * 150 * 1.8],
    ['meeting', { specificPower: 7 }, 7],
  ])('of a %s with %j', (activity, lighting, expected) => {
    expect(lightOf({ zone: { activity }, lighting }).specificPower.value).toBeCloseTo(expected, 9);
  });

  it('is missing without a lamp', () => {
    expect(lightOf({ lighting: { lamp: undefined } }).electricity.value).toBeUndefined();
  });

  it('is that of GEG § 21 (3) in a zone without lighting', () => {
    expect(lightOf({ lighting: null }).specificPower.value).toBeCloseTo(0.049 * 500 * 0.84, 9);
    expect(noticesOf({ lighting: null })).toContain('assumed-lighting systems.lighting');
  });

  it('reports what a stated power replaces', () => {
    expect(noticesOf({ lighting: { specificPower: 7 } })).toContain('set-aside systems.lighting[0].lamp');
  });
});

describe('electricity', () => {
  it('follows hours, presence and constant light', () => {
    expect(energy()).toBeCloseTo(DARK, 6);
    expect(energy({ lighting: { presenceControl: true } })).toBeCloseTo((DARK * 0.715) / 0.85, 6);
    expect(energy({ lighting: { constantLight: true } })).toBeCloseTo(DARK * 0.9, 6);
  });

  it('lights each part of a mixed use by its own profile', () => {
    const mixed = energy({ use: { mix: { 'single-office': 0.25, warehouse: 0.75 } } });
    expect(mixed).toBeCloseTo(0.25 * DARK + 0.75 * energy({ zone: { activity: 'warehouse' } }), 6);
  });

  it('doubles with the zone', () => {
    const double = withWindow({ area: 30 }, { zone: { netFloorArea: 200 }, wall: { area: 60 } });
    expect(double).toBeCloseTo(2 * withWindow(), 9);
  });

  it('is none in a car park under the GEG', () => {
    expect(energy({ zone: { activity: 'public-car-park' } })).toBe(0);
  });
});

describe('daylight', () => {
  it('gives a south window its hand-calculated saving in March', () => {
    // 9 m of wall, 5 m deep; D_Rb = (4.13 + 20·15/45 − 3.4)·0.9 = 6.657, good; D = 2.852 %; 12.52 klx give 0.7739
    const supply = 0.67 * 0.7739 + 0.33 * 0.3;
    const left = 1 - 0.45 * 1.06 * supply * 0.57;
    const march = lightOf({ openings: [WINDOW] }).electricity.value[2];
    expect(march).toBeCloseTo((LOAD * (2543 * left + 207) * 31) / 365, 1);
  });

  it('starts at a daylight factor of 2 %', () => {
    // 7.397·cos(1.5·49.5°) = 2.01, and 1.99 at 49.6°
    expect(withWindow({ obstruction: { horizon: 49.5 } })).toBeLessThan(DARK - 1);
    expect(withWindow({ obstruction: { horizon: 49.6 } })).toBeCloseTo(DARK, 6);
  });

  it('saves more with clearer glass, better control and an automatic blind', () => {
    const blind = (control) => withWindow({ blind: { position: 'outside', kind: 'venetian', control } });
    const control = (daylightControl) => withWindow({}, { lighting: { daylightControl } });
    expect(withWindow({ lightTransmittance: 0.4 })).toBeGreaterThan(withWindow());
    expect(control('dimming')).toBeLessThan(control('manual'));
    expect(control('dimming-and-off')).toBeLessThan(control('dimming'));
    expect(blind('automatic')).toBeLessThan(blind('manual'));
    expect(blind('manual')).toBeLessThan(blind('permanent'));
  });

  it.each([{ area: 0 }, { lightTransmittance: 0 }, { lintel: 0.7, sill: 0.1 }, { lintel: 0.8, sill: undefined }])(
    'saves nothing through %j',
    (window) => expect(withWindow(window)).toBeCloseTo(DARK, 6),
  );

  it('never saves the night, however shallow the room', () => {
    const shallow = withWindow(
      { area: 29 },
      { zone: { netFloorArea: 5 }, lighting: { daylightControl: 'dimming-and-off' } },
    );
    expect(shallow).toBeGreaterThan(0.05 * LOAD * 207);
    expect(shallow).toBeLessThan(0.05 * DARK * 0.6);
  });

  it('lights a hall from rooflights, from 2 % on', () => {
    // 0.6·0.7·0.765·0.9·0.53 = 0.1533 % for each m²
    const domes = (area) => ({
      roof: { openings: [{ id: 'd', kind: 'dome', area, u: 2, g: 0.6, lightTransmittance: 0.6 }] },
    });
    expect(energy(domes(13))).toBeCloseTo(DARK, 6);
    const left = 1 - 1.06 * (0.61 * 0.6808 + 0.39 * 0.8305) * 0.47;
    expect(lightOf(domes(13.1)).electricity.value[2]).toBeCloseTo((LOAD * (2543 * left + 207) * 31) / 365, 1);
  });

  // The table for flat rooflights in the open program Remodeling_SW, at 100, 300, 500, 750 and 1000 lx; model-transcribed.
  it.each([
    ['no sun', 3, [0.95, 0.83, 0.68, 0.52, 0.4]],
    ['no sun', 5.5, [0.97, 0.92, 0.85, 0.75, 0.65]],
    ['no sun', 8.5, [0.98, 0.95, 0.92, 0.86, 0.79]],
    ['sun', 3, [0.98, 0.91, 0.83, 0.69, 0.54]],
    ['sun', 5.5, [0.99, 0.96, 0.93, 0.88, 0.83]],
    ['sun', 8.5, [0.99, 0.98, 0.96, 0.93, 0.9]],
  ])('the curve for %s meets the table that it is fitted to at %s %% within 0.03', (sky, factor, printed) => {
    [100, 300, 500, 750, 1000].forEach((lux, index) => {
      const supply = interpolate(skySupply.table.rows[sky].value, lux / factor / 10);
      expect(Math.abs(supply - printed[index])).toBeLessThan(0.03);
    });
  });
});

describe('bad input', () => {
  const paths = (document) =>
    refusalOf(() => engine.evaluate(document, zoneLighting, { edition: 'geg-2024' })).map(({ path }) => path);

  it('refuses two entries for one zone', () => {
    const lighting = [TUBES, { ...TUBES, id: 'more' }];
    expect(paths({ ...oneZone(), systems: { lighting } })).toEqual(['systems.lighting[1]']);
  });

  it('refuses a sill at the lintel', () => {
    expect(paths(oneZone({ openings: [{ ...WINDOW, sill: 2.8 }] }))).toEqual(['surfaces[0].openings[0].sill']);
  });
});

it('counts a lintel only up to the ceiling', () => {
  expect(withWindow({ lintel: 9 })).toBe(withWindow({ lintel: 3 }));
  expect(withWindow({ lintel: 2.9 })).not.toBe(withWindow({ lintel: 3 }));
});

it.each(['existing', 'renovation'])('assumes no lamps for a project of the kind %s', (kind) => {
  const document = { ...oneZone({ lighting: null }), project: { kind } };
  expect(engine.evaluate(document, zoneLighting, { edition: 'geg-2024' })[0].electricity.value).toBeUndefined();
});
