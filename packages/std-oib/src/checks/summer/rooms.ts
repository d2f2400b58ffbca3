import {
  because,
  constant,
  figures,
  formula,
  procedure,
  token,
  type FigureTable,
  type Quantity,
  type Room,
  type Token,
} from '@baubilanz/kernel';
import { HOURS_A_DAY, roomModel } from '@baubilanz/std-iso/internal';
import { LAST_RESIDENTIAL, mainUse } from '../../building/category.js';
import { setting } from '../occasion.js';
import { RULE } from './blinds.js';
import { operativeDay } from './operative.js';

export interface SummerRoutes {
  /** Outside blinds on all glass are a proof by themselves. Where they are not, a low cooling demand is. */
  readonly blinds: boolean;
  /** The buildings whose rooms are judged by their operative temperature on a repeated day. */
  readonly temperature: 'none' | 'dwellings' | 'all';
}

export const summerRoutes: Token<SummerRoutes> = token('oib.summerRoutes');

const TEMPERATURE = { ...RULE, unit: '°C', clause: `${RULE.clause}.1 a` };
export const peakOf = formula(
  {
    ...TEMPERATURE,
    symbol: 'θ_op,max',
    en: 'Highest operative temperature',
    de: 'Höchste operative Temperatur',
    expression: 'max θ_op',
  },
  (hours: number[]) => Math.max(...hours),
);
export const permitted = formula(
  {
    ...TEMPERATURE,
    symbol: 'θ_op,zul',
    en: 'Permitted operative temperature',
    de: 'Zulässige operative Temperatur',
    expression: 'T_NAT,13/3 + base',
  },
  (summer: number, base: number) => summer / 3 + base,
);
const BY_HOUR = {
  ...TEMPERATURE,
  unit: '',
  en: 'Operative temperature by hour',
  de: 'Operative Temperatur nach Stunden',
};

export const isDwelling = (category: Quantity): boolean => (category.value ?? 0) <= LAST_RESIDENTIAL;

/** Null where the edition has no such proof for this building. */
export const summerDays = procedure(
  'oib.summerDays',
  { setting, mainUse, summerRoutes, roomModel },
  (needs, scope): readonly { room: Room; hours: Quantity<number[]> }[] | null => {
    const { temperature } = needs.summerRoutes;
    const dwelling = isDwelling(needs.mainUse.category);
    if (temperature === 'none' || (temperature === 'dwellings' && !dwelling)) return null;
    return scope.building.rooms.map((room) => ({ room, hours: operativeDay(room, dwelling, needs, scope) }));
  },
);

export const summerFigures = figures('oib.summerFigures', { summerDays }, (needs) => {
  const days = needs.summerDays?.filter(({ hours }) => hours.value) ?? [];
  if (days.length === 0) return {};
  const table: FigureTable = {
    detail: true,
    columns: [
      { id: 'hour', en: 'From', de: 'Ab', unit: 'h' },
      ...days.map(({ room: { data } }) => ({ id: `rooms.${data.id}`, en: data.id, de: data.id, unit: '°C' })),
    ],
    rows: Array.from({ length: HOURS_A_DAY }, (_, hour) => [
      hour,
      ...days.map(({ hours }) => hours.value?.[hour] ?? ''),
    ]),
  };
  return { tables: { summerDay: because(constant(BY_HOUR, table), ...days.map(({ hours }) => hours)) } };
});
