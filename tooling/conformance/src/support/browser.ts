import { chromium, type Browser } from 'playwright-core';
import { findProgram } from './programs';

/** Headless Chromium, from ZF_CHROMIUM or PATH, which can resolve no name but localhost. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: process.env.ZF_CHROMIUM ?? findProgram('chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
    ],
  });
}
