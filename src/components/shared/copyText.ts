/** The Clipboard API is missing on plain HTTP and refused in many frames, where the old command still works. */
function copyByCommand(text: string): boolean {
  let taken = false;
  const give = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    taken = Boolean(event.clipboardData);
  };
  document.addEventListener('copy', give, true);
  try {
    return document.execCommand?.('copy') && taken;
  } finally {
    document.removeEventListener('copy', give, true);
  }
}

/** Puts text on the clipboard, and rejects if the browser will not. */
export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (error) {
    if (!copyByCommand(text)) throw error;
  }
}
