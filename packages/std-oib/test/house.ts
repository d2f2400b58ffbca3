// The shared block in Austria: BGF = 160 m², V = 500 m³, A = 385 m², so 1/ℓ_c = 0.77. Edits are applied in order.
import { allPlugins, createEngine } from 'baubilanz';
import { block, checkOf } from '../../../test/buildings.js';

export const engine = createEngine({ plugins: allPlugins });

export const house = (...edits) =>
  block((d) => {
    d.site = { country: 'AT' };
    d.project.date = '2025-06-01';
    delete d.building.thermalBridges;
    for (const edit of edits) edit(d);
  });

export const under = (year, ...edits) => engine.check(house(...edits), { edition: `oib-${year}` });
export const prove = (...edits) => under(2023, ...edits);
export const verdictOf = (result, id, subject?) => checkOf(result, id, subject)?.verdict;
export const limitOf = (result, id, subject?) => checkOf(result, id, subject)?.limit;

export const on = (date) => (d) => (d.project.date = date);
export const renovation = (d) => (d.project.kind = 'renovation');
export const singleMeasures = (d) => Object.assign(d.project, { kind: 'renovation', singleMeasures: true });
export const building = (more) => (d) => Object.assign(d.building, more);
export const zone = (more) => (d) => Object.assign(d.zones[0], more);
export const office = zone({ use: 'office' });
export const inputs = (more) => (d) => (d.standards = { oib: { ...d.standards?.oib, ...more } });
export const systems = (more) => (d) => Object.assign(d.systems, more);
export const noPlant = (d) => delete d.systems;
export const generator = (data) => (d) => (d.systems.generators[0] = { id: 'boiler', ...data });
export const add = (surface) => (d) => d.surfaces.push({ id: 'x', area: 20, u: 0.1, ...surface });

const partsOf = (d) => d.surfaces.flatMap((surface) => [surface, ...(surface.openings ?? [])]);
export const part = (id, more) => (d) =>
  Object.assign(
    partsOf(d).find((item) => item.id === id),
    more,
  );
export const windows = (more) => (d) => {
  for (const item of partsOf(d)) if (item.kind === 'window') Object.assign(item, more);
};
/** One U-value for every opaque surface. */
export const insulated = (u) => (d) => {
  for (const surface of d.surfaces) surface.u = u;
};
export const photovoltaics = (peakPower) =>
  systems({ photovoltaics: [{ id: 'pv', peakPower, azimuth: 'S', tilt: 30 }] });
