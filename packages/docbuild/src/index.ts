export { build, createBuilder } from './build/build';
export { clean, type CleanOptions, type CleanResult } from './build/clean';
export type { Builder, BuildOptions, BuildOutput, BuildResult, Format } from './build/types';
export { check } from './check/check';
export type { CheckConfig, CheckOptions, CheckResult } from './check/types';
export { DocbuildError, type DocbuildErrorCode } from './errors/docbuild-error';
export type { Problem } from './errors/problem';
export type { Finding } from './findings/finding';
export { init, type InitOptions } from './init/init';
export { lint } from './lint/lint';
export type {
  LintConfig,
  LintFinding,
  LintOptions,
  LintPreset,
  LintResult,
  LintRules,
} from './lint/types';
export type { Config } from './project/config';
export type { ProjectOptions } from './project/types';
export { serve, type ManualServer, type ServeOptions, type ServeReport } from './serve/serve';
export { split, type SplitOptions, type SplitResult } from './split/split';
export { stamp, type Stamp, type StampOptions } from './status/stamp';
export { status, type StatusOptions } from './status/status';
export type {
  FileStatus,
  ReviewState,
  StatusReport,
  TranslationState,
  TranslationStatus,
} from './status/types';
