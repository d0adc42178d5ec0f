import type { ReactNode } from 'react';
import { goTo, useRoute } from '../../app/stores/route.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { BlindTests } from './listening/BlindTests.tsx';
import styles from './CompareWorkspace.module.css';
import { Results } from './listening/results/Results.tsx';
import { SideBySide } from './side-by-side/SideBySide.tsx';
import { Tables } from './tables/Tables.tsx';

const PAGES = [
  {
    value: 'variants',
    label: 'Side by side',
    help: 'See and hear several algorithms on the open sound.',
    View: SideBySide,
  },
  {
    value: 'blind',
    label: 'Listening tests',
    help: 'Make or take a listening test: ABX, preference, MUSHRA, BS.1116 or MOS.',
    View: BlindTests,
  },
  {
    value: 'results',
    label: 'Results',
    help: 'Merge the results of several listeners.',
    View: Results,
  },
  {
    value: 'tables',
    label: 'Tables',
    help: 'The error of each algorithm, window and hop, on your own files.',
    View: Tables,
  },
];

export default function CompareWorkspace(): ReactNode {
  const asked = useRoute(({ path }) => path[1]);
  const { value, help, View } = PAGES.find((page) => page.value === asked) ?? PAGES[0];
  return (
    <div className={styles.workspace}>
      <nav className={styles.bar} aria-label="Compare">
        <Segmented
          label="Page"
          value={value}
          options={PAGES}
          onChange={(page) => goTo('compare', page)}
        />
        <p>{help}</p>
      </nav>
      <View />
    </div>
  );
}
