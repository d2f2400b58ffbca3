import type { Binding, Regime } from '@baubilanz/kernel';
import {
  netArea,
  onlyByZones,
  scaledLimit,
  tabulatedEnvelope,
  zonedMethod,
  zonedReference,
  zonedRules,
} from '@baubilanz/std-de/internal';
import { actualIlluminances, carParks } from '@baubilanz/std-din18599/internal';
import { GEG, GMODG, type Law } from '../../law.js';
import { primaryEnergyCheck } from './check.js';
import { termsByNetArea } from './credit.js';
import { boilerTable, earlierForAuthorities, neutralTable } from './designs.js';

function rulesOf(law: Law, factor: number): Binding[] {
  return [
    ...netArea(`${law.name} § 3 (1) Nr. 22`),
    ...zonedReference(boilerTable(law)),
    ...scaledLimit(`${law.name} § 18 (1)`, factor),
    primaryEnergyCheck(law),
  ];
}

export const reference2020: Omit<Regime, 'id'> = {
  methods: [zonedMethod],
  refusedMethods: onlyByZones('GEG § 21 (1)'),
  provides: [...zonedRules, tabulatedEnvelope, ...rulesOf(GEG, 0.75), termsByNetArea],
  repeals: ['de.class'],
};

export const reference2023: Omit<Regime, 'id'> = { provides: scaledLimit('GEG § 18 (1)', 0.55) };

export const reference2024: Omit<Regime, 'id'> = { provides: [] };

export const reference2026: Omit<Regime, 'id'> = {
  refusedMethods: onlyByZones('GModG § 21 (1)'),
  provides: rulesOf(GMODG, 0.55),
};

export const reference2027: Omit<Regime, 'id'> = {
  methods: [{ ...zonedMethod, title: 'DIN/TS 18599:2025-10' }],
  provides: [
    ...netArea('GModG § 3 (1) Nr. 26', 'A_NRF', 'Nettoraumfläche'),
    ...zonedReference(neutralTable(0.75)),
    ...scaledLimit('GModG § 18 (1)', 1),
    carParks.amend({ rule: 'excluded' }, { clause: 'GModG § 25 (10)', evidence: 'text' }),
    // Only shops have a greatest value; this is the most that a document may state.
    actualIlluminances.amend({ other: 10000 }, { clause: 'GModG § 25 (8)', evidence: 'text' }),
  ],
};

export const reference2028: Omit<Regime, 'id'> = { provides: [earlierForAuthorities] };

export const reference2030: Omit<Regime, 'id'> = { provides: zonedReference(neutralTable(0.7)) };
