import { COMPILER } from '../engine/compiler';
import { formatOf } from '../engine/format';
import { nodeOf, sameShape } from '../engine/node';
import type { Scope } from '../engine/scope';
import type { AnyCodec, Like } from '../engine/types';

/**
 * The same codec, made faster by generating code for the structs and arrays in it. Under a Content
 * Security Policy without `unsafe-eval`, it throws `EvalError`.
 *
 * @example
 * ```ts
 * import { array, compile, f32le, struct } from '@zf/io/struct';
 *
 * const Points = compile(array(struct({ x: f32le, y: f32le })));
 * ```
 */
export function compile<C extends AnyCodec>(codec: C): Like<C> {
  const node = nodeOf(codec);
  // The rest is generated on first use, but a policy should show itself here.
  COMPILER.repeat(node);
  return formatOf({
    ...sameShape(node),
    parse: (reader, scope) => compiling(scope, () => node.parse(reader, scope)),
    emit: (writer, value, scope) => compiling(scope, () => node.emit(writer, value, scope)),
  });
}

function compiling<T>({ session }: Scope, run: () => T): T {
  const { compiler } = session;
  // Generated code leaves no trace for `explain`.
  if (session.trace === null) session.compiler = COMPILER;
  const result = run();
  session.compiler = compiler;
  return result;
}
