import { WindowsProject } from './support/project';

new WindowsProject('router-i18n').testMainJob();
