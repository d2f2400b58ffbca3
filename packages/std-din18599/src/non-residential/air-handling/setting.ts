import { aggregate, constant, formula, given, type Quantity, type VentilationData } from '@baubilanz/kernel';
import type { UseProfile } from '../chain.js';
import { define } from './definitions.js';
import type { Outlet, Unit } from './flows.js';
import type { AirSetting, HumidityControl } from './process.js';
import { NO_RECOVERY, recoveryOf } from './supply-air.js';

const HUMIDITY = define(
  '',
  'Humidity that the use asks for',
  'Feuchteanforderung der Nutzung',
  'the strictest of its zones',
);
const strictest = aggregate(
  HUMIDITY,
  (profiles: readonly UseProfile[]): HumidityControl =>
    (['exact', 'with-tolerance'] as const).find((control) => profiles.some(({ humidity }) => humidity === control)) ??
    'none',
);
const NONE = constant<'none'>(define('', 'None', 'Keine', '', 'secondary'), 'none');

const COLDER = define(
  'Δθ K',
  'Colder extract air',
  'Kältere Abluft',
  'Σ V·(21 °C − θ_i)/ΣV over low-heated zones, rounded',
);
const NORMAL = constant(define('Δθ K', 'Normally heated zones', 'Normal beheizte Zonen', '', 'secondary'), 0);
/** Takes the flow of all zones, and then the flow and profile of each low-heated one. */
const colderBy = aggregate(COLDER, ([all, ...low]: readonly unknown[]) => {
  let sum = 0;
  for (let index = 0; index < low.length; index += 2)
    sum += (low[index] as number) * (21 - (low[index + 1] as UseProfile).heating);
  return sum > 0 ? Math.round(sum / (all as number)) : 0;
});

const setting = formula(
  define('', 'Treatment of the air', 'Art der Luftaufbereitung', '', 'secondary'),
  (
    recovery: number,
    moisture: number,
    control: HumidityControl,
    humidifier: NonNullable<VentilationData['humidifier']> | 'none',
    cooler: string | false,
    colder: number,
  ): AirSetting => {
    const held = control !== 'none';
    return {
      recovery,
      moistureRecovery: held ? moisture : 0,
      control,
      humidifier: !held || humidifier === 'none' ? 'none' : humidifier === 'evaporative' ? humidifier : 'steam',
      dries: held && cooler !== false,
      colder,
    };
  },
);
const NO_DRYING = constant<false>(
  define('', 'No coils to dry the air', 'Keine Register zum Entfeuchten', '', 'secondary'),
  false,
);

/** Without a humidifier the humidity floats, unless the unit states a control. */
export function settingOf(unit: Unit, outlets: readonly Outlet[], flow: Quantity): Quantity<AirSetting> {
  const { humidifier, humidityControl, moistureRecovery, heatedBy, cooledBy } = unit.data;
  const asked = (): Quantity<HumidityControl> =>
    humidifier ? strictest(outlets.map(({ zone }) => zone.profile)) : NONE;
  const low = outlets.filter(({ zone }) => zone.heated === 'low');
  return setting(
    recoveryOf(unit),
    moistureRecovery === undefined ? NO_RECOVERY : given(unit, 'moistureRecovery'),
    humidityControl ? given(unit, 'humidityControl') : asked(),
    humidifier ? given(unit, 'humidifier') : NONE,
    cooledBy === undefined || heatedBy === undefined ? NO_DRYING : given(unit, 'cooledBy'),
    low.length > 0 ? colderBy([flow, ...low.flatMap(({ mean, zone }) => [mean, zone.profile])]) : NORMAL,
  );
}
