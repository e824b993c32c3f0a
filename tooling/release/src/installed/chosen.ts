import { choosePackages } from '../support/script';

/** The packages that `pnpm release:check` was asked for. */
export const chosenPackages = choosePackages(process.env.ZF_PACKAGES?.match(/\S+/g) ?? []);
