import { constant, formula, given, procedure, type Monthly, type Quantity } from '@baubilanz/kernel';
import {
  byMonth,
  climate,
  elements,
  inMonth,
  irradianceOn,
  losesHeat,
  monthlyTotal,
  tiltOf,
  type Element,
} from '@baubilanz/std-iso';
import { shadingFactor } from './shading.js';

const SOLAR = { unit: '', clause: 'DIN V 4108-6, annex D, solar gains', evidence: 'reproduced' } as const;

const GLAZED_FRACTION = constant(
  { ...SOLAR, symbol: 'F_F', en: 'Usual glazed fraction', de: 'Üblicher Glasanteil', evidence: 'secondary' },
  0.7,
);
const OBLIQUE_INCIDENCE = constant(
  { ...SOLAR, symbol: 'F_w', en: 'Factor for oblique incidence', de: 'Abminderung für nicht senkrechte Einstrahlung' },
  0.9,
);
const ABSORPTANCE = constant(
  {
    ...SOLAR,
    symbol: 'α',
    en: 'Usual solar absorptance',
    de: 'Üblicher Strahlungsabsorptionsgrad',
    evidence: 'secondary',
  },
  0.5,
);

const windowGain = formula(
  {
    ...SOLAR,
    symbol: 'Φ_s',
    unit: 'W',
    en: 'Solar gain of an opening',
    de: 'Solarer Gewinn einer Öffnung',
    expression: 'I·A·g·F_F·F_S·F_w',
  },
  (irradiance: Monthly, area: number, g: number, glazed: number, shading: number, oblique: number) => {
    const aperture = area * g * glazed * shading * oblique;
    return byMonth((month) => aperture * inMonth(irradiance, month));
  },
);

const SKY_VIEW = {
  ...SOLAR,
  symbol: 'F_f',
  en: 'View factor to the sky',
  de: 'Formfaktor zum Himmel',
  expression: '1 up to a tilt of 45°, else 0.5',
};
const viewOfSky = (tilt: number): number => (tilt <= 45 ? 1 : 0.5);
const skyView = formula(SKY_VIEW, viewOfSky);
// Published results show 1 at 35° and 0.5 at 90°, but not where it changes.
const skyViewOfSteepRoof = formula({ ...SKY_VIEW, evidence: 'unconfirmed' }, viewOfSky);

const opaqueGain = formula(
  {
    ...SOLAR,
    symbol: 'Φ_op',
    unit: 'W',
    en: 'Net radiation gain of an opaque element',
    de: 'Strahlungsbilanz eines opaken Bauteils',
    expression: 'U·A·0.04·(α·I − F_f·4·10)',
  },
  (irradiance: Monthly, u: number, area: number, absorptance: number, sky: number) =>
    byMonth((month) => u * area * 0.04 * (absorptance * inMonth(irradiance, month) - sky * 4 * 10)),
);

const ofOpenings = monthlyTotal({
  ...SOLAR,
  symbol: 'Φ_s',
  unit: 'W',
  en: 'Solar gains of all openings',
  de: 'Solare Gewinne aller Öffnungen',
  expression: 'ΣΦ_s',
});
const ofOpaque = monthlyTotal({
  ...SOLAR,
  symbol: 'Φ_op',
  unit: 'W',
  en: 'Net radiation gains of all opaque elements',
  de: 'Strahlungsbilanz aller opaken Bauteile',
  expression: 'ΣΦ_op',
});

/** The underside of a floor sees neither sun nor sky. */
function facesSky(element: Element): boolean {
  const { boundary, kind } = element.surface.data;
  return boundary === 'outside' && kind !== 'floor' && losesHeat(element);
}

function admitsSun({ opening, glazedFraction }: Element): boolean {
  if (!opening || glazedFraction?.value === 0) return false;
  const { kind, g, glazedFraction: stated } = opening.data;
  return (kind !== 'door' && kind !== 'gate') || g !== undefined || Boolean(glazedFraction ?? stated);
}

/** Mean power in W. */
export const solarGains = procedure('din4108.solarGains', { elements, climate, shadingFactor }, (needs) => {
  const transparent: Quantity<Monthly>[] = [];
  const opaque: Quantity<Monthly>[] = [];
  for (const element of needs.elements) {
    if (!facesSky(element)) continue;
    const { id, surface, opening, area, u } = element;
    const irradiance = irradianceOn(needs.climate, surface);
    if (opening && admitsSun(element)) {
      const glazed = element.glazedFraction ?? given(opening, 'glazedFraction', GLAZED_FRACTION);
      transparent.push(
        windowGain(
          irradiance,
          area,
          given(opening, 'g'),
          glazed,
          needs.shadingFactor(opening, surface),
          OBLIQUE_INCIDENCE,
        ).about(id),
      );
    } else {
      const sky = (surface.tilt > 35 && surface.tilt < 90 ? skyViewOfSteepRoof : skyView)(tiltOf(surface));
      opaque.push(opaqueGain(irradiance, u, area, given(surface, 'absorptance', ABSORPTANCE), sky).about(id));
    }
  }
  return { transparent: ofOpenings(transparent), opaque: ofOpaque(opaque) };
});
