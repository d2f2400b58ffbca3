import {
  because,
  constant,
  formula,
  given,
  provide,
  total,
  type Carrier,
  type Formula,
  type Monthly,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';
import { monthly, NOTHING, sumOf } from '../../definitions.js';
import { airTreatment, zoneBalances, type Drawn, type TreatedAir } from '../chain.js';
import { perishable } from '../perishable.js';
import { airCharacteristic, type Characteristic } from './characteristic.js';
import { coolingCoil, heatingCoil, leakageOf, needOf, type Running } from './coils.js';
import { define, definePlant } from './definitions.js';
import { dutyOf, hoursIn, overZones } from './duty.js';
import { fansOf } from './fans.js';
import { airOutlets, type Outlet, type Unit } from './flows.js';
import { reportOnUnit } from './notices.js';
import { airDrives, ductLosses, fanDefaults, steamEfforts } from './plant.js';
import { airProcesses } from './process.js';
import { settingOf } from './setting.js';
import { setPointOf } from './supply-air.js';

const NEEDS = {
  airOutlets,
  zoneBalances,
  airCharacteristic,
  airProcesses,
  fanDefaults,
  airDrives,
  steamEfforts,
  ductLosses,
};
type Needs = Supplied<typeof NEEDS>;

const meanFlow = total(
  define('V m³/h', 'Mean flow of the unit', 'Mittlerer Volumenstrom der Anlage', 'Σ', 'secondary'),
);
const designFlow = total(
  define('V* m³/h', 'Design flow of the unit', 'Auslegungsvolumenstrom der Anlage', 'Σ', 'secondary'),
);
const SHARE = define('s', "The zone's part of the flow", 'Anteil der Zone am Volumenstrom', 'V/ΣV', 'secondary');
const partOf = formula(SHARE, (flow: number, all: number) => flow / all);
const NO_COIL = [NOTHING, constant(define('Φ* kW', 'No coil', 'Kein Register', '', 'secondary'), 0)] as const;

const ratedEnergy = overZones<number>(
  definePlant('W kWh/a', 'Drive at all hours', 'Antrieb über alle Stunden', 'Σ p·V*·t'),
  (_, design, profile, month, power) => (power * design * hoursIn(profile, month)) / 1000,
);
function drive(
  working: 'recovering' | 'humidifying',
  en: string,
  de: string,
): Formula<[Monthly, Characteristic], Monthly> {
  return formula(definePlant('W kWh/a', en, de, 'W·share of the hours'), (rated: Monthly, values: Characteristic) =>
    byMonth((month) => inMonth(rated, month) * inMonth(values[working], month)),
  );
}
const recoveryDrive = drive('recovering', 'Drive of the recovery', 'Antrieb der Wärmerückgewinnung');
const humidifierPump = drive('humidifying', 'Pump of the humidifier', 'Pumpe des Befeuchters');
const allDrives = sumOf('W_v', 'Electricity of the unit', 'Strom der Anlage');

const RECOVERY = definePlant('', 'Usual kind of recovery', 'Übliche Art der Rückgewinnung');
const [PLATE, ROTARY] = [constant<'plate'>(RECOVERY, 'plate'), constant<'rotary'>(RECOVERY, 'rotary')];

const steamEnergy = monthly(
  definePlant('Q_m,f kWh/a', 'Final energy of the humidifier', 'Endenergie der Befeuchtung', 'Q_st,b·f_m'),
  (steam: number, effort: number) => steam * effort,
);
const CARRIER = definePlant('', 'Carrier of the humidifier', 'Energieträger des Befeuchters', '', 'secondary');
const CARRIERS = {
  'electric-steam': constant<Carrier>(CARRIER, 'electricity'),
  'gas-steam': constant<Carrier>(CARRIER, 'gas'),
};

function humidifierOf(running: Running, needs: Needs): Drawn | undefined {
  const { id, humidifier } = running.unit.data;
  if (!humidifier || humidifier === 'evaporative' || running.setting.value?.control === 'none') return undefined;
  return {
    subject: id,
    carrier: because(CARRIERS[humidifier], given(running.unit, 'humidifier')),
    energy: steamEnergy(needOf.steam(running), needs.steamEfforts.rows[humidifier]).about(id),
  };
}

function drivesOf({ unit, duties, characteristic }: Running, { airDrives }: Needs): Quantity<Monthly>[] {
  const { heatRecovery, moistureRecovery, humidifier } = unit.data;
  const drives = [];
  if (heatRecovery) {
    const power = airDrives.at(given(unit, 'recoveryKind', moistureRecovery ? ROTARY : PLATE));
    if (power.value !== 0) drives.push(recoveryDrive(ratedEnergy(duties, power), characteristic));
  }
  if (humidifier === 'evaporative')
    drives.push(humidifierPump(ratedEnergy(duties, airDrives.rows.evaporative), characteristic));
  return drives;
}

function treated(unit: Unit, outlets: readonly Outlet[], needs: Needs): [TreatedAir, Running | undefined] {
  const { id, heatRecovery, heatedBy, cooledBy, humidifier } = unit.data;
  const duties = outlets.map((outlet) => dutyOf(outlet, needs.zoneBalances[outlet.index]));
  const flow = meanFlow(outlets.map(({ mean }) => mean));
  const design = designFlow(duties.map((duty) => duty.design));
  const losses = needs.ductLosses.rows;
  const leakage = leakageOf(unit, design, losses);
  const fans = fansOf(unit, duties, leakage, needs.fanDefaults.rows);

  const treats = Boolean(heatRecovery) || (heatedBy ?? cooledBy ?? humidifier) !== undefined;
  const setting = treats ? settingOf(unit, outlets, flow) : undefined;
  const running = setting && {
    unit,
    duties,
    design,
    leakage,
    setting,
    characteristic: needs.airCharacteristic(setting, setPointOf(unit)),
  };
  const process = needs.airProcesses.rows.usual;
  const [heat, heatLoad] = running && heatedBy !== undefined ? heatingCoil(running, losses, process) : NO_COIL;
  const [cold, coolingLoad] = running && cooledBy !== undefined ? coolingCoil(running, losses, process) : NO_COIL;
  const drives = running ? drivesOf(running, needs) : [];
  const warm = duties.filter(({ outlet }) => outlet.zone.heated !== 'no');
  const air = {
    unit,
    zones: outlets.map(({ zone, mean }) =>
      perishable({
        zone,
        share: flow.value === 0 ? constant(SHARE, 1 / outlets.length) : partOf(mean, flow),
      }),
    ),
    heat,
    cold,
    heatLoad,
    coolingLoad,
    recovered: running && heatRecovery ? needOf.recovered({ ...running, duties: warm }) : NOTHING,
    humidifier: running && humidifierOf(running, needs),
    electricity: drives.length > 0 ? allDrives([fans, ...drives]).about(id) : fans,
  };
  return [air, running];
}

export const treatedAir = provide(airTreatment, NEEDS, (needs, scope) =>
  needs.airOutlets.map(({ unit, outlets }) => {
    const [air, running] = treated(unit, outlets, needs);
    if (!unit.prescribedBy) reportOnUnit(unit, outlets, running?.setting.value, scope);
    return air;
  }),
);
