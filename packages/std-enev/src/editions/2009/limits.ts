import { table } from '@baubilanz/kernel';

export const transmissionLimits = table(
  'enev.transmissionLimits',
  {
    symbol: 'H′_T,max',
    unit: 'W/(m²·K)',
    en: 'Limit of the transmission loss',
    de: 'Höchstwert des Transmissionswärmeverlusts',
    clause: 'EnEV 2009 Anlage 1 Tabelle 2',
    evidence: 'text',
  },
  { 'detached, up to 350 m²': 0.4, 'detached, above 350 m²': 0.5, 'one-side': 0.45, other: 0.65 },
  'limit',
);

export const airtightnessLimits = table(
  'enev.airtightnessLimits',
  {
    symbol: 'n50,max',
    unit: '1/h',
    en: 'Limit of the air change at 50 Pa',
    de: 'Höchstwert des Luftwechsels bei 50 Pa',
    clause: 'EnEV 2009 Anlage 4 Nr. 2',
    evidence: 'text',
  },
  { windows: 3, 'ventilation plant': 1.5 },
  'limit',
);
