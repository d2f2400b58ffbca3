import { constant, formula, procedure } from '@baubilanz/kernel';
import { referenceArea, transmissionCoefficient } from '@baubilanz/std-iso';
import { ventilationCoefficient } from './ventilation.js';

const DWELLINGS = { clause: 'DIN V 4108-6, table D.3', evidence: 'reproduced' } as const;

const INDOORS = constant(
  { ...DWELLINGS, symbol: 'θ_i', unit: '°C', en: 'Indoor temperature', de: 'Innentemperatur' },
  19,
);
const SPECIFIC_GAINS = constant(
  { ...DWELLINGS, symbol: 'q_i', unit: 'W/m²', en: 'Internal gains per area', de: 'Interne Wärmegewinne je Fläche' },
  5,
);

const ofArea = formula(
  { ...DWELLINGS, symbol: 'Φ_i', unit: 'W', en: 'Internal gains', de: 'Interne Wärmegewinne', expression: 'q_i·A_N' },
  (specific: number, area: number) => specific * area,
);
const together = formula(
  {
    ...DWELLINGS,
    symbol: 'H',
    unit: 'W/K',
    en: 'Heat loss coefficient',
    de: 'Spezifischer Wärmeverlust',
    expression: 'H_T + H_V',
  },
  (transmission: number, ventilation: number) => transmission + ventilation,
);

export const indoorTemperature = procedure('din4108.indoorTemperature', {}, () => INDOORS);
export const internalGains = procedure('din4108.internalGains', { referenceArea }, (needs) =>
  ofArea(SPECIFIC_GAINS, needs.referenceArea),
);
export const lossCoefficient = procedure(
  'din4108.lossCoefficient',
  { transmissionCoefficient, ventilationCoefficient },
  (needs) => together(needs.transmissionCoefficient, needs.ventilationCoefficient),
);
