export function duration(ms: number): string {
  const seconds = Math.max(0, Math.round(ms / 1000));
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export const chapterTitle = (chapter: string): string =>
  chapter.replace(/^\d+[_-]/, "").replace(/[_-]+/g, " ");

export const joinCommand = (url: string, only?: string): string =>
  `npx learn watch --join ${url}${only ? ` --only "${only}"` : ""} --name "Your Name"`;
