/** Goes through a book: first the equations that it states, with their roots, then every other formula. */
import { type Area, cellsOf, keyOfCell, meets } from "../../sheet/area";
import { type Held, type Line, readLines } from "../../sheet/read-lines";
import { rootAreas, type Source } from "../../sheet/source";
import { Turns } from "../../sheet/turns";
import { isEmpty } from "../../sheet/words/labels";
import { type Book, isFault } from "../../sheet/workbook";
import { notChecked } from "../cell-verdict";
import { Examiner } from "../formulas/examiner";
import { lineClaims, settled } from "../rows/line-claims";
import { type JudgedSource, withOwnRoots } from "../rows/own-roots";
import { heldAt, judgeApart } from "./apart";
import { Ledger } from "./ledger";
import type { JudgedCell, Report } from "./report";
import { StatedBlocks } from "./stated-blocks";

export interface AuditProgress {
  sheet: string;
  /** Of the whole workbook, from 0 to 1. */
  share: number;
}

export interface AuditOptions {
  signal?: AbortSignal;
  onProgress?: (progress: AuditProgress) => void;
}

/** The shares of the progress bar at which the search for labels, and the stated equations, end. */
const [LABELS_END, STATED_END] = [0.2, 0.6];

const isInUse = ({ cells, formula }: Held): boolean => formula !== null || !cells.every(isEmpty);

const hasLostReference = ({ formula, cells: [value] }: Held): boolean =>
  formula!.includes("#REF!") || (isFault(value) && value.code === "#REF!");

class Scan {
  private readonly examiner: Examiner;
  private readonly ledger: Ledger;
  private readonly stated: StatedBlocks;
  private readonly turns = new Turns();
  /** The stated blocks, with their roots. */
  private readonly sources: JudgedSource[] = [];
  private formulas = 0;

  /** @param only The cells to judge, if not all. */
  constructor(
    private readonly book: Book,
    private readonly options: AuditOptions,
    private readonly only?: Area[],
  ) {
    this.examiner = new Examiner(book);
    this.ledger = new Ledger(this.examiner.reader);
    this.stated = new StatedBlocks(this.examiner.reader);
  }

  private get isCancelled(): boolean {
    return !!this.options.signal?.aborted;
  }

  private async pause(sheet: string, share: number): Promise<void> {
    this.options.onProgress?.({ sheet, share });
    if (this.turns.isDue) await this.turns.pause();
  }

  private async judgeLine(source: JudgedSource, index: number, line: Line): Promise<void> {
    const { ledger } = this;
    const helds = line.held!.flat();
    if (line.problem) {
      const cause = { kind: "unread", message: line.problem.message } as const;
      for (const held of helds.filter(isInUse)) ledger.add(notChecked("sheet", cause), held);
    } else {
      const { claims, failures } = await settled(source, () => lineClaims(source, index, line));
      for (const claim of claims) ledger.add(claim, claim, line.row);
      for (const { isAnswer, cause: message, held } of failures) {
        if (!isAnswer) ledger.add(notChecked("sheet", { kind: "unread", message }), held!);
      }
    }
    for (const { cell } of helds) ledger.cover(cell!);
  }

  private async judgeStated(found: Source, shareAt: (part: number) => number): Promise<void> {
    const { reader } = this.examiner;
    const source = await withOwnRoots(reader.cached, found, this.examiner);
    this.sources.push(source);
    const areas = rootAreas(source);
    if (this.only?.every((cell) => !areas.some((it) => meets(it, cell)))) return;
    for (const cell of (source.unchecked ?? []).flatMap((area) => [...cellsOf(area)])) {
      const held = await reader.settle(() => heldAt(reader, cell));
      if (isInUse(held)) this.ledger.add(notChecked("sheet", { kind: "other meaning" }), held);
    }
    if (areas.length === 0) return;
    let index = 0;
    for await (const lines of readLines(reader.cached, source)) {
      await this.pause(areas[0].sheet, shareAt(index / source.height));
      for (const line of lines) {
        if (this.isCancelled) return;
        if (line) await this.judgeLine(source, index, line);
        index++;
      }
    }
  }

  /** Judges a formula's cell, and gives the others that it fills. */
  private async judgeFormula(cell: Area, home?: Area): Promise<Area[]> {
    const { examiner, ledger } = this;
    const [held, outcomes] = await settled({ examiner }, () => {
      const held = heldAt(examiner.reader, cell, home);
      return [held, judgeApart(examiner, this.sources, held)] as const;
    });
    for (const outcome of outcomes) ledger.add(...outcome);
    if (outcomes.length === 0 && hasLostReference(held)) ledger.addBroken(held);
    return examiner.spill && !home ? [...cellsOf(examiner.spill)].slice(1) : [];
  }

  private async judgeFormulas(
    cells: Iterable<Area>,
    progress: (cell: Area) => number,
  ): Promise<void> {
    const { reader } = this.examiner;
    for (const cell of cells) {
      if (this.isCancelled) return;
      const formula =
        reader.formula(cell) ??
        (reader.isWaiting ? await reader.settle(() => reader.formula(cell)) : null);
      if (formula === null) continue;
      this.formulas++;
      if (this.ledger.has(cell)) continue;
      if (this.turns.isDue) await this.pause(cell.sheet, progress(cell));
      for (const filled of await this.judgeFormula(cell)) {
        if (this.turns.isDue) await this.pause(cell.sheet, progress(cell));
        if (!this.isCancelled) await this.judgeFormula(filled, cell);
      }
    }
  }

  async run(): Promise<Report> {
    const sheets = await this.book.sheets();
    const blocks: Area[] = [];
    for (const sheet of sheets) {
      if (!this.isCancelled) blocks.push(...(await this.examiner.reader.blocksOf(sheet)));
    }
    for (const [i, block] of blocks.entries()) {
      await this.pause(block.sheet, (LABELS_END * i) / blocks.length);
      if (!this.isCancelled) await this.stated.lookIn(block);
    }
    const { sources } = this.stated;
    for (const [i, source] of sources.entries()) {
      const shareAt = (part: number): number =>
        LABELS_END + ((STATED_END - LABELS_END) * (i + part)) / sources.length;
      if (!this.isCancelled) await this.judgeStated(source, shareAt);
    }
    if (this.only) await this.judgeFormulas(this.only, () => 1);
    for (const [i, block] of this.only ? [] : blocks.entries()) {
      const shareAt = ({ row }: Area): number =>
        STATED_END + ((1 - STATED_END) * (i + (row - block.row) / block.rows)) / blocks.length;
      await this.pause(block.sheet, shareAt(block));
      await this.judgeFormulas(cellsOf(block), shareAt);
    }
    return this.ledger.report(sheets, this.formulas, this.isCancelled);
  }
}

/** Never changes the book. If it is cancelled, the report has what was judged by then. */
export function audit(book: Book, options: AuditOptions = {}): Promise<Report> {
  return new Scan(book, options).run();
}

/** These cells as the audit judges them. Null for one that holds no root, or cannot be checked. */
export async function auditCells(book: Book, cells: Area[]): Promise<(JudgedCell | null)[]> {
  const report = await new Scan(book, {}, cells).run();
  const judged = new Map(report.cells.map((it) => [keyOfCell(it.cell), it]));
  return cells.map((cell) => judged.get(keyOfCell(cell)) ?? null);
}
