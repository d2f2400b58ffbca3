import {
  atMost,
  because,
  child,
  gap,
  given,
  holds,
  message,
  notApplicable,
  type Building,
  type Finding,
  type Label,
  type Quantity,
  type Requirement,
} from '@baubilanz/kernel';
import type { Element } from '@baubilanz/std-iso/internal';
import { NO_MEASURE, type Annex, type Treatment } from './annex.js';
import { componentKind, fits, measureOn } from './measures.js';

/** An annex with the figures that are bound for it. */
export interface ComponentLimits<Row extends string> {
  readonly annex: Annex<Row>;
  /** Undefined where the row asks nothing of this element's zone. */
  limit(row: Row, element: Element): Quantity | undefined;
}

export const componentU = (clause: string): Requirement => ({
  id: 'componentU',
  en: 'U-value',
  de: 'U-Wert',
  clause,
  unit: 'W/(m²·K)',
  decisive: true,
});

const comma = (figure: number | undefined): string => String(figure).replace('.', ',');

const noRow = message('info', 'not-applicable', (annex: string) => ({
  en: `${annex} has no limit for this element.`,
  de: `${annex} nennt für dieses Bauteil keinen Höchstwert.`,
}));
const asStated = message('info', 'not-applicable', (reason: Label) => reason);
const goodEnough = message('info', 'not-applicable', (bound: number | undefined) => ({
  en: `This work has a limit only where the U-value is above ${bound}.`,
  de: `Für diese Arbeit gilt ein Höchstwert erst bei einem U-Wert über ${comma(bound)}.`,
}));
const ownProof = message('warning', 'not-assessed', ({ en, de }: Label) => ({
  en: `${en} That needs a proof of its own.`,
  de: `${de} Das ist gesondert nachzuweisen.`,
}));
const whichWork = message('warning', 'missing-input', (usual: number | undefined, strict: number | undefined) => ({
  en: `The limit is ${usual} for a replacement, but ${strict} for some other work, and the U-value lies between. Name the measure.`,
  de: `Bei Ersatz gilt ${comma(usual)}, bei manchen anderen Arbeiten aber ${comma(strict)}, und der U-Wert liegt dazwischen. Nennen Sie die Maßnahme.`,
}));
const unfitMeasure = message('warning', 'unfit-measure', (measure: string) => ({
  en: `The measure "${measure}" does not fit this element in this kind of project.`,
  de: `Die Maßnahme „${measure}“ passt nicht zu diesem Bauteil bei dieser Art von Vorhaben.`,
}));

/** What the annex says of the measure that the document names for this element, if it treats that apart. */
export function treatmentOf<Row extends string>(
  element: Element,
  annex: Annex<Row>,
  building: Building,
): Treatment<Row> | undefined {
  const named = measureOn(element, building).measure;
  const isCurtainWall = element.opening?.data.form === 'curtain-wall' && (named ?? 'replacement') === 'replacement';
  const measure = isCurtainWall ? 'curtain-wall' : named;
  const kind = measure && componentKind(element);
  if (!measure || !kind || !fits(measure, kind, element, building)) return undefined;
  if (measure === 'repair') return NO_MEASURE;
  const rule = annex.kinds[kind];
  return measure === 'replacement' ? rule?.row : rule?.measures?.[measure];
}

/** `grounds` are the figures that make the annex apply, and so bear on the evidence of the limit. */
export function judgeAgainst<Row extends string>(
  limits: ComponentLimits<Row>,
  requirement: Requirement,
  element: Element,
  building: Building,
  ...grounds: Quantity<unknown>[]
): Finding {
  const { annex } = limits;
  const { id, surface, opening } = element;
  const unbound = (): Finding => notApplicable(requirement, noRow((opening ?? surface).path, annex.name), id);
  const kind = componentKind(element);
  const rule = kind && annex.kinds[kind];
  if (!kind || !rule) return unbound();

  const { measure, path } = measureOn(element, building);
  if (measure && !fits(measure, kind, element, building))
    return holds(requirement, gap(unfitMeasure(path, measure)), id);
  const stated = treatmentOf(element, annex, building);
  const treatment = typeof stated === 'object' ? stated : { row: stated ?? rule.row };
  if ('exempt' in treatment) return notApplicable(requirement, asStated(path, treatment.exempt), id);
  const limit = limits.limit(treatment.row, element);
  if (!limit) return unbound();

  let { u } = element;
  if (opening)
    u = measure?.endsWith('glazing-only') ? given(child(opening, 'glazing'), 'u') : (annex.declared?.(u, kind) ?? u);
  if ('above' in treatment) {
    const bound = limits.limit(treatment.above, element);
    if (bound && atMost(requirement, u, bound).verdict === 'pass')
      return notApplicable(requirement, goodEnough(path, bound.value), id);
  }

  const finding = atMost(requirement, u, because(limit, ...grounds), id);
  if (finding.verdict === 'fail' && 'unless' in treatment)
    return holds(requirement, gap(ownProof(path, treatment.unless)), id);
  if (finding.verdict === 'pass' && !stated && rule.stricter && building.project.data?.kind === 'renovation') {
    const strict = limits.limit(rule.stricter, element);
    if (strict && atMost(requirement, u, strict).verdict === 'fail')
      return holds(requirement, gap(whichWork(path, limit.value, strict.value)), id);
  }
  return finding;
}
