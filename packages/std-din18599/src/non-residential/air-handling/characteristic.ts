import { aggregate, formula, procedure, type Monthly, type Quantity } from '@baubilanz/kernel';
import { annual, byMonth, inMonth } from '@baubilanz/std-iso/internal';
import { define } from './definitions.js';
import { outdoorStates, type OutdoorStates } from './outdoor-states.js';
import { airProcesses, treat, type AirProcess, type AirSetting } from './process.js';
import { airVariants, COLDEST, published, WARMEST, type AirVariant, type Service } from './variants.js';

const SERVICES = ['heat', 'cold', 'steam'] as const;
const SERIES = [...SERVICES, 'recovered', 'heating', 'cooling', 'humidifying', 'recovering'] as const;
type Series = (typeof SERIES)[number];

/** Energies in Wh for each m³/h at 12 hours on every day; then the share of the hours in which each part works. */
export type Characteristic = Readonly<Record<Series, Monthly>>;

/** The supply temperatures between which the values are linear. The published ones span the inner three. */
const NODES = [12, COLDEST, 18, WARMEST, 26, 30];
const MOST_REMEMBERED = 500;

const bySeries = <Value>(value: (series: Series) => Value): Record<Series, Value> =>
  Object.fromEntries(SERIES.map((series) => [series, value(series)])) as Record<Series, Value>;

/** The model alone, summed over the outdoor states. */
export function modelled(
  states: OutdoorStates,
  process: AirProcess,
  setting: AirSetting,
  supply: number,
): Characteristic {
  const without = { ...setting, recovery: 0, moistureRecovery: 0 };
  const months = states.map((run) => {
    const sums = bySeries(() => 0);
    let all = 0;
    for (let index = 0; index < run.length; index += 3) {
      const [hours = 0, outdoors = 0, humidity = 0] = run.slice(index, index + 3);
      const air = treat(setting, process, supply, outdoors, humidity);
      for (const service of SERVICES) sums[service] += hours * air[service];
      sums.recovered += hours * Math.max(0, treat(without, process, supply, outdoors, humidity).heat - air.heat);
      if (air.heat > 0) sums.heating += hours;
      if (air.cold > 0) sums.cooling += hours;
      if (air.humidifies) sums.humidifying += hours;
      if (air.recovers) sums.recovering += hours;
      all += hours;
    }
    for (const share of ['heating', 'cooling', 'humidifying', 'recovering'] as const) sums[share] /= all;
    return sums;
  });
  return bySeries((series) => byMonth((month) => months[month]?.[series] ?? NaN));
}

const alike = (one: AirSetting, other: AirSetting): boolean =>
  one.control === other.control &&
  one.humidifier === other.humidifier &&
  one.dries === other.dries &&
  one.moistureRecovery > 0 === other.moistureRecovery > 0;

/**
 * Moves the model's year by what it misses of the nearest published variants, so that they are met exactly and no
 * figure jumps beside them.
 */
function anchored(
  model: (setting: AirSetting, supply: number) => Characteristic,
  variants: readonly AirVariant[],
  setting: AirSetting,
  supply: number,
): Characteristic {
  const own = model(setting, supply);
  const rows = variants
    .filter((row) => alike(row.setting, setting))
    .sort((a, b) => a.setting.recovery - b.setting.recovery);
  const upper = rows.find((row) => row.setting.recovery >= setting.recovery) ?? rows.at(-1);
  if (!upper) return own;
  const lower = rows.filter((row) => row.setting.recovery <= setting.recovery).at(-1) ?? upper;
  const span = upper.setting.recovery - lower.setting.recovery;
  const weight = span > 0 ? (setting.recovery - lower.setting.recovery) / span : 0;
  const covered = Math.min(WARMEST, Math.max(COLDEST, supply));
  const [below, above] = [model(lower.setting, covered), model(upper.setting, covered)];
  const moved = (service: Service): Monthly => {
    const year = annual(own[service]);
    if (year === 0) return own[service];
    const missed = (row: AirVariant, ofRow: Characteristic): number => {
      const modelYear = annual(ofRow[service]);
      return (published(row, service, covered) - modelYear) / Math.max(year, modelYear);
    };
    const factor = 1 + (1 - weight) * missed(lower, below) + weight * missed(upper, above);
    return own[service].map((value) => value * factor);
  };
  return { ...own, heat: moved('heat'), cold: moved('cold'), steam: moved('steam') };
}

function characteristicOf(
  states: OutdoorStates,
  process: AirProcess,
  variants: readonly AirVariant[],
  setting: AirSetting,
  supply: number,
): Characteristic {
  const at = (node: number): Characteristic =>
    anchored((one, temperature) => modelled(states, process, one, temperature), variants, setting, node);
  if (NODES.includes(supply)) return at(supply);
  const next = NODES.findIndex((node) => node > supply);
  const [colder = NaN, warmer = NaN] = NODES.slice(next - 1);
  const [from, to, weight] = [at(colder), at(warmer), (supply - colder) / (warmer - colder)];
  return bySeries((series) =>
    byMonth((month) => (1 - weight) * inMonth(from[series], month) + weight * inMonth(to[series], month)),
  );
}

const allVariants = aggregate(
  define('', 'Published variants', 'Veröffentlichte Varianten', '', 'secondary'),
  (rows: readonly AirVariant[]) => rows,
);

/** The results for the tables last used; other tables, such as a vendor's, empty it. */
let remembered = { tables: [] as unknown[], results: new Map<string, Characteristic>() };

const characteristic = formula(
  define(
    'q_12h Wh/(m³/h)',
    'Monthly characteristic values',
    'Monatliche Energiekennwerte',
    'Σ t·Δh over the outdoor states, brought to the nearest published variants',
  ),
  (
    setting: AirSetting,
    supply: number,
    states: OutdoorStates,
    process: AirProcess,
    variants: readonly AirVariant[],
  ) => {
    const tables = [states, process, ...variants];
    const same =
      tables.length === remembered.tables.length && tables.every((one, index) => one === remembered.tables[index]);
    if (!same || remembered.results.size >= MOST_REMEMBERED) remembered = { tables, results: new Map() };
    const { recovery, moistureRecovery, control, humidifier, dries, colder } = setting;
    const key = [supply, recovery, moistureRecovery, control, humidifier, dries, colder].join();
    const result = remembered.results.get(key) ?? characteristicOf(states, process, variants, setting, supply);
    remembered.results.set(key, result);
    return result;
  },
);

/** The characteristic values of any setting, at a supply temperature from 12 to 30 °C. */
export const airCharacteristic = procedure(
  'din18599.airCharacteristic',
  { outdoorStates, airProcesses, airVariants },
  (needs) => {
    const variants = allVariants(Object.values(needs.airVariants.rows));
    return (setting: Quantity<AirSetting>, supply: Quantity): Quantity<Characteristic> =>
      characteristic(setting, supply, needs.outdoorStates.rows.Potsdam, needs.airProcesses.rows.usual, variants);
  },
);
