export const plural = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function duration(ms) {
  const seconds = Math.max(0, Math.round(ms / 1000));
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export const chapterTitle = (chapter) => chapter.replace(/^\d+[_-]/, "").replace(/[_-]+/g, " ");

export const joinCommand = (url) => `npx learn watch --join ${url} --name "Your Name"`;
