// better-auth on the benchmark's MariaDB: node better-auth.js SOCKET DATABASE_SOCKET DATABASE_USER
import { chmodSync } from "node:fs";
import { createServer } from "node:http";
import { betterAuth } from "better-auth";
import { getMigrations } from "better-auth/db/migration";
import { toNodeHandler } from "better-auth/node";
import { bearer, organization } from "better-auth/plugins";
import { createPool } from "mysql2/promise";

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

await (await getMigrations(options)).runMigrations();
createServer(toNodeHandler(betterAuth(options))).listen(socket, () => chmodSync(socket, 0o666));
