export { integratePlane, type HeapObserver } from '../../retrieval/pghi.ts';
