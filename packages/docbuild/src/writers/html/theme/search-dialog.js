/* global document, addEventListener, zfSearch */
// The dialog that search opens in.
(() => {
  const EXCERPT_LENGTH = 170;
  const words = document.body.dataset;
  const top = words.top ?? '';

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
    return zfSearch
      .fold(text)
      .split(new RegExp(`(${pattern})`))
      .map(({ length }, index) => {
        const piece = text.slice(offset, (offset += length));
        return index % 2 === 1 ? element('mark', {}, piece) : piece;
      });
  }

  /**
   * @param {{ text: string, folded: { text: string } }} entry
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
    const { terms, results } = zfSearch.find(input.value);
    const options = results.map((entry, index) =>
      element(
        'a',
        { href: top + entry.url, id: `:result-${index}`, role: 'option', dir: 'auto' },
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
    const settled = () => --pendingParts === 0 && showResults();
    for (let index = 0; index < Number(words.searchParts); index++) {
      document.head.append(
        element('script', { src: `${top}search/${index}.js`, onload: settled, onerror: settled }),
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
  document.querySelector('.search-button')?.addEventListener('click', open);
  addEventListener('keydown', (event) => {
    const isTyping = event.target.closest?.('input, textarea, select, [contenteditable]');
    const isShortcut =
      event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping;
    if (!isShortcut) return;
    event.preventDefault();
    open();
  });
})();
