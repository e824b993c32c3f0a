import { refractor, type Syntax } from 'refractor/core';

/** The names that authors use for each grammar, besides its own. */
const ALIASES = new Map(
  Object.entries({
    actionscript: 'as as3',
    apacheconf: 'apache httpd httpd.conf htaccess',
    bash: 'sh shell zsh ksh bourne',
    batch: 'dos bat cmd',
    c: 'h',
    cpp: 'c++ cxx cc',
    csharp: 'c# cs',
    diff: 'patch',
    docker: 'dockerfile',
    fsharp: 'f#',
    go: 'golang',
    haskell: 'hs',
    ini: 'dosini conf cfg desktop',
    javascript: 'js ecmascript node',
    kotlin: 'kt',
    latex: 'tex',
    lisp: 'elisp emacs-lisp',
    makefile: 'make',
    markdown: 'md',
    markup: 'xml html xhtml sgml svg xsl xslt xsd dtd docbook jsp ant',
    objectivec: 'objc objective-c',
    pascal: 'delphi',
    php: 'phtml',
    powershell: 'ps1',
    python: 'py python3',
    ruby: 'rb',
    rust: 'rs',
    'shell-session': 'console shellsession',
    sql: 'mysql pgsql postgresql',
    typescript: 'ts',
    'visual-basic': 'vb vba',
    yaml: 'yml',
  }).flatMap(([grammar, names]) => names.split(' ').map((name) => [name, grammar] as const)),
);

/** Loads the grammar for a listing's language, and gives its name, or null if there is none. */
export async function loadGrammar(language: string): Promise<string | null> {
  const name = ALIASES.get(language) ?? language;
  // The name comes from a document, and must not be able to name any other module.
  if (!/^[a-z][a-z\d-]*$/.test(name) || /^(all|core|text|txt|plain)$/.test(name)) return null;
  const loaded = (await import(`refractor/${name}`).catch(() => null)) as {
    default?: Syntax;
  } | null;
  if (!loaded?.default) return null;
  refractor.register(loaded.default);
  return refractor.registered(name) ? name : null;
}
