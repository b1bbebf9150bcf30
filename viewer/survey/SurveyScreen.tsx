import type { ReactNode } from 'react';

export default function SurveyScreen(): ReactNode {
  return null;
}
