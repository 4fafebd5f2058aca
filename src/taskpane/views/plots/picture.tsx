import type { ComponentChildren, VNode } from "preact";

export const WIDTH = 300;

interface Props {
  height: number;
  caption: string;
  children: ComponentChildren;
}

/** A drawing with its caption, which a screen reader gets once, as the drawing's name. */
export function Picture({ height, caption, children }: Props): VNode {
  return (
    <figure>
      <svg class="plot" viewBox={`0 0 ${WIDTH} ${height}`} role="img" aria-label={caption}>
        {children}
      </svg>
      <figcaption class="quiet" aria-hidden="true">
        {caption}
      </figcaption>
    </figure>
  );
}
