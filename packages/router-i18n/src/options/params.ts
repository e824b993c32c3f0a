/** What a parameter may be on assembly. A path holds text, so it comes back as a string. */
export type ParamValue = string | number | bigint | boolean;

/** A default of null makes a variable optional without giving it a value. */
export type RouteDefaults = Readonly<Record<string, ParamValue | null>>;

/** The defaults of a route that has none. */
export type NoDefaults = Record<never, never>;

/** The parameters of a match, whatever its pattern. */
export type Values = Record<string, ParamValue | null>;

type Segments<Pattern extends string> = Pattern extends `${infer Head}/${infer Rest}`
  ? Head | Segments<Rest>
  : Pattern;

type NameIn<Segment> = Segment extends `::${string}`
  ? never
  : Segment extends `:@${infer Name}`
    ? Name
    : Segment extends `:${infer Name}`
      ? Name
      : never;

type Named<Pattern extends string> = NameIn<Segments<Pattern>>;

/** The names of a pattern's variables; any name when the compiler cannot see the pattern. */
export type Variables<Pattern extends string> = string extends Pattern ? string : Named<Pattern>;

/** `Extra` where a pattern has keys beyond its variables: it ends in `*`, or is not known. */
type WhenOpen<Pattern extends string, Extra> = '*' extends Segments<Pattern> ? Extra : unknown;

type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** What matching a pattern gives. */
export type MatchedParams<Pattern extends string = string, Defaults = NoDefaults> = Flatten<{
  [Key in Named<Pattern> | keyof Defaults]:
    | (Key extends Variables<Pattern> ? string : never)
    | (Key extends keyof Defaults ? Defaults[Key] : never);
}> &
  WhenOpen<Pattern, Record<string, (string extends Pattern ? Values[string] : string) | undefined>>;

/** What assembling a pattern takes. Null asks for the default. */
export type AssembleParams<Pattern extends string = string, Defaults = NoDefaults> = Flatten<
  { readonly [Key in Exclude<Named<Pattern>, keyof Defaults>]: ParamValue } & {
    readonly [Key in keyof Defaults]?: ParamValue | null;
  } & { readonly '@locale'?: string }
> &
  WhenOpen<Pattern, Readonly<Record<string, ParamValue | null | undefined>>>;

/** The arguments of `assemble`: `params` can be left out when none is required. */
export type AssembleArguments<Params, Options> =
  | (NoDefaults extends Params
      ? [params?: Params, options?: Options]
      : [params: Params, options?: Options])
  | [params: Partial<Params>, options: Options & { match: object | null }];
