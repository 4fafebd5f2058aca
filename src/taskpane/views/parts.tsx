/** Small pieces that several views share. */
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../../cells/problem";
import type { Message, Tone } from "../../wording/verdict-words";

/** Each tone has a shape of its own, so that none rests on colour. */
const SHAPES: Record<Tone, { outline: string; mark: string; label: string }> = {
  good: {
    outline: "M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1",
    mark: "M5 8.2l2.1 2.1L11 6",
    label: "Good",
  },
  caution: { outline: "M8 1.5L15 14H1z", mark: "M8 6v4m0 1.8v.2", label: "Caution" },
  bad: { outline: "M5 1h6l4 4v6l-4 4H5l-4-4V5z", mark: "M5.5 5.5l5 5m0-5l-5 5", label: "Problem" },
  neutral: { outline: "M2 2h12v12H2z", mark: "M8 7.5V11M8 5v.2", label: "Note" },
};

export function Icon({ tone, isLabelled }: { tone: Tone; isLabelled?: boolean }): VNode {
  const { outline, mark, label } = SHAPES[tone];
  const role = isLabelled
    ? ({ role: "img", "aria-label": label } as const)
    : { "aria-hidden": true };
  return (
    <svg class={`icon ${tone}`} viewBox="0 0 16 16" {...role}>
      <path d={outline} />
      <path d={mark} />
    </svg>
  );
}

/** A browser would break "-1E-9" at its hyphens, and "x = 5" at its spaces. */
const NUMBER = /((?:\b[xy] [=≈] )?-?\d[\d.]*(?:E[+-]\d+)?)/;

/** Text whose numbers stay whole at the end of a line. */
export function unbroken(text: ComponentChildren): ComponentChildren {
  if (Array.isArray(text)) return text.map(unbroken);
  if (typeof text !== "string") return text;
  return text
    .split(NUMBER)
    .map((piece, i) => (i % 2 && /[- ]/.test(piece) ? <span class="whole">{piece}</span> : piece));
}

export function Notice({
  tone,
  title,
  text,
  children,
}: Partial<Omit<Message, "title">> & {
  tone: Tone;
  title?: ComponentChildren;
  children?: ComponentChildren;
}): VNode {
  return (
    <div class={`notice ${tone}`}>
      <Icon tone={tone} isLabelled />
      <div>
        {title && <strong>{unbroken(title)} </strong>}
        {unbroken(text)}
        {children && <div class="actions">{children}</div>}
      </div>
    </div>
  );
}

export function Fold({
  title,
  isOpen,
  children,
}: {
  title: string;
  isOpen?: boolean;
  children: ComponentChildren;
}): VNode {
  return (
    <details open={isOpen}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}

export function Progress({
  text,
  done,
  total,
  onCancel,
}: {
  text: string;
  done: number;
  total: number;
  onCancel: () => void;
}): VNode {
  return (
    <div class="stack">
      <div class="bar">
        <span>{text}</span>
        <fluent-button onClick={onCancel}>Cancel</fluent-button>
      </div>
      <fluent-progress aria-label="Progress" min={0} max={total} value={done} />
    </div>
  );
}

/** It opens beside the pane, or in the system's browser. */
export function HelpLink({
  topic,
  children,
}: {
  topic: string;
  children: ComponentChildren;
}): VNode {
  return (
    <a href={`help.html#${topic}`} target="_blank">
      {children}
    </a>
  );
}

interface Action<Outcome> {
  isBusy: boolean;
  outcome?: Outcome;
  failure?: string;
  run: (work: () => Promise<Outcome>) => void;
}

/** Runs one piece of work on the workbook at a time, and keeps how it ended. */
export function useAction<Outcome>(): Action<Outcome> {
  const [state, setState] = useState<Omit<Action<Outcome>, "run">>({ isBusy: false });
  const run = (work: () => Promise<Outcome>): void => {
    if (state.isBusy) return;
    setState({ isBusy: true });
    work().then(
      (outcome) => setState({ isBusy: false, outcome }),
      (error) => setState({ isBusy: false, failure: messageOf(error) }),
    );
  };
  return { ...state, run };
}

/** The value of the field that an event came from. */
export function valueOf(event: Event): string {
  return (event.currentTarget as HTMLInputElement).value;
}

export const isTicked = (event: Event): boolean =>
  (event.currentTarget as HTMLInputElement).checked;
