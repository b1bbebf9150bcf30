import { create } from 'zustand';
import { findingKey, type Finding } from '../../src/findings/finding.ts';
import type { Report } from '../../src/rules/check.ts';
import type { SiteError } from '../../src/site/site-error.ts';
import type { Site } from '../../src/site/site.ts';
import { useWorkspace } from './workspace.ts';

export interface Analysis {
  /** Always that of the current draft. Undefined while the draft makes no crossing; `problem` says why. */
  site?: Site;
  problem?: SiteError;
  /** Why a site that was built could not be checked. */
  fault?: string;
  report?: Report;
  findings: readonly Finding[];
  /** A slow check is running in the worker, and the findings are those of an earlier draft. Fade them. */
  stale: boolean;
}

export const NO_FINDINGS: readonly Finding[] = [];

/** Written only by the analyser. */
export const useAnalysis = create<Analysis>(() => ({ findings: NO_FINDINGS, stale: false }));

export function useFocusedFinding(): Finding | undefined {
  const key = useWorkspace((state) => state.focus?.finding);
  return useAnalysis(({ findings }) =>
    key ? findings.find((finding) => findingKey(finding) === key) : undefined,
  );
}
