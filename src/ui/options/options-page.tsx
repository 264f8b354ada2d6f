import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Brand } from '../components/brand.tsx';
import { Notices, SaveStatus } from '../components/notices.tsx';
import { UndoBar } from '../components/undo-bar.tsx';
import { t } from '../i18n.ts';
import { Menu } from './menu.tsx';
import { SECTIONS, type Section } from './sections.ts';
import './options.css';
import './editors.css';

function sectionInAddress(): Section {
  return SECTIONS.find(({ id }) => location.hash === `#${id}`) ?? SECTIONS[0];
}

export function OptionsPage(): VNode {
  const [section, setSection] = useState(sectionInAddress);
  const heading = useRef<HTMLHeadingElement>(null);

  useLayoutEffect(() => {
    const follow = (): void => {
      setSection(sectionInAddress());
      scrollTo(0, 0);
      // Tells a screen reader that the page has changed, and puts the next Tab inside it.
      heading.current?.focus({ preventScroll: true });
    };
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  useEffect(() => {
    document.title = t('optionsPageTitle', t(section.title));
  }, [section]);

  return (
    <div class="options">
      <header class="sidebar">
        <Brand />
        <Menu current={section} />
        <p class="hint">{t('privacyNote')}</p>
      </header>
      <main class="stack">
        <div>
          <h1 ref={heading} tabIndex={-1}>
            {t(section.title)}
          </h1>
          <p class="intro">{t(section.intro)}</p>
        </div>
        <Notices />
        <section.Content key={section.id} />
        <UndoBar />
        <SaveStatus />
      </main>
    </div>
  );
}
