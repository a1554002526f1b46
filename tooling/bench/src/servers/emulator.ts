import { type Emulator, type EmulatorOptions, startEmulator } from "@snapcap/emulator";

let service: Emulator;

const QUESTIONS = {
  async start(options: EmulatorOptions): Promise<string> {
    service = await startEmulator(options);
    return service.url;
  },
  session: (username: string): string => service.session(username),
  count: (method?: string): number => service.count(method),
};

/** Runs in the emulator's process. */
export function askEmulator(question: "start" | "session" | "count", argument: never): unknown {
  return QUESTIONS[question](argument);
}
