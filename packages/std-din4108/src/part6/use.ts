import {
  aggregate,
  cite,
  constant,
  formula,
  gap,
  given,
  message,
  pathOf,
  procedure,
  table,
  type Building,
  type Part,
  type ZoneData,
} from '@baubilanz/kernel';
import { referenceArea, transmissionCoefficient } from '@baubilanz/std-iso/internal';
import { ventilationCoefficient } from './ventilation.js';

const USE = { clause: 'DIN V 4108-6, table D.3', evidence: 'reproduced' } as const;

export function isDwelling({ data }: Pick<Part<ZoneData>, 'data'>): boolean {
  return data.use === 'residential' || data.use === 'care-home';
}

/** A dwelling counts as normally heated whatever the document says. */
export function isLowHeated(zone: Part<ZoneData>): boolean {
  return !isDwelling(zone) && (zone.data.temperature ?? 19) < 19;
}

/** The building is one zone, so the use that fills over half of its volume holds for all of it. */
export function mainUse({ zones }: Building): 'dwelling' | 'office' | 'other' {
  if (zones.every(isDwelling)) return 'dwelling';
  const lead = (counts: (zone: Part<ZoneData>) => boolean): number =>
    zones.reduce((sum, zone) => sum + (counts(zone) ? 1 : -1) * (zone.data.grossVolume ?? 1), 0);
  return lead(({ data }) => data.use === 'office') > 0 ? 'office' : lead(isDwelling) > 0 ? 'dwelling' : 'other';
}

const INDOORS = { ...USE, symbol: 'θ_i', unit: '°C', en: 'Indoor temperature', de: 'Innentemperatur' };
const NORMAL = constant(INDOORS, 19);
const warmest = aggregate(
  { ...INDOORS, expression: 'that of the warmest low-heated zone', evidence: 'unconfirmed' },
  (temperatures: readonly number[]) => Math.max(...temperatures),
);

export const specificGains = table(
  'din4108.specificGains',
  { ...USE, symbol: 'q_i', unit: 'W/m²', en: 'Internal gains per area', de: 'Interne Wärmegewinne je Fläche' },
  { dwelling: 5, office: cite(6, 'secondary'), other: cite(5, 'unconfirmed') },
);

const ofArea = formula(
  { ...USE, symbol: 'Φ_i', unit: 'W', en: 'Internal gains', de: 'Interne Wärmegewinne', expression: 'q_i·A_N' },
  (specific: number, area: number) => specific * area,
);
const together = formula(
  {
    ...USE,
    symbol: 'H',
    unit: 'W/K',
    en: 'Heat loss coefficient',
    de: 'Spezifischer Wärmeverlust',
    expression: 'H_T + H_V',
  },
  (transmission: number, ventilation: number) => transmission + ventilation,
);

const notAveraged = message('warning', 'mixed-temperatures', () => ({
  en: 'Normally heated and low-heated parts may not be averaged (Auslegung zu § 1 (1) EnEV 2002). Prove each in a document of its own.',
  de: 'Normal und niedrig beheizte Teile dürfen nicht gemittelt werden (Auslegung zu § 1 (1) EnEV 2002). Weisen Sie jeden in einem eigenen Dokument nach.',
}));
const fixedTemperature = message('info', 'set-aside', () => ({
  en: 'Set aside: DIN V 4108-6 calculates dwellings and all normally heated buildings at 19 °C.',
  de: 'Nicht verwendet: DIN V 4108-6 rechnet Wohngebäude und alle normal beheizten Gebäude mit 19 °C.',
}));

export const indoorTemperature = procedure('din4108.indoorTemperature', {}, (_, scope) => {
  const { zones } = scope.building;
  const low = zones.find(isLowHeated);
  if (low)
    return zones.every(isLowHeated)
      ? warmest(zones.map((zone) => given(zone, 'temperature')))
      : gap(notAveraged(pathOf(low, 'temperature')));
  for (const zone of zones)
    if ((zone.data.temperature ?? 19) !== 19) scope.report(fixedTemperature(pathOf(zone, 'temperature')));
  return NORMAL;
});
export const internalGains = procedure(
  'din4108.internalGains',
  { referenceArea, specificGains },
  (needs, { building }) => ofArea(needs.specificGains.rows[mainUse(building)], needs.referenceArea),
);
export const lossCoefficient = procedure(
  'din4108.lossCoefficient',
  { transmissionCoefficient, ventilationCoefficient },
  (needs) => together(needs.transmissionCoefficient, needs.ventilationCoefficient),
);
