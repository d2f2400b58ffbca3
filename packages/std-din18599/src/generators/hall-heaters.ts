import {
  because,
  constant,
  formula,
  gap,
  given,
  pathOf,
  table,
  type GeneratorData,
  type Monthly,
  type Part,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { definitionsOf, monthly, notCovered } from '../definitions.js';
import { fuelOf, type Fuel } from './boiler-types.js';

const define = definitionsOf(5, 'hall heaters');

/**
 * The efficiency on the net calorific value with fixed and with adapted combustion air; the burner's electricity for
 * each kWh of heat; and the m³/h of room air for each kW that carry off the flue gas.
 */
export type HallHeaterType = readonly [fixed: number, adapted: number, electricity: number, air: number];

export const hallHeaterTypes = table<
  'air' | 'air, condensing' | 'tube' | 'tube, condensing' | 'luminous',
  HallHeaterType
>(
  'din18599.hallHeaterTypes',
  define('', 'Standard values of the hall heater', 'Standardwerte des Hallenheizers', '', 'unconfirmed'),
  {
    air: [0.91, 0.93, 0.002, 0],
    'air, condensing': [1, 1.03, 0.002, 0],
    tube: [0.9, 0.92, 0.003, 0],
    'tube, condensing': [1, 1.02, 0.003, 0],
    luminous: [0.99, 0.99, 0.002, 10],
  },
);

const USUAL = define('', 'Usual design of a hall heater', 'Übliche Bauart eines Hallenheizers', '', 'unconfirmed');
const [NO, YES] = [constant(USUAL, false), constant(USUAL, true)];
const NOT_CONDENSING = constant<NonNullable<GeneratorData['technology']>>(USUAL, 'low-temperature');
const FLUIDS: readonly string[] = ['gas', 'lpg', 'biogas', 'oil', 'bio-oil'];

const usualEfficiency = formula(
  define(
    'η',
    'Efficiency of the hall heater',
    'Wirkungsgrad des Hallenheizers',
    'by the control of its output',
    'unconfirmed',
  ),
  ([fixed, adapted]: HallHeaterType, modulates: boolean, adapts: boolean) => (modulates && adapts ? adapted : fixed),
);
const flueAir = formula(
  define('v m³/(h·kW)', 'Air that carries off the flue gas', 'Luft zur Abgasabfuhr', '', 'unconfirmed'),
  (type: HallHeaterType) => type[3],
);
const fuel = monthly(
  define(
    'Q_f kWh/a',
    'Fuel, net calorific value',
    'Brennstoff, Heizwert',
    'Q_outg/(η − 0.00034·v·(θ_i − θ_e))',
    'unconfirmed',
  ),
  (heat: number, efficiency: number, air: number, indoors: number, outdoors: number) =>
    heat / (efficiency - 0.00034 * air * Math.max(0, indoors - outdoors)),
);
const burner = formula(
  define('W_h,gen kWh/a', 'Electricity of the burner', 'Hilfsenergie des Brenners', 'p·Q_outg', 'unconfirmed'),
  (type: HallHeaterType, heat: Monthly): Monthly => heat.map((month) => type[2] * month),
);

export function hallHeater(
  heater: Part<GeneratorData>,
  heat: Quantity<Monthly>,
  indoors: Quantity<Monthly>,
  setting: { readonly outdoors: Quantity<Monthly> } & Supplied<{ hallHeaterTypes: typeof hallHeaterTypes }>,
): { carrier: Quantity<Fuel>; energy: Quantity<Monthly>; auxiliary: Quantity<Monthly> } {
  const { rows } = setting.hallHeaterTypes;
  const { kind, carrier: stated = 'gas' } = heater.data;
  const carrier = FLUIDS.includes(stated)
    ? fuelOf(heater)
    : gap(notCovered(pathOf(heater, 'carrier'), `hall heaters for ${stated}`, `Hallenheizer für ${stated}`));
  const technology = given(heater, 'technology', NOT_CONDENSING);
  const suffix = technology.value?.endsWith('condensing') ? ', condensing' : '';
  const luminous = given(heater, 'luminous', NO);
  const type =
    kind === 'air-heater'
      ? because(rows[`air${suffix}`], technology)
      : luminous.value
        ? because(rows.luminous, luminous)
        : because(rows[`tube${suffix}`], luminous, technology);
  const usual = usualEfficiency(type, given(heater, 'modulating', YES), given(heater, 'combustionAirControl', NO));
  const energy = fuel(heat, given(heater, 'efficiency', usual), flueAir(type), indoors, setting.outdoors);
  return { carrier, energy: because(energy, carrier), auxiliary: burner(type, heat) };
}
