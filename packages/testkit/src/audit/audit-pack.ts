import {
  createEngine,
  type BaubilanzError,
  type EditionInfo,
  type Engine,
  type Evidence,
  type Origin,
  type Plugin,
  type RunOptions,
  type Step,
} from '@baubilanz/kernel';
import type { Case } from '../case.js';
import { isComponent, isRefusal, prove, type AnyResult } from '../proof.js';
import { declaredFaults, validityFaults } from './declared.js';
import { faultUnless, type Fault } from './fault.js';
import { checkUnitFaults, isRule, resultFaults, stepFaults, traceFaults, wordingsOf } from './proven.js';
import { createTracer, type Tracer } from './trace.js';

export interface AuditOptions {
  readonly plugins: readonly Plugin[];
  /** Buildings, each proved under every edition and method that accepts it, and components. */
  readonly documents: readonly unknown[];
  /** More documents, each proved only as its case says. */
  readonly cases?: readonly Case[];
  /** Left out, the editions of `plugins` themselves; if they have none, all that they bring. */
  readonly editions?: readonly string[];
}

/** A formula, constant or table that a proof went through. */
export interface ReachedRule {
  readonly label: string;
  readonly symbol: string;
  readonly clause: string;
  readonly evidence: Evidence;
  readonly origin: Origin;
}

export interface Audit {
  readonly faults: readonly Fault[];
  /** How many proofs were examined. */
  readonly proofs: number;
  /** Each once, by label, symbol, clause and evidence. */
  readonly reached: readonly ReachedRule[];
}

/** These refusals are the pack's fault. Any other says that the document is not one for this edition or method. */
const isPluginFault = ({ diagnostics }: BaubilanzError): boolean =>
  diagnostics.some(({ code }) => code.startsWith('plugin-'));

class Auditor {
  readonly faults = new Map<string, Fault>();
  readonly reached = new Map<string, ReachedRule>();
  proofs = 0;
  private readonly examined = new Set<string>();

  constructor(
    private readonly engine: Engine,
    private readonly trace: Tracer,
  ) {}

  note(faults: readonly Fault[], proof?: string): void {
    for (const fault of faults) {
      const key = `${fault.subject} ${fault.message}`;
      if (!this.faults.has(key)) this.faults.set(key, { ...fault, ...(proof && { proof }) });
    }
  }

  /** Returns the refusal, if the document is refused. */
  examine(name: string, original: unknown, options: RunOptions): string | undefined {
    const proof = [name, options.edition, options.method].filter(Boolean).join(', ');
    const before = JSON.stringify(original ?? null);
    const document: unknown = JSON.parse(before);
    try {
      const result = prove(this.engine, document, options);
      const untouched = JSON.stringify(document) === before;
      this.note(faultUnless(untouched, 'input', 'the document', 'is changed by the proof'), proof);
      const same = JSON.stringify(result) === JSON.stringify(prove(this.engine, JSON.parse(before), options));
      this.note(faultUnless(same, 'repeatable', 'the result', 'differs between two runs'), proof);
      for (const part of result.parts ?? [undefined])
        this.note(this.explain(document, part ? { ...options, part: part.id } : options, part ?? result), proof);
      this.proofs += 1;
      return undefined;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      this.note(faultUnless(!isPluginFault(error), 'runs', 'the proof', `breaks off: ${error.message}`), proof);
      return error.message;
    }
  }

  /** What has been examined once needs no second proof in German. */
  private isNew(key: string): boolean {
    return this.examined.size < this.examined.add(key).size;
  }

  private explain(document: unknown, options: RunOptions, result: AnyResult): Fault[] {
    const inGerman = { ...options, language: 'de' } as const;
    const trace = this.trace(document, options, result);
    const newlyWorded = wordingsOf(result).filter((wording) => this.isNew(wording)).length > 0;
    const faults = [
      ...(newlyWorded ? resultFaults(result, prove(this.engine, document, inGerman)) : []),
      ...checkUnitFaults(result, trace),
      ...traceFaults(result, trace),
    ];
    let german: readonly Step[] | undefined;
    trace.steps.forEach((step, index) => {
      if (!isRule(step)) return;
      const { label, symbol = '', clause = '', evidence, origin, unit } = step;
      const key = `${label}|${symbol}|${clause}|${evidence ?? ''}`;
      if (!this.isNew(key + unit)) return;
      german ??= this.trace(document, inGerman, result).steps;
      faults.push(...stepFaults(step, german[index]));
      if (evidence && !this.reached.has(key)) this.reached.set(key, { label, symbol, clause, evidence, origin });
    });
    return faults;
  }
}

function methodsOf({ methods, regimes }: EditionInfo): Set<string> {
  return new Set([...methods, ...regimes.flatMap((regime) => regime.methods)].map(({ id }) => id));
}

/** Checks a pack for what every pack owes. Plugins that do not load throw a `BaubilanzError`. */
export function auditPack({ plugins, documents, cases = [], editions }: AuditOptions): Audit {
  const engine = createEngine({ plugins });
  const installed = engine.editions();
  const own = installed.filter(({ plugin }) => plugins.some(({ id }) => id === plugin.id));
  const auditor = new Auditor(engine, createTracer(plugins));
  const mustRun = (name: string, refusals: readonly (string | undefined)[]): void => {
    const cause = refusals[0] === undefined ? '' : `: ${refusals[0]}`;
    auditor.note(faultUnless(refusals.includes(undefined), 'runs', name, `is in no proof${cause}`));
  };
  auditor.note([...declaredFaults(plugins), ...validityFaults(installed)]);

  const given = documents.map((document, index) => ({
    name: `documents[${index}]`,
    document,
    refusals: isComponent(document) ? [auditor.examine(`documents[${index}]`, document, {})] : [],
  }));
  const buildings = given.filter(({ document }) => !isComponent(document));
  const ofCases = cases.map(({ id, document, edition, method, part }) => {
    const refusal = auditor.examine(id, document, { edition, method, part });
    mustRun(id, [refusal]);
    return { edition, refusal };
  });
  for (const edition of editions ?? (own.length > 0 ? own : installed).map(({ id }) => id)) {
    const info = installed.find(({ id }) => id === edition);
    const refusals = ofCases.filter((one) => one.edition === edition).map(({ refusal }) => refusal);
    for (const building of buildings)
      for (const method of info ? methodsOf(info) : [undefined]) {
        const refusal = auditor.examine(building.name, building.document, { edition, method });
        refusals.push(refusal);
        building.refusals.push(refusal);
      }
    mustRun(edition, refusals);
  }
  for (const { name, refusals } of given) mustRun(name, refusals);
  if (auditor.proofs === 0 && auditor.faults.size === 0) mustRun('the pack', []);
  return { faults: [...auditor.faults.values()], proofs: auditor.proofs, reached: [...auditor.reached.values()] };
}

/** Throws an error that lists every fault. */
export function assertPack(options: AuditOptions): void {
  const { faults } = auditPack(options);
  const lines = faults.map(
    ({ rule, subject, message, proof }) => `  [${rule}] ${subject} ${message}${proof ? ` (${proof})` : ''}`,
  );
  if (lines.length > 0) throw new Error([`Faults in the pack: ${lines.length}`, ...lines].join('\n'));
}
