import {
  because,
  branch,
  caveat,
  cite,
  constant,
  formula,
  given,
  procedure,
  table,
  total,
  type Monthly,
  type Part,
  type PhotovoltaicsData,
  type Quantity,
  type Table,
} from '@baubilanz/kernel';
import { climate, irradianceAt } from '@baubilanz/std-iso/internal';
import { definitionsOf, HOURS, monthly, sumOf } from './definitions.js';

const define = definitionsOf(9, 'photovoltaics');

export const peakFactors = table(
  'din18599.peakFactors',
  define('K_pk kW/m²', 'Peak power per area', 'Peakleistungskoeffizient', '', 'secondary'),
  {
    monocrystalline: cite(0.182, 'reproduced'),
    polycrystalline: 0.166,
  },
);
export const performanceFactors = table(
  'din18599.performanceFactors',
  define('f_perf', 'Performance factor', 'Systemleistungsfaktor'),
  {
    unventilated: 0.7,
    moderate: 0.75,
    strong: cite(0.8, 'secondary'),
  },
);

const PEAK = ['P_pk kW', 'Peak power', 'Peakleistung'] as const;
const byArea = formula(define(...PEAK, 'K_pk·A'), (factor: number, area: number) => factor * area);
const allPeaks = total(define(...PEAK, 'ΣP_pk'));
const AS_STATED = caveat(
  'A stated peak power stands in for the standard value by area',
  'Die angegebene Peakleistung ersetzt den Standardwert nach der Fläche',
  'DIN V 18599-9, annex B',
);
const MODERATE = constant<NonNullable<PhotovoltaicsData['cooling']>>(
  define('', 'Usual cooling of the modules', 'Übliche Hinterlüftung der Module'),
  'moderate',
);
const yieldOf = monthly(
  define('Q_f,prod kWh/a', 'Yield of an array', 'Ertrag einer Anlage', 'I·t·0.9·P_pk·f_perf/(1 kW/m²)'),
  (irradiance: number, hours: number, peak: number, performance: number) =>
    (irradiance * hours * 0.9 * peak * performance) / 1000,
);
const allYields = sumOf('Q_f,prod', 'Photovoltaic yield', 'Photovoltaik-Ertrag');

function peakOf(array: Part<PhotovoltaicsData>, factors: Table<NonNullable<PhotovoltaicsData['cells']>>): Quantity {
  return array.data.area === undefined
    ? because(given(array, 'peakPower'), AS_STATED)
    : byArea(factors.at(given(array, 'cells')), given(array, 'area'));
}

export const peakPower = procedure('din18599.peakPower', { peakFactors }, (needs, { building }) =>
  allPeaks(building.photovoltaics.map((array) => peakOf(array, needs.peakFactors))),
);

export const photovoltaicYield = procedure(
  'din18599.photovoltaicYield',
  { peakFactors, performanceFactors, climate },
  (needs, { building }): Quantity<Monthly> =>
    allYields(
      building.photovoltaics.map((array) =>
        yieldOf(
          irradianceAt(needs.climate, given(array, 'azimuth'), given(array, 'tilt')),
          HOURS,
          peakOf(array, needs.peakFactors),
          given(
            array,
            'performanceFactor',
            branch(given(array, 'cooling', MODERATE), (cooling) => needs.performanceFactors.rows[cooling]),
          ),
        ).about(array.data.id),
      ),
    ),
);
