import {
  atLeast,
  because,
  branch,
  check,
  formula,
  gap,
  given,
  holds,
  message,
  notApplicable,
  type Building,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import {
  apertureRatio,
  bioShare,
  burnsFuel,
  collectorsAmong,
  condenses,
  duty,
  firmly,
  FLUIDS,
  fuelOf,
  halls,
  isElectricHeatPump,
  isInstalled,
  isNew,
  nothingInstalled,
  undescribedPlant,
  whereDue,
  WOOD,
  type Generator,
} from '@baubilanz/std-de/internal';
import { annual, energyUse, heatingDemand, referenceArea, type Delivery } from '@baubilanz/std-iso/internal';
import { GEG_2024 } from '../laws.js';
import { hallTransition } from './halls.js';
import { plantInputs } from './inputs.js';
import { directElectricTerms, isDirectElectric } from './direct-electric.js';
import {
  countedHeat,
  heatPumpBeside,
  heatPumpIsLargeEnough,
  heatsRooms,
  plantsOf,
  type HeatingPlant,
} from './plants.js';
import { smallBuildingProof, unlessSmall } from './small-building.js';
import { isHandFedStove, isWoodStove } from './stoves.js';
import { inTransition } from './transition.js';

const RULE = GEG_2024.at('§ 71 (1)');
const LISTED = GEG_2024.at('§ 71 (3)');
// The text refers to DIN V 18599 for what counts.
const CALCULATED = GEG_2024.at('§ 71 (2)').ourReading;
const REQUIREMENT = duty('renewableHeat', RULE, 'Renewable heat', 'Erneuerbare Wärme');

const PERCENT = 65;
const LEAST_SHARE = RULE.fixes('Least renewable share', 'Mindestanteil erneuerbarer Wärme', PERCENT, '%');
const IS_LISTED = LISTED.fixes('A listed kind of plant', 'Eine genannte Anlagenart', true);
const NOT_LISTED = LISTED.fixes('Not a listed kind of plant', 'Keine genannte Anlagenart', false);
const WHOLE = CALCULATED.fixes('All of its heat counts', 'Seine Wärme zählt ganz', 1);
const NONE = CALCULATED.fixes('Its heat does not count', 'Seine Wärme zählt nicht', 0);
const FLAT_PLATES = GEG_2024.at('§ 71h (3)').fixes('Flat-plate collectors', 'Flachkollektoren', false);

const hybridAperture = apertureRatio(GEG_2024.at('§ 71h (3)'), [0.07, 0.06]);
const bioBesideCollectors = formula(
  GEG_2024.at('§ 71h (3) bis (5)').define(
    'Least biomass beside collectors',
    'Mindestanteil Biomasse neben Kollektoren',
    '0.65 − 0.05·min(1, aperture ratio), the ratio over 0.8 for vacuum tubes',
  ),
  (ratio: number, tubes: boolean) => 0.65 - 0.05 * Math.min(1, ratio / (tubes ? 0.8 : 1)),
);

const stoveCredit = formula(
  GEG_2024.at('§ 71 (6)').define(
    'Share of a stove’s heat that counts',
    'Anrechenbarer Anteil der Ofenwärme',
    'min(1, 0.10·Q_h/Q)',
  ),
  (heat: Monthly, demand: Monthly) => (annual(heat) > 0 ? Math.min(1, (0.1 * annual(demand)) / annual(heat)) : 0),
);

const centralElectric = message('info', 'not-assessed', () => ({
  en: 'GEG 2024 § 71 does not say how far a central electric water heater counts as renewable.',
  de: 'GEG 2024 § 71 sagt nicht, wie weit eine zentrale elektrische Warmwasserbereitung als erneuerbar zählt.',
}));
const transitional = message('info', 'not-applicable', () => ({
  en: 'The plant may still be installed (GEG 2024 § 71 (8)). If it burns gas or oil and misses the 65 %, it has to make 15 % of its heat from biomass or hydrogen from 2029, 30 % from 2035 and 60 % from 2040 (§ 71 (9)).',
  de: 'Die Anlage darf noch eingebaut werden (GEG 2024 § 71 (8)). Verbrennt sie Gas oder Öl und verfehlt die 65 %, muss sie ab 2029 15 %, ab 2035 30 % und ab 2040 60 % ihrer Wärme aus Biomasse oder Wasserstoff erzeugen (§ 71 (9)).',
}));

interface Setting {
  readonly building: Building;
  readonly area: Quantity;
  readonly directElectricAllowed: Quantity<boolean>;
}

function heatPumpHybrid(building: Building, boiler: Generator): Quantity<boolean>[] {
  const heatPump = heatPumpBeside(building, boiler);
  if (!heatPump || boiler.data.kind !== 'boiler') return [];
  const rule = GEG_2024.at('§ 71h (1)');
  const inputs = plantInputs(building);
  const bases = [given(boiler, 'power'), ...(inputs.data?.heatLoad ? [given(inputs, 'heatLoad')] : [])];
  const large = rule.any(...bases.map((base) => heatPumpIsLargeEnough(building, heatPump, base, rule)));
  return [rule.all(condenses(boiler, rule), given(inputs, 'hybridControl'), large)];
}

function listedFluid({ building, area }: Setting, plant: HeatingPlant, generator: Generator): Quantity<boolean> {
  const rule = GEG_2024.at('§ 71f (1)');
  const bio = bioShare(generator, rule);
  const options = [rule.atLeast(bio, 0.65), ...heatPumpHybrid(building, generator)];
  const collectors = collectorsAmong(plant);
  if (collectors.length > 0) {
    const solar = GEG_2024.at('§ 71h (4)');
    const ratio = hybridAperture(building, collectors, area);
    const least = bioBesideCollectors(ratio, given(plantInputs(building), 'vacuumTubes', FLAT_PLATES));
    options.push(solar.all(solar.atLeast(bio, 0.6), solar.atLeast(bio, least)));
  }
  return LISTED.any(...options);
}

function listedElectric({ building, ...setting }: Setting, plant: HeatingPlant, heater: Generator): Quantity<boolean> {
  if (isDirectElectric(building, heater)) return setting.directElectricAllowed;
  if (plant.some(isElectricHeatPump)) return IS_LISTED;
  const rule = GEG_2024.at('§ 71 (5)');
  return rule.all(
    ...building.hotWater
      .filter(({ generators }) => generators.includes(heater))
      .map(({ data }) => {
        if ((data.supply ?? 'central') === 'central') return NOT_LISTED;
        return data.store ? IS_LISTED : given(plantInputs(building), 'electronicWaterHeaters');
      }),
  );
}

/** Whether a generator is of a kind that needs no calculation. */
function listed(setting: Setting, plant: HeatingPlant, generator: Generator): Quantity<boolean> {
  if (burnsFuel(generator))
    return branch(fuelOf(generator, LISTED), (fuel) => {
      if (FLUIDS.includes(fuel)) return listedFluid(setting, plant, generator);
      return WOOD.includes(fuel) && !isWoodStove(generator) ? IS_LISTED : NOT_LISTED;
    });
  if (generator.data.kind === 'district-heat') return given(plantInputs(setting.building), 'networkConfirmed');
  return generator.data.kind === 'electric' ? listedElectric(setting, plant, generator) : IS_LISTED;
}

function counts(building: Building, { generator, backUp, heat }: Delivery, demand: Quantity<Monthly>): Quantity {
  if (isWoodStove(generator)) return isHandFedStove(generator) ? stoveCredit(heat, demand) : NONE;
  if (burnsFuel(generator)) return bioShare(generator, CALCULATED);
  if (generator.data.kind === 'district-heat') return given(generator, 'renewableShare');
  if (generator.data.kind !== 'electric') return backUp ? NONE : WHOLE;
  const central = building.hotWater.some(
    ({ data, generators }) => generators.includes(generator) && (data.supply ?? 'central') === 'central',
  );
  return central && !heatsRooms(building, generator) ? gap(centralElectric(generator.path)) : NONE;
}

/** Each plant that gets a new generator has to make 65 % of its heat from renewable energy, or be of a listed kind. */
export const renewablePlantCheck = check(
  'geg.renewableHeat',
  {
    use: energyUse,
    demand: heatingDemand,
    area: referenceArea,
    directElectric: directElectricTerms,
    small: smallBuildingProof,
    halls,
  },
  ({ use, demand, area, directElectric, small, halls: { heaters } }, { building }) => {
    const findings = whereDue(building, REQUIREMENT, () => {
      const setting = { building, area, directElectricAllowed: directElectric.allowed };
      const shareOf = (plant: HeatingPlant): Quantity =>
        countedHeat(use, plant, (delivery) => counts(building, delivery, demand), CALCULATED, PERCENT);
      const plants = plantsOf(building);
      const judged = plants.flatMap((plant) => {
        const installed = plant.filter((generator) => isInstalled(building, generator) && !isHandFedStove(generator));
        if (installed.length === 0) return [];
        const deemed = LISTED.all(...installed.map((generator) => listed(setting, plant, generator)));
        // § 71m lets the heaters of an existing hall miss the share for some years.
        const mayWait = !isNew(building) && installed.every((generator) => heaters.has(generator));
        return [{ deemed: mayWait ? LISTED.any(deemed, hallTransition) : deemed, share: shareOf(plant) }];
      });
      if (judged.length === 0 && !isNew(building))
        return [notApplicable(REQUIREMENT, nothingInstalled('systems.generators'))];

      const singly = RULE.all(
        ...(isNew(building) ? undescribedPlant(building) : []),
        ...judged.map(({ deemed, share }) => RULE.any(firmly(deemed), firmly(RULE.atLeast(share, LEAST_SHARE)))),
      );
      const several = plants.filter((plant) => plant.some((generator) => heatsRooms(building, generator))).length > 1;
      const together = GEG_2024.at('§ 71 (4) Nr. 3');
      const met = several
        ? together.any(singly, firmly(together.atLeast(shareOf(plants.flat()), LEAST_SHARE)))
        : singly;

      const transition = inTransition(building);
      if (!met.value && transition.value) return [notApplicable(REQUIREMENT, transitional('project.date'))];
      const outcome = met.value ? met : RULE.any(met, transition);
      const [only, second] = judged;
      // Where one calculated share decides, the result shows it.
      if (only && !second && !several && !only.deemed.value && outcome.value !== undefined)
        return [atLeast({ ...REQUIREMENT, unit: '%' }, only.share, because(LEAST_SHARE, outcome))];
      return [holds(REQUIREMENT, outcome)];
    });
    return unlessSmall(small, findings, { standsAlone: true });
  },
);
