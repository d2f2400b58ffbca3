import { cite, constant, table } from '@baubilanz/kernel';
import { AIRS, type Airs } from '@baubilanz/std-iso/internal';

export const METHOD = { clause: 'DIN 4108-3, annex A', evidence: 'reproduced' } as const;
const R = { ...METHOD, unit: 'm²·K/W' };

/** 20 °C and 50 % inside, −5 °C and 80 % outside. */
export const WINTER = constant<Airs>(
  { ...AIRS, ...METHOD, en: 'Climate of the condensation period', de: 'Klima der Tauperiode' },
  { inside: { temperature: 20, pressure: 1168 }, outside: { temperature: -5, pressure: 321 } },
);
export const PERIOD = constant(
  { ...METHOD, symbol: 't', unit: 'h', en: 'Length of a period', de: 'Dauer einer Periode' },
  2160,
);
export const SURFACES = {
  inner: constant(
    { ...R, symbol: 'R_si', en: 'Inside surface resistance', de: 'Innerer Wärmeübergangswiderstand' },
    0.25,
  ),
  outer: constant(
    { ...R, symbol: 'R_se', en: 'Outside surface resistance', de: 'Äußerer Wärmeübergangswiderstand' },
    0.04,
  ),
};

/** In the air on both sides, and where the water lies. */
export const dryingPressures = table(
  'din4108.dryingPressures',
  {
    ...METHOD,
    symbol: 'p',
    unit: 'Pa',
    en: 'Vapour pressure in the evaporation period',
    de: 'Dampfdruck in der Verdunstungsperiode',
  },
  { air: 1200, wall: 1700, roof: 2000, 'cool-roof': cite(1700, 'unconfirmed') },
);
