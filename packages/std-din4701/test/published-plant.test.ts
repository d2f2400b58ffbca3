import { runCases } from '../../std-iso/test/run-cases.js';
import { ratePlant } from './plant.js';

const inputOf = (figure, symbol) => figure.inputs.find((input) => input.definition?.symbol === symbol)?.value;
const lengthsOf = ({ loss }) => loss.inputs.map((run) => inputOf(run, 'L'));

function rate(given) {
  const plant = ratePlant(given);
  const { heating, hotWater } = plant;
  return {
    ...plant,
    solarPumpPerShare: hotWater.solar.auxiliary.value / (given.statedSolarShare ?? hotWater.solar.share.value),
    sizes: {
      heatingPipes: lengthsOf(heating.pipes),
      hotWaterPipes: lengthsOf(hotWater.pipes),
      heatingPump: inputOf(heating.pipes.auxiliary, 'P'),
      solarPump: inputOf(hotWater.solar.auxiliary, 'P'),
    },
  };
}

for (const file of [
  'hot-water-pipes',
  'heating-pipes',
  'stores',
  'pumps',
  'boilers',
  'solar',
  'ventilation',
  'default-sizes',
  'whole-plant',
])
  runCases(import.meta.url, file, rate);

function asTabulated({ pipes, store, generator }) {
  const rounded = ({ value }, digits) => Number(value.toFixed(digits));
  return {
    pipeLoss: rounded(pipes.loss, 1),
    storeLoss: rounded(store.loss, 1),
    credit: rounded(pipes.credit, 1) + rounded(store.credit, 1),
    expenditure: rounded(generator.expenditure, 2),
    circulationPump: rounded(pipes.auxiliary, 2),
    storePump: rounded(store.auxiliary, 2),
    boilerAuxiliary: rounded(generator.auxiliary, 2),
  };
}

runCases(import.meta.url, 'interpolated-form', ({ between, weight, hotWater }) => {
  const [low, high] = between.map((area) => asTabulated(ratePlant({ area, hotWater }).hotWater));
  return Object.fromEntries(Object.keys(low).map((key) => [key, low[key] + weight * (high[key] - low[key])]));
});
