import {
  branch,
  child,
  constant,
  formula,
  given,
  type Building,
  type HeatingData,
  type HotWaterData,
  type Network,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth } from '@baubilanz/std-iso/internal';
import { PLANT, type Run } from './pipes.js';

const VOLUME = { ...PLANT, symbol: 'V', unit: 'l', en: 'Volume of the store', de: 'Inhalt des Speichers' };
const STANDBY = {
  ...PLANT,
  symbol: 'q_b',
  unit: 'kWh/d',
  en: 'Standby loss of the store',
  de: 'Bereitschaftsverlust des Speichers',
};
const SMALLEST_STORE = 175;

export const STORED_WATER = constant(
  {
    ...PLANT,
    symbol: 'θ',
    unit: '°C',
    en: 'Temperature of stored or circulating water',
    de: 'Temperatur des gespeicherten oder zirkulierenden Wassers',
  },
  byMonth(() => 60),
);
// It gives the one printed buffer loss that we have within 6 %.
export const BUFFERED_WATER = constant(
  {
    ...PLANT,
    symbol: 'θ',
    unit: '°C',
    en: 'Temperature of a buffer',
    de: 'Temperatur eines Pufferspeichers',
    evidence: 'unconfirmed',
  },
  byMonth(() => 60),
);

const perArea = (litres: number): ((area: Quantity) => Quantity) =>
  formula({ ...VOLUME, expression: `${litres}·BGF` }, (area: number) => litres * area);
const [indirectVolume, largeVolume, electricVolume] = [perArea(1.4), perArea(2), perArea(1.2)];
const smallest = constant(
  { ...VOLUME, en: 'Smallest indirect store', de: 'Kleinster indirekt beheizter Speicher', evidence: 'unconfirmed' },
  SMALLEST_STORE,
);
const IN_FLATS = { ...PLANT, evidence: 'unconfirmed' } as const;
const areaOfFlat = formula(
  {
    ...IN_FLATS,
    symbol: 'BGF',
    unit: 'm²',
    en: 'Floor area of a flat',
    de: 'Fläche einer Wohnung',
    expression: 'BGF/n',
  },
  (area: number, dwellings: number) => area / dwellings,
);
const inEveryFlat = formula(
  {
    ...IN_FLATS,
    symbol: 'L',
    unit: 'W/K',
    en: 'One store in each flat',
    de: 'Ein Speicher je Wohnung',
    expression: 'n·L',
  },
  (conductance: number, dwellings: number) => dwellings * conductance,
);
const bufferVolume = formula({ ...VOLUME, expression: '25 l/kW' }, (power: number) => 25 * power);

const indirectStandby = formula(
  { ...STANDBY, expression: '0.4 + 0.2·V^0.4' },
  (volume: number) => 0.4 + 0.2 * volume ** 0.4,
);
const electricStandby = formula(
  { ...STANDBY, expression: '0.29 + 0.019·V^0.8' },
  (volume: number) => 0.29 + 0.019 * volume ** 0.8,
);
const bufferStandby = formula(
  { ...STANDBY, expression: '0.5 + 0.25·V^0.4' },
  (volume: number) => 0.5 + 0.25 * volume ** 0.4,
);

const conductanceOf = formula(
  {
    ...PLANT,
    symbol: 'L',
    unit: 'W/K',
    en: 'Conductance of a store with insulated connections',
    de: 'Leitwert eines Speichers mit gedämmten Anschlüssen',
    expression: 'q_b·1000/(24·45) + 0.66',
  },
  (standby: number) => (standby * 1000) / (24 * 45) + 0.66,
);

export function hotWaterStore(network: Network<HotWaterData>, area: Quantity, whole: Building['whole']): Run[] {
  if (!network.data.store) return [];
  const store = child(network, 'store');
  const kinds = network.generators.map(({ data }) => data.kind);
  const large = kinds.includes('heat-pump') || kinds.includes('solar-thermal');
  const electric = !large && kinds.includes('electric');
  const local = (network.data.supply ?? 'central') !== 'central' && (whole.data?.dwellings ?? 0) > 1;
  const served = local ? areaOfFlat(area, given(whole, 'dwellings')) : area;
  const usual = (large ? largeVolume : electric ? electricVolume : indirectVolume)(served);
  const volume = given(
    store,
    'volume',
    electric ? usual : branch(usual, (litres) => (litres < SMALLEST_STORE ? smallest : usual)),
  );
  const standby = given(store, 'standbyLoss', (electric ? electricStandby : indirectStandby)(volume));
  const one = conductanceOf(standby);
  return [
    {
      name: 'store',
      conductance: local ? inEveryFlat(one, given(whole, 'dwellings')) : one,
      location: given(store, 'location'),
    },
  ];
}

export function bufferStore(network: Network<HeatingData>, power: Quantity): Run[] {
  if (!network.data.store) return [];
  const store = child(network, 'store');
  const standby = given(store, 'standbyLoss', bufferStandby(given(store, 'volume', bufferVolume(power))));
  return [{ name: 'buffer', conductance: conductanceOf(standby), location: given(store, 'location') }];
}
