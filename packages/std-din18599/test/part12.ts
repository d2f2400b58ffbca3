// Single stages of the method, set to the conditions that the tables of DIN V 18599-12 state.
import { constant, fixed, procedure } from '@baubilanz/kernel';
import { outcome, photovoltaicYield } from '@baubilanz/std-din18599/internal';
import { climate, DAYS, tightnessCredited } from '@baubilanz/std-iso/internal';
import { allPlugins, createEngine } from 'baubilanz';
import { block } from '../../../test/buildings.js';
import { POTSDAM } from '../src/climate/potsdam.js';
import { boilerOf } from '../src/generators/boiler-types.js';
import { boilerForHeating } from '../src/generators/boiler.js';
import { GENERATOR_TABLES } from '../src/generators/generation.js';
import { classShares, heatPumpOf } from '../src/generators/heat-pump.js';
import { cogeneration, substationEnergy, substationFactor } from '../src/generators/others.js';
import { CIRCUIT_TABLES } from '../src/heating/circuit.js';
import { dwellingCircuit } from '../src/heating/dwellings.js';
import { dwellingTaps } from '../src/hot-water/dwellings.js';
import { hotWaterOf } from '../src/hot-water/network.js';
import { pipeLosses } from '../src/pipes.js';
import { indoorTemperature } from '../src/zone/conditions.js';
import { PROFILES } from '../src/zone/profile.js';
import { weightedElements } from '../src/zone/transmission.js';
import { sum } from './published.js';

export const stated = (value) =>
  constant({ symbol: '', unit: '', en: 'Stated', de: 'Angabe', clause: 'Test', evidence: 'text' }, value);
const always = (value) => stated(DAYS.map(() => value));
const HOURS = DAYS.map((days) => 24 * days);
const atPower = (kilowatts) => stated(HOURS.map((hours) => kilowatts * hours));
const year = ({ value }) => sum(value);

const everything = procedure(
  'test.everything',
  { outcome, climate, photovoltaicYield, weightedElements, pipeLosses, ...CIRCUIT_TABLES, ...GENERATOR_TABLES },
  (needs, { building }) => ({ ...needs, ...needs.outcome.served, isNew: true, building }),
);
// The tables count heat recovery at any leakage; the law only after a passed pressure test.
const engine = createEngine({
  plugins: [
    ...allPlugins,
    {
      id: 'test-inputs',
      version: '1.0.0',
      provides: [everything],
      overrides: [{ provides: [fixed(tightnessCredited, stated(true))] }],
    },
  ],
});
export const settingOf = (edit) => engine.evaluate(block(edit), everything, { edition: 'geg-2024' });

function generatorOf(data) {
  const setting = settingOf((d) => (d.systems.generators = [{ id: 'boiler', ...data }]));
  return [setting.building.heating[0].generators[0], setting];
}

/** A circuit at a steady load, which runs all day. The factor of its pipes is read as 1 + loss/Φ_h,max. */
export function circuit({ load = 0.3, area = 150, storeys = 2, ...heating }) {
  const setting = settingOf((d) => {
    Object.assign(d.building, { dwellings: 3, storeys });
    d.zones[0].netFloorArea = area;
    Object.assign(d.systems.heating[0], { balancing: 'dynamic' }, heating);
  });
  const power = 0.05 * area;
  const demandTo = dwellingCircuit(setting.building.heating[0], {
    ...setting,
    load: stated(power),
    indoors: always(20),
    outdoors: always(0),
  });
  const trial = demandTo(atPower(0.3 * power)).complete().water.load.value[0];
  const stages = demandTo(atPower((0.3 * power * load) / trial)).complete();
  return {
    water: stages.water,
    pipeFactor: 1 + year(stages.distribution) / (power * 8760),
    bufferLoss: (year(stages.storage) * 5000) / 8760,
  };
}

export function hotWater({ area = 150, storeys = 2, generator, ...network }) {
  const setting = settingOf((d) => {
    d.building.storeys = storeys;
    d.zones[0].netFloorArea = area;
    if (generator) d.systems.generators = [{ id: 'boiler', ...generator }];
    Object.assign(d.systems.hotWater[0], network);
  });
  const taps = hotWaterOf(setting.building.hotWater[0], atPower((12.5 * area) / 8760), setting, dwellingTaps(setting));
  return { taps, storeLoss: year(taps.store.heat), pipeFactor: 1 + year(taps.distribution) / (12.5 * area) };
}

export function indoors({ profile, tau, load, month }) {
  const inputs = [PROFILES[profile], [0, 1], tau, load, 1000, POTSDAM.temperature];
  return { temperature: indoorTemperature(...inputs.map(stated)).value[month - 1] };
}

export function air({ n50 = 1, volume = 400, ...fans }) {
  const [zone] = settingOf((d) => {
    d.building.airtightness.n50 = n50;
    Object.assign(d.zones[0], { netVolume: volume, grossVolume: 1.25 * volume });
    if (fans.kind) d.systems.ventilation = [{ id: 'fans', motor: 'dc', ...fans }];
  }).outcome.zones;
  const { steady, windows, fans: energy } = zone.conditions.air;
  return { airChange: steady.value + windows.value, fanEnergy: year(energy) };
}

/** The tables' factor is read as 1 + loss/P_n; as loss over the heat that is given, it fits only at full load. */
export function boiler({ power, load, flow = 70, return: back = 55, room = 13, emitter = 'radiators', ...data }) {
  const [part, setting] = generatorOf({ kind: 'boiler', carrier: 'gas', ...data });
  const { loss, auxiliary } = boilerForHeating(boilerOf(part, stated(power), setting), {
    heat: atPower(load * power),
    circuit: { runningHours: atPower(1) },
    water: circuit({ load, flow, return: back, emitter }).water,
    room: stated(room),
    hoursForWater: always(0),
    management: stated(1),
  });
  return { factor: 1 + year(loss) / (power * 8760), drives: year(auxiliary) / 8760 };
}

/** The factor is read as that of the boilers. */
export function substation({ power, load, ...data }) {
  const [part, setting] = generatorOf({ kind: 'district-heat', ...data });
  const { mean } = circuit({ load, flow: 70, return: 55 }).water;
  const factor = substationFactor(part, setting);
  return {
    factor:
      year(substationEnergy(atPower(power), factor, stated(power), mean, stated(13), atPower(1))) / (power * 8760),
  };
}

/** On the gross calorific value. */
export function chp({ share, powerToHeat, carrier }) {
  const [part, { calorificRatios }] = generatorOf({ kind: 'chp', carrier, powerToHeat });
  return { factor: (year(cogeneration(part, atPower(share)).energy) / 8760) * calorificRatios.rows[carrier].value };
}

export function heatPump({ source, month = 1 }) {
  const [part, setting] = generatorOf({ kind: 'heat-pump', source });
  const type = setting.heatPumpTypes.rows[source];
  const shares = classShares(type, stated(-20), stated('parallel'), setting.outdoors).value;
  return { type, pump: heatPumpOf(part, false, setting), shares: shares.map((months) => months[month - 1]) };
}

/** For one square metre. */
export function photovoltaics(plane) {
  const array = { id: 'pv', area: 1, cells: 'monocrystalline', cooling: 'unventilated', ...plane };
  return { yield: year(settingOf((d) => (d.systems.photovoltaics = [array])).photovoltaicYield) };
}

export function slab({ dimension, u }) {
  const { weightedElements: all } = settingOf((d) =>
    Object.assign(d.surfaces.at(-1), { u, perimeter: 160 / dimension }),
  );
  return { factor: all.find(({ element }) => element.id === 'slab').temperatureFactor.value };
}
