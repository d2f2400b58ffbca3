import { cite, formula, given, message, pathOf, procedure, table, type Monthly } from '@baubilanz/kernel';
import { airVolume, climate, referenceArea, transmissionCoefficient } from '@baubilanz/std-iso/internal';
import { heatCapacity } from './heat-capacity.js';
import { inputsOf } from './inputs.js';
import { nightSaving } from './night-cycle.js';
import { elementLosses } from './transmission.js';
import { indoorTemperature, lossCoefficient, mainUse } from './use.js';
import { ventilationCoefficient } from './ventilation.js';

const SHUTDOWN = { unit: '', clause: 'DIN V 4108-6, annex C', evidence: 'reproduced' } as const;

export const shutdownHours = table(
  'din4108.shutdownHours',
  {
    ...SHUTDOWN,
    symbol: 't_u',
    unit: 'h',
    en: 'Night shutdown',
    de: 'Dauer der Nachtabschaltung',
    clause: 'DIN V 4108-6, table D.3',
  },
  // The hours of an office include its weekend.
  { dwelling: 7, office: cite(10, 'secondary'), other: cite(7, 'unconfirmed') },
);

const airToStructure = formula(
  {
    ...SHUTDOWN,
    symbol: 'H_ic',
    unit: 'W/K',
    en: 'Coupling of air and structure',
    de: 'Kopplung von Raumluft und Bauteilen',
    expression: '4·A_N/0.13',
  },
  (area: number) => (4 * area) / 0.13,
);
const directLoss = formula(
  {
    ...SHUTDOWN,
    symbol: 'H_d',
    unit: 'W/K',
    en: 'Loss that bypasses the structure',
    de: 'Direkter Verlust',
    expression: 'H_w + H_V',
  },
  (openings: number, ventilation: number) => openings + ventilation,
);
// H_ic/(H_ic + H_ce), with H_ce = H_ic·(H − H_d)/(H_ic − (H − H_d)) written out.
const activeShare = formula(
  {
    ...SHUTDOWN,
    symbol: 'ζ',
    en: 'Active share of the heat capacity',
    de: 'Wirksamer Anteil der Wärmespeicherfähigkeit',
    expression: '1 − (H − H_d)/H_ic',
  },
  (loss: number, direct: number, coupling: number) => Math.min(1, Math.max(0, 1 - (loss - direct) / coupling)),
);
const airShare = formula(
  {
    ...SHUTDOWN,
    symbol: 'ξ',
    en: 'Ratio of air to structure temperature',
    de: 'Verhältnis von Luft- zu Bauteiltemperatur',
    expression: 'H_ic/(H_ic + H_d)',
  },
  (coupling: number, direct: number) => coupling / (coupling + direct),
);
const boostPower = formula(
  {
    ...SHUTDOWN,
    symbol: 'Φ_p',
    unit: 'W',
    en: 'Power for heating up',
    de: 'Leistung beim Aufheizen',
    expression: '1.5·31·(H_T + 0.34·0.5·V)',
  },
  (transmission: number, volume: number) => 1.5 * 31 * (transmission + 0.34 * 0.5 * volume),
);

type Night = [
  indoors: number,
  outdoors: Monthly,
  hours: number,
  loss: number,
  capacity: number,
  zeta: number,
  xi: number,
  power: number,
];

const monthlySaving = formula(
  {
    ...SHUTDOWN,
    symbol: 'ΔQ_il',
    unit: 'kWh/a',
    en: 'Saving by night shutdown',
    de: 'Einsparung durch Nachtabschaltung',
    expression:
      'days·(H·(θ_i − θ_e)·t_u − (Φ_p − H·(θ_i − θ_e))·t_b − C·ζ·(θ_c0 − θ_c3))/1000; the structure cools from θ_c0 with τ = ζ·C/(ξ·H), and is at θ_c3 after heating up for t_b',
  },
  (...inputs: Night) => nightSaving(...inputs),
);
const setbackSaving = formula(
  {
    ...SHUTDOWN,
    symbol: 'ΔQ_il',
    unit: 'kWh/a',
    en: 'Saving by night setback',
    de: 'Einsparung durch Nachtabsenkung',
    expression:
      'days·(H·((θ_i − θ_e)·t_1 + (θ_i − θ_s)·t_s + (θ_i − θ_p)·t_b) − C·ζ·(θ_c0 − θ_c1 + θ_c2 − θ_c3))/1000; off for t_1, held at θ_s for t_s, heated up for t_b',
    evidence: 'unconfirmed',
  },
  (...inputs: [...Night, lowest: number, coupling: number]) => nightSaving(...inputs),
);

const tooLong = message('warning', 'set-aside', (hours: number) => ({
  en: `Set aside: a proof may count at most ${hours} hours for this use.`,
  de: `Nicht verwendet: Ein Nachweis darf bei dieser Nutzung höchstens ${hours} Stunden ansetzen.`,
}));

export const shutdownSaving = procedure(
  'din4108.shutdownSaving',
  {
    indoorTemperature,
    climate,
    lossCoefficient,
    transmissionCoefficient,
    ventilationCoefficient,
    elementLosses,
    heatCapacity,
    referenceArea,
    airVolume,
    shutdownHours,
  },
  (needs, scope) => {
    const inputs = inputsOf(scope.building);
    const usual = needs.shutdownHours.rows[mainUse(scope.building)];
    const longest = usual.value ?? 0;
    const allowed = (inputs.data?.nightShutdown ?? 0) <= longest;
    if (!allowed) scope.report(tooLong(pathOf(inputs, 'nightShutdown'), longest));
    const coupling = airToStructure(needs.referenceArea);
    const direct = directLoss(needs.elementLosses.openings, needs.ventilationCoefficient);
    const night = [
      needs.indoorTemperature,
      needs.climate.temperature,
      allowed ? given(inputs, 'nightShutdown', usual) : usual,
      needs.lossCoefficient,
      needs.heatCapacity.forShutdown,
      activeShare(needs.lossCoefficient, direct, coupling),
      airShare(coupling, direct),
      boostPower(needs.transmissionCoefficient, needs.airVolume),
    ] as const;
    return inputs.data?.setbackTemperature === undefined
      ? monthlySaving(...night)
      : setbackSaving(...night, given(inputs, 'setbackTemperature'), coupling);
  },
);
