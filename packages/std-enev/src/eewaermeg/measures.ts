import { blockedBy, gap, given, message, total, type Building, type Quantity } from '@baubilanz/kernel';
import {
  burnsFuel,
  collectorsAmong,
  generatorsOf,
  recoveryUnits,
  renewableInputs,
  type Generator,
  type Supply,
} from '@baubilanz/std-de/internal';
import { burnerRating, cogenerationRating } from './fuels.js';
import { heatPumpRating } from './heat-pumps.js';
import { coolingInputs, generatorInputs } from './inputs.js';
import { isSoleNetwork, networkRating } from './networks.js';
import { ACT, combination } from './quotas.js';
import type { Measure, Rating, Setting } from './setting.js';

const withCold = total(
  ACT.at('§ 2 (2)').define('Demand for heat and cold', 'Wärme- und Kälteenergiebedarf', 'Σ', 'kWh/a'),
);
const allNetworks = total(ACT.at('§ 7 Nr. 3').define('Heat from networks', 'Wärme aus Netzen', 'Σ', 'kWh/a'));

const someOnly = message('info', 'not-assessed', () => ({
  en: 'Only some of these meet the conditions of the EEWärmeG, and their heat is not calculated apart from the others’.',
  de: 'Nur ein Teil davon erfüllt die Anforderungen des EEWärmeG, und dessen Wärme wird nicht getrennt berechnet.',
}));

/** Where no method calculates the cold, the document has to state it. */
export function demandWithCold(building: Building, heat: Quantity, calculated: Quantity | null): Quantity {
  if (calculated) return withCold([heat, calculated]);
  const cold = building.cooling.map(({ data }) => given(coolingInputs(building, data.id), 'demand'));
  return cold.length === 0 ? heat : withCold([heat, ...cold]);
}

function ratingOf(setting: Setting, generator: Generator): Rating {
  switch (generator.data.kind) {
    case 'heat-pump':
      return heatPumpRating(setting, generator);
    case 'district-heat':
      return networkRating(setting, generator);
    case 'chp':
      return cogenerationRating(setting, generator);
    case 'solar-thermal': {
      const conforms = given(generatorInputs(setting.building, generator), 'certified');
      return { conforms, credits: [[combination.provided(conforms, combination.whole), setting.quotas['solar heat']]] };
    }
    default:
      return burnsFuel(generator) ? burnerRating(setting, generator) : { credits: [] };
  }
}

/** For parts whose heat is known only as a sum: one that misses takes the others' credit away only if all do. */
function unlessMixed(all: Quantity<boolean>, each: readonly Quantity<boolean>[], path: string): Quantity<boolean> {
  return all.value === false && each.some(({ value }) => value !== false) ? gap(someOnly(path)) : all;
}

function solarHeat(setting: Setting): Measure[] {
  const { building, version, quotas } = setting;
  const collectors = collectorsAmong(generatorsOf(building));
  if (!collectors[0]) return [];
  const certified = collectors.map((collector) => given(generatorInputs(building, collector), 'certified'));
  const conforms = version.keymark.all(...certified);
  const admitted = unlessMixed(conforms, certified, 'systems.generators');
  const degrees = version
    .solar(setting, quotas['solar heat'])
    .map((degree) => combination.admitted(admitted, degree).about(collectors.map(({ data }) => data.id).join(', ')));
  return [{ path: collectors[0].path, conforms, degrees }];
}

function heatRecovery({ building, version, quotas, use, demand }: Setting): Measure[] {
  const units = recoveryUnits(building);
  if (!units[0]) return [];
  const rule = version.recovery;
  const performs = rule.atLeast(given(renewableInputs(building), 'recoveryPerformance'), 10);
  const each = units.map((unit) => rule.all(rule.atLeast(given(unit, 'heatRecovery'), 0.7), performs));
  const conforms = rule.all(...each);
  const share = combination.provided(unlessMixed(conforms, each, 'systems.ventilation'), combination.whole);
  const degree = combination.degree(version.demand.recovered(use), [share, quotas['waste heat']], demand);
  return [{ path: units[0].path, conforms, degrees: [degree.about(units.map(({ data }) => data.id).join(', '))] }];
}

/** Cold from the ground or water, or from a chiller on heat that counts. It has the quota of that heat. */
function renewableCold(setting: Setting): Measure[] {
  const { building, version, quotas, demand } = setting;
  const rule = version.renewableCold;
  if (!rule) return [];
  return building.cooling.flatMap(({ data, path }) => {
    const inputs = coolingInputs(building, data.id);
    const driver = generatorsOf(building).find((generator) => generator.data.id === inputs.data?.drivenBy);
    const direct =
      data.kind === 'natural-sink' ? [[combination.whole, quotas['cold from ground or water']] as const] : [];
    const credits = driver ? ratingOf(setting, driver).credits : direct;
    if (credits.length === 0) return [];
    const conforms = rule.all(given(inputs, 'bestTechnique'));
    const degrees = credits.map(([share, quota]) =>
      combination
        .degree(given(inputs, 'demand'), [combination.provided(conforms, share), quota], demand)
        .about(data.id),
    );
    return [{ path, conforms, degrees }];
  });
}

/** Everything that the plant adds towards the duty. */
export function plantMeasures(setting: Setting, supplies: readonly Supply[]): Measure[] {
  const { building, use } = setting;
  const demand = isSoleNetwork(setting) ? allNetworks(supplies.map(({ heat }) => heat)) : setting.demand;
  // The conditions hold for a plant that cannot be rated too, because the saving may depend on them.
  const unknown = use.deliveries.length === 0 ? blockedBy(use.heat) : undefined;
  const sources = unknown ? generatorsOf(building).map((generator) => ({ generator, heat: unknown })) : supplies;
  const generators = sources
    .filter(({ generator }) => generator.data.kind !== 'solar-thermal')
    .map(({ generator, heat }): Measure => {
      const { credits, ...conditions } = ratingOf(setting, generator);
      const degrees = credits.map((credit) => combination.degree(heat, credit, demand).about(generator.data.id));
      return { path: generator.path, ...conditions, degrees };
    });
  const unrated = unknown ? [{ path: 'systems', degrees: [unknown] }] : [];
  return [...unrated, ...generators, ...solarHeat(setting), ...heatRecovery(setting), ...renewableCold(setting)];
}
