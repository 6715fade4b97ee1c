/** Whether the reader has told the browser that data costs them, or it knows that they are on a mobile network. */
export function savesData(): boolean {
  const { connection } = navigator as { connection?: { saveData?: boolean; type?: string } };
  return connection?.saveData === true || connection?.type === 'cellular';
}
