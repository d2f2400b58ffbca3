// Runs the cases taken from published energy certificates. It differs from the runner of std-iso in two ways:
// tolerances may be relative, and a figure that we do not reproduce is recorded with its deviation. Each case has:
//   name, source
//   given       `building` names an entry of cases/buildings.yaml; `climate` is RK (reference) or SK (site)
//   printed     figures by their path in the outcome; one number stands for the year, twelve for the months
//   tolerance   `percent` of the printed value or `absolute`, whichever is larger; under `for`, those of single figures
//   missed      figures outside the tolerance, with their deviation in per cent (of months, the largest). The test
//               fails if that moves by more than 0.1, so that docs/validation-austria.md stays true.
// With `--reporter=json`, each test's `meta` holds what was measured.
import { createEngine } from '@baubilanz/kernel';
import { describe, expect, it } from 'vitest';
import { readYaml } from '../../../test/buildings.js';
import { oib2015, oib2019, referenceOutcome, siteOutcome } from '../src/index.js';

const FLOAT_NOISE = 1e-9;
const RECORDED_TO = 0.1;

const casesIn = (file) => readYaml(new URL(`cases/${file}.yaml`, import.meta.url));
const BUILDINGS = casesIn('buildings');
const EDITIONS = { 2015: oib2015, 2019: oib2019 };

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const yearOf = (quantity) => sum([quantity.value].flat());

export const engineFor = (building, ...provides) =>
  createEngine({
    plugins: [
      EDITIONS[BUILDINGS[building].edition],
      { id: 'test-inputs', version: '1.0.0', overrides: [{ provides }] },
    ],
  });

/** Where a certificate prints the site's solar gains but not its sun: the irradiation that gives these gains. */
function irradiationFor(gains, { glass, shading }) {
  const aperture = 0.9 * 0.98 * shading * sum(glass.map(([, area, g]) => area * g));
  const months = gains.map((gain) => gain / aperture);
  return Object.fromEntries(['horizontal', 'N', 'NE', 'E', 'SE', 'S'].map((plane) => [plane, months]));
}

/** The building document of a certificate. */
export function documentOf(name) {
  const { edition, building, zone, opaque, openings, glass, site, systems } = structuredClone(BUILDINGS[name]);
  const closed = opaque.map(([kind, boundary, area, u, more], index) => ({
    id: `opaque-${index}`,
    kind,
    boundary,
    area,
    u,
    ...(kind === 'wall' && boundary === 'outside' && { azimuth: 'N' }),
    ...more,
  }));
  // The glass is listed apart from the windows and doors, so it is shared out over their total area and mean U.
  const openArea = sum(openings.map(([area]) => area));
  const u = sum(openings.map(([area, value]) => area * value)) / openArea;
  const glazedFraction = sum(glass.map(([, area]) => area)) / openArea;
  const glazed = glass.map(([azimuth, glassArea, g], index) => {
    const area = glassArea / glazedFraction;
    return {
      id: `host-${index}`,
      ...(azimuth === 'horizontal' ? { kind: 'roof', tilt: 0 } : { kind: 'wall', azimuth }),
      boundary: 'outside',
      area,
      u,
      openings: [{ id: `window-${index}`, kind: 'window', area, u, g, glazedFraction }],
    };
  });
  const { solarGains, ...climate } = site ?? {};
  if (solarGains) climate.irradiation = irradiationFor(solarGains, BUILDINGS[name]);
  return {
    format: 1,
    project: { kind: BUILDINGS[name].work ?? 'new', date: edition === 2015 ? '2018-06-01' : '2022-06-01' },
    site: { country: 'AT', state: 'Tirol', ...(site && { climate }) },
    building,
    zones: [{ id: 'all', ...zone }],
    surfaces: [...closed, ...glazed],
    ...(systems && { systems }),
  };
}

/** Every stage in one climate, and the result's figures without that climate's suffix. */
export function calculated({ building, climate = 'RK' }, document = documentOf(building)) {
  const engine = engineFor(building);
  const { values, checks } = engine.check(document);
  const suffix = climate === 'RK' ? 'Rk' : 'Sk';
  const inClimate = Object.entries(values)
    .filter(([name]) => name.endsWith(suffix))
    .map(([name, value]) => [name.slice(0, -suffix.length), value]);
  return {
    ...engine.evaluate(document, climate === 'RK' ? referenceOutcome : siteOutcome),
    values: { ...values, ...Object.fromEntries(inClimate) },
    checks,
    area: document.zones[0].grossFloorArea,
  };
}

function compared(figure, printed) {
  const months = [figure?.value ?? figure].flat();
  const expected = [printed].flat();
  const actual = expected.length === 1 ? [sum(months)] : months;
  expect(actual).toHaveLength(expected.length);
  return expected.map((value, index) => ({ value, actual: actual[index], off: actual[index] - value }));
}

const largest = (values) => values.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);

export function runCertificates(file, calculate) {
  describe(file, () => {
    for (const { name, source, given, printed, tolerance, missed = {} } of casesIn(file)) {
      const verdict = Object.keys(missed).length > 0 ? `; NOT reproduced: ${Object.keys(missed).join(', ')}` : '';
      it(`${name} (${source})${verdict}`, ({ task }) => {
        expect(Object.keys(printed)).toEqual(expect.arrayContaining(Object.keys(missed)));
        const outcome = calculate(given);
        task.meta.published = true;
        task.meta.figures = {};
        for (const [path, values] of Object.entries(printed)) {
          const rows = compared(
            path.split('.').reduce((part, key) => part?.[key], outcome),
            values,
          );
          const inPercent = largest(rows.map(({ value, off }) => (value === 0 ? 0 : (100 * off) / value)));
          task.meta.figures[path] = {
            count: rows.length,
            total: sum(rows.map(({ actual }) => actual)),
            printedTotal: sum([values].flat()),
            largestDeviation: largest(rows.map(({ off }) => off)),
            inPercent,
          };
          if (path in missed) {
            expect
              .soft(Math.abs(inPercent - missed[path]), `${path} is off by ${inPercent} %`)
              .toBeLessThan(RECORDED_TO);
            continue;
          }
          const { percent = 0, absolute = 0 } = tolerance.for?.[path] ?? tolerance;
          rows.forEach(({ value, actual, off }, index) => {
            expect
              .soft(Math.abs(off), `${path}[${index}] is ${actual}, against ${value}`)
              .toBeLessThanOrEqual(Math.max(absolute, (Math.abs(value) * percent) / 100) + FLOAT_NOISE);
          });
        }
      });
    }
  });
}
