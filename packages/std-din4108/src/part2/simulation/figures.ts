import { because, constant, figures, type FigureTable, type Quantity } from '@baubilanz/kernel';
import { annual, inMonth } from '@baubilanz/std-iso/internal';
import { CURRENT } from '../definitions.js';
import { hoursAbove } from './excess.js';
import { roomSimulations } from './simulation.js';
import { weekOf } from './week.js';

type Column = FigureTable['columns'][number];

const column = (id: string, unit: string, en: string, de = en): Column => ({ id, unit, en, de });
const ROOM = column('room', '', 'Room', 'Raum');
const STEPS = [0, 2, 4];
const ABOVE = STEPS.map((step) => column(`hoursAbove${step || ''}`, 'h', step ? `> θ_b + ${step} K` : '> θ_b'));

const BY_ROOM = CURRENT('8.4.1')('', 'Simulation by room', 'Simulation nach Räumen');
const BY_MONTH = CURRENT('8.4.1')('', 'Simulation by month', 'Simulation nach Monaten');
const BY_HOUR = CURRENT('8.4.2 g')('', 'Air change through the week', 'Wochenprofil des Luftwechsels');

/** What section 8.4 asks to be documented. A room that cannot be simulated is left out; its check says why. */
export const simulationFigures = figures('din4108.simulationFigures', { roomSimulations }, (needs) => {
  const lines = needs.roomSimulations.flatMap(({ room, base, limit, bays }) =>
    bays.flatMap((bay) => {
      const [regime, operative, monthly] = [bay.regime.value, bay.operative.value, bay.monthly.value];
      const [from, most] = [base.value, limit.value];
      if (!regime || !operative || !monthly || from === undefined || most === undefined) return [];
      const name = bay.side === undefined ? room.data.id : `${room.data.id} (${bay.side}°)`;
      const above = STEPS.map((step) => hoursAbove(operative, from + step, regime.times));
      return { name, regime, operative, monthly, from, most, above, figure: bay.degreeHours };
    }),
  );
  if (lines.length === 0) return {};

  const byRoom: FigureTable = {
    columns: [
      ROOM,
      column('dayAirChange', '1/h', 'n by day', 'n tags'),
      column('nightAirChange', '1/h', 'n at night', 'n nachts'),
      column('base', '°C', 'θ_b'),
      column('peak', '°C', 'θ_op,max'),
      ...ABOVE,
      column('limit', 'Kh/a', 'Gh_max'),
      column('degreeHours', 'Kh/a', 'Gh'),
    ],
    rows: lines.map(({ name, regime: { air }, operative, monthly, from, most, above }) => [
      name,
      Math.max(air.inUse, air.byDay),
      Math.max(air.outOfUse, air.atNight),
      from,
      operative.greatest,
      ...above.map(annual),
      most,
      annual(monthly),
    ]),
  };
  const byMonth: FigureTable = {
    detail: true,
    columns: [ROOM, column('month', '', 'Month', 'Monat'), ...ABOVE, column('degreeHours', 'Kh', 'Gh')],
    rows: lines.flatMap(({ name, monthly, above }) =>
      monthly.map((sum, month) => [name, month + 1, ...above.map((hours) => inMonth(hours, month)), sum]),
    ),
  };
  const byHour: FigureTable = {
    detail: true,
    columns: [
      ROOM,
      column('hour', 'h', 'From Monday 0:00', 'Ab Montag 0:00'),
      column('basic', '1/h', 'Basic', 'Grundluftwechsel'),
      column('increased', '1/h', 'At most', 'Höchstens'),
    ],
    rows: lines.flatMap(({ name, regime }) =>
      weekOf(regime, 1, 1).map(({ airFlow, airing }, hour) => [
        name,
        hour,
        airFlow,
        Math.max(airFlow, airing?.airFlow ?? 0),
      ]),
    ),
  };
  const traced = (table: Quantity<FigureTable>): Quantity<FigureTable> =>
    because(table, ...lines.map(({ figure }) => figure));
  return {
    tables: {
      summerSimulation: traced(constant(BY_ROOM, byRoom)),
      summerMonths: traced(constant(BY_MONTH, byMonth)),
      summerAirChange: traced(constant(BY_HOUR, byHour)),
    },
  };
});
