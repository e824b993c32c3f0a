export class PageMemory {}
