import { Child } from "../child.ts";
import { holdsSecret } from "../secrets.ts";
import { type Evidence, tally } from "./evidence.ts";
import type { Heard, Jobs, Order, Report, Sample, WorkerSettings } from "./protocol.ts";
import type { Consumer } from "./tenant.ts";

/** A job's result, or its `failure`: an error's code, or `killed`. */
export interface Answer<Result> {
  result?: Result;
  failure?: string;
}

/** Far beyond every retry and time-out together, even on a crowded machine. */
const STALL_MS = 300_000;
const LAST_LINES = 12;
const MAX_LEAKS = 100;

/** A place that one worker process after another fills. */
export class Slot {
  /** Who hears each tenant's events. */
  readonly listeners: Map<string, (consumer: Consumer, heard: Heard) => void> = new Map();
  /** Whether its process has finished a job, so that killing it interrupts real work. */
  answering = false;
  readonly #settings: WorkerSettings;
  readonly #evidence: Evidence;
  readonly #jobs = new Map<number, (answer: Answer<unknown>) => void>();
  readonly #lastLines: string[] = [];
  #child: Child<Report, Order> | undefined;
  #expectedEnd: string | undefined;
  #lastId = 0;

  constructor(settings: WorkerSettings, evidence: Evidence) {
    this.#settings = settings;
    this.#evidence = evidence;
  }

  /** Has a job done, in a new process if the last has ended. */
  ask<Job extends keyof Jobs>(
    tenant: string,
    job: Job,
    ...args: Parameters<Jobs[Job]>
  ): Promise<Answer<ReturnType<Jobs[Job]>>> {
    return this.#await(`${tenant}'s ${job}`, (id) => ({ type: "job", id, tenant, job, args }));
  }

  #await<Result>(what: string, order: (id: number) => Order): Promise<Answer<Result>> {
    const id = ++this.#lastId;
    this.#child ??= this.#start();
    this.#child?.send(order(id));
    const stall = setTimeout(() => {
      this.#evidence.failures.push(
        `${what} never ended, in a process that said:`,
        ...this.#lastLines,
      );
      void this.kill();
    }, STALL_MS);
    return new Promise((resolve) => {
      this.#jobs.set(id, (answer) => {
        clearTimeout(stall);
        this.#jobs.delete(id);
        resolve(answer as Answer<Result>);
      });
    });
  }

  /** Has it add a sample of its size to the evidence. */
  async sample(): Promise<void> {
    const { result } = await this.#await<Sample>("a sample", (id) => ({ type: "sample", id }));
    if (result) this.#evidence.samples.push(result);
  }

  async kill(): Promise<void> {
    this.#expectedEnd = "SIGKILL";
    await this.#child?.kill();
  }

  /** Kills it with an event in its listener's hands, or soon if none comes. */
  async killInListener(): Promise<void> {
    this.#expectedEnd = "SIGKILL";
    this.#child?.send({ type: "die-in-listener" });
    await this.#child?.endWithin(3000);
  }

  /** Has it abort its subscriptions, after which it must end by itself. */
  async dismiss(): Promise<void> {
    this.#expectedEnd = "exit 0";
    this.#child?.send({ type: "leave" });
    await this.#child?.endWithin(STALL_MS);
  }

  #start(): Child<Report, Order> {
    const child = new Child<Report, Order>({
      script: new URL("worker.ts", import.meta.url),
      nodeFlags: ["--expose-gc"],
      settings: this.#settings,
      onReport: (report) => this.#take(report),
      onLog: (line) => this.#read(line),
    });
    this.#expectedEnd = undefined;
    void child.ended.then((end) => {
      if (end !== this.#expectedEnd) {
        this.#evidence.failures.push(`a worker ended with ${end}, saying:`, ...this.#lastLines);
      }
      this.#child = undefined;
      this.answering = false;
      for (const answer of [...this.#jobs.values()]) answer({ failure: "killed" });
    });
    return child;
  }

  #take(report: Report): void {
    const { errors, failures } = this.#evidence;
    if (report.type === "heard") this.listeners.get(report.tenant)?.(report.consumer, report.heard);
    else if (report.type === "error") tally(errors, report.code);
    else if (report.type === "fault") failures.push(report.text);
    else {
      this.answering = true;
      this.#jobs.get(report.id)?.(report);
    }
  }

  #read(line: string): void {
    const { leakedLines } = this.#evidence;
    this.#evidence.logLines++;
    if (this.#lastLines.push(line) > LAST_LINES) this.#lastLines.shift();
    if (holdsSecret(line) && leakedLines.length < MAX_LEAKS) leakedLines.push(line);
  }
}
