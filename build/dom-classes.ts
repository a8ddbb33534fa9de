const CONTROLS = ["", "Form", "Input", "Label", "Select", "TextArea"].map((name) => `HTML${name}Element`);
const CLASSES = ["Element", "Node", "ShadowRoot", "Text", ...CONTROLS].join();

/** For the start of a script. The window's properties are slow to read, and these are read many times for each field. */
export const LOCAL_DOM_CLASSES = `const {${CLASSES}}=globalThis;`;
