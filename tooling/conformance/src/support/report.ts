/** Prints a measured figure among the results, without jest's console frame. */
export function report(figure: string): void {
  process.stdout.write(`    » ${figure}\n`);
}
