import { WindowsProject } from './support/project';

new WindowsProject('defaults').testMainJob();
