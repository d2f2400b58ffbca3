import {
  because,
  blockedBy,
  check,
  formula,
  given,
  holds,
  message,
  notApplicable,
  provide,
  token,
  type Binding,
  type Finding,
  type Quantity,
  type Requirement,
  type Surface,
  type Token,
} from '@baubilanz/kernel';
import { judgeEnvelope, minimumRequirements, minimumSetting } from '@baubilanz/std-din4108/internal';
import { elements } from '@baubilanz/std-iso/internal';
import { asStated, firmly } from '../works/facts.js';
import type { Clause } from '../works/logic.js';

/** Whether a law asks this project for the minimum insulation. */
export interface MinimumDuty {
  readonly binds: Quantity<boolean>;
  /** The way of proof that it belongs to, where another spares the building. */
  readonly partOf?: Pick<Requirement, 'group' | 'route'>;
}

export const minimumDuty: Token<MinimumDuty> = token('de.minimumDuty');

export function ofNewBuildings(rule: Clause): (kind: Quantity<string>) => Quantity<boolean> {
  return formula(
    rule.define('Minimum insulation is required', 'Mindestwärmeschutz ist gefordert', 'a new building'),
    (kind: string) => kind === 'new',
  );
}

/** For a law that spares no new building. */
export function everyNewBuilding(rule: Clause): Binding {
  const binds = ofNewBuildings(rule);
  return provide(minimumDuty, {}, (_, { building }) => ({ binds: binds(given(building.project, 'kind')) }));
}

const notAsked = message('info', 'not-applicable', () => ({
  en: 'This law does not ask it of this project. The building code may; "component" checks a single construction.',
  de: 'Dieses Gesetz verlangt ihn für dieses Vorhaben nicht. Die Bauordnung kann es tun; „component“ prüft einen einzelnen Aufbau.',
}));

const expectsProof = ({ data, openings }: Surface): boolean =>
  (data.junctions ?? data.builtAs ?? data.massPerArea) !== undefined ||
  openings.some((opening) => opening.data.frameU !== undefined);

/** `standIn` is a caveat, where the law means an edition of the standard that another one stands in for. */
export function minimumInsulationCheck(clause: string, standIn?: Quantity<true>): Binding {
  const asked = minimumRequirements(clause);
  return check('de.minimumInsulation', { minimumDuty, elements, minimumSetting }, (needs, { building }) => {
    const { partOf } = needs.minimumDuty;
    const binds = building.assumed ? firmly(needs.minimumDuty.binds) : needs.minimumDuty.binds;
    if (binds.value === undefined) return [holds(asked.minimumResistance, blockedBy(binds))];
    if (!binds.value)
      return building.surfaces.some(expectsProof) ? [notApplicable(asked.minimumResistance, notAsked(''))] : [];

    const qualify = (finding: Finding): Finding => {
      if (!finding.actual || !(building.assumed ?? standIn)) return finding;
      const actual = because(asStated(finding.actual), ...(standIn ? [standIn] : []));
      return actual.value === undefined
        ? holds(finding.requirement, blockedBy(actual), finding.subject)
        : { ...finding, actual };
    };
    return judgeEnvelope(needs.elements, asked, needs.minimumSetting, qualify).map((finding) =>
      partOf && finding.verdict === 'fail'
        ? { ...finding, requirement: { ...finding.requirement, ...partOf } }
        : finding,
    );
  });
}
