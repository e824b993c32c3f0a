/** The content of `docbuild.json`. */
export interface Config {
  check?: unknown;
  lint?: unknown;
  status?: unknown;
  pdf?: unknown;
  chm?: unknown;
}
