import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { fromJson, toJson } from "./01_json_round_trip.ts";

const saved = {
  id: "9007199254740993",
  sentAt: "2024-05-01T09:30:00.000Z",
  text: "Hi",
};
const message = {
  id: 9007199254740993n,
  sentAt: new Date(saved.sentAt),
  text: "Hi",
};

test("toJson writes three strings", () => {
  expect(JSON.parse(toJson(message))).toEqual(saved);
});

test("fromJson gives a bigint and a Date", () => {
  expect(fromJson(JSON.stringify(saved))).toMatchObject(ok(message));
});

test("a text that looks like a date stays a string", () => {
  const odd = { ...message, id: 0n, text: saved.sentAt };
  expect(fromJson(toJson(odd))).toMatchObject(ok(odd));
});

test.each(["", " 7", "-7", "0x10", "1.5", 7])("refuses the id %j", (id) => {
  const result = fromJson(JSON.stringify({ ...saved, id }));
  expect(result).toMatchObject(err({ kind: "BadField", field: "id" }));
});

test.each([
  "soon",
  "2024-05-01",
  "2024-02-30T09:30:00.000Z",
  "2024-13-01T09:30:00.000Z",
  1714555800000,
])("refuses the date %j", (sentAt) => {
  const result = fromJson(JSON.stringify({ ...saved, sentAt }));
  expect(result).toMatchObject(err({ kind: "BadField", field: "sentAt" }));
});
