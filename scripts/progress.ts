/** Shows one line of progress in place of the last one. It prints nothing outside a terminal. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}
