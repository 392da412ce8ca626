// better-auth on the benchmark's MariaDB: node better-auth.js SOCKET DATABASE_SOCKET DATABASE_USER
import { webcrypto } from "node:crypto";
import { chmodSync } from "node:fs";
import { createServer } from "node:http";
import { oauthProvider } from "@better-auth/oauth-provider";
import { betterAuth } from "better-auth";
import { getMigrations } from "better-auth/db/migration";
import { toNodeHandler } from "better-auth/node";
import { bearer, jwt, organization } from "better-auth/plugins";
import { createPool } from "mysql2/promise";

// Debian 12's Node 18 has these, but not as globals.
globalThis.crypto ??= webcrypto;
globalThis.CryptoKey ??= webcrypto.CryptoKey;

const [socket, socketPath, user] = process.argv.slice(2);
const options = {
  baseURL: "http://127.0.0.1",
  basePath: "/better",
  secret: "a secret for a benchmark on loopback, and nothing else",
  database: createPool({ socketPath, user, database: "better", timezone: "Z" }),
  telemetry: { enabled: false },
  rateLimit: { enabled: false },
  plugins: [bearer(), organization({ membershipLimit: 1e6, invitationLimit: 1e6 })],
};

// Apart, so that neither pays for the other's plugins.
const provider = {
  ...options,
  basePath: "/better-oidc",
  plugins: [
    jwt({ jwks: { keyPairConfig: { alg: "RS256" } } }),
    oauthProvider({ loginPage: "/sign-in", consentPage: "/consent" }),
  ],
};

for (const each of [options, provider]) await (await getMigrations(each)).runMigrations();
const [serveMembers, serveClients] = [options, provider].map((each) => toNodeHandler(betterAuth(each)));
createServer((request, response) =>
  (request.url.startsWith(provider.basePath) ? serveClients : serveMembers)(request, response),
).listen(socket, () => chmodSync(socket, 0o666));
