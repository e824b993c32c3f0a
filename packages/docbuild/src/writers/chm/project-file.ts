export interface HelpProject {
  /** The name of the .chm, .hhc and .hhk files, less the extension. */
  name: string;
  title: string;
  lcid: number;
  rtl: boolean;
  home: string;
  files: string[];
}

// A three-pane window with the Search and Favorites tabs, and the usual buttons.
const WINDOW_PROPERTIES = '0x63520';
const BUTTONS = '0x387e';
const MIRRORED_LAYOUT = '0x400000';

/** The .hhp file. */
export function projectFile({ name, lcid, rtl, home, files, ...project }: HelpProject): string {
  // The format has no escapes, and a semicolon starts a comment.
  const title = project.title
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('"', "'")
    .replaceAll(';', ',');
  const names = [title, `${name}.hhc`, `${name}.hhk`, home, home].map((each) => `"${each}"`);
  const window = `${names.join(',')},,,,,${WINDOW_PROPERTIES},300,${BUTTONS},[40,40,1080,760],,${rtl ? MIRRORED_LAYOUT : ''},,,,,0`;
  return `[OPTIONS]
Compatibility=1.1 or later
Compiled file=${name}.chm
Contents file=${name}.hhc
Index file=${name}.hhk
Default Window=main
Default topic=${home}
Display compile progress=No
Full-text search=Yes
Language=0x${lcid.toString(16).padStart(4, '0')}
Title=${title}

[WINDOWS]
main=${window}

[FILES]
${files.join('\n')}
`;
}
