process.env.NEXT_TELEMETRY_DISABLED = "1";

// safefmt needs no setting.
export default {
  // Stops Next from taking the repository around the example for its root.
  turbopack: { root: import.meta.dirname },
  // Stops `next dev` from writing files into this folder.
  agentRules: false,
  // `STANDALONE=1 npm start` also writes a server that can be copied elsewhere.
  output: process.env.STANDALONE ? "standalone" : undefined,
};
