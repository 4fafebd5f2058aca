import { createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { isFaulty } from "../../../diagnosis/cell-verdict";
import type { Assessment } from "../../../diagnosis/rows/assess";
import type { RowClaim } from "../../../diagnosis/rows/line-claims";
import { addressOf, type Area } from "../../../sheet/area";
import { hiddenSlipTitle } from "../../../wording/audit-words";
import { claimName, whyOf, worstFirst } from "../../../wording/claim-words";
import { warningText } from "../../../wording/reasons";
import { Notice } from "../parts";

/** Offers the fix of a cell and of its copies. */
export const OfferFix = createContext<(cell: Area) => void>(null!);

function FixButton({ claim: { cell, findFix } }: { claim: RowClaim }): VNode | null {
  const offer = useContext(OfferFix);
  if (!findFix?.()) return null;
  return (
    <fluent-button aria-label={`Fix ${addressOf(cell!)}…`} onClick={() => offer(cell!)}>
      Fix…
    </fluent-button>
  );
}

/** Why a formula in the row goes wrong, or would for other inputs, with the way to its fix. */
export function Cause({ assessment }: { assessment: Assessment }): VNode | null {
  const claims = worstFirst(assessment.claims);
  const [worst] = claims;
  const why = worst && isFaulty(worst.verdict) && whyOf(assessment, worst);
  if (why) {
    return (
      <div class="bar cause">
        <p>
          <strong>Why: </strong>
          {why}
        </p>
        <FixButton claim={worst} />
      </div>
    );
  }
  const warned = claims.find(({ warning }) => warning);
  if (!warned) return null;
  const title = hiddenSlipTitle(claimName(assessment, warned));
  return (
    <Notice tone="caution" title={title} text={warningText(warned)}>
      <FixButton claim={warned} />
    </Notice>
  );
}
