import {
  because,
  branch,
  formula,
  given,
  provide,
  reportStated,
  toDegrees,
  token,
  total,
  type Binding,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { apertures, referenceArea, tiltOf, type Aperture } from '@baubilanz/std-iso/internal';
import { shadingFactor } from '../part6/shading.js';
import type { PeriodClauses } from './admission.js';
import { notShadedEnough } from './notices.js';
import { season, type Aspect } from './season.js';

/** kWh/a, from the sun and from use. */
export const periodGains: Token<Quantity> = token('din4108.periodGains');

function aspectOf(azimuth: number): Aspect {
  const fromSouth = Math.abs(180 - azimuth);
  return fromSouth <= 45 ? 'south' : fromSouth >= 135 ? 'north' : 'east or west';
}

const mostlyShaded = formula(
  {
    symbol: '',
    unit: '',
    en: 'Mostly shaded, so it counts as facing north',
    de: 'Überwiegend verschattet, gilt daher als nordorientiert',
    expression: 'F_S < 0.5',
    clause: 'DIN V 4108-6, annex D, heating-period balance',
    evidence: 'secondary',
  },
  (shading: number) => shading < 0.5,
);

export function gainsUnder({ method }: PeriodClauses): Binding {
  const gain = { unit: 'kWh/a', clause: `${method}, Tabelle 2`, evidence: 'text' } as const;
  const ofWindow = formula(
    {
      ...gain,
      symbol: 'Q_s',
      en: 'Solar gain of a window',
      de: 'Solarer Gewinn eines Fensters',
      expression: 'I_s,HP·0.567·g·A',
    },
    (irradiation: number, g: number, area: number) => irradiation * 0.567 * g * area,
  );
  const ofWindows = total({ ...gain, symbol: 'Q_s', en: 'Solar gains', de: 'Solare Gewinne', expression: 'ΣQ_s' });
  const ofUse = formula(
    { ...gain, symbol: 'Q_i', en: 'Internal gains', de: 'Interne Gewinne', expression: 'q_i·A_N' },
    (specific: number, area: number) => specific * area,
  );
  const together = total({
    ...gain,
    symbol: 'Q_g',
    en: 'Gains of the heating period',
    de: 'Gewinne der Heizperiode',
    expression: 'Q_s + Q_i',
  });

  return provide(periodGains, { apertures, season, shadingFactor, referenceArea }, (needs, scope) => {
    const { irradiation, internalGains } = needs.season;
    const irradiationOf = ({ element: { surface }, opening }: Aperture): Quantity => {
      const shading = needs.shadingFactor(opening, surface);
      if ((shading.value ?? 1) < 0.5) return because(irradiation.north, mostlyShaded(shading));
      if (shading.value !== 0.9) reportStated(notShadedEnough, scope)([opening], 'shading', 'obstruction');
      if (surface.tilt < 30) return because(irradiation.flat, tiltOf(surface));
      return branch(given(surface, 'azimuth'), (azimuth) => irradiation[aspectOf(toDegrees(azimuth))]);
    };
    const solar = needs.apertures.map((aperture) =>
      ofWindow(irradiationOf(aperture), aperture.g, aperture.element.area).about(aperture.element.id),
    );
    return together([ofWindows(solar), ofUse(internalGains, needs.referenceArea)]);
  });
}
