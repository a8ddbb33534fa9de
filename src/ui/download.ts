/** The browser reads the file after the click has returned, and later still if it asks where to save. */
const KEEP_FILE_MS = 60_000;

/** Hands a text to the user as a UTF-8 file. */
export function download(fileName: string, text: string, mimeType = "application/json"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: mimeType }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_FILE_MS);
}
