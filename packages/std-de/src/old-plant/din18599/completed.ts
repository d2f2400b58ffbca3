import {
  child,
  packInputs,
  pathOf,
  type Building,
  type GeneratorData,
  type HeatingData,
  type HotWaterData,
  type Network,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import type { Dated, datesBy } from '../ages.js';
import type { Usual, UsualInputs } from './usual.js';

/** The building with the years of its plant filled in and, where a notice lists them, the usual inputs for these years. */
export function completed(building: Building, dateOf: ReturnType<typeof datesBy>, usual?: UsualInputs): Building {
  const assumed = new Map(building.assumed);

  function filled<Data>(part: Part<Data>, figures: object): Part<NonNullable<Data>> {
    const data: Record<string, unknown> = { ...(part.data as object | undefined) };
    for (const [key, figure] of Object.entries(figures) as [string, Quantity<unknown> | object | false][]) {
      if (!figure) continue;
      const path = pathOf(part, key);
      if (!('weakness' in figure)) data[key] = filled({ ...part, path, data: data[key] }, figure).data;
      else if (data[key] === undefined) {
        data[key] = figure.value;
        assumed.set(path, figure);
      }
    }
    return { ...part, data: data as NonNullable<Data>, assumed };
  }

  function byAge<Data extends Dated['data'] & object>(
    part: Part<Data>,
    figuresOf: (year: Quantity) => Usual<Data> | undefined,
  ): Part<Data> {
    const year = dateOf(building, part);
    return year ? filled(part, { ...figuresOf(year), year }) : part;
  }

  const generators = new Map<Part<GeneratorData>, Part<GeneratorData>>();
  function generator(part: Part<GeneratorData>): Part<GeneratorData> {
    const done = generators.get(part) ?? byAge(part, (year) => usual?.generator(part, year, building));
    generators.set(part, done);
    return done;
  }

  function network<Data extends HeatingData | HotWaterData>(
    part: Network<Data>,
    figuresOf: (year: Quantity) => Usual<Data> | undefined,
  ): Network<Data> {
    const store = child<HeatingData | HotWaterData, 'store'>(part, 'store');
    const year = store.data && dateOf(building, store, part);
    const done = byAge(part, figuresOf);
    return {
      ...(year ? filled(done, { store: { year } }) : done),
      generators: part.generators.map(generator),
    };
  }

  const tightness = usual?.tightness(building);
  const method =
    tightness && filled(packInputs<{ tightness?: 'II' | 'III' | 'IV' }>(building, 'din18599'), { tightness }).data;
  return {
    ...building,
    assumed,
    data: method ? { ...building.data, standards: { ...building.data.standards, din18599: method } } : building.data,
    heating: building.heating.map((part) => network(part, (year) => usual?.heating(part, year))),
    hotWater: building.hotWater.map((part) => network(part, (year) => usual?.hotWater(part, year))),
    ventilation: building.ventilation.map((part) => byAge(part, (year) => usual?.ventilation(part, year))),
  };
}
