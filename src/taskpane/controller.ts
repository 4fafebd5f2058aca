/** Follows the selection and the edits, and keeps what the views show. The newest reading always wins. */
import { messageOf } from "../cells/problem";
import { Survey } from "../diagnosis/rows/survey";
import { addressOf, type Area, boundsOf, isOneCell, meets } from "../sheet/area";
import {
  inputAreas,
  placeOf,
  rootAreas,
  type Source,
  Unusable,
  unusableAsNull,
} from "../sheet/source";
import type { Workbook } from "../sheet/workbook";
import { type Answer, Answers } from "./answers";

export interface Ready {
  kind: "ready";
  /** It is shorter than its source if reading was cancelled. */
  survey: Survey;
  /** The row last opened, and whether it still is. */
  index?: number;
  isOpen: boolean;
}

export type State = (
  | { kind: "starting" }
  | { kind: "unusable"; reason: Unusable }
  | { kind: "failed"; message: string }
  | { kind: "reading"; survey: Survey }
  | Ready
) & {
  /** Whether the sheet has moved on, and is being read again. */
  isStale?: boolean;
};

/** One edit brings several events. */
const SETTLE_MS = 150;

/** A host need not tell when a function has answered, so busy cells are read again this often. */
const BUSY_MS = 1000;

/** More rows than this are read with a progress bar, and not again for each click among them. */
const MANY_ROWS = 5000;

const keyOf = (areas: Area[]): string =>
  areas.map((area) => `${area.sheet}!${addressOf(area)}`).join();

/** The cells of a source that was found in a block. */
const blockOf = (source: Source): Area | null =>
  source.surroundings ? boundsOf([...inputAreas(source), ...rootAreas(source)]) : null;

export class Controller {
  state: State = { kind: "starting" };
  onChange: (state: State) => void = () => {};
  /** Called as soon as cells are known to have changed. */
  onEdit: () => void = () => {};
  /** Called when the person has selected something else. */
  onSelect: (selected: Area[]) => void = () => {};

  private latest = 0;
  private reading = new AbortController();
  private timer?: ReturnType<typeof setTimeout>;
  /** Whether what is shown must be read again, whatever is selected. */
  private isOwed = true;
  private origin: Area[] = [];
  /** What the pane itself last selected, and how many such selections are under way. */
  private chosen = "";
  private choosing = 0;
  private readonly answers = new Answers();
  private place: Pick<Ready, "index" | "isOpen"> | null = null;

  constructor(readonly workbook: Workbook) {}

  async start(): Promise<void> {
    // If an event cannot be had, Refresh does its work.
    this.workbook.onSelectionChanged(() => void this.follow()).catch(() => undefined);
    this.workbook.onChanged(() => this.edited()).catch(() => undefined);
    await this.follow();
  }

  /** Reads the same rows again, keeping the open one, unless the selection has moved. */
  refresh(): Promise<void> {
    this.isOwed = true;
    return this.follow();
  }

  /** The selection that the rows were found from. */
  get selected(): Area[] {
    return this.origin;
  }

  /** What the person has said of its columns. */
  get answer(): Answer {
    return this.answers.at(this.origin);
  }

  give(answer: Answer): Promise<void> {
    this.answers.give(this.origin, answer);
    return this.refresh();
  }

  /** Whether the selection has its a, b and c where it had them when it was read as this source. */
  async stillReads(source: Source): Promise<boolean> {
    const now = await this.answers.find(this.workbook, this.origin).catch(unusableAsNull);
    return !!now && keyOf(inputAreas(now)) === keyOf(inputAreas(source));
  }

  /** Stops reading, and shows the rows read so far. */
  cancel(): void {
    if (this.state.kind !== "reading") return;
    this.reading.abort();
    this.isOwed = false;
    this.showRows(this.state.survey);
  }

  /** Opens a row and selects it in the sheet, without taking that for a new selection to read. */
  async open(index: number): Promise<void> {
    if (this.state.kind !== "ready") return;
    const area = placeOf(this.state.survey.source, index);
    this.show({ ...this.state, ...(this.place = { index, isOpen: true }) });
    this.chosen = keyOf([area]);
    this.choosing++;
    await this.workbook.select(area).finally(() => this.choosing--);
  }

  /** Does work that moves the selection, and stays with the same rows, whose new cells it then reads. */
  async staying<Outcome>(work: () => Promise<Outcome>): Promise<Outcome> {
    this.choosing++;
    try {
      const outcome = await work();
      const key = keyOf(await this.workbook.selection());
      if (key !== keyOf(this.origin)) this.chosen = key;
      return outcome;
    } finally {
      this.choosing--;
      void this.refresh();
    }
  }

  /** Goes back to the list. */
  close(): void {
    if (this.state.kind !== "ready" || this.state.survey.equations === 1) return;
    this.show({ ...this.state, ...(this.place = { index: this.state.index, isOpen: false }) });
  }

  private show(state: State): void {
    this.state = state;
    this.onChange(state);
  }

  private showRows(survey: Survey): void {
    const { focus } = survey.source;
    const { index, isOpen } = this.place ?? { index: focus, isOpen: true };
    this.place =
      survey.equations === 1
        ? { index: survey.list()[0], isOpen: true }
        : { index, isOpen: isOpen && survey.has(index) };
    this.show({ kind: "ready", survey, ...this.place });
    if (survey.byVerdict.has("busy")) this.timer = setTimeout(() => void this.refresh(), BUSY_MS);
  }

  private edited(): void {
    this.onEdit();
    this.isOwed = true;
    this.reading.abort();
    this.show({ ...this.state, isStale: true });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.follow(), SETTLE_MS);
  }

  /** Opens the selected row of a long list that is still current. Returns whether it did. */
  private async openWithin(selected: Area[], signal: AbortSignal): Promise<boolean> {
    const { state } = this;
    if (this.isOwed || state.kind !== "ready" || state.survey.length <= MANY_ROWS) return false;
    const { survey } = state;
    const [block, [cell]] = [blockOf(survey.source), selected];
    const isWithin = block && selected.length === 1 && isOneCell(cell) && meets(block, cell);
    if (!isWithin || survey.source.isAcross) return false;
    const index = cell.row - block.row;
    if (!survey.has(index) || !(await survey.isCurrent(this.workbook, index))) return false;
    if (!signal.aborted)
      this.show({ kind: "ready", survey, ...(this.place = { index, isOpen: true }) });
    return true;
  }

  private async follow(): Promise<void> {
    const ticket = ++this.latest;
    const selected = await this.workbook.selection().catch(messageOf);
    if (ticket !== this.latest) return;
    const key = typeof selected === "string" ? null : keyOf(selected);
    const isChosen = this.choosing > 0 || key === this.chosen;
    if (isChosen && !this.isOwed) return;

    clearTimeout(this.timer);
    this.reading.abort();
    const { signal } = (this.reading = new AbortController());
    const show = (state: State): void => void (signal.aborted || this.show(state));
    if (typeof selected === "string") return show({ kind: "failed", message: selected });
    show({ ...this.state, isStale: true });
    try {
      if (!isChosen && (this.chosen !== "" || key !== keyOf(this.origin))) {
        [this.origin, this.chosen, this.place] = [selected, "", null];
        this.onSelect(selected);
        if (await this.openWithin(selected, signal)) return;
      }
      this.isOwed = true;
      const survey = new Survey(await this.answers.find(this.workbook, this.origin));
      const showProgress = (): void => {
        if (survey.source.height > MANY_ROWS) show({ kind: "reading", survey });
      };
      showProgress();
      await survey.read(this.workbook, signal, showProgress);
      if (signal.aborted) return;
      this.isOwed = false;
      this.showRows(survey);
    } catch (error) {
      const failed: State = { kind: "failed", message: messageOf(error) };
      show(error instanceof Unusable ? { kind: "unusable", reason: error } : failed);
    }
  }
}
