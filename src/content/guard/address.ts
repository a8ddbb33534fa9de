const OWN_ADDRESS = /^(?:https?|file):/;

function inheritedAddress(): string | undefined {
  try {
    for (let frame: Window | null = window; frame; frame = frame.parent === frame ? frame.opener : frame.parent) {
      if (OWN_ADDRESS.test(frame.location.href)) return frame.location.href;
    }
  } catch {
    // A sandboxed frame may not look at its parent.
  }
  return undefined;
}

/** The address that profiles are matched against. Blank, srcdoc and blob frames go by their parent's. */
export function frameAddress(): string {
  return (
    inheritedAddress() ?? [document.baseURI, document.referrer].find((url) => OWN_ADDRESS.test(url)) ?? location.href
  );
}
