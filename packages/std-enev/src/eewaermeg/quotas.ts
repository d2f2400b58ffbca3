import { cite, table, type Table } from '@baubilanz/kernel';
import { Clause, Combination } from '@baubilanz/std-de/internal';

/** For the clauses that both versions share. */
export const ACT = new Clause('EEWärmeG');
/** The environment ministry's reading of August 2010, which does not bind. */
export const ANSWERS = new Clause('BMU, Fragen und Antworten zum Wärmegesetz', 'secondary');

export const combination = new Combination(ACT.at('§ 8 (2)'));

const ROWS = {
  'solar heat': cite(0.15, 'text', 'EEWärmeG § 5 (1)'),
  biogas: cite(0.3, 'text', 'EEWärmeG § 5 (2)'),
  'liquid biomass': cite(0.5, 'text', 'EEWärmeG § 5 (3) Nr. 1'),
  'solid biomass': cite(0.5, 'text', 'EEWärmeG § 5 (3) Nr. 2'),
  'ground and ambient heat': cite(0.5, 'text', 'EEWärmeG § 5 (4)'),
  'cold from ground or water': cite(0.5, 'text', 'EEWärmeG 2011 § 5 (5)'),
  'waste heat': cite(0.5, 'text', 'EEWärmeG § 7 Nr. 1 a'),
  cogeneration: cite(0.5, 'text', 'EEWärmeG § 7 Nr. 1 b'),
  'energy saving': cite(0.15, 'text', 'EEWärmeG § 7 Nr. 2'),
  'energy saving, public building': cite(0.3, 'text', 'EEWärmeG 2011 Anlage VII.2 a'),
  'heat network': cite(1, 'text', 'EEWärmeG 2009 § 7 Nr. 3'),
  'heat network, by its source': cite(0.5, 'text', 'EEWärmeG 2011 § 7 (1) Nr. 3'),
};

export const renewableQuotas = table<keyof typeof ROWS, number>(
  'enev.renewableQuotas',
  ACT.at('§§ 5, 7').define('Share that meets the duty alone', 'Anteil, der die Pflicht allein erfüllt'),
  ROWS,
  'limit',
);

export type Quotas = Table<keyof typeof ROWS>['rows'];
