import { formula, type Monthly, type Quantity } from '@baubilanz/kernel';
import { annual } from '@baubilanz/std-iso/internal';
import type { Profile } from '../building/profiles.js';
import type { Balance, BalanceRules } from './heating.js';
import { demandOf, lossesOf, parameterOf, seasonOf } from './season.js';

const PRECISION = 1e-10;
const MOST_STEPS = 100;

/** Where a rising function crosses zero, by secants kept within a bracket; 0 if it is above zero there already. */
function rootOf(excess: (x: number) => number, guess: number): number {
  let [low, high] = [0, Infinity];
  let [previous, previousExcess] = [0, excess(0)];
  if (previousExcess >= 0) return 0;
  let x = guess;
  for (let step = 0; step < MOST_STEPS; step++) {
    const current = excess(x);
    if (Math.abs(current) < PRECISION || high - low < PRECISION * x) break;
    if (current < 0) low = x;
    else high = x;
    const secant = x - (current * (x - previous)) / (current - previousExcess);
    [previous, previousExcess] = [x, current];
    x = secant > low && secant < high ? secant : high === Infinity ? 2 * x : (low + high) / 2;
  }
  return x;
}

const conductanceFor = formula(
  {
    symbol: 'L_T',
    unit: 'W/K',
    en: 'Transmission coefficient of the reference building',
    de: 'Transmissions-Leitwert des Referenzgebäudes',
    expression: 'the L_T at which HWB_Ref,RK equals the target',
    clause: 'ÖNORM H 5050, reference building',
    evidence: 'reproduced',
  },
  (
    target: number,
    area: number,
    { indoors }: Profile,
    outdoors: Monthly,
    ventilation: Monthly,
    gains: Monthly,
    capacity: number,
    rules: BalanceRules,
  ) => {
    const wanted = target * area;
    const excess = (transmission: number): number => {
      const losses = lossesOf(transmission, ventilation, indoors, outdoors);
      const parameter = parameterOf(capacity, transmission, ventilation, rules.referenceTime);
      return (
        annual(demandOf(losses, gains, parameter, rules.bySeason ? seasonOf(gains, losses, parameter) : undefined)) /
          wanted -
        1
      );
    };
    // A watt per kelvin costs about 85 kWh a year in this climate.
    return rootOf(excess, wanted / 85);
  },
);

/** The L_T that would give this building a certain HWB_Ref, with its geometry, gains and heat capacity kept. */
export function transmissionFor(target: Quantity, area: Quantity, { conditions, gains }: Balance): Quantity {
  const { profile, outdoors, ventilation, capacity, rules } = conditions;
  return conductanceFor(target, area, profile, outdoors, ventilation, gains, capacity, rules);
}
