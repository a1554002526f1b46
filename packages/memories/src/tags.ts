// The tags that photo libraries read a time and a place from.
import type { MyDataPlace } from "@snapcap/my-data";
import type { LocalTime } from "./local-time.ts";

/** Values by ExifTool's names. An empty one takes its tag out. */
type Tags = Record<string, string>;

/** One file's tags. A `place` of `"none"` also takes out any that the file has. */
export function tagsFor(
  isPhoto: boolean,
  time: LocalTime | undefined,
  place: MyDataPlace | "none" | undefined,
): Tags {
  const times = time && (isPhoto ? photoTime : videoTime)(time);
  if (place === "none") return { ...times, "GPS*": "", LocationInformation: "" };
  return { ...times, ...(place && (isPhoto ? photoPlace : videoPlace)(place)) };
}

const exifForm = (iso: string): string => iso.slice(0, 19).replaceAll("-", ":").replace("T", " ");

/** Without its offset, even that of UTC, a library takes the time for one in its own zone. */
function photoTime({ clock, offset }: LocalTime): Tags {
  return { "ExifIFD:DateTimeOriginal": exifForm(clock), "ExifIFD:OffsetTimeOriginal": offset };
}

function photoPlace({ latitude, longitude }: MyDataPlace): Tags {
  return {
    "GPS:GPSLatitude": Math.abs(latitude).toFixed(7),
    "GPS:GPSLatitudeRef": latitude < 0 ? "S" : "N",
    "GPS:GPSLongitude": Math.abs(longitude).toFixed(7),
    "GPS:GPSLongitudeRef": longitude < 0 ? "W" : "E",
  };
}

/** QuickTime's own dates are in UTC. Apple reads the one under `Keys`, which has the offset. */
function videoTime({ instant, clock, offset }: LocalTime): Tags {
  const utc = exifForm(instant.toJSON());
  return {
    "QuickTime:CreateDate": utc,
    "QuickTime:TrackCreateDate": utc,
    "QuickTime:MediaCreateDate": utc,
    "Keys:CreationDate": exifForm(clock) + offset,
  };
}

/** Libraries differ in which group they read. Five decimals are about a metre. */
function videoPlace({ latitude, longitude }: MyDataPlace): Tags {
  const place = `${latitude.toFixed(5)}, ${longitude.toFixed(5)}`;
  return {
    "Keys:GPSCoordinates": place,
    "ItemList:GPSCoordinates": place,
    "UserData:GPSCoordinates": place,
  };
}
