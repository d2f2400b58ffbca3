import {
  aggregate,
  because,
  blockedBy,
  branch,
  check,
  cite,
  constant,
  formula,
  gap,
  holds,
  message,
  notApplicable,
  table,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { annual, byMonth, inMonth, monthlyTotal } from '@baubilanz/std-iso/internal';
import { LAST_RESIDENTIAL, mainUse } from '../building/category.js';
import { geometry } from '../building/geometry.js';
import { ventilation } from '../building/ventilation.js';
import { indicators, referenceOutcome, type Outcome } from '../energy/indicators.js';
import type { Generation } from '../plant/generators.js';
import { energyLimits } from './energy-limits.js';
import { setting } from './occasion.js';
import { rounding } from './rounding.js';
import { notAssessed, perArea } from './services.js';

const RULE = { symbol: '', unit: '', clause: 'OIB-RL 6:2023 Punkt 5.2.3', evidence: 'text' } as const;

export const nationalPlanLimits = table<`${'dwelling' | 'other'} ${'new' | 'renovation'}`, number>(
  'oib.nationalPlanLimits',
  {
    symbol: 'PEB_HEB,zul,n.ern.',
    unit: 'kWh/(m²·a)',
    en: 'Permitted non-renewable primary energy',
    de: 'Zulässiger nicht erneuerbarer Primärenergiebedarf',
    clause: 'Nationaler Plan 2018, from 2021',
    evidence: 'unconfirmed',
  },
  { 'dwelling new': 41, 'dwelling renovation': 44, 'other new': 84, 'other renovation': cite(87, 'reproduced') },
  'limit',
);

const option = (letter: string, en: string, de: string, expression: string): Parameters<typeof formula>[0] => ({
  ...RULE,
  en,
  de,
  expression,
  clause: `${RULE.clause} ${letter}`,
});

const lowPrimaryEnergy = formula(
  option(
    'a',
    'The non-renewable primary energy is low enough',
    'Der nicht erneuerbare Primärenergiebedarf ist niedrig genug',
    'PEB ≤ limit',
  ),
  (own: number, limit: number) => own <= limit,
);
const coveredByAlternatives = formula(
  option(
    'b',
    'Alternative systems give enough of the heat',
    'Alternative Systeme decken genug der Wärme',
    'their heat ≥ share·all heat',
  ),
  (counted: Monthly, all: Monthly, share: number) => annual(counted) >= share * annual(all),
);
const HEAT = { ...option('b', 'Heat of the networks', 'Wärme der Netze', 'Σ'), symbol: 'Q*', unit: 'kWh/a' };
const heatOf = monthlyTotal(HEAT);
const countedHeat = formula(
  { ...HEAT, expression: 'Q*, if its generator counts' },
  (heat: Monthly, alternative: boolean) => byMonth((month) => (alternative ? inMonth(heat, month) : 0)),
);
const isAlternative = formula(
  option(
    'b',
    'The generator is an alternative system',
    'Der Erzeuger ist ein alternatives System',
    'a heat pump, a renewable fuel, or district heat that is not from a fossil plant',
  ),
  (fuel: string) => ['biomass', 'bio-oil', 'biogas', 'renewable-plant', 'cogeneration', 'waste-heat'].includes(fuel),
);
const IS_HEAT_PUMP = constant(
  option('b', 'The generator is a heat pump', 'Der Erzeuger ist eine Wärmepumpe', ''),
  true,
);
const lowHeatingEnergy = formula(
  option(
    'b',
    'The heating energy is within its limit',
    'Der zulässige Heizenergiebedarf ist eingehalten',
    'HEB ≤ the heating energy within EEB_zul',
  ),
  (own: number, limit: number) => own <= limit,
);
// The text compares final energies. These two compare heat, ahead of the generator.
const enoughSolarHeat = formula(
  {
    ...option(
      'c',
      'Solar heat yields enough',
      'Solarthermie erwirtschaftet genug',
      'yield − its auxiliary energy ≥ share·heat for hot water without it',
    ),
    evidence: 'unconfirmed',
  },
  (gained: Monthly, spent: Monthly, without: Monthly, share: number) =>
    annual(gained) - annual(spent) >= share * annual(without),
);
const enoughRecovery = formula(
  {
    ...option(
      'c',
      'Heat recovery yields enough',
      'Wärmerückgewinnung erwirtschaftet genug',
      'Q_h saved − fans ≥ share·(heat for the heating + Q_h saved)',
    ),
    evidence: 'unconfirmed',
  },
  (without: Monthly, own: Monthly, fans: Monthly, heat: Monthly, share: number) => {
    const saved = annual(without) - annual(own);
    return saved > 0 && saved - annual(fans) >= share * (annual(heat) + saved);
  },
);
const enoughPhotovoltaics = formula(
  option('c', 'Photovoltaics yield enough', 'Photovoltaik erwirtschaftet genug', 'Q_NPVE ≥ share·Q_HHSB'),
  (credit: Monthly, appliances: Monthly, share: number) => annual(credit) >= share * annual(appliances),
);
const belowFinalEnergy = formula(
  option(
    'c',
    'The final energy is 5 % below its limit',
    'Der Endenergiebedarf liegt 5 % unter dem zulässigen',
    'EEB ≤ 0.95·EEB_zul',
  ),
  (own: number, limit: number) => own <= 0.95 * limit + 1e-9,
);
const belowFactor = formula(
  option(
    'c',
    'f_GEE is 5 points below its limit',
    'f_GEE liegt 5 Punkte unter dem zulässigen',
    'f_GEE ≤ f_GEE,zul − 0.05',
  ),
  (own: number, limit: number) => own <= limit - 0.05 + 1e-9,
);
const anyOf = aggregate(
  { ...RULE, en: 'One of the options is met', de: 'Eine der Möglichkeiten ist erfüllt', expression: 'any' },
  (options: readonly boolean[]) => options.some(Boolean),
);

/** One option that is met is enough, whatever is unknown about the others. The best known of them is shown. */
function someOf(options: readonly Quantity<boolean>[]): Quantity<boolean> {
  const [met] = options.filter(({ value }) => value).sort((a, b) => a.weakness - b.weakness);
  return anyOf(met ? [met] : options);
}

const fossilNetwork = message('info', 'not-assessed', () => ({
  en: 'Punkt 5.2.3 b names district heat, "in particular" from renewable sources. Whether a fossil plant counts is for the authority to say.',
  de: 'Punkt 5.2.3 b nennt Fernwärme, „insbesondere“ aus erneuerbaren Quellen. Ob ein fossiles Heizwerk zählt, entscheidet die Behörde.',
}));
const noLimitOnRoute = message('info', 'not-assessed', () => ({
  en: 'Punkt 5.2.3 b also demands the permitted heating energy. That of the final-energy route is exceeded, and the guideline states none for the f_GEE route.',
  de: 'Punkt 5.2.3 b verlangt auch den zulässigen Heizenergiebedarf. Jener des Nachweises über den Endenergiebedarf ist überschritten, und für den Nachweis über f_GEE nennt die Richtlinie keinen.',
}));

function counts({ fuel, ambient }: Generation): Quantity<boolean> {
  if (ambient) return IS_HEAT_PUMP;
  return fuel.value === 'fossil-plant' ? gap(fossilNetwork('systems.generators')) : isAlternative(fuel);
}

/** Punkt 5.2.3 b binds an alternative system to the permitted heating energy. */
function withHeatingEnergy(chosen: Quantity<boolean>, low: Quantity<boolean>, meetsFactor: boolean): Quantity<boolean> {
  if (!chosen.value) return chosen;
  return low.value === false && meetsFactor ? gap(noLimitOnRoute('')) : because(low, chosen);
}

function onSite({ needs, final }: Outcome, fans: Quantity<Monthly>, share: Quantity): Quantity<boolean>[] {
  const { plant, credit, appliances, exported, total } = final;
  const all = (networks: readonly { readonly heat: Quantity<Monthly> }[] | undefined): Quantity<Monthly> =>
    networks ? heatOf(networks.map(({ heat }) => heat)) : blockedBy(total);
  const solar = plant?.hotWater.flatMap((network) => network.solar ?? []) ?? [];
  return [
    ...(solar.length > 0
      ? [enoughSolarHeat(all(solar), heatOf(solar.map(({ auxiliary }) => auxiliary)), all(plant?.hotWater), share)]
      : []),
    ...(exported ? [enoughPhotovoltaics(credit, appliances, share)] : []),
    ...(needs.own.conditions.ventilation === needs.plain.conditions.ventilation
      ? []
      : [enoughRecovery(needs.plain.demand, needs.own.demand, fans, all(plant?.heating), share)]),
  ];
}

const noStudyNeeded = message('info', 'not-applicable', () => ({
  en: 'No study is needed, since Punkt 5.2.3 a is met or a system of Punkt 5.2.3 b is chosen.',
  de: 'Die Prüfung kann entfallen, da Punkt 5.2.3 a erfüllt oder ein System nach Punkt 5.2.3 b gewählt ist.',
}));

export const renewableChecks = check(
  'oib.renewableShare',
  { setting, referenceOutcome, indicators, energyLimits, nationalPlanLimits, rounding, mainUse, ventilation, geometry },
  ({ setting: at, rounding: round, ...needs }) => {
    const requirement = at.requirement('renewableShare', '5.2.3', 'Renewable share', 'Erneuerbarer Anteil');
    const study = at.requirement(
      'alternativeSystems',
      '5.1',
      'Study of alternative systems',
      'Prüfung alternativer Systeme',
    );
    if (at.occasion.value === 'other') return [holds(study, gap(notAssessed('')))];

    return at.on(['new', 'major-renovation'], [requirement], () => {
      const { plant, total } = needs.referenceOutcome.final;
      const unknown = blockedBy(total);
      const { pebServices = unknown, heb = unknown, eeb = unknown, fGee = unknown } = needs.indicators.reference;
      const planLimit = branch(
        needs.mainUse.category,
        (category) =>
          needs.nationalPlanLimits.rows[
            `${category <= LAST_RESIDENTIAL ? 'dwelling' : 'other'} ${at.renovates ? 'renovation' : 'new'}`
          ],
      );
      const most = at.stated('5.2.3 b', 0.8, 'Least share of the heat', 'Mindestanteil an der Wärme');
      const some = at.stated('5.2.3 c', 0.2, 'Least net yield', 'Mindest-Nettoertrag');

      const limits = needs.energyLimits;
      const lowPrimary = lowPrimaryEnergy(round.energy(pebServices), planLimit);
      const networks = plant && [...plant.heating, ...plant.hotWater];
      const chosen = networks
        ? coveredByAlternatives(
            heatOf(networks.map((network) => countedHeat(network.heat, counts(network)))),
            heatOf(networks.map(({ heat }) => heat)),
            most,
          )
        : unknown;
      const factor = round.ratio(fGee);
      const options = [
        lowPrimary,
        withHeatingEnergy(
          chosen,
          lowHeatingEnergy(round.energy(heb), round.energy(perArea(limits.heatingEnergy, needs.geometry.grossArea))),
          (factor.value ?? 0) <= (limits.fGee.value ?? Infinity),
        ),
        ...onSite(needs.referenceOutcome, needs.ventilation.fans, some),
        belowFinalEnergy(round.energy(eeb), round.energy(limits.eeb)),
        belowFactor(factor, limits.fGee),
      ];
      return [
        holds(requirement, because(someOf(options), some)),
        lowPrimary.value === true || chosen.value === true
          ? notApplicable(study, noStudyNeeded(''))
          : holds(study, gap(notAssessed(''))),
      ];
    });
  },
);
