/** One finding of `Router.check`. `message` says the same as the other fields, for people. */
export type Problem = { locale: string; message: string } & (
  | { kind: 'missing-translation'; id: string; routes: string[] }
  | { kind: 'duplicate-translation'; translation: string; ids: string[] }
  | { kind: 'shadowed-route'; route: string; shadowedBy: string; path: string }
);
