import { createEngine } from '@baubilanz/kernel';
import { oib2023, siteModelFrom } from '@baubilanz/std-oib';
import { describe, expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';

const all = (value) => Array(12).fill(value);
const at = (site) => block((d) => (d.site = { country: 'AT', ...site }));
const siteFigures = ({ values }) =>
  Object.fromEntries(
    Object.entries(values)
      .filter(([id]) => id.endsWith('Sk'))
      .map(([id, { value }]) => [id, value]),
  );
const warningAt = ({ diagnostics }, path) => diagnostics.find((diagnostic) => diagnostic.path === path);

const plain = createEngine({ plugins: [oib2023] });
const check = (engine, site) => engine.check(at(site), { edition: 'oib-2023' });

describe('without a site climate', () => {
  it('the site figures and classes are left out, and the result says what to supply', () => {
    const result = check(plain, {});
    expect(result.values.hwbRk.value).toBeGreaterThan(0);
    expect([siteFigures(result), result.classes]).toEqual([{}, {}]);
    expect(warningAt(result, 'site.climate').message).toMatch(/temperature, irradiation and designTemperature/);
  });

  it('the library says that it reads no file', () => {
    expect(warningAt(check(plain, { climate: { file: 'site.csv' } }), 'site.climate.file').code).toBe(
      'missing-site-climate',
    );
  });

  it('temperatures alone are not completed from the reference climate', () => {
    const result = check(plain, { climate: { temperature: all(5) } });
    expect(result.values.hwbSk).toBeUndefined();
    expect(warningAt(result, 'site.climate.irradiation').code).toBe('missing-input');
  });
});

describe("a vendor's site model", () => {
  const band = (upTo, a) => ({ upTo, a: all(a), b: all(-0.5) });
  const table = {
    clause: 'Made-up site model',
    evidence: 'text',
    regions: {
      N: { temperature: [band(1500, 9), band(750, 8)], horizontal: { a2: all(1e-5), a1: all(0.01), a0: all(40) } },
    },
    transposition: [{ upTo: 1500, N: all(0.3), NE: all(0.4), E: all(0.6), SE: all(0.8), S: all(1) }],
  };
  const vendor = { id: 'vendor', version: '1.0.0', overrides: [{ provides: [siteModelFrom(table)] }] };
  const engine = createEngine({ plugins: [oib2023, vendor] });

  it('gives the figures of the climate worked out by hand', () => {
    // At 1,000 m: 9 − 0.5·10 = 4 °C, and 10 + 10 + 40 = 60 kWh/m².
    const irradiation = { horizontal: all(60), N: all(18), NE: all(24), E: all(36), SE: all(48), S: all(60) };
    const byHand = siteFigures(check(plain, { climate: { designTemperature: -15, temperature: all(4), irradiation } }));
    const modelled = siteFigures(check(engine, { altitude: 1000, climate: { region: 'N', designTemperature: -15 } }));
    expect(Object.keys(modelled)).toEqual(expect.arrayContaining(['hwbSk', 'eebSk', 'fGeeSk']));
    for (const [id, value] of Object.entries(byHand)) expect(modelled[id], id).toBeCloseTo(value, 6);
  });

  it.each([
    [{ climate: { region: 'N' } }, 'site.altitude', 'missing-input'],
    [{ altitude: 2000, climate: { region: 'N' } }, 'site.altitude', 'beyond-table'],
    [{ altitude: 500, climate: { region: 'constructor' } }, 'site.climate.region', 'unknown-region'],
  ])('leaves %j undetermined', (site, path, code) => {
    const result = check(engine, site);
    expect([result.values.hwbSk, warningAt(result, path).code]).toEqual([undefined, code]);
  });

  it('is refused in another shape', () => {
    expect(() => siteModelFrom({ ...table, transposition: [] })).toThrow(/transposition/);
  });
});
