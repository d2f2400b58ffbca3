import {
  because,
  branch,
  caveat,
  child,
  constant,
  formula,
  given,
  message,
  procedure,
  toDegrees,
  token,
  type Monthly,
  type Quantity,
  type SurfaceData,
  type Table,
  type Token,
} from '@baubilanz/kernel';
import {
  annual,
  apertures,
  byMonth,
  energyOf,
  inMonth,
  interpolate,
  irradianceOn,
  monthlyTotal,
  nationalValues,
  tiltOf,
  type Aperture,
  type Climate,
} from '@baubilanz/std-iso/internal';
import { LAST_RESIDENTIAL, mainUse } from './category.js';
import type { Geometry } from './geometry.js';
import type { Profile } from './profiles.js';
import { geometry } from './geometry.js';

export type ShadingClass = 'house' | 'flats' | 'large flats' | 'other';

export const SHADING = {
  symbol: 'F_S',
  unit: '',
  en: 'Usual shading',
  de: 'Pauschale Verschattung',
  clause: 'ÖNORM B 8110-6, solar gains',
  evidence: 'reproduced',
} as const;
export const shadingFactors: Token<Table<ShadingClass>> = token('oib.shadingFactors', 'table');

const GAINS = { unit: 'kWh/a', clause: 'ÖNORM B 8110-6, gains', evidence: 'reproduced' } as const;
const INTERNAL = { ...GAINS, symbol: 'Q_i', en: 'Internal gains', de: 'Innere Wärmegewinne' };
const SOLAR = { ...GAINS, symbol: 'Q_s', en: 'Solar gain of an opening', de: 'Solarer Gewinn einer Öffnung' };

function internal(power: number, lighting: number, days: Monthly): Monthly {
  const perDay = lighting / annual(days);
  return byMonth((month) => energyOf(power, month) + perDay * inMonth(days, month));
}
const forHeating = formula(
  { ...INTERNAL, expression: 'q_i,h·BF·t + half of the lighting' },
  (profile: Profile, usable: number, gross: number) =>
    internal(profile.gains * usable, 0.5 * profile.lighting * gross, profile.days),
);
const forCooling = formula(
  { ...INTERNAL, expression: 'q_i,c·BF·t + the lighting' },
  (profile: Profile, usable: number, gross: number) =>
    internal(profile.coolingGains * usable, profile.lighting * gross, profile.days),
);

export function internalGains(
  profile: Quantity<Profile>,
  { usableArea, grossArea }: Geometry,
  purpose: 'heating' | 'cooling',
): Quantity<Monthly> {
  return (purpose === 'heating' ? forHeating : forCooling)(profile, usableArea, grossArea);
}

// 0.9 for oblique incidence, 0.98 for dirt.
const gainOf = formula(
  { ...SOLAR, expression: 'I·A·F_F·0.9·0.98·g·F_S' },
  (irradiance: Monthly, area: number, glazed: number, g: number, shading: number) =>
    byMonth((month) => energyOf(inMonth(irradiance, month) * area * glazed * 0.9 * 0.98 * g * shading, month)),
);
const UNSHADED = constant(
  { ...SHADING, en: 'No fixed shading in the cooling case', de: 'Keine Verschattung im Kühlfall' },
  1,
);

// One certificate of 2015 gives the summer shares; the winter ones are only consistent with it.
const blindInUse = formula(
  {
    ...GAINS,
    symbol: 'a_m',
    unit: '',
    en: 'Share of the time with the blind down',
    de: 'Aktivierungsgrad des Sonnenschutzes',
    evidence: 'unconfirmed',
    expression: 'April to September 0 north, 0.39 east and west, 0.67 south, 0.24 flat; else 0, 0.34, 0.71, 0.12',
  },
  (tilt: number, azimuth: NonNullable<SurfaceData['azimuth']> = 0) =>
    byMonth((month) => {
      const [side, south, flat] = month >= 3 && month <= 8 ? [0.39, 0.67, 0.24] : [0.34, 0.71, 0.12];
      const upright = interpolate(
        [
          [0, south],
          [90, side],
          [180, 0],
        ],
        Math.abs(180 - toDegrees(azimuth)),
      );
      return flat + ((upright - flat) * tilt) / 90;
    }),
);
const behindBlind = formula(
  { ...SOLAR, expression: 'Q_s·(1 − a_m·(1 − g_tot/g))' },
  (gain: Monthly, inUse: Monthly, gTotal: number, g: number) =>
    byMonth((month) => inMonth(gain, month) * (1 - inMonth(inUse, month) * (g > gTotal ? 1 - gTotal / g : 0))),
);
// One certificate of 2015 takes this z for outside blinds. Since 2019 the standard works with g_tot.
const behindVenetian = formula(
  {
    ...GAINS,
    symbol: 'g_tot',
    unit: '',
    en: 'Usual g_tot behind an outside venetian blind',
    de: 'Übliches g_tot hinter einer Außenjalousie',
    expression: '0.15·g',
    evidence: 'unconfirmed',
  },
  (g: number) => 0.15 * g,
);
function hasPlainVenetian({ opening }: Aperture): boolean {
  const { position, kind, gTotal, factor, transmittance } = opening.data.blind ?? {};
  return position === 'outside' && kind === 'venetian' && (gTotal ?? factor ?? transmittance) === undefined;
}
const ofAll = monthlyTotal({ ...SOLAR, en: 'Solar gains', de: 'Solare Wärmegewinne', expression: 'ΣQ_s' });

const venetianAssumed = message('warning', 'favourable-default', () => ({
  en: 'Outside venetian blinds without "gTotal" are taken to let through 0.15·g. State it: KB* rests on it.',
  de: 'Außenjalousien ohne „gTotal“ sind mit 0,15·g angesetzt. Geben Sie den Wert an: KB* beruht darauf.',
}));
const noObstructions = message('info', 'set-aside', () => ({
  en: 'Set aside: the Austrian tables for obstructions are not known, so the flat shading factor applies.',
  de: 'Nicht verwendet: Die österreichischen Tabellen zur Verbauung sind nicht bekannt; es gilt die pauschale Verschattung.',
}));

const LARGE_BUILDING = caveat(
  'Shading of non-residential buildings above 1,000 m²',
  'Verschattung von Nicht-Wohngebäuden über 1.000 m²',
  SHADING.clause,
);

export const solarGains = procedure(
  'oib.solarGains',
  { apertures, nationalValues, shadingFactors, mainUse, geometry },
  (needs, scope) => {
    const { category } = needs.mainUse;
    const dwellings = scope.building.whole.data?.dwellings ?? 0;
    const usual = branch(category, (number) => {
      if (number > LAST_RESIDENTIAL)
        return because(
          needs.shadingFactors.rows.other,
          ...((needs.geometry.grossArea.value ?? 0) > 1000 ? [LARGE_BUILDING] : []),
        );
      // Ten dwellings are in category 3, but still in the middle class of shading.
      return needs.shadingFactors.rows[
        number === 1 ? 'house' : number === 2 || dwellings === 10 ? 'flats' : 'large flats'
      ];
    });
    const shadingOf = ({ opening }: Aperture): Quantity => {
      if (opening.data.obstruction) scope.report(noObstructions(`${opening.path}.obstruction`));
      return (
        needs.nationalValues.shading(opening) ??
        (opening.data.shading === undefined ? given(opening, 'shading', usual) : usual)
      );
    };
    const through = (
      { element, glazedFraction, g }: Aperture,
      climate: Climate,
      shading: Quantity,
    ): Quantity<Monthly> =>
      gainOf(irradianceOn(climate, element.surface), element.area, glazedFraction, g, shading).about(element.id);
    const firstPlain = needs.apertures.find(hasPlainVenetian);

    return {
      forHeating: (climate: Climate): Quantity<Monthly> =>
        ofAll(needs.apertures.map((aperture) => through(aperture, climate, shadingOf(aperture)))),
      forCooling: (climate: Climate): Quantity<Monthly> =>
        ofAll(
          needs.apertures.map((aperture) => {
            const { element, opening, g } = aperture;
            const gain = through(aperture, climate, UNSHADED);
            if (!opening.data.blind) return gain;
            const { surface } = element;
            const inUse =
              surface.tilt === 0 ? blindInUse(tiltOf(surface)) : blindInUse(tiltOf(surface), given(surface, 'azimuth'));
            if (aperture === firstPlain) scope.report(venetianAssumed(`${opening.path}.blind.gTotal`));
            const gTotal = given(
              child(opening, 'blind'),
              'gTotal',
              hasPlainVenetian(aperture) ? behindVenetian(g) : undefined,
            );
            return behindBlind(gain, inUse, gTotal, g).about(element.id);
          }),
        ),
    };
  },
);
