import { formula, procedure, type Interpretation, type Monthly, type Quantity } from '@baubilanz/kernel';
import { annual } from '@baubilanz/std-iso/internal';
import { degreeDays, heatingDays } from '../balance/heating.js';
import { needsIn, referenceClimateNeeds, type Needs } from '../balance/needs.js';
import { LAST_RESIDENTIAL, mainUse, OTHER_CONDITIONED } from '../building/category.js';
import { geometry } from '../building/geometry.js';
import { siteClimate } from '../climate/site.js';
import { convert, type Converted } from './conversion.js';
import { efficiencyIn, referenceClimateEfficiency, type Efficiency } from './efficiency.js';
import { finalEnergyIn, referenceClimateEnergy, type FinalEnergy } from './final-energy.js';

const NAMES = {
  hwbRef: ['HWB_Ref', 'Reference heating demand', 'Referenz-Heizwärmebedarf'],
  hwb: ['HWB', 'Heating demand', 'Heizwärmebedarf'],
  kb: ['KB', 'Cooling demand', 'Kühlbedarf'],
  kbStar: ['KB*', 'Externally induced cooling demand', 'Außeninduzierter Kühlbedarf', 'kWh/(m³·a)'],
  heb: ['HEB', 'Heating energy', 'Heizenergiebedarf'],
  keb: ['KEB', 'Cooling energy', 'Kühlenergiebedarf'],
  befEb: ['BefEB', 'Humidification energy', 'Befeuchtungsenergiebedarf'],
  eeb: ['EEB', 'Final energy', 'Endenergiebedarf'],
  peb: ['PEB', 'Primary energy', 'Primärenergiebedarf'],
  pebNonRenewable: ['PEB_n.ern.', 'Non-renewable primary energy', 'Nicht erneuerbarer Primärenergiebedarf'],
  pebServices: [
    'PEB_HEB,n.ern.',
    'Non-renewable primary energy of the services',
    'Nicht erneuerbarer Primärenergiebedarf der Gebäudetechnik',
  ],
  co2: ['CO2eq', 'Emissions', 'Kohlendioxidemissionen', 'kg/(m²·a)'],
  pvExport: ['PVE', 'Photovoltaic export', 'Photovoltaik-Export'],
} as const;

type Name = keyof typeof NAMES;
export type Indicators = Partial<Record<Name | 'fGee' | 'heatingDays' | 'degreeDays', Quantity>>;

export const primaryEnergyOfServices: Interpretation<'with-cooling' | 'heat-and-light'> = {
  id: 'primary-energy-of-services',
  clause: 'OIB-RL 6:2023 Punkt 5.2.3 a',
  options: ['with-cooling', 'heat-and-light'],
  en: 'The text leaves out only the operating electricity. The model certificate names heating, hot water and lighting alone.',
  de: 'Der Text nimmt nur den Betriebsstrom aus. Der Muster-Energieausweis nennt allein Raumheizung, Warmwasser und Beleuchtung.',
};

const CLIMATES = {
  RK: { en: 'reference climate', de: 'Referenzklima' },
  SK: { en: 'site climate', de: 'Standortklima' },
};
const CERTIFICATE = { clause: 'OIB-RL 6:2023 Anhang, Muster Energieausweis', evidence: 'text' } as const;

/** The certificate's figures for one climate, each with that climate in its name. */
function formulasFor(climate: keyof typeof CLIMATES): {
  per: Record<Name, (energy: Quantity<Monthly>, size: Quantity) => Quantity>;
  named: Record<'fGee' | 'heatingDays' | 'degreeDays', (figure: Quantity<number | Monthly>) => Quantity>;
} {
  const meaning = (symbol: string, en: string, de: string, unit: string): Parameters<typeof formula>[0] => ({
    ...CERTIFICATE,
    symbol: `${symbol},${climate}`,
    unit,
    en: `${en}, ${CLIMATES[climate].en}`,
    de: `${de}, ${CLIMATES[climate].de}`,
  });
  const per = Object.entries(NAMES).map(([name, [symbol, en, de, unit = 'kWh/(m²·a)']]) => [
    name,
    formula(
      { ...meaning(symbol, en, de, unit), expression: name === 'kbStar' ? 'Q/V' : 'Q/BGF' },
      (energy: Monthly, size: number) => annual(energy) / size,
    ),
  ]);
  const named = (...words: Parameters<typeof meaning>): ((figure: Quantity<number | Monthly>) => Quantity) =>
    formula(meaning(...words), (value: number | Monthly) => (typeof value === 'number' ? value : annual(value)));
  return {
    per: Object.fromEntries(per) as ReturnType<typeof formulasFor>['per'],
    named: {
      fGee: named('f_GEE', 'Overall efficiency factor', 'Gesamtenergieeffizienz-Faktor', ''),
      heatingDays: named('HT', 'Heating days', 'Heiztage', 'd/a'),
      degreeDays: named('HGT', 'Heating degree days', 'Heizgradtage', 'Kd'),
    },
  };
}

const FORMULAS = { RK: formulasFor('RK'), SK: formulasFor('SK') };

/** Everything calculated for one climate. */
export interface Outcome {
  readonly needs: Needs;
  readonly final: FinalEnergy;
  readonly converted: Converted;
  readonly efficiency: Efficiency;
}

export const referenceOutcome = procedure(
  'oib.referenceOutcome',
  { referenceClimateNeeds, referenceClimateEnergy, referenceClimateEfficiency, convert },
  (needs): Outcome => ({
    needs: needs.referenceClimateNeeds,
    final: needs.referenceClimateEnergy,
    converted: needs.convert(needs.referenceClimateEnergy),
    efficiency: needs.referenceClimateEfficiency,
  }),
);

export const siteOutcome = procedure(
  'oib.siteOutcome',
  { siteClimate, needsIn, finalEnergyIn, efficiencyIn, convert },
  (steps): Outcome | { readonly missing: Quantity<never> } => {
    if ('missing' in steps.siteClimate) return steps.siteClimate;
    const needs = steps.needsIn(steps.siteClimate.climate);
    const final = steps.finalEnergyIn(needs);
    return { needs, final, converted: steps.convert(final), efficiency: steps.efficiencyIn(needs, final) };
  },
);

export const indicators = procedure(
  'oib.indicators',
  { referenceOutcome, siteOutcome, geometry, mainUse },
  (steps, scope) => {
    const { grossArea, volume } = steps.geometry;
    const category = steps.mainUse.category.value ?? 0;

    const indicatorsOf = (
      { needs, final, converted, efficiency }: Outcome,
      { per, named }: (typeof FORMULAS)['RK'],
    ): Indicators => {
      const { reference, own, climate } = needs;
      const envelope = {
        hwbRef: per.hwbRef(reference.demand, grossArea),
        degreeDays: named.degreeDays(degreeDays(reference.conditions.profile, climate.temperature)),
      };
      // Category 13 has no usage profile, so its certificate ends with what is calculated as for a dwelling.
      const cooling = category > LAST_RESIDENTIAL ? needs.cooling() : undefined;
      const external = cooling && { kbStar: per.kbStar(cooling.external, volume) };
      if (category === OTHER_CONDITIONED) return { ...envelope, ...external };
      return {
        ...envelope,
        hwb: per.hwb(own.demand, grossArea),
        heatingDays: named.heatingDays(heatingDays(own.season)),
        ...(cooling && { kb: per.kb(cooling.own, grossArea) }),
        ...external,
        heb: per.heb(final.heatingEnergy, grossArea),
        ...(final.cooling && { keb: per.keb(final.cooling, grossArea) }),
        ...(final.humidification && { befEb: per.befEb(final.humidification, grossArea) }),
        eeb: per.eeb(final.total, grossArea),
        fGee: named.fGee(efficiency.factor),
        peb: per.peb(converted.primary, grossArea),
        pebNonRenewable: per.pebNonRenewable(converted.nonRenewable, grossArea),
        pebServices: per.pebServices(
          final.conditioning.length > 0 && scope.interpret(primaryEnergyOfServices) === 'heat-and-light'
            ? converted.nonRenewableOfHeatAndLight
            : converted.nonRenewableOfServices,
          grossArea,
        ),
        co2: per.co2(converted.emissions, grossArea),
        ...(final.exported && { pvExport: per.pvExport(final.exported, grossArea) }),
      };
    };

    const reference = indicatorsOf(steps.referenceOutcome, FORMULAS.RK);
    if (!('missing' in steps.siteOutcome)) return { reference, site: indicatorsOf(steps.siteOutcome, FORMULAS.SK) };
    const unknown = steps.siteOutcome.missing;
    return { reference, site: Object.fromEntries(Object.keys(reference).map((name) => [name, unknown])) };
  },
);
