import { fixed } from '@baubilanz/kernel';
import { figure } from '../../std-iso/test/setup.js';
import { benchmarkOf } from '../src/energy/benchmark.js';
import { convert } from '../src/energy/conversion.js';
import { efficiencyIn } from '../src/energy/efficiency.js';
import { energyLimits } from '../src/index.js';
import { calculated, documentOf, engineFor, runCertificates, yearOf } from './published.js';

const minus = (a, b) => a.value.map((value, month) => value - b.value[month]);

/** The stages of a plant as certificates print them, in kWh over `divisor`. */
function stagesOf({ heating: [heating], hotWater: [hotWater], auxiliary }, divisor) {
  const scaled = (stages) =>
    Object.fromEntries(
      Object.entries(stages).map(([name, months]) => [name, (months.value ?? months).map((value) => value / divisor)]),
    );
  const service = ({ emission, distribution, storage, recoverable, heat, energy, ambient }) => ({
    ...scaled({ emission, distribution, storage, recoverable, heat, energy, generation: minus(energy, heat) }),
    ...(ambient && scaled({ ambient: ambient.actual })),
    seasonalFactor: yearOf(heat) / yearOf(energy),
  });
  return { heating: service(heating), water: service(hotWater), ...scaled({ auxiliary }) };
}

function plantOf(given, document = documentOf(given.building)) {
  const { final, converted, efficiency, area } = calculated(given, document);
  const divisor = given.perArea ? area : 1;
  const { plant, heatingEnergy, finalEnergy } = efficiency.benchmark;
  const limits = engineFor(given.building).evaluate(document, energyLimits);
  return {
    ...stagesOf(final.plant, divisor),
    final,
    converted,
    reference: {
      ...stagesOf(plant, divisor),
      heb: yearOf(heatingEnergy) / area,
      eeb: finalEnergy.value / area,
      aboveLimit: finalEnergy.value / area - limits.eeb.value,
    },
  };
}

runCertificates('plant', plantOf);
runCertificates('heat-pumps', plantOf);

// A document puts the mains in one place. Their loss is linear in the length, so two documents give a split run.
runCertificates('split-mains', (given) => {
  const [inside, unheated] = ['inside', 'unheated'].map((place) => {
    const document = documentOf(given.building);
    document.systems.hotWater[0].distribution = place;
    return yearOf({ value: plantOf(given, document).water.distribution });
  });
  return { distribution: given.inside * inside + (1 - given.inside) * unheated };
});

const inJanuary = (energy) => figure([energy, ...Array(11).fill(0)]);

runCertificates('conversion', ({ building, fuel, fuelEnergy = 0, electricity }) =>
  engineFor(building).evaluate(
    documentOf(building),
    convert,
  )({
    generation: fuel ? [{ fuel: figure(fuel), energy: inJanuary(fuelEnergy) }] : [],
    conditioning: [],
    auxiliary: inJanuary(electricity),
    appliances: inJanuary(0),
    lighting: inJanuary(0),
    credit: inJanuary(0),
  }),
);

runCertificates('efficiency-factor', ({ building, own, reference }) => {
  const fuel = figure('electricity');
  const plant = ({ ambient }) => ({
    heating: [{ fuel, supply: {}, ambient: { actual: inJanuary(ambient) } }],
    hotWater: [],
  });
  const benchmark = fixed(benchmarkOf, () => ({ plant: plant(reference), finalEnergy: figure(reference.eeb) }));
  const efficiencyOf = engineFor(building, benchmark).evaluate(documentOf(building), efficiencyIn);
  return efficiencyOf(undefined, { plant: plant(own), total: inJanuary(own.eeb) });
});
