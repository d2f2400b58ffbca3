import {
  formula,
  given,
  table,
  token,
  type Building,
  type Monthly,
  type Quantity,
  type Table,
  type Token,
} from '@baubilanz/kernel';
import { byMonth, energyOf, inMonth, irradianceAt, monthlyTotal, type Climate } from '@baubilanz/std-iso/internal';

export const PV = {
  unit: 'kWh/a',
  clause: 'ÖNORM H 5056, own model of photovoltaics',
  evidence: 'unconfirmed',
} as const;

export const peakPowers = table(
  'oib.peakPowers',
  { ...PV, symbol: 'K_pk', unit: 'kW/m²', en: 'Peak power per area', de: 'Peakleistung je Fläche' },
  { monocrystalline: 0.182, polycrystalline: 0.166 },
);

const peakOf = formula(
  { ...PV, symbol: 'P_pk', unit: 'kW', en: 'Peak power', de: 'Peakleistung', expression: 'K_pk·A' },
  (specific: number, area: number) => specific * area,
);
const yieldOf = formula(
  { ...PV, symbol: 'Q_PV', en: 'Yield of an array', de: 'Ertrag einer Anlage', expression: '0.75·P_pk·H/(1 kW/m²)' },
  (peak: number, irradiance: Monthly) => byMonth((month) => 0.75 * peak * energyOf(inMonth(irradiance, month), month)),
);
const ofAll = monthlyTotal({
  ...PV,
  symbol: 'Q_PV',
  en: 'Photovoltaic yield',
  de: 'Photovoltaik-Ertrag',
  expression: 'ΣQ_PV',
});

export function peakPowersOf(
  { photovoltaics }: Building,
  peaks: Table<'monocrystalline' | 'polycrystalline'>,
): Quantity[] {
  return photovoltaics.map((array) =>
    array.data.area === undefined
      ? given(array, 'peakPower')
      : peakOf(peaks.at(given(array, 'cells')), given(array, 'area')),
  );
}

export function photovoltaicYield(
  building: Building,
  climate: Climate,
  peaks: Table<'monocrystalline' | 'polycrystalline'>,
): Quantity<Monthly> {
  const powers = peakPowersOf(building, peaks);
  return ofAll(
    building.photovoltaics.flatMap((array, index) => {
      const peak = powers[index];
      return peak
        ? yieldOf(peak, irradianceAt(climate, given(array, 'azimuth'), given(array, 'tilt'))).about(array.data.id)
        : [];
    }),
  );
}

/** A month's electricity by use, in kWh. */
export interface ElectricityUses {
  readonly heating: Quantity<Monthly>;
  readonly hotWater: Quantity<Monthly>;
  readonly auxiliary: Quantity<Monthly>;
  readonly appliances: Quantity<Monthly>;
  readonly lighting: Quantity<Monthly>;
  readonly cooling: Quantity<Monthly>;
  readonly humidification: Quantity<Monthly>;
}

/** The most that photovoltaics may cover in each month. */
export const coverableElectricity: Token<(uses: ElectricityUses, category: Quantity) => Quantity<Monthly>> =
  token('oib.coverableElectricity');

export const COVERABLE = {
  ...PV,
  symbol: 'Q_PV,max',
  en: 'Electricity that photovoltaics may cover',
  de: 'Durch Photovoltaik deckbarer Strom',
};

// The standard's rule for how much of the yield coincides with the demand is not known, and a battery changes nothing.
export const creditOf = formula(
  {
    ...PV,
    symbol: 'Q_NPVE',
    en: 'Credited photovoltaic yield',
    de: 'Netto-Photovoltaik-Ertrag',
    expression: 'min(Q_PV, Q_PV,max) in each month',
  },
  (made: Monthly, coverable: Monthly) => byMonth((month) => Math.min(inMonth(made, month), inMonth(coverable, month))),
);
export const exportOf = formula(
  { ...PV, symbol: 'Q_PVE', en: 'Photovoltaic export', de: 'Photovoltaik-Export', expression: 'Q_PV − Q_NPVE' },
  (made: Monthly, credited: Monthly) => byMonth((month) => inMonth(made, month) - inMonth(credited, month)),
);
