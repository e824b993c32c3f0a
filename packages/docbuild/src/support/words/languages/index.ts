import type { Words } from '../words';
import { ar } from './ar';
import { bg } from './bg';
import { cs } from './cs';
import { de } from './de';
import { en } from './en';
import { es } from './es';
import { fa } from './fa';
import { fr } from './fr';
import { he } from './he';
import { hu } from './hu';
import { id } from './id';
import { it } from './it';
import { ja } from './ja';
import { ko } from './ko';
import { nl } from './nl';
import { pl } from './pl';
import { ptBr } from './pt-br';
import { ro } from './ro';
import { ru } from './ru';
import { sk } from './sk';
import { sl } from './sl';
import { sr } from './sr';
import { tr } from './tr';
import { uk } from './uk';
import { zh } from './zh';

export const LANGUAGES: ReadonlyMap<string, Words> = new Map(
  Object.entries({
    ar,
    bg,
    cs,
    de,
    en,
    es,
    fa,
    fr,
    he,
    hu,
    id,
    it,
    ja,
    ko,
    nl,
    pl,
    'pt-br': ptBr,
    ro,
    ru,
    sk,
    sl,
    sr,
    tr,
    uk,
    zh,
  }),
);
