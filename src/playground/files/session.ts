/** Which workbook is in the grid, where it came from, and whether it has changes to lose. */
import { IUndoRedoService } from "@univerjs/presets";
import { count } from "../../cells/phrases";
import { checkLimit } from "../../files/limits";
import type { Watch } from "../../files/pace";
import { readBook } from "../../files/read";
import type { SavedBook } from "../../files/saved";
import type { Workbook } from "../../sheet/workbook";
import { insertAuditExample, insertExamples } from "../../taskpane/actions/examples";
import type { Grid } from "../grid/grid";
import { univerWorkbook } from "../grid/univer-workbook";
import { type SavedCopy, textCopy } from "./copy";
import { calculateOnOpening, countUncalculated } from "./first-calculation";
import { load, type LoadedBook, savedSheetOf, show } from "./load";
import { MoveCounter } from "./moves";
import { snapshot } from "./snapshot";

export interface Origin {
  /** Of the file. Null for a workbook that was begun here. */
  name: string | null;
  isExamples?: boolean;
}

const BLANK: SavedBook = {
  sheets: [{ name: "Sheet1", values: [], formulas: [] }],
  names: [],
  tables: [],
  leftOut: [],
};

/** The share of the time to open a file that reading it takes. */
const READING = 0.8;

export class Session {
  origin: Origin = { name: null };
  isChanged = false;
  /** What the grid was last filled from. */
  private opened = BLANK;
  private readonly moves: MoveCounter;
  private closing = new AbortController();

  /** @param onShown Called with each workbook once it is ready. */
  constructor(
    readonly grid: Grid,
    private readonly onShown: (workbook: Workbook, origin: Origin) => void,
  ) {
    this.moves = new MoveCounter(grid);
    grid.onEdited(() => (this.isChanged = true));
  }

  private async replace(
    loaded: LoadedBook,
    origin: Origin,
    finish?: (workbook: Workbook) => Promise<void>,
  ): Promise<void> {
    const { grid } = this;
    this.closing.abort();
    this.closing = new AbortController();
    this.origin = origin;
    this.opened = loaded.saved;
    await show(grid, loaded);
    const workbook = univerWorkbook(grid, this.closing.signal);
    await finish?.(workbook);
    grid.injector.get(IUndoRedoService).clearUndoRedo(grid.book.getId());
    this.moves.clear();
    this.isChanged = false;
    this.onShown(workbook, origin);
  }

  async showBlank(): Promise<void> {
    await this.replace(await load(BLANK), { name: null });
  }

  async showExamples(): Promise<void> {
    const origin = { name: null, isExamples: true };
    await this.replace(await load(BLANK), origin, async (workbook) => {
      const blank = this.grid.book.getActiveSheet();
      await insertExamples(workbook);
      const [examples] = await workbook.selection();
      await insertAuditExample(workbook);
      this.grid.book.deleteSheet(blank);
      await workbook.select(examples);
    });
  }

  /**
   * Gives what the reader should know of how the file was read, as sentences.
   * @throws Unreadable, and the grid is then as it was.
   */
  async open(file: File, { onProgress, signal }: Watch): Promise<string[]> {
    const part = (from: number, to: number): Watch => ({
      signal,
      onProgress: (share) => onProgress?.(from + share * (to - from)),
    });
    checkLimit("bytes", file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const saved = await readBook(bytes, file.name, part(0, READING));
    const loaded = await load(saved, part(READING, 1));
    await this.replace(loaded, { name: file.name }, () => calculateOnOpening(this.grid, saved));
    const unsaved = countUncalculated(saved);
    const calculated = `The playground calculated ${count(unsaved, "formula")} that had no saved value.`;
    return [...(saved.assumed ?? []), ...(unsaved > 0 ? [calculated] : [])];
  }

  /** The files that the workbook could now be saved as. */
  async copies(): Promise<Record<"xlsx" | "csv", SavedCopy>> {
    const { grid, opened } = this;
    const { workbookCopy } = await import(/* webpackChunkName: "save" */ "./workbook-copy");
    await grid.finishEditing();
    await grid.calculated();
    const book = snapshot(grid, opened);
    const csv = textCopy(opened, book, grid.book.getActiveSheet().getSheetName());
    const moves = this.moves.movesOn((id) => !!savedSheetOf(opened, id));
    return { xlsx: workbookCopy(opened, book, moves), csv };
  }
}
