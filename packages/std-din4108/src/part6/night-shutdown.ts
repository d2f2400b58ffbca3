import { constant, formula, given, procedure, type Monthly } from '@baubilanz/kernel';
import { airVolume, byMonth, climate, DAYS, inMonth, referenceArea, transmissionCoefficient } from '@baubilanz/std-iso';
import { heatCapacity } from './heat-capacity.js';
import { inputsOf } from './inputs.js';
import { elementLosses } from './transmission.js';
import { indoorTemperature, lossCoefficient } from './use.js';
import { ventilationCoefficient } from './ventilation.js';

const SHUTDOWN = { unit: '', clause: 'DIN V 4108-6, annex C', evidence: 'reproduced' } as const;

const USUAL_HOURS = constant(
  {
    ...SHUTDOWN,
    symbol: 't_u',
    unit: 'h',
    en: 'Night shutdown in dwellings',
    de: 'Nachtabschaltung in Wohngebäuden',
    clause: 'DIN V 4108-6, table D.3',
  },
  7,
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
  (
    indoors: number,
    outdoors: Monthly,
    hours: number,
    loss: number,
    capacity: number,
    zeta: number,
    xi: number,
    power: number,
  ) => {
    const tau = (zeta * capacity) / (xi * loss);
    const decay = Math.exp(-hours / tau);
    const boosted = power / loss;
    // Temperatures here are excesses over the outdoor air.
    return byMonth((month) => {
      const wanted = indoors - inMonth(outdoors, month);
      if (wanted <= 0 || boosted <= wanted || zeta === 0) return 0;
      const atStart = zeta * wanted;
      const cooled = atStart * decay;
      const boostHours = Math.max(0, tau * Math.log((xi * (zeta * boosted - cooled)) / (boosted - wanted)));
      const atEnd = boostHours === 0 ? cooled : zeta * boosted - (boosted - wanted) / xi;
      const night =
        loss * wanted * hours - loss * (boosted - wanted) * boostHours - capacity * zeta * (atStart - atEnd);
      return (inMonth(DAYS, month) * Math.max(0, night)) / 1000;
    });
  },
);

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
  },
  (needs, { building }) => {
    const coupling = airToStructure(needs.referenceArea);
    const direct = directLoss(needs.elementLosses.openings, needs.ventilationCoefficient);
    return monthlySaving(
      needs.indoorTemperature,
      needs.climate.temperature,
      given(inputsOf(building), 'nightShutdown', USUAL_HOURS),
      needs.lossCoefficient,
      needs.heatCapacity.forShutdown,
      activeShare(needs.lossCoefficient, direct, coupling),
      airShare(coupling, direct),
      boostPower(needs.transmissionCoefficient, needs.airVolume),
    );
  },
);
