import type { ReactNode } from 'react';

export default function ChecklistPanel(): ReactNode {
  return null;
}
