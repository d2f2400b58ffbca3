import {
  aggregate,
  because,
  blockedBy,
  check,
  child,
  formula,
  gap,
  given,
  holds,
  message,
  toDegrees,
  token,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { apertures, type Aperture } from '@baubilanz/std-iso';
import { LAST_RESIDENTIAL, mainUse } from '../building/category.js';
import { indicators } from '../energy/indicators.js';
import { inputsOf } from '../inputs.js';
import { energyLimits } from './energy-limits.js';
import { setting } from './occasion.js';
import { rounding } from './rounding.js';

/** Whether outside blinds on all glass are a proof by themselves. */
export const shadingProvesSummer: Token<boolean> = token('oib.shadingProvesSummer');

const RULE = { symbol: '', unit: '', clause: 'OIB-RL 6:2023 Punkt 4.9', evidence: 'text' } as const;
const NORTH_WITHIN = 22.5;

const isShaded = formula(
  {
    ...RULE,
    en: 'The opening is shaded enough',
    de: 'Die Öffnung ist ausreichend abgeschattet',
    expression: 'outside, and g_tot ≤ limit',
  },
  (position: string, gTotal: number, limit: number) => position === 'outside' && gTotal <= limit,
);
const everywhere = aggregate(
  {
    ...RULE,
    en: 'All glass is shaded enough',
    de: 'Alle Lichteintrittsflächen sind ausreichend abgeschattet',
    expression: 'all',
  },
  (shaded: readonly boolean[]) => shaded.every(Boolean),
);

const coolEnough = formula(
  {
    ...RULE,
    en: 'The externally induced cooling demand is within its limit',
    de: 'Der außeninduzierte Kühlbedarf ist eingehalten',
    expression: 'KB* ≤ KB*_zul',
    clause: `${RULE.clause}.2`,
  },
  (own: number, limit: number) => own <= limit,
);

const needsSimulation = message('info', 'not-assessed', () => ({
  en: 'It needs a proof by the operative temperature, which this version does not give.',
  de: 'Es braucht einen Nachweis über die operative Temperatur, den diese Version nicht führt.',
}));
const notShaded = message('info', 'not-assessed', (id: string) => ({
  en: `"${id}" has no outside blind with g_tot ≤ 0.15, so it needs a proof by the operative temperature, which this version does not give.`,
  de: `„${id}“ hat keinen außenliegenden Sonnenschutz mit g_tot ≤ 0,15; es braucht daher einen Nachweis über die operative Temperatur, den diese Version nicht führt.`,
}));

/** North-facing glass needs no blind, unless it makes up most of its surface. */
function needsBlind({ element: { surface } }: Aperture, glassOn: ReadonlyMap<unknown, number>): boolean {
  const { azimuth, area } = surface.data;
  const north = azimuth !== undefined && surface.tilt > 0 && Math.abs(180 - toDegrees(azimuth)) >= 180 - NORTH_WITHIN;
  return !north || (glassOn.get(surface) ?? 0) > area / 2;
}

export const summerCheck = check(
  'oib.summerProtection',
  { setting, apertures, mainUse, shadingProvesSummer, indicators, energyLimits, rounding },
  ({ setting: at, rounding: round, ...needs }, { building }) => {
    const { category } = needs.mainUse;
    const dwelling = (category.value ?? 0) <= LAST_RESIDENTIAL;
    const requirement = at.requirement(
      'summerProtection',
      dwelling ? '4.9.1' : '4.9.2',
      'Summer protection',
      'Sommerlicher Wärmeschutz',
    );

    const shading = (): Quantity<boolean> => {
      if (!needs.shadingProvesSummer) return gap(needsSimulation(''));
      const limit = at.stated('4.9.1 b', 0.15, 'Permitted g_tot', 'Zulässiges g_tot');
      const glassOn = new Map<unknown, number>();
      for (const { element, glazedFraction } of needs.apertures) {
        glassOn.set(
          element.surface,
          (glassOn.get(element.surface) ?? 0) + (element.area.value ?? 0) * (glazedFraction.value ?? 1),
        );
      }
      const shaded: Quantity<boolean>[] = [];
      for (const { element, opening } of needs.apertures.filter((aperture) => needsBlind(aperture, glassOn))) {
        const blind = child(opening, 'blind');
        const enough =
          blind.data && isShaded(given(blind, 'position'), given(blind, 'gTotal'), limit).about(element.id);
        // Too little shading fails nothing: the other way of proof stays open.
        if (!enough?.value) return gap(notShaded(blind.path, element.id));
        shaded.push(enough);
      }
      return because(everywhere(shaded), limit, category);
    };
    const withCoolingAndVents = (): Quantity<boolean> => {
      const { kbStar = blockedBy(category) } = needs.indicators.reference;
      const cool = coolEnough(round.energy(kbStar), round.energy(needs.energyLimits.kbStar));
      if (cool.value === false) return because(cool, at.occasion);
      const vents = given(inputsOf(building), 'nightVents');
      return vents.value === false ? gap(needsSimulation('')) : because(shading(), cool, vents);
    };
    return at.on(['new', 'major-renovation'], [requirement], () => [
      holds(requirement, dwelling ? shading() : withCoolingAndVents()),
    ]);
  },
);
