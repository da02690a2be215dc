import { element } from './element.ts';
import { styles } from './styles.ts';

/** The panel's element in the page. Its shadow root keeps the two sets of styles apart. */
export interface Host {
  readonly cards: HTMLElement;
  /** Puts it in `container`, or with none, in a corner of the window. */
  show(container: Element | undefined): void;
  hide(): void;
}

const FOLDED = 'keelform-devtools-folded';

/** A frame that may not use storage throws at the sight of it. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/** The frame of the floating panel, which stays folded through a reload. */
function createDrawer(): HTMLDetailsElement {
  const drawer = element(
    'details',
    'drawer',
    element('summary', '', element('h2', '', 'Keelform')),
  );
  const folded = withStorage((storage) => storage.getItem(FOLDED));
  // On a phone it would cover the form.
  drawer.open = folded ? folded === 'false' : innerWidth >= 768;
  drawer.firstChild?.addEventListener('click', () => {
    withStorage((storage) => storage.setItem(FOLDED, String(drawer.open)));
  });
  return drawer;
}

export function createHost(): Host {
  const root = document.createElement('keelform-devtools');
  const shadow = root.attachShadow({ mode: 'open' });
  // A content security policy lets a constructed sheet through. jsdom may have none.
  if ('adoptedStyleSheets' in shadow) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    shadow.adoptedStyleSheets = [sheet];
  }
  const cards = element('div', 'cards');
  const drawer = createDrawer();
  const corner = element('aside', '', drawer);
  corner.setAttribute('aria-label', 'Keelform devtools');

  return {
    cards,
    show(container) {
      // A script in the head runs before there is a body.
      const parent = container ?? document.querySelector('body') ?? document.documentElement;
      if (root.parentNode === parent && corner.isConnected === !container) return;
      if (!container) drawer.append(cards);
      shadow.replaceChildren(container ? cards : corner);
      parent.append(root);
    },
    hide: () => root.remove(),
  };
}
