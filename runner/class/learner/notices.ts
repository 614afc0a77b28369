import type { Trouble } from "./uplink.ts";

export function troubleNotice(trouble: Trouble, url: string): string {
  switch (trouble) {
    case "unreachable":
      return `The class at ${url} is out of reach. Carry on: it catches up later.`;
    case "wrong-code":
      return `There is no class at ${url}. Check the URL and --join again, or run "npx learn class leave".`;
    case "full":
      return "The class is full. Tell your instructor, and carry on: you join when there is room.";
    case "busy":
      return "The class is busy. Carry on: it catches up within a minute or so.";
    case "refused":
      return "The class cannot read your reports. Ask your instructor which version of the course to use.";
  }
}

export function handNotice(isDelivered: boolean): string {
  return isDelivered
    ? "Your hand is up, and your instructor can read this exercise as it was when you raised it."
    : "Your hand is raised, but has not reached your instructor yet.";
}

export function namesakeNotice(shownAs: string): string {
  return `Someone else has your name, so your instructor sees you as "${shownAs}". --name changes it.`;
}

export function messageNotice(text: string, ageMs: number): string {
  return `From your instructor at ${new Date(Date.now() - ageMs).toTimeString().slice(0, 5)}: ${text}`;
}
