import { formula, procedure, table, type Formula, type Quantity, type Table } from '@baubilanz/kernel';
import { rounding, type Rounding } from '../checks/rounding.js';
import { indicators, type Indicators } from './indicators.js';

/** Each class with its upper bound, which belongs to it. What exceeds the last is G. */
export type Scale = readonly (readonly [name: string, upTo: number])[];

const SCALE = {
  symbol: '',
  unit: '',
  clause: 'OIB-RL 6, classes of the energy certificate',
  evidence: 'secondary',
} as const;

const scaleOf = (...bounds: number[]): Scale =>
  bounds.map((bound, index) => [['A++', 'A+', 'A', 'B', 'C', 'D', 'E', 'F'][index] ?? 'G', bound]);

export const SCALES = {
  hwbRef: scaleOf(10, 15, 25, 50, 100, 150, 200, 250),
  peb: scaleOf(60, 70, 80, 160, 220, 280, 340, 400),
  co2: scaleOf(8, 10, 15, 30, 40, 50, 60, 70),
  fGee: scaleOf(0.55, 0.7, 0.85, 1, 1.75, 2.5, 3.25, 4),
};
export const CLASS_BOUNDS = { ...SCALE, en: 'Bounds of the classes', de: 'Klassengrenzen' };

export const classScales = table<keyof typeof SCALES, Scale>('oib.classScales', CLASS_BOUNDS, SCALES);

export function classOn(en: string, de: string): Formula<[number, Scale], string> {
  return formula(
    { ...SCALE, en, de, expression: 'the first class whose bound is not exceeded', evidence: 'text' },
    (value: number, scale: Scale) => scale.find(([, bound]) => value <= bound)?.[0] ?? 'G',
  );
}

const CLASSES = {
  hwbRef: classOn('Class of the reference heating demand', 'Klasse des Referenz-Heizwärmebedarfs'),
  peb: classOn('Class of the primary energy', 'Klasse des Primärenergiebedarfs'),
  co2: classOn('Class of the emissions', 'Klasse der Kohlendioxidemissionen'),
  fGee: classOn('Class of the overall efficiency factor', 'Klasse des Gesamtenergieeffizienz-Faktors'),
};

function classesOf(
  site: Indicators,
  scales: Table<keyof typeof SCALES, Scale>,
  round: Rounding,
): Record<string, Quantity<string>> {
  const classes: Record<string, Quantity<string>> = {};
  for (const name of ['hwbRef', 'peb', 'co2', 'fGee'] as const) {
    const figure = site[name];
    if (figure)
      classes[`${name}Sk`] = CLASSES[name](
        name === 'fGee' ? round.ratio(figure) : round.energy(figure),
        scales.rows[name],
      );
  }
  return classes;
}

/** The classes refer to the site climate, and to the figures as the certificate prints them. */
export const classes = procedure('oib.classes', { indicators, classScales, rounding }, (needs) =>
  classesOf(needs.indicators.site, needs.classScales, needs.rounding),
);
