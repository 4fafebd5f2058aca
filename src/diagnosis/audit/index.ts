/** Finds the roots in a workbook, stated or hand-written, and has each judged. */
export { type Finding, fixesOfAll, type JudgedCell, type Report } from "./report";
export { audit, auditCells, type AuditOptions, type AuditProgress } from "./scan";
