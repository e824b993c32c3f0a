export { build, createBuilder } from './build/build';
export { clean, type CleanOptions, type CleanResult } from './build/clean';
export type { Builder, BuildOptions, BuildOutput, BuildResult, Format } from './build/types';
export { DocbuildError, type DocbuildErrorCode } from './errors/docbuild-error';
export type { Problem } from './errors/problem';
export { init, type InitOptions } from './init/init';
export type { Config } from './project/config';
export type { ProjectOptions } from './project/types';
export { serve, type ManualServer, type ServeOptions, type ServeReport } from './serve/serve';
