/** In the reader's time zone, with the month in words, which no locale can misread. */
export function formatMoment(at: number): string {
  return new Date(at).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}
