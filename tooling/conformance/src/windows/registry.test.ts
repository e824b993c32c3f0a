import { WindowsProject } from './support/project';

new WindowsProject('registry').testMainJob();
