import {
  branch,
  formula,
  given,
  message,
  provide,
  type Binding,
  type Building,
  type GeneratorData,
  type Notice,
} from '@baubilanz/kernel';
import { energyInputs } from '@baubilanz/std-de/internal';
import { hotWaterNeed } from '@baubilanz/std-din4701/internal';
import { energyUse, heatingDemand, referenceArea, yearOf, type Delivery } from '@baubilanz/std-iso/internal';
import { heatShare } from '../../energy/shares.js';
import { limitInputs } from '../../inputs.js';
import type { Law } from '../../law.js';
import { baseLimits, heatingUnrated, newBuildingLimits } from '../../limits.js';
import { shapeRatio, usualTransmissionLimit } from '../../limits/by-shape.js';
import { ruleOf76Percent } from '../../limits/unrated.js';
import { useOf } from '../../limits/use.js';
import { bonusUnder } from './bonus.js';

const cogenerated = message('info', 'not-applicable', (name: string, share: number) => ({
  en: `${name} § 3 (3) Nr. 1 lifts this limit: cogeneration gives ${Math.floor(100 * share)} % of the heat, and 70 % is enough.`,
  de: `${name} § 3 (3) Nr. 1 hebt diesen Höchstwert auf: Kraft-Wärme-Kopplung liefert ${Math.floor(100 * share)} % der Wärme; 70 % genügen.`,
}));
const renewable = message('info', 'not-applicable', (name: string, share: number) => ({
  en: `${name} § 3 (3) Nr. 2 lifts this limit: the non-renewable final energy is ${Math.ceil(100 * share)} % of the demand for heat, and Auslegung 3 allows 30 %.`,
  de: `${name} § 3 (3) Nr. 2 hebt diesen Höchstwert auf: Die nicht erneuerbare Endenergie beträgt ${Math.ceil(100 * share)} % des Nutzenergiebedarfs; Auslegung 3 erlaubt 30 %.`,
}));

const cogenerates = ({ kind, supplier }: GeneratorData): boolean =>
  kind === 'chp' || (kind === 'district-heat' && supplier === 'cogeneration');

/** Auslegung 3: a boiler is automatic even if it is fed by hand. A stove is not. */
function isRenewable({ generator: { data }, carrier }: Delivery, building: Building): boolean {
  if (data.kind === 'stove') return false;
  if (carrier?.value === 'district-heat') return data.supplier === 'renewable-plant';
  if (carrier?.value === 'biogas' || carrier?.value === 'bio-oil')
    return energyInputs(building).data?.biofuelOrigin === 'on-site';
  return carrier?.value === 'logs' || carrier?.value === 'wood-chips' || carrier?.value === 'pellets';
}

/** The shares refer to heating and hot water together, so half a plant earns no exemption. */
const hasWholePlant = (building: Building): boolean =>
  building.heating.length > 0 && (building.hotWater.length > 0 || useOf(building) === 'other');

/** § 3 (3) and the bonus. `lowers` names the columns of Tabelle 1 from which the 76 % are taken. */
export function exemptions(law: Law, lowers: 'column 5' | 'column 5 or 6'): Binding[] {
  const clause = `${law.name} § 3 (3)`;
  const stoveShare = heatShare({ en: 'Share of the stoves', de: 'Anteil der Einzelfeuerstätten', clause }, ['heating']);
  const cogeneratedShare = heatShare({ en: 'Share of cogeneration', de: 'Anteil der Kraft-Wärme-Kopplung', clause }, [
    'heating',
    'hotWater',
  ]);
  const mainly = formula(
    {
      symbol: '',
      unit: '',
      en: 'Heated mainly by stoves',
      de: 'Überwiegend durch Einzelfeuerstätten beheizt',
      expression: 'α > 0.5',
      clause,
      evidence: 'text',
    },
    (share: number) => share > 0.5,
  );
  const columnFive = usualTransmissionLimit(law);
  const ifUnrated = ruleOf76Percent(law);
  const withBonus = bonusUnder(law);

  return [
    provide(heatingUnrated, { energyUse }, (needs, { building }) => {
      const inputs = limitInputs(building);
      if (inputs.data?.unratedHeating) return given(inputs, 'unratedHeating');
      return mainly(stoveShare(({ kind }) => kind === 'stove', needs.energyUse, building));
    }),
    provide(
      newBuildingLimits,
      { base: baseLimits, heatingUnrated, use: energyUse, heatingDemand, hotWaterNeed, referenceArea, shapeRatio },
      ({ base, use, ...needs }, scope) => {
        const { building } = scope;
        if (base.lifted) return base;
        // An unknown figure makes a share NaN, and so earns no exemption.
        const exemption = (): Notice | undefined => {
          const fromCogeneration = cogeneratedShare(cogenerates, use, building).value ?? NaN;
          if (fromCogeneration >= 0.7) return cogenerated('systems.generators', law.name, fromCogeneration);
          const demand =
            yearOf(needs.heatingDemand) + (needs.hotWaterNeed.value ?? NaN) * (needs.referenceArea.value ?? NaN);
          const fossil = use.deliveries
            .filter((delivery) => !isRenewable(delivery, building))
            .reduce((sum, { energy }) => sum + yearOf(energy), yearOf(use.auxiliary));
          return fossil / demand <= 0.3 ? renewable('systems.generators', law.name, fossil / demand) : undefined;
        };
        const limits = {
          ...base,
          primaryEnergy: withBonus(base.primaryEnergy, scope),
          lifted: useOf(building) !== 'mixed' && hasWholePlant(building) ? exemption() : undefined,
        };
        if (needs.heatingUnrated.value === false || lowers === 'column 5 or 6')
          return ifUnrated(limits, needs.heatingUnrated);
        return ifUnrated(
          limits,
          needs.heatingUnrated,
          branch(needs.referenceArea, () => columnFive(needs.shapeRatio)),
        );
      },
    ),
  ];
}
