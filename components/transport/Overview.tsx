import type { ReactElement } from 'react';

export function Overview(): ReactElement {
  return <div />;
}
