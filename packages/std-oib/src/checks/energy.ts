import { atMost, blockedBy, check, type Finding, type Quantity, type Requirement } from '@baubilanz/kernel';
import { LAST_RESIDENTIAL, mainUse, OTHER_CONDITIONED } from '../building/category.js';
import { indicators } from '../energy/indicators.js';
import { energyLimits } from './energy-limits.js';
import { setting } from './occasion.js';
import { rounding } from './rounding.js';

const PER_AREA = 'kWh/(m²·a)';

/** Either route carries the proof. KB* belongs to both. */
export const energyChecks = check(
  'oib.energyFigures',
  { setting, energyLimits, indicators, rounding, mainUse },
  ({ setting: at, energyLimits: limits, rounding: round, ...needs }) => {
    const { category } = needs.mainUse;
    const dwelling = (category.value ?? 0) <= LAST_RESIDENTIAL;
    const section = dwelling ? '4.3.1' : category.value === OTHER_CONDITIONED ? '4.3.3' : '4.3.2';
    const onRoute = (id: string, route: string, en: string, de: string, unit: string): Requirement =>
      at.requirement(id, section, en, de, { unit, decisive: true, group: 'energyFigures', route });
    const demand = ['Reference heating demand', 'Referenz-Heizwärmebedarf', PER_AREA] as const;
    const { hwbRef, eeb, fGee, kbStar } = needs.indicators.reference;

    const rows: [Requirement, Quantity | undefined, Quantity, keyof typeof round][] = [
      [onRoute('hwbEebRoute', 'EEB', ...demand), hwbRef, limits.hwbEebRoute, 'energy'],
      [onRoute('eeb', 'EEB', 'Final energy', 'Endenergiebedarf', PER_AREA), eeb, limits.eeb, 'energy'],
      [onRoute('hwbFGeeRoute', 'f_GEE', ...demand), hwbRef, limits.hwbFGeeRoute, 'energy'],
      [
        onRoute('fGee', 'f_GEE', 'Overall efficiency factor', 'Gesamtenergieeffizienz-Faktor', ''),
        fGee,
        limits.fGee,
        'ratio',
      ],
    ];
    if (!dwelling) {
      rows.push([
        at.requirement('kbStar', section, 'Externally induced cooling demand', 'Außeninduzierter Kühlbedarf', {
          unit: 'kWh/(m³·a)',
          decisive: true,
        }),
        kbStar,
        limits.kbStar,
        'energy',
      ]);
    }
    return at.on(
      ['new', 'major-renovation'],
      rows.map(([requirement]) => requirement),
      () =>
        rows.map(([requirement, actual, limit, kind]): Finding =>
          atMost(requirement, round[kind](actual ?? blockedBy(category)), round[kind](limit)),
        ),
    );
  },
);
