import { execFile, spawn } from "node:child_process";
import { promisify } from "node:util";
import { SnapcapError } from "@snapcap/core";
import { DefaultExiftoolArgs, ExifTool, exiftoolPath } from "exiftool-vendored";

/**
 * ExifTool waits for ever at the end of its input, so it would outlive us if we were killed. This
 * puts a relay before it, which tells it to stop there. Windows ends a process's children itself.
 */
const STOP_WITH_US = String.raw`
pipe my $from, my $to or die $!;
if (fork // die $!) { open STDIN, "<&", $from or die $!; exec $^X, @ARGV }
close $from;
syswrite $to, $_ while sysread STDIN, $_, 65536;
syswrite $to, "\n-stay_open\nFalse\n"`;

const NO_PERL =
  "Writing times and places needs Perl, and there is no `perl` on your PATH. Install it with your " +
  "package manager, as in `sudo apt install perl` or `brew install perl`, and run this again.";

/** Starts up to so many processes, as they are needed. The caller must `end()` it. */
export async function startExifTool(maxProcs: number): Promise<ExifTool> {
  const options = {
    maxProcs,
    minDelayBetweenSpawnMillis: 0,
    maxTasksPerProcess: 5000,
    // A video is copied whole, perhaps on a slow disk.
    taskTimeoutMillis: 240_000,
    taskRetries: 0,
    useMWG: false,
    checkPerl: false,
  };
  // On Windows it brings a Perl of its own.
  if (process.platform === "win32") return new ExifTool(options);
  const env = { PATH: process.env.PATH, LANG: "C" };
  await promisify(execFile)("perl", ["-Mstrict", "-MFile::Spec", "-e1"], { env }).catch((cause) => {
    throw new SnapcapError("config", NO_PERL, { cause });
  });
  const args = ["-e", STOP_WITH_US, await exiftoolPath(), ...DefaultExiftoolArgs];
  return new ExifTool({ ...options, processFactory: () => spawn("perl", args, { env }) });
}
