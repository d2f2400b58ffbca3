import { Refusal } from '../diagnostics/errors.js';
import { message, type Label, type Notice } from '../diagnostics/message.js';
import { hint } from '../diagnostics/suggest.js';
import type { BuildingDocument } from '../document/schema.js';
import type { Edition, Method, Omission, Validity } from '../plugin/plugin.js';
import { needsSupplement } from '../plugin/supplements.js';

const unknownEdition = message('error', 'unknown-edition', (id: string, help: Label) => ({
  en: `The edition "${id}" is not installed. ${help.en}`,
  de: `Die Fassung „${id}“ ist nicht installiert. ${help.de}`,
}));
const unknownMethod = message('error', 'unknown-method', (id: string, edition: string, help: Label) => ({
  en: `The method "${id}" is not available under ${edition}. ${help.en}`,
  de: `Das Verfahren „${id}“ steht unter ${edition} nicht zur Verfügung. ${help.de}`,
}));
const refusedMethod = message('error', 'refused-method', (id: string, edition: string, reason: Label) => ({
  en: `The method "${id}" is not allowed under ${edition}. ${reason.en}`,
  de: `Das Verfahren „${id}“ ist unter ${edition} nicht zulässig. ${reason.de}`,
}));
const notConfirmed = message('warning', 'beyond-confirmed', (edition: string, day: string) => ({
  en: `The text of ${edition} is confirmed up to ${day}. Check that it has not been amended since.`,
  de: `Der Text von ${edition} ist bis zum ${day} bestätigt. Prüfen Sie, ob er seither geändert wurde.`,
}));
const noEdition = message('error', 'no-edition', (where: string, candidates: string) => ({
  en: `No installed edition is known to be law for ${where}. Name one with --edition: ${candidates}.`,
  de: `Für ${where} ist keine installierte Fassung als geltend bekannt. Nennen Sie eine mit --edition: ${candidates}.`,
}));
const inDoubt = message('error', 'edition-in-doubt', (where: string, candidates: string) => ({
  en: `${where} does not settle the edition. Give project.date and site.state, or name one with --edition: ${candidates}.`,
  de: `${where} legt die Fassung nicht fest. Geben Sie project.date und site.state an oder nennen Sie eine mit --edition: ${candidates}.`,
}));
const outsideValidity = message('warning', 'outside-validity', (edition: string, where: string) => ({
  en: `${edition} is not known to be the law for ${where}.`,
  de: `${edition} ist für ${where} nicht als geltendes Recht bekannt.`,
}));

function describe({ site, project }: BuildingDocument): string {
  return [site.country, site.state, project?.date].filter(Boolean).join(', ');
}

/** Whatever the document leaves open counts as possibly inside. */
function mayApply(
  { country, state, aliases = [], from, until }: Validity,
  { site, project }: BuildingDocument,
): boolean {
  const date = project?.date;
  const stated = site.state?.normalize().toLowerCase();
  const sameState =
    state === undefined || stated === undefined || [state, ...aliases].some((name) => name.toLowerCase() === stated);
  return (
    country === site.country &&
    sameState &&
    (date === undefined || (from <= date && (until === undefined || date <= until)))
  );
}

const idsOf = (editions: readonly Edition[]): string[] => editions.map(({ id }) => id);

export function editionNamed(editions: readonly Edition[], id: string): Edition {
  const edition = editions.find((candidate) => candidate.id === id);
  if (!edition) throw new Refusal([unknownEdition('', id, hint(id, idsOf(editions)))]);
  return edition;
}

function warnIfUnconfirmed({ id, confirmedUntil }: Edition, { project }: BuildingDocument, notices: Notice[]): void {
  if (confirmedUntil !== undefined && project?.date !== undefined && project.date > confirmedUntil)
    notices.push(notConfirmed('project.date', id, confirmedUntil));
}

/** The named edition, or else the one that country, state and date leave. Doubt is an error. */
export function chooseEdition(
  editions: readonly Edition[],
  document: BuildingDocument,
  id: string | undefined,
  notices: Notice[],
): Edition {
  if (id !== undefined) {
    const edition = editionNamed(editions, id);
    const applies = edition.validity.length === 0 || edition.validity.some((validity) => mayApply(validity, document));
    if (applies) warnIfUnconfirmed(edition, document, notices);
    else
      notices.push(
        outsideValidity(
          edition.country === document.site.country ? 'project.date' : 'site.country',
          id,
          describe(document),
        ),
      );
    return edition;
  }
  const candidates = editions.filter(({ validity }) => validity.some((entry) => mayApply(entry, document)));
  const [only] = candidates;
  if (!only) {
    const domestic = editions.filter(({ country }) => country === document.site.country);
    const path = domestic.length > 0 ? 'project.date' : 'site.country';
    throw new Refusal([
      noEdition(path, describe(document), idsOf(domestic.length > 0 ? domestic : editions).join(', ')),
    ]);
  }
  const dated = document.project?.date !== undefined;
  const placed =
    document.site.state !== undefined ||
    only.validity.some((entry) => entry.state === undefined && mayApply(entry, document));
  if (candidates.length === 1 && dated && placed) {
    warnIfUnconfirmed(only, document, notices);
    return only;
  }
  throw new Refusal([inDoubt(dated ? 'site.state' : 'project.date', describe(document), idsOf(candidates).join(', '))]);
}

export function hasOnlyBills({ consumption, surfaces, survey }: BuildingDocument): boolean {
  return consumption !== undefined && !surfaces && !survey;
}

/** The named method, or else the edition's first; for a document with nothing but meter readings, the first for those. */
export function chooseMethod(
  { id: edition, methods, refusedMethods }: Edition,
  omissions: readonly Omission[],
  id: string | undefined,
  document?: BuildingDocument,
): Method {
  const onlyMetered = document !== undefined && hasOnlyBills(document);

  if (id === undefined) return (onlyMetered ? methods.find(({ metered }) => metered) : undefined) ?? methods[0];
  const method = methods.find((candidate) => candidate.id === id);
  const refused = refusedMethods?.find((candidate) => candidate.id === id);
  if (!method && refused) throw new Refusal([refusedMethod('', id, edition, refused.reason)]);
  const omitted = omissions.find((omission) => omission.methods?.includes(id));
  if (!method && omitted) throw new Refusal([needsSupplement('', id, omitted.advice)]);
  if (!method)
    throw new Refusal([
      unknownMethod(
        '',
        id,
        edition,
        hint(
          id,
          methods.map((known) => known.id),
        ),
      ),
    ]);
  return method;
}
