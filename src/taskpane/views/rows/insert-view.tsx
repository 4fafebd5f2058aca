import type { VNode } from "preact";
import { columnName } from "../../../sheet/area";
import { descriptionOf } from "../../../sheet/selection/description";
import type { Source } from "../../../sheet/source";
import {
  canBePlain,
  insertFormulas,
  type Insertion,
  PLAIN_GIVES_UP,
} from "../../actions/insert/insert-formulas";
import type { Kind } from "../../actions/insert/plan";
import { refusal } from "../../actions/insert/room";
import type { Controller } from "../../controller";
import { Notice, useAction } from "../parts";

interface Props {
  controller: Controller;
  /** One that has columns. */
  source: Source;
  isAllReal: boolean;
  /** With what to tell the person, unless they cancelled. */
  onClose: (insertion?: Insertion) => void;
}

const MOVED = refusal("The cells have changed, and this is how they read now.");

/** The choice between the two kinds of formula, and why an insertion was refused. */
export function InsertView({ controller, source, isAllReal, onClose }: Props): VNode {
  const columns = source.columns!;
  const { isBusy, outcome, failure, run } = useAction<Insertion & { kind: Kind }>();
  const insert = (kind: Kind, column?: number): void =>
    run(async () => {
      const insertion = await controller.staying(async () =>
        // Not every host tells of an edit.
        (await controller.stillReads(source))
          ? insertFormulas(controller.workbook, columns, { kind, column })
          : MOVED,
      );
      if (insertion.isDone || insertion === MOVED) onClose(insertion);
      return { ...insertion, kind };
    });
  const isPlainOffered = isAllReal && canBePlain(columns);
  return (
    <div class="stack tight" onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <div class="bar">
        <h2>Insert formulas</h2>
        <fluent-button onClick={() => onClose()}>Cancel</fluent-button>
      </div>
      <p class="quiet">{source.assumption ?? descriptionOf(columns.areas)}</p>
      <div role="status">
        {isBusy && <p>Writing…</p>}
        {failure && <Notice tone="bad" text={failure} />}
        {outcome && !outcome.isDone && (
          <Notice tone="caution" text={outcome.message}>
            {outcome.freeColumn !== undefined && (
              <fluent-button onClick={() => insert(outcome.kind, outcome.freeColumn)}>
                Insert at column {columnName(outcome.freeColumn)}
              </fluent-button>
            )}
          </Notice>
        )}
      </div>
      <div class="choice">
        <fluent-button appearance="accent" onClick={() => insert("quadroot")}>
          QUADROOT formulas
        </fluent-button>
        <p class="quiet">
          Correctly rounded roots, real or complex. Whoever opens the workbook needs the add-in.
        </p>
      </div>
      <div class="choice">
        <fluent-button disabled={!isPlainOffered} onClick={() => isPlainOffered && insert("plain")}>
          Plain formulas
        </fluent-button>
        <p class="quiet">
          {isPlainOffered
            ? PLAIN_GIVES_UP
            : "These need a, b and c as three columns of real numbers."}
        </p>
      </div>
    </div>
  );
}
