import {
  blockedBy,
  constant,
  gap,
  given,
  message,
  type Carrier,
  type ChillerData,
  type Monthly,
  type Part,
  type Quantity,
  type Scope,
} from '@baubilanz/kernel';
import { monthly, sumOf } from '../../definitions.js';
import type { ColdSupply, Drawn } from '../chain.js';
import { coldest, rateChiller, rateOwnCompressor, sharesOf, type Rating } from './chillers.js';
import { cool, flowOf, isDirect, type ColdLoad } from './circuits.js';
import { define, type Tables } from './tables.js';

type Energy = Quantity<Monthly>;

const noFactor = message('warning', 'not-covered', () => ({
  en: "The law gives no primary energy factor for district cold. Describe the supplier's chillers in its place.",
  de: 'Das Gesetz nennt keinen Primärenergiefaktor für Fernkälte. Beschreiben Sie stattdessen die Kälteerzeuger des Versorgers.',
}));
const takesNone = message('warning', 'not-covered', () => ({
  en: 'Room units and natural sinks take no chiller. Give the chiller a circuit of its own.',
  de: 'Raumklimageräte und natürliche Senken haben keinen Kälteerzeuger. Geben Sie ihm einen eigenen Kreis.',
}));
const tooWarm = message('warning', 'not-covered', (flow: number) => ({
  en: `This is too warm for a circuit at ${flow} °C that the chiller feeds.`,
  de: `Das ist zu warm für einen Kreis mit ${flow} °C, den der Kälteerzeuger speist.`,
}));
const tooSmall = message('warning', 'chiller-too-small', (load: number) => ({
  en: `The chiller is smaller than its estimated load of ${load} kW. The whole need is counted all the same.`,
  de: `Der Kälteerzeuger ist kleiner als seine geschätzte Last von ${load} kW. Gerechnet wird dennoch der ganze Bedarf.`,
}));

export const ELECTRICITY = constant<Carrier>(define('', 'Carrier', 'Energieträger', '', 'unconfirmed'), 'electricity');
const partOf = monthly(
  define('Q kWh/a', 'Part of one chiller', 'Anteil eines Kälteerzeugers', 'α·Q', 'unconfirmed'),
  (share: number, whole: number) => share * whole,
);
const driveOf = monthly(
  define('Q_c,f kWh/a', 'Energy that drives a chiller', 'Antriebsenergie der Kälte', 'Q_c,outg/SEER', 'secondary'),
  (output: number, seasonal: number) => output / seasonal,
);
const rejecting = monthly(
  define('W_c,R kWh/a', 'Electricity of heat rejection', 'Hilfsenergie der Rückkühlung', 'q_R·(Q_c,outg + Q_c,f)'),
  (specific: number, output: number, drive: number) => specific * (output + drive),
);
const allDemand = sumOf('Q_c,b', 'Cold for rooms and coils', 'Nutzkälte der Räume und Register');
const allOutput = sumOf('Q_c,outg', 'Cold of the chillers', 'Erzeugernutzkälte');
const allDrive = sumOf('Q_c,f', 'Final energy for cooling', 'Endenergie Kühlung');
const allAuxiliary = sumOf('W_c', 'Auxiliary energy for cooling', 'Hilfsenergie Kühlung');
export const allElectricity = sumOf('Q_c,el', 'Electricity for cooling', 'Strombedarf der Kühlung');

interface Machine {
  readonly chiller: Part<ChillerData>;
  readonly flows: Quantity[];
  readonly drives: Energy[];
  rating?: Rating;
  /** kW */
  load: number;
}

export interface ColdPlant extends Omit<ColdSupply, 'byZone'> {
  /** In the order of the loads. */
  readonly electricity: readonly Energy[];
}

function ratingOf({ chiller, flows }: Machine, tables: Tables): Rating {
  const needed = coldest(flows);
  const tooHigh = needed.value !== undefined && (chiller.data.flow ?? 0) > needed.value;
  const rating = rateChiller(chiller, given(chiller, 'flow', needed), tables);
  return tooHigh ? { ...rating, seasonal: gap(tooWarm(`${chiller.path}.flow`, needed.value)) } : rating;
}

/** From the needs of rooms and coils to final energy. `assumeChiller` lets a water circuit do without a named one. */
export function supplyCold(loads: readonly ColdLoad[], tables: Tables, scope: Scope, assumeChiller = false): ColdPlant {
  const machines = new Map(
    scope.building.chillers.map((chiller): [string, Machine] => [
      chiller.data.id,
      { chiller, flows: [], drives: [], load: 0 },
    ]),
  );
  const feeding = loads.map(({ circuit }) => {
    const own = [...new Set(circuit.data.chillers)].flatMap((id) => machines.get(id) ?? []);
    for (const { flows } of own) flows.push(flowOf(circuit, tables));
    return own;
  });
  const [outputs, auxiliary]: [Energy[], Energy[]] = [[], []];
  const drawn: Drawn[] = [];
  const drivingHeat: ColdSupply['drivingHeat'][number][] = [];

  const electricity = loads.map((load, index) => {
    const { circuit } = load;
    const { id, kind } = circuit.data;
    const own = feeding[index] ?? [];
    const cooled = cool(load, tables);
    const [drives, helpers]: [Energy[], Energy[]] = [[], [...cooled.auxiliary]];
    const draw = (energy: Energy): void => {
      drives.push(energy);
      drawn.push({ subject: id, carrier: ELECTRICITY, energy });
    };
    if (own.length > 0 && (kind === 'room-units' || kind === 'natural-sink'))
      draw(gap(takesNone(`${circuit.path}.chillers`)));
    else if (own.length > 0) {
      const shares = sharesOf(
        circuit,
        own.map(({ chiller }) => chiller),
      );
      own.forEach((machine, position) => {
        const { chiller } = machine;
        const share = shares[position] ?? blockedBy();
        const part = (whole: Energy): Energy => (own.length === 1 ? whole : partOf(share, whole));
        const output = part(cooled.output);
        machine.load += (share.value ?? 0) * (load.design?.power.value ?? 0);
        // A circuit that only feeds coils is the chiller's own.
        if (kind !== 'supply-air') helpers.push(part(cooled.chillerPump(chiller)));
        if (chiller.data.kind === 'district-cold') {
          machine.drives.push(output);
          return;
        }
        const { seasonal, rejection } = (machine.rating ??= ratingOf(machine, tables));
        const drive = driveOf(output, seasonal).about(chiller.data.id);
        machine.drives.push(drive);
        if (chiller.data.kind === 'compression') drives.push(drive);
        if (rejection.value !== 0) helpers.push(rejecting(rejection, output, drive).about(chiller.data.id));
      });
    } else if (kind !== 'natural-sink') {
      const row = isDirect(circuit) ? 'room-units' : 'piston, air';
      const drive = driveOf(cooled.output, rateOwnCompressor(circuit, row, flowOf(circuit, tables), tables)).about(id);
      draw(isDirect(circuit) || assumeChiller ? drive : blockedBy(given(circuit, 'chillers')));
    }
    outputs.push(cooled.output);
    auxiliary.push(...helpers);
    return allElectricity([...drives, ...helpers]).about(id);
  });

  for (const { chiller, drives, load } of machines.values()) {
    if (drives.length === 0) continue;
    const { id: subject, kind, power = Infinity, heatedBy } = chiller.data;
    const energy = allDrive(drives).about(subject);
    if (power < load) scope.report(tooSmall(`${chiller.path}.power`, Math.ceil(load)));
    if (kind === 'compression') drawn.push({ subject, carrier: ELECTRICITY, energy });
    else if (kind === 'district-cold') {
      const carrier = gap(noFactor(`${chiller.path}.kind`));
      drawn.push({ subject, carrier, energy });
    } else if (heatedBy) drivingHeat.push({ circuit: heatedBy, heat: energy });
    else drawn.push({ subject, carrier: ELECTRICITY, energy: blockedBy(given(chiller, 'heatedBy')) });
  }
  return {
    demand: allDemand(loads.map(({ need }) => need)),
    output: allOutput(outputs),
    drawn,
    auxiliary: allAuxiliary(auxiliary),
    drivingHeat,
    electricity,
  };
}
