import { blockedBy, constant, provide, type Monthly, type Quantity } from '@baubilanz/kernel';
import { climate } from '@baubilanz/std-iso/internal';
import { definitionsOf, NOTHING, sumOf } from '../../definitions.js';
import { allHeat, type HeatingDraw } from '../../generators/duties.js';
import { GENERATOR_TABLES, type Generation } from '../../generators/generation.js';
import { generate } from '../../generators/plant.js';
import { CIRCUIT_TABLES } from '../../heating/circuit.js';
import { heatingPumps, pumpControls } from '../../heating/pumps.js';
import { forHeating, forWater } from '../../outcome.js';
import { allLoads } from '../../served.js';
import { coldSupply, heatSupply, settledNeeds, type HeatSupply } from '../chain.js';
import { drivingDraw } from './driving.js';
import { EMITTER_TABLES, fansOf } from './emitters.js';
import { reportOnNetworks } from './notices.js';
import { heatNetworks } from './settle.js';

const allWater = sumOf('Q_w,b', 'Hot-water demand', 'Nutzwärmebedarf Trinkwarmwasser');
const heatingOutput = sumOf('Q_h,outg', 'Heat of the generators for heating', 'Erzeugernutzwärme Heizung');
const waterOutput = sumOf('Q_w,outg', 'Heat of the generators for hot water', 'Erzeugernutzwärme Trinkwarmwasser');
const heatingLosses = sumOf(
  'Q_h,l',
  'Losses of emission, pipes and buffers',
  'Verluste von Übergabe, Leitungen und Puffern',
);
const waterLosses = sumOf(
  'Q_w,l',
  'Losses of hot-water pipes and stores',
  'Verluste von Warmwasserleitungen und Speichern',
);
const NO_LOAD = constant(definitionsOf(5, 'supplied area')('Φ_h,max kW', 'No heating load', 'Keine Heizlast'), 0);

export const suppliedHeat = provide(
  heatSupply,
  {
    heatNetworks,
    settledNeeds,
    coldSupply,
    climate,
    pumpControls,
    ...CIRCUIT_TABLES,
    ...EMITTER_TABLES,
    ...GENERATOR_TABLES,
  },
  (needs, scope): HeatSupply => {
    const { site, heating, hotWater } = needs.heatNetworks;
    const circuits = heating.circuits.map((zoned) => {
      const trial = zoned.at(zoned.members.map(({ index }) => needs.settledNeeds[index]?.heating ?? NOTHING));
      return { ...zoned, circuit: trial.complete(), rooms: trial.rooms };
    });
    const draws = circuits.map(({ network, extent: { load, indoors }, circuit }): HeatingDraw => ({
      ...circuit,
      network,
      load,
      indoors,
    }));

    const driving = new Map<string, Quantity<Monthly>[]>();
    for (const { circuit, heat } of needs.coldSupply.drivingHeat)
      if (!driving.get(circuit)?.push(heat)) driving.set(circuit, [heat]);
    const loads = new Map(draws.map(({ network, load }) => [network, load]));
    for (const network of scope.building.heating) {
      const heats = driving.get(network.data.id);
      if (heats) draws.push(drivingDraw(network, allHeat(heats), loads.get(network) ?? NO_LOAD));
    }
    const taps = hotWater.networks;
    reportOnNetworks(scope, heating.circuits, new Set([...draws, ...taps].map(({ network }) => network)));

    const hotWaterDemand = allWater(hotWater.demands);
    const losses = {
      heating: heatingLosses([
        ...heating.unserved,
        ...circuits.flatMap(({ circuit }) => [circuit.emission, circuit.distribution, circuit.storage]),
      ]),
      hotWater: waterLosses([
        ...hotWater.unserved,
        ...taps.flatMap(({ distribution, store }) => [distribution, store.heat]),
      ]),
    };
    const unserved = [...heating.unserved, ...hotWater.unserved];
    const load = allLoads(draws.map((draw) => draw.load));
    const generated =
      unserved.length > 0
        ? blockedBy(...unserved)
        : generate(
            { heating: draws, hotWater: taps.map((one) => ({ ...one, pump: one.store.pump })) },
            { ...needs, load, outdoors: site.outdoors, halls: true },
            needs.climate,
          );
    if ('inputs' in generated) {
      const unrated = { heating: generated, hotWater: generated };
      return { hotWaterDemand, losses, output: unrated, generation: [], auxiliary: unrated };
    }

    const drives = (service: Generation['service']): Quantity<Monthly>[] =>
      generated.generation.filter((one) => one.service === service).map(({ auxiliary }) => auxiliary);
    const moving = circuits.flatMap(({ network, extent, emitter, heatsRooms, circuit, rooms }) => [
      ...heatingPumps(network, circuit, { ...extent, pumpControls: needs.pumpControls }, emitter),
      ...(heatsRooms && emitter.value === 'air' ? fansOf(network, rooms, circuit.emission, needs) : []),
    ]);
    return {
      hotWaterDemand,
      losses,
      output: {
        heating: heatingOutput(draws.map(({ output }) => output)),
        hotWater: waterOutput(taps.map(({ output }) => output)),
      },
      generation: generated.generation,
      auxiliary: {
        heating: forHeating([...moving, ...drives('heating')]),
        hotWater: forWater([...taps.flatMap(({ pumps }) => pumps), ...generated.chargingPumps, ...drives('hotWater')]),
      },
    };
  },
);
