import {
  because,
  child,
  constant,
  formula,
  given,
  type Activity,
  type BuildingDocument,
  type ChillerData,
  type CoolingData,
  type LightingData,
  type Quantity,
  type VentilationData,
  type ZoneData,
} from '@baubilanz/kernel';
import type { Define } from '../definitions.js';
import { estimated, measured } from './definitions.js';
import { stated, type Draft } from './draft.js';
import type { Survey } from './rules.js';
import { usual } from './usual-plant.js';

type Systems = NonNullable<BuildingDocument['systems']>;
type Of<Data, Key extends keyof Data> = Quantity<NonNullable<Data[Key]>>;

/** The air handling and chillers that a set of rules assumes. */
export interface UsualServices {
  variableFlow(year: Quantity, use: Quantity<ZoneData['use']>): Quantity<boolean>;
  readonly heatRecovery: Quantity;
  compressor(power: Quantity): Of<ChillerData, 'compressor'>;
  control(use: Quantity<ZoneData['use']>): Of<ChillerData, 'control'>;
  readonly pump: Of<ChillerData, 'pump'>;
  chilledWater(kind: Quantity<CoolingData['kind']>): readonly [flow: Quantity, back: Quantity];
}

const CHILLED_WATER: Partial<Record<CoolingData['kind'], readonly [number, number]>> = {
  'fan-coils': [14, 18],
  'chilled-surfaces': [16, 18],
};

/** The services that are usual for an age, in the words of a source that says so. */
export function servicesByAge(define: (subject: keyof UsualServices) => Define): UsualServices {
  const water = (symbol: string, index: 0 | 1): ((kind: Quantity<CoolingData['kind']>) => Quantity) =>
    formula(
      define('chilledWater')(`${symbol} °C`, 'Usual chilled water', 'Übliche Kaltwassertemperatur'),
      (kind: CoolingData['kind']) => (CHILLED_WATER[kind] ?? [6, 12])[index],
    );
  const [flow, back] = [water('θ_V', 0), water('θ_R', 1)];
  return {
    variableFlow: formula(
      define('variableFlow')(
        '',
        'The flow is variable',
        'Der Volumenstrom ist variabel',
        'in shops; in offices from 1975',
      ),
      (year: number, use: ZoneData['use']) => use === 'retail' || (use === 'office' && year >= 1975),
    ),
    heatRecovery: constant(
      define('heatRecovery')('η', 'Lowest usual heat recovery', 'Kleinste übliche Rückwärmzahl'),
      0.4,
    ),
    compressor: formula(
      define('compressor')('', 'Usual compressor', 'Üblicher Verdichter', 'screw from 300 kW'),
      (power: number) => (power >= 300 ? ('screw' as const) : ('piston' as const)),
    ),
    control: formula(
      define('control')('', 'Usual part-load control', 'Übliche Teillastregelung', 'on-off in shops, else staged'),
      (use: ZoneData['use']) => (use === 'retail' ? ('on-off' as const) : ('staged' as const)),
    ),
    pump: constant(define('pump')('', 'Usual chilled-water pump', 'Übliche Kaltwasserpumpe'), 'uncontrolled' as const),
    chilledWater: (kind) => [flow(kind), back(kind)],
  };
}

export const ESTIMATED_SERVICES = servicesByAge(() => estimated);

const DIRECT = usual('Usual kind of lighting', 'Übliche Beleuchtungsart', 'direct');
const PISTON = usual('A chiller of unknown size has pistons', 'Kolbenverdichter bei unbekannter Leistung', 'piston');
const DRY_COOLER = usual('Usual heat rejection', 'Übliche Rückkühlung', 'dry-cooler');
const HEATED_AIR = usual('The heating feeds its coil', 'Die Heizung speist das Heizregister', 'heating');
const lampOf = formula(
  estimated('', 'Lamp that is usual for the age', 'Für das Baujahr übliche Lampe', 'tubes up to 2015, then LED'),
  (year: number): NonNullable<LightingData['lamp']> => (year <= 2015 ? 'fluorescent' : 'led'),
);
const ballastOf = formula(
  estimated(
    '',
    'Ballast that is usual for the age',
    'Für das Baujahr übliches Vorschaltgerät',
    'low-loss from 1985, electronic from 2000',
  ),
  (year: number): NonNullable<LightingData['ballast']> => {
    if (year >= 2000) return 'electronic';
    return year >= 1985 ? 'low-loss' : 'conventional';
  },
);

export interface ServiceSetting {
  readonly survey: Survey;
  readonly usual: UsualServices;
  readonly zones: readonly ZoneData[];
  readonly use: Quantity<ZoneData['use']>;
  readonly own: Systems;
  /** The survey makes a heating circuit with pipes. */
  readonly piped: boolean;
}

function servedBy(key: 'ventilation' | 'cooling', { survey, zones }: ServiceSetting): Quantity<string[]> | undefined {
  const activities = stated(child(survey, key), 'activities');
  if (!activities) return undefined;
  const ids = zones
    .filter(({ activity }) => activities.value?.some((one: Activity) => one === activity))
    .map(({ id }) => id);
  return because(constant(measured('', 'Zones of these activities', 'Zonen dieser Nutzungen'), ids), activities);
}

function lightingOf({ survey }: ServiceSetting): Draft<LightingData> {
  const lighting = child(survey, 'lighting');
  const year = stated(lighting, 'year') ?? given(survey, 'year');
  const lamp = stated(lighting, 'lamp') ?? lampOf(year);
  return {
    id: 'lighting',
    lamp,
    ballast: lamp.value?.endsWith('fluorescent') ? (stated(lighting, 'ballast') ?? ballastOf(year)) : undefined,
    distribution: stated(lighting, 'distribution') ?? DIRECT,
    presenceControl: stated(lighting, 'presenceControl'),
  };
}

function unitOf(setting: ServiceSetting, cools: boolean): Draft<VentilationData> {
  const { survey, usual: rules, piped } = setting;
  const unit = child(survey, 'ventilation');
  const common = { id: 'air-handling', kind: given(unit, 'kind'), zones: servedBy('ventilation', setting) };
  if (common.kind.value === 'exhaust') return common;
  const year = stated(unit, 'year') ?? given(survey, 'year');
  return {
    ...common,
    heatRecovery: stated(unit, 'heatRecovery') ?? rules.heatRecovery,
    heatedBy: piped ? HEATED_AIR : undefined,
    cooledBy: cools ? 'cooling' : undefined,
    variableFlow: cools ? rules.variableFlow(year, setting.use) : undefined,
  };
}

function coldOf(setting: ServiceSetting): Draft<Systems> {
  const { survey, usual: rules } = setting;
  const cooling = child(survey, 'cooling');
  const kind = given(cooling, 'kind');
  const byAir = kind.value === 'supply-air' ? servedBy('ventilation', setting) : undefined;
  const circuit = { id: 'cooling', kind, zones: servedBy('cooling', setting) ?? byAir };
  if (kind.value === 'room-units') return { cooling: [circuit] };
  const [flow, back] = rules.chilledWater(kind);
  const power = stated(cooling, 'power');
  const { pump } = rules;
  return {
    cooling: [{ ...circuit, chillers: ['chiller'], flow, return: back, pump }],
    chillers: [
      {
        id: 'chiller',
        kind: 'compression',
        power,
        compressor: power ? rules.compressor(power) : PISTON,
        control: rules.control(setting.use),
        pump,
        heatRejection: stated(cooling, 'heatRejection') ?? DRY_COOLER,
      },
    ],
  };
}

/** Lighting, air handling and cooling, each unless the document lists its own. */
export function servicesOf(setting: ServiceSetting): Draft<Systems> {
  const { own, survey } = setting;
  const { ventilation, cooling } = survey.data;
  const cooled = cooling !== undefined && !own.cooling && !own.chillers;
  return {
    ...(!own.lighting && { lighting: [lightingOf(setting)] }),
    ...(ventilation && !own.ventilation && { ventilation: [unitOf(setting, cooled && cooling.kind === 'supply-air')] }),
    ...(cooled && coldOf(setting)),
  };
}
