import { partOfDocument, type TestSound } from '../../../app/compare/listening/test-sounds.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { useTransport } from '../../../app/stores/transport.ts';

/** The part of the open document that a test would take. */
export function useOpenSound(): TestSound | null {
  const { name, document } = useDocument();
  const region = useTransport(({ loopRegion }) => loopRegion);
  return document && partOfDocument(name, document, region);
}
