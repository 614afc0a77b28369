import { expect, test } from "vitest";
import { LIMITS } from "../protocol.ts";
import { networkAddresses } from "./addresses.ts";
import { GuessLimiter } from "./limiters.ts";

test("guesses from many addresses are limited too, and the limit lifts after a minute", () => {
  const limiter = new GuessLimiter();
  for (let guess = 0; guess < LIMITS.wrongCodesInAll; guess++) {
    expect(limiter.allows(`address ${guess}`, 0)).toBe(true);
    limiter.countWrong(`address ${guess}`, "wrong", 0);
  }
  expect([59_999, 60_000].map((now) => limiter.allows("another", now))).toEqual([false, true]);
});

test("the join URL prefers the room's network to a container's or a VPN's", () => {
  const at = (address, internal = false) => [{ address, internal, family: "IPv4" }];
  const interfaces = { lo: at("127.0.0.1", true), docker0: at("172.17.0.1"), wlan0: at("192.168.1.5") };
  expect(networkAddresses(interfaces)).toEqual(["192.168.1.5", "172.17.0.1"]);
});
