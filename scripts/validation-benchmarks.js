// The section of the validation page that sets the non-residential examples beside the official benchmarks.
import { example, markdownTable } from './validation-common.js';

const INTRODUCTION = `## Non-residential buildings

No whole calculation has been published to compare with, so every such proof is provisional. The three worked cases of
[air handling](air-handling.md) are met to the printed digit. Beyond that, the examples stand beside the partial
benchmarks in the federal notice on consumption values of 15 April 2021, with its factor for the size on heating. These
are means for existing buildings of a good standard, so they confirm the order of size and no more.

kWh per m² of net floor area and year under \`gmodg-2026\`. Heat is what the generators give, the rest is electricity.`;

const COMMENTARY = `- **Lighting** as built is a third to a half of the benchmark: the examples have LEDs with presence and daylight
  control. The reference buildings, with fluorescent tubes, lie from 5 % below to 44 % above it.
- **The school's heating** in the reference building is 31 % above. Its sports hall takes over a third of the demand on a
  fifth of the area; the benchmark for sports halls is 39 % above that for schools.
- **The warehouse's heating** is above the benchmark even as built. Its profile holds 12 °C day and night all year with
  no gains from people or equipment, and the reference building has the law's weaker envelope for low-heated zones. Our
  unconfirmed losses of emission and pipes, 28 % of the demand, may be too high as well.
- **Its hot water, fans and cooling** are far below: the hall has none, while the benchmark is a mean over stores of all kinds.
- **The reference buildings' fans** are about three quarters above. The benchmark averages over buildings with and
  without air handling, and the law's fans are less efficient than the examples'.`;

const SERVICES = {
  Heating: ['heatingOutput'],
  'Hot water': ['hotWaterOutput'],
  Fans: ['ventilationAuxiliaryEnergy'],
  Lighting: ['lightingEnergy'],
  Cooling: ['coolingFinalEnergy', 'coolingAuxiliaryEnergy'],
};
// Rows 7, 21 and 44 of the notice of 15 April 2021; cooling with its drives.
const BENCHMARKS = {
  office: [49.0, 8.1, 4.7, 12.9, 2.9 + 2.2],
  school: [49.3, 22.4, 3.9, 5.5, 0.3 + 0.2],
  warehouse: [38.1, 19.3, 3.3, 13.2, 1.7 + 1],
};

/**
 * @param {import('baubilanz').Engine} engine
 * @returns {string[]}
 */
export function benchmarkSection(engine) {
  const rows = Object.entries(BENCHMARKS).flatMap(([name, [heating = NaN, ...others]]) => {
    const { values, reference } = engine.check(example(`${name}.yaml`), { edition: 'gmodg-2026' });
    const area = values.referenceArea?.value ?? NaN;
    /** @type {(own: typeof values) => number[]} */
    const perArea = (own) =>
      Object.values(SERVICES).map((ids) => ids.reduce((sum, id) => sum + (own[id]?.value ?? 0), 0) / area);
    return Object.entries({
      'as built': perArea(values),
      reference: perArea(reference?.values ?? {}),
      benchmark: [heating * (4.53 * area ** -0.215 + 0.27), ...others],
    }).map(([kind, figures]) => [name, kind, ...figures.map((figure) => figure.toFixed(1))]);
  });
  return [
    INTRODUCTION,
    markdownTable(['Example', '', ...Object.keys(SERVICES).map((name) => `${name}:`)], rows),
    COMMENTARY,
  ];
}
