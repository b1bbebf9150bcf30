import type { ReactNode } from 'react';

const FIGURE = /(\d[\d.,]*(?:–\d[\d.,]*)? (?:mm|m²|m³|mph|km\/h|m|s)(?![\w/]))/;

/** Text in which no figure is parted from its unit at the end of a line. */
export function Unbroken({ children }: { children: string }): ReactNode {
  return children.split(FIGURE).map((part, i) =>
    i % 2 === 0 ? (
      part
    ) : (
      <span key={i} className="unbroken">
        {part}
      </span>
    ),
  );
}
