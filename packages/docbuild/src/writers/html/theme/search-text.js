// Searches the manual's own text, which is loaded as scripts so that it works from a file.
globalThis.zfSearch = (() => {
  const MAX_RESULTS = 30;
  const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー]/u;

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
   * Takes a part of the text, as its script gives it.
   * @param {number} index
   * @param {[url: string, title: string, trail: string, text: string][]} rows
   */
  function add(index, rows) {
    parts[index] = rows.map(([url, title, trail, text]) => {
      const folded = { title: fold(title), trail: fold(trail), text: fold(text) };
      return { url, title, trail, text, folded };
    });
  }

  /**
   * The commonest word of the manual that is one slip of the fingers from a term found nowhere.
   * @param {string} term
   */
  function corrected(term) {
    const texts = parts.flat().map(({ folded }) => `${folded.title} ${folded.text}`);
    if (!/^\w{4,30}$/.test(term) || texts.some((text) => text.includes(term))) return term;
    const slips = [...term].map((letter, at) => {
      const [before, after] = [term.slice(0, at), term.slice(at + 1)];
      return `${before}\\w?${after}|${before}\\w${letter}${after}|${before}${after.slice(0, 1)}${letter}${after.slice(1)}`;
    });
    const counts = new Map([[term, 0]]);
    for (const [word] of texts
      .join(' ')
      .matchAll(new RegExp(`\\b(?:${slips.join('|')})\\b`, 'g'))) {
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => b[1] - a[1])[0][0];
  }

  /**
   * The best entries for a query, and the terms that found them.
   * @param {string} query
   */
  function find(query) {
    const asked = termsOf(query);
    const results = asked.length > 0 ? rank(asked) : [];
    if (results.length > 0 || asked.length === 0) return { terms: asked, results };
    const terms = asked.flatMap(splitUnspaced).map(corrected);
    return { terms, results: rank(terms) };
  }

  return { add, find, fold };
})();
