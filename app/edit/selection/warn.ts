import { dismiss, notify, useNotices } from '../../stores/notices.ts';

let shown: string | null = null;

/** Takes back the last warning, once it no longer holds. */
export function withdrawWarning(): void {
  const notice = useNotices.getState().notices.find(({ text }) => text === shown);
  if (notice) dismiss(notice.id);
}

/** Says why a selection or its use was refused, in place of the last such message. */
export function warn(text: string): void {
  withdrawWarning();
  shown = text;
  notify('warning', text);
}
