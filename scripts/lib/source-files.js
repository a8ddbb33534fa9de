import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";

/** Every file below a folder, relative to it and with forward slashes. */
export function filesIn(folder, leaveOut = []) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !leaveOut.includes(name))
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(`${folder}/${entry.name}`).map((file) => `${entry.name}/${file}`) : entry.name,
    );
}

/** The project's own files: what git knows, or in an unpacked archive all that .gitignore does not name. */
export function sourceFiles() {
  if (!existsSync(".git")) return filesIn(".", readFileSync(".gitignore", "utf8").split("\n"));
  return execFileSync("git", ["ls-files", "-z"], { encoding: "utf8" }).split("\0").filter(existsSync);
}
