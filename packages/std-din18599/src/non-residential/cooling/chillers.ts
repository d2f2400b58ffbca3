import {
  aggregate,
  because,
  branch,
  constant,
  formula,
  given,
  total,
  type ChillerData,
  type CoolingData,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { sharesAmong, WHOLE } from '../shares.js';
import { atLevel, define, type Tables } from './tables.js';

const usual = <Value extends string>(value: Value): Quantity<Value> =>
  constant(define('', 'Assumed design', 'Angenommene Ausführung'), value);
const [PISTON, ON_OFF, AIR, DRY] = [usual('piston'), usual('on-off'), usual('air'), usual('dry-cooler')];
export const UNCONTROLLED = usual('uncontrolled');

const SHARE = ['α', 'Share of the cold', 'Deckungsanteil der Kälte'] as const;
const allOf = total(define('Σ', 'Sum', 'Summe', 'Σ', 'unconfirmed'));
const byPower = formula(define(...SHARE, 'Φ/ΣΦ'), (own: number, all: number) => own / all);

export const coldest = aggregate(
  define('θ °C', 'Temperature of the coldest circuit', 'Temperatur des kältesten Kreises', 'min'),
  (flows: readonly number[]) => Math.min(...flows),
);
const ratedAt = formula(define('EER', 'Rated EER', 'Nennkälteleistungszahl', 'by θ', 'secondary'), atLevel);
const seasonalOf = formula(
  define('SEER', 'Seasonal EER', 'Jahreskälteleistungszahl', 'EER·PLV', 'secondary'),
  (rated: number, partLoad: number) => rated * partLoad,
);

/** Cold for each kWh that drives it, and electricity for each kWh of heat that it rejects. */
export interface Rating {
  readonly seasonal: Quantity;
  readonly rejection: Quantity;
}

export function rateChiller(chiller: Part<ChillerData>, flow: Quantity, tables: Tables): Rating {
  const { chillerRatios, partLoadValues, heatRejections } = tables;
  if (chiller.data.kind === 'absorption') {
    // It has no fan of its own in its heat ratio.
    const sink = given(chiller, 'heatRejection', DRY);
    return {
      seasonal: seasonalOf(
        given(chiller, 'eer', ratedAt(chillerRatios.rows.absorption, flow)),
        partLoadValues.rows.absorption,
      ),
      rejection: branch(sink, (kind) => heatRejections.rows[kind === 'air' ? 'dry-cooler' : kind]),
    };
  }
  const compressor = given(chiller, 'compressor', PISTON);
  const control = given(chiller, 'control', ON_OFF);
  const sink = given(chiller, 'heatRejection', AIR);
  const family = compressor.value === 'screw' || compressor.value === 'turbo' ? compressor.value : 'piston';
  const rated = branch(sink, (kind) => because(chillerRatios.rows[`${family}, ${kind}`], compressor));
  const partLoad = branch(control, (kind) => {
    const mode = family === 'piston' || kind === 'continuous' ? kind : 'throttled';
    return because(partLoadValues.rows[`${sink.value === 'air' ? 'air' : 'water'}, ${mode}`], compressor, sink);
  });
  return {
    seasonal: seasonalOf(given(chiller, 'eer', ratedAt(rated, flow)), partLoad),
    rejection: heatRejections.at(sink),
  };
}

/** A compressor of the circuit's own: room units, or a reversible heat pump. */
export function rateOwnCompressor(
  circuit: Part<CoolingData>,
  row: 'room-units' | 'piston, air',
  flow: Quantity,
  tables: Tables,
): Quantity {
  return seasonalOf(
    given(circuit, 'eer', ratedAt(tables.chillerRatios.rows[row], flow)),
    branch(given(circuit, 'control', ON_OFF), (kind) => tables.partLoadValues.rows[`air, ${kind}`]),
  );
}

/** Stated shares, of which one may be left for the rest; without any, the chillers share by their rated output. */
export function sharesOf(circuit: Part<CoolingData>, chillers: readonly Part<ChillerData>[]): Quantity[] {
  if (chillers.length === 1) return [WHOLE];
  if (chillers.every(({ data }) => data.share === undefined && data.power !== undefined)) {
    const all = allOf(chillers.map((chiller) => given(chiller, 'power')));
    return chillers.map((chiller) => byPower(given(chiller, 'power'), all));
  }
  return chillers.map(sharesAmong(chillers, circuit.data.id, `${circuit.path}.chillers`));
}
