import { isIPv6 } from "node:net";
import { networkInterfaces } from "node:os";

export const LOOPBACK = "127.0.0.1";

/** Containers, virtual machines and VPNs, which the room cannot reach. */
const VIRTUAL = /^(docker|br-|bridge|veth|virbr|vmnet|vbox|utun|tun|tap|wg|tailscale|zt)|virtual|vmware|wsl/i;

export function isLoopback(host: string): boolean {
  return host === "::1" || host === "localhost" || host.startsWith("127.");
}

export function isEveryAddress(host: string): boolean {
  return host === "0.0.0.0" || host === "::";
}

export function originOf(host: string, port: number): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** This computer's addresses, starting with the likeliest to be on the room's network. */
export function networkAddresses(
  interfaces: ReturnType<typeof networkInterfaces> = networkInterfaces(),
): string[] {
  return Object.entries(interfaces)
    .flatMap(([name, addresses = []]) =>
      addresses
        .filter(({ family, internal }) => family === "IPv4" && !internal)
        .map(({ address }) => ({ address, unlikely: VIRTUAL.test(name) || address.startsWith("169.254.") })),
    )
    .sort((a, b) => Number(a.unlikely) - Number(b.unlikely))
    .map(({ address }) => address);
}
