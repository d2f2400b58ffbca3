import { child, message, notApplicable, type Finding, type Requirement, type Scope } from '@baubilanz/kernel';
import { inputsOf } from '../inputs.js';

/** The reason that the document gives for not meeting a limit on a surface or opening. */
export interface Exemption {
  readonly id: string;
  readonly reason: string;
  readonly path: string;
}

const exempt = message('warning', 'exempted', (reason: string) => ({
  en: `Not checked, for this stated reason: ${reason}`,
  de: `Nicht geprüft, mit dieser Begründung: ${reason}`,
}));

export function exemptionOf(id: string, { building }: Scope): Exemption | undefined {
  const { data, path } = child(inputsOf(building), 'exemptions');
  const reason = data && Object.hasOwn(data, id) ? data[id] : undefined;
  return reason === undefined ? undefined : { id, reason, path: `${path}.${id}` };
}

export function exempted(requirement: Requirement, { id, reason, path }: Exemption, scope: Scope): Finding {
  const notice = exempt(path, reason);
  scope.report(notice);
  return notApplicable(requirement, notice, id);
}
