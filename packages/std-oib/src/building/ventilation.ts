import {
  child,
  constant,
  formula,
  given,
  procedure,
  token,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { annual, byMonth, DAYS, inMonth, monthlyTotal } from '@baubilanz/std-iso/internal';
import { changeByFlow, designFlow, fansOf, hygienicFlow, type AirFlow } from './air-flows.js';
import { geometry } from './geometry.js';
import { usage, type Profile } from './profiles.js';
import { sharesOf } from './shares.js';

/** The share of a unit's rated heat recovery that counts. */
export const recoveryAllowance: Token<Quantity> = token('oib.recoveryAllowance');

const AIR = { unit: '', clause: 'ÖNORM B 8110-6, ventilation', evidence: 'reproduced' } as const;
const CONDUCTANCE = { ...AIR, symbol: 'L_V', unit: 'W/K', en: 'Ventilation coefficient', de: 'Lüftungs-Leitwert' };

const meanAirChange = formula(
  {
    ...AIR,
    symbol: 'n',
    unit: '1/h',
    en: 'Mean air change',
    de: 'Mittlerer Luftwechsel',
    expression: 'n_hyg·hours of use/hours of the month',
  },
  ({ airChange, hours, days }: Profile) =>
    byMonth((month) => (airChange * hours * inMonth(days, month)) / (24 * inMonth(DAYS, month))),
);
export const ofAirChange = formula({ ...CONDUCTANCE, expression: '0.34·n·V_V' }, (airChange: Monthly, volume: number) =>
  byMonth((month) => 0.34 * inMonth(airChange, month) * volume),
);
export const yearlyMean = formula(
  { ...CONDUCTANCE, expression: 'mean of the months' },
  (months: Monthly) => annual(byMonth((month) => inMonth(months, month) * inMonth(DAYS, month))) / annual(DAYS),
);

const NONE = constant({ ...AIR, symbol: 'η', en: 'No such heat exchanger', de: 'Kein solcher Wärmetauscher' }, 0);
const LEAKY = constant(
  {
    ...AIR,
    symbol: 'n50',
    unit: '1/h',
    en: 'Airtightness that is not stated: above 1.5/h',
    de: 'Nicht angegebene Luftdichtheit: über 1,5/h',
    evidence: 'secondary',
  },
  3,
);

const recovered = formula(
  {
    ...AIR,
    symbol: 'η',
    en: 'Heat recovery',
    de: 'Wärmebereitstellungsgrad',
    expression: '1 − (1 − allowance·η_unit)·(1 − η_ground)',
  },
  (unit: number, allowance: number, ground: number) => 1 - (1 - allowance * unit) * (1 - ground),
);
const leakage = formula(
  {
    ...AIR,
    symbol: 'n_x',
    unit: '1/h',
    en: 'Air change through leaks',
    de: 'Falschluftrate',
    expression: '0.04 below n50 = 0.6, 0.07·n50 up to 1.5, else 0.11',
  },
  (n50: number) => (n50 < 0.6 ? 0.04 : n50 <= 1.5 ? 0.07 * n50 : 0.11),
);
const changeByPlant = formula(
  {
    ...AIR,
    symbol: 'Δn',
    unit: '1/h',
    en: 'Change of the air change by a plant',
    de: 'Änderung des Luftwechsels durch eine Anlage',
    expression: 'share·(n_x − η·n)',
  },
  (airChange: Monthly, recovery: number, leaks: number, share: number) =>
    byMonth((month) => share * (leaks - recovery * inMonth(airChange, month))),
);
const effective = monthlyTotal({
  ...AIR,
  symbol: 'n',
  unit: '1/h',
  en: 'Effective air change',
  de: 'Energetisch wirksamer Luftwechsel',
  expression: 'n + ΣΔn',
});

export const ventilation = procedure(
  'oib.ventilation',
  { geometry, usage, recoveryAllowance },
  (needs, { building }) => {
    const { airVolume, grossArea } = needs.geometry;
    const { standard, reference } = needs.usage;
    const airChange = meanAirChange(standard);
    const byWindows = ofAirChange(airChange, airVolume);
    const changes: Quantity<Monthly>[] = [];
    const units = sharesOf(building.ventilation, building, grossArea).map(({ entry: plant, share }): AirFlow => {
      let recovery = NONE;
      if (plant.data.kind === 'balanced') {
        const [unit, ground] = [given(plant, 'heatRecovery', NONE), given(plant, 'groundExchanger', NONE)];
        recovery = recovered(unit, needs.recoveryAllowance, ground);
        const leaks = leakage(given(child(building.whole, 'airtightness'), 'n50', LEAKY));
        changes.push(changeByPlant(airChange, recovery, leaks, share));
      }
      const hygienic = hygienicFlow(airChange, airVolume, share);
      if (plant.data.flow === undefined) return { plant, flow: hygienic };
      const flow = designFlow(given(plant, 'flow'), standard);
      changes.push(changeByFlow(flow, hygienic, recovery, airVolume));
      return { plant, flow };
    });
    return {
      /** L_V with the building's own profile and windows only. */
      byWindows,
      own: changes.length === 0 ? byWindows : ofAirChange(effective([airChange, ...changes]), airVolume),
      /** For HWB_Ref. */
      reference: reference === standard ? byWindows : ofAirChange(meanAirChange(reference), airVolume),
      units,
      fans: fansOf(units),
    };
  },
);
