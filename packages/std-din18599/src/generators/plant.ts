import { blockedBy, gap, given, type GeneratorData, type Monthly, type Part, type Quantity } from '@baubilanz/kernel';
import { isSolar, type Climate, type Delivery } from '@baubilanz/std-iso/internal';
import { definitionsOf, monthly, notCovered, NOTHING } from '../definitions.js';
import { hoursAtFullLoad } from './boiler.js';
import { allHeat, type HeatingDraw, type WaterDraw } from './duties.js';
import { Generator, type Generation, type Setting } from './generation.js';
import { shareOut, type Share } from './shares.js';
import { solarHeatOf, type SolarHeat } from './solar.js';

const chargingEnergy = monthly(
  definitionsOf(8, 'storage')(
    'W_w,s kWh/a',
    'Electricity of the charging pump',
    'Hilfsenergie der Speicherladepumpe',
    'P·1.1·t_w',
    'secondary',
  ),
  (power: number, hours: number) => (power * 1.1 * hours) / 1000,
);

const partOfYield = monthly(
  definitionsOf(8, 'solar heat')(
    'Q_sol kWh/a',
    'Solar heat of one network',
    'Solarer Ertrag eines Netzes',
    'Q_sol·Q_outg/Σ Q_outg',
    'unconfirmed',
  ),
  (sun: number, own: number, all: number) => (all > 0 ? (sun * own) / all : 0),
);

export interface Plant {
  readonly heating: readonly HeatingDraw[];
  readonly hotWater: readonly WaterDraw[];
}

export interface Generated {
  /** One for each generator and service, and one more for a heat pump's own heater. */
  readonly generation: readonly Generation[];
  readonly chargingPumps: readonly Quantity<Monthly>[];
}

type Service = Delivery['service'];
type Draw = HeatingDraw | WaterDraw;

const NO_SUN: SolarHeat = { hotWater: NOTHING, heating: NOTHING };

function sunOf(
  { part, circuits, taps }: Generator,
  climate: Climate,
): { wanted: Partial<SolarHeat>; given: SolarHeat } {
  const outputOf = (draws: readonly Draw[]): Quantity<Monthly> => allHeat(draws.map(({ output }) => output));
  const wanted = {
    ...(taps.length > 0 && { hotWater: outputOf(taps) }),
    ...(circuits.length > 0 && { heating: outputOf(circuits) }),
  };
  return { wanted, given: solarHeatOf(part, wanted, climate) };
}

/** Each generator's shares of several networks as one, and those of its own heater as another. */
function byGenerator(shares: readonly Share[]): Share[] {
  const [own, backUps] = [new Map<unknown, Quantity<Monthly>[]>(), new Map<unknown, Quantity<Monthly>[]>()];
  const firsts: [Share, Quantity<Monthly>[]][] = [];
  for (const share of shares) {
    const heats = share.backUp ? backUps : own;
    if (heats.get(share.generator)?.push(share.heat)) continue;
    const parts = [share.heat];
    heats.set(share.generator, parts);
    firsts.push([share, parts]);
  }
  return firsts.map(([share, parts]) => ({ ...share, heat: allHeat(parts) }));
}

export function generate(
  plant: Plant,
  common: Omit<Setting, 'withBoiler'>,
  climate: Climate,
): Generated | Quantity<never> {
  const withBoiler = plant.heating.some(({ network }) => network.generators.some(({ data }) => data.kind === 'boiler'));
  const setting = { ...common, withBoiler };
  const generators = new Map<Part<GeneratorData>, Generator>();
  const the = (part: Part<GeneratorData>): Generator => {
    const generator = generators.get(part) ?? new Generator(part, setting);
    generators.set(part, generator);
    return generator;
  };
  for (const draw of plant.heating) for (const part of draw.network.generators) the(part).circuits.push(draw);
  for (const draw of plant.hotWater) for (const part of draw.network.generators) the(part).taps.push(draw);
  for (const { network } of plant.hotWater)
    if (!network.data.store && network.generators.some(isSolar)) return blockedBy(given(network, 'store'));
  const suns = new Map([...generators.keys()].filter(isSolar).map((part) => [part, sunOf(the(part), climate)]));

  const causes: Quantity<never>[] = [];
  const sharesOf = (service: Service, { network, output }: Draw): readonly Share[] => {
    const [collectors, more] = network.generators.filter(isSolar);
    const sun = collectors && suns.get(collectors);
    const all = sun?.wanted[service];
    const solar = collectors &&
      all && {
        generator: collectors,
        heat: all === output ? sun.given[service] : partOfYield(sun.given[service], output, all),
      };
    const shares = more
      ? gap(notCovered(more.path, 'several solar plants on one network', 'mehrere Solaranlagen an einem Netz'))
      : shareOut(network, output, solar, (part) =>
          service === 'heating' ? the(part).pump.shareOfHeating() : the(part).pump.shareOfWater(),
        );
    if (!('inputs' in shares)) return shares;
    causes.push(shares);
    return [];
  };
  const forWater = plant.hotWater.map((draw) => ({ pump: draw.pump, shares: sharesOf('hotWater', draw) }));
  const heating = byGenerator(plant.heating.flatMap((draw) => sharesOf('heating', draw)));
  if (causes.length > 0) return blockedBy(...causes);

  const hotWater = byGenerator(forWater.flatMap(({ shares }) => shares));
  const waterHeat = new Map(hotWater.filter(({ backUp }) => !backUp).map(({ generator, heat }) => [generator, heat]));
  const rated = (service: Service, shares: readonly Share[]): Generation[] =>
    shares.map((share) => {
      const { generator } = share;
      const sun = suns.get(generator)?.given ?? NO_SUN;
      return { service, ...share, ...the(generator).rate(service, share, waterHeat.get(generator), sun) };
    });
  return {
    generation: [...rated('heating', heating), ...rated('hotWater', hotWater)],
    chargingPumps: forWater.flatMap(({ pump, shares }) =>
      shares.flatMap(({ generator, heat, backUp }) =>
        pump && !backUp && !isSolar(generator) && generator.data.kind !== 'electric'
          ? [chargingEnergy(pump, hoursAtFullLoad(heat, the(generator).power))]
          : [],
      ),
    ),
  };
}
