import { figures, formula, procedure, provide, type Monthly } from '@baubilanz/kernel';
import {
  byMonth,
  climate,
  energyOf,
  envelopeArea,
  gainUtilisation,
  heatingDemand,
  inMonth,
  monthlyTotal,
  transmissionCoefficient,
} from '@baubilanz/std-iso/internal';
import { heatCapacity } from './heat-capacity.js';
import { reliefByGround } from './detail-tokens.js';
import { shutdownSaving } from './night-shutdown.js';
import { solarGains } from './solar-gains.js';
import { weightedElements } from './temperature-factors.js';
import { indoorTemperature, internalGains, lossCoefficient } from './use.js';
import { ventilationCoefficient } from './ventilation.js';

const BALANCE = { unit: 'kWh/a', clause: 'DIN V 4108-6, annex D, monthly balance', evidence: 'reproduced' } as const;

const lossesOf = formula(
  {
    ...BALANCE,
    symbol: 'Q_l',
    en: 'Heat losses',
    de: 'Wärmeverluste',
    expression: '0.024·days·(H·(θ_i − θ_e) − Φ_op) − ΔQ_il, at least 0',
  },
  (loss: number, indoors: number, outdoors: Monthly, opaque: Monthly, saving: Monthly) =>
    byMonth((month) =>
      Math.max(
        0,
        energyOf(loss * (indoors - inMonth(outdoors, month)) - inMonth(opaque, month), month) - inMonth(saving, month),
      ),
    ),
);
const withGround = monthlyTotal({
  ...BALANCE,
  symbol: 'Φ_op',
  unit: 'W',
  en: 'Relief from radiation and the ground',
  de: 'Entlastung durch Strahlung und Erdreich',
  expression: 'Φ_op + ΣΔΦ_g',
});
const gainsOf = formula(
  { ...BALANCE, symbol: 'Q_g', en: 'Heat gains', de: 'Wärmegewinne', expression: '0.024·days·(Φ_i + Φ_s)' },
  (internal: number, solar: Monthly) => byMonth((month) => energyOf(internal + inMonth(solar, month), month)),
);
const parameterOf = formula(
  {
    ...BALANCE,
    symbol: 'a',
    unit: '',
    en: 'Numerical parameter',
    de: 'Numerischer Parameter',
    expression: '1 + C/(16 h·H)',
  },
  (capacity: number, loss: number) => 1 + capacity / (16 * loss),
);
const utilisationOf = formula(
  {
    ...BALANCE,
    symbol: 'η',
    unit: '',
    en: 'Utilisation of the gains',
    de: 'Ausnutzungsgrad der Gewinne',
    expression: '(1 − γ^a)/(1 − γ^(a+1)); γ = Q_g/Q_l',
  },
  (gains: Monthly, losses: Monthly, a: number) =>
    byMonth((month) =>
      inMonth(losses, month) > 0 ? gainUtilisation(inMonth(gains, month) / inMonth(losses, month), a) : 0,
    ),
);
const demandOf = formula(
  { ...BALANCE, symbol: 'Q_h', en: 'Heating demand', de: 'Jahres-Heizwärmebedarf', expression: 'Q_l − η·Q_g' },
  (losses: Monthly, gains: Monthly, utilisation: Monthly) =>
    byMonth((month) => Math.max(0, inMonth(losses, month) - inMonth(utilisation, month) * inMonth(gains, month))),
);

export const heatLosses = procedure(
  'din4108.heatLosses',
  { lossCoefficient, indoorTemperature, climate, solarGains, shutdownSaving, groundRelief: reliefByGround },
  (needs) =>
    lossesOf(
      needs.lossCoefficient,
      needs.indoorTemperature,
      needs.climate.temperature,
      needs.groundRelief.length === 0
        ? needs.solarGains.opaque
        : withGround([needs.solarGains.opaque, ...needs.groundRelief]),
      needs.shutdownSaving,
    ),
);

export const heatGains = procedure('din4108.heatGains', { internalGains, solarGains }, (needs) =>
  gainsOf(needs.internalGains, needs.solarGains.transparent),
);

export const monthlyBalance = provide(
  heatingDemand,
  { heatLosses, heatGains, heatCapacity, lossCoefficient },
  (needs) => {
    const parameter = parameterOf(needs.heatCapacity.forGains, needs.lossCoefficient);
    return demandOf(needs.heatLosses, needs.heatGains, utilisationOf(needs.heatGains, needs.heatLosses, parameter));
  },
);

export const balanceFigures = figures(
  'din4108.figures',
  {
    weightedElements,
    envelopeArea,
    transmissionCoefficient,
    ventilationCoefficient,
    heatLosses,
    heatGains,
    heatingDemand,
  },
  ({ weightedElements: weighted, ...values }) => ({
    values,
    surfaces: weighted.map(({ element: { id, area, u }, temperatureFactor }) => ({
      id,
      netArea: area,
      u,
      temperatureFactor,
    })),
  }),
);
