import {
  because,
  constant,
  formula,
  ofReference,
  packInputs,
  procedure,
  provide,
  replaced,
  reportStated,
  total,
  type Binding,
  type Method,
  type Monthly,
  type Quantity,
  type Regime,
} from '@baubilanz/kernel';
import {
  coldSupply,
  envelopeLosses,
  usedZones,
  useProfiles,
  zoneLighting,
  type UsedZone,
} from '@baubilanz/std-din18599/internal';
import { citing, primaryEnergyFactors, referenceArea, snapped } from '@baubilanz/std-iso/internal';
import { PRIMARY } from '../../energy/definitions.js';
import { PRIMARY_LIMIT } from '../../energy/requirements.js';
import { amended } from '../../monthly-method.js';
import { zonedDesign } from '../reference/design.js';
import { admissionBy, condition } from './admission.js';
import { flatColdSupply, flatCooling, surchargeBy } from './cooling.js';
import { singleZoneInputs } from './inputs.js';
import { barred, prescribed } from './notices.js';
import { derived, isCooled, roomsOf, typeOf } from './rooms.js';
import type { SingleZoneRules } from './rules.js';
import { demandMargin, joinedZones, limitMargins } from './seams.js';
import { merged, useBy } from './zone.js';

interface Model {
  readonly one?: UsedZone;
  /** The one zone first, then those that are not heated. */
  readonly zones: readonly UsedZone[];
  /** The zones of the document. */
  readonly stated: readonly UsedZone[];
  readonly conditions: readonly Quantity<unknown>[];
  /** kWh/a, where tolerated cooling earns one. */
  readonly surcharge?: Quantity;
}

function modelBy(rules: SingleZoneRules): Binding<Model> {
  const [admission, surchargeOf, useOf] = [admissionBy(rules), surchargeBy(rules), useBy(rules)];
  const needs = { stated: replaced(usedZones), design: zonedDesign, useProfiles };
  return procedure('de.singleZone', needs, ({ stated, design, useProfiles: profiles }, scope): Model => {
    const { building } = scope;
    const rooms = roomsOf(stated);
    const typed = typeOf(rooms, rules);
    if (!typed) {
      const untyped = barred('zones', rules.clauses.types, 'type');
      return { stated, zones: stated, conditions: [untyped] };
    }
    const inputs = singleZoneInputs(building);
    const { hotWater, withShowers } = typed.row;
    const servers = rooms.some(({ activity, zone }) => activity === 'data-centre' && isCooled(zone));
    const read = [hotWater, withShowers !== undefined && 'showers', rules.cooledServers && servers && 'serverCooling'];
    const setAside = reportStated((path) => prescribed(path, rules.clauses.table), scope);
    setAside(
      [inputs],
      ...(['seats', 'persons', 'showers', 'serverCooling'] as const).filter((key) => !read.includes(key)),
    );
    setAside([packInputs<{ uses?: unknown }>(building, 'din18599')], 'uses');
    setAside(building.zones, 'airFrom');

    // The reference building has plant for the one zone only, and nothing to be admitted.
    const surcharge = building.prescribedBy === undefined ? surchargeOf(rooms, typed, inputs) : undefined;
    const conditions = surcharge ? [...admission(rooms, typed, design), surcharge] : [];
    const heated = stated.filter((zone) => zone.heated !== 'no');
    const one = merged(heated, typed.leading, useOf(rooms, typed, inputs, profiles));
    return {
      stated,
      one,
      conditions,
      zones: [one, ...stated.filter((zone) => zone.heated === 'no')],
      surcharge: surcharge?.value ? surcharge : undefined,
    };
  });
}

const sumOfLosses = total(
  derived('H_T W/K', 'Transmission coefficient', 'Transmissionswärmetransferkoeffizient', 'ΣH_T'),
);

/** The method finds surfaces by the zones of the document, so their losses are taken there and added up.
 * Every balance rests on them, so this is also where a building that is not admitted loses its figures. */
function joinedLosses(model: Binding<Model>): Binding {
  return provide(
    envelopeLosses,
    { ...envelopeLosses.needs, model },
    ({ model: { one, stated, conditions }, ...needs }, scope) => {
      const losses = envelopeLosses
        .run({ ...needs, usedZones: stated } as never, scope)
        .map((loss) => because(loss, ...conditions));
      if (!one) return losses;
      const of = (heated: boolean): Quantity[] =>
        losses.filter((_, index) => (stated[index]?.heated !== 'no') === heated);
      return [sumOfLosses(of(true)).about(one.id), ...of(false)];
    },
  );
}

function marginsBy({ clauses, margin, byPlantAndPower }: SingleZoneRules, model: Binding<Model>): Binding[] {
  const definition = citing(clauses.margin, 'text')(
    'f',
    'Margin of the single-zone method',
    'Faktor des Ein-Zonen-Modells',
  );
  const factor = constant(definition, margin === 'raises-both' ? 1.1 : 0.9);
  const limit = { ...PRIMARY_LIMIT, clause: clauses.margin, symbol: 'Q″_P,ref' };
  const times = formula({ ...limit, expression: 'f·Q″_P,ref' }, (share: number, plain: number) => share * plain);
  const plus = formula({ ...limit, expression: 'Q″_P,ref + ΔQ″_P,c' }, (plain: number, flat: number) => plain + flat);
  const perArea = formula(
    { ...limit, clause: clauses.cooling, symbol: 'ΔQ″_P,c', expression: 'f·ΔQ_P,c/reference area' },
    (share: number, surcharge: number, area: number) => (share * surcharge) / area,
  );
  const raised = formula(
    { ...PRIMARY, clause: clauses.margin, expression: 'f·Q_P' },
    (share: number, months: Monthly) => months.map((month) => share * month),
  );
  const isFrugal = condition(
    clauses.conditions,
    'power',
    'p ≤ 1.1·p_ref',
    (own: number, reference: number) => snapped(own) <= snapped(1.1 * reference),
  );
  const needs = { model, referenceArea, own: zoneLighting, reference: ofReference(zoneLighting) };
  return [
    provide(
      limitMargins,
      needs,
      ({ model: { surcharge, conditions }, referenceArea: area, own: [own], reference: [reference] }) => {
        const flat = surcharge && perArea(factor, surcharge, area);
        const lighting =
          byPlantAndPower && own && reference
            ? [isFrugal('systems.lighting', own.specificPower, reference.specificPower)]
            : [];
        return {
          flat,
          onLimit: (plain) =>
            because(flat ? plus(times(factor, plain), flat) : times(factor, plain), ...conditions, ...lighting),
        };
      },
    ),
    provide(demandMargin, {}, () => (primary) => (margin === 'raises-both' ? raised(factor, primary) : primary)),
  ];
}

/** The zoned method of a subject, and the single-zone method that is built on it. */
export function withSingleZone({ methods }: Pick<Regime, 'methods'>, rules: SingleZoneRules): Regime['methods'] {
  if (!methods) return undefined;
  const [zoned] = methods;
  const model = modelBy(rules);
  const changes = [
    model,
    provide(usedZones, { model }, (needs) => needs.model.zones),
    joinedLosses(model),
    provide(coldSupply, { model, primaryEnergyFactors }, ({ model: { surcharge }, ...needs }, scope) =>
      flatColdSupply(
        surcharge && scope.interpret(flatCooling) === 'building-and-limit' ? surcharge : undefined,
        needs.primaryEnergyFactors.rows.electricity,
      ),
    ),
    // Mean U-values go by each room's own temperature.
    provide(joinedZones, { model }, ({ model: { one, stated } }) =>
      one
        ? {
            one,
            byId: new Map(
              stated.map((zone) => [
                zone.id,
                (rules.joinsEnvelope ? zone.heated !== 'no' : zone.heated === one.heated) ? one : zone,
              ]),
            ),
          }
        : null,
    ),
    ...marginsBy(rules, model),
  ];
  const single: Method = { ...amended(zoned, changes, `${zoned.title}, ${rules.clauses.method}`), id: 'single-zone' };
  return [...methods, single];
}
