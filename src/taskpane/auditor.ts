/** Keeps what the Audit tab shows: the report, the cell that is open, and the fixes on offer or made. */
import { messageOf } from "../cells/problem";
import type { JudgedCell, AuditProgress, Report } from "../diagnosis/audit";
import type { Tone } from "../wording/verdict-words";
import { addressOf, type Area, isOneCell, isSameCell, meets } from "../sheet/area";
import type { Workbook } from "../sheet/workbook";
import type { FixOutcome, Proposal, Trail } from "./actions/fix";

export interface AuditState {
  /** Set while a scan that the person asked for runs. */
  progress?: AuditProgress;
  report?: Report;
  /** Whether cells have changed since the report was made. */
  isStale?: boolean;
  /** The cell whose explanation is shown. */
  open?: Area;
  /** The fixes that are shown, old beside new, and wait to be asked for. */
  offered?: Proposal[];
  /** How many cells Fix all left out of those, because the sheet may mean what they have. */
  passedOver?: number;
  isWriting?: boolean;
  /** How the last fix or undo went. It goes with the next edit. */
  outcome?: { tone: Tone; text: string };
  /** The fixes that can be undone, the newest last. */
  made: Trail[];
  failure?: string;
}

/** A workbook with no more formulas than this is scanned again after an edit without being asked. */
const FEW_FORMULAS = 2000;
const SETTLE_MS = 500;

/** For this long after a write, word of an edit may be only that write's own. */
const ECHO_MS = 2000;

const fixes = (): Promise<typeof import("./actions/fix")> =>
  import(/* webpackChunkName: "audit" */ "./actions/fix");

export function judgedAt(
  report: Report | undefined,
  area: Area | undefined,
): JudgedCell | undefined {
  return area && report?.cells.find(({ cell }) => meets(cell, area));
}

export class Auditor {
  state: AuditState = { made: [] };
  onChange: (state: AuditState) => void = () => {};

  private scanning = new AbortController();
  private timer?: ReturnType<typeof setTimeout>;
  private edits = 0;
  private isShown = false;
  private lastWrite: { time: number; isCurrent?: () => Promise<boolean> } = { time: 0 };

  constructor(readonly workbook: Workbook) {}

  update(change: Partial<AuditState>): void {
    this.state = { ...this.state, ...change };
    this.onChange(this.state);
  }

  /** @param isQuiet Whether the old report stays in view meanwhile. */
  async scan(isQuiet = false): Promise<void> {
    this.scanning.abort();
    const scanning = (this.scanning = new AbortController());
    const { edits } = this;
    const update = (change: Partial<AuditState>): void => {
      if (this.scanning === scanning) this.update(change);
    };
    const onProgress = (progress: AuditProgress): void => void (isQuiet || update({ progress }));
    if (!isQuiet)
      update({
        open: undefined,
        outcome: undefined,
        failure: undefined,
        progress: { sheet: "", share: 0 },
      });
    try {
      const { audit } = await import(/* webpackChunkName: "audit" */ "../diagnosis/audit");
      const report = await audit(this.workbook, { signal: scanning.signal, onProgress });
      update({ report, progress: undefined, isStale: edits !== this.edits });
    } catch (error) {
      update({ progress: undefined, failure: isQuiet ? undefined : messageOf(error) });
    }
  }

  cancel(): void {
    this.scanning.abort();
  }

  edited(): void {
    this.outdate();
    void this.withdrawOutcome();
  }

  /** Whether the tab is in view. */
  show(isShown: boolean): void {
    this.isShown = isShown;
    this.catchUp();
  }

  /** A click on a judged cell opens it, and one elsewhere leads back to the findings. */
  selected([area, ...others]: Area[]): void {
    const isJudged = others.length === 0 && isOneCell(area) && judgedAt(this.state.report, area);
    this.update({ open: isJudged ? area : undefined });
  }

  async choose(cell: Area): Promise<void> {
    this.update({ open: cell, failure: undefined });
    await this.workbook.select(cell).catch((error) => this.update({ failure: messageOf(error) }));
  }

  /** Shows what fixing these cells would change. */
  async offer(cells: JudgedCell[], passedOver = 0): Promise<void> {
    try {
      const { proposeFixes } = await fixes();
      const offered = await proposeFixes(this.workbook, cells);
      this.update({ offered, passedOver, failure: undefined });
    } catch (error) {
      this.update({ failure: messageOf(error) });
    }
  }

  /** Shows what fixing a cell would change, with the copies of its formula. */
  async offerAt(cell: Area): Promise<void> {
    const { report, isStale } = this.state;
    this.update({ offered: undefined, open: undefined, failure: undefined });
    if (!report || isStale || report.isCancelled) await this.scan();
    const { findings = [], warnings = [] } = this.state.report ?? {};
    const finding = [...findings, ...warnings].find(({ cells }) =>
      cells.some((it) => it.fix && isSameCell(it.cell, cell)),
    );
    if (finding) return this.offer(finding.cells);
    if (this.state.failure || this.state.report?.isCancelled) return;
    const text = `The audit cannot tell which equation ${addressOf(cell)} solves, so it has no fix. Head the columns of its coefficients a, b and c, then try again.`;
    this.update({ outcome: { tone: "caution", text } });
  }

  decline(): void {
    if (!this.state.isWriting) this.update({ offered: undefined });
  }

  applyOffered(): Promise<void> {
    return this.write(async () => {
      const { applyFixes } = await fixes();
      const { offered, made } = this.state;
      const { trail, ...outcome } = await applyFixes(this.workbook, offered!);
      return { ...outcome, made: trail ? [...made, trail] : made };
    });
  }

  undo(): Promise<void> {
    return this.write(async () => {
      const { undoFixes } = await fixes();
      const { made } = this.state;
      const { isOwed, ...outcome } = await undoFixes(this.workbook, made.at(-1)!);
      return { ...outcome, made: isOwed ? made : made.slice(0, -1) };
    });
  }

  private async write(work: () => Promise<FixOutcome & { made: Trail[] }>): Promise<void> {
    if (this.state.isWriting) return;
    this.update({ isWriting: true, failure: undefined, outcome: undefined });
    const ended = { isWriting: false, offered: undefined, open: undefined };
    try {
      const { message, tone, isCurrent, made } = await work();
      this.lastWrite = { time: Date.now(), isCurrent };
      this.update({
        ...ended,
        made,
        outcome: { tone, text: message },
      });
    } catch (error) {
      this.update({ ...ended, failure: messageOf(error) });
    }
    this.outdate();
  }

  /** Excel does not say whose an edit was, so soon after a write the written cells are looked at. */
  private async withdrawOutcome(): Promise<void> {
    const { outcome } = this.state;
    if (!outcome) return;
    const { time, isCurrent = () => Promise.resolve(true) } = this.lastWrite;
    const isEcho = Date.now() - time < ECHO_MS && (await isCurrent().catch(() => false));
    if (!isEcho && this.state.outcome === outcome) this.update({ outcome: undefined });
  }

  private outdate(): void {
    this.edits++;
    if (this.state.report) this.update({ isStale: true });
    this.catchUp();
  }

  private catchUp(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const { report, isStale, progress, isWriting } = this.state;
      const isQuick = report && !report.isCancelled && report.formulas <= FEW_FORMULAS;
      if (this.isShown && isStale && isQuick && !progress && !isWriting) void this.scan(true);
    }, SETTLE_MS);
  }
}
