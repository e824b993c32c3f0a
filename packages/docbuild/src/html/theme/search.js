/* global document, addEventListener */
// Searches the manual's own text, which is loaded as scripts so that it works from a file.
(() => {
  const MAX_RESULTS = 30;
  const EXCERPT_LENGTH = 170;
  const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー]/u;
  const words = document.body.dataset;

  /**
   * @typedef {object} Entry
   * @property {string} url
   * @property {string} title
   * @property {string} trail
   * @property {string} text
   * @property {{ title: string, trail: string, text: string }} folded
   */
  /** @type {Entry[][]} */
  const parts = [];
  const foldedCharacters = new Map();

  /**
   * Drops case, accents and width. Each character stays one, so a match keeps its place.
   * @param {string} text
   */
  function fold(text) {
    return text
      .replace(/[^\0-\x7f\u3040-\u9fff\uac00-\ud7af]/g, (character) => {
        if (!foldedCharacters.has(character)) {
          const bare = character.normalize('NFKD').replace(/\p{M}/gu, '');
          foldedCharacters.set(character, bare.length === 1 ? bare : character);
        }
        return foldedCharacters.get(character);
      })
      .toLowerCase();
  }

  /**
   * The words of a query. Quotes make a phrase, and a plural finds its singular.
   * @param {string} query
   */
  function termsOf(query) {
    return [...fold(query).matchAll(/"([^"]+)"|[^\s"]+/g)].map(
      ([word, phrase]) => phrase ?? word.replace(/(?<=[a-z]{3}[^s])s$|(?<=.)[?,]$/, ''),
    );
  }

  /**
   * A Chinese or Japanese query that is nowhere found whole is cut into its words.
   * @param {string} term
   */
  function splitUnspaced(term) {
    if (!UNSPACED.test(term) || !Intl.Segmenter) return [term];
    const segments = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(term);
    const found = [...segments]
      .filter(({ isWordLike }) => isWordLike)
      .map(({ segment }) => segment);
    return found.length > 0 ? found : [term];
  }

  /**
   * How often a term stands in a text. A match inside a word counts for little.
   * @param {string} text
   * @param {string} term
   */
  function frequency(text, term) {
    let sum = 0;
    for (
      let at = text.indexOf(term);
      at >= 0 && sum < 20;
      at = text.indexOf(term, at + term.length)
    ) {
      const starts = !/[a-z\d]/.test(text[at - 1] ?? '');
      const ends = !/^(?!s\b)\w/.test(text.slice(at + term.length, at + term.length + 2));
      sum += UNSPACED.test(term) || (starts && ends) ? 1 : starts ? 0.5 : 0.1;
    }
    return sum;
  }

  /**
   * The entries that have every term, best first: BM25, with titles weighed above text.
   * @param {string[]} terms
   */
  function rank(terms) {
    const entries = parts.flat();
    const meanLength = entries.reduce((sum, { text }) => sum + text.length, 1) / entries.length;
    const scores = new Map(entries.map((entry) => [entry, 0]));
    for (const term of terms) {
      const having = new Set(
        entries.filter(({ folded }) => folded.text.includes(term) || folded.title.includes(term)),
      );
      const rarity = Math.log(1 + entries.length / (having.size + 1));
      for (const [entry, score] of scores) {
        const { title, trail, text } = entry.folded;
        if (!having.has(entry) && !trail.includes(term)) {
          scores.delete(entry);
          continue;
        }
        const count = frequency(text, term);
        const inText = (2.2 * count) / (count + 0.5 + (0.7 * text.length) / meanLength);
        const inTitle =
          Math.min(1, frequency(title, term)) * (2 + (3 * term.length) / (title.length + 1));
        scores.set(
          entry,
          score + rarity * (inText + inTitle + Math.min(1, frequency(trail, term)) / 2),
        );
      }
    }
    const phrase = terms.join(' ');
    const boost = ({ url, folded }) =>
      (url.includes('#') ? 1 : 1.15) *
      (folded.title === phrase ? 1.6 : 1) *
      (terms.length > 1 && (folded.title.includes(phrase) || folded.text.includes(phrase))
        ? 1.3
        : 1);
    return [...scores]
      .map(([entry, score]) => ({ entry, score: score * boost(entry) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, MAX_RESULTS)
      .map(({ entry }) => entry);
  }

  /**
   * @param {string} tag
   * @param {object} properties
   * @param {(Node | string)[]} children
   */
  function element(tag, properties, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  }

  /**
   * @param {string} text
   * @param {string[]} terms
   */
  function marked(text, terms) {
    const pattern = terms.map((term) => term.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
    let offset = 0;
    return fold(text)
      .split(new RegExp(`(${pattern})`))
      .map(({ length }, index) => {
        const piece = text.slice(offset, (offset += length));
        return index % 2 === 1 ? element('mark', {}, piece) : piece;
      });
  }

  /**
   * @param {Entry} entry
   * @param {string[]} terms
   */
  function excerpt({ text, folded }, terms) {
    const places = [terms.join(' '), ...terms].map((term) => folded.text.indexOf(term));
    const match = places.find((place) => place >= 0) ?? 0;
    const wordStart = text.indexOf(' ', match - 50) + 1;
    const start = match < 50 ? 0 : wordStart > 0 && wordStart <= match ? wordStart : match - 20;
    const end = start + EXCERPT_LENGTH;
    return `${start > 0 ? '… ' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
  }

  const list = element('div', { id: ':results', role: 'listbox', ariaLabel: words.search });
  const status = element('p', { role: 'status' });
  const input = element('input', {
    type: 'search',
    role: 'combobox',
    placeholder: words.search,
    ariaLabel: words.search,
    spellcheck: false,
  });
  const dialog = element(
    'dialog',
    { className: 'search', ariaLabel: words.search },
    input,
    list,
    status,
  );
  let pendingParts = Number(words.searchParts);
  let selected = 0;

  /** @param {number} index */
  function select(index) {
    const options = [...list.children];
    selected = (index + options.length) % options.length;
    options.forEach((option, at) => (option.ariaSelected = String(at === selected)));
    options[selected]?.scrollIntoView({ block: 'nearest' });
    input.setAttribute('aria-activedescendant', options[selected]?.id ?? '');
    input.ariaExpanded = String(options.length > 0);
  }

  function showResults() {
    let terms = termsOf(input.value);
    let results = terms.length > 0 ? rank(terms) : [];
    if (results.length === 0 && terms.length > 0)
      results = rank((terms = terms.flatMap(splitUnspaced)));
    const options = results.map((entry, index) =>
      element(
        'a',
        { href: entry.url, id: `:result-${index}`, role: 'option', dir: 'auto' },
        element('small', {}, entry.trail),
        element('strong', {}, ...marked(entry.title, terms)),
        element('span', {}, ...marked(excerpt(entry, terms), terms)),
      ),
    );
    list.replaceChildren(...options);
    status.textContent =
      terms.length === 0 || results.length > 0 ? '' : pendingParts > 0 ? '…' : words.noResults;
    select(0);
  }

  function load() {
    globalThis.zfSearchPart = (index, rows) => {
      parts[index] = rows.map(([url, title, trail, text]) => {
        const folded = { title: fold(title), trail: fold(trail), text: fold(text) };
        return { url, title, trail, text, folded };
      });
    };
    const settled = () => --pendingParts === 0 && showResults();
    for (let index = 0; index < Number(words.searchParts); index++) {
      document.head.append(
        element('script', { src: `search/${index}.js`, onload: settled, onerror: settled }),
      );
    }
    document.body.append(dialog);
  }

  function open() {
    if (!dialog.isConnected) load();
    if (!dialog.open) dialog.showModal();
    input.select();
  }

  input.setAttribute('aria-controls', list.id);
  input.addEventListener('input', showResults);
  input.addEventListener('keydown', (event) => {
    // These keys belong to the input method while a word is being composed.
    if (event.isComposing) return;
    if (event.key === 'ArrowDown') select(selected + 1);
    else if (event.key === 'ArrowUp') select(selected - 1);
    else if (event.key === 'Enter') list.children[selected]?.click();
    else if (event.key === 'Escape') dialog.close();
    else return;
    event.preventDefault();
  });
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || target.closest('a')) dialog.close();
  });
  document.querySelector('.search-button').addEventListener('click', open);
  addEventListener('keydown', (event) => {
    const isTyping = event.target.closest?.('input, textarea, select, [contenteditable]');
    const isShortcut =
      event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping;
    if (!isShortcut) return;
    event.preventDefault();
    open();
  });
})();
