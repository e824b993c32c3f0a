export { createProgress, type Progress } from './node/progress';
export { runCommand, type CommandProgram } from './node/run-command';
export { writeFileAtomic, type WriteFileAtomicOptions } from './node/write-file-atomic';
