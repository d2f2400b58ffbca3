import {
  because,
  branch,
  constant,
  given,
  message,
  pathOf,
  provide,
  reportStated,
  table,
  token,
  type Binding,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import {
  BIOFUEL_OF,
  blendedFactor,
  displacementFactor,
  energyInputs,
  factorNotCounted,
  fuelFactors,
  networkPrimaryFactor,
  PRIMARY_FACTOR,
  purchases,
  type Fuel,
  type Purchase,
} from '@baubilanz/std-de/internal';
import { energyUse, primaryEnergyFactors } from '@baubilanz/std-iso/internal';
import type { Law } from '../law.js';

/** Heat networks without a published factor. That of a fossil heating plant is the carrier's own. */
export const networkFactors = table(
  'enev.networkFactors',
  { ...PRIMARY_FACTOR, clause: 'DIN V 4701-10, table C.4-1, as quoted in the Auslegungen 2, 45 und 46 zur EnEV' },
  { 'fossil cogeneration': 0.7, 'renewable cogeneration': 0, 'renewable-plant': 0.1, 'waste-heat': 0.7 },
);

/** The factor of biofuel that is made at the building; null where the law has none. */
export const ownBiofuelFactor: Token<Quantity | null> = token('enev.ownBiofuelFactor');
/** The factor of the electricity that a cogeneration unit feeds in. */
export const displacedElectricity: Token<Quantity> = token('enev.displacedElectricity');

export const displacesGridMix = provide(
  displacedElectricity,
  { primaryEnergyFactors },
  (needs) => needs.primaryEnergyFactors.rows.electricity,
);

const WORST_CASE = constant(
  {
    symbol: '',
    unit: '',
    en: 'Without data, heat from a fossil heating plant',
    de: 'Ohne Angaben Wärme aus einem fossilen Heizwerk',
    clause: 'Auslegungen 2 und 45 zur EnEV 2002 und 2007; XVI-1 zur EnEV 2009',
    evidence: 'text',
  },
  'fossil-plant' as const,
);

const countsAsFossil = message('warning', 'set-aside', () => ({
  en: 'Set aside for the primary energy: the EnEV counts biofuel as gas or oil, from 2009 unless standards.de.biofuelOrigin is on-site.',
  de: 'Für die Primärenergie nicht verwendet: Die EnEV rechnet biogenen Brennstoff wie Gas oder Öl, ab 2009 außer bei standards.de.biofuelOrigin: on-site.',
}));

const networkRule = provide(
  networkPrimaryFactor,
  { flat: networkFactors, carriers: primaryEnergyFactors },
  ({ flat, carriers }, { building }) =>
    (substation) => {
      if (substation.data.primaryEnergyFactor !== undefined) return given(substation, 'primaryEnergyFactor');
      return branch(given(substation, 'supplier', WORST_CASE), (supplier) => {
        if (supplier === 'fossil-plant') return carriers.rows['district-heat'];
        if (supplier !== 'cogeneration') return flat.rows[supplier];
        const renewable = energyInputs(building).data?.networkFuel === 'renewable';
        return flat.rows[renewable ? 'renewable cogeneration' : 'fossil cogeneration'];
      });
    },
);

function fuelRule({ method }: Law): Binding {
  const ofBlend = blendedFactor({ ...PRIMARY_FACTOR, clause: method });

  return provide(
    fuelFactors,
    { factors: primaryEnergyFactors, own: ownBiofuelFactor },
    ({ factors, own }, scope) =>
      (generator, carrier) => {
        const inputs = energyInputs(scope.building);
        const plain = factors.at(carrier);
        const biofuel = carrier.value && BIOFUEL_OF[carrier.value];
        const pure = biofuel === carrier.value;
        if (!biofuel || (!pure && !generator.data.renewableShare)) return { primary: plain };
        if (!own || inputs.data?.biofuelOrigin !== 'on-site') {
          if (!pure) scope.report(countsAsFossil(pathOf(generator, 'renewableShare')));
          return { primary: plain };
        }
        const biogenic = because(own, given(inputs, 'biofuelOrigin'));
        return { primary: pure ? biogenic : ofBlend(plain, biogenic, given(generator, 'renewableShare')) };
      },
  );
}

/** Each delivery with its factor. The heat of a cogeneration unit counts as a carrier of its own. */
export function purchaseRules(law: Law): Binding[] {
  const ofCogeneration = displacementFactor({
    ...PRIMARY_FACTOR,
    clause: `${law.method}; DIN V 4701-10, 5.4; DIN V 18599-9`,
  });

  const rated = provide(
    purchases,
    { energyUse, fuelFactors, networkPrimaryFactor, displacedElectricity },
    (needs, scope) => {
      const setAside = reportStated(factorNotCounted, scope);
      const all: Purchase[] = [];
      for (const { generator, service, carrier, energy, heat, electricity } of needs.energyUse.deliveries) {
        if (!carrier) continue;
        setAside([generator], 'emissionFactor');
        if (!electricity && carrier.value !== 'district-heat') setAside([generator], 'primaryEnergyFactor');
        const subject = `${generator.data.id}, ${service}`;
        const ofCarrier = (): Quantity =>
          carrier.value === 'district-heat'
            ? needs.networkPrimaryFactor(generator)
            : needs.fuelFactors(generator, carrier as Quantity<Fuel>).primary;
        if (electricity) {
          const primary =
            generator.data.primaryEnergyFactor === undefined
              ? ofCogeneration(energy, ofCarrier(), electricity, needs.displacedElectricity, heat)
              : given(generator, 'primaryEnergyFactor');
          all.push({ source: 'cogenerated-heat', subject, energy: heat, primary });
        } else all.push({ source: carrier.value, subject, energy, primary: ofCarrier() });
      }
      return all;
    },
  );
  return [networkRule, fuelRule(law), rated];
}
