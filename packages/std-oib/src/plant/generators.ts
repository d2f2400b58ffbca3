import {
  blockedBy,
  constant,
  formula,
  gap,
  given,
  pathOf,
  type GeneratorData,
  type Monthly,
  type Part,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';
import { notCovered } from '../inputs.js';
import { BOILER_TABLES, boilerFuel, isHandFired } from './boiler.js';
import { burntFuel, type Fuel } from './fuels.js';
import { HEAT_PUMP_TABLES, heatPumpUse, type Service } from './heat-pump.js';
import { CHOICE, PLANT } from './pipes.js';

export const GENERATOR_TABLES = { ...BOILER_TABLES, ...HEAT_PUMP_TABLES };

/** What a generator takes for one service, in kWh. */
export interface Generation {
  readonly fuel: Quantity<Fuel>;
  readonly energy: Quantity<Monthly>;
  /** Fans, feeders and source pumps. */
  readonly auxiliary: Quantity<Monthly>;
  /** Only of a heat pump: the heat that it draws, and what it would draw with the reference grade. */
  readonly ambient?: { readonly actual: Quantity<Monthly>; readonly assessed: Quantity<Monthly> };
}

export interface Duty {
  readonly service: Service;
  readonly heat: Quantity<Monthly>;
  /** With the other service, where this generator gives both. */
  readonly allHeat: Quantity<Monthly>;
  readonly flow: Quantity<Monthly>;
  readonly outdoors: Quantity<Monthly>;
  readonly power: Quantity;
  /** The share of the heat that an electric heater gives in place of the heat pump. */
  readonly backUp?: Quantity | undefined;
}

const OWN = { ...PLANT, clause: 'ÖNORM H 5056, own assumption', evidence: 'unconfirmed' } as const;
const AUXILIARY = {
  symbol: 'p',
  unit: '',
  en: 'Electricity of the generator per heat',
  de: 'Hilfsenergie des Erzeugers je Wärme',
};
const EXPENDITURE = { symbol: 'e', unit: '', en: 'Final energy per heat', de: 'Endenergie je Wärme' };

export const ELECTRICITY = constant<Fuel>(
  { ...CHOICE, en: 'Class of the energy carrier', de: 'Klasse des Energieträgers' },
  'electricity',
);
const NO_AUXILIARY = constant({ ...PLANT, ...AUXILIARY }, 0);
const PELLET_DRIVES = constant(
  { ...PLANT, ...AUXILIARY, expression: '0.0015 for the fan and 0.02 for the feeder' },
  0.0215,
);
const BURNER_FAN = constant({ ...OWN, ...AUXILIARY }, 0.005);
const SOURCE_PUMP = constant({ ...OWN, ...AUXILIARY }, 0.025);
const SUBSTATION = constant({ ...PLANT, ...EXPENDITURE }, 1.02);
const RESISTANCE_HEATER = constant({ ...OWN, ...EXPENDITURE }, 1.005);

const scaled = (heat: Monthly, factor: number): Monthly => byMonth((month) => inMonth(heat, month) * factor);
const finalEnergy = formula(
  { ...PLANT, symbol: 'Q', en: 'Final energy of the generator', de: 'Endenergie des Erzeugers', expression: 'Q*·e' },
  scaled,
);
const auxiliaryEnergy = formula(
  {
    ...PLANT,
    symbol: 'Q_HE',
    en: 'Electricity of the generator',
    de: 'Hilfsenergie des Erzeugers',
    expression: 'Q*·p',
  },
  scaled,
);
const withBackUp = formula(
  {
    ...OWN,
    symbol: 'Q_el',
    en: 'Electricity of heat pump and back-up heater',
    de: 'Strom für Wärmepumpe und Heizstab',
    expression: '(1 − α)·Q_el + α·Q*',
  },
  (electricity: Monthly, heat: Monthly, share: number) =>
    byMonth((month) => (1 - share) * inMonth(electricity, month) + share * inMonth(heat, month)),
);
const ambientHeat = formula(
  { ...PLANT, symbol: 'Q_Umw', en: 'Ambient heat', de: 'Umweltwärme', expression: 'Q* − Q_el' },
  (heat: Monthly, electricity: Monthly) => byMonth((month) => inMonth(heat, month) - inMonth(electricity, month)),
);

export function generate(
  generator: Part<GeneratorData>,
  duty: Duty,
  tables: Supplied<typeof GENERATOR_TABLES>,
): Generation {
  const { heat } = duty;
  switch (generator.data.kind) {
    case 'boiler': {
      const fuel = burntFuel(generator);
      const drives = isHandFired(generator.data) ? NO_AUXILIARY : fuel.value === 'biomass' ? PELLET_DRIVES : BURNER_FAN;
      return {
        fuel,
        energy: boilerFuel(generator, fuel, heat, duty.allHeat, duty.power, tables),
        auxiliary: auxiliaryEnergy(heat, drives),
      };
    }
    case 'heat-pump': {
      const { carrier = 'electricity', source } = generator.data;
      if (carrier !== 'electricity')
        return unrated(
          gap(
            notCovered(pathOf(generator, 'carrier'), 'heat pumps that burn fuel', 'brennstoffbetriebenen Wärmepumpen'),
          ),
        );
      const alone = heatPumpUse(generator, duty.service, heat, duty.flow, duty.outdoors, tables);
      const inAll = (use: Quantity<Monthly>): Quantity<Monthly> =>
        duty.backUp ? withBackUp(use, heat, duty.backUp) : use;
      const [electricity, atReferenceGrade] = [inAll(alone.electricity), inAll(alone.atReferenceGrade)];
      const ambient = { actual: ambientHeat(heat, electricity), assessed: ambientHeat(heat, atReferenceGrade) };
      return {
        fuel: ELECTRICITY,
        energy: electricity,
        auxiliary: auxiliaryEnergy(heat, source === 'air' ? NO_AUXILIARY : SOURCE_PUMP),
        ambient,
      };
    }
    case 'district-heat':
      return {
        fuel: given(generator, 'supplier'),
        energy: finalEnergy(heat, SUBSTATION),
        auxiliary: auxiliaryEnergy(heat, NO_AUXILIARY),
      };
    case 'electric':
      return {
        fuel: ELECTRICITY,
        energy: finalEnergy(heat, RESISTANCE_HEATER),
        auxiliary: auxiliaryEnergy(heat, NO_AUXILIARY),
      };
    default:
      return unrated(
        gap(
          notCovered(
            pathOf(generator, 'kind'),
            `generators of the kind ${generator.data.kind} alone`,
            `Erzeuger der Art ${generator.data.kind} allein`,
          ),
        ),
      );
  }
}

export function unrated(cause: Quantity<unknown>): Generation {
  const blocked = blockedBy(cause);
  return { fuel: blocked, energy: blocked, auxiliary: blocked };
}
