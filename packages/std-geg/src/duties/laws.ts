import { Clause } from '@baubilanz/std-de/internal';

export const GEG_2020: Clause = new Clause('GEG 2020');
export const GEG_2023: Clause = new Clause('GEG 2023');
export const GEG_2024: Clause = new Clause('GEG 2024');
export const GMODG: Clause = new Clause('GModG');
