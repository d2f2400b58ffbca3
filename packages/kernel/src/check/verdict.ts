import type { Finding, Verdict } from './requirement.js';

function groupBy(findings: readonly Finding[], key: 'group' | 'route'): Finding[][] {
  const groups = new Map<string | undefined, Finding[]>();
  for (const finding of findings) {
    const members = groups.get(finding.requirement[key]);
    if (members) members.push(finding);
    else groups.set(finding.requirement[key], [finding]);
  }
  return [...groups.values()];
}

function judgeRoute(findings: readonly Finding[]): Verdict {
  if (findings.some(({ verdict }) => verdict === 'fail')) return 'fail';
  return findings.some(({ verdict }) => verdict === 'undetermined') ? 'undetermined' : 'pass';
}

function judgeGroup(findings: readonly Finding[]): Verdict {
  const routes = groupBy(findings, 'route').map(judgeRoute);
  if (routes.includes('pass')) return 'pass';
  return routes.includes('undetermined') ? 'undetermined' : 'fail';
}

/**
 * A failed check, or a group whose routes all fail, fails the building. Otherwise it is undetermined while anything
 * decisive is, and not applicable if nothing applies.
 */
export function overallVerdict(findings: readonly Finding[]): Verdict {
  const applicable = findings.filter(({ verdict }) => verdict !== 'not-applicable');
  if (applicable.length === 0) return 'not-applicable';
  const units = groupBy(applicable, 'group').flatMap((members) =>
    members[0]?.requirement.group === undefined
      ? members.map(({ verdict, requirement }) => ({ verdict, decisive: requirement.decisive }))
      : [{ verdict: judgeGroup(members), decisive: members.some(({ requirement }) => requirement.decisive) }],
  );
  if (units.some(({ verdict }) => verdict === 'fail')) return 'fail';
  return units.some(({ verdict, decisive }) => decisive && verdict === 'undetermined') ? 'undetermined' : 'pass';
}
