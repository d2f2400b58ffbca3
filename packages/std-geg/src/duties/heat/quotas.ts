import {
  atLeast,
  because,
  blockedBy,
  check,
  gap,
  message,
  notApplicable,
  total,
  type Building,
  type Quantity,
} from '@baubilanz/kernel';
import {
  calculatedCold,
  collectorsAmong,
  coolingEnergy,
  duty,
  envelopeAsNew,
  generatorsOf,
  halls,
  heatDemandUnder,
  isNew,
  leastMarginUnder,
  networkSources,
  onlyNewBuildings,
  recoveryUnits,
  solarDegrees,
  whereDue,
} from '@baubilanz/std-de/internal';
import { peakPower, photovoltaicYield } from '@baubilanz/std-din18599/internal';
import { energyUse, referenceArea } from '@baubilanz/std-iso/internal';
import { GEG_2020 } from '../laws.js';
import { modelBuildingProof } from '../model-building/route.js';
import { hallsExempt, withoutHalls } from './halls.js';
import { creditsOf, NETWORKS } from './quota-credits.js';
import { combination, heatQuotas } from './quota-table.js';
import { smallBuildingProof, unlessSmall } from './small-building.js';
import { solarPower } from './solar-power.js';

export { heatQuotas };

const REQUIREMENT = duty('renewableHeat', GEG_2020.at('§§ 34 bis 45'), 'Renewable heat', 'Erneuerbare Wärme', '%');
const solarHeat = solarDegrees({
  combination,
  share: GEG_2020.at('§ 35 (1)'),
  flatRule: GEG_2020.at('§ 35 (2)'),
  aperture: [0.04, 0.03],
});

const heatDemand = heatDemandUnder(GEG_2020.at('§ 3 (1) Nr. 31'), GEG_2020.at('§ 42').ourReading);
const belowLimits = leastMarginUnder(GEG_2020.at('§ 45'), 'Saving of the envelope', 'Unterschreitung durch die Hülle');
const withCold = total(
  GEG_2020.at('§ 3 (1) Nr. 31').define('Demand for heat and cold', 'Wärme- und Kälteenergiebedarf', 'Σ', 'kWh/a'),
);

const deemed = message('info', 'not-applicable', () => ({
  en: 'The model building meets this duty too (GEG 2020 § 31 (1)).',
  de: 'Das Modellgebäude erfüllt auch diese Pflicht (GEG 2020 § 31 (1)).',
}));

const coldMayCount = message('info', 'not-assessed', () => ({
  en: 'Cold from the ground, water or a network may count (GEG 2020 §§ 41, 44). That needs a proof of its own.',
  de: 'Kälte aus Erdreich, Wasser oder einem Netz kann zählen (GEG 2020 §§ 41, 44). Das ist gesondert nachzuweisen.',
}));

const hasRenewableCold = ({ cooling, systems }: Building): boolean =>
  cooling.some(({ data }) => data.kind === 'natural-sink') ||
  (systems.data?.chillers ?? []).some(({ kind }) => kind === 'district-cold');

/** Each measure counts as a fraction of its own quota, and the fractions have to reach 100 %. */
export const heatQuotaCheck = check(
  'geg.renewableHeat',
  {
    use: energyUse,
    cooling: coolingEnergy,
    heatQuotas,
    area: referenceArea,
    peakPower,
    photovoltaicYield,
    envelope: envelopeAsNew,
    calculatedCold,
    halls,
    modelBuildingProof,
    smallBuildingProof,
  },
  ({ heatQuotas: { rows: quotas }, area, ...needs }, { building }) =>
    whereDue(building, REQUIREMENT, () => {
      if (!isNew(building)) return [notApplicable(REQUIREMENT, onlyNewBuildings('project.kind'))];
      const model = needs.modelBuildingProof;
      if (model.length > 0 && model.every(({ verdict }) => verdict === 'pass'))
        return [notApplicable(REQUIREMENT, deemed('standards.geg.modelBuilding'))];

      const use = withoutHalls(needs.use, needs.halls, GEG_2020.at('§ 10 (4)'));
      if (use !== needs.use && use.deliveries.length === 0 && building.cooling.length === 0)
        return [notApplicable(REQUIREMENT, hallsExempt('zones', 'GEG 2020 § 10 (4)'))];

      // Cold is part of the demand and may count itself (§ 41). Not every method calculates it.
      const cold = needs.calculatedCold ?? (needs.cooling && blockedBy(needs.cooling.final));
      const heat = heatDemand.total(building, use);
      const demand = cold ? withCold([heat, cold]) : heat;
      const supplies = heatDemand.supplies(use.deliveries);
      const setting = { building, use, demand, area };
      const parts = supplies.flatMap(({ generator, heat: supplied }) =>
        creditsOf(building, generator, quotas)
          .filter(([share]) => share.value !== 0)
          .map((credit) => combination.degree(supplied, credit, demand).about(generator.data.id)),
      );
      if (cold && cold.value === undefined) parts.push(cold);
      else if (cold && hasRenewableCold(building)) parts.push(gap(coldMayCount('systems.cooling')));
      if (needs.use.deliveries.length === 0) parts.push(blockedBy(use.heat));
      if (collectorsAmong(generatorsOf(building)).length > 0) parts.push(...solarHeat(setting, quotas['solar heat']));
      if (building.photovoltaics.length > 0)
        parts.push(...solarPower(setting, needs.peakPower, needs.photovoltaicYield, quotas.electricity));
      if (recoveryUnits(building).length > 0)
        parts.push(combination.degree(heatDemand.recovered(use), [combination.whole, quotas['waste heat']], demand));
      parts.push(combination.against(belowLimits(needs.envelope), quotas.envelope));

      const sum = combination.sum(parts);
      const finding = atLeast(REQUIREMENT, sum, combination.full);
      const doubts = (): Quantity<unknown>[] => [
        // A shortfall is no failure while the model building may still pass.
        ...(model.some(({ verdict }) => verdict === 'fail')
          ? []
          : model.flatMap(({ actual, limit }) => [actual ?? [], limit ?? []].flat())),
        ...networkSources(building, NETWORKS, {
          supplies,
          demand,
          sum,
          quota: quotas['district heat'],
          lowest: [quotas['solar heat'], quotas['fuel cell']],
        }),
      ];
      return unlessSmall(needs.smallBuildingProof, [
        finding.verdict === 'fail' ? atLeast(REQUIREMENT, sum, because(combination.full, ...doubts())) : finding,
      ]);
    }),
);
