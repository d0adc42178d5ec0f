import { createElement, Fragment, useMemo, type ReactNode } from 'react';
import styles from '../BlindTests.module.css';

const FORMATTING = new Set(
  'b blockquote code dd div dl dt em i li ol p pre s small strong sub sup table tbody td th thead tr u ul'.split(
    ' ',
  ),
);
const WITHOUT_TEXT = new Set(
  'script style template iframe object svg math audio video textarea select'.split(' '),
);

/** Builds the text anew from a list of harmless elements. No attribute passes but a link's address. */
function rebuilt(node: Node): ReactNode {
  if (node.nodeType === Node.TEXT_NODE) return node.textContent;
  if (!(node instanceof Element) || WITHOUT_TEXT.has(node.localName)) return null;
  const tag = node.localName;
  if (tag === 'br' || tag === 'hr') return createElement(tag);
  if (tag === 'img') return node.getAttribute('alt');
  const isTable = /^(table|tbody|thead|tr)$/.test(tag);
  const children = [...(isTable ? node.children : node.childNodes)].map(rebuilt);
  const href = node.getAttribute('href')?.trim() ?? '';
  if (tag === 'a' && /^(https?:\/\/|mailto:)/i.test(href)) {
    return createElement(tag, { href, target: '_blank', rel: 'noreferrer' }, ...children);
  }
  if (/^h\d$/.test(tag)) return createElement('h3', null, ...children);
  return createElement(FORMATTING.has(tag) ? tag : Fragment, null, ...children);
}

/** A study's HTML. A template's content is inert: it runs no script and loads nothing. */
export function StudyText({ html = '' }: { html?: string }): ReactNode {
  const content = useMemo(() => {
    const template = document.createElement('template');
    template.innerHTML = html;
    return createElement(Fragment, null, ...[...template.content.childNodes].map(rebuilt));
  }, [html]);
  return html && <div className={styles.prose}>{content}</div>;
}
