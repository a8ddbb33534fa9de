import { interfaceLanguage } from "../../../platform/i18n.ts";

const TUNES = { pass: [660, 880], fail: [311, 233] };
const NOTE_SECONDS = 0.11;

/** Two short notes: rising for a pass, falling for a failure. */
export function playSound(kind: keyof typeof TUNES): void {
  const audio = new AudioContext();
  for (const [index, frequency] of TUNES[kind].entries()) {
    const start = audio.currentTime + index * NOTE_SECONDS;
    const note = new OscillatorNode(audio, { frequency });
    const volume = new GainNode(audio, { gain: 0 });
    volume.gain.setValueAtTime(0, start);
    volume.gain.linearRampToValueAtTime(0.15, start + 0.01);
    volume.gain.linearRampToValueAtTime(0, start + NOTE_SECONDS);
    note.connect(volume).connect(audio.destination);
    note.start(start);
    note.stop(start + NOTE_SECONDS);
  }
  setTimeout(() => void audio.close(), 1000);
}

/** Only with a voice of this machine's: the others send the text to a server. */
export function speak(text: string): void {
  const say = (): void => {
    const voices = speechSynthesis.getVoices().filter(({ localService }) => localService);
    const voice = voices.find(({ lang }) => lang.startsWith(interfaceLanguage())) ?? voices[0];
    if (!voice) return;
    speechSynthesis.cancel();
    speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang }));
  };
  if (speechSynthesis.getVoices().length > 0) say();
  else speechSynthesis.addEventListener("voiceschanged", say, { once: true, signal: AbortSignal.timeout(3000) });
}
