import {
  branch,
  constant,
  formula,
  gap,
  given,
  message,
  total,
  type ChillerData,
  type CoolingData,
  type Monthly,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { monthly, scaled } from '../../definitions.js';
import { WHOLE } from '../shares.js';
import { UNCONTROLLED } from './chillers.js';
import { atLevel, define, type Tables } from './tables.js';

type Energy = Quantity<Monthly>;

/** All that one circuit cools in rooms, or at coils. */
export interface ColdLoad {
  readonly circuit: Part<CoolingData>;
  readonly at: 'rooms' | 'coils';
  readonly need: Energy;
  /** kW, and the hours in which the plant may run. Without them it runs for as long as the need asks. */
  readonly design?: { readonly power: Quantity; readonly hours: Quantity<Monthly> };
}

const tooCold = message('warning', 'not-covered', () => ({
  en: 'The ground or water alone gives no flow below 12 °C. Raise it, or describe a chiller.',
  de: 'Erdreich oder Wasser allein liefern keinen Vorlauf unter 12 °C. Erhöhen Sie ihn, oder beschreiben Sie einen Kälteerzeuger.',
}));

const EVAPORATOR = constant(define('θ °C', 'Level of direct expansion', 'Niveau der Direktverdampfung'), 6);
const LIMIT = constant(
  define('β_lim', 'Load below which the plant pauses', 'Auslastung, unter der die Anlage taktet', '', 'secondary'),
  0.3,
);
const lossAt = formula(define('Σ(1−η)', 'Losses of cold', 'Kälteverluste', 'by θ'), atLevel);
const powerAt = formula(define('p W/kW', 'Specific power', 'Spezifische Leistung', 'by θ'), atLevel);
const outputOf = monthly(
  define('Q_c,outg kWh/a', 'Cold for a circuit', 'Erzeugernutzkälte eines Kreises', 'Q_c,b·(1 + Σ(1−η))', 'secondary'),
  (need: number, losses: number) => need * (1 + losses),
);

// Drives are sized for the design load, so what they take follows the running time multiplied by that load.
const RUNNING = ['Φ·t kWh/a', 'Design load times running time', 'Auslegungsleistung mal Laufzeit'] as const;
const runningOf = monthly(
  define(...RUNNING, 'min(Φ·t_op, Q_c,outg/β_lim), at least Q_c,outg', 'secondary'),
  (output: number, limit: number, power: number, hours: number) =>
    Math.max(output, Math.min(power * hours, output / limit)),
);
const runningFreely = monthly(define(...RUNNING, 'Q_c,outg/β_lim'), (output: number, limit: number) => output / limit);
const pumpEnergy = monthly(
  define('W_c,d kWh/a', 'Electricity of a cooling pump', 'Hilfsenergie einer Kältepumpe', 'p·((1 − C₂)·Q + C₂·Φ·t)'),
  (power: number, idle: number, output: number, running: number) =>
    (power * ((1 - idle) * output + idle * running)) / 1000,
);
const fanEnergy = monthly(
  define('W_c,ce kWh/a', 'Electricity of room fans', 'Hilfsenergie der Raumventilatoren', 'p·Φ·t'),
  (power: number, running: number) => (power * running) / 1000,
);

const SHARE = ['a', 'Cooled share of the zone', 'Gekühlter Anteil der Zone'] as const;
const allShares = total(define(...SHARE, 'Σ', 'unconfirmed'));
const shareAmong = formula(define(...SHARE, 'a/max(1, Σa)'), (own: number, all: number) => own / Math.max(1, all));
export const coldOf = formula(
  define('Q_c,b kWh/a', 'Part of the cooling demand', 'Anteil am Nutzkältebedarf', 'a·Q_c,b', 'unconfirmed'),
  (share: number, need: Monthly) => scaled(need, share),
);

/** Each circuit's part of a zone. Together they cool it no more than once. */
export function cooledShares(circuits: readonly Part<CoolingData>[]): (readonly [Part<CoolingData>, Quantity])[] {
  const stated = circuits.map((circuit) => [circuit, given(circuit, 'share', WHOLE)] as const);
  if (stated.length < 2) return stated;
  const all = allShares(stated.map(([, share]) => share));
  return stated.map(([circuit, share]) => [circuit, shareAmong(share, all)]);
}

/** The refrigerant cools the air itself. */
export function isDirect({ data }: Part<CoolingData>): boolean {
  return data.kind === 'room-units' || (data.kind === 'supply-air' && !data.chillers);
}

export function flowOf(circuit: Part<CoolingData>, tables: Tables): Quantity {
  const { kind, flow = Infinity } = circuit.data;
  if (kind === 'room-units' || isDirect(circuit)) return EVAPORATOR;
  if (kind === 'natural-sink' && flow < 12) return gap(tooCold(`${circuit.path}.flow`));
  return given(circuit, 'flow', tables.chilledWaterFlows.rows[kind]);
}

export interface CooledCircuit {
  readonly output: Energy;
  /** Its own pumps and fans. */
  readonly auxiliary: readonly Energy[];
  /** The pump that carries all its cold through a chiller. */
  chillerPump(chiller: Part<ChillerData>): Energy;
}

export function cool({ circuit, at, need, design }: ColdLoad, tables: Tables): CooledCircuit {
  const { kind, id } = circuit.data;
  const drives = tables.coldDrives.rows;
  const flow = flowOf(circuit, tables);
  const output = outputOf(need, lossAt(tables.coldLosses.rows[at], flow)).about(id);
  const running = design ? runningOf(output, LIMIT, design.power, design.hours) : runningFreely(output, LIMIT);
  const pumpOf = (part: Part<ChillerData | CoolingData>, row: keyof typeof drives): Energy =>
    pumpEnergy(
      given(part, 'specificPumpPower', powerAt(drives[row], flow)),
      branch(given(part, 'pump', UNCONTROLLED), (control) => tables.pumpControls.rows[control]),
      output,
      running,
    ).about(part.data.id);

  const auxiliary: Energy[] = [];
  if (!isDirect(circuit)) auxiliary.push(pumpOf(circuit, kind === 'supply-air' ? 'chiller' : 'circuit'));
  if (kind === 'natural-sink')
    auxiliary.push(pumpEnergy(powerAt(drives[kind], flow), tables.pumpControls.rows.uncontrolled, output, running));
  if (at === 'rooms' && (kind === 'fan-coils' || kind === 'room-units'))
    auxiliary.push(fanEnergy(powerAt(drives[kind], flow), running).about(id));
  return { output, auxiliary, chillerPump: (chiller) => pumpOf(chiller, 'chiller') };
}
