import {
  branch,
  child,
  cite,
  constant,
  formula,
  given,
  table,
  type Evidence,
  type HeatingData,
  type Monthly,
  type Network,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { definitionsOf, HOURS, monthly, NOTHING, sumOf } from '../definitions.js';
import { around, INSIDE, standardPipe, statedPipes, type Loss, type Pipe, type PipeSetting } from '../pipes.js';
import { balancingOf, carriesWater, EMISSION_TABLES } from './emission.js';

const define = definitionsOf(5, 'distribution and storage');

export const hydraulicFactors = table(
  'din18599.hydraulicFactors',
  define('f_hydr', 'Factor of the hydraulic balance', 'Faktor des hydraulischen Abgleichs', '', 'secondary'),
  {
    none: cite(1.06, 'reproduced'),
    static: 1.02,
    dynamic: 1,
  },
);
export const CIRCUIT_TABLES = { ...EMISSION_TABLES, hydraulicFactors };

const heatingHours = monthly(
  define('t_h h', 'Hours of heating', 'Heizzeit', 't·min(1, β/0.05), β = Q_h,b/(Φ_h,max·t); the form is fitted'),
  (demand: number, load: number, hours: number) => Math.min(hours, demand / load / 0.05),
);
const runningHours = monthly(
  define('t_h,rL h', 'Running time', 'Rechnerische Laufzeit', 't_h·f_L'),
  (hours: number, share: number) => hours * share,
);
const meanLoad = monthly(
  define(
    'β_h,d',
    'Mean load of the circuit',
    'Mittlere Belastung der Verteilung',
    '(Q_h,b + Q_h,ce)·f_hydr/(Φ_h,max·t_h), at most 1',
  ),
  (demand: number, emission: number, factor: number, load: number, hours: number) =>
    hours > 0 ? Math.min(1, ((demand + emission) * factor) / (load * hours)) : 0,
);
const EXPONENT = define('n', 'Exponent of the emitter', 'Heizflächenexponent');
const [OF_RADIATORS, OF_SURFACES] = [constant(EXPONENT, 1.3), constant({ ...EXPONENT, evidence: 'secondary' }, 1.1)];
export const designMean = formula(
  define('θ_A °C', 'Mean design temperature', 'Mittlere Auslegungstemperatur', '(θ_VA + θ_RA)/2'),
  (flow: number, returning: number) => (flow + returning) / 2,
);
const atLoad = (
  symbol: string,
  en: string,
  de: string,
  evidence: Evidence,
): ((...inputs: [Quantity, Quantity<Monthly>, Quantity]) => Quantity<Monthly>) =>
  monthly(
    define(`${symbol} °C`, en, de, '20 + (θ_design − 20)·β^(1/n)', evidence),
    (design: number, load: number, exponent: number) => 20 + (design - 20) * load ** (1 / exponent),
  );
const meanAt = atLoad('θ_HK', 'Mean temperature of the circuit', 'Mittlere Heizkreistemperatur', 'reproduced');
const flowAt = atLoad('θ_VL', 'Flow temperature', 'Vorlauftemperatur', 'secondary');
const returnAt = atLoad('θ_RL', 'Return temperature', 'Rücklauftemperatur', 'secondary');

const cellarTemperature = monthly(
  define(
    'θ_I °C',
    'Temperature of unheated rooms',
    'Temperatur unbeheizter Räume',
    '13 in months that are heated throughout, else 22',
  ),
  (heated: number, hours: number) => (heated < hours ? 22 : 13),
);
const pipeLoss = monthly(
  define('Q_h,d kWh/a', 'Losses of a heating pipe', 'Verluste einer Heizleitung', 'U·L·(θ_HK − θ_I)·t_h,rL'),
  (u: number, metres: number, water: number, room: number, hours: number) =>
    (u * metres * Math.max(0, water - room) * hours) / 1000,
);
const bufferVolume = formula(
  define(
    'V l',
    'Usual volume of a buffer',
    'Üblicher Inhalt eines Pufferspeichers',
    '50 l/kW with solid fuel, else 9.5 l/kW',
    'secondary',
  ),
  (load: number, solid: boolean) => load * (solid ? 50 : 9.5),
);
const SOLID = define('', 'A solid-fuel boiler charges the buffer', 'Ein Festbrennstoffkessel lädt den Puffer');
const bufferStandby = formula(
  define('q_B kWh/d', 'Standby loss of the buffer', 'Bereitschaftsverlust des Puffers', '0.4 + 0.14·√V'),
  (volume: number) => 0.4 + 0.14 * Math.sqrt(volume),
);
export const bufferLoss = monthly(
  define('Q_h,s kWh/a', 'Losses of the buffer', 'Verluste des Pufferspeichers', '1.2·(θ_HK − θ_I)/45·q_B·t_h/24'),
  (standby: number, water: number, room: number, hours: number) =>
    (((1.2 * Math.max(0, water - room)) / 45) * standby * hours) / 24,
);

const distribution = sumOf('Q_h,d', 'Losses of the heating pipes', 'Verluste der Heizleitungen');
const gains = sumOf('Q_I,h', 'Gains from the heating system', 'Wärmeeinträge der Heizung');
const output = sumOf('Q_h,outg', 'Heat of the generators for heating', 'Erzeugernutzwärme Heizung');

const SOLID_FUELS = ['logs', 'wood-chips', 'pellets', 'coal', 'lignite'];

export type Emitter = NonNullable<HeatingData['emitter']>;

/** What the use of a building decides about a circuit. */
export interface Layout {
  readonly emitter: Quantity<Emitter>;
  /** The share of the heating time in which it runs. */
  readonly running: Quantity<number | Monthly>;
  /** Standard lengths in m. */
  readonly lengths: { readonly mains: Quantity; readonly risers?: Quantity; readonly branches?: Quantity };
}

function pipesOf(network: Network<HeatingData>, { emitter, lengths }: Layout, setting: PipeSetting): Pipe[] {
  if (network.data.pipes) return statedPipes(network);
  const { mains, risers, branches } = lengths;
  // The loops of a heated surface start at its manifold.
  const branched = emitter.value === 'radiators' || emitter.value === 'air' || emitter.value === 'radiant';
  return [
    standardPipe(network, 'mains', mains, given(network, 'distribution'), setting),
    ...(risers ? [standardPipe(network, 'risers', risers, given(network, 'risers', INSIDE), setting)] : []),
    ...(branches && branched ? [standardPipe(network, 'branches', branches, INSIDE, setting)] : []),
  ];
}

/** The water in a circuit, month by month. */
export interface Water {
  readonly load: Quantity<Monthly>;
  readonly mean: Quantity<Monthly>;
  readonly flow: Quantity<Monthly>;
  readonly returning: Quantity<Monthly>;
  readonly cellar: Quantity<Monthly>;
}

/** The way from the rooms' demand to the generators, in kWh and h. */
export interface Circuit {
  readonly emission: Quantity<Monthly>;
  readonly distribution: Quantity<Monthly>;
  readonly storage: Quantity<Monthly>;
  readonly gains: Quantity<Monthly>;
  readonly output: Quantity<Monthly>;
  readonly heatingHours: Quantity<Monthly>;
  readonly runningHours: Quantity<Monthly>;
  readonly water: Water | undefined;
}

/** The circuit at one demand. */
export interface Trial {
  readonly gains: Quantity<Monthly>;
  complete(): Circuit;
}

/** The balance asks for the gains several times, so what does not depend on the demand is settled first. */
export function circuitOf(
  network: Network<HeatingData>,
  setting: PipeSetting & Supplied<typeof CIRCUIT_TABLES>,
  layout: Layout,
): (demand: Quantity<Monthly>, emission: Quantity<Monthly>) => Trial {
  const { load } = setting;
  const wet = carriesWater(network);
  const pipes = wet ? pipesOf(network, layout, setting) : [];
  const [flow, returning] = [given(network, 'flow'), given(network, 'return')];
  const design = designMean(flow, returning);
  const exponent = branch(layout.emitter, (emitter) => (emitter === 'radiators' ? OF_RADIATORS : OF_SURFACES));
  const hydraulic = setting.hydraulicFactors.at(balancingOf(network));
  const store = child(network, 'store');
  const solid = network.generators.some(({ data }) => SOLID_FUELS.includes(data.carrier ?? ''));
  const standby =
    wet && store.data
      ? given(store, 'standbyLoss', bufferStandby(given(store, 'volume', bufferVolume(load, constant(SOLID, solid)))))
      : undefined;

  return (demand, emission) => {
    const heated = heatingHours(demand, load, HOURS);
    const hours = runningHours(heated, layout.running);
    const partLoad = meanLoad(demand, emission, hydraulic, load, heated);
    const [mean, cellar] = [meanAt(design, partLoad, exponent), cellarTemperature(heated, HOURS)];
    const losses = pipes.map(({ section, u, length: metres, place }): Loss => ({
      heat: pipeLoss(u, metres, mean, around(place, setting, section !== 'mains', cellar), hours).about(section),
      inside: place.value === 'inside',
    }));
    const buffer =
      standby && bufferLoss(standby, mean, around(given(store, 'location'), setting, false, cellar), heated);
    const recoverable = losses.filter(({ inside }) => inside).map(({ heat }) => heat);
    const inZones = gains(buffer && store.data?.location === 'inside' ? [...recoverable, buffer] : recoverable);
    return {
      gains: inZones,
      complete: () => {
        const [inPipes, storage] = [distribution(losses.map(({ heat }) => heat)), buffer ?? NOTHING];
        return {
          heatingHours: heated,
          runningHours: hours,
          emission,
          distribution: inPipes,
          storage,
          gains: inZones,
          output: output([demand, emission, inPipes, storage]),
          water: wet
            ? {
                load: partLoad,
                mean,
                cellar,
                flow: flowAt(flow, partLoad, exponent),
                returning: returnAt(returning, partLoad, exponent),
              }
            : undefined,
        };
      },
    };
  };
}
