import type { ReactNode } from 'react';

export default function ProfilePane(): ReactNode {
  return null;
}
