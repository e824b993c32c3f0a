/** How a pattern is read. `extended` adds several variables in a segment, and `*rest`. */
export type PatternSyntax = 'classic' | 'extended';

type Characters<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? First | Characters<Rest>
  : never;

/** What ends a name: ASCII punctuation but `_` and `$`. The parser refuses other symbols there. */
type Delimiter = Characters<' !"#%&\'()*+,-./:;<=>?@[\\]^`{|}~'>;

type TakeName<
  Text extends string,
  Name extends string = '',
> = Text extends `${infer First}${infer Rest}`
  ? First extends Delimiter
    ? [Name, Text]
    : TakeName<Rest, `${Name}${First}`>
  : [Name, ''];

type NameAndRest<Text extends string> = Text extends `{${infer Name}}${infer Rest}`
  ? [Name, Rest]
  : TakeName<Text>;

type AfterColon<Text extends string> = Text extends `:${infer Rest}`
  ? VariablesIn<Rest>
  : NameAndRest<Text extends `@${infer Rest}` ? Rest : Text> extends [
        infer Name extends string,
        infer Rest extends string,
      ]
    ? `/:${Name}${VariablesIn<Rest>}`
    : '';

type VariablesIn<Text extends string> = Text extends `${infer Before}:${infer After}`
  ? Before extends `${string}@{${infer Id}`
    ? Id extends `${string}}${string}`
      ? AfterColon<After>
      : VariablesIn<After extends `${string}}${infer Rest}` ? Rest : ''>
    : AfterColon<After>
  : '';

type Segment<Text extends string> = Text extends '*'
  ? '/*'
  : Text extends `*${infer Name}`
    ? `/:${Name}`
    : VariablesIn<Text>;

type Segments<Pattern extends string> = Pattern extends `${infer Head}/${infer Rest}`
  ? `${Segment<Head>}${Segments<Rest>}`
  : Segment<Pattern>;

/**
 * A classic pattern with the same parameters, from which their types are inferred: the extended
 * `post-:id/*path` gives `/:id/:path`.
 */
export type AsClassic<Pattern extends string, Syntax> = [Syntax] extends ['extended']
  ? string extends Pattern
    ? string
    : Segments<Pattern>
  : Pattern;
