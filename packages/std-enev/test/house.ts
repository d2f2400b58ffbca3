import { energyUse } from '@baubilanz/std-iso/internal';
import { allPlugins, constant, createEngine, provide } from 'baubilanz';
import { block, checkOf } from '../../../test/buildings.js';

export const engine = createEngine({ plugins: allPlugins });

export const DATES = {
  2002: '2003-06-01',
  2004: '2005-06-01',
  2007: '2008-06-01',
  2009: '2011-06-01',
  2014: '2015-06-01',
  2016: '2017-06-01',
};

/** The block of 500 m³, with A_N = 160 m² and A/V_e = 0.77, applied for under one edition. */
export const house = (year, ...edits) =>
  block((document) => {
    document.project.date = DATES[year];
    for (const edit of edits) edit(document);
  });

export const prove = (year, ...edits) => engine.check(house(year, ...edits));
export const limitOf = (result, id = 'primaryEnergy') => checkOf(result, id).limit;
export const valueOf = (result, id) => result.values[id]?.value;
export const setAside = ({ diagnostics }) =>
  diagnostics.filter(({ code }) => code === 'set-aside').map(({ path }) => path);

export const inputs = (pack, more) => (d) =>
  (d.standards = { ...d.standards, [pack]: { ...d.standards?.[pack], ...more } });
export const whole = (more) => (d) => Object.assign(d.building, more);
export const zone = (more) => (d) => Object.assign(d.zones[0], more);
export const project = (more) => (d) => Object.assign(d.project, more);
export const systems = (more) => (d) => Object.assign(d.systems, more);
export const generator = (data) => (d) => (d.systems.generators[0] = { id: 'boiler', ...data });
export const reading = (id, option) => (d) => (d.interpretations = { [id]: option });

export function electricHotWater(d) {
  d.systems.generators.push({ id: 'heaters', kind: 'electric', carrier: 'electricity' });
  d.systems.hotWater = [{ id: 'taps', generators: ['heaters'], supply: 'flat' }];
}

export const figure = (value) =>
  constant({ symbol: '', unit: '', en: 'Test', de: 'Test', clause: 'Test', evidence: 'text' }, value);
export const evenly = (year) => figure(Array(12).fill(year / 12));

/**
 * Proves a house whose plant is not rated but stated, so that a law's rules meet round figures. A delivery is
 * [service, generator, heat, energy, electricity made] in kWh/a.
 */
export function proveWith(year, deliveries, { auxiliary = 0, overrides = [], edition } = {}, ...edits) {
  const generators = deliveries.map(([, data], index) => ({ id: `g${index}`, ...data }));
  const idsFor = (wanted) => generators.filter((_, index) => deliveries[index][0] === wanted).map(({ id }) => id);
  const use = provide(energyUse, {}, (_, { building }) => ({
    deliveries: deliveries.map(([service, data, heat, energy, made], index) => ({
      service,
      generator: { data: generators[index], path: `systems.generators[${index}]`, prescribedBy: building.prescribedBy },
      heat: evenly(heat),
      carrier: data.carrier && figure(data.carrier),
      energy: evenly(energy),
      electricity: made && evenly(made),
    })),
    heat: evenly(deliveries.reduce((sum, [, , heat]) => sum + heat, 0)),
    auxiliary: evenly(auxiliary),
    recovered: evenly(0),
  }));
  const plant = (d) => {
    d.systems.generators = generators;
    for (const service of ['heating', 'hotWater'])
      d.systems[service] = idsFor(service).length > 0 ? [{ id: service, generators: idsFor(service) }] : undefined;
  };
  const plugin = { id: 'stated-plant', version: '1.0.0', overrides: [{ provides: [use, ...overrides] }] };
  return createEngine({ plugins: [...allPlugins, plugin] }).check(house(year, plant, ...edits), { edition });
}

export const GAS = { kind: 'boiler', technology: 'condensing', carrier: 'gas' };
export const ELECTRIC = { kind: 'electric', carrier: 'electricity' };
export const NETWORK = { kind: 'district-heat', carrier: 'district-heat' };
export const CHP = { kind: 'chp', carrier: 'gas' };
