export { assertCases } from './assert-cases.js';
export { assertPack, auditPack, type Audit, type AuditOptions, type ReachedRule } from './audit/audit-pack.js';
export type { AuditRule, Fault } from './audit/fault.js';
export type { Case, Expectation } from './case.js';
export { runCases, type CaseReport, type Outcome } from './run-cases.js';
