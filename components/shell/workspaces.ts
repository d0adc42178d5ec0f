import type { ComponentType } from 'react';
import { EditWorkspace } from '../edit/EditWorkspace.tsx';

interface Workspace {
  label: string;
  /** Any but the first can be `lazy(() => import(…))`, which keeps it out of the first download. */
  View: ComponentType;
}

/** One row a tab. All workspaces share the document. */
export const WORKSPACES: readonly Workspace[] = [{ label: 'Edit', View: EditWorkspace }];
