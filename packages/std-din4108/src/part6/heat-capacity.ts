import { branch, child, formula, given, message, procedure, table, type Quantity } from '@baubilanz/kernel';
import { grossVolume } from '@baubilanz/std-iso/internal';
import { inputsOf } from './inputs.js';

const CAPACITY = { clause: 'DIN V 4108-6, table D.3', evidence: 'secondary' } as const;

export const heatCapacities = table(
  'din4108.heatCapacities',
  {
    ...CAPACITY,
    symbol: 'c',
    unit: 'Wh/(m³·K)',
    en: 'Heat capacity per volume',
    de: 'Wärmespeicherfähigkeit je Volumen',
  },
  { 'light, for gains': 15, 'heavy, for gains': 50, 'light, for shutdown': 12, 'heavy, for shutdown': 18 },
);

const ofVolume = formula(
  {
    ...CAPACITY,
    symbol: 'C',
    unit: 'Wh/K',
    en: 'Effective heat capacity',
    de: 'Wirksame Wärmespeicherfähigkeit',
    expression: 'c·V_e',
  },
  (specific: number, volume: number) => specific * volume,
);

const noMediumClass = message('info', 'mass-taken-as-light', () => ({
  en: 'DIN V 4108-6 knows light and heavy buildings only. This one counts as light.',
  de: 'DIN V 4108-6 kennt nur leichte und schwere Gebäude. Dieses gilt als leicht.',
}));

export const heatCapacity = procedure('din4108.heatCapacity', { heatCapacities, grossVolume }, (needs, scope) => {
  const mass = given(scope.building.whole, 'mass');
  const stated = child(inputsOf(scope.building), 'heatCapacity');
  const { rows } = needs.heatCapacities;
  const capacity = (key: 'forGains' | 'forShutdown', light: Quantity, heavy: Quantity): Quantity =>
    ofVolume(
      stated.data?.[key] === undefined
        ? branch(mass, (weight) => (weight === 'light' || weight === 'medium' ? light : heavy))
        : given(stated, key),
      needs.grossVolume,
    );
  if (mass.value === 'medium' && !(stated.data?.forGains && stated.data.forShutdown))
    scope.report(noMediumClass('building.mass'));
  return {
    forGains: capacity('forGains', rows['light, for gains'], rows['heavy, for gains']),
    forShutdown: capacity('forShutdown', rows['light, for shutdown'], rows['heavy, for shutdown']),
  };
});
