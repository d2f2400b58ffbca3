import {
  atLeast,
  because,
  check,
  gap,
  holds,
  message,
  notApplicable,
  type Finding,
  type Scope,
} from '@baubilanz/kernel';
import { calculatedCold, envelopeAsNew, isFull, whereDue } from '@baubilanz/std-de/internal';
import { energyUse, referenceArea } from '@baubilanz/std-iso/internal';
import { newBuildingLimits, newBuildingRulesApply, ratedPrimaryEnergy } from '../limits.js';
import { hasElectricReference } from '../reference/plant.js';
import { decidingDays } from './day.js';
import { editionDays } from './edition-days.js';
import { actInputs } from './inputs.js';
import { demandWithCold, plantMeasures } from './measures.js';
import { networkDoubts } from './networks.js';
import { ACT, combination, renewableQuotas } from './quotas.js';
import { publicEnvelope, savingDegree, savingDoubts, type SavingNeeds } from './saving.js';
import { outsideScope } from './scope.js';
import type { Setting } from './setting.js';
import { requirementOf, VERSIONS } from './versions.js';

const BEFORE_THE_ACT = requirementOf(ACT);

const notYet = message('info', 'not-applicable', () => ({
  en: 'The EEWärmeG does not bind a project that was applied for before 1 January 2009 (§ 19).',
  de: 'Das EEWärmeG gilt nicht für Vorhaben, die vor dem 1. Januar 2009 beantragt wurden (§ 19).',
}));
const dateDecides = message('warning', 'missing-input', () => ({
  en: 'Not given. The EEWärmeG came into force or changed during this edition, and the day of the application decides here (§ 19).',
  de: 'Die Angabe fehlt. Das EEWärmeG trat während dieser Fassung in Kraft oder wurde geändert, und der Tag des Bauantrags entscheidet hier (§ 19).',
}));
const notCounted = message('warning', 'not-counted', (law: string, withSaving: boolean) => ({
  en: `This misses a condition in the annex of the ${law}, so it does not count${withSaving ? ', nor does the energy saving (Anlage VII.3)' : ''}.`,
  de: `Eine Anforderung der Anlage zum ${law} ist nicht erfüllt; die Maßnahme zählt daher nicht${withSaving ? ', ebenso wenig die Energieeinsparung (Anlage VII.3)' : ''}.`,
}));
const claimFallsShort = message('warning', 'not-counted', () => ({
  en: 'Energy saving is claimed as the substitute, but 15 % are not shown. Any relief for electric hot water in the limit of the primary energy rests on this claim.',
  de: 'Die Energieeinsparung wird als Ersatzmaßnahme beansprucht, doch 15 % sind nicht nachgewiesen. Eine Erleichterung beim Höchstwert des Primärenergiebedarfs für elektrisches Warmwasser beruht auf dieser Angabe.',
}));

function judge(setting: Setting, needs: SavingNeeds, report: Scope['report']): Finding {
  const { building, version, use } = setting;
  const supplies = version.demand.supplies(use.deliveries);
  const measures = plantMeasures(setting, supplies);
  const saving = savingDegree(setting, needs, measures);

  const mayVoidSaving = saving !== undefined && version.savingWithPlant !== undefined;
  for (const { path, conforms, savesNothing } of measures)
    if (conforms?.value === false) report(notCounted(path, version.law.clause, mayVoidSaving && !savesNothing));
  const inputs = actInputs(building);
  if (saving && inputs.data?.savingSubstitute && !isFull(saving))
    report(claimFallsShort(`${inputs.path}.savingSubstitute`));

  const sum = combination.sum([...measures.flatMap(({ degrees }) => degrees), ...(saving ? [saving] : [])]);
  const doubts =
    sum.value === undefined || isFull(sum)
      ? []
      : [...networkDoubts(setting, supplies, sum), ...savingDoubts(setting, needs, measures)];
  return atLeast(version.requirement, sum, because(combination.full, ...doubts));
}

function agree(...findings: Finding[]): boolean {
  const verdicts = findings.map(({ verdict }) => (verdict === 'not-applicable' ? 'pass' : verdict));
  return new Set(verdicts).size === 1;
}

/** A new building covers a share of its heat renewably, or takes substitutes. */
export const renewableHeatCheck = check(
  'enev.renewableHeat',
  {
    days: editionDays,
    quotas: renewableQuotas,
    use: energyUse,
    area: referenceArea,
    primaryEnergy: ratedPrimaryEnergy,
    envelope: envelopeAsNew,
    publicEnvelope,
    cold: calculatedCold,
    limits: newBuildingLimits,
    limitsApply: newBuildingRulesApply,
    electricReference: hasElectricReference,
  },
  ({ days, quotas: { rows: quotas }, use, area, cold, ...saving }, scope) => {
    const { building } = scope;
    const judgeOn = (day: string, report: Scope['report']): Finding[] => {
      const version = VERSIONS.find(({ from }) => day >= from);
      if (!version) return [notApplicable(BEFORE_THE_ACT, notYet('project.date'))];
      return whereDue(building, version.requirement, () => {
        const spared = outsideScope({ building, version, day, area });
        if (spared) return [spared];
        const demand = demandWithCold(building, version.demand.total(building, use), cold);
        return [judge({ scope, building, version, day, quotas, use, demand, area }, saving, report)];
      });
    };
    // The date of a building that stays as it is decides nothing here.
    const [last, first] = building.project.data?.kind === 'existing' ? [days.until] : decidingDays(days, scope);
    const findings = judgeOn(last, (notice) => {
      scope.report(notice);
    });
    if (first === undefined) return findings;
    const earlier = judgeOn(first, () => undefined);
    return findings.map((finding) =>
      finding.verdict === 'undetermined' || earlier.every((other) => agree(finding, other))
        ? finding
        : holds(finding.requirement, gap(dateDecides('project.date'))),
    );
  },
);
