import {
  because,
  constant,
  gap,
  message,
  procedure,
  provide,
  total,
  type Carrier,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { energyUse, heatingDemand, transmissionCoefficient, type OtherUse } from '@baubilanz/std-iso/internal';
import { definitionsOf, sumOf } from '../definitions.js';
import { standardEdition } from '../editions.js';
import { sumOfLosses } from '../zone/transmission.js';
import { envelopeLosses } from './balance/balances.js';
import { airTreatment, coldSupply, heatSupply, settledNeeds, usedZones, zoneLighting } from './chain.js';
import { perishable } from './perishable.js';

const define = definitionsOf(1, 'balance');

const allAreas = total(
  define('A_NGF m²', 'Net floor area, heated or cooled', 'Nettogrundfläche, beheizt oder gekühlt', 'Σ', 'secondary'),
);
export const ELECTRICITY = constant<Carrier>(define('', 'Electricity', 'Strom', '', 'secondary'), 'electricity');
const allDemand = sumOf('Q_h,b', 'Heating demand', 'Nutzwärmebedarf Heizung');
const allSinks = sumOf('Q_sink', 'Heat losses', 'Wärmesenken');
const allSources = sumOf('Q_source', 'Heat gains', 'Wärmequellen');
const allHeat = sumOf('Q_outg', 'Heat of the generators', 'Erzeugernutzwärme');
const allRecovered = sumOf('Q_rv', 'Recovered heat', 'Rückgewonnene Wärme');
const forFans = sumOf('W_v', 'Auxiliary energy for ventilation', 'Hilfsenergie Lüftung');
const allAuxiliary = sumOf('W', 'Auxiliary energy', 'Hilfsenergie');
const allFinal = sumOf('Q_f', 'Final energy before credits', 'Endenergie vor Anrechnungen');
const FINAL = {
  heating: sumOf('Q_h,f', 'Final energy for heating', 'Endenergie Heizung'),
  hotWater: sumOf('Q_w,f', 'Final energy for hot water', 'Endenergie Trinkwarmwasser'),
  lighting: sumOf('Q_l,f', 'Final energy for lighting', 'Endenergie Beleuchtung'),
  cooling: sumOf('Q_c,f', 'Final energy for cooling', 'Endenergie Kühlung'),
  humidification: sumOf('Q_m,f', 'Final energy for humidification', 'Endenergie Befeuchtung'),
};

const notConditioned = message('warning', 'not-covered', () => ({
  en: 'No zone is heated to 12 °C or more, so there is no area to rate.',
  de: 'Keine Zone wird auf mindestens 12 °C beheizt; es gibt daher keine Fläche zu bewerten.',
}));

export const conditionedArea = procedure('din18599.conditionedArea', { usedZones }, (needs): Quantity => {
  const conditioned = needs.usedZones.filter((zone) => zone.heated !== 'no');
  return conditioned.length > 0 ? allAreas(conditioned.map(({ area }) => area)) : gap(notConditioned('zones'));
});

export const zonedTransmission = provide(transmissionCoefficient, { envelopeLosses }, (needs) =>
  sumOfLosses(needs.envelopeLosses),
);

/** Of the rooms. What the coils of air handling units give is not part of it. */
export const zonedDemand = provide(heatingDemand, { settledNeeds, standardEdition }, (needs) =>
  because(allDemand(needs.settledNeeds.flatMap((zone) => zone?.heating ?? [])), needs.standardEdition),
);

export const fanEnergy = procedure('din18599.fanEnergy', { airTreatment }, (needs) =>
  forFans(needs.airTreatment.map(({ electricity }) => electricity)),
);

export const zonedEnergyUse = provide(
  energyUse,
  { usedZones, zoneLighting, airTreatment, fanEnergy, coldSupply, heatSupply, standardEdition },
  (needs) => {
    const { generation, output, auxiliary } = needs.heatSupply;
    const heat = because(allHeat([output.heating, output.hotWater]), needs.standardEdition);
    const drives = allAuxiliary([auxiliary.heating, auxiliary.hotWater, needs.fanEnergy, needs.coldSupply.auxiliary]);
    const others: OtherUse[] = [];
    needs.usedZones.forEach(({ id }, index) => {
      const energy = needs.zoneLighting[index]?.electricity;
      if (energy) others.push(perishable({ service: 'lighting', subject: id, carrier: ELECTRICITY, energy }));
    });
    for (const drawn of needs.coldSupply.drawn) others.push({ service: 'cooling', ...drawn });
    for (const { humidifier } of needs.airTreatment)
      if (humidifier) others.push({ service: 'humidification', ...humidifier });
    return {
      deliveries: generation,
      heat,
      auxiliary: because(drives, heat.value ? needs.standardEdition : heat),
      recovered: allRecovered(needs.airTreatment.map(({ recovered }) => recovered)),
      others,
    };
  },
);

export type Service = keyof typeof FINAL;

/** kWh. Final energy is on the net calorific value; that of a service leaves out its auxiliary energy. */
export const zonedTotals = procedure('din18599.zonedTotals', { energyUse, settledNeeds }, (needs) => {
  const { deliveries, others = [], heat, auxiliary } = needs.energyUse;
  const uses = [...deliveries, ...others];
  const of = (wanted: Service, ...causes: Quantity<Monthly>[]): Quantity<Monthly> =>
    FINAL[wanted]([...causes, ...uses.filter(({ service }) => service === wanted).map(({ energy }) => energy)]);
  const unrated = heat.value ? [] : [heat];
  const services = {
    heating: of('heating', ...unrated),
    hotWater: of('hotWater', ...unrated),
    lighting: of('lighting'),
    cooling: of('cooling'),
    humidification: of('humidification'),
  };
  return {
    ...services,
    sinks: allSinks(needs.settledNeeds.flatMap((zone) => zone?.sinks ?? [])),
    sources: allSources(needs.settledNeeds.flatMap((zone) => zone?.sources ?? [])),
    final: allFinal([...Object.values(services), auxiliary]),
  };
});
