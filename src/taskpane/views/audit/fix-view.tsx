import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { count } from "../../../cells/phrases";
import { addressesOf } from "../../../wording/audit-words";
import { addressOf } from "../../../sheet/area";
import type { Proposal } from "../../actions/fix";
import type { Auditor } from "../../auditor";
import { Notice } from "../parts";

function Change({ edits, needsAddIn, isOptional, column, refusal }: Proposal): VNode {
  const [{ cell, before, after }] = edits;
  const cells = edits.map((edit) => edit.cell);
  const [first, isOne] = [addressOf(cell), edits.length === 1];
  return (
    <section class="stack tight change">
      <h3>
        {cell.sheet}: {addressesOf(cells, Infinity)}
      </h3>
      {refusal && <Notice tone="caution" title="Left as it is." text={refusal} />}
      {isOptional && (
        <Notice
          tone="caution"
          text="The sheet may mean the old formula. Change it only if the equation is ax² + bx + c = 0."
        />
      )}
      {column && <p>The whole {column} changes, so that its rows keep one formula.</p>}
      <dl class="pairs">
        <dt>Old</dt>
        <dd>
          <code>{before}</code>
        </dd>
        <dt>New</dt>
        <dd>
          <code>{after}</code>
        </dd>
      </dl>
      <p class="quiet">
        {!isOne &&
          `That is ${first}. The others ${refusal ? "need" : "get"} the same, with their own references. `}
        {needsAddIn ? "Whoever opens the workbook then needs the add-in." : "It needs no add-in."}
      </p>
    </section>
  );
}

/** Old and new formulas. Nothing is written until the person asks. */
export function FixView({
  auditor,
  offered,
  passedOver,
  isWriting,
}: {
  auditor: Auditor;
  offered: Proposal[];
  passedOver?: number;
  isWriting?: boolean;
}): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    heading.current?.focus();
    // A click between the controls leaves the keyboard with the page. The playground's grid keeps its Esc.
    const onKeyDown = ({ key, target }: KeyboardEvent): void => {
      const isOurs = target === document.body || (target as Element).closest(".pane");
      if (key === "Escape" && isOurs) auditor.decline();
    };
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);

  const agreed = offered.filter(({ refusal }) => !refusal);
  const refused = offered.filter(({ refusal }) => refusal);
  const cells = count(agreed.flatMap(({ edits }) => edits).length, "cell");
  const canChange = agreed.length > 0;
  return (
    <div class="frame">
      <div class="scroller stack" tabIndex={0} role="group" aria-label="Changes">
        <h2 tabIndex={-1} ref={heading}>
          {canChange ? `Change ${cells}?` : "This cannot be fixed from here"}
        </h2>
        {canChange && refused.length > 0 && (
          <p>
            {count(refused.flatMap(({ edits }) => edits).length, "other cell")} cannot be fixed from
            here: see below.
          </p>
        )}
        {!!passedOver && (
          <p>
            This passes over {count(passedOver, "cell")} whose formula the sheet may mean. To fix
            one, open it from the list.
          </p>
        )}
        {[...agreed, ...refused].map((proposal) => (
          <Change {...proposal} />
        ))}
      </div>
      <div class="bar footer">
        {canChange && (
          <fluent-button
            appearance="accent"
            disabled={isWriting}
            onClick={() => void auditor.applyOffered()}
          >
            Change {cells}
          </fluent-button>
        )}
        <fluent-button disabled={isWriting} onClick={() => auditor.decline()}>
          {canChange ? "Cancel" : "Back"}
        </fluent-button>
        <span role="status">{isWriting && "Writing…"}</span>
      </div>
    </div>
  );
}
