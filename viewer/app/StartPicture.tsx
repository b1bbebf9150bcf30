import type { ReactNode } from 'react';

/** A sketch of a skewed half-barrier crossing. */
export function StartPicture(): ReactNode {
  return (
    <svg className="start-picture" viewBox="0 0 360 170" fill="none" aria-hidden>
      <path d="M0 85h360" stroke="var(--line)" strokeWidth="40" strokeDasharray="4 7" />
      <g transform="translate(180 85) rotate(24)">
        <path d="M-38-130h76v260h-76z" fill="var(--sunken)" stroke="var(--line-strong)" />
        <path d="M0-130v260" stroke="var(--line-strong)" strokeDasharray="12 6" />
        <path d="M-38 66h38M38-66h-38" stroke="var(--line-strong)" strokeWidth="3" />
        <path d="M-48 52h43M48-52h-43" stroke="var(--ink)" strokeWidth="5" />
        <path d="M-42 52h37M42-52h-37" stroke="var(--paper)" strokeWidth="3" strokeDasharray="7 7" />
        <path d="M-55 47h10v10h-10zM45-57h10v10h-10z" fill="var(--ink)" />
      </g>
      <path d="M0 74h360M0 96h360" stroke="var(--ink)" strokeWidth="1.5" />
      <path d="M180 85h-84M106 85a74 74 0 0 1 104.1-67.6" stroke="var(--accent)" />
      <text x="96" y="32" fill="var(--accent)" fontSize="12">
        114°
      </text>
    </svg>
  );
}
