import {
  because,
  blockedBy,
  child,
  constant,
  formula,
  gap,
  given,
  items,
  pathOf,
  reportStated,
  total,
  type Part,
  type Quantity,
  type Room,
  type RoomPart,
  type RoomWindow,
  type Scope,
} from '@baubilanz/kernel';
import {
  inputsForRoom,
  partlyShaded,
  periodicRoom,
  totalTransmittance,
  type Blind,
  type ModelledRoom,
  type Operation,
  type RoomOutline,
  type ShadedWindow,
  type Weather,
} from '@baubilanz/std-iso/internal';
import { inputsOf, type RoomInSummer } from '../../inputs.js';
import type { Setting } from '../occasion.js';
import { summerDayAt, usual } from './day.js';
import * as say from './messages.js';

const LIGHT = constant<'light'>(
  usual('', '', 'Light, without a proof of more', 'Leichte Bauweise, ohne Nachweis'),
  'light',
);
const LOADS = constant<number | number[]>(
  usual('q_i', 'W/m²', 'Internal loads of a dwelling', 'Innere Lasten einer Wohnung'),
  7,
);
const AIR_CHANGE = constant(
  usual('n', '1/h', 'Air change with closed windows', 'Luftwechsel bei geschlossenen Fenstern'),
  0.4,
);
const CONVECTIVE = constant(usual('', '', 'Convective share of the loads', 'Konvektiver Anteil der Lasten'), 0.5);
const FURNITURE = constant(usual('m', 'kg/m²', 'Furniture', 'Einrichtung', 'secondary'), 38);
const SPECIFIC_HEAT = constant(
  usual('c', 'J/(kg·K)', 'Specific heat of furniture', 'Spezifische Wärme der Einrichtung'),
  1000,
);

const rectangle = formula(
  { ...usual('A', 'm²', 'Floor area', 'Grundfläche'), expression: 'width·depth' },
  (width: number, depth: number) => width * depth,
);
const furnished = formula(
  { ...usual('C', 'J/K', 'Heat capacity of the furniture', 'Wärmekapazität der Einrichtung'), expression: 'm·c·A' },
  (mass: number, specificHeat: number, area: number) => mass * specificHeat * area,
);
const BLIND = usual('', '', 'Blind, closed all day', 'Sonnenschutz, ganztags geschlossen');
const byFactor = formula(BLIND, (position: string, factor: number): Blind => ({
  factor,
  inside: position === 'inside',
}));
const ofTotal = formula(
  { ...usual('F_C', '', 'Reduction factor', 'Abminderungsfaktor'), expression: 'g_tot/g' },
  (gTotal: number, g: number) => (g === 0 ? 1 : gTotal / g),
);
const inPart = formula(
  {
    ...usual('F_C', '', 'Reduction factor of a partly shaded window', 'Abminderungsfaktor bei Teilbeschattung'),
    expression: 's·F_C + 1 − s',
  },
  partlyShaded,
);
const FLOW = usual('V/√ΔT', 'm³/(h·√K)', 'Air flow of open windows', 'Luftstrom offener Fenster', 'secondary');
const throughVent = formula(
  { ...FLOW, expression: '0.7·100·A·√H' },
  (area: number, height: number) => 70 * area * Math.sqrt(height),
);
const throughAll = total({ ...FLOW, expression: 'Σ' });

/** The air flows of the open windows, and the hours that part day from night. */
interface Airing {
  readonly byDay: number;
  readonly atNight: number;
  readonly from: number;
  readonly until: number;
  readonly closed: number;
}

const airingOf = formula(
  {
    ...usual('', '', 'Airing', 'Lüftung'),
    expression: 'open while it is cooler outside than the operative temperature',
  },
  (byDay: number, atNight: number, from: number, until: number, closed: number): Airing => ({
    byDay,
    atNight,
    from,
    until,
    closed,
  }),
);
const OPERATIVE = usual('θ_op', '°C', 'Operative temperature by hour', 'Operative Temperatur nach Stunden');
const overTheDay = formula(
  { ...OPERATIVE, expression: 'simulated until the day repeats; the mean of the air and the faces' },
  (
    { room }: ModelledRoom,
    weather: Weather,
    airing: Airing,
    loads: number | number[],
    convective: number,
    area: number,
  ) => {
    const day = Array.from(weather.temperature, (_, hour): Operation => {
      const gains = area * (typeof loads === 'number' ? loads : (loads[hour] ?? 0));
      return {
        airFlow: airing.closed * room.volume,
        convectiveGains: convective * gains,
        radiantGains: (1 - convective) * gains,
        openWindows: hour >= airing.from && hour < airing.until ? airing.byDay : airing.atNight,
      };
    });
    return Array.from(periodicRoom(room, weather, day, { start: weather.temperature[0] })?.operative ?? []);
  },
);

function factorOf(opening: RoomWindow['opening'], scope: Scope): Quantity {
  const blind = child(opening, 'blind');
  const { data } = blind;
  const g = given(opening, 'g');
  if (!data || data.gTotal !== undefined) return ofTotal(given(blind, 'gTotal'), g);
  if (data.factor !== undefined) return given(blind, 'factor');
  if (data.transmittance === undefined) return blockedBy(given(blind, 'gTotal'));
  const u = given(child(opening, 'glazing'), 'u', given(opening, 'u'));
  const { gTotal, warnings } = totalTransmittance({ ...blind, data }, g, u);
  for (const warning of warnings) scope.report(warning);
  return ofTotal(gTotal, g);
}

function shadingOf(window: RoomWindow, scope: Scope): ShadedWindow {
  const { opening } = window;
  const blind = child(opening, 'blind');
  const factor = (): Quantity =>
    blind.data?.coveredShare === undefined
      ? factorOf(opening, scope)
      : inPart(factorOf(opening, scope), given(blind, 'coveredShare'));
  return {
    window,
    blind: blind.data && byFactor(given(blind, 'position'), factor()),
    shade: opening.data.summerShading === undefined ? undefined : given(opening, 'summerShading'),
  };
}

function airingIn(own: Part<RoomInSummer | undefined>, dwelling: boolean, at: Setting, scope: Scope): Quantity<Airing> {
  if (!own.data?.vents) return blockedBy(given(own, 'vents'));
  const vents = items(child(own, 'vents'));
  if (dwelling)
    reportStated(say.closedAtNight, scope)(
      vents.filter(({ data }) => data.safeAtNight),
      'safeAtNight',
    );
  const flowOf = (vent: (typeof vents)[number]): Quantity => throughVent(given(vent, 'area'), given(vent, 'height'));
  const safe = dwelling ? [] : vents.filter(({ data }) => data.safeAtNight);
  return airingOf(
    throughAll(vents.map(flowOf)),
    throughAll(safe.map((vent) => because(flowOf(vent), given(vent, 'safeAtNight')))),
    at.stated('4.9.1 a', 6, 'Windows may be open from', 'Fenster dürfen offen sein ab', 'h'),
    at.stated('4.9.1 a', 22, 'Windows may be open until', 'Fenster dürfen offen sein bis', 'h'),
    given(own, 'airChange', AIR_CHANGE),
  );
}

/** Punkt 4.9.1 a and 4.9.2 a: the 24 hours of the repeated day. */
export function operativeDay(
  room: Room,
  dwelling: boolean,
  needs: { readonly setting: Setting; readonly roomModel: (outline: RoomOutline) => Quantity<ModelledRoom> },
  scope: Scope,
): Quantity<number[]> {
  const drawn = ({ surface }: Pick<RoomPart, 'surface'>): boolean | undefined =>
    surface?.assumed?.has(pathOf(surface, 'area'));
  if (room.windows.some(drawn) || room.enclosure.some(drawn)) return gap(say.onlySurveyed(room.path));
  const own = inputsForRoom(child(inputsOf(scope.building), 'rooms'), room.data.id);
  const ignored = reportStated(say.notInPeriodicDay, scope);
  ignored([room], 'nightVentilation', 'nightAirChange', 'passiveCooling', 'structure');
  ignored(
    room.windows.flatMap(({ opening }) => (opening.data.summerShading === undefined ? opening : [])),
    'shading',
    'obstruction',
  );
  const floorArea =
    room.data.floorArea === undefined
      ? rectangle(given(room, 'width'), given(room, 'depth'))
      : given(room, 'floorArea');
  const model = needs.roomModel({
    room,
    floorArea,
    wholeArea: floorArea,
    windows: room.windows.map((window) => shadingOf(window, scope)),
    mass: given(room, 'mass', LIGHT),
    contents: furnished(FURNITURE, SPECIFIC_HEAT, floorArea),
    areaOf: (part) => given(part, 'area'),
  });
  // Beyond dwellings the guideline asks for the actual loads.
  const loads = given(own, 'loads', dwelling ? LOADS : undefined);
  const airing = airingIn(own, dwelling, needs.setting, scope);
  const hours = overTheDay(model, summerDayAt(scope.building), airing, loads, CONVECTIVE, floorArea).about(
    room.data.id,
  );
  return hours.value?.length === 0 ? gap(say.neverSettles(room.path)) : hours;
}
