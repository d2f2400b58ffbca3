import {
  blockedBy,
  gap,
  given,
  holds,
  message,
  type Finding,
  type Label,
  type Notice,
  type Quantity,
} from '@baubilanz/kernel';
import { surveyFieldFor } from '@baubilanz/std-iso/internal';

type Figure = Quantity<unknown>;

/** The figures on the way to these that `isWanted`, looking only behind those that `leadsOn`. */
function search(roots: readonly Figure[], isWanted: (one: Figure) => boolean, leadsOn: typeof isWanted): Figure[] {
  const seen = new Set<Figure>();
  const found: Figure[] = [];
  const visit = (figure: Figure): void => {
    if (seen.has(figure)) return;
    seen.add(figure);
    if (isWanted(figure)) found.push(figure);
    else if (leadsOn(figure)) figure.inputs.forEach(visit);
  };
  roots.forEach(visit);
  return found;
}

const fieldOf = ({ place }: Figure): string => [place?.part.path, place?.key].filter(Boolean).join('.');

const isAssumed = (figure: Figure): boolean =>
  figure.origin === 'default' && figure.place?.part.assumed?.has(fieldOf(figure)) === true;

/** The field in which the user would state it, as if the document left it out. */
function asAbsent({ place }: Figure): Figure[] {
  if (!place) return [];
  const [path, key] = surveyFieldFor(place) ?? [place.part.path, place.key];
  return [given<Record<string, unknown>, string>({ ...place.part, path, data: {} }, key)];
}

const assumptionsOf = (figure: Figure): Figure[] =>
  search([figure], isAssumed, ({ value }) => value !== undefined).flatMap(asAbsent);

/** A duty turns on facts. A figure that rests on what a survey only assumed counts as missing. */
export function asStated<Value>(figure: Quantity<Value>): Quantity<Value> {
  const absent = assumptionsOf(figure);
  return absent.length === 0 ? figure : blockedBy(...absent);
}

/** A condition that a survey's assumptions can miss, but not meet. */
export function firmly(condition: Quantity<boolean>): Quantity<boolean> {
  return condition.value ? asStated(condition) : condition;
}

const MOST_NAMED = 4;

const openWithout = message('warning', 'missing-input', ({ en, de }: Label, fields: string) => ({
  en: `${en}: open until the document states ${fields}.`,
  de: `${de}: offen, bis das Dokument ${fields} nennt.`,
}));

/** One notice for all that a duty lacks. It stands at the first of the fields. */
export function lacking(duty: Label, paths: readonly string[]): Notice {
  const keys = [...new Set(paths.map((path) => path.replace(/^(systems\.\w+|surfaces)\[\d+\]\./, '')))];
  const named = keys.length > MOST_NAMED ? [...keys.slice(0, MOST_NAMED), '…'] : keys;
  return openWithout(paths[0] ?? '', duty, named.join(', '));
}

/** The same as `firmly`, for a whole finding. */
export function firmFinding(finding: Finding): Finding {
  if (finding.verdict !== 'pass') return finding;
  const { requirement, actual, limit, subject } = finding;
  const absent = [actual, limit].flatMap((figure) => (figure ? assumptionsOf(figure) : []));
  return absent.length === 0 ? finding : holds(requirement, gap(lacking(requirement, absent.map(fieldOf))), subject);
}

function gapsOf({ actual, limit }: Finding): Figure[] {
  const roots = [actual, limit].filter((figure) => figure !== undefined);
  return search(
    roots,
    ({ origin }) => origin === 'missing',
    ({ value }) => value === undefined,
  );
}

// The balance asks for a missing carrier itself.
const isNamedElsewhere = (absent: Figure): boolean =>
  absent.reason !== undefined || /^systems\..*\.carrier$/.test(fieldOf(absent));

/** Lets the open findings of one duty name their absent fields together. Gaps with a reason of their own keep it. */
export function namingGapsOnce(findings: Finding[]): Finding[] {
  const open = findings.filter(({ verdict }) => verdict === 'undetermined');
  const absent = open.flatMap(gapsOf).filter((figure) => !isNamedElsewhere(figure));
  if (!open[0] || absent.length === 0) return findings;
  const together = gap(lacking(open[0].requirement, absent.map(fieldOf)));
  return findings.map((finding) => {
    if (finding.verdict !== 'undetermined') return finding;
    const gaps = gapsOf(finding).map((figure) => (isNamedElsewhere(figure) ? figure : together));
    return holds(finding.requirement, blockedBy(...gaps), finding.subject);
  });
}
