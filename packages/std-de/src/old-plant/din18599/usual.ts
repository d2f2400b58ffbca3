import {
  because,
  child,
  constant,
  given,
  type Building,
  type Definition,
  type GeneratorData,
  type HeatingData,
  type HotWaterData,
  type Network,
  type Part,
  type Quantity,
  type VentilationData,
} from '@baubilanz/kernel';
import { isDwelling } from '@baubilanz/std-din4108/internal';
import { heaterOf } from '@baubilanz/std-din4701/internal';
import { citing, plantByAge } from '@baubilanz/std-iso/internal';
import { FIRST_MODERN_YEAR } from '../ages.js';
import { isCentral, isSolidFuel } from '../kinds.js';

/** Figures for the fields that a part leaves out. */
export type Usual<Data> = Data extends object
  ? { readonly [Key in keyof Data]?: Quantity<Data[Key]> | Usual<Data[Key]> | false }
  : never;

/** What to assume about a part of a known age. */
export interface UsualInputs {
  generator(part: Part<GeneratorData>, year: Quantity, building: Building): Usual<GeneratorData>;
  heating(network: Network<HeatingData>, year: Quantity): Usual<HeatingData>;
  hotWater(network: Network<HotWaterData>, year: Quantity): Usual<HotWaterData>;
  ventilation(part: Part<VentilationData>, year: Quantity): Usual<VentilationData>;
  /** The category of an envelope without a pressure test. */
  tightness(building: Building): Quantity<'II' | 'III'> | undefined;
}

/** The rows that a survey reads too. */
const SHARED_ROWS: Partial<Record<string, string>> = {
  technology: 'Tabelle 7 Zeile 1',
  source: 'Tabelle 7 Zeile 3',
  radiators: 'Tabelle 7 Zeile 7',
  pump: 'Tabelle 7 Zeile 13',
  circulation: 'Tabelle 8 Zeile 3.2',
};

/** Tables 7 to 9 of the notice of 2020, as far as the document has their inputs. */
export function usualInputsBy(source: string): UsualInputs {
  const usual = <const Value>(
    table: number,
    row: string,
    value: Value,
    more?: Pick<Definition, 'unit'>,
  ): Quantity<Value> =>
    constant(
      {
        symbol: '',
        unit: '',
        en: 'Usually found in plant of this age',
        de: 'Regelmäßig vorzufindende Ausführung',
        clause: `${source}, Tabelle ${table} Zeile ${row}`,
        evidence: 'text',
        ...more,
      },
      value,
    );
  const byAge = plantByAge((subject) => citing(`${source}, ${SHARED_ROWS[subject] ?? 'Nr. 4.4'}`, 'text'));
  const guessed = <const Value>(en: string, de: string, value: Value): Quantity<Value> =>
    constant({ symbol: '', unit: '', en, de, clause: `${source}, Nr. 4.4`, evidence: 'unconfirmed' }, value);
  const [inCellar, inRooms] = (['unheated', 'inside'] as const).map((place) =>
    guessed(
      'Central mains and stores lie in unheated rooms, those of a flat inside',
      'Zentrale Verteilleitungen und Speicher liegen im Unbeheizten, die einer Wohnung in der Hülle',
      place,
    ),
  );
  // The notice names the class; the standard's U-values for it are recalled.
  const [thick, thin] = (['3/3', '1/3'] as const).map((ratio) =>
    guessed('Pipes insulated as from 1980 to 1995', 'Leitungen gedämmt wie von 1980 bis 1995', ratio),
  );
  const CELSIUS = { unit: '°C' };
  const FANS = { unit: 'Wh/m³' };
  const before = (year: Quantity, limit: number): boolean => (year.value ?? 0) < limit;

  /** The class "1980 to 1995", unless the document says that older pipes are still as they were laid. */
  function insulation({ data }: Network<HeatingData | HotWaterData>, year: Quantity): Usual<HeatingData>['insulation'] {
    return (
      before(year, FIRST_MODERN_YEAR) && data.insulatedLater !== false && { mains: thick, risers: thin, branches: thin }
    );
  }

  function boiler(year: Quantity, part: Part<GeneratorData>, building: Building): Usual<GeneratorData>['technology'] {
    const inFlat = building.heating.some((network) => !isCentral(network) && network.generators.includes(part));
    return inFlat ? usual(7, '1', 'low-temperature') : byAge.technology(year, given(building.whole, 'dwellings'));
  }

  return {
    generator(part, year, building) {
      const { kind, carrier, source: from = 'air', power } = part.data;
      if (kind === 'boiler') return { technology: !isSolidFuel(carrier) && boiler(year, part, building) };
      if (kind === 'district-heat') return { insulationClass: usual(7, '5', 1) };
      if (kind !== 'heat-pump') return {};
      return {
        source: byAge.source,
        // A stated output tells better where the heat pump needs help.
        bivalencePoint: from === 'air' && power === undefined && usual(7, '4', -2, CELSIUS),
        operation: usual(7, '4', 'parallel'),
      };
    },
    heating(network, year) {
      if (heaterOf(network) !== 'water') return {};
      const { flow, return: back, emitter = 'radiators' } = network.data;
      const unknown = flow === undefined && back === undefined && emitter === 'radiators';
      return {
        flow: unknown && byAge.radiators[0],
        return: (unknown || flow === 70) && byAge.radiators[1],
        insulation: insulation(network, year),
        balancing: usual(7, '11', 'none'),
        pump: byAge.pump(year),
        pumpManagement: usual(7, '14', 'none'),
        // For small houses the notice has floor heating in part of the rooms, without a share.
        emitter: usual(7, '17', 'radiators'),
        control: usual(7, '18', 'thermostat-2k'),
        certifiedControl: network.data.control === undefined && usual(7, '18', true),
        distribution: isCentral(network) ? inCellar : inRooms,
        store: network.data.store !== undefined && {
          location: isCentral(network) ? inCellar : inRooms,
        },
      };
    },
    hotWater(network, year) {
      const central = isCentral(network);
      return {
        circulation: central ? byAge.circulation : usual(8, '4.2', false),
        distribution: central && usual(8, '3', 'unheated'),
        insulation: insulation(network, year),
        store: network.data.store !== undefined && {
          location: central ? inCellar : inRooms,
        },
      };
    },
    ventilation({ data: { kind, motor } }, year) {
      const age = before(year, 2000) ? 0 : before(year, 2010) ? 1 : 2;
      const [row, powers] =
        kind === 'exhaust' ? (['11.2', [0.3, 0.2, 0.1]] as const) : (['11.3', [0.65, 0.55, 0.35]] as const);
      const fan = motor === 'dc' ? 2 : motor === 'ac' && age === 2 ? 1 : age;
      return {
        heatRecovery: kind === 'balanced' && because(usual(9, '3.3', ([0.54, 0.6, 0.8] as const)[age]), year),
        fanPower: because(usual(9, row, powers[fan], FANS), year),
      };
    },
    tightness(building) {
      // The notice is for dwellings.
      if (!building.data.survey || !building.zones.some(isDwelling)) return undefined;
      const year = given(child(building, 'survey'), 'year');
      return because(usual(9, '1.1', before(year, FIRST_MODERN_YEAR) ? 'III' : 'II'), year);
    },
  };
}
