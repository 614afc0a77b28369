import { err, ok, type Result } from "#lib/result";

const SITE = "https://recipes.example";

export type Search = {
  readonly text: string;
  readonly tags: readonly string[];
};

export type LinkError = {
  readonly kind: "BadUrl" | "OtherSite" | "MissingText" | "RepeatedText";
};

export function makeLink({ text, tags }: Search): string {
  const parts = tags.map((tag) => `tag=${encodeURIComponent(tag)}`);
  parts.push(`q=${encodeURIComponent(text)}`);
  return `${SITE}/search?${parts.join("&")}`;
}

export function readLink(link: string): Result<Search, LinkError> {
  try {
    const { origin, searchParams: query } = new URL(link);
    if (origin !== SITE) return err({ kind: "OtherSite" });
    const text = query.get("q");
    if (text === null) return err({ kind: "MissingText" });
    if (query.getAll("q").length > 1) return err({ kind: "RepeatedText" });
    return ok({ text, tags: query.getAll("tag") });
  } catch {
    return err({ kind: "BadUrl" });
  }
}
