import type { VNode } from "preact";
import { conditionOf } from "../../../core/measures/condition";
import { STABILITY_LIMIT } from "../../../core/measures/backward";
import type { Assessment, RootsFit } from "../../../diagnosis/rows/assess";
import { roughly } from "../../../wording/format";
import { fitText, STABILITY_WORDS } from "../../../wording/stability-words";
import { Icon } from "../parts";

const MEASURES = { EBS: "elementwise", EMS: "mixed", NBS: "normwise" } as const;

/** The three kinds of stability, strongest first, with what was measured. */
export function Stability({
  assessment,
  fit,
}: {
  assessment: Assessment;
  fit: RootsFit & { subject: string };
}): VNode {
  const [condition] = conditionOf(assessment.facts!.row);
  return (
    <>
      <p>{fitText(fit, fit.subject)}</p>
      <p>
        Each kind of stability holds if its error is at most {roughly(STABILITY_LIMIT)}, which is 16
        roundings.
      </p>
      <ul class="findings">
        {(["EBS", "EMS", "NBS"] as const).map((kind) => {
          const error = fit.error[MEASURES[kind]];
          const holds = error <= STABILITY_LIMIT;
          return (
            <li>
              <Icon tone={holds ? "good" : "neutral"} />
              <div>
                <strong>
                  {kind} {holds ? "holds" : "fails"}:
                </strong>{" "}
                the error is {roughly(error, 3)}.
                <p class="quiet">
                  {STABILITY_WORDS[kind].name} {holds ? "means" : "would mean"} that{" "}
                  {STABILITY_WORDS[kind].test}
                </p>
              </div>
            </li>
          );
        })}
      </ul>
      {condition < Infinity && (
        <p>
          The condition number is {roughly(condition, 3)}: a tiny share of error in a, b and c can
          grow that many times in a root.
        </p>
      )}
    </>
  );
}
