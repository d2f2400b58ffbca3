import {
  atMost,
  because,
  check,
  formula,
  given,
  message,
  notApplicable,
  provide,
  type Binding,
  type Requirement,
} from '@baubilanz/kernel';
import {
  Clause,
  componentU,
  envelopeAsExisting,
  envelopeAsNew,
  judgeEnvelope,
  MEAN_U_LIMIT,
  meanULimits,
  meanURatings,
  meanURequirement,
  meanUTable,
  meanUValues,
  onlyOfNewBuildings,
  primaryEnergyRequirement,
  primaryLimit,
  specificPrimaryEnergy,
  unlessAddedRoomsAlone,
  withLimits,
} from '@baubilanz/std-de/internal';
import { elements, referenceArea } from '@baubilanz/std-iso/internal';
import { smallBuildingProof } from '../../duties/heat/small-building.js';
import { dutyInputs } from '../../duties/inputs.js';
import type { Law } from '../../law.js';

/** Half up, and 0.35 is a half although its binary form lies below. */
const toOneDecimal = (value: number): number => Math.round(value * 10 + 1e-9) / 10;

/** Anlage 3, and the check of § 19. A small building may meet the component limits instead. */
export function meanURules(law: Law): Binding[] {
  const { name } = law;
  const requirement = meanURequirement(`${name} § 19, Anlage 3`);
  const component: Requirement = {
    ...componentU(`${name} § 104, Anlage 7`),
    group: 'newBuilding',
    route: 'smallBuilding',
  };
  const milder = formula(
    {
      ...MEAN_U_LIMIT,
      clause: `${law.assessment} (1); ${law.extension} (1)`,
      expression: '1.25·Ū_max, to one decimal',
    },
    (limit: number) => toOneDecimal(1.25 * limit),
  );
  return [
    meanUTable(meanULimits.id, `${name} Anlage 3`, 'of 2016'),
    meanUValues({
      rule: new Clause(`${name} Anlage 3`),
      countsDoors: true,
      halvesAttics: false,
      innerSlab: 'left out',
    }),
    provide(envelopeAsNew, { meanURatings, meanULimits }, (needs) => needs.meanURatings(needs.meanULimits)),
    provide(envelopeAsExisting, { envelopeAsNew }, (needs) => () => withLimits(needs.envelopeAsNew, milder)),
    check('geg.meanU', { envelopeAsNew, small: smallBuildingProof }, ({ small, ...needs }, { building }) => {
      const kind = given(building.project, 'kind');
      if (kind.value === 'renovation' || kind.value === 'extension') return [];
      if (kind.value === 'existing') return [notApplicable(requirement, onlyOfNewBuildings('project.kind'))];
      if (small.length === 0) return judgeEnvelope(requirement, needs.envelopeAsNew, kind);
      return [
        ...judgeEnvelope({ ...requirement, group: component.group, route: 'calculation' }, needs.envelopeAsNew),
        ...small.map((finding) => ({ ...finding, requirement: component })),
      ];
    }),
  ];
}

const envelopeOnly = message('info', 'not-applicable', () => ({
  en: 'This extension has limits for its envelope only.',
  de: 'Für diese Erweiterung gelten nur Anforderungen an die Hülle.',
}));

/** With `largeAsNew`, an extension that more than doubles the building has to meet §§ 18 and 19. */
export function zonedExtensionCheck(law: Law, largeAsNew: boolean): Binding {
  const rule = new Clause(`${law.extension} (1)`);
  const [energy, envelope] = [primaryEnergyRequirement(rule.clause), meanURequirement(rule.clause)];
  const anySize = rule.fixes('Its size does not matter', 'Die Größe spielt keine Rolle', true);
  return check(
    'geg.extension',
    { envelopeAsNew, envelopeAsExisting, elements, area: referenceArea, primary: specificPrimaryEnergy, primaryLimit },
    (needs, scope) => {
      const { building } = scope;
      if (building.project.data?.kind !== 'extension') return [];
      const mixed = unlessAddedRoomsAlone(needs.elements, scope);
      const modest =
        mixed ?? (largeAsNew ? rule.atMost(needs.area, given(dutyInputs(building), 'formerArea')) : anySize);
      if (modest.value)
        return [
          notApplicable(energy, envelopeOnly('project.kind')),
          ...judgeEnvelope(envelope, needs.envelopeAsExisting(), modest),
        ];
      // While the size is unknown, a miss of the milder limits is certain, and so is a pass of the stricter ones.
      const strict = [
        atMost(energy, needs.primary, needs.primaryLimit),
        ...judgeEnvelope(envelope, needs.envelopeAsNew),
      ];
      if (!mixed && strict.every(({ verdict }) => verdict === 'pass')) return strict;
      const milder = judgeEnvelope(envelope, needs.envelopeAsExisting());
      if (!mixed && modest.value === undefined && milder.some(({ verdict }) => verdict === 'fail')) return milder;
      return [
        atMost(energy, needs.primary, because(needs.primaryLimit, modest)),
        ...judgeEnvelope(envelope, needs.envelopeAsNew, modest),
      ];
    },
  );
}
