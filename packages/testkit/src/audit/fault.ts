import { EVIDENCE } from '@baubilanz/kernel/internal';

export type AuditRule =
  'clause' | 'evidence' | 'unit' | 'language' | 'validity' | 'input' | 'trace' | 'kernel-range' | 'repeatable' | 'runs';

export interface Fault {
  readonly rule: AuditRule;
  /** The plugin, edition, table, check or figure. */
  readonly subject: string;
  readonly message: string;
  /** The first proof in which it showed. */
  readonly proof?: string;
}

type Stated = Partial<Record<'clause' | 'evidence' | 'unit' | 'en' | 'de', unknown>>;

export const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';

export function faultUnless(sound: boolean, rule: AuditRule, subject: string, message: string): Fault[] {
  return sound ? [] : [{ rule, subject, message }];
}

export function languageFaults(subject: string, { en, de }: Stated): Fault[] {
  return [
    ...faultUnless(isText(en), 'language', subject, 'has no English text'),
    ...faultUnless(isText(de), 'language', subject, 'has no German text'),
  ];
}

export function clauseFaults(subject: string, { clause }: Stated): Fault[] {
  return faultUnless(isText(clause), 'clause', subject, 'names no clause');
}

export function unitFaults(subject: string, { unit }: Stated): Fault[] {
  return typeof unit === 'string'
    ? faultUnless(!/m\^?[23]|\*/.test(unit), 'unit', subject, `has the unit "${unit}"; write it with ², ³ and ·`)
    : [{ rule: 'unit', subject, message: 'has no unit; that of a pure number is an empty text' }];
}

export function definitionFaults(subject: string, stated: Stated): Fault[] {
  return [
    ...clauseFaults(subject, stated),
    ...faultUnless(
      EVIDENCE.some((level) => level === stated.evidence),
      'evidence',
      subject,
      'has no level of evidence',
    ),
    ...unitFaults(subject, stated),
    ...languageFaults(subject, stated),
  ];
}
