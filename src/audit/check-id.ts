/** Turns what `import.meta.glob` found in checks/ into pairs of id and export. */
export function byCheckId<Export>(files: Record<string, Export>): [string, Export][] {
  return Object.entries(files).map(([file, value]) => [file.replace(/^.*\/|\.ts$/g, ""), value]);
}
