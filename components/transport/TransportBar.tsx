import type { ReactElement } from 'react';

export function TransportBar(): ReactElement {
  return <div />;
}
