import { provide, reportStated, type Binding, type Building } from '@baubilanz/kernel';
import { substitutes } from '@baubilanz/std-din4701/internal';
import { FIRST_MODERN_YEAR, isStanding } from '../ages.js';
import { oldPlantInputs } from '../inputs.js';
import { generator } from './generators.js';
import { buffer, emission, heatingPipes, ratesBuffersByVolume } from './heating.js';
import { hotWaterPipes, hotWaterStore, solarYield } from './hot-water.js';
import { withoutEffect } from './messages.js';
import { Reader } from './reader.js';
import { rulesOf, type FlatValues } from './rules.js';
import { ventilation } from './ventilation.js';

function hasOldParts({ heating, hotWater }: Building): boolean {
  return [...heating, ...hotWater].some(({ data, generators }) =>
    [data, data.store, ...generators.map((one) => one.data)].some(
      (part) => (part?.year ?? Infinity) < FIRST_MODERN_YEAR,
    ),
  );
}

/** Lets a notice's flat values stand in for stages of DIN V 4701-10. */
export function flatValuesOf(values: FlatValues): Binding[] {
  const rules = rulesOf(values);
  const tables = { hotWater: rules.hotWater.table, heating: rules.heating.table, ventilation: rules.ventilation.table };
  return [
    ...Object.values(tables),
    provide(substitutes, tables, (needs, scope) => {
      const { building } = scope;
      const unused = reportStated(withoutEffect, scope);
      if (!isStanding(building)) {
        unused([oldPlantInputs(building)], 'flatValues', 'wear', 'bufferAllYear');
        return {};
      }
      const reader = new Reader(rules, needs, scope, hasOldParts(building));
      if (!values.allowsWear) unused([reader.inputs], 'wear');
      if (!ratesBuffersByVolume(reader) || building.heating.every(({ data }) => !data.store))
        unused([reader.inputs], 'bufferAllYear');
      return {
        hotWaterPipes: (network, area) => hotWaterPipes(reader, network, area),
        hotWaterStore: (network, area) => hotWaterStore(reader, network, area),
        solarYield: (collectors, _, area) => solarYield(reader, collectors, area),
        emission: (network, area) => emission(reader, network, area),
        heatingPipes: (network, area) => heatingPipes(reader, network, area),
        buffer: (network, area) => buffer(reader, network, area),
        generator: (part, duty, area) => generator(reader, part, duty, area),
        ventilation: (plant, area) => ventilation(reader, plant, area),
      };
    }),
  ];
}
