import type { ReactNode } from 'react';

export default function ScenePane(): ReactNode {
  return null;
}
