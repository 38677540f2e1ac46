// The console's buzzer.

const PITCH = 880;
const SECONDS = 0.11;
const FADE = 0.006;
const OPEN_FOR = 5000; // ms after a beep; an open sound device costs processor time even when silent

/** @type {AudioContext | undefined} */
let audio;
let closing = 0;

export function beep() {
  // A browser allows no sound before the first touch, and would sound it late.
  if (navigator.userActivation?.hasBeenActive === false) return;
  audio ??= new AudioContext();
  audio.resume();
  const start = audio.currentTime;
  const tone = new OscillatorNode(audio, { type: "square", frequency: PITCH });
  const volume = new GainNode(audio, { gain: 0 });
  volume.gain.setTargetAtTime(0.1, start, FADE / 3).setTargetAtTime(0, start + SECONDS - FADE, FADE / 3);
  tone.connect(volume).connect(audio.destination);
  tone.start(start);
  tone.stop(start + SECONDS + FADE);
  clearTimeout(closing);
  closing = setTimeout(() => audio?.suspend(), OPEN_FOR);
}
