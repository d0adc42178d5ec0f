import { BookA, ChevronLeft, ChevronRight, Link } from 'lucide-react';
import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { copyLink } from '../../app/learn/copy-link.ts';
import { passedIn, useProgress } from '../../app/learn/progress.ts';
import { notify } from '../../app/stores/notices.ts';
import { goTo, redirect, useRoute } from '../../app/stores/route.ts';
import { Button } from '../controls/Button.tsx';
import { Help } from '../controls/Help.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { COURSE } from './course.ts';
import styles from './LearnWorkspace.module.css';
import { SaveFigures } from './SaveFigures.tsx';

const Glossary = lazy(() => import('./Glossary.tsx'));

/** Where the Learn tab returns to. */
let lastShown = { path: ['learn', COURSE[0].name], query: {} };

export default function LearnWorkspace(): ReactNode {
  const route = useRoute();
  const passed = useProgress(({ passed }) => passed);
  const [showsGlossary, setShowsGlossary] = useState(false);
  const [workspace, asked] = route.path;
  const index = COURSE.findIndex(({ name }) => name === asked);
  useEffect(() => {
    if (workspace !== 'learn') return;
    if (index >= 0) lastShown = route;
    else redirect(lastShown);
    if (index < 0 && asked) notify('warning', `There is no lesson “${asked}”.`);
  }, [route, workspace, asked, index]);
  if (index < 0) return null;

  const { name, title, View } = COURSE[index];
  const previous = COURSE[index - 1];
  const next = COURSE[index + 1];
  return (
    <div className={styles.workspace}>
      <div className={styles.bar}>
        <h2>
          <span>{index + 1}</span> {title}
        </h2>
        <nav aria-label="Lessons">
          <IconButton
            icon={ChevronLeft}
            label="Previous"
            help={previous?.title}
            disabled={!previous}
            onClick={() => goTo('learn', previous.name)}
          />
          {COURSE.map((lesson, at) => {
            const isDone = passedIn(passed, lesson.name).length >= lesson.exercises;
            const label = `${lesson.title}${isDone ? ' (passed)' : ''}`;
            return (
              <Help key={lesson.name} text={label}>
                <a
                  href={`#learn/${lesson.name}`}
                  aria-label={`${at + 1}. ${label}`}
                  aria-current={at === index ? 'page' : undefined}
                  data-done={isDone}
                >
                  {at + 1}
                </a>
              </Help>
            );
          })}
          <IconButton
            icon={ChevronRight}
            label="Next"
            help={next?.title}
            disabled={!next}
            onClick={() => goTo('learn', next.name)}
          />
        </nav>
        <div className={styles.tools}>
          <Button
            variant="quiet"
            icon={BookA}
            help="Defines every symbol and term of the course."
            onClick={() => setShowsGlossary(true)}
          >
            Glossary
          </Button>
          <SaveFigures />
          <IconButton
            icon={Link}
            label="Copy link"
            help="Copies an address that opens this lesson with these settings."
            onClick={() => void copyLink()}
          />
        </div>
      </div>
      <Suspense key={name} fallback={<p className={styles.loading}>Loading the lesson…</p>}>
        <View />
      </Suspense>
      <Suspense>{showsGlossary && <Glossary onClose={() => setShowsGlossary(false)} />}</Suspense>
    </div>
  );
}
