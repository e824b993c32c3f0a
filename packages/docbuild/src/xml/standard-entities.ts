import { characterEntities } from 'character-entities';

// HTML took over most of the ISO 8879 names that DocBook has. These are the rest.
const GREEK = 'a b g d e z ee th i k l m n x o p r sf s t u ph kh ps oh'.split(' ');
const OTHERS = (
  'darr2 ⇊ larr2 ⇇ lrarr2 ⇆ rlarr2 ⇄ rlhar2 ⇌ lrhar2 ⇋ rarr2 ⇉ drarr ↘ dlarr ↙ uarr2 ⇈ sbsol ﹨ ' +
  'vprime ′ cupre ≼ gsdot ⋗ ldot ⋖ samalg ∐ ang90 ∟ epsis ∊ thetas θ phis φ aacgr ά Aacgr Ά ' +
  'eacgr έ Eacgr Έ eeacgr ή EEacgr Ή idigr ϊ Idigr Ϊ iacgr ί Iacgr Ί idiagr ΐ oacgr ό Oacgr Ό ' +
  'udigr ϋ Udigr Ϋ uacgr ύ Uacgr Ύ udiagr ΰ ohacgr ώ OHacgr Ώ'
).split(' ');

/** The character that a name of the ISO or HTML entity sets stands for. */
export function standardEntity(name: string): string | undefined {
  const plain = name.replace(/^b\./, '');
  if (Object.hasOwn(characterEntities, plain)) return characterEntities[plain];
  const other = OTHERS.indexOf(plain);
  if (other % 2 === 0) return OTHERS[other + 1];
  const letter = plain.endsWith('gr') ? GREEK.indexOf(plain.slice(0, -2).toLowerCase()) : -1;
  if (letter < 0) return undefined;
  const small = String.fromCharCode(0x3b1 + letter);
  return /^[A-Z]/.test(plain) ? small.toUpperCase() : small;
}

/** True for the DocBook DTDs and the character sets, which need not be on the machine. */
export function isStandardDtd(publicId: string | undefined, systemId: string): boolean {
  return (
    /^(-\/\/(OASIS|Norman Walsh|W3C)\/\/|ISO \d)/.test(publicId ?? '') ||
    /^@\w+@$|\/\/(www\.)?(oasis-open|docbook|w3)\.org\/|\bs?docbook\.dtd$/.test(systemId) ||
    /(^|\/)(iso-?\w+\.ent|dbcentx\.mod)$/i.test(systemId)
  );
}
