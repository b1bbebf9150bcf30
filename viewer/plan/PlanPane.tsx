import type { ReactNode } from 'react';

export default function PlanPane(): ReactNode {
  return null;
}
