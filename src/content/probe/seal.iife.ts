// Runs in the page's own world. It changes nothing until it is told to hold.
import { rememberFlags } from "./seal/flags.ts";
import { PageSeal } from "./seal/page-seal.ts";
import { type Command, commands } from "./seal/protocol.ts";

let seal: PageSeal | undefined;
let lowerFlags: (() => void) | undefined;

function obey(command: Command): void {
  if (command.name === "hold") {
    if (!seal?.gate.isSealed) {
      seal?.remove();
      seal = new PageSeal(command.scope);
    }
    seal.renew();
  } else if (command.name === "madeUp") seal?.gate.addMadeUp(command.value);
  else if (command.name === "saving" && seal) {
    seal.gate.isSaving = true;
    lowerFlags = rememberFlags();
  } else if (command.name === "saved" && seal) {
    seal.gate.isSaving = false;
    if (command.wasStopped) lowerFlags?.();
  } else if (command.name === "lift" && seal?.gate.isSealed) seal.lift(command.kept);
}

if (!commands.say({ name: "ping" })) commands.listen(obey);
