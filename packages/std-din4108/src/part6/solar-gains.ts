import { constant, formula, given, procedure, type Monthly } from '@baubilanz/kernel';
import {
  apertures,
  climate,
  elements,
  facesSky,
  irradianceOn,
  isGlazed,
  monthlyTotal,
  tiltOf,
} from '@baubilanz/std-iso/internal';
import { shadingFactor } from './shading.js';
import { ABSORPTANCE, collected, OBLIQUE_INCIDENCE, SOLAR } from './solar-factors.js';
import { gainsOfSunspaces } from './detail-tokens.js';
import { transparentInsulationGain } from './transparent-insulation.js';

const windowGain = formula(
  {
    ...SOLAR,
    symbol: 'Φ_s',
    unit: 'W',
    en: 'Solar gain of an opening',
    de: 'Solarer Gewinn einer Öffnung',
    expression: 'I·A·g·F_F·F_S·F_w',
  },
  (irradiance: Monthly, area: number, g: number, glazed: number, shading: number, oblique: number) =>
    collected(irradiance, area * g * glazed * shading * oblique),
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
    collected(irradiance, u * area * 0.04 * absorptance, u * area * 0.04 * sky * 4 * 10),
);

const CLEAR = constant(
  {
    ...SOLAR,
    symbol: 'α',
    en: 'A transparent face absorbs nothing',
    de: 'Eine transparente Oberfläche absorbiert nichts',
    evidence: 'unconfirmed',
  },
  0,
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

/** Mean power in W. */
export const solarGains = procedure(
  'din4108.solarGains',
  { elements, apertures, climate, shadingFactor, sunspaceGains: gainsOfSunspaces },
  (needs) => {
    const transparent = needs.apertures.map(({ element: { id, surface, area }, opening, g, glazedFraction }) =>
      windowGain(
        irradianceOn(needs.climate, surface),
        area,
        g,
        glazedFraction,
        needs.shadingFactor(opening, surface),
        OBLIQUE_INCIDENCE,
      ).about(id),
    );
    const opaque = needs.elements
      .filter((element) => facesSky(element) && !isGlazed(element))
      .map((element) => {
        const { id, surface, opening, area, u } = element;
        const sky = (surface.tilt > 35 && surface.tilt < 90 ? skyViewOfSteepRoof : skyView)(tiltOf(surface));
        const irradiance = irradianceOn(needs.climate, surface);
        if (opening || !surface.data.transparentInsulation)
          return opaqueGain(irradiance, u, area, given(surface, 'absorptance', ABSORPTANCE), sky).about(id);
        // What the absorber takes in is a gain like a window's, of which only a part is of use.
        transparent.push(transparentInsulationGain(element, irradiance).about(id));
        return opaqueGain(irradiance, u, area, CLEAR, sky).about(id);
      });
    for (const gain of needs.sunspaceGains) transparent.push(gain);
    return { transparent: ofOpenings(transparent), opaque: ofOpaque(opaque) };
  },
);
