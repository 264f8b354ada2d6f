import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Brand } from '../components/brand.tsx';
import { Icon } from '../components/icon.tsx';
import { Notices, SaveStatus } from '../components/notices.tsx';
import { t } from '../i18n.ts';
import { SECTIONS, type Section } from './sections.ts';
import './options.css';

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
        <nav aria-label={t('settings')}>
          {SECTIONS.map(({ id, icon, title }) => (
            <a key={id} href={`#${id}`} aria-current={id === section.id ? 'page' : undefined}>
              <Icon name={icon} />
              {t(title)}
            </a>
          ))}
        </nav>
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
        <SaveStatus />
      </main>
    </div>
  );
}
