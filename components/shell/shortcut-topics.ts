/** In the order shown. A shortcut goes to the first topic that its description fits. */
const TOPICS = [
  { title: 'Tools', fits: /tool$|brush|stroke/i },
  {
    title: 'Time and level',
    fits: /^(trim|(delete|cut|copy|paste) time|insert|fade|amplify|normali)/i,
  },
  { title: 'Selection', fits: /select|^paste/i },
  { title: 'Problems', fits: /problem|the repair|^repair|what is removed/i },
  { title: 'Markers', fits: /^mark|marker/i },
  { title: 'Answers', fits: /^(rate|x is|next trial)/i },
  { title: 'Listening', fits: /^(play|hear|hold to hear|go to)|playhead|loop|mute/i },
  { title: 'View', fits: /zoom|scroll|fit|show|view|waveform|spectrum|reassign/i },
  { title: 'Files and history', fits: /^(undo|redo|open|save|export)/i },
];

const OTHERS = 'More';

/** Sorts shortcuts under titles, and leaves out the titles that have none. */
export function byTopic<Shortcut extends { description: string }>(
  shortcuts: readonly Shortcut[],
): { title: string; members: Shortcut[] }[] {
  const topicOf = ({ description }: Shortcut): string =>
    TOPICS.find(({ fits }) => fits.test(description))?.title ?? OTHERS;
  return [...TOPICS.map(({ title }) => title), OTHERS]
    .map((title) => ({ title, members: shortcuts.filter((each) => topicOf(each) === title) }))
    .filter(({ members }) => members.length > 0);
}
