import {
  aggregate,
  atLeast,
  because,
  blockedBy,
  branch,
  check,
  formula,
  gap,
  given,
  message,
  notApplicable,
  ofReference,
  table,
  type Building,
  type Monthly,
  type Quantity,
  type Table,
} from '@baubilanz/kernel';
import { specificTransmissionLoss } from '@baubilanz/std-de';
import { peakPower, photovoltaicYield } from '@baubilanz/std-din18599';
import { annual, energyUse, referenceArea, type Delivery, type EnergyUse } from '@baubilanz/std-iso';
import { dutyInputs, plantInputs } from '../inputs.js';
import { Clause, sumTowards } from '../logic.js';
import { modelBuildingProof } from '../model-building/route.js';
import { duty, generatorsOf, isNew, onlyNewBuildings, whereDue, type Generator } from '../occasion.js';
import { apertureRatio, collectorsAmong } from './collectors.js';
import { bioShare, condenses, FLUIDS, fuelOf, GASES, WOOD } from './fuels.js';
import { smallBuildingProof, unlessSmall } from './small-building.js';

const GEG = new Clause('GEG 2020');
const COMBINED = GEG.at('§ 34 (2)');
const REQUIREMENT = duty('renewableHeat', GEG.at('§§ 34 bis 45'), 'Renewable heat', 'Erneuerbare Wärme', '%');

type Measure =
  | 'solar heat'
  | 'electricity'
  | 'heat pump'
  | 'biomass'
  | 'biogas in cogeneration'
  | 'waste heat'
  | 'cogeneration'
  | 'fuel cell'
  | 'district heat'
  | 'envelope';

export const heatQuotas = table<Measure, number>(
  'geg.heatQuotas',
  GEG.at('§§ 35 bis 45').define('Share that meets the duty alone', 'Anteil, der die Pflicht allein erfüllt'),
  {
    'solar heat': 0.15,
    electricity: 0.15,
    'heat pump': 0.5,
    biomass: 0.5,
    'biogas in cogeneration': 0.3,
    'waste heat': 0.5,
    cogeneration: 0.5,
    'fuel cell': 0.4,
    'district heat': 0.5,
    envelope: 0.15,
  },
  'limit',
);
type Quotas = Table<Measure>['rows'];

const DEGREE = ['Degree of fulfilment', 'Erfüllungsgrad'] as const;
const FULL = COMBINED.fixes('Required degree', 'Geforderter Erfüllungsgrad', 100, '%');
const WHOLE = COMBINED.fixes('All of its heat counts', 'Seine Wärme zählt ganz', 1);
const NONE = COMBINED.fixes('It does not count', 'Es zählt nicht', 0);

const demandOf = formula(
  GEG.at('§ 3 (1) Nr. 31').define('Demand for heat', 'Wärmeenergiebedarf', 'Σ heat of the generators', 'kWh/a'),
  annual,
);
const demandBeforeRecovery = formula(
  GEG.at('§ 42').ourReading.define('Demand for heat', 'Wärmeenergiebedarf', 'generated + recovered heat', 'kWh/a'),
  (heat: Monthly, recovered: Monthly) => annual(heat) + annual(recovered),
);
const degree = formula(
  COMBINED.define(...DEGREE, '100·heat·counted share/(demand·quota)', '%'),
  (heat: Monthly, counted: number, demand: number, quota: number) =>
    demand > 0 ? (100 * annual(heat) * counted) / (demand * quota) : 0,
);
const envelopeDegree = formula(
  GEG.at('§ 45').define(...DEGREE, '100·(1 − H′_T/H′_T,ref)/quota, at least 0', '%'),
  (own: number, reference: number, quota: number) => Math.max(0, (100 * (1 - own / reference)) / quota),
);
const fossilShare = formula(
  GEG.at('§ 43').define('Fossil share', 'Fossiler Anteil', '1 − biomass'),
  (bio: number) => 1 - bio,
);
const powerRatio = formula(
  GEG.at('§ 36').define(
    'Peak power over the required one',
    'Nennleistung im Verhältnis zur geforderten',
    'P/(0.03·A_N/storeys)',
  ),
  (power: number, area: number, storeys: number) => power / ((0.03 * area) / storeys),
);
const fullStoreys = formula(
  GEG.at('§ 36').ourReading.define(
    'Heated storeys taken as the full storeys',
    'Vollgeschosse als beheizte Geschosse angenommen',
  ),
  (storeys: number) => storeys,
);
const usedForHeat = aggregate(
  GEG.at('§ 36').ourReading.define(
    'Own electricity that makes heat',
    'Eigener Strom zur Wärmeerzeugung',
    'min(yield, Σ electricity of the generators), by month',
    'kWh',
  ),
  ([made = [], ...uses]: readonly Monthly[]): Monthly =>
    made.map((kWh, month) =>
      Math.min(
        kWh,
        uses.reduce((sum, use) => sum + (use[month] ?? 0), 0),
      ),
    ),
);
const larger = aggregate(COMBINED.define(...DEGREE, 'the larger', '%'), (degrees: readonly number[]) =>
  Math.max(...degrees),
);

const substantial = message('info', 'not-assessed', () => ({
  en: 'Less than half of the network’s heat counts. Whether its renewable share is "substantial" (GEG 2020 § 44 (2) Nr. 1) is for the authority to say.',
  de: 'Weniger als die Hälfte der Netzwärme ist anrechenbar. Ob der erneuerbare Anteil „wesentlich“ ist (GEG 2020 § 44 (2) Nr. 1), entscheidet die Behörde.',
}));
const sourceDecides = message('info', 'not-assessed', () => ({
  en: 'The network falls short of the quota of 50 %. Solar heat, biogas in cogeneration or fuel cells in it have lower quotas (GEG 2020 § 44 (1)), which could be enough.',
  de: 'Das Netz verfehlt den Anteil von 50 %. Für Solarwärme, Biogas in KWK oder Brennstoffzellen darin gelten kleinere Anteile (GEG 2020 § 44 (1)), die genügen könnten.',
}));
const overfull = message('warning', 'not-assessed', () => ({
  en: 'The network’s renewableShare and networkCogenerationShare add up to more than 1.',
  de: 'renewableShare und networkCogenerationShare des Netzes ergeben zusammen mehr als 1.',
}));
const deemed = message('info', 'not-applicable', () => ({
  en: 'The model building meets this duty too (GEG 2020 § 31 (1)).',
  de: 'Das Modellgebäude erfüllt auch diese Pflicht (GEG 2020 § 31 (1)).',
}));

/** The better of a calculated share and a flat rule. The text does not say that a flat rule counts in part. */
function withFlatRule(calculated: Quantity, ratio: Quantity, rule: Clause): Quantity {
  const source = (ratio.value ?? 1) >= 1 - 1e-12 ? rule : rule.ourReading;
  const flat = formula(source.define(...DEGREE, '100·ratio', '%'), (met: number) => 100 * met)(ratio);
  return [flat, calculated].find(({ value = 0 }) => value >= 100 - 1e-10) ?? larger([calculated, flat]);
}

function provided(condition: Quantity<boolean>, share: Quantity): Quantity {
  return share.value === 0 ? share : branch(condition, (met) => (met ? share : NONE));
}

/** A share of a generator's heat that counts, and its quota. */
type Credit = readonly [share: Quantity, quota: Quantity];

function networkCredits(building: Building, generator: Generator, quotas: Quotas): Credit[] {
  const rule = GEG.at('§ 44 (2)');
  const fossil = generator.data.supplier === 'fossil-plant' ? NONE : undefined;
  const renewable = given(generator, 'renewableShare', fossil);
  const shares = [renewable, given(plantInputs(building), 'networkCogenerationShare', fossil)];
  if (shares.reduce((sum, { value = 0 }) => sum + value, 0) > 1 + 1e-9)
    return [[gap(overfull(`${generator.path}.renewableShare`)), quotas['district heat']]];
  const counted = sumTowards(
    rule.define('Share of the network that counts', 'Anrechenbarer Anteil des Netzes', 'Σ'),
    shares,
    0.5,
  );
  const half = rule.atLeast(counted, 0.5);
  const admitted = half.value === false && renewable.value !== 0 ? gap(substantial(generator.path)) : half;
  return shares.map((share) => [provided(admitted, share), quotas['district heat']]);
}

function cogenerationCredits(building: Building, generator: Generator, quotas: Quotas): Credit[] {
  const rule = GEG.at('§§ 38 bis 40, 43');
  const plant = plantInputs(building);
  const efficient = given(plant, 'highEfficiency');
  const bio = bioShare(generator, rule);
  const biogas = GASES.some((gas) => gas === generator.data.carrier);
  if (plant.data?.fuelCell && !(biogas && efficient.value))
    return [[because(WHOLE, given(plant, 'fuelCell')), quotas['fuel cell']]];
  return [
    biogas ? [provided(efficient, bio), quotas['biogas in cogeneration']] : [bio, quotas.biomass],
    [provided(efficient, fossilShare(bio)), quotas[plant.data?.fuelCell ? 'fuel cell' : 'cogeneration']],
  ];
}

function boilerShare(generator: Generator): Quantity {
  const rule = GEG.at('§§ 38 bis 40');
  return branch(fuelOf(generator, rule), (fuel) => {
    if (WOOD.includes(fuel)) return WHOLE;
    return FLUIDS.includes(fuel) ? provided(condenses(generator, rule), bioShare(generator, rule)) : NONE;
  });
}

function creditsOf(building: Building, { generator, backUp }: Delivery, quotas: Quotas): Credit[] {
  switch (generator.data.kind) {
    case 'heat-pump':
      return backUp ? [] : [[WHOLE, quotas['heat pump']]];
    case 'district-heat':
      return networkCredits(building, generator, quotas);
    case 'chp':
      return cogenerationCredits(building, generator, quotas);
    case 'boiler':
      return [[boilerShare(generator), quotas.biomass]];
    default:
      return [];
  }
}

interface Plant {
  readonly use: EnergyUse;
  readonly quotas: Quotas;
  readonly demand: Quantity;
}

/** A network has the quota of its source, which no document names. Leaves a shortfall open if the source could decide. */
function networkSources(building: Building, { use, quotas, demand }: Plant, sum: Quantity): Quantity[] {
  const lowest = [quotas['solar heat'], quotas['fuel cell']];
  const networks = use.deliveries.filter(({ generator }) => generator.data.kind === 'district-heat');
  const gains = networks.flatMap(({ generator, heat }) =>
    networkCredits(building, generator, quotas).map(([share, quota], index) => {
      const at = (some: Quantity): number => degree(heat, share, demand, some).value ?? 0;
      return at(lowest[index] ?? quota) - at(quota);
    }),
  );
  const best = gains.reduce((all, gain) => all + gain, sum.value ?? 0);
  return networks[0] && best >= 100 ? [gap(sourceDecides(networks[0].generator.path))] : [];
}

function solarHeat(building: Building, { use, quotas, demand }: Plant, area: Quantity): Quantity[] {
  const collectors = collectorsAmong(generatorsOf(building));
  if (collectors.length === 0) return [];
  const parts = use.deliveries
    .filter(({ generator }) => generator.data.kind === 'solar-thermal')
    .map(({ heat }) => degree(heat, WHOLE, demand, quotas['solar heat']));
  const calculated = because(sumTowards(GEG.at('§ 35 (1)').define(...DEGREE, 'Σ', '%'), parts, 100), demand);
  const rule = GEG.at('§ 35 (2)');
  return [withFlatRule(calculated, apertureRatio(building, collectors, area, rule, [0.04, 0.03]), rule)];
}

function solarPower(
  building: Building,
  plant: Plant,
  area: Quantity,
  power: Quantity,
  made: Quantity<Monthly>,
): Quantity {
  const uses = plant.use.deliveries
    .filter(({ carrier }) => carrier?.value === 'electricity')
    .map(({ energy }) => energy);
  const storeys = given(dutyInputs(building), 'heatedStoreys', fullStoreys(given(building.whole, 'storeys')));
  return withFlatRule(
    degree(usedForHeat([made, ...uses]), WHOLE, plant.demand, plant.quotas.electricity),
    powerRatio(power, area, storeys),
    GEG.at('§ 36'),
  );
}

/** Each measure counts as a fraction of its own quota, and the fractions have to reach 100 %. */
export const heatQuotaCheck = check(
  'geg.renewableHeat',
  {
    use: energyUse,
    heatQuotas,
    area: referenceArea,
    peakPower,
    photovoltaicYield,
    loss: specificTransmissionLoss,
    referenceLoss: ofReference(specificTransmissionLoss),
    modelBuildingProof,
    smallBuildingProof,
  },
  ({ use, heatQuotas: { rows: quotas }, area, ...needs }, { building }) =>
    whereDue(building, REQUIREMENT, () => {
      if (!isNew(building)) return [notApplicable(REQUIREMENT, onlyNewBuildings('project.kind'))];
      const model = needs.modelBuildingProof;
      if (model.length > 0 && model.every(({ verdict }) => verdict === 'pass'))
        return [notApplicable(REQUIREMENT, deemed('standards.geg.modelBuilding'))];

      const recovers = building.ventilation.some(({ data }) => data.kind === 'balanced' && data.heatRecovery !== 0);
      const demand = recovers ? demandBeforeRecovery(use.heat, use.recovered) : demandOf(use.heat);
      const plant = { use, quotas, demand };
      const parts = [
        ...(use.deliveries.length === 0 ? [blockedBy(use.heat)] : []),
        ...use.deliveries.flatMap((delivery) =>
          creditsOf(building, delivery, quotas)
            .filter(([share]) => share.value !== 0)
            .map(([share, quota]) => degree(delivery.heat, share, demand, quota).about(delivery.generator.data.id)),
        ),
        ...solarHeat(building, plant, area),
        ...(building.photovoltaics.length > 0
          ? [solarPower(building, plant, area, needs.peakPower, needs.photovoltaicYield)]
          : []),
        ...(recovers ? [degree(use.recovered, WHOLE, demand, quotas['waste heat'])] : []),
        envelopeDegree(needs.loss, needs.referenceLoss, quotas.envelope),
      ];
      const sum = sumTowards(COMBINED.define(...DEGREE, 'Σ', '%'), parts, 100);
      // A shortfall is no failure while the model building may still pass.
      const pending = model.some(({ verdict }) => verdict === 'fail')
        ? []
        : model.flatMap(({ actual, limit }) => [actual ?? [], limit ?? []].flat());
      const finding = atLeast(REQUIREMENT, sum, FULL);
      const doubts = (): Quantity<unknown>[] => [...pending, ...networkSources(building, plant, sum)];
      return unlessSmall(needs.smallBuildingProof, [
        finding.verdict === 'fail' ? atLeast(REQUIREMENT, sum, because(FULL, ...doubts())) : finding,
      ]);
    }),
);
