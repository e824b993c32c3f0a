import { packTarballs } from './support/pack';
import { runScript } from './support/script';

await runScript(() => packTarballs(process.argv.slice(2)));
