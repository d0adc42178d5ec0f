import { ChevronLeft, ChevronRight } from 'lucide-react';
import { Suspense, type ReactNode } from 'react';
import { goTo, useRoute } from '../../app/stores/route.ts';
import { Button } from '../controls/Button.tsx';
import { Help } from '../controls/Help.tsx';
import { COURSE } from './course.ts';
import styles from './LearnWorkspace.module.css';

export default function LearnWorkspace(): ReactNode {
  const asked = useRoute(({ path }) => path[1]);
  const index = Math.max(
    COURSE.findIndex(({ name }) => name === asked),
    0,
  );
  const { title, View } = COURSE[index];
  const previous = COURSE[index - 1];
  const next = COURSE[index + 1];
  return (
    <div className={styles.workspace}>
      <div className={styles.bar}>
        <h2>
          <span>{index + 1}</span> {title}
        </h2>
        <nav aria-label="Lessons">
          <Button
            variant="quiet"
            icon={ChevronLeft}
            help={previous?.title}
            disabled={!previous}
            onClick={() => goTo('learn', previous.name)}
          >
            Previous
          </Button>
          {COURSE.map((lesson, at) => (
            <Help key={lesson.name} text={lesson.title}>
              <a
                href={`#learn/${lesson.name}`}
                aria-label={`${at + 1}. ${lesson.title}`}
                aria-current={at === index ? 'page' : undefined}
              >
                {at + 1}
              </a>
            </Help>
          ))}
          <Button
            variant="quiet"
            help={next?.title}
            disabled={!next}
            onClick={() => goTo('learn', next.name)}
          >
            Next <ChevronRight size={16} strokeWidth={1.75} aria-hidden />
          </Button>
        </nav>
      </div>
      <Suspense fallback={<p className={styles.loading}>Loading the lesson…</p>}>
        <View />
      </Suspense>
    </div>
  );
}
