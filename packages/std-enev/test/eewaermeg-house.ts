import { constant, createEngine, fixed, provide } from '@baubilanz/kernel';
import { specificTransmissionLoss } from '@baubilanz/std-de/internal';
import { energyUse } from '@baubilanz/std-iso/internal';
import { block, checkOf } from '../../../test/buildings.js';
import { enev2009 } from '../src/index.js';
import { enevSupplements } from '@baubilanz/std-enev/supplements';
import { editionDays } from '../src/eewaermeg/edition-days.js';
import { newBuildingLimits, ratedPrimaryEnergy } from '../src/limits.js';

const STATED = { symbol: '', unit: '', en: 'Stated', de: 'Angegeben', clause: 'Test', evidence: 'text' };
const figure = (value) => constant(STATED, value);
const yearly = (kWh) => figure([kWh, ...new Array(11).fill(0)]);

export const ORIGINAL = '2011-04-30';
export const AMENDED = '2011-05-01';

/** The figures of the proof that is running. */
let current;

const statedUse = provide(energyUse, {}, (_, { building }) => ({
  deliveries: Object.entries({ heating: 'heat', hotWater: 'water' }).flatMap(([service, key]) =>
    (building[service][0]?.generators ?? []).map((generator) => ({
      service,
      generator,
      heat: yearly(current.all.find(({ id }) => id === generator.data.id)?.[key] ?? 0),
      energy: yearly(0),
    })),
  ),
  heat: yearly(100 - current.recovered - current.cold),
  auxiliary: yearly(0),
  recovered: yearly(current.recovered),
}));

const engine = createEngine({
  plugins: [
    ...enevSupplements,
    enev2009.amend({
      id: 'stated',
      version: '1.0.0',
      title: { en: 'Stated', de: 'Angegeben' },
      validity: [],
      provides: [
        statedUse,
        provide(editionDays, {}, () => current.days ?? { from: '2007-10-01', until: '2020-10-31' }),
        provide(ratedPrimaryEnergy, {}, () => figure(100 - current.below[0])),
        provide(specificTransmissionLoss, {}, () => figure(0.4 * (1 - current.below[1] / 100))),
        fixed(newBuildingLimits, { primaryEnergy: figure(100), transmissionLoss: figure(0.4) }),
      ],
    }),
  ],
});

/**
 * Proves the block (A_N = 160 m²) with stated heats, so that a share can lie exactly on a threshold.
 *
 * A generator gives `heat` to the rooms and `water` to the taps, in kWh, and `act` holds its inputs. A gas boiler fills
 * both up to 70 and 30 kWh, less what is `recovered` or `cold`, so that each kWh is one per cent of the demand. `below`
 * holds the per cent by which primary energy and H′_T undercut their limits.
 */
export function proof({ date, generators = [], recovered = 0, cold = 0, below = [0, 0], act, plant, edit, days }) {
  const sum = (key) => generators.reduce((all, generator) => all + (generator[key] ?? 0), 0);
  const rest = { heat: 70 - recovered - cold - sum('heat'), water: 30 - sum('water') };
  const all = [
    ...generators,
    ...(rest.heat + rest.water > 0 ? [{ id: 'gas', kind: 'boiler', carrier: 'gas', ...rest }] : []),
  ];
  const document = block((house) => {
    house.project.date = date;
    house.systems.generators = all.map((generator) =>
      Object.fromEntries(Object.entries(generator).filter(([key]) => !['heat', 'water', 'act'].includes(key))),
    );
    house.systems.heating[0].generators = all.filter(({ heat }) => heat).map(({ id }) => id);
    house.systems.hotWater[0].generators = all.filter(({ water }) => water).map(({ id }) => id);
    const stated = Object.fromEntries(generators.filter((one) => one.act).map((one) => [one.id, one.act]));
    house.standards = { de: { plant }, enev: { renewableHeat: { generators: stated, ...act } } };
    edit?.(house);
  });
  current = { all, recovered, cold, below, days };
  const result = engine.check(document, { edition: 'stated' });
  return {
    ...checkOf(result, 'renewableHeat'),
    diagnostics: result.diagnostics,
    explain: () => engine.explain(document, 'renewableHeat', { edition: 'stated' }).steps,
  };
}

const certified = { certified: true };
export const sun = (water, more) => ({ id: 'sun', kind: 'solar-thermal', area: 0.01, water, act: certified, ...more });
export const wood = (heat, more) => ({
  id: 'wood',
  kind: 'boiler',
  carrier: 'pellets',
  efficiency: 0.9,
  heat,
  act: certified,
  ...more,
});
export const bioOil = (heat, more) => ({
  id: 'oil',
  kind: 'boiler',
  carrier: 'bio-oil',
  technology: 'condensing',
  heat,
  act: certified,
  ...more,
});
export const chp = (heat, more) => ({ id: 'unit', kind: 'chp', carrier: 'gas', heat, act: certified, ...more });
export const network = (heat, more) => ({ id: 'network', kind: 'district-heat', heat, ...more });
export const pump = (heat, act, more) => ({
  id: 'pump',
  kind: 'heat-pump',
  source: 'air',
  heat,
  act: { seasonalFactor: 5, metered: true, certified: true, ...act },
  ...more,
});
export const EFFICIENT = { highEfficiency: true };
