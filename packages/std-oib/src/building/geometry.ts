import { formula, given, procedure, provide, total } from '@baubilanz/kernel';
import { envelopeArea, grossVolume, referenceArea } from '@baubilanz/std-iso/internal';

const SIZE = { clause: 'ÖNORM B 8110-6, geometry', evidence: 'reproduced' } as const;

const sumOfAreas = total({
  ...SIZE,
  symbol: 'BGF',
  unit: 'm²',
  en: 'Gross floor area',
  de: 'Brutto-Grundfläche',
  expression: 'ΣBGF',
});
const sumOfVolumes = total({
  ...SIZE,
  symbol: 'V',
  unit: 'm³',
  en: 'Gross volume',
  de: 'Brutto-Volumen',
  expression: 'ΣV',
});
const usable = formula(
  { ...SIZE, symbol: 'BF', unit: 'm²', en: 'Reference floor area', de: 'Bezugsfläche', expression: '0.8·BGF' },
  (gross: number) => 0.8 * gross,
);
const ventilated = formula(
  { ...SIZE, symbol: 'V_V', unit: 'm³', en: 'Ventilated volume', de: 'Lüftungsvolumen', expression: '2.6 m·BF' },
  (area: number) => 2.6 * area,
);
const lengthOf = formula(
  { ...SIZE, symbol: 'ℓ_c', unit: 'm', en: 'Characteristic length', de: 'Charakteristische Länge', expression: 'V/A' },
  (volume: number, area: number) => volume / area,
);

export const grossFloorArea = provide(referenceArea, {}, (_, { building }) =>
  sumOfAreas(building.zones.map((zone) => given(zone, 'grossFloorArea'))),
);
export const heatedVolume = provide(grossVolume, {}, (_, { building }) =>
  sumOfVolumes(building.zones.map((zone) => given(zone, 'grossVolume'))),
);

export const geometry = procedure('oib.geometry', { referenceArea, grossVolume, envelopeArea }, (needs) => {
  const usableArea = usable(needs.referenceArea);
  return {
    grossArea: needs.referenceArea,
    usableArea,
    volume: needs.grossVolume,
    airVolume: ventilated(usableArea),
    characteristicLength: lengthOf(needs.grossVolume, needs.envelopeArea),
  };
});

export type Geometry = ReturnType<typeof geometry.run>;
