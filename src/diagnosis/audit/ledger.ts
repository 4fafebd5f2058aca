/** Gathers the verdicts of an audit as they come, and makes its report. */
import type { Reader } from "../../algebra/formulas/block-reader";
import type { Row } from "../../core/types";
import { type Area, cellOf, placeInSheet } from "../../sheet/area";
import { copierOf } from "../../sheet/copies";
import type { Held } from "../../sheet/read-lines";
import { type Fix, type Judgement, notChecked } from "../cell-verdict";
import { findingsOf, type JudgedCell, judgedCell, needsLook, type Report } from "./report";

interface Group {
  cells: JudgedCell[];
  fixers: Judgement["findFix"][];
  /** The copies that need no look by themselves. */
  sound: JudgedCell[];
}

const keyOf = ({ row, column }: Area): number => placeInSheet(row, column);

const hasSlip = ({ cause, warning }: JudgedCell): boolean =>
  cause?.kind === "slip" || warning?.kind === "slip";

export class Ledger {
  private readonly listed: JudgedCell[] = [];
  private readonly groups = new Map<string, Group>();
  /** By sheet, the cells that are listed or dealt with, and whether they are listed. */
  private readonly seen = new Map<string, Map<number, boolean>>();
  /** Formulas that have lost a reference, and show no sign of a root by themselves. */
  private readonly broken: Held[] = [];

  constructor(private readonly reader: Reader) {}

  private seenOn(sheet: string): Map<number, boolean> {
    if (!this.seen.has(sheet)) this.seen.set(sheet, new Map());
    return this.seen.get(sheet)!;
  }

  has(cell: Area): boolean {
    return this.seenOn(cell.sheet).has(keyOf(cell));
  }

  /** Notes a cell that is dealt with, whether or not it has a verdict. */
  cover(cell: Area): void {
    if (!this.has(cell)) this.seenOn(cell.sheet).set(keyOf(cell), false);
  }

  add(judgement: Judgement, { cell, home, formula, cells }: Held, row?: Row): void {
    const seen = this.seenOn(cell!.sheet);
    if (seen.get(keyOf(cell!))) return;
    seen.set(keyOf(cell!), true);
    const judged = judgedCell(judgement, cell!, formula, cells, row);
    this.listed.push(judged);
    if (!needsLook(judged) && !formula?.includes("$")) return;
    const template = formula && this.reader.template(home ?? cell!);
    const kind = template ? template.id : `${cell!.column} ${judged.verdict === "missing"}`;
    const key = `${cell!.sheet}!${kind}`;
    if (!this.groups.has(key)) this.groups.set(key, { cells: [], fixers: [], sound: [] });
    const group = this.groups.get(key)!;
    if (needsLook(judged)) {
      group.cells.push(judged);
      group.fixers.push(judgement.findFix);
    } else group.sound.push(judged);
  }

  addBroken(held: Held): void {
    this.broken.push(held);
  }

  /** A copy that shows #REF! may have lost all that marked it as a root, but not its neighbours. */
  private listBroken(): void {
    const isListed = (cell: Area): boolean => !!this.seenOn(cell.sheet).get(keyOf(cell));
    const touchesListed = (cell: Area): boolean =>
      [-1, 1].some((step) => isListed(cellOf(cell, step)) || isListed(cellOf(cell, 0, step)));
    for (const held of [...this.broken, ...[...this.broken].reverse()]) {
      if (touchesListed(held.cell!))
        this.add(notChecked("formula", { kind: "lost reference" }), held);
    }
  }

  /** Where one copy of a slipped formula needs the stable form, all get it, so that they stay copies. */
  private evenOut({ cells, fixers }: Group): void {
    if (!cells.some(({ fix }) => fix?.isStable)) return;
    cells.forEach((judged, i) => {
      if (judged.fix && !judged.fix.isStable) judged.fix = fixers[i]!(true) ?? judged.fix;
    });
  }

  /** A stray $ does no harm in the row that it points at. That copy is mended too, lest it be filled down again. */
  private joinHarmless({ cells, sound }: Group): void {
    const model = cells.find((it) => hasSlip(it) && it.fix && !it.fix.needsAddIn);
    if (!model?.formula.includes("$") || model.against !== "sheet" || model.fix!.isOptional) return;
    const [asWritten, asFixed] = [model.formula, model.fix!.formula].map((it) =>
      copierOf(it, model.cell),
    );
    for (const judged of [...cells, ...sound]) {
      const { cell, against, warning, value, fix } = judged;
      if (against !== "sheet" || warning || hasSlip(judged) || fix?.needsAddIn) continue;
      if (judged.formula !== asWritten(cell)) continue;
      if (!needsLook(judged)) cells.push(judged);
      judged.warning = { kind: "copy" };
      judged.fix = {
        ...model.fix!,
        formula: asFixed(cell),
        value: fix?.value ?? (value as Fix["value"]),
      };
    }
  }

  report(sheets: string[], formulas: number, isCancelled: boolean): Report {
    this.listBroken();
    const groups = [...this.groups.values()].filter(({ cells }) => cells.length > 0);
    for (const group of groups) {
      this.evenOut(group);
      this.joinHarmless(group);
    }
    const inOrder = ({ cell: x }: JudgedCell, { cell: y }: JudgedCell): number =>
      x.sheet === y.sheet
        ? x.row - y.row || x.column - y.column
        : sheets.indexOf(x.sheet) - sheets.indexOf(y.sheet);
    const listed = this.listed.sort(inOrder);
    return {
      cells: listed.filter(({ verdict }) => verdict !== "not checked"),
      ...findingsOf(groups.map(({ cells }) => cells.sort(inOrder))),
      notChecked: listed.filter(({ verdict }) => verdict === "not checked"),
      formulas,
      isCancelled,
    };
  }
}
