const FIGURE = /\{=((?:"[^"]*"|\{[^{}]*\}|[^{}"])*)\}/;

/** Cuts a message at each `{=expression}`. The expressions stand at the odd places. */
export function splitFigures(message: string): string[] {
  return message.includes("{=") ? message.split(FIGURE) : [message];
}

export function figuresIn(message: string): string[] {
  return splitFigures(message).filter((_, index) => index % 2);
}
