/** One finding of `Router.check`. `message` says the same as the other fields, for people. */
export type Problem = { locale: string; message: string } & (
  | { kind: 'missing-translation'; id: string; routes: string[] }
  | { kind: 'duplicate-translation'; translation: string; ids: string[] }
  | { kind: 'slash-in-translation'; id: string; translation: string; routes: string[] }
  | { kind: 'shadowed-route'; route: string; shadowedBy: string; path: string }
  | { kind: 'ambiguous-url'; route: string; path: string; otherLocale: string; otherRoute: string }
  | { kind: 'variable-like-text'; route: string; text: string }
  | { kind: 'broken-url'; route: string; path: string }
);

/** The URLs that a site has published. `readSnapshot` of `@zf/router-i18n/snapshot` gives them. */
export interface PublishedUrls {
  /** Lists those that a router no longer leads to their pages. */
  findBroken(router: object): Problem[];
}

/** The options of `Router.check`. */
export interface CheckOptions {
  /** Also lists the published URLs that no longer work, as `broken-url`. */
  against?: PublishedUrls;
}
